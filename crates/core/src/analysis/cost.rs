//! About how long work would take, from its size alone, and the sample that can stand in for too many keys.
//!
//! The costs are in nanoseconds, as measured in the optimised page. docs/limits.md says where.

use std::sync::Arc;

use super::Model;
use crate::hash::Hash;
use crate::placement::schemes::multi_probe::PROBES;
use crate::placement::{Scheme, SchemeId};
use crate::scenario::{GeneratedKeys, Scenario, Server};

/// Work that would take longer than this is announced before it starts.
pub const LONG_SECONDS: f64 = 10.0;
/// With this many keys, no scheme takes long.
pub const SAMPLE_KEYS: usize = 100_000;

const SORTING_A_KEY: f64 = 40.0;
const FOLLOWING_A_KEY: f64 = 60.0;
/// This is the mean over all schemes, of which some have no points.
const COMPARING_A_POINT: f64 = 150.0;
const SCORE: f64 = 1.5;
const WEIGHTED_SCORE: f64 = 3.8;
const PROBE: f64 = 7.5;
const ALL_JUMPS: f64 = 120.0;
const ORDERING_A_NAME: f64 = 340.0;

/// Returns the seconds that going from a model to a scenario would take, if that is long and a sample would help.
pub fn of_long_edit(before: &Model, after: &Scenario) -> Option<f64> {
    if after.key_count() <= SAMPLE_KEYS {
        return None;
    }
    let scheme = Scheme::of(after).ok()?;
    let hasher = scheme.hasher(after).ok()?;
    let keys = after.key_count() as f64;
    let hashed = if hasher == before.keys.hasher { shared_keys(&before.scenario, after) as f64 } else { 0.0 };
    let spared = match (before.scheme.id, scheme.id) {
        (SchemeId::Rendezvous, SchemeId::Rendezvous) => hashed * spared_scores(&before.scenario, after),
        _ => 0.0,
    };
    long((keys - hashed) * hashing(hasher.hash, after) + (keys - spared) * placing(scheme, after))
}

/// Returns the seconds that one change under each of some schemes would take, if that is long and a sample would
/// help.
pub fn of_long_comparison(scenario: &Scenario, schemes: &[&Scheme]) -> Option<f64> {
    if scenario.key_count() <= SAMPLE_KEYS {
        return None;
    }
    let points = scenario.servers.len() as f64 * f64::from(scenario.vnodes.unwrap_or(1));
    let under = |scheme: &&Scheme| {
        let hash = scheme.hasher(scenario).map_or(scheme.hashes[0], |hasher| hasher.hash);
        let per_key = hashing(hash, scenario) + placing(scheme, scenario) + FOLLOWING_A_KEY;
        scenario.key_count() as f64 * per_key + points * COMPARING_A_POINT
    };
    long(schemes.iter().map(under).sum())
}

/// Returns a scenario with only the first of its generated keys and of its listed ones, in proportion.
pub fn sample(scenario: &Scenario) -> Scenario {
    let total = scenario.key_count();
    if total <= SAMPLE_KEYS {
        return scenario.clone();
    }
    let listed = (scenario.keys.len() as u64 * SAMPLE_KEYS as u64 / total as u64) as usize;
    let mut generated =
        GeneratedKeys { count: (SAMPLE_KEYS - listed) as u32, ..(*scenario.generated).clone() };
    generated.pins.retain(|&index, _| index < generated.count);
    generated.removed.retain(|&index| index < generated.count);
    Scenario {
        keys: Arc::new(scenario.keys[..listed].to_vec()),
        generated: Arc::new(generated),
        ..scenario.clone()
    }
}

fn long(nanoseconds: f64) -> Option<f64> {
    Some(nanoseconds / 1e9).filter(|&seconds| seconds > LONG_SECONDS)
}

/// Returns the cost of hashing and sorting one key. The longer of the pattern and the first name stands for all.
fn hashing(hash: &Hash, scenario: &Scenario) -> f64 {
    let bytes = scenario.generated.pattern.len().max(scenario.keys.first().map_or(0, |key| key.name.len()));
    let per_64_bytes = match hash.name {
        name if name.starts_with("sha") => 450.0,
        name if name.starts_with("md5") => 190.0,
        _ => 10.0,
    };
    SORTING_A_KEY + per_64_bytes * (bytes / 64 + 1) as f64
}

/// Returns the cost of finding one key's owner. Most schemes find a whole arc's at once.
fn placing(scheme: &Scheme, scenario: &Scenario) -> f64 {
    match scheme.id {
        SchemeId::Rendezvous => {
            let weights: Vec<f64> = live(scenario).map(|server| scheme.weight(server)).collect();
            let is_weighted = weights.iter().any(|&weight| weight != weights[0]);
            weights.len() as f64 * if is_weighted { WEIGHTED_SCORE } else { SCORE }
        }
        SchemeId::MultiProbe => PROBES.value(scenario) * PROBE,
        SchemeId::Jump => ALL_JUMPS,
        SchemeId::Range => ORDERING_A_NAME,
        _ => 0.0,
    }
}

fn live(scenario: &Scenario) -> impl Iterator<Item = &Arc<Server>> {
    scenario.servers.iter().filter(|server| !server.down)
}

fn shared_keys(before: &Scenario, after: &Scenario) -> usize {
    let (old, new) = (&before.generated, &after.generated);
    let generated = if old.has_same_names(new) { old.present().min(new.present()) } else { 0 };
    // Reading every name would be long work itself.
    let is_same_list = before.keys.first() == after.keys.first();
    generated + if is_same_list { before.keys.len().min(after.keys.len()) } else { 0 }
}

/// Returns the part of all scores that rendezvous skips: a key whose winner is unchanged meets no other
/// unchanged server.
fn spared_scores(before: &Scenario, after: &Scenario) -> f64 {
    let is_unchanged = |(server, earlier): &(&Arc<Server>, _)| {
        let is_alike = |was: &Server| !was.down && was.name == server.name && was.weight == server.weight;
        !server.down && before.server(*earlier).is_some_and(is_alike)
    };
    let unchanged = after.servers.iter().zip(after.counterparts(before)).filter(is_unchanged).count() as f64;
    unchanged / live(before).count().max(1) as f64 * unchanged / live(after).count().max(1) as f64
}
