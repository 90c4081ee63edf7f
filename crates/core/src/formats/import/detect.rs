//! Works out which system's configuration a text is. Each kind needs evidence of its own, and none is a fallback.

use super::foreign::{self, Foreign};

use super::sample::{self, has_field};
use super::{Kind, envoy, go_zero, haproxy, memcached_list, nodetool, redis};

const SCENARIO_FIELDS: [&str; 4] = ["\"scheme\"", "\"servers\"", "\"keys\"", "\"generatedKeys\""];

type Recogniser = fn(&[&str]) -> bool;

/// Where a text has the evidence of two, the earlier wins.
const RECOGNISERS: &[(Kind, Recogniser)] = &[
    (Kind::Envoy, envoy::recognises),
    (Kind::Haproxy, haproxy::recognises),
    (Kind::Nginx, is_nginx),
    (Kind::RedisNodes, redis::recognises),
    (Kind::Nodetool, nodetool::recognises),
    (Kind::Nutcracker, is_nutcracker),
    (Kind::GoZero, go_zero::recognises),
    (Kind::Libmemcached, memcached_list::is_shown_by),
];

/// Returns `None` for what can only be a list, and fails with a system that is known and cannot be read.
pub fn configuration(text: &str) -> Result<Option<Kind>, &'static Foreign> {
    let sample = sample::of(text);
    let lines = sample::lines(&sample);
    let is_object = lines.first().is_some_and(|first| first.starts_with('{'))
        && sample.trim_start().trim_start_matches('{').trim_start().starts_with('"');
    let has_version = sample
        .split_once("\"version\"")
        .is_some_and(|(_, value)| !value.trim_start_matches([':', ' ', '\t', '\n']).starts_with('"'));
    let has_scenario_field = SCENARIO_FIELDS.iter().any(|field| sample.contains(field));
    // A scenario's keys may have any text in them.
    if is_object && has_version && has_scenario_field {
        return Ok(Some(Kind::Scenario));
    }
    foreign::among(foreign::LOOKALIKES, &lines).map_or(Ok(()), Err)?;
    if let Some((kind, _)) = RECOGNISERS.iter().find(|(_, recognises)| recognises(&lines)) {
        return Ok(Some(*kind));
    }
    foreign::among(foreign::OTHERS, &lines).map_or(Ok(()), Err)?;
    Ok((is_object && (has_version || has_scenario_field)).then_some(Kind::Scenario))
}

fn is_nginx(lines: &[&str]) -> bool {
    lines.iter().any(|line| has_nginx_directive(line)) && lines.iter().any(|line| line.contains([';', '{']))
}

fn is_nutcracker(lines: &[&str]) -> bool {
    let has = |name| lines.iter().any(|line| has_field(line, name));
    let has_settings = ["distribution", "auto_eject_hosts", "hash_tag"].into_iter().any(has)
        || has("listen") && ["hash", "redis", "preconnect"].into_iter().any(has);
    has("servers")
        && (has_settings && lines.iter().any(|line| opens_a_pool(line))
            || lines.iter().any(|line| is_pool_member(line)))
}

fn has_nginx_directive(line: &str) -> bool {
    line.split_inclusive([';', '{', '}']).any(|statement| {
        let words: Vec<&str> = statement.trim_end_matches([';', '{']).split_whitespace().take(3).collect();
        match words[..] {
            ["upstream", name, ..] if name.contains(['$', '<']) => true,
            ["upstream"] => statement.ends_with('{'),
            ["upstream", _] => !statement.ends_with(';'),
            ["http" | "stream" | "server" | "events"] => statement.trim_end() == line && line.ends_with('{'),
            ["server", address, ..] => {
                statement.ends_with(';')
                    && line.split('#').next().is_some_and(|code| code.trim_end().ends_with(';'))
                    && address.contains([':', '.'])
            }
            ["hash", key, ..] => statement.ends_with(';') && key.contains('$'),
            _ => false,
        }
    })
}

/// Tells whether `servers` is followed by a list, as in a configuration, and not by code or a description.
fn opens_a_pool(line: &str) -> bool {
    let Some((before, after)) = line.split_once("servers") else { return false };
    let Some(value) = after.trim_start_matches(['"', '\'', ' ']).strip_prefix(':').map(str::trim_start)
    else {
        return false;
    };
    let is_heading = before.trim_start_matches(['"', '\'', '-', ' ']).is_empty()
        && (matches!(value, "" | "[" | "[]") || value.starts_with(['#', '&', '*', '{', '<', '$']));
    is_heading || value.split([' ', ',', '[', ']', '}']).any(is_weighted_address)
}

fn is_weighted_address(word: &str) -> bool {
    let (address, weight) = word.trim_matches(['"', '\'']).rsplit_once(':').unwrap_or_default();
    weight.parse::<u32>().is_ok() && (address.starts_with('/') || address.contains(':'))
}

/// Recognises `- host:port:weight` and `- /socket:weight`.
fn is_pool_member(line: &str) -> bool {
    line.strip_prefix("- ")
        .is_some_and(|member| !member.contains(": ") && member.split(' ').any(is_weighted_address))
}
