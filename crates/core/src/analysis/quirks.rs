//! Where a real system departs from the textbook in the scenario at hand.

use super::{Cause, Change, Model};
use crate::placement::SchemeId;
use crate::placement::{Quirk, Setting};
use crate::scenario::ServerIndex;

/// Clumping is looked for at each render, which more arcs than this would slow.
const MOST_ARCS: usize = 100_000;
/// With fewer arcs expected to hold keys, chance alone could halve their number.
const LEAST_EXPECTED: f64 = 16.0;

/// Returns the scheme's own quirks, and those that show in the keys or in `last`, the edit that led here.
pub fn of(model: &Model, last: Option<&Change>) -> Vec<Quirk> {
    if !model.scheme.is_real_system() {
        return Vec::new();
    }
    let mut quirks = (model.scheme.quirks)(&model.scenario, &*model.placement);
    if !quirks.iter().any(|quirk| matches!(quirk, Quirk::NarrowHash { .. })) {
        quirks.extend(clumping(model));
    }
    let shared = [
        dead_keeps_keys(model),
        last.and_then(moved_between_stayers),
        unusual_count(model),
        hand_made(model),
    ];
    quirks.extend(shared.into_iter().flatten());
    quirks
}

/// Keys clump if they lie on fewer than half as many arcs as random ones would.
fn clumping(model: &Model) -> Option<Quirk> {
    let (arcs, keys) = (model.arcs().filter(|arcs| arcs.count() <= MOST_ARCS)?, &model.keys.sorted);
    let (mut occupied, mut counted) = (0, 0);
    for &last in &arcs.lasts {
        let end = keys.slot_after(last, counted);
        occupied += usize::from(end > counted);
        counted = end;
    }
    let clumps = |positions: usize| {
        let missed = |index| 1.0 - model.space().share(arcs.get(index).length(model.space()));
        let hit = |index| 1.0 - missed(index).powf(positions as f64);
        let expected: f64 = (0..arcs.count()).map(hit).sum();
        (expected >= LEAST_EXPECTED && expected > 2.0 * occupied as f64)
            .then_some(Quirk::Clumping { arcs: occupied, expected: expected.round() as usize })
    };
    let clumping = clumps(keys.len())?;
    if model.keys.hasher.tag.is_none() {
        return Some(clumping);
    }
    // Keys with one hash tag are together on purpose, and count once.
    clumps(keys.positions.chunk_by(|one, other| one == other).count())
}

fn dead_keeps_keys(model: &Model) -> Option<Quirk> {
    let loads = (0..).zip(model.scenario.servers.iter().zip(&model.load.keys));
    let dead = loads.filter(|(_, (server, keys))| server.down && **keys > 0);
    let keys = dead.clone().map(|(_, (_, &keys))| keys as usize).sum();
    Some(Quirk::DeadKeepsKeys { server: dead.clone().next()?.0, servers: dead.count(), keys })
}

fn moved_between_stayers(change: &Change) -> Option<Quirk> {
    if !change.is_among_servers() && !matches!(change.cause, Cause::PointsChanged(_)) {
        return None;
    }
    let (before, after) = (&change.before.scenario, &change.after.scenario);
    let mut is_untouched = vec![false; after.servers.len()];
    for (server, &later) in before.servers.iter().zip(&change.movement.counterparts) {
        if after.server(later) == Some(server) {
            is_untouched[usize::from(later)] = true;
        }
    }
    let stayed = |server: ServerIndex| is_untouched.get(usize::from(server)) == Some(&true);
    let flows = change.movement.flows.iter();
    let between = flows.filter(|flow| stayed(change.movement.counterpart(flow.from)) && stayed(flow.to));
    let keys = between.map(|flow| flow.keys as usize).sum();
    (keys > 0).then_some(Quirk::MovedBetweenStayers { keys })
}

/// Returns a count outlives a change of scheme, and would otherwise pass for the system's own.
fn unusual_count(model: &Model) -> Option<Quirk> {
    let (points, usual) = (model.scheme.vnodes(&model.scenario), model.scheme.default_vnodes);
    let is_stored = model.scheme.has(Setting::Tokens)
        && model.scenario.servers.iter().any(|server| !server.tokens.is_empty());
    (model.scheme.has(Setting::Vnodes) && !is_stored && points != usual)
        .then_some(Quirk::UnusualCount { points, usual })
}

fn hand_made(model: &Model) -> Option<Quirk> {
    let mut count = model.keys.pinned.len();
    if let Some(ring) = model.ring().filter(|_| model.scheme.has(Setting::Pins)) {
        for (index, server) in (0..).zip(&model.scenario.servers) {
            let given = ring.given_count(index);
            // A point that was both added and placed by hand is one change.
            count += ring.pinned_points(index).filter(|point| point.index < given).count()
                + server.added_points.range(given..).count()
                + server.removed_points.range(..given).count();
            // groupcache has one count for all peers.
            let has_own_count = given != model.scheme.vnodes(&model.scenario);
            count += usize::from(has_own_count && model.scheme.id == SchemeId::Groupcache);
        }
    }
    (count > 0).then_some(Quirk::HandMade { count })
}
