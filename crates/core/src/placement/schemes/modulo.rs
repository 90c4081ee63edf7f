//! hash mod N: the live server at that index, in list order.

use std::sync::Arc;

use crate::hash::COURSE;
use crate::pace::{HEAVY_CHUNK, Work};
use crate::placement::{
    Build, KeyHasher, Layout, LookupStep, Placement, Query, Scheme, SchemeId, Search, Setting,
};
use crate::scenario::{NOBODY, Scenario, ServerIndex};

pub static SCHEME: Scheme =
    Scheme { hashes: &COURSE, settings: &[Setting::GivenHashes], ..Scheme::plain(SchemeId::Modulo, build) };

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move {
        let (scenario, keys) = (build.scenario, &build.keys.sorted);
        let mut modulo = Modulo { live: scenario.live_servers(), wide: None };
        let is_wide = |hash: u64| hash > build.hash.space.last();
        if build.hash.hash.whole.is_some() || scenario.keys.iter().any(|key| key.hash.is_some_and(is_wide)) {
            modulo.wide = Some(WideHashes {
                scenario: scenario.clone(),
                hasher: build.keys.hasher,
                owners: Vec::new(),
            });
            let mut owners = Vec::with_capacity(keys.len());
            let owner = |slot: usize| {
                modulo.first_owner(&Query {
                    position: keys.positions[slot],
                    id: Some(keys.items[slot]),
                    name: None,
                })
            };
            build.pace.chunks(keys.len(), HEAVY_CHUNK, &mut |chunk| owners.extend(chunk.map(owner))).await;
            modulo.wide = modulo.wide.map(|wide| WideHashes { owners, ..wide });
        }
        Arc::new(modulo) as Arc<dyn Placement>
    })
}

struct Modulo {
    live: Vec<ServerIndex>,
    wide: Option<WideHashes>,
}

/// What it takes to divide hashes that do not fit a position, such as whole digests.
struct WideHashes {
    scenario: Arc<Scenario>,
    hasher: KeyHasher,
    /// The owner of each slot of the key index.
    owners: Vec<ServerIndex>,
}

impl Modulo {
    /// Returns `None` when no server is up.
    fn remainder(&self, key: &Query) -> Option<usize> {
        let divisor = Some(self.live.len() as u64).filter(|&divisor| divisor > 0)?;
        let remainder = match (&self.wide, key.id, key.name) {
            (Some(wide), Some(id), _) => wide.hasher.value(&wide.scenario, id).remainder(divisor),
            (Some(wide), None, Some(name)) => wide.hasher.value_of(name).remainder(divisor),
            _ => key.position % divisor,
        };
        Some(remainder as usize)
    }
}

impl Placement for Modulo {
    fn layout(&self) -> Layout<'_> {
        self.wide.as_ref().map_or(Layout::Remainders(&self.live), |wide| Layout::PerKey(&wide.owners))
    }

    fn first_owner(&self, key: &Query) -> ServerIndex {
        self.remainder(key).map_or(NOBODY, |remainder| self.live[remainder])
    }

    fn steps(&self, key: &Query, _: Search) -> Vec<LookupStep> {
        let Some(remainder) = self.remainder(key) else { return vec![LookupStep::NoServer] };
        let divisor = self.live.len();
        vec![LookupStep::Remainder { divisor, remainder }, LookupStep::Own { server: self.live[remainder] }]
    }

    fn bytes(&self) -> usize {
        self.live.len() * 4
    }
}
