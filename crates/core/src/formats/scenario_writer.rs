//! Writes a scenario in the format of docs/scenario.md. Fields at their defaults are left out.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Serialize, Serializer};

use super::VERSION;
use super::json_output::{Verbatim, field_per_line, item_per_line};
use crate::hash::{Position, Space};
use crate::pace::Pace;
use crate::placement::Scheme;
use crate::scenario::{DEFAULT_LABEL, GeneratedKeys, Key, NAME_POINT, PastEvent, Scenario, Server};

/// Writes JSON that has a line for each server, key and event.
pub async fn write_scenario(scenario: &Scenario, pace: &Pace) -> String {
    let space = Scheme::pin_space(scenario);
    let (servers, keys, events) = (&scenario.servers, &scenario.keys, &scenario.past.events);
    let server = |index: usize| SavedServer::new(&servers[index], space);
    let key = |index: usize| SavedKey::new(&keys[index], space);
    let event = |index: usize| SavedEvent::new(&events[index]);
    let server_lines = item_per_line(servers.len(), server, &pace.part(0.0, 0.1)).await;
    let key_lines = item_per_line(keys.len(), key, &pace.part(0.1, 1.0)).await;
    let event_lines = item_per_line(events.len(), event, pace).await;
    let has_generated = *scenario.generated != GeneratedKeys::default();
    field_per_line(&SavedScenario {
        version: VERSION,
        scheme: &scenario.scheme,
        hash: scenario.hash.as_deref(),
        ring_size: scenario.ring_size,
        vnodes: scenario.vnodes,
        label: Some(&*scenario.label).filter(|&label| label != DEFAULT_LABEL),
        server_point: scenario.server_point,
        replicas: Some(scenario.replicas).filter(|&replicas| replicas != 1),
        datacenter_replicas: Fields::unless_empty(
            scenario.datacenter_replicas.iter().map(|(name, copies)| (name.to_string(), *copies)),
        ),
        hash_tag: scenario.hash_tag.as_deref(),
        seed: Some(scenario.seed).filter(|&seed| seed != 0),
        parameters: Fields::unless_empty(
            scenario.parameters.iter().map(|&(field, value)| (field.to_owned(), value)),
        ),
        modes: Fields::unless_empty(scenario.modes.iter().map(|&(field, value)| (field.to_owned(), value))),
        servers: server_lines,
        keys: (!keys.is_empty()).then_some(key_lines),
        generated_keys: has_generated.then(|| SavedGeneratedKeys::new(&scenario.generated, space)),
        history: (!events.is_empty()).then_some(event_lines),
    })
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct SavedScenario<'a> {
    version: u64,
    scheme: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    hash: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ring_size: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    vnodes: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<&'a str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    server_point: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    replicas: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    datacenter_replicas: Option<Fields<u32>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    hash_tag: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    seed: Option<u32>,
    #[serde(flatten)]
    parameters: Option<Fields<f64>>,
    #[serde(flatten)]
    modes: Option<Fields<&'static str>>,
    servers: Verbatim,
    #[serde(skip_serializing_if = "Option::is_none")]
    keys: Option<Verbatim>,
    #[serde(skip_serializing_if = "Option::is_none")]
    generated_keys: Option<SavedGeneratedKeys<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    history: Option<Verbatim>,
}

/// Tokens and positions are written as decimal strings, since JavaScript would round a 64-bit number.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct SavedServer<'a> {
    name: &'a str,
    tag: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    weight: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    vnodes: Option<u32>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    down: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<u32>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    backup: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    alias: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    datacenter: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rack: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    range_start: Option<&'a str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    tokens: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pins: Option<Fields<String>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    added_points: Vec<SavedIndex>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    removed_points: Vec<SavedIndex>,
}

impl<'a> SavedServer<'a> {
    fn new(server: &'a Server, space: Space) -> Self {
        Self {
            name: &server.name,
            tag: server.tag.to_string(),
            weight: server.weight,
            vnodes: server.vnodes,
            down: server.down,
            id: server.id,
            backup: server.backup,
            alias: server.alias.as_deref(),
            datacenter: server.datacenter.as_deref(),
            rack: server.rack.as_deref(),
            range_start: server.range_start.as_deref(),
            tokens: server.tokens.iter().map(i64::to_string).collect(),
            pins: pins(&server.pins, space),
            added_points: indices(&server.added_points),
            removed_points: indices(&server.removed_points),
        }
    }
}

#[derive(Serialize)]
struct SavedKey<'a> {
    name: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    weight: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pin: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    hash: Option<String>,
}

impl<'a> SavedKey<'a> {
    fn new(key: &'a Key, space: Space) -> Self {
        Self {
            name: &key.name,
            weight: key.weight,
            pin: key.pin.map(|pin| space.value(pin).to_string()),
            hash: key.hash.map(|hash| hash.to_string()),
        }
    }
}

#[derive(Serialize)]
struct SavedGeneratedKeys<'a> {
    pattern: &'a str,
    count: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    start: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pins: Option<Fields<String>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    removed: Vec<SavedIndex>,
}

impl<'a> SavedGeneratedKeys<'a> {
    fn new(generated: &'a GeneratedKeys, space: Space) -> Self {
        Self {
            pattern: &generated.pattern,
            count: generated.count,
            start: Some(generated.start).filter(|&start| start != 0),
            pins: pins(&generated.pins, space),
            removed: indices(&generated.removed),
        }
    }
}

#[derive(Serialize)]
struct SavedEvent<'a> {
    #[serde(skip_serializing_if = "Vec::is_empty")]
    join: Vec<&'a str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    slots: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    leave: Vec<&'a str>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    drop: &'a [u32],
    #[serde(skip_serializing_if = "Option::is_none")]
    generated: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    listed: Option<u32>,
}

impl<'a> SavedEvent<'a> {
    fn new(event: &'a PastEvent) -> Self {
        Self {
            join: event.join.iter().map(AsRef::as_ref).collect(),
            slots: event
                .slots
                .iter()
                .map(|ranges| ranges.iter().map(ToString::to_string).collect::<Vec<_>>().join(" "))
                .collect(),
            leave: event.leave.iter().map(AsRef::as_ref).collect(),
            drop: &event.drop,
            generated: event.generated,
            listed: event.listed,
        }
    }
}

/// The point at the hash of a server's bare name is written as `"name"`, and any other as its number.
#[derive(Serialize)]
#[serde(untagged)]
enum SavedIndex {
    Number(u32),
    Word(&'static str),
}

const NAME_POINT_WORD: &str = "name";

fn indices(indices: &BTreeSet<u32>) -> Vec<SavedIndex> {
    let saved = |&index| {
        if index == NAME_POINT { SavedIndex::Word(NAME_POINT_WORD) } else { SavedIndex::Number(index) }
    };
    indices.iter().map(saved).collect()
}

fn pins(pins: &BTreeMap<u32, Position>, space: Space) -> Option<Fields<String>> {
    let name = |index: u32| if index == NAME_POINT { NAME_POINT_WORD.to_owned() } else { index.to_string() };
    Fields::unless_empty(pins.iter().map(|(&index, &pin)| (name(index), space.value(pin).to_string())))
}

/// An object whose fields keep the order that they are given in.
struct Fields<T>(Vec<(String, T)>);

impl<T> Fields<T> {
    fn unless_empty(fields: impl Iterator<Item = (String, T)>) -> Option<Self> {
        Some(Self(fields.collect())).filter(|fields| !fields.0.is_empty())
    }
}

impl<T: Serialize> Serialize for Fields<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}
