//! The textbook ring (Karger et al. 1997). `ring_lookup.rs` has the search.

use std::sync::Arc;

use crate::hash::{COURSE, Position, RingHash};
use crate::pace::Work;
use crate::placement::Build;
use crate::placement::SchemeId;
use crate::placement::{Placement, PointRecipe, PointRing, Scheme, Setting};
use crate::scenario::{PointIndex, Scenario, Server, ServerIndex, Template};

pub static SCHEME: Scheme = Scheme {
    hashes: &COURSE,
    settings: &[
        Setting::RingSize,
        Setting::GivenHashes,
        Setting::Vnodes,
        Setting::Label,
        Setting::Weights,
        Setting::Replicas,
        Setting::Pins,
    ],
    check: |scenario| LabelledPoints.check(scenario),
    ..Scheme::plain(SchemeId::Ring, build)
};

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move { Arc::new(PointRing::build(&LabelledPoints, &build).await) as Arc<dyn Placement> })
}

/// Point i is the hash of the scenario's label, filled in with the server's name and i.
pub struct LabelledPoints;

impl PointRecipe for LabelledPoints {
    fn counts(&self, scenario: &Scenario) -> Vec<u32> {
        let per_weight = f64::from(SCHEME.vnodes(scenario));
        let by_weight = |server: &Server| ((per_weight * SCHEME.weight(server)).round() as u32).max(1);
        scenario.servers.iter().map(|server| server.vnodes.unwrap_or_else(|| by_weight(server))).collect()
    }

    fn positions<'a>(
        &self,
        scenario: &'a Scenario,
        hash: RingHash,
        server: &'a Server,
    ) -> Box<dyn Iterator<Item = Position> + 'a> {
        let mut labels = Template::new(&scenario.label, Some(&server.name)).count_from(0);
        Box::new(std::iter::repeat_with(move || labels.hash_next(|label| hash.position(label))))
    }

    fn label(&self, scenario: &Scenario, server: &Server, index: PointIndex) -> String {
        Template::new(&scenario.label, Some(&server.name)).fill(index.into())
    }

    /// The bytewise lowest name wins, so the order of adding never matters.
    fn precedence(&self, scenario: &Scenario) -> Vec<ServerIndex> {
        scenario.servers_by_name()
    }

    fn has_name_point(&self, scenario: &Scenario) -> bool {
        scenario.server_point
    }
}
