//! The Lessons tab, and a step: its panel, the picture, and the controls that it names.

mod cue;
mod list;
mod panel;
mod prose;
mod requests;
mod tasks;

use std::sync::Arc;

use yew::prelude::*;

use super::component::component;
use super::tabs::View;
use super::widgets::{block, icon, live, on_click, when, words};
use super::{icons, inspector, load, player, sandbox, servers, settings};
use ringside_core::analysis::Model;
use ringside_teach::lessons::{Control, Controls};
use ringside_core::placement::Setting;
use ringside_teach::text::lessons as text;
use crate::web::app::app;
use crate::web::{browser, lesson_player};

pub const LIST: View = View { render: list::view, paint: || () };
pub const STEP: View = View { render: step, paint };

const TRAY: [Control; 3] = [Control::Server, Control::Vnode, Control::Key];
const SETTINGS: [Control; 6] =
    [Control::Scheme, Control::Hash, Control::Vnodes, Control::Keys, Control::Label, Control::Replicas];
const WAY_BACK_ID: &str = "way-back";

fn paint() {
    (sandbox::VIEW.paint)();
    lesson_player::refresh();
    prose::fill();
}

fn step() -> Html {
    let Some(session) = lesson_player::session() else { return Html::default() };
    let (model, controls) = (app().model.get(), session.step().controls);
    let can_play = controls.has_any(&[Control::Lookup, Control::Search])
        || controls.can_edit()
        || session.step().lookup.is_some();
    let dock =
        [when(controls.has_any(&TRAY), || sandbox::tray(&model)), when(can_play, || player::view(&model))];
    let is_idle = app().playback.get().is_none();
    Html::from_iter([
        panel::view(session),
        sandbox::center(&model),
        block("div", if is_idle { "dock idle" } else { "dock" }, dock),
        side(&model, controls),
    ])
}

/// The column is there for the whole step, so that the picture does not jump when something is selected.
fn side(model: &Arc<Model>, controls: Controls) -> Html {
    let has = |control| controls.has(control);
    let has_settings = controls.has_any(&SETTINGS);
    let has_sections = has_settings
        || controls.has_any(&[Control::Servers, Control::Chart, Control::Requests, Control::Happened]);
    let has_details = controls.has_any(&TRAY)
        || controls.has_any(&[Control::Move, Control::Remove, Control::Weight])
        || (has(Control::Fail) && !has(Control::Servers));
    let is_selected = app().selection.get().is_some();
    let sections = [
        when(has(Control::Servers), servers::view),
        when(has_settings, || named_settings(model, controls)),
        when(has_details, || inspector::view(model)),
        when(has(Control::Chart), || load::view(model)),
        when(has(Control::Requests), || requests::view(model)),
        when(has(Control::Happened), load::happened),
        when(!has_sections && !is_selected, || {
            block("section", "", [words("p", "muted", text::select_for_details())])
        }),
    ];
    when(has_sections || has_details, || block("div", "side right", sections))
}

fn named_settings(model: &Model, controls: Controls) -> Html {
    let (scenario, scheme, has) = (&model.scenario, model.scheme, |control| controls.has(control));
    let parts = [
        when(has(Control::Scheme), || settings::scheme_switch(scheme)),
        when(has(Control::Scheme), || settings::parameter_fields(model)),
        when(has(Control::Hash), || settings::hash_choice(model)),
        when(has(Control::Vnodes), || settings::vnodes_slider(model)),
        when(has(Control::Vnodes), || live("p", "muted", "points")),
        when(has(Control::Keys), || settings::keys_slider(scenario)),
        when(has(Control::Label) && scheme.has(Setting::Label), || settings::label_field(scenario)),
        when(has(Control::Replicas) && scheme.has(Setting::Replicas), || settings::replicas_field(scenario)),
    ];
    block("section", "settings", parts)
}

pub fn way_back() -> Html {
    let Some(session) = lesson_player::session() else { return Html::default() };
    component(move |part| {
        let takes_focus = crate::web::opening::is_open();
        part.after_render(move |is_first| {
            if is_first && takes_focus {
                browser::focus(WAY_BACK_ID);
            }
        });
        let back = html! {
            <button type="button" id={WAY_BACK_ID} onclick={on_click(|| lesson_player::show_view(""))}>
                { icon(icons::STEP_BACK) }{ text::back_to_lesson() }
            </button>
        };
        let title = session.lesson().title.filled(&session.live.get());
        block("div", "way-back", [back, words("p", "", &text::scene_of(&title))])
    })
}
