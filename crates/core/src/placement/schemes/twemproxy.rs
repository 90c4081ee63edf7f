//! twemproxy (nutcracker) with `distribution: ketama` or `modula`.

use std::collections::HashSet;
use std::sync::Arc;

use super::ketama::{Ketama, without_default_port};
use crate::hash::{CRC32_15_BITS, LAST_OF_15_BITS, TWEMPROXY};
use crate::pace::Work;
use crate::placement::Build;
use crate::placement::SchemeId;
use crate::placement::{
    Placement, PointRecipe, PointRing, Quirk, Scheme, Setting, SlotTable, Tie, check_whole_weights, mode,
};
use crate::scenario::{Fault, Key, Problem, Scenario, Server};

mode! {
    pub enum Distribution in "twemproxyDistribution" {
        Ketama = "ketama",
        Modula = "modula",
    }
}

mode! {
    /// What `auto_eject_hosts` does with a server that is down.
    pub enum Ejection in "twemproxyDeadServers" {
        Kept = "kept",
        Ejected = "ejected",
    }
}

pub static SCHEME: Scheme = Scheme {
    hashes: &TWEMPROXY,
    settings: &[Setting::Weights, Setting::Pins, Setting::HashTag, Setting::Aliases],
    modes: &[&Distribution::MODE, &Ejection::MODE],
    variant: |scenario| (Distribution::of(scenario) == Distribution::Modula).then_some(&MODULA),
    check: |scenario| check_servers(scenario).and_then(|()| points(scenario).check(scenario)),
    hash_tag: |scenario| scenario.hash_tag.as_ref()?.as_bytes().try_into().ok(),
    quirks: |scenario, placement| {
        let mut quirks = points(scenario).quirks(scenario, placement);
        quirks.extend(narrow_hash(scenario, placement));
        quirks
    },
    example: Some(|| Scenario {
        hash_tag: Some("{}".into()),
        keys: Arc::new(["{user:42}:cart", "{user:42}:profile"].map(Key::new).into()),
        ..SCHEME.example_with(&["10.0.2.1:11211", "10.0.2.2:11211", "10.0.2.3:11211", "10.0.2.4:11211"])
    }),
    ..Scheme::plain(SchemeId::Twemproxy, build)
};

static MODULA: Scheme = Scheme {
    settings: &[Setting::Weights, Setting::HashTag, Setting::Aliases],
    check: |scenario| check_servers(scenario).and_then(|()| SlotTable::check_runs(&SCHEME, scenario)),
    build: build_slots,
    quirks: |_, _| Vec::new(),
    ..SCHEME
};

/// twemproxy sorts its servers as it reads them, so the order of the list plays no part.
fn build_slots(Build { scheme, scenario, .. }: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move {
        let recipe = points(scenario);
        let mut sorted = recipe.precedence(scenario);
        sorted.retain(|&server| recipe.is_member(&scenario.servers[usize::from(server)]));
        Arc::new(SlotTable::in_runs(scheme, scenario, &sorted)) as Arc<dyn Placement>
    })
}

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(
        async move { Arc::new(PointRing::build(points(build.scenario), &build).await) as Arc<dyn Placement> },
    )
}

fn points(scenario: &Scenario) -> &'static Ketama {
    match Ejection::of(scenario) {
        Ejection::Kept => &Ketama { base, ejects: false, tie: Tie::ShortestName },
        Ejection::Ejected => &Ketama { base, ejects: true, tie: Tie::ShortestName },
    }
}

/// A socket keeps the colon that would come before a port.
fn base(server: &Server) -> String {
    match &server.alias {
        Some(alias) => alias.to_string(),
        None if server.name.starts_with('/') => format!("{}:", server.name),
        None => without_default_port(&server.name).into(),
    }
}

fn check_servers(scenario: &Scenario) -> Result<(), Problem> {
    check_whole_weights(scenario, i32::MAX as u32)?;
    // twemproxy sums the weights in 32 bits.
    scenario.servers.iter().enumerate().try_fold(u32::MAX, |room, (index, server)| {
        let weight = SCHEME.weight(server) as u32;
        let refusal = || Fault::out_of_range(weight, 1, room).at(format!("servers[{index}].weight"));
        room.checked_sub(weight).ok_or_else(refusal)
    })?;
    let bases: Vec<String> = scenario.servers.iter().map(|server| base(server)).collect();
    let mut seen = HashSet::new();
    if let Some(index) = bases.iter().position(|base| !seen.insert(base.as_str())) {
        let field = if scenario.servers[index].alias.is_some() { "alias" } else { "name" };
        return Err(Fault::DuplicateServer(bases[index].clone()).at(format!("servers[{index}].{field}")));
    }
    Ok(())
}

fn narrow_hash(scenario: &Scenario, placement: &dyn Placement) -> Option<Quirk> {
    let is_narrow = scenario.hash.as_deref() == Some(CRC32_15_BITS.name) && scenario.servers.len() > 1;
    let arcs = &placement.ring().filter(|_| is_narrow)?.arcs;
    let mut owned = vec![0; scenario.servers.len()];
    for arc in (0..=arcs.index_at(LAST_OF_15_BITS)).map(|index| arcs.get(index)) {
        *owned.get_mut(usize::from(arc.owner))? += arc.last.min(LAST_OF_15_BITS) - arc.first + 1;
    }
    let (server, most) = (0..).zip(owned).max_by_key(|(_, positions)| *positions)?;
    Some(Quirk::NarrowHash { server, share: most as f64 / (LAST_OF_15_BITS + 1) as f64 })
}
