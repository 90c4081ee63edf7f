//! The things that can be dropped on the picture.

use ringside_state::GestureAction;
use ringside_teach::lessons::Control;
use ringside_teach::scene::ModelDrawing;
use ringside_teach::scene::handling::TrayItem;
use ringside_teach::text::{bins, controls};
use yew::prelude::*;

use crate::app::{use_app, use_dispatch};
use crate::platform::pointer;

#[component]
pub fn Tray() -> Html {
    let (_, state) = use_app();
    let model = state.model();
    let (title, hint) = if model.is_ring() {
        (controls::tray(), controls::tray_hint())
    } else {
        (bins::tray(), bins::tray_hint())
    };
    html! {
        <section class="tray">
            <h2>{ title }</h2>
            <div>
                if state.shows(Control::Server) { <TrayButton item={TrayItem::Server} {hint} /> }
                if state.shows(Control::Vnode) && model.scheme.takes_added_points() {
                    <TrayButton item={TrayItem::Point} {hint} />
                }
                if state.shows(Control::Key) { <TrayButton item={TrayItem::Key} {hint} /> }
            </div>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct TrayButtonProps {
    item: TrayItem,
    hint: &'static str,
}

#[component]
fn TrayButton(&TrayButtonProps { item, hint }: &TrayButtonProps) -> Html {
    let app = use_dispatch();
    let (test_id, glyph, label) = match item {
        TrayItem::Server => ("tray-server", "glyph server", controls::server()),
        TrayItem::Point => ("tray-vnode", "glyph point", controls::virtual_node()),
        TrayItem::Key => ("tray-key", "glyph key", controls::key()),
    };
    let onpointerdown = app.handler(move |app, event: PointerEvent| {
        if pointer::capture_press(&event) {
            app.dispatch(GestureAction::PressTray {
                item,
                pointer: event.pointer_id(),
                spot: pointer::spot(&event),
            });
        }
    });
    let onclick = app.callback(move |event: MouseEvent| GestureAction::ClickTray {
        item,
        is_by_pointer: event.detail() > 0,
    });
    html! {
        <button type="button" data-testid={test_id} title={hint} {onpointerdown} {onclick}>
            <span class={glyph} />{ label }
        </button>
    }
}
