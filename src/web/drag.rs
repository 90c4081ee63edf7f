//! A drag from the tray or on the picture, with a mouse, a pen or a finger.

use std::cell::Cell;

use wasm_bindgen::JsCast;
use web_sys::{Element, PointerEvent};

use super::app::{Slot, app};
use super::{browser, editing, frame, lesson, playback, stage};
use ringside_teach::lessons::Control;
use ringside_core::placement::Setting;
use ringside_teach::scene::handling::{Held, Target, TrayItem};
use ringside_teach::scene::{Item, Xy, server_color};
use ringside_teach::text;

#[derive(Clone)]
struct Drag {
    held: Held,
    pointer: i32,
    origin: Xy,
    /// From the window's corner.
    spot: Xy,
    /// `None` until the pointer has moved too far for a click.
    target: Option<Target>,
}

thread_local! {
    static DRAG: Slot<Option<Drag>> = const { Slot::new(None) };
    /// The browser follows a drag from a button with a click on it.
    static IS_CLICK_SPENT: Cell<bool> = const { Cell::new(false) };
}

pub fn start() {
    let window = browser::window();
    browser::listen(&window, "pointermove", |event| follow(event.unchecked_ref()));
    browser::listen(&window, "pointerup", |event| release(event.unchecked_ref()));
    browser::listen(&window, "pointercancel", |event| {
        if current(event.unchecked_ref()).is_some() {
            cancel();
        }
    });
    browser::listen(&window, "blur", |_| cancel());
}

pub fn is_pressed() -> bool {
    DRAG.with(Slot::get).is_some()
}

/// What is in hand, and where it is.
pub fn held() -> Option<(Held, Target)> {
    DRAG.with(Slot::get).and_then(|drag| Some((drag.held, drag.target?)))
}

pub fn press(held: Held, event: &PointerEvent) {
    if event.button() != 0 || !event.is_primary() {
        return;
    }
    if let Some(element) = event.target() {
        _ = element.unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
    }
    let spot = browser::client_spot(event);
    DRAG.with(|drag| {
        drag.set(Some(Drag { held, pointer: event.pointer_id(), origin: spot, spot, target: None }))
    });
}

pub fn press_tray(item: TrayItem, event: &PointerEvent) {
    IS_CLICK_SPENT.set(false);
    if let Some(held) = from_tray(item) {
        press(held, event);
    }
}

/// Adds the item where its name hashes.
pub fn click_tray(item: TrayItem, is_by_pointer: bool) {
    if IS_CLICK_SPENT.take() && is_by_pointer {
        return;
    }
    if let Some(command) = from_tray(item).and_then(|held| held.command(&app().model.get(), Target::Middle)) {
        editing::edit(command);
    }
}

fn from_tray(item: TrayItem) -> Option<Held> {
    let held = Held::from_tray(item, &app().model.get(), app().selection.get());
    if held.is_none() {
        app().tell(text::handling::needs_a_server());
    }
    held
}

pub fn cancel() {
    if is_pressed() {
        DRAG.with(|drag| drag.set(None));
        editing::end_preview();
    }
}

/// Cancels the drag, and the click that letting go would otherwise be.
pub fn abandon() {
    IS_CLICK_SPENT.set(true);
    cancel();
}

fn current(event: &PointerEvent) -> Option<Drag> {
    DRAG.with(Slot::get).filter(|drag| drag.pointer == event.pointer_id())
}

fn follow(event: &PointerEvent) {
    let Some(mut drag) = current(event) else { return };
    drag.spot = browser::client_spot(event);
    let slop = if event.pointer_type() == "mouse" { 4.0 } else { 9.0 };
    if drag.target.is_none() && drag.origin.distance(drag.spot) < slop {
        return;
    }
    IS_CLICK_SPENT.set(true);
    let target = target_at(drag.spot);
    let has_changed = drag.target.replace(target) != Some(target);
    DRAG.with(|slot| slot.set(Some(drag.clone())));
    if has_changed {
        drag.held.command(&app().model.get(), target).map_or_else(editing::end_preview, editing::preview);
    }
    frame::request();
}

fn release(event: &PointerEvent) {
    let Some(drag) = current(event) else { return };
    DRAG.with(|slot| slot.set(None));
    match (drag.target, &drag.held) {
        (Some(target), held) => {
            held.command(&app().model.get(), target).map_or_else(editing::end_preview, editing::edit)
        }
        (None, &Held::Placed(item)) => activate(item),
        (None, _) => {}
    }
}

/// What a click on an item does.
pub fn activate(item: Item) {
    match item {
        Item::Key(id) if lesson::shows(Control::Lookup) => playback::look_up(app().model.get().locate_id(id)),
        _ => app().select(Some(item)),
    }
}

fn target_at(spot: Xy) -> Target {
    let (Some((picture, corner)), Some(canvas)) = (stage::picture(), browser::element(stage::ID)) else {
        return Target::Outside;
    };
    let spot = spot.shifted(-corner.x, -corner.y);
    let is_inside = (0.0..f64::from(canvas.client_width())).contains(&spot.x)
        && (0.0..f64::from(canvas.client_height())).contains(&spot.y);
    match picture.geometry() {
        _ if !is_inside => Target::Outside,
        Some(geometry) => Target::on_ring(geometry, spot),
        None => Target::Middle,
    }
}

/// The thing in hand follows the pointer until the ring shows it.
pub fn show_ghost() {
    let Some(ghost) = browser::element("ghost") else { return };
    let model = app().model.get();
    let is_on_ring = |target| matches!(target, Target::Ring(_)) && model.scheme.has(Setting::Pins);
    let drag = DRAG.with(Slot::get).filter(|drag| drag.target.is_some());
    if let Some(page) = browser::document().document_element() {
        browser::set_attribute(&page, "data-dragging", drag.as_ref().map(|_| ""));
    }
    let Some(drag) = drag.filter(|drag| !drag.target.is_some_and(is_on_ring)) else {
        return browser::set_attribute(&ghost, "data-kind", None);
    };
    let item = drag.held.item(&model);
    let kind = match item {
        Item::Server(_) => "server",
        Item::Point(..) => "point",
        Item::Key(_) => "key",
    };
    let color = item.tag().map_or(app().palette.get().ink, server_color);
    let style = format!(
        "translate:{}px {}px;--color:{color};--lettering:{}",
        drag.spot.x as i32,
        drag.spot.y as i32,
        color.lettering()
    );
    browser::set_attribute(&ghost, "data-kind", Some(kind));
    browser::set_attribute(&ghost, "style", Some(&style));
    browser::set_text(&ghost, &item.tag().map(|tag| tag.to_string()).unwrap_or_default());
}
