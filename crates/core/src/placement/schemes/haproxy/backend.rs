//! What both of HAProxy's methods know of a backend: its modes, its servers' numbers, and which of them serve.

use std::collections::BTreeSet;

use crate::placement::{check_whole_weights, mode};
use crate::scenario::{Fault, Problem, Scenario, Server, ServerIndex};

pub const MOST_WEIGHT: u32 = 256;
pub const HIGHEST_ID: u32 = i32::MAX as u32;

mode! {
    pub enum HashType in "haproxyHashType" {
        Consistent = "consistent",
        MapBased = "map-based",
    }
}

mode! {
    /// The way in which a server's number gives its points.
    pub enum Version in "haproxyVersion" {
        /// Releases before 3.0, and from 3.3.
        Usual = "2.6",
        /// Releases 3.0 to 3.2 mix the number first.
        Three = "3.0",
    }
}

mode! {
    /// The backups that serve once no other server is up.
    pub enum Backups in "haproxyBackups" {
        First = "first",
        All = "all",
    }
}

pub fn weight(server: &Server) -> u32 {
    server.weight.unwrap_or(1.0) as u32
}

/// Returns each server's number. One without an `id` gets its place in the list, or the next number that is free.
pub fn numbers(scenario: &Scenario) -> Vec<u32> {
    let taken: BTreeSet<u32> = scenario.servers.iter().filter_map(|server| server.id).collect();
    let (mut numbers, mut counter) = (Vec::new(), 1);
    for server in &scenario.servers {
        while server.id.is_none() && taken.contains(&counter) {
            counter += 1;
        }
        numbers.push(server.id.unwrap_or(counter));
        counter += 1;
    }
    numbers
}

/// Returns the servers that get keys, in list order.
pub fn serving(scenario: &Scenario) -> Vec<ServerIndex> {
    let is_backup = |server: &ServerIndex| scenario.servers[usize::from(*server)].backup;
    let (mut backups, active): (Vec<_>, Vec<_>) = scenario.live_servers().into_iter().partition(is_backup);
    if Backups::of(scenario) == Backups::First {
        backups = lone_backup(scenario, &backups).into_iter().collect();
    }
    if active.is_empty() { backups } else { active }
}

pub fn check(scenario: &Scenario) -> Result<(), Problem> {
    check_whole_weights(scenario, MOST_WEIGHT)?;
    let mut taken = BTreeSet::new();
    for (index, server) in scenario.servers.iter().enumerate() {
        let fault = match server.id {
            Some(id) if !(1..=HIGHEST_ID).contains(&id) => Fault::out_of_range(id, 1, HIGHEST_ID),
            Some(id) if !taken.insert(id) => Fault::DuplicateId(id),
            _ => continue,
        };
        return Err(fault.at(format!("servers[{index}].id")));
    }
    Ok(())
}

/// This is the first backup that is up, as HAProxy's manual says, except under map-based. There HAProxy deals one slot
/// among all the backups, counting in whole multiples of the first one's weight, unless that is the common divisor.
fn lone_backup(scenario: &Scenario, backups: &[ServerIndex]) -> Option<ServerIndex> {
    let weight_of = |server: ServerIndex| weight(&scenario.servers[usize::from(server)]);
    let first = *backups.first()?;
    if HashType::of(scenario) == HashType::Consistent || weight_of(first) == weights_divisor(scenario) {
        return Some(first);
    }
    backups
        .iter()
        .copied()
        .min_by_key(|&server| std::cmp::Reverse(weight_of(server) / weight_of(first).max(1)))
}

/// Returns the greatest common divisor of all the weights, those of servers that do not serve included.
pub fn weights_divisor(scenario: &Scenario) -> u32 {
    scenario.servers.iter().map(|server| weight(server)).fold(0, common_divisor)
}

fn common_divisor(one: u32, other: u32) -> u32 {
    if other == 0 { one } else { common_divisor(other, one % other) }
}
