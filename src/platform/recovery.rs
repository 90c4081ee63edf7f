//! What static/recovery.js needs in order to help once the program has stopped.

use js_sys::{Object, Uint8Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = ringsideRecovery)]
extern "C" {
    fn keep(scenario: Uint8Array);
    fn stop(reason: &str);
    /// Returns the page API with calls that reject, and do not hang, once the program has stopped.
    pub fn guard(api: &Object) -> Object;
}

pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| stop(&panic.to_string())));
}

/// Hands over the JSON that can be downloaded if the program stops.
pub fn keep_scenario(json: &str) {
    keep(json.as_bytes().into());
}
