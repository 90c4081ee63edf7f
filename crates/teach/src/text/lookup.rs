//! The narration of a lookup.

use super::lookup_phrases::*;
use super::{chord, figures, haproxy, names, ring_variants, sentences, stored_systems};
use ringside_core::analysis::{Located, Model};
use ringside_core::placement::{LookupStep, Point, Setting};

/// Returns a step's title and sentence.
pub fn narrate(model: &Model, key: &Located, step: &LookupStep) -> (String, String) {
    if let Some(words) = stored_systems::narrate(model, key, step) {
        return words;
    }
    let position = |position| figures::position(model.space(), position);
    let server = |index| names::server(&model.scenario, index);
    let label = |point: Point| names::key(&model.ring().map(|ring| ring.label(point)).unwrap_or_default());
    let name = names::key(&key.name);
    // Cassandra's hashes are read with a sign, as its positions are.
    let hash = if model.space().signed { position(key.position) } else { figures::hash(key.hash) };
    // On a textbook ring with one point a server, nobody has heard of virtual nodes.
    let is_plain = model.scheme.has(Setting::RingSize) && !model.has_virtual_nodes();
    let label = |point: Point| if is_plain { server(point.server) } else { label(point) };
    let points = if is_plain { figures::servers } else { figures::points };
    match *step {
        LookupStep::Hash if key.pinned && !model.keys.hasher.on_ring().is_unreduced() => {
            (given_title().into(), given_position(&name, &position(key.position)))
        }
        LookupStep::Hash if key.pinned => (hash_title().into(), pinned(&name, &position(key.position))),
        LookupStep::Hash if key.is_hash_given => {
            (given_title().into(), given_hash(&name, &figures::hash(key.hash)))
        }
        LookupStep::Hash => {
            let hasher = model.keys.hasher;
            let tag = hasher.tagged_part(key.name.as_bytes());
            let tag = tag.map(|part| names::key(&String::from_utf8_lossy(part)));
            let sum = hashed(&hasher.hash.name, tag.as_ref().unwrap_or(&name), &hash);
            let reason =
                if tag.is_some() { only_tag(&name) } else { super::modes::address_note(model, &key.name) };
            (hash_title().into(), sentences(&[&reason, &sum]))
        }
        LookupStep::Reduce => (
            reduce_title().into(),
            remainder_is(&hash, &figures::ring_size(model.space()), &position(key.position)),
        ),
        LookupStep::Land => {
            (land_title().into(), landed(&figures::percent(model.space().share(key.position.into()))))
        }
        LookupStep::Walk { from, to } if is_plain => {
            (walk_title().into(), if to < from { wrapping_to_server() } else { walking_to_server() }.into())
        }
        LookupStep::Walk { from, to } => {
            (walk_title().into(), if to < from { wrapping() } else { walking() }.into())
        }
        LookupStep::Probe { left, at, passed, .. } => {
            let sentence = if passed { probe_passed } else { probe_kept };
            (probe_title().into(), sentence(&points(left), &position(at)))
        }
        LookupStep::Reach { point, wrapped, rivals } => {
            let sentence = if wrapped { reached_by_wrapping } else { reached };
            let collision = if rivals > 0 { contested(&points(rivals)) } else { String::new() };
            (
                if is_plain { reach_server_title() } else { reach_title() }.into(),
                sentences(&[&sentence(&label(point), &position(point.position)), &collision]),
            )
        }
        LookupStep::PassOver { from, point, dead, gives_up } => {
            let passed = passed_over(&server(from.server), &figures::points(dead), &label(point));
            (pass_title().into(), sentences(&[&passed, if gives_up { would_give_up() } else { "" }]))
        }
        LookupStep::LookBothWays(neighbours) => haproxy::narrate_both_ways(neighbours),
        LookupStep::TakeNearer(neighbours) => haproxy::narrate_nearer(model, neighbours),
        LookupStep::Resolve { point } if haproxy::takes_nearest(model) => {
            (owner_title(&server(point.server)), haproxy::narrate_resolution(model, &name, point))
        }
        LookupStep::Resolve { point } if is_plain => {
            (owner_title(&server(point.server)), stored(&name, &server(point.server)))
        }
        LookupStep::Resolve { point } => {
            (owner_title(&server(point.server)), resolved(&label(point), &server(point.server), &name))
        }
        LookupStep::Replica { point, copy, skipped, .. } => {
            let detour = if skipped > 0 { replica_skipped(&figures::points(skipped)) } else { String::new() };
            (replica_title(&copy, &server(point.server)), sentences(&[replica_found(), &detour]))
        }
        LookupStep::Refuse { point, refusal, .. } => stored_systems::narrate_refusal(model, point, refusal),
        LookupStep::Chord(step) => chord::narrate(model, key, step),
        LookupStep::Shared(step) => stored_systems::narrate_shared(model, key, step),
        LookupStep::MultiProbe(ref step) => ring_variants::narrate_probe(model, step),
        LookupStep::Overflow(ref step) => ring_variants::narrate_overflow(model, key, step),
        LookupStep::Partition(step) => ring_variants::narrate_partition(model, key, step),
        LookupStep::Directory(step) => ring_variants::narrate_directory(model, key, step),
        LookupStep::Range(step) => super::ranges::narrate(model, key, step),
        LookupStep::TooFewServers { wanted, found } => {
            (too_few_title().into(), too_few(&wanted, &figures::servers(found)))
        }
        LookupStep::Remainder { divisor, remainder } => {
            (remainder_title().into(), remainder_is(&hash, &divisor, &remainder))
        }
        LookupStep::Jump { .. }
        | LookupStep::Score { .. }
        | LookupStep::Highest { .. }
        | LookupStep::Claim(_)
        | LookupStep::Fill { .. }
        | LookupStep::Read { .. } => super::bins::narrate(model, key, step),
        LookupStep::Retry(retry) => super::slots::narrate_retry(model, retry),
        LookupStep::Own { server: owner } => (owner_title(&server(owner)), stored(&name, &server(owner))),
        LookupStep::NoServer => (no_server_title().into(), no_server().into()),
    }
}
