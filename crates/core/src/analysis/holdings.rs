use super::{Model, shared_arcs};
use crate::pace::{LIGHT_CHUNK, Pace};
use crate::placement::RingArc;
use crate::scenario::ServerIndex;

/// What one server holds.
pub struct Holdings {
    pub server: ServerIndex,
    /// The arcs that it owns first, with those that it shares. The list is empty where the scheme has no arcs.
    pub arcs: Vec<RingArc>,
    /// The arcs that it holds a further copy of, each with its first owner.
    pub copied_arcs: Vec<RingArc>,
    /// The slots of its keys in the key index: those that it owns first, and then the further copies.
    pub slots: Vec<u32>,
    /// The number of keys that it owns first.
    pub owned_keys: usize,
}

impl Holdings {
    pub async fn of(model: &Model, server: ServerIndex, pace: &Pace) -> Self {
        let mut slots = Vec::with_capacity(model.load.held_keys()[usize::from(server)] as usize);
        let owned_keys = model.load.keys[usize::from(server)] as usize;
        let shared = model.placement.shared_ring();
        let Some(arcs) = model.arcs().filter(|_| shared.is_none()).map(|arcs| arcs.of_server(server)) else {
            let is_held = |slot: &usize| model.owner_of_slot(*slot) == server;
            // Ranges hold their keys in the order of their names.
            let order = model.ranges().map(|ranges| &ranges.order.slots);
            let in_order = |nth: usize| order.map_or(nth, |slots| slots[nth] as usize);
            pace.chunks(model.key_count(), LIGHT_CHUNK, &mut |chunk| {
                slots.extend(chunk.map(in_order).filter(is_held).map(|slot| slot as u32))
            })
            .await;
            return Self {
                owned_keys,
                server,
                copied_arcs: Vec::new(),
                arcs: shared.map(|ring| shared_arcs::of_server(ring, server)).unwrap_or_default(),
                slots,
            };
        };
        let copied_arcs = copied_arcs(model, server, &pace.part(0.0, 0.5)).await;
        let mut all = arcs.iter().chain(&copied_arcs);
        pace.part(0.5, 1.0)
            .chunks(arcs.len() + copied_arcs.len(), LIGHT_CHUNK, &mut |chunk| {
                let ranges = all
                    .by_ref()
                    .take(chunk.len())
                    .flat_map(|arc| model.keys.sorted.slots_around(arc.first, arc.last));
                for range in ranges {
                    slots.extend(range.start as u32..range.end as u32);
                }
            })
            .await;
        Self { server, arcs, copied_arcs, slots, owned_keys }
    }
}

async fn copied_arcs(model: &Model, server: ServerIndex, pace: &Pace) -> Vec<RingArc> {
    let Some(replication) = model.placement.replication().filter(|_| model.copies_per_key() > 1) else {
        return Vec::new();
    };
    let (mut walk, mut next, mut arcs) = (replication.walk(), Some(model.space().last()), Vec::new());
    pace.chunks(replication.stop_count() + 1, LIGHT_CHUNK / model.copies_per_key(), &mut |chunk| {
        for _ in chunk {
            let Some(last) = next else { return };
            let first = walk.back_to(last);
            if let [owner, others @ ..] = walk.holders()
                && others.contains(&server)
            {
                arcs.push(RingArc { first, last, owner: *owner });
            }
            next = first.checked_sub(1);
        }
    })
    .await;
    arcs.reverse();
    // The two arcs that meet at 0 are one.
    if let [head, .., tail] = arcs[..]
        && (head.first, tail.last, head.owner) == (0, model.space().last(), tail.owner)
    {
        arcs[0].first = tail.first;
        arcs.pop();
    }
    arcs
}
