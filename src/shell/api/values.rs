//! Passing values to and from JavaScript.

use js_sys::{BigInt, JSON, Object, Reflect};
use ringside_core::scenario::{Expected, Fault};
use wasm_bindgen::prelude::*;

pub fn object(fields: &[(&str, JsValue)]) -> JsValue {
    let object = Object::new();
    for (name, value) in fields {
        _ = Reflect::set(&object, &(*name).into(), value);
    }
    object.into()
}

/// Makes objects that all have the same fields. Passing a name to JavaScript costs more than setting its
/// field, so each is passed once.
pub struct Records<const FIELDS: usize>([JsValue; FIELDS]);

impl<const FIELDS: usize> Records<FIELDS> {
    pub fn new(names: [&str; FIELDS]) -> Self {
        Self(names.map(JsValue::from))
    }

    pub fn make(&self, values: [JsValue; FIELDS]) -> JsValue {
        let object = Object::new();
        for (name, value) in self.0.iter().zip(&values) {
            _ = Reflect::set(&object, name, value);
        }
        object.into()
    }
}

/// Writes an object as JSON. Text is taken to be JSON already.
pub fn json_of(value: &JsValue) -> Result<String, Fault> {
    value.as_string().or_else(|| stringify(value)).ok_or_else(|| unexpected(Expected::Object, value))
}

/// Writes a string, a number or a BigInt as the decimal that it stands for.
pub fn decimal_of(value: &JsValue) -> Option<String> {
    value
        .as_string()
        .or_else(|| decimal_of_bigint(value))
        .or_else(|| value.as_f64().map(|number| number.to_string()))
}

pub fn unexpected(expected: Expected, value: &JsValue) -> Fault {
    let found =
        decimal_of_bigint(value).or_else(|| stringify(value)).or_else(|| value.js_typeof().as_string());
    Fault::Unexpected { expected, found: found.unwrap_or_default() }
}

/// JSON has no BigInt, so one is written as a decimal string, as positions and tokens are.
fn stringify(value: &JsValue) -> Option<String> {
    // The replacer is called for every value, which a million keys should not pay for.
    let json = JSON::stringify(value).or_else(|_| {
        let replacer = Closure::<dyn Fn(JsValue, JsValue) -> JsValue>::new(|_, value: JsValue| {
            decimal_of_bigint(&value).map_or(value, JsValue::from)
        });
        JSON::stringify_with_replacer(value, replacer.as_ref())
    });
    json.ok()?.as_string()
}

fn decimal_of_bigint(value: &JsValue) -> Option<String> {
    value.dyn_ref::<BigInt>()?.to_string(10).ok()?.as_string()
}
