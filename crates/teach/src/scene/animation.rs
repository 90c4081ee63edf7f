//! The lookup and the reassignment. Each is data, and its frame is a pure function of the time.

use super::model_drawing::MOST_DOTS;
use super::{Moment, Timeline};
use crate::scene::ModelDrawing;
use ringside_core::analysis::{Change, ChangedFinger, Located, Model, MovedKey};

use ringside_core::placement::{LookupStep, Search};
use ringside_core::scenario::NOBODY;
use std::sync::Arc;

/// At most this many keys are seen to fly.
const SAMPLED_KEYS: usize = 200;

/// With more changed fingers than this, their chords would hide each other.
const MOST_CHANGED_FINGERS: usize = 60;

pub struct Lookup {
    pub model: Arc<Model>,
    pub key: Located,
    pub steps: Vec<LookupStep>,
    pub(super) timeline: Timeline,
}

pub struct Reassignment {
    pub change: Arc<Change>,
    /// Some or all of the keys that changed owner.
    pub sample: Vec<MovedKey>,
    /// Some or all of the data that is sent, each from the server that sends it. Nothing flies from one that failed.
    pub flights: Vec<MovedKey>,
    /// Under Chord, these are the first of the fingers that now point elsewhere.
    pub changed_fingers: Vec<ChangedFinger>,
    pub(super) phases: Vec<Phase>,
    pub(super) timeline: Timeline,
}

/// A step of a reassignment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Cause,
    /// This phase shows the arcs or, without a ring, whatever else decides who owns a key.
    Arcs,
    Keys,
    Result,
}

/// One change under two schemes, played in step.
pub struct Pair {
    pub sides: Vec<Reassignment>,
}

impl Lookup {
    pub fn new(model: Arc<Model>, key: Located, search: Search) -> Self {
        let steps = model.lookup_steps(&key, search);
        let travel = |from, to| 1.4 + 3.0 * model.space().share(model.space().distance(from, to).into());
        let timeline = Timeline::new(steps.iter().map(|step| match *step {
            LookupStep::Walk { from, to } => travel(from, to),
            LookupStep::Refuse { from, point, .. } => travel(from, point.position) + 1.0,
            LookupStep::Shared(_) | LookupStep::Chord(_) | LookupStep::Retry(_) => 2.8,
            LookupStep::Reduce | LookupStep::TakeNearer(_) => 2.2,
            LookupStep::LookBothWays(_) => 2.8,
            LookupStep::Replica { from, point, .. } => travel(from, point.position) + 0.4,
            LookupStep::PassOver { from, point, .. } => travel(from.position, point.position) + 1.0,
            LookupStep::Land if model.ring().is_some_and(|ring| ring.points.len() > 100) => 2.6,
            LookupStep::Remainder { .. } | LookupStep::Score { .. } | LookupStep::Fill { .. } => 2.4,
            LookupStep::Claim(turn) => 1.8 + 0.4 * turn.refused as f64,
            LookupStep::MultiProbe(_) | LookupStep::Overflow(_) | LookupStep::Partition(_) => 2.2,
            _ => 1.4,
        }));
        Self { model, key, steps, timeline }
    }
}

impl Reassignment {
    pub fn new(change: Arc<Change>) -> Self {
        let has_board = !change.after.is_ring() && change.is_among_servers();
        let (copying, has_copies) = (&change.copying, change.has_copies());
        let has_new_holders = has_copies && (copying.short > 0 || copying.new_pairs() > 0);
        let arcs = (has_board || has_new_holders || !change.movement.arcs.is_empty()).then_some(Phase::Arcs);
        let keys = (if has_copies { copying.new_pairs() > 0 } else { change.moved_keys() > 0 })
            .then_some(Phase::Keys);
        let phases: Vec<Phase> =
            [Some(Phase::Cause), arcs, keys, Some(Phase::Result)].into_iter().flatten().collect();
        let timeline = Timeline::new(phases.iter().map(|phase| [1.3, 1.9, 2.6, 0.8][*phase as usize]));
        // Where bins show each key as a dot, each is seen to fly.
        let shows_all = !change.after.is_ring() && change.after.key_count() <= MOST_DOTS;
        let sample = change.sample(if shows_all { MOST_DOTS } else { SAMPLED_KEYS });
        let survivors = sample.iter().copied().filter(|key| !copying.failed.contains(&key.from));
        Self {
            changed_fingers: change.changed_fingers().take(MOST_CHANGED_FINGERS).collect(),
            flights: if has_copies { copies_in_flight(&change) } else { survivors.collect() },
            sample,
            change,
            phases,
            timeline,
        }
    }

    pub fn end(&self) -> Moment {
        self.timeline.moment(self.timeline.duration())
    }

    /// Returns how far a phase has come. One that this reassignment lacks is over once a later one begins.
    pub fn progress(&self, phase: Phase, moment: Moment) -> f64 {
        match self.phases.iter().position(|&ours| ours == phase) {
            Some(step) => moment.progress(step),
            None => f64::from(self.phases[moment.step] > phase),
        }
    }

    /// Returns how far the nth of so many keys has flown. They leave one after another.
    pub fn flight(&self, nth: usize, count: usize, moment: Moment) -> f64 {
        const STAGGER: f64 = 0.55;
        let departure = STAGGER * nth as f64 / count.max(1) as f64;
        ((self.progress(Phase::Keys, moment) - departure) / (1.0 - STAGGER)).clamp(0.0, 1.0)
    }
}

/// Returns the new copies of a sample of the keys.
fn copies_in_flight(change: &Change) -> Vec<MovedKey> {
    let (judge, keys) = (change.judge(), &change.after.keys.sorted);
    let of_slot = |slot: usize| {
        let (id, position) = (keys.items[slot], keys.positions[slot]);
        let old_position = change.after.space().rescale(position, change.before.space());
        let sent =
            judge.of_slot(slot).unwrap_or_default().new_copies.into_iter().filter(|copy| copy.from != NOBODY);
        sent.map(move |copy| MovedKey { id, old_position, position, from: copy.from, to: copy.to })
    };
    change.copying.sample(SAMPLED_KEYS).into_iter().flat_map(of_slot).take(2 * SAMPLED_KEYS).collect()
}

impl Pair {
    /// The side with more to show sets the pace.
    pub(super) fn leader(&self) -> &Reassignment {
        &self.sides[usize::from(self.sides[1].phases.len() > self.sides[0].phases.len())]
    }

    /// A side waits during a phase that it lacks.
    pub fn moment_of(&self, side: usize, moment: Moment) -> Moment {
        let (phase, phases) = (self.leader().phases[moment.step], &self.sides[side].phases);
        let step = phases.iter().rposition(|&ours| ours <= phase).unwrap_or(0);
        Moment { step, passed: if phases[step] == phase { moment.passed } else { 1.0 } }
    }
}
