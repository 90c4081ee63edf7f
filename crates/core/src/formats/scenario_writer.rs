use std::collections::{BTreeMap, BTreeSet};

use super::VERSION;
use super::json::{self, Writer, quoted};
use super::scenario_history::write_event;
use crate::hash::{Position, Space};
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::placement::Scheme;
use crate::scenario::{DEFAULT_LABEL, GeneratedKeys, Key, NAME_POINT, Scenario, Server};

/// JSON with a server or a key to a line. Fields at their defaults are left out.
pub async fn write_scenario(scenario: &Scenario, pace: &Pace) -> String {
    let (mut document, space) = (Writer::lines(), Scheme::pin_space(scenario));
    document
        .raw("version", &VERSION)
        .text("scheme", &scenario.scheme)
        .maybe("hash", scenario.hash.as_deref().map(quoted))
        .maybe("vnodes", scenario.vnodes)
        .maybe("label", (&*scenario.label != DEFAULT_LABEL).then(|| quoted(&scenario.label)))
        .maybe("serverPoint", scenario.server_point.then_some(true))
        .maybe("replicas", Some(scenario.replicas).filter(|&replicas| replicas != 1))
        .maybe("datacenterReplicas", write_datacenters(scenario))
        .maybe("hashTag", scenario.hash_tag.as_deref().map(quoted))
        .maybe("seed", Some(scenario.seed).filter(|&seed| seed != 0));
    for (field, value) in &scenario.parameters {
        document.raw(field, value);
    }
    let servers = write_lines(
        scenario.servers.len(),
        &|index| write_server(&scenario.servers[index], space),
        &pace.part(0.0, 0.1),
    )
    .await;
    document.raw("servers", &servers);
    if !scenario.keys.is_empty() {
        let keys = write_lines(
            scenario.keys.len(),
            &|index| write_key(&scenario.keys[index], space),
            &pace.part(0.1, 1.0),
        )
        .await;
        document.raw("keys", &keys);
    }
    let has_generated = *scenario.generated != GeneratedKeys::default();
    document.maybe("generatedKeys", has_generated.then(|| write_generated_keys(&scenario.generated, space)));
    let events = &scenario.past.events;
    if !events.is_empty() {
        document.raw("history", &write_lines(events.len(), &|index| write_event(&events[index]), pace).await);
    }
    document.finish()
}

async fn write_lines(count: usize, item: &dyn Fn(usize) -> String, pace: &Pace) -> String {
    let mut json = String::from("[");
    pace.chunks(count, HEAVY_CHUNK, &mut |chunk| {
        for index in chunk {
            json.push_str(if index == 0 { "\n    " } else { ",\n    " });
            json.push_str(&item(index));
        }
    })
    .await;
    json + if count == 0 { "]" } else { "\n  ]" }
}

fn write_datacenters(scenario: &Scenario) -> Option<String> {
    let mut object = Writer::inline();
    for (name, count) in &scenario.datacenter_replicas {
        object.raw(name, count);
    }
    (!scenario.datacenter_replicas.is_empty()).then(|| object.finish())
}

fn write_server(server: &Server, space: Space) -> String {
    let tokens = server.tokens.iter().map(|token| format!("\"{token}\""));
    Writer::inline()
        .text("name", &server.name)
        .text("tag", &server.tag.to_string())
        .maybe("weight", server.weight)
        .maybe("vnodes", server.vnodes)
        .maybe("down", server.down.then_some(true))
        .maybe("alias", server.alias.as_deref().map(quoted))
        .maybe("datacenter", server.datacenter.as_deref().map(quoted))
        .maybe("rack", server.rack.as_deref().map(quoted))
        .maybe("tokens", (!server.tokens.is_empty()).then(|| json::list(tokens)))
        .maybe("pins", write_pins(&server.pins, space))
        .maybe("addedPoints", write_indices(&server.added_points))
        .maybe("removedPoints", write_indices(&server.removed_points))
        .finish()
}

fn write_key(key: &Key, space: Space) -> String {
    let pin = key.pin.map(|pin| quoted(&space.value(pin).to_string()));
    Writer::inline().text("name", &key.name).maybe("weight", key.weight).maybe("pin", pin).finish()
}

fn write_generated_keys(generated: &GeneratedKeys, space: Space) -> String {
    Writer::inline()
        .text("pattern", &generated.pattern)
        .raw("count", &generated.count)
        .maybe("start", Some(generated.start).filter(|&start| start != 0))
        .maybe("pins", write_pins(&generated.pins, space))
        .maybe("removed", write_indices(&generated.removed))
        .finish()
}

fn write_pins(pins: &BTreeMap<u32, Position>, space: Space) -> Option<String> {
    let mut object = Writer::inline();
    for (&index, &position) in pins {
        object.text(write_index(index).trim_matches('"'), &space.value(position).to_string());
    }
    (!pins.is_empty()).then(|| object.finish())
}

fn write_indices(indices: &BTreeSet<u32>) -> Option<String> {
    (!indices.is_empty()).then(|| json::list(indices.iter().copied().map(write_index)))
}

fn write_index(index: u32) -> String {
    if index == NAME_POINT { quoted("name") } else { index.to_string() }
}
