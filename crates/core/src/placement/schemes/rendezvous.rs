//! Rendezvous hashing, as dgryski/go-rendezvous, with the usual extension to weights.

use std::any::Any;
use std::sync::Arc;

use crate::hash::{Position, XXH64};
use crate::pace::{HEAVY_CHUNK, Work};
use crate::placement::SchemeId;
use crate::placement::{Build, KeyIndex, Layout, LookupStep, Placement, Query, Scheme, Search, Setting};
use crate::scenario::{NOBODY, Scenario, ServerIndex};

pub static SCHEME: Scheme =
    Scheme { hashes: &[&XXH64], settings: &[Setting::Weights], ..Scheme::plain(SchemeId::Rendezvous, build) };

/// This many scores take about a millisecond.
const SCORES_PER_CHUNK: usize = 1 << 18;

/// Applies the xorshift of a score. It distributes over xor, so a key and a name are each shifted only once.
fn shifted(mut hash: u64) -> u64 {
    hash ^= hash >> 12;
    hash ^= hash << 25;
    hash ^ hash >> 27
}

/// Returns a raw score as a number strictly between 0 and 1.
#[inline]
fn fraction(raw: u64) -> f64 {
    ((raw >> 12) as i64 as f64 + 0.5) / (1u64 << 52) as f64
}

#[derive(Clone, Copy)]
struct Candidate {
    server: ServerIndex,
    shifted_name: u64,
    weight: f64,
}

impl Candidate {
    #[inline]
    fn raw_score(&self, shifted_key: u64) -> u64 {
        (shifted_key ^ self.shifted_name).wrapping_mul(2_685_821_657_736_338_717)
    }

    fn weighted_score(&self, raw: u64) -> f64 {
        -self.weight / fraction(raw).ln()
    }
}

pub struct Rendezvous {
    scenario: Arc<Scenario>,
    keys: Arc<KeyIndex>,
    /// The live servers, in list order.
    candidates: Vec<Candidate>,
    /// This is true if the live servers' weights differ.
    pub is_weighted: bool,
    owners: Vec<ServerIndex>,
}

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move {
        let candidate = |server: ServerIndex| {
            let listed = &build.scenario.servers[usize::from(server)];
            Candidate { server, shifted_name: shifted(XXH64.of(&listed.name)), weight: SCHEME.weight(listed) }
        };
        let candidates: Vec<Candidate> = build.scenario.live_servers().into_iter().map(candidate).collect();
        let mut placement = Rendezvous {
            scenario: build.scenario.clone(),
            keys: build.keys.clone(),
            is_weighted: candidates.iter().any(|candidate| candidate.weight != candidates[0].weight),
            candidates,
            owners: Vec::new(),
        };
        placement.owners = placement.all_winners(&build).await;
        Arc::new(placement) as Arc<dyn Placement>
    })
}

impl Rendezvous {
    /// Returns each live server's score for a key: between 0 and 1, or -weight / ln of that if weights
    /// differ.
    pub fn scores(&self, position: Position) -> Vec<(ServerIndex, f64)> {
        let score = |candidate: &Candidate| {
            let raw = candidate.raw_score(shifted(position));
            (candidate.server, if self.is_weighted { candidate.weighted_score(raw) } else { fraction(raw) })
        };
        self.candidates.iter().map(score).collect()
    }

    fn winner(&self, among: &[Candidate], position: Position) -> ServerIndex {
        let (key, mut winner, mut best_raw, mut best) = (shifted(position), NOBODY, 0, 0.0);
        for candidate in among {
            let raw = candidate.raw_score(key);
            if !self.is_weighted {
                if raw > best_raw || winner == NOBODY {
                    (winner, best_raw) = (candidate.server, raw);
                }
            // -ln u is at least 1 - u, which rules out most servers without a logarithm.
            } else if candidate.weight >= best * (1.0 - fraction(raw)) * 0.999 {
                let score = candidate.weighted_score(raw);
                if (score, raw) > (best, best_raw) {
                    (winner, best, best_raw) = (candidate.server, score, raw);
                }
            }
        }
        winner
    }

    /// A key's earlier winner still beats every unchanged server, so it need meet only the others.
    async fn all_winners(&self, build: &Build<'_>) -> Vec<ServerIndex> {
        let previous = build.previous.and_then(|previous| (previous as &dyn Any).downcast_ref::<Self>());
        let (unchanged, mut challengers) = previous.map(|old| self.compared_with(old)).unwrap_or_default();
        let (positions, newcomers) = (&self.keys.sorted.positions, challengers.len());
        let (mut owners, mut old_slot) = (Vec::with_capacity(positions.len()), 0);
        let mut holder_of = |position: Position| {
            let old_positions = &previous?.keys.sorted.positions;
            while *old_positions.get(old_slot)? < position {
                old_slot += 1;
            }
            let owner = previous?.owners[old_slot];
            unchanged.get(usize::from(owner)).copied().filter(|_| old_positions[old_slot] == position)?
        };
        let mut work = |chunk: std::ops::Range<usize>| {
            for &position in &positions[chunk] {
                challengers.truncate(newcomers);
                challengers.extend(holder_of(position));
                let among = if challengers.len() > newcomers { &challengers } else { &self.candidates };
                owners.push(self.winner(among, position));
            }
        };
        let size = (SCORES_PER_CHUNK / self.candidates.len().max(1)).min(HEAVY_CHUNK);
        build.pace.chunks(positions.len(), size, &mut work).await;
        owners
    }

    /// Returns, for each earlier server, the candidate that scores just as it did. The second list has all
    /// the other candidates.
    fn compared_with(&self, old: &Self) -> (Vec<Option<Candidate>>, Vec<Candidate>) {
        let earlier = self.scenario.counterparts(&old.scenario);
        let (mut unchanged, mut others) = (vec![None; old.scenario.servers.len()], Vec::new());
        for &candidate in &self.candidates {
            let index = earlier[usize::from(candidate.server)];
            let name = &self.scenario.servers[usize::from(candidate.server)].name;
            match old.scenario.server(index) {
                Some(was) if !was.down && was.name == *name && SCHEME.weight(was) == candidate.weight => {
                    unchanged[usize::from(index)] = Some(candidate)
                }
                _ => others.push(candidate),
            }
        }
        (unchanged, others)
    }
}

impl Placement for Rendezvous {
    fn layout(&self) -> Layout<'_> {
        Layout::PerKey(&self.owners)
    }

    fn first_owner(&self, key: &Query) -> ServerIndex {
        // Among many servers, finding the stored answer is quicker than scoring again.
        let stored =
            (self.candidates.len() > 100).then(|| self.keys.sorted.slots(key.position, key.position).next());
        stored.flatten().map_or_else(|| self.winner(&self.candidates, key.position), |slot| self.owners[slot])
    }

    fn steps(&self, key: &Query, _: Search) -> Vec<LookupStep> {
        let server = self.first_owner(key);
        let scores = self.scores(key.position);
        let Some(&(_, score)) = scores.iter().find(|(scorer, _)| *scorer == server) else {
            return vec![LookupStep::NoServer];
        };
        vec![
            LookupStep::Score { servers: scores.len(), is_weighted: self.is_weighted },
            LookupStep::Highest { server, score },
            LookupStep::Own { server },
        ]
    }

    fn effort(&self, _: &Query) -> usize {
        self.candidates.len().max(1)
    }

    /// Counts each server and the hash of its name, and its weight if they differ.
    fn bytes(&self) -> usize {
        self.candidates.len() * if self.is_weighted { 20 } else { 12 }
    }
}
