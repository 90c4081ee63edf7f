//! What static/recovery.js needs in order to help once the program has stopped.

use js_sys::{Object, Uint8Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = ringsideRecovery)]
extern "C" {
    fn keep(scenario: Uint8Array);
    fn stop(reason: &str);
    /// After a trap the browser still calls in, but nothing may be done with memory that is in an unknown state.
    #[wasm_bindgen(js_name = hasStopped)]
    pub fn has_stopped() -> bool;
    /// Returns the page API with calls that reject, and do not hang, once the program has stopped.
    pub fn guard(api: &Object) -> Object;
}

pub fn report_panics() {
    // Yew would replace a hook that was set in any other way.
    yew::set_custom_panic_hook(Box::new(|panic| stop(&panic.to_string())));
}

/// Hands over the JSON that can be downloaded if the program stops.
pub fn keep_scenario(json: &str) {
    keep(json.as_bytes().into());
}
