//! groupcache's consistenthash: the textbook ring, with the index before the name.

use std::sync::Arc;

use crate::hash::CRC32;
use crate::pace::Work;
use crate::placement::Build;
use crate::placement::SchemeId;
use crate::placement::{NumberedPoints, Placement, PointRecipe, PointRing, Quirk, Scheme, Setting, Tie};

pub static SCHEME: Scheme = Scheme {
    hashes: &[&CRC32],
    settings: &[Setting::Vnodes, Setting::Pins],
    default_vnodes: 50,
    check: |scenario| POINTS.check(scenario),
    quirks: |_, placement| Quirk::collisions(placement, Tie::LastListed).into_iter().collect(),
    example: Some(|| {
        SCHEME.example_with(&[
            "http://10.0.4.1:80",
            "http://10.0.4.2:80",
            "http://10.0.4.3:80",
            "http://10.0.4.4:80",
        ])
    }),
    ..Scheme::plain(SchemeId::Groupcache, build)
};

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move { Arc::new(PointRing::build(&POINTS, &build).await) as Arc<dyn Placement> })
}

/// Each point overwrites any earlier one at its position.
static POINTS: NumberedPoints = NumberedPoints {
    label: "{i}{name}",
    counts: |scenario| SCHEME.own_counts(scenario),
    is_strict: false,
    last_wins: true,
};
