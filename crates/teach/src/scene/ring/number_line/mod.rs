//! Builds the ring from a number line: keys drop onto it, it bends, servers land, and each arc takes its colour.

mod drawing;
mod keys;
mod tape;

use std::ops::RangeInclusive;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::placement::Point;
use ringside_core::scenario::KeyId;

use crate::scene::{Moment, Script, Timeline};
use crate::text::number_line as text;
use crate::text::{figures, names};

/// With more keys or servers than this, they all arrive at once.
const MOST_IN_TURN: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Keys,
    Bend,
    Servers,
    Arcs,
}

impl Stage {
    pub fn named(name: &str) -> Option<Self> {
        let all =
            [("keys", Self::Keys), ("bend", Self::Bend), ("servers", Self::Servers), ("arcs", Self::Arcs)];
        all.into_iter().find_map(|(known, stage)| (known == name).then_some(stage))
    }
}

/// One step of the animation. Keys are counted in the scenario's order, and servers clockwise.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Beat {
    Line,
    Key(usize),
    Bend,
    Server(usize),
    Arc(usize),
    /// The stage is complete. Whatever has had no beat of its own arrives now.
    End(Stage),
}

impl Beat {
    fn stage(self) -> Stage {
        match self {
            Self::Line | Self::Key(_) => Stage::Keys,
            Self::Bend => Stage::Bend,
            Self::Server(_) => Stage::Servers,
            Self::Arc(_) => Stage::Arcs,
            Self::End(stage) => stage,
        }
    }

    fn seconds(self) -> f64 {
        match self {
            Self::Line | Self::Key(_) | Self::End(_) => 1.2,
            Self::Bend => 5.0,
            Self::Server(_) => 1.8,
            Self::Arc(_) => 2.8,
        }
    }
}

/// Some stages of the building of one ring. Earlier stages are finished, and later ones have not begun.
pub struct Building {
    model: Arc<Model>,
    keys: Vec<KeyId>,
    points: Vec<Point>,
    stages: RangeInclusive<Stage>,
    beats: Vec<Beat>,
    timeline: Timeline,
}

impl Building {
    /// There is none for a scheme that has no ring of servers, or for stages in the wrong order.
    pub fn new(model: Arc<Model>, stages: RangeInclusive<Stage>) -> Option<Self> {
        let ring = model.ring().filter(|_| !stages.is_empty())?;
        let few = |count: usize| if count <= MOST_IN_TURN { count } else { 0 };
        let points: Vec<Point> = (0..few(ring.points.len())).map(|slot| ring.point(slot)).collect();
        let keys: Vec<KeyId> = model.scenario.key_ids().take(few(model.key_count())).collect();
        let mut beats = vec![Beat::Line];
        beats.extend((0..keys.len()).map(Beat::Key));
        beats.extend([Beat::End(Stage::Keys), Beat::Bend, Beat::End(Stage::Bend)]);
        beats.extend((0..points.len()).map(Beat::Server).chain([Beat::End(Stage::Servers)]));
        // The arc through 0 is the hardest to follow, so it comes last.
        beats.extend((1..=points.len()).map(|nth| Beat::Arc(nth % points.len())));
        beats.push(Beat::End(Stage::Arcs));
        beats.retain(|beat| stages.contains(&beat.stage()));
        let timeline = Timeline::new(beats.iter().map(|beat| beat.seconds()));
        Some(Self { model, keys, points, stages, beats, timeline })
    }

    pub fn end(&self) -> Moment {
        self.timeline.moment(self.timeline.duration())
    }

    /// Returns how far a beat has come, from 0 to 1.
    fn progress(&self, beat: Beat, moment: Moment) -> f64 {
        let step_of = |beat| self.beats.iter().position(|&ours| ours == beat);
        match step_of(beat).or_else(|| step_of(Beat::End(beat.stage()))) {
            Some(step) => moment.progress(step),
            None => f64::from(beat.stage() < *self.stages.start()),
        }
    }

    /// Returns how far a server has come on its way to the ring.
    fn landing(&self, point: Point, moment: Moment) -> f64 {
        let nth = self.points.iter().position(|&ours| ours == point);
        self.progress(nth.map_or(Beat::End(Stage::Servers), Beat::Server), moment)
    }

    /// Returns the position of the server before the nth.
    fn position_before(&self, nth: usize) -> u64 {
        self.points[(nth + self.points.len() - 1) % self.points.len()].position
    }

    pub fn headline(&self, moment: Moment) -> String {
        let (model, space) = (&self.model, self.model.space());
        let position = |position| figures::position(space, position);
        let server = |nth: usize| names::server(&model.scenario, self.points[nth].server);
        match self.beats.get(moment.step).copied().unwrap_or(Beat::End(*self.stages.end())) {
            Beat::Line => text::every_hash(&position(space.last())),
            Beat::Key(nth) => {
                let key = model.locate_id(self.keys[nth]);
                text::hashes_to(&names::shortened(&key.name, 12), &position(key.position))
            }
            Beat::Bend => text::bending().into(),
            Beat::Server(nth) => text::hashes_to(&server(nth), &position(self.points[nth].position)),
            Beat::Arc(nth) => {
                let first = space.step(self.position_before(nth), 1);
                text::owns(&server(nth), &position(first), &position(self.points[nth].position))
            }
            Beat::End(Stage::Keys) => text::keys_placed().into(),
            Beat::End(Stage::Bend) => text::joined(&position(space.last())),
            Beat::End(Stage::Servers) => text::servers_placed().into(),
            Beat::End(Stage::Arcs) => text::all_owned().into(),
        }
    }
}

impl Script for Building {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn spoken(&self, moment: Moment) -> String {
        self.headline(moment)
    }
}
