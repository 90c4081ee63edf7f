//! Lookups under go-zero, Discord, Envoy, Cassandra and Redis can be drawn and told.

use ringside_core::placement::{LookupStep, Search};
use ringside_teach::scene::{LIGHT, Lookup, Reassignment, Show, Sketch, Surface, Viewport, picture_of};
use ringside_test_support::for_seeds;
use ringside_test_support::generate::pick;
use ringside_test_support::stored_systems::{SCHEMES, any_edit, any_sandbox};
use std::sync::Arc;

#[test]
fn lookups_end_at_the_owners_and_every_frame_can_be_drawn_and_told() {
    for_seeds(60, |random| {
        let scheme = pick(random, &SCHEMES);
        let mut sandbox = any_sandbox(random, scheme);
        let change = any_edit(random, &mut sandbox);
        let (model, search) = (&sandbox.model, pick(random, &[Search::Walk, Search::Binary]));
        let key = model.locate(pick(random, &["user:3", "node110", "{a}b", "用户"]));
        let lookup = Lookup::new(model.clone(), key.clone(), search);
        let holder = |step: &LookupStep| match *step {
            LookupStep::Resolve { point } | LookupStep::Replica { point, .. } => Some(point.server),
            LookupStep::Partition(ringside_core::placement::PartitionStep::Read { server, .. }) => {
                Some(server)
            }
            _ => None,
        };
        assert_eq!(lookup.steps.iter().filter_map(holder).collect::<Vec<_>>(), key.owners);

        let viewport = Viewport::new(key.position, pick(random, &[1.0, 40.0, 1e30]), model.space());
        let picture = picture_of(model, &Surface { width: 780.0, height: 660.0, viewport });
        let reassignment = change.map(|change| Show::Reassignment(Reassignment::new(Arc::new(change))));
        picture.at_rest(&mut Sketch::new(&LIGHT));
        for show in [Show::Lookup(lookup)].into_iter().chain(reassignment) {
            for frame in 0..=24 {
                let moment = show.timeline().moment(show.timeline().duration() * f64::from(frame) / 24.0);
                show.draw(&*picture, moment, &mut Sketch::new(&LIGHT));
                assert!(!show.narrate(moment).title.is_empty());
            }
        }
    });
}
