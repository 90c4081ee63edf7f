//! What each call of the page API does.

use std::rc::Rc;

use js_sys::{Array, JSON, JsString};
use ringside_core::analysis::Model;
use ringside_core::formats::write_scenario;
use ringside_core::pace::Pace;
use ringside_core::scenario::{Expected, Fault, Problem};
use ringside_state::{Action, ImportSource, State, work};
use ringside_teach::scene::ModelDrawing;
use ringside_teach::text::problem;
use wasm_bindgen::prelude::*;

use super::chord;
use super::values::{Records, decimal_of, json_of, object, unexpected};
use crate::app::sharing;
use crate::platform::{clipboard, magnification};
use crate::shell::deferred::Downloads;
use crate::stage::Stage;

/// A call holds what it needs of its argument, so that the caller may go on to change that.
pub enum Call {
    Load(String),
    Scenario,
    Locate(Array),
    Stats,
    Link,
    ImportText(JsString),
    ScreenPoint(JsValue),
    Fingers { server: String },
    Route { key: String, server: String },
    Exercise { kind: String, seed: String },
}

#[derive(Clone)]
pub struct Surroundings {
    pub stage: Stage,
    pub downloads: Downloads,
}

type ReadCall = fn(JsValue, JsValue) -> Result<Call, Problem>;

pub const CALLS: &[(&str, ReadCall)] = &[
    ("load", |scenario, _| Ok(Call::Load(json_of(&scenario)?))),
    ("scenario", |_, _| Ok(Call::Scenario)),
    ("locate", |keys, _| match keys.dyn_ref::<Array>() {
        Some(keys) => Ok(Call::Locate(keys.slice(0, keys.length()))),
        None => Err(unexpected(Expected::List, &keys).at("keys")),
    }),
    ("stats", |_, _| Ok(Call::Stats)),
    ("link", |_, _| Ok(Call::Link)),
    ("importText", |text, _| {
        text.dyn_into().map(Call::ImportText).map_err(|text| unexpected(Expected::Text, &text).at("text"))
    }),
    ("screenPoint", |position, _| Ok(Call::ScreenPoint(position))),
    ("exercise", |kind, seed| {
        let seed = decimal_of(&seed).ok_or_else(|| unexpected(Expected::Number, &seed).at("seed"))?;
        Ok(Call::Exercise { kind: text_of(&kind, "kind")?, seed })
    }),
    ("fingers", |server, _| Ok(Call::Fingers { server: text_of(&server, "server")? })),
    ("route", |key, server| {
        Ok(Call::Route { key: text_of(&key, "key")?, server: text_of(&server, "server")? })
    }),
];

impl Call {
    /// The value to resolve with, and the actions to apply first.
    pub async fn answer(
        self,
        state: &State,
        surroundings: &Surroundings,
        pace: &Pace,
    ) -> Result<(JsValue, Vec<Action>), Problem> {
        let value = match self {
            Self::Load(json) => return Ok((JsValue::UNDEFINED, work::load_json(state, &json, pace).await?)),
            Self::ImportText(text) => {
                let import_text = surroundings.downloads.extras.finished().await?.import_text;
                let source = ImportSource::Text(
                    clipboard::read_in_pieces(&text, &pace.part(0.0, 0.05)).await.map(Rc::new),
                );
                return Ok((JsValue::UNDEFINED, import_text(state, source, &pace.part(0.05, 1.0)).await?));
            }
            Self::Scenario => {
                JSON::parse(&write_scenario(&state.model().scenario, pace).await).unwrap_or_default()
            }
            Self::Locate(keys) => locate(state.model(), &keys, pace).await?,
            Self::Fingers { server } => chord::fingers(state.model(), &server)?,
            Self::Route { key, server } => chord::route(state.model(), &key, &server)?,
            Self::Exercise { kind, seed } => {
                let exercise_json = surroundings.downloads.extras.finished().await?.exercise_json;
                JSON::parse(&exercise_json(&kind, &seed)?).unwrap_or_default()
            }
            Self::Stats => stats(state),
            Self::Link => sharing::scenario_link(state, pace).await?.into(),
            Self::ScreenPoint(position) => screen_point(state, &surroundings.stage, &position)?,
        };
        Ok((value, Vec::new()))
    }
}

fn text_of(value: &JsValue, place: &str) -> Result<String, Problem> {
    value.as_string().ok_or_else(|| unexpected(Expected::Text, value).at(place))
}

async fn locate(model: &Model, keys: &Array, pace: &Pace) -> Result<JsValue, Problem> {
    let (answers, records) = (Array::new(), Records::new(["position", "owners"]));
    let mut answer = |index| {
        let key = keys.get(index as u32);
        let located = model.locate(
            &key.as_string().ok_or_else(|| unexpected(Expected::Text, &key).at(format!("keys[{index}]")))?,
        );
        let servers = located.owners.iter().filter_map(|&owner| model.scenario.server(owner));
        let owners: Array = servers.map(|server| JsValue::from(&*server.name)).collect();
        let position = model.space().value(located.position).to_string();
        answers.push(&records.make([position.into(), owners.into()]));
        Ok::<_, Problem>(())
    };
    pace.try_each(keys.length() as usize, &mut answer).await?;
    Ok(answers.into())
}

fn stats(state: &State) -> JsValue {
    let (model, load) = (state.model(), &state.model().load);
    let records = Records::new(["name", "share", "keys", "copies", "copyShare"]);
    let servers = model.scenario.servers.iter().enumerate().map(|(index, server)| {
        records.make([
            (*server.name).into(),
            load.shares[index].into(),
            load.keys[index].into(),
            load.held_keys()[index].into(),
            load.held_shares()[index].into(),
        ])
    });
    let moved = state.document.last_change.as_ref().map_or([0.0; 4], |change| {
        let copying = &change.copying;
        [change.moved_keys() as f64, change.movement.share, copying.new_pairs() as f64, copying.lost.into()]
    });
    let [keys, share, copies, lost] = moved.map(JsValue::from);
    let moved = object(&[("keys", keys), ("share", share), ("copies", copies), ("lost", lost)]);
    object(&[("servers", servers.collect::<Array>().into()), ("moved", moved)])
}

fn screen_point(state: &State, stage: &Stage, position: &JsValue) -> Result<JsValue, Problem> {
    if !state.model().is_ring() {
        return Err(Fault::Worded(problem::no_ring().into()).into());
    }
    let space = state.model().space();
    let range = Expected::WholeNumber { least: space.value(0), most: space.value(space.last()) };
    let parsed = decimal_of(position).and_then(|decimal| space.parse(&decimal));
    let position = parsed.ok_or_else(|| unexpected(range, position).at("position"))?;
    let spot = stage.picture(state).and_then(|placed| {
        let geometry = placed.picture.geometry()?;
        Some(
            geometry
                .spot(geometry.turn(position)?, geometry.radius)
                .shifted(placed.corner.x, placed.corner.y),
        )
    });
    let spot = magnification::to_client(
        spot.ok_or_else(|| Fault::Worded(problem::out_of_sight().into()).at("position"))?,
    );
    Ok(object(&[("x", spot.x.into()), ("y", spot.y.into())]))
}
