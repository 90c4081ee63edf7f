//! Counts the keys and positions that each server holds, which completes a model.

use std::ops::{AddAssign, SubAssign};
use std::sync::Arc;

use super::{CopyLoad, Flow, Load, Model, Movement, remainders, shared_arcs};
use crate::hash::Space;
use crate::pace::{HEAVY_CHUNK, LIGHT_CHUNK, Pace, Work};
use crate::placement::{Arcs, Layout, Query};
use crate::scenario::{Problem, Scenario, ServerIndex};

impl Model {
    /// Builds from nothing, or reuses what `previous` has in common. For an edit, use [`super::Change`].
    pub async fn build(
        scenario: Arc<Scenario>,
        previous: Option<&Model>,
        pace: &Pace,
    ) -> Result<Self, Problem> {
        let mut model = Self::place(scenario, previous, &pace.part(0.0, 0.9)).await?;
        model.load = Load::measure(&model, &pace.part(0.9, 0.95)).await;
        model.load.copies = CopyLoad::measure(&model, &pace.part(0.95, 1.0)).await;
        pace.tick(1, 1).await;
        Ok(model)
    }
}

impl Load {
    pub fn measure<'a>(model: &'a Model, pace: &'a Pace) -> Work<'a, Self> {
        Box::pin(async move {
            let mut keys = vec![0; model.scenario.servers.len()];
            let sorted = &model.keys.sorted;
            match model.placement.layout() {
                _ if model.placement.shared_ring().is_some() => {
                    pace.chunks(sorted.len(), HEAVY_CHUNK, &mut |chunk| {
                        tally(&mut keys, chunk.map(|slot| model.owner_of_slot(slot)))
                    })
                    .await
                }
                Layout::Arcs(arcs) => {
                    let mut counted = 0;
                    pace.chunks(arcs.count(), LIGHT_CHUNK, &mut |chunk| {
                        for (&last, &owner) in arcs.lasts[chunk.clone()].iter().zip(&arcs.owners[chunk]) {
                            let end = sorted.slot_after(last, counted);
                            if let Some(count) = keys.get_mut(usize::from(owner)) {
                                *count += (end - counted) as u32;
                            }
                            counted = end;
                        }
                    })
                    .await;
                }
                Layout::PerKey(owners) => {
                    pace.chunks(owners.len(), LIGHT_CHUNK, &mut |chunk| {
                        tally(&mut keys, owners[chunk].iter().copied())
                    })
                    .await
                }
                Layout::Remainders([]) => {}
                Layout::Remainders(table) => {
                    let divisor = remainders::Divisor::new(table.len());
                    pace.chunks(sorted.len(), LIGHT_CHUNK, &mut |chunk| {
                        for &position in &sorted.positions[chunk] {
                            keys[usize::from(table[divisor.remainder(position)])] += 1;
                        }
                    })
                    .await;
                }
            }
            let positions = positions_owned(model, &keys);
            Self::new(model, keys, positions)
        })
    }

    /// Returns the load after an edit that left every key in place. On a ring, its cost depends only on what moved.
    pub fn after(before: &Model, movement: &Movement, model: &Model) -> Self {
        let keys = after_flows(&before.load.keys, movement, model, |flow| flow.keys);
        let has_own_arcs = |model: &Model| model.arcs().is_some() && model.placement.shared_ring().is_none();
        let positions = if has_own_arcs(before) && has_own_arcs(model) {
            after_flows(&before.load.positions, movement, model, |flow| flow.positions)
        } else {
            positions_owned(model, &keys)
        };
        Self::new(model, keys, positions)
    }

    fn new(model: &Model, keys: Vec<u32>, positions: Vec<u128>) -> Self {
        let (space, servers) = (model.space(), &model.scenario.servers);
        let mut weights = vec![0.0; servers.len()];
        for server in (model.scheme.serving)(&model.scenario).into_iter().map(usize::from) {
            weights[server] = model.scheme.weight(&servers[server]);
        }
        let total_weight = weights.iter().sum::<f64>().max(f64::MIN_POSITIVE);
        Self {
            keys,
            shares: positions.iter().map(|&owned| space.share(owned)).collect(),
            positions,
            shares_are_exact: !matches!(model.placement.layout(), Layout::PerKey(_)),
            fair: weights.iter().map(|weight| weight / total_weight).collect(),
            copies: None,
        }
    }
}

/// Returns what each server of `model` holds, from what the earlier servers held and what passed between them.
fn after_flows<T: Copy + Default + AddAssign + SubAssign>(
    held: &[T],
    movement: &Movement,
    model: &Model,
    amount: fn(&Flow) -> T,
) -> Vec<T> {
    let (mut stayed, mut holds) = (held.to_vec(), vec![T::default(); model.scenario.servers.len()]);
    for flow in &movement.flows {
        if let Some(stayed) = stayed.get_mut(usize::from(flow.from)) {
            *stayed -= amount(flow);
        }
        if let Some(holds) = holds.get_mut(usize::from(flow.to)) {
            *holds += amount(flow);
        }
    }
    for (stayed, &counterpart) in stayed.into_iter().zip(&movement.counterparts) {
        if let Some(holds) = holds.get_mut(usize::from(counterpart)) {
            *holds += stayed;
        }
    }
    holds
}

fn positions_owned(model: &Model, keys: &[u32]) -> Vec<u128> {
    let mut positions = match model.placement.layout() {
        Layout::Arcs(arcs) => arc_lengths(arcs, keys.len()),
        Layout::Remainders(table) => remainders::positions_owned(table, keys.len(), model.space()),
        Layout::PerKey(_) => estimated_positions(model, keys),
    };
    if let Some(ring) = model.placement.shared_ring() {
        shared_arcs::divide(ring, &mut positions);
    }
    positions
}

pub(super) fn tally(counts: &mut [u32], owners: impl Iterator<Item = ServerIndex>) {
    for owner in owners {
        if let Some(count) = counts.get_mut(usize::from(owner)) {
            *count += 1;
        }
    }
}

/// Divides the space in proportion to the keys held, or where there are none, to evenly spaced positions.
fn estimated_positions(model: &Model, keys: &[u32]) -> Vec<u128> {
    const SAMPLE_BITS: u32 = 10;
    let (space, mut counts) = (model.space(), keys.to_vec());
    if model.key_count() == 0 {
        let query =
            |nth| Query { position: Space::of_bits(SAMPLE_BITS).rescale(nth, space), id: None, name: None };
        tally(&mut counts, (0..1 << SAMPLE_BITS).map(|nth| model.placement.first_owner(&query(nth))));
    }
    let total = u128::from(counts.iter().sum::<u32>().max(1));
    // Rounding the running total, and not each part, loses no position.
    let positions_for = |keys: u32| space.size() * u128::from(keys) / total;
    let mut counted = 0;
    let part = |&count: &u32| {
        counted += count;
        positions_for(counted) - positions_for(counted - count)
    };
    counts.iter().map(part).collect()
}

fn arc_lengths(arcs: &Arcs, servers: usize) -> Vec<u128> {
    // Without position 0 the whole of 2^64 fits a u64, which is much faster to add in wasm.
    let mut lengths = vec![0u64; servers];
    let mut previous = 0;
    for (&last, &owner) in arcs.lasts.iter().zip(&arcs.owners) {
        if let Some(length) = lengths.get_mut(usize::from(owner)) {
            *length += last - previous;
        }
        previous = last;
    }
    let owner_of_zero = usize::from(arcs.owner_at(0));
    lengths
        .into_iter()
        .enumerate()
        .map(|(server, length)| u128::from(length) + u128::from(server == owner_of_zero))
        .collect()
}
