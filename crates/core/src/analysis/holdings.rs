use super::{Model, shared_arcs};
use crate::pace::{LIGHT_CHUNK, Pace};
use crate::placement::RingArc;
use crate::scenario::ServerIndex;

/// What one server holds as first owner.
pub struct Holdings {
    /// The server's arcs, with those that it shares. The list is empty where the scheme has no arcs.
    pub arcs: Vec<RingArc>,
    /// The slots of the server's keys in the key index.
    pub slots: Vec<u32>,
}

impl Holdings {
    pub async fn of(model: &Model, server: ServerIndex, pace: &Pace) -> Self {
        let mut slots = Vec::with_capacity(model.load.keys[usize::from(server)] as usize);
        let shared = model.placement.shared_ring();
        let Some(arcs) = model.arcs().filter(|_| shared.is_none()).map(|arcs| arcs.of_server(server)) else {
            let is_held = |slot: &usize| model.owner_of_slot(*slot) == server;
            pace.chunks(model.key_count(), LIGHT_CHUNK, &mut |chunk| {
                slots.extend(chunk.filter(is_held).map(|slot| slot as u32))
            })
            .await;
            return Self {
                arcs: shared.map(|ring| shared_arcs::of_server(ring, server)).unwrap_or_default(),
                slots,
            };
        };
        pace.chunks(arcs.len(), LIGHT_CHUNK, &mut |chunk| {
            let ranges =
                arcs[chunk].iter().flat_map(|arc| model.keys.sorted.slots_around(arc.first, arc.last));
            for range in ranges {
                slots.extend(range.start as u32..range.end as u32);
            }
        })
        .await;
        Self { arcs, slots }
    }
}
