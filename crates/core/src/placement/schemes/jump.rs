//! Jump consistent hash (Lamping and Veach 2014). The buckets are the live servers, in list order.

use std::sync::Arc;

use crate::hash::{Position, XXH64};
use crate::pace::{HEAVY_CHUNK, Work};
use crate::placement::SchemeId;
use crate::placement::{Build, Layout, LookupStep, Placement, Query, Scheme, Search};
use crate::scenario::{NOBODY, ServerIndex};

pub static SCHEME: Scheme = Scheme { hashes: &[&XXH64], ..Scheme::plain(SchemeId::Jump, build) };

/// Returns the bucket that a key jumps to next. Its hash is the first `state`.
#[inline]
fn next_jump(state: &mut u64, from: u32) -> f64 {
    *state = state.wrapping_mul(2_862_933_555_777_941_757).wrapping_add(1);
    f64::from(from + 1) * (2_147_483_648.0 / f64::from((*state >> 33) as u32 + 1))
}

/// Returns the last bucket that a key lands in, among at least one.
pub fn bucket(mut state: Position, buckets: usize) -> usize {
    let (mut bucket, end) = (0, buckets as f64);
    loop {
        let next = next_jump(&mut state, bucket);
        if next >= end {
            return bucket as usize;
        }
        bucket = next as u32;
    }
}

/// Returns each jump as (from, to). The last one overshoots.
pub fn jumps(mut state: Position, buckets: usize) -> Vec<(usize, u64)> {
    let (mut jumps, mut from) = (Vec::new(), 0);
    while from < buckets as u64 {
        let to = next_jump(&mut state, from as u32) as u64;
        jumps.push((from as usize, to));
        from = to;
    }
    jumps
}

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move {
        let (live, positions) = (build.scenario.live_servers(), &build.keys.sorted.positions);
        let mut owners = Vec::with_capacity(positions.len());
        build
            .pace
            .chunks(positions.len(), HEAVY_CHUNK, &mut |chunk| {
                owners.extend(positions[chunk].iter().map(|&position| owner(&live, position)))
            })
            .await;
        Arc::new(Jump { live, owners }) as Arc<dyn Placement>
    })
}

fn owner(live: &[ServerIndex], position: Position) -> ServerIndex {
    live.get(bucket(position, live.len())).copied().unwrap_or(NOBODY)
}

struct Jump {
    live: Vec<ServerIndex>,
    owners: Vec<ServerIndex>,
}

impl Placement for Jump {
    fn layout(&self) -> Layout<'_> {
        Layout::PerKey(&self.owners)
    }

    fn first_owner(&self, key: &Query) -> ServerIndex {
        owner(&self.live, key.position)
    }

    fn steps(&self, key: &Query, _: Search) -> Vec<LookupStep> {
        let buckets = self.live.len();
        let last = if buckets == 0 {
            LookupStep::NoServer
        } else {
            LookupStep::Own { server: self.first_owner(key) }
        };
        let jumps = jumps(key.position, buckets).into_iter();
        jumps.map(|(from, to)| LookupStep::Jump { from, to, buckets }).chain([last]).collect()
    }

    fn effort(&self, key: &Query) -> usize {
        jumps(key.position, self.live.len()).len().max(1)
    }

    /// The algorithm needs only the count, but a client must still turn a bucket into a server.
    fn bytes(&self) -> usize {
        self.live.len() * 4
    }
}
