//! Writes a scenario as the texts that read back to it.

use super::entries::{self, Entry, MOST_ENTRIES};
use super::items::Rules;
use super::{Exercise, ranges, words};
use crate::hash::LARGEST_RING;
use crate::placement::SchemeId;
use crate::scenario::{Key, Scenario, Server};

pub fn write(scenario: &Scenario, rules: Rules) -> Option<Exercise> {
    let has_one_point =
        rules.scheme != SchemeId::Ring || (scenario.vnodes.unwrap_or(1) == 1 && !scenario.server_point);
    let is_short = scenario.servers.len().max(scenario.keys.len()) <= MOST_ENTRIES;
    if !has_one_point || !is_short || scenario.generated.present() > 0 {
        return None;
    }
    let ring_size = scenario.ring_size.filter(|&size| size < LARGEST_RING);
    let ring_size = ring_size.map_or("2^32".into(), |size| size.to_string());
    if rules.scheme == SchemeId::Range {
        return ranges::write(scenario, ring_size);
    }
    let servers: Option<Vec<_>> = scenario.servers.iter().map(|one| server(one, rules)).collect();
    let keys: Option<Vec<_>> = scenario.keys.iter().map(|one| key(one, rules)).collect();
    Some(Exercise {
        scheme: rules.scheme,
        ring_size,
        servers: servers?.join(", "),
        keys: keys?.join(", "),
        replicas: scenario.replicas.to_string(),
    })
}

fn server(server: &Server, rules: Rules) -> Option<String> {
    let (id, positions) = (rules.server_id(&server.name), rules.positions(server));
    match positions[..] {
        [] => name(&server.name, id.is_some()),
        [position] if id == Some(position) => Some(server.name.to_string()),
        _ => {
            let name = name(&server.name, false)?;
            Some(positions.iter().map(|position| format!("{name}={position}")).collect::<Vec<_>>().join(", "))
        }
    }
}

fn key(key: &Key, rules: Rules) -> Option<String> {
    let id = rules.key_id(&key.name);
    let Some(number) = rules.number(key) else { return name(&key.name, id.is_some()) };
    let is_position = rules.size.is_none_or(|size| number < size);
    if is_position && (id == Some(number) || *key.name == number.to_string()) {
        return Some(key.name.to_string());
    }
    Some(format!("{}={number}", name(&key.name, false)?))
}

/// Puts a name in quotation marks if it would otherwise read as something else.
fn name(name: &str, needs_quotes: bool) -> Option<String> {
    let reads_back = |written: &String| {
        matches!(entries::read(&format!("{written}, 0"), u64::MAX).as_deref(),
            Ok([Entry { name: Some(read), number: None, .. }, _]) if read == name)
    };
    words::spellings(name, needs_quotes).find(reads_back)
}
