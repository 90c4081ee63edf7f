//! libmemcached's weighted ketama.

use std::sync::Arc;

use super::ketama::{Ketama, without_default_port};
use crate::hash::MD5;
use crate::pace::Work;
use crate::placement::Build;
use crate::placement::SchemeId;
use crate::placement::{Placement, PointRecipe, PointRing, Scheme, Setting, Tie, check_whole_weights};
use crate::scenario::Server;

pub static SCHEME: Scheme = Scheme {
    hashes: &[&MD5],
    settings: &[Setting::Weights, Setting::Pins],
    check: |scenario| check_whole_weights(scenario, u32::MAX).and_then(|()| POINTS.check(scenario)),
    quirks: |scenario, placement| POINTS.quirks(scenario, placement),
    // This is the smallest cluster that gets 156 points a server.
    example: Some(|| {
        let names: Vec<String> = (1..=25).map(|host| format!("10.0.1.{host}:11211")).collect();
        SCHEME.example_with(&names.iter().map(String::as_str).collect::<Vec<_>>())
    }),
    ..Scheme::plain(SchemeId::Libmemcached, build)
};

fn build(build: Build<'_>) -> Work<'_, Arc<dyn Placement>> {
    Box::pin(async move { Arc::new(PointRing::build(&POINTS, &build).await) as Arc<dyn Placement> })
}

static POINTS: Ketama = Ketama { base, ejects: true, tie: Tie::FirstListed };

/// A socket's port is 0, which is not the default and so is written out.
fn base(server: &Server) -> String {
    let name = &*server.name;
    if name.starts_with('/') { format!("{name}:0") } else { without_default_port(name).into() }
}
