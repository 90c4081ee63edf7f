//! Counts what each server holds when every copy counts.

use super::{CopyLoad, Copying, Model};
use crate::pace::{LIGHT_CHUNK, Pace, Work};
use crate::placement::CopyRule;

impl CopyLoad {
    /// Returns `None` where a key has only one copy.
    pub(super) fn measure<'a>(model: &'a Model, pace: &'a Pace) -> Work<'a, Option<Self>> {
        Box::pin(async move {
            let replication = model.placement.replication().filter(|_| model.copies_per_key() > 1)?;
            let (sorted, servers) = (&model.keys.sorted, model.scenario.servers.len());
            let (mut keys, mut positions) = (vec![0; servers], vec![0; servers]);
            let (mut walk, mut next, mut end) =
                (replication.walk(), Some(model.space().last()), sorted.len());
            pace.chunks(replication.stop_count() + 1, LIGHT_CHUNK / model.copies_per_key(), &mut |chunk| {
                for _ in chunk {
                    let Some(last) = next else { return };
                    let first = walk.back_to(last);
                    let start = sorted.slot_from(first, end);
                    for &holder in walk.holders() {
                        keys[usize::from(holder)] += (end - start) as u32;
                        positions[usize::from(holder)] += u128::from(last - first) + 1;
                    }
                    (next, end) = (first.checked_sub(1), start);
                }
            })
            .await;
            Some(Self::new(model, keys, positions))
        })
    }

    /// Returns the load after an edit. Where the edit's gains are known, no other arc is visited.
    pub(super) async fn after(before: &Model, copying: &Copying, model: &Model, pace: &Pace) -> Option<Self> {
        let Some(gains) = copying.gains.as_ref().filter(|_| model.copies_per_key() > 1) else {
            return Self::measure(model, pace).await;
        };
        let mut held = gains.clone();
        for (earlier, &later) in copying.counterparts.iter().enumerate() {
            if let Some(held) = held.get_mut(usize::from(later)) {
                held.keys += i64::from(before.load.held_keys()[earlier]);
                held.positions += before.load.held_positions()[earlier] as i128;
            }
        }
        let (keys, positions) = held.iter().map(|held| (held.keys as u32, held.positions as u128)).unzip();
        Some(Self::new(model, keys, positions))
    }

    fn new(model: &Model, keys: Vec<u32>, positions: Vec<u128>) -> Self {
        let shares = positions.iter().map(|&held| model.space().share(held)).collect();
        Self { per_key: model.copies_per_key(), keys, positions, shares, fair: fair_shares(model) }
    }
}

fn fair_shares(model: &Model) -> Vec<f64> {
    let servers = &model.scenario.servers;
    // Each group of servers shares out so many copies.
    let groups: Vec<(usize, Vec<usize>)> = match model
        .placement
        .replication()
        .map(|replication| replication.rule)
    {
        Some(CopyRule::Sites { sites, quotas }) => {
            let mut groups: Vec<_> = quotas.iter().map(|quota| (quota.copies as usize, Vec::new())).collect();
            for (server, site) in
                sites.iter().enumerate().filter_map(|(server, site)| Some((server, (*site)?)))
            {
                groups[site.datacenter].1.push(server);
            }
            groups
        }
        _ => {
            // Under Cassandra, a server that is down keeps its points, and with them its part.
            let has_points =
                |server: usize| model.ring().is_some_and(|ring| ring.lead(server as u16).is_some());
            vec![(
                model.copies_per_key(),
                (0..servers.len()).filter(|&server| !servers[server].down || has_points(server)).collect(),
            )]
        }
    };
    let (weight, mut fair) =
        (|server: usize| model.scheme.weight(&servers[server]), vec![0.0; servers.len()]);
    for (copies, mut members) in groups {
        // No server can hold more than everything, so what the heaviest cannot take passes to the rest.
        members.sort_by(|&one, &other| weight(one).total_cmp(&weight(other)));
        let totals: Vec<f64> = members
            .iter()
            .scan(0.0, |total, &server| {
                *total += weight(server);
                Some(*total)
            })
            .collect();
        let mut left = copies as f64;
        for (&server, total) in members.iter().zip(totals).rev() {
            let share = (left * weight(server) / total).min(1.0);
            left -= share;
            fair[server] = if servers[server].down { 0.0 } else { share };
        }
    }
    fair
}
