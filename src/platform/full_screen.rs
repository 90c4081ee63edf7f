//! The whole screen, where the browser gives it.

use js_sys::{Function, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::dom;

pub fn is_on() -> bool {
    dom::document().fullscreen_element().is_some()
}

pub fn set(is_wanted: bool) {
    if is_wanted {
        try_to_call(&dom::root(), "requestFullscreen");
    } else if is_on() {
        try_to_call(&dom::document(), "exitFullscreen");
    }
}

/// Where the method is missing, as on an iPhone, or refused, as in a frame, the window has to do.
/// web-sys drops the promise, whose rejection would then be an error in the console.
fn try_to_call(target: &JsValue, method: &str) {
    let method = Reflect::get(target, &method.into()).and_then(JsCast::dyn_into::<Function>);
    if let Ok(answer) = method.and_then(|method| method.call0(target)) {
        spawn_local(async move { _ = JsFuture::from(Promise::resolve(&answer)).await });
    }
}
