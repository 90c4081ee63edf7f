//! Discord's ex_hash_ring: 512 points a server, and the owner is the first one *strictly* after the key.
//!
//! Not modelled: its overrides of single keys, and the earlier rings that it can keep. Which of two equal
//! points survives is undetermined there; here it is the first listed server's.

use std::sync::Arc;

use crate::hash::MD5_64;
use crate::pace::Work;
use crate::placement::Build;
use crate::placement::SchemeId;
use crate::placement::{NumberedPoints, Placement, PointRecipe, PointRing, Quirk, Scheme, Setting, Tie};
use crate::scenario::{Key, Scenario};

pub static SCHEME: Scheme = Scheme {
    hashes: &[&MD5_64],
    settings: &[Setting::Vnodes, Setting::Replicas, Setting::Pins],
    default_vnodes: 512,
    check: |scenario| POINTS.check(scenario),
    quirks: |_, placement| Quirk::collisions(placement, Tie::Undetermined).into_iter().collect(),
    example: Some(example),
    ..Scheme::plain(SchemeId::Discord, build)
};

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move { Arc::new(PointRing::build(&POINTS, &build).await) as Arc<dyn Placement> })
}

static POINTS: NumberedPoints = NumberedPoints {
    label: "{name}{i}",
    counts: |scenario| SCHEME.own_counts(scenario),
    is_strict: true,
    last_wins: false,
};

/// The listed key has the text of a point, so it lands exactly on it and passes it by.
fn example() -> Scenario {
    let names = ["sessions-a", "sessions-b", "sessions-c", "sessions-d"];
    let keys = Arc::new(vec![Key::new("sessions-a0")]);
    Scenario { replicas: 2, keys, ..SCHEME.example_with(&names) }
}
