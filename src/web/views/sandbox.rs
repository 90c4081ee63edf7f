//! The sandbox's layout, its canvas and its tray.

use yew::prelude::*;

use super::component::{Part, component};
use super::tabs::View;
use super::widgets::{action_button, block, narration, when, words};
use super::{holdings, inspector, load, player, quirks, servers, settings};
use ringside_core::analysis::Model;
use ringside_teach::lessons::Control;
use ringside_core::placement::Setting;
use ringside_teach::scene::handling::TrayItem;
use ringside_teach::text::{bins, controls};
use crate::web::app::app;
use crate::web::{
    actions, baseline, browser, drafts, drag, lesson, load_plot, pointer, presenting, stage, zoom,
};

pub const VIEW: View = View { render: view, paint };

fn paint() {
    // Both canvases read their size, so they come before anything that disturbs the layout.
    load_plot::paint();
    stage::paint();
    drag::show_ghost();
    if let Some(planning) = baseline::planning() {
        (planning.summary.paint)();
    }
}

fn view() -> Html {
    let model = app().model.get();
    let plan = baseline::planning().map_or_else(Html::default, |planning| (planning.summary.render)());
    let editor = drafts::editing().filter(|_| !presenting::is_on());
    let panels = [
        editor.map_or_else(Html::default, |editor| (editor.panel)()),
        tray(&model),
        center(&model),
        player::view(&model),
        block("div", "side left", [servers::view(), inspector::view(&model), settings::view(&model)]),
        block(
            "div",
            "side right",
            [plan, quirks::view(&model), load::view(&model), load::happened(), holdings::view(&model)],
        ),
    ];
    Html::from_iter(panels)
}

pub fn center(model: &Model) -> Html {
    block(
        "div",
        "center",
        [
            component(picture),
            when(zoom::is_zoomed() || model.is_crowded(), zoom_buttons),
            when(zoom::is_zoomed(), pan_buttons),
        ],
    )
}

fn picture(part: &Part) -> Html {
    part.after_render(|is_first| {
        browser::element(stage::ID).filter(|_| is_first).map_or((), |canvas| pointer::attach(&canvas))
    });
    let model = app().model.get();
    let label = if model.is_ring() { controls::picture() } else { bins::picture() };
    html! {
        <div class="stage">
            <canvas id={stage::ID} data-testid="ring" tabindex="0" role="application" aria-label={label} aria-description={stage::keyboard_hint(&model)} />
            { narration(Some("narration")) }
        </div>
    }
}

fn zoom_buttons() -> Html {
    block("div", "zoom", [&actions::ZOOM_IN, &actions::ZOOM_OUT, &actions::WHOLE_RING].map(action_button))
}

fn pan_buttons() -> Html {
    block("div", "zoom pan", [&actions::PAN_BACK, &actions::PAN_ON].map(action_button))
}

pub fn tray(model: &Model) -> Html {
    let has_points = model.scheme.has(Setting::Pins);
    let title = if model.is_ring() { controls::tray() } else { bins::tray() };
    let items = [
        when(lesson::shows(Control::Server), || {
            tray_item(TrayItem::Server, "tray-server", "glyph server", controls::server())
        }),
        when(has_points && lesson::shows(Control::Vnode), || {
            tray_item(TrayItem::Point, "tray-vnode", "glyph point", controls::virtual_node())
        }),
        when(lesson::shows(Control::Key), || {
            tray_item(TrayItem::Key, "tray-key", "glyph key", controls::key())
        }),
    ];
    block("section", "tray", [words("h2", "", title), block("div", "", items)])
}

fn tray_item(item: TrayItem, test_id: &'static str, glyph: &'static str, label: &'static str) -> Html {
    let onpointerdown = Callback::from(move |event: PointerEvent| drag::press_tray(item, &event));
    let onclick = Callback::from(move |event: MouseEvent| drag::click_tray(item, event.detail() > 0));
    let title = if app().model.get().is_ring() { controls::tray_hint() } else { bins::tray_hint() };
    html! {
        <button type="button" data-testid={test_id} {title} {onpointerdown} {onclick}>
            { block("span", glyph, []) }{ label }
        </button>
    }
}
