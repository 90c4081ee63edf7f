//! How Redis Cluster's slots are dealt to masters, and dealt again after a change.

use std::collections::VecDeque;

use crate::scenario::{SLOTS, ServerIndex};

/// Gives the masters consecutive ranges, which are cut in 32-bit floats as `redis-cli` cuts them.
pub fn split(table: &mut [ServerIndex], masters: &[ServerIndex]) {
    let per_master = SLOTS as f32 / masters.len() as f32;
    let (mut cursor, mut first) = (0.0f32, 0);
    for (nth, &master) in masters.iter().enumerate() {
        let last =
            if nth + 1 == masters.len() { SLOTS } else { (cursor + per_master - 1.0).round() as usize };
        let end = (last.max(first) + 1).min(SLOTS);
        table[first..end].fill(master);
        (cursor, first) = (cursor + per_master, end);
    }
}

/// Evens out the masters' counts, to within one, with the fewest moves.
pub fn rebalance(table: &mut [ServerIndex], masters: &[ServerIndex], servers: usize) {
    let mut surplus = surplus_over_floor(table, masters, servers);
    // The odd slots cost no move where a master has one to spare already.
    let (sparing, others): (Vec<ServerIndex>, Vec<ServerIndex>) =
        masters.iter().partition(|&&master| surplus[usize::from(master)] > 0);
    for &master in sparing.iter().chain(&others).take(SLOTS % masters.len()) {
        surplus[usize::from(master)] -= 1;
    }
    let mut takers = masters;
    for owner in table {
        while let [taker, rest @ ..] = takers
            && surplus[usize::from(*taker)] >= 0
        {
            takers = rest;
        }
        if let Some(&taker) = takers.first().filter(|_| surplus[usize::from(*owner)] > 0) {
            surplus[usize::from(*owner)] -= 1;
            surplus[usize::from(taker)] += 1;
            *owner = taker;
        }
    }
}

/// Moves slots as `redis-cli --cluster rebalance --cluster-use-empty-masters` does, with a weight of 0 for each
/// of the `leavers`. Its ties follow the order of a node's own table, for which the order of joining stands in.
pub fn rebalance_as_redis_cli(
    table: &mut [ServerIndex],
    masters: &[ServerIndex],
    leavers: &[ServerIndex],
    servers: usize,
) {
    let mut surplus = surplus_over_floor(table, masters, servers);
    // The odd slots go round the masters that have none to give, so a lone newcomer gets them all.
    let takers: Vec<usize> =
        masters.iter().map(|&master| usize::from(master)).filter(|&master| surplus[master] <= 0).collect();
    for &taker in takers.iter().cycle().take(SLOTS % masters.len()) {
        surplus[taker] -= 1;
    }
    let mut order = [masters, leavers].concat();
    order.sort_by_key(|&server| surplus[usize::from(server)]);

    // The largest surplus fills the largest lack first. Each giver lists a taker for every slot that it gives.
    let mut wanted = order
        .iter()
        .flat_map(|&taker| std::iter::repeat_n(taker, (-surplus[usize::from(taker)]).max(0) as usize));
    let mut gifts = vec![VecDeque::new(); servers];
    for &giver in order.iter().rev() {
        let giver = usize::from(giver);
        gifts[giver].extend(wanted.by_ref().take(surplus[giver].max(0) as usize));
    }
    for owner in table {
        *owner = gifts[usize::from(*owner)].pop_front().unwrap_or(*owner);
    }
}

/// Returns how many slots each server has above an equal share, rounded down. One that is no master has no share.
fn surplus_over_floor(table: &[ServerIndex], masters: &[ServerIndex], servers: usize) -> Vec<i32> {
    let mut surplus = vec![0; servers];
    for &owner in table {
        surplus[usize::from(owner)] += 1;
    }
    for &master in masters {
        surplus[usize::from(master)] -= (SLOTS / masters.len()) as i32;
    }
    surplus
}
