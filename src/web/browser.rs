//! Small conveniences over web-sys.

use js_sys::{Array, Function};
use wasm_bindgen::prelude::*;
use web_sys::{
    AddEventListenerOptions, Blob, BlobPropertyBag, Document, Element, Event, EventTarget, HtmlAnchorElement,
};
use web_sys::{HtmlElement, MouseEvent, ResizeObserver, Url, UrlSearchParams, Window};

use super::{embed, magnification};
use ringside_teach::scene::Xy;

pub fn window() -> Window {
    js_sys::global().unchecked_into()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

pub fn element(id: &str) -> Option<Element> {
    document().get_element_by_id(id)
}

pub fn elements(selector: &str) -> Vec<Element> {
    let Ok(found) = document().query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| found.get(index)).map(JsCast::unchecked_into).collect()
}

/// An embedded page never takes the focus from its host.
pub fn focus(id: &str) {
    if let Some(element) = element(id).filter(|_| !embed::is_on() || document().has_focus() == Ok(true)) {
        focus_in_place(element.unchecked_ref());
    }
}

pub fn focus_in_place(element: &HtmlElement) {
    let options = web_sys::FocusOptions::new();
    options.set_prevent_scroll(true);
    _ = element.focus_with_options(&options);
}

/// Milliseconds.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn media_matches(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

pub fn query_parameter(name: &str) -> Option<String> {
    UrlSearchParams::new_with_str(&window().location().search().ok()?).ok()?.get(name)
}

pub fn fragment_parameter(name: &str) -> Option<String> {
    UrlSearchParams::new_with_str(window().location().hash().ok()?.strip_prefix('#')?).ok()?.get(name)
}

/// The page's address after an edit.
pub fn address(edit: &dyn Fn(&Url)) -> String {
    let current = window().location().href().unwrap_or_default();
    Url::new(&current).inspect(edit).map_or(current, |url| url.href())
}

/// Changes the address bar without adding to the history. An embedded page keeps its author's, for a reload.
pub fn replace_address(address: &str) {
    if embed::is_on() {
        return;
    }
    _ = window()
        .history()
        .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(address)));
}

/// A JavaScript function that lives until JavaScript drops it.
pub fn function(handler: impl Fn(JsValue) + 'static) -> Function {
    Closure::<dyn Fn(JsValue)>::wrap(Box::new(handler)).into_js_value().unchecked_into()
}

/// Listens for the target's lifetime. The handler may prevent the default, also of touches and wheels.
pub fn listen(target: &EventTarget, name: &str, handler: fn(Event)) {
    let options = AddEventListenerOptions::new();
    options.set_passive(false);
    let listener = function(move |event| handler(event.unchecked_into()));
    _ = target.add_event_listener_with_callback_and_add_event_listener_options(name, &listener, &options);
}

pub fn watch_size(element: &Element, resized: fn()) {
    if let Ok(observer) = ResizeObserver::new(&function(move |_| resized())) {
        observer.observe(element);
    }
}

pub fn after(milliseconds: i32, action: impl Fn() + 'static) {
    _ = window()
        .set_timeout_with_callback_and_timeout_and_arguments_0(&function(move |_| action()), milliseconds);
}

#[wasm_bindgen]
extern "C" {
    /// web-sys rounds a pointer's coordinates to whole pixels.
    type ExactPointer;
    #[wasm_bindgen(method, getter, js_name = clientX)]
    fn x(this: &ExactPointer) -> f64;
    #[wasm_bindgen(method, getter, js_name = clientY)]
    fn y(this: &ExactPointer) -> f64;
}

/// From the window's corner, in the page's pixels.
pub fn client_spot(event: &MouseEvent) -> Xy {
    let pointer: &ExactPointer = event.unchecked_ref();
    magnification::from_client(pointer.x(), pointer.y())
}

/// An element's top left corner, measured as [`client_spot`] is.
pub fn corner(element: &Element) -> Xy {
    let rect = element.get_bounding_client_rect();
    magnification::from_client(rect.left(), rect.top())
}

/// Writes only what differs, so that screen readers and layout are not disturbed.
pub fn set_text(element: &Element, text: &str) {
    if element.text_content().as_deref() != Some(text) {
        element.set_text_content(Some(text));
    }
}

/// As [`set_text`], but a line does not break at the hyphen of a name like `cache-a`.
pub fn set_prose(element: &Element, text: &str) {
    const LONGEST_WHOLE: usize = 22;
    if element.text_content().as_deref() == Some(text) {
        return;
    }
    element.set_text_content(None);
    for piece in text.split_inclusive(|character: char| !character.is_ascii_graphic()) {
        let word = piece.trim_end_matches(|character: char| !character.is_ascii_graphic());
        let whole = (word.contains('-') && word.len() <= LONGEST_WHOLE)
            .then(|| document().create_element("span").ok())
            .flatten();
        let kept = whole.map_or(0, |span| {
            span.set_class_name("whole");
            span.set_text_content(Some(word));
            element.append_child(&span).map_or(0, |_| word.len())
        });
        _ = element.append_with_str_1(&piece[kept..]);
    }
    element.normalize();
}

/// `None` removes it.
pub fn set_attribute(element: &Element, name: &str, value: Option<&str>) {
    if element.get_attribute(name).as_deref() != value {
        _ = value.map_or_else(|| element.remove_attribute(name), |value| element.set_attribute(name, value));
    }
}

pub fn download(name: &str, media_type: &str, text: &str) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    if let Ok(blob) = Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options) {
        download_blob(name, &blob);
    }
}

pub fn download_blob(name: &str, blob: &Blob) {
    let (Ok(url), Ok(anchor)) = (Url::create_object_url_with_blob(blob), document().create_element("a"))
    else {
        return;
    };
    let anchor: HtmlAnchorElement = anchor.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    after(60_000, move || _ = Url::revoke_object_url(&url));
}

/// The only randomness in the product: everything else follows from a seed drawn here.
pub fn random_seed() -> u32 {
    getrandom::u32().unwrap_or_else(|_| now().to_bits() as u32)
}
