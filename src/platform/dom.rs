//! Small conveniences over web-sys.

use wasm_bindgen::prelude::*;
use web_sys::{
    Document, Element, HtmlDialogElement, HtmlElement, ScrollIntoViewOptions, ScrollLogicalPosition, Window,
};

/// Typing in one of these needs the keys that are shortcuts elsewhere.
pub const TEXT_FIELDS: &str = "input[type=text], input[type=search], textarea";

pub fn window() -> Window {
    js_sys::global().unchecked_into()
}

pub fn document() -> Document {
    window().document().expect("a window has a document")
}

/// The `html` element.
pub fn root() -> Element {
    document().document_element().expect("the page has a root element")
}

pub fn element(id: &str) -> Option<HtmlElement> {
    document().get_element_by_id(id).map(JsCast::unchecked_into)
}

pub fn elements(selector: &str) -> Vec<Element> {
    let Ok(found) = document().query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| found.get(index)).map(JsCast::unchecked_into).collect()
}

pub fn exists(selector: &str) -> bool {
    document().query_selector(selector).is_ok_and(|found| found.is_some())
}

/// `None` removes the attribute. Only what differs is written, so that screen readers and layout are not
/// disturbed.
pub fn set_attribute(element: &Element, name: &str, value: Option<&str>) {
    if element.get_attribute(name).as_deref() != value {
        _ = value.map_or_else(|| element.remove_attribute(name), |value| element.set_attribute(name, value));
    }
}

pub fn set_title(title: &str) {
    if document().title() != title {
        document().set_title(title);
    }
}

/// Focuses an element without scrolling. A page in a frame never takes the focus from its host.
pub fn focus(id: &str) {
    let may_take_focus = !root().has_attribute("data-embedded") || document().has_focus() == Ok(true);
    if let Some(element) = element(id).filter(|_| may_take_focus) {
        focus_without_scrolling(&element);
    }
}

pub fn focus_without_scrolling(element: &HtmlElement) {
    let options = web_sys::FocusOptions::new();
    options.set_prevent_scroll(true);
    _ = element.focus_with_options(&options);
}

pub fn focus_and_scroll_to(id: &str) {
    if let Some(element) = element(id) {
        _ = element.focus();
    }
}

/// Scrolls as little as it takes to show the last element that matches.
pub fn reveal(selector: &str) {
    if let Some(element) = elements(selector).pop() {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        element.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

/// Closing a dialog the browser's way returns the focus to where it was.
pub fn close_dialog() {
    for dialog in elements("dialog") {
        dialog.unchecked_into::<HtmlDialogElement>().close();
    }
}

#[wasm_bindgen]
extern "C" {
    /// The time in milliseconds. Long work reads it so often that fetching `performance` each time would show.
    #[wasm_bindgen(js_namespace = performance)]
    pub fn now() -> f64;
}

pub fn media_matches(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// This is the only randomness in the product. Everything else follows from a seed drawn here.
pub fn random_seed() -> u32 {
    getrandom::u32().unwrap_or_else(|_| now().to_bits() as u32)
}
