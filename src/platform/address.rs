//! The page's address.

use wasm_bindgen::JsValue;
use web_sys::{Url, UrlSearchParams};

use super::dom;

pub const EMBED_PARAMETER: &str = "embed";
pub const LANGUAGE_PARAMETER: &str = "lang";

/// A copy of the address. Changing it changes nothing on the page.
pub fn current() -> Url {
    Url::new(&dom::window().location().href().unwrap_or_default()).expect("the page's address is a URL")
}

/// The address for someone else. It has no query, so that the reader's own language applies.
pub fn for_sharing(fragment: &str) -> Url {
    let url = current();
    url.set_search("");
    url.set_hash(fragment);
    url
}

pub fn query_parameter(name: &str) -> Option<String> {
    current().search_params().get(name)
}

pub fn fragment() -> String {
    current().hash().trim_start_matches('#').to_owned()
}

pub fn fragment_parameter(name: &str) -> Option<String> {
    UrlSearchParams::new_with_str(&fragment()).ok()?.get(name)
}

pub fn is_embedded() -> bool {
    query_parameter(EMBED_PARAMETER).is_some_and(|value| value == "1")
}

/// Changes the address bar without adding to the history. An embedded page keeps its author's, for a reload.
pub fn replace(url: &Url) {
    if let (false, Ok(history)) = (is_embedded(), dom::window().history()) {
        // Safari refuses when there are many changes. The state is then ahead of the address.
        _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&url.href()));
    }
}

/// Adds an entry to the history, unless it would repeat this one. A frame's entries would go into its host's.
pub fn push(url: &Url) {
    let is_wanted = !is_embedded() && url.href() != current().href();
    if let (true, Ok(history)) = (is_wanted, dom::window().history()) {
        _ = history.push_state_with_url(&JsValue::NULL, "", Some(&url.href()));
    }
}
