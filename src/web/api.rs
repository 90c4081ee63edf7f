//! `window.ringside`. docs/api.md is its reference.

use std::cell::Cell;

use js_sys::{Array, BigInt, JSON, Object, Promise, Reflect};
use wasm_bindgen::prelude::*;

use super::app::app;
use super::{browser, extras, jobs, opening, sharing, stage};
use ringside_core::formats::json::{self, Writer, quoted};
use ringside_core::formats::write_scenario;
use ringside_core::pace::{Pace, Work};
use ringside_core::scenario::{Expected, Fault, Problem};
use ringside_teach::text;

type Answer = Result<JsValue, Problem>;
/// Takes what it needs from its argument at once, so that the caller may go on to change it.
type Call = fn(JsValue, Pace) -> Work<'static, Answer>;

const CALLS: &[(&str, Call)] = &[
    ("load", |scenario, pace| Box::pin(load(json_of(&scenario), pace))),
    ("scenario", |_, pace| Box::pin(scenario(pace))),
    ("locate", |keys, pace| {
        Box::pin(locate(keys.dyn_ref::<Array>().map(|keys| keys.slice(0, keys.length())).ok_or(keys), pace))
    }),
    ("stats", |_, _| Box::pin(async { Ok(stats()) })),
    ("link", |_, pace| Box::pin(async move { sharing::link(&pace).await.map(JsValue::from) })),
    ("importText", |text, pace| Box::pin(import_text(text, pace))),
    ("screenPoint", |position, _| Box::pin(async move { screen_point(&position) })),
];

thread_local! {
    static IS_PUBLISHED: Cell<bool> = const { Cell::new(false) };
}

pub fn publish_once_open() {
    if !opening::is_open() || IS_PUBLISHED.replace(true) {
        return;
    }
    let api = Object::new();
    for &(name, call) in CALLS {
        let function = Closure::<dyn Fn(JsValue) -> Promise>::new(move |argument| promise(call, argument));
        _ = Reflect::set(&api, &name.into(), &function.into_js_value());
    }
    _ = Reflect::set(&browser::window(), &"ringside".into(), &api);
}

/// Calls wait their turn behind edits, so each sees the result of those made before it.
fn promise(call: Call, argument: JsValue) -> Promise {
    Promise::new(&mut |resolve, reject| {
        let pace = jobs::new_pace();
        let answer = call(argument.clone(), pace.clone());
        let work =
            Box::pin(async move { answer.await.map(|value| _ = resolve.call1(&JsValue::NULL, &value)) });
        jobs::in_order_at(
            pace,
            work,
            Box::new(move |outcome| {
                if let Err(problem) = outcome {
                    _ = reject.call1(&JsValue::NULL, &js_sys::Error::new(&text::problem::message(&problem)));
                }
            }),
        );
    })
}

/// An object as JSON. Text is taken to be JSON already.
fn json_of(value: &JsValue) -> Result<String, Problem> {
    value.as_string().or_else(|| stringify(value)).ok_or_else(|| unexpected(Expected::Object, value).into())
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

fn unexpected(expected: Expected, value: &JsValue) -> Fault {
    let found =
        decimal_of_bigint(value).or_else(|| stringify(value)).or_else(|| value.js_typeof().as_string());
    Fault::Unexpected { expected, found: found.unwrap_or_default() }
}

fn parsed(json: &str) -> JsValue {
    JSON::parse(json).unwrap_or_default()
}

async fn load(document: Result<String, Problem>, pace: Pace) -> Answer {
    opening::load(&document?, &pace).await.map(|()| JsValue::UNDEFINED)
}

async fn import_text(text: JsValue, pace: Pace) -> Answer {
    let text = text.dyn_into().map_err(|text| unexpected(Expected::Text, &text).at("text"))?;
    (extras::downloaded().await?.import_text)(text, pace).await.map(|()| JsValue::UNDEFINED)
}

async fn scenario(pace: Pace) -> Answer {
    Ok(parsed(&write_scenario(&app().model.get().scenario, &pace).await))
}

async fn locate(keys: Result<Array, JsValue>, pace: Pace) -> Answer {
    let keys = keys.map_err(|keys| unexpected(Expected::List, &keys).at("keys"))?;
    let (model, answers) = (app().model.get(), Array::new());
    pace.try_each(keys.length() as usize, &mut |index| {
        let key = keys.get(index as u32);
        let located = model.locate(
            &key.as_string().ok_or_else(|| unexpected(Expected::Text, &key).at(format!("keys[{index}]")))?,
        );
        let owners = json::list(
            located
                .owners
                .iter()
                .filter_map(|&owner| model.scenario.server(owner))
                .map(|server| quoted(&server.name)),
        );
        let position = model.space().value(located.position).to_string();
        answers.push(&parsed(&Writer::inline().text("position", &position).raw("owners", &owners).finish()));
        Ok::<_, Problem>(())
    })
    .await?;
    Ok(answers.into())
}

fn stats() -> JsValue {
    let model = app().model.get();
    let servers = model.scenario.servers.iter().enumerate().map(|(index, server)| {
        Writer::inline()
            .text("name", &server.name)
            .raw("share", &model.load.shares[index])
            .raw("keys", &model.load.keys[index])
            .finish()
    });
    let (keys, share) =
        app().change.get().map_or((0, 0.0), |change| (change.moved_keys(), change.movement.share));
    let moved = Writer::inline().raw("keys", &keys).raw("share", &share).finish();
    parsed(&Writer::inline().raw("servers", &json::list(servers)).raw("moved", &moved).finish())
}

fn screen_point(position: &JsValue) -> Answer {
    if !app().model.get().is_ring() {
        return Err(Fault::NoRing.into());
    }
    let space = app().model.get().space();
    let decimal = position
        .as_string()
        .or_else(|| decimal_of_bigint(position))
        .or_else(|| position.as_f64().map(|number| number.to_string()));
    let range = Expected::WholeNumber { least: space.value(0), most: space.value(space.last()) };
    let position = decimal
        .and_then(|decimal| space.parse(&decimal))
        .ok_or_else(|| unexpected(range, position).at("position"))?;
    let spot = stage::picture().and_then(|(picture, corner)| {
        let geometry = picture.geometry()?;
        Some(geometry.spot(geometry.turn(position)?, geometry.radius).shifted(corner.x, corner.y))
    });
    let spot = super::magnification::to_client(spot.ok_or(Fault::OutOfSight.at("position"))?);
    Ok(parsed(&Writer::inline().raw("x", &spot.x).raw("y", &spot.y).finish()))
}
