//! The calls of the page API that only Chord answers.

use js_sys::Array;
use ringside_core::analysis::Model;
use ringside_core::placement::{Point, PointRing, SchemeId};
use ringside_core::scenario::{Fault, Problem};
use ringside_teach::text::{chord as text, names};
use wasm_bindgen::JsValue;

use super::values::object;

pub fn fingers(model: &Model, server: &str) -> Result<JsValue, Problem> {
    let (ring, point) = find(model, server)?;
    let rows = ring.fingers(point).map(|finger| {
        object(&[("start", finger.start.to_string().into()), ("server", name_of(model, finger.point))])
    });
    Ok(rows.collect::<Array>().into())
}

pub fn route(model: &Model, key: &str, server: &str) -> Result<JsValue, Problem> {
    let (ring, start) = find(model, server)?;
    let visited = ring.route(start, model.locate(key).position).visited();
    Ok(visited.into_iter().map(|point| name_of(model, point)).collect::<Array>().into())
}

fn find<'a>(model: &'a Model, name: &str) -> Result<(&'a PointRing, Point), Problem> {
    let ring = model.ring().filter(|_| model.scheme.id == SchemeId::Chord);
    let ring = ring.ok_or_else(|| Fault::Worded(text::not_chord().into()).at("scheme"))?;
    let refuse = |message: String| Fault::Worded(message).at("server");
    let (index, _) = (0..)
        .zip(&model.scenario.servers)
        .find(|(_, server)| &*server.name == name)
        .ok_or_else(|| refuse(text::no_such_server(&names::key(name))))?;
    Ok((ring, ring.lead(index).ok_or_else(|| refuse(text::is_down(&names::key(name))))?))
}

fn name_of(model: &Model, point: Point) -> JsValue {
    JsValue::from(&*model.scenario.servers[usize::from(point.server)].name)
}
