//! The rules that hold under every scheme. A scheme's own are in `placement`.

use std::collections::HashSet;
use std::sync::Arc;

use super::limits::Limit;
use super::problem::check_name;
use super::{Expected, Fault, Key, NameIndex, Problem, Scenario, Server, excerpt};
use crate::hash::LARGEST_RING;
use crate::pace::{HEAVY_CHUNK, Pace, Work};

/// This range keeps the sum of all weights, and each one's fraction of it, well inside f64.
pub const WEIGHTS: std::ops::RangeInclusive<f64> = 1e-12..=1e15;

pub const RING_SIZES: std::ops::RangeInclusive<u64> = 2..=LARGEST_RING;

pub fn check_ring_size(size: Option<u64>) -> Result<(), Problem> {
    match size.filter(|size| !RING_SIZES.contains(size)) {
        Some(size) => Err(Fault::out_of_range(size, *RING_SIZES.start(), *RING_SIZES.end()).at("ringSize")),
        None => Ok(()),
    }
}

/// Checks a scenario. Keys shared with `valid` are not checked again.
pub async fn validate(scenario: &Scenario, valid: &Scenario, pace: &Pace) -> Result<(), Problem> {
    Limit::Servers.check(scenario.servers.len() as u64).map_err(|fault| fault.at("servers"))?;
    Limit::ListedKeys.check(scenario.keys.len() as u64).map_err(|fault| fault.at("keys"))?;
    Limit::GeneratedKeys
        .check(scenario.generated.count.into())
        .map_err(|fault| fault.at("generatedKeys.count"))?;
    check_template(&scenario.label).map_err(|fault| fault.at("label"))?;
    check_template(&scenario.generated.pattern).map_err(|fault| fault.at("generatedKeys.pattern"))?;
    check_count(Some(scenario.replicas), Limit::Servers).map_err(|fault| fault.at("replicas"))?;
    check_count(scenario.vnodes, Limit::Points).map_err(|fault| fault.at("vnodes"))?;
    if let Some(tag) = scenario.hash_tag.as_ref().filter(|tag| tag.len() != 2 || !tag.is_ascii()) {
        return Err(Fault::Unexpected { expected: Expected::HashTag, found: excerpt(tag) }.at("hashTag"));
    }
    check_datacenters(&scenario.datacenter_replicas).map_err(|fault| fault.at("datacenterReplicas"))?;

    let (mut names, mut tokens) = (HashSet::new(), 0);
    for (index, server) in scenario.servers.iter().enumerate() {
        tokens += server.tokens.len() as u64;
        check_server(server, &mut names)
            .and(Limit::Points.check(tokens).map_err(|fault| ("tokens", fault)))
            .map_err(|(field, fault)| fault.at(format!("servers[{index}].{field}")))?;
    }
    scenario.past.check()?;
    if Arc::ptr_eq(&scenario.keys, &valid.keys) {
        return Ok(());
    }
    check_keys(&scenario.keys, pace).await
}

fn check_keys<'a>(keys: &'a [Key], pace: &'a Pace) -> Work<'a, Result<(), Problem>> {
    Box::pin(async move {
        let mut names = NameIndex::with_room(keys.len());
        for start in (0..keys.len()).step_by(HEAVY_CHUNK) {
            let chunk = start..keys.len().min(start + HEAVY_CHUNK);
            let repeated = names.insert_until_repeat(keys, chunk.clone());
            for index in chunk.clone() {
                check_key(&keys[index], repeated == Some(index))
                    .map_err(|(field, fault)| fault.at(format!("keys[{index}].{field}")))?;
            }
            pace.tick(chunk.end, keys.len()).await;
        }
        Ok(())
    })
}

type FieldFault = (&'static str, Fault);

fn check_server<'a>(server: &'a Server, names: &mut HashSet<&'a str>) -> Result<(), FieldFault> {
    check_name(&server.name).and(check_name(server.name.trim())).map_err(|fault| ("name", fault))?;
    if !names.insert(&server.name) {
        return Err(("name", Fault::DuplicateServer(server.name.to_string())));
    }
    if let Some(weight) = server.weight.filter(|weight| !WEIGHTS.contains(weight)) {
        return Err(bad_weight(weight));
    }
    for (field, name) in
        [("alias", &server.alias), ("datacenter", &server.datacenter), ("rack", &server.rack)]
    {
        name.as_deref().map_or(Ok(()), check_name).map_err(|fault| (field, fault))?;
    }
    let start_bytes = server.range_start.as_ref().map_or(0, |start| start.len() as u64);
    Limit::NameBytes.check(start_bytes).map_err(|fault| ("rangeStart", fault))?;
    check_count(server.vnodes, Limit::Points).map_err(|fault| ("vnodes", fault))
}

/// A datacenter may have no copies, as in Cassandra.
fn check_datacenters(replicas: &[(Arc<str>, u32)]) -> Result<(), Fault> {
    Limit::Servers.check(replicas.len() as u64)?;
    replicas.iter().try_for_each(|(name, count)| check_name(name).and(Limit::Servers.check((*count).into())))
}

fn check_key(key: &Key, is_repeated: bool) -> Result<(), FieldFault> {
    check_name(&key.name).map_err(|fault| ("name", fault))?;
    if is_repeated {
        return Err(("name", Fault::DuplicateKey(key.name.to_string())));
    }
    // A key that nobody asks for is still a key.
    match key.weight.filter(|weight| *weight != 0.0 && !WEIGHTS.contains(weight)) {
        Some(weight) => Err(bad_weight(weight)),
        None => Ok(()),
    }
}

fn bad_weight(weight: f64) -> FieldFault {
    // Written out, 1e300 has 301 digits.
    let plain = weight.to_string();
    ("weight", Fault::BadWeight(if plain.len() > 20 { format!("{weight:e}") } else { plain }))
}

fn check_template(template: &str) -> Result<(), Fault> {
    Limit::NameBytes.check(template.len() as u64)?;
    if template.contains("{i}") { Ok(()) } else { Err(Fault::LacksCounter(template.to_owned())) }
}

fn check_count(count: Option<u32>, limit: Limit) -> Result<(), Fault> {
    match count {
        Some(0) => Err(Fault::out_of_range(0, 1, limit.most())),
        count => limit.check(count.unwrap_or(0).into()),
    }
}
