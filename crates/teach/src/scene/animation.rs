//! The lookup and the reassignment. Each is data, and its frame is a pure function of the time.

use super::model_drawing::MOST_DOTS;
use super::{Moment, Narration, Timeline};
use crate::scene::ModelDrawing;
use crate::text::{bins, change, chord, figures, ring_variants, sentences, stored_systems};
use ringside_core::analysis::{Change, ChangedFinger, Located, Model, MovedKey};
use ringside_core::placement::SchemeId;
use ringside_core::placement::{LookupStep, Search};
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
    pub sample: Vec<MovedKey>,
    /// Under Chord, these are the first of the fingers that now point elsewhere.
    pub changed_fingers: Vec<ChangedFinger>,
    phases: Vec<Phase>,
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
            LookupStep::Shared(_) | LookupStep::Chord(_) => 2.8,
            LookupStep::Reduce => 2.2,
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
        let arcs = (has_board || !change.movement.arcs.is_empty()).then_some(Phase::Arcs);
        let keys = (change.moved_keys() > 0).then_some(Phase::Keys);
        let phases: Vec<Phase> =
            [Some(Phase::Cause), arcs, keys, Some(Phase::Result)].into_iter().flatten().collect();
        let timeline = Timeline::new(phases.iter().map(|phase| [1.3, 1.9, 2.6, 0.8][*phase as usize]));
        // Where bins show each key as a dot, each is seen to fly.
        let shows_all = !change.after.is_ring() && change.after.key_count() <= MOST_DOTS;
        Self {
            changed_fingers: change.changed_fingers().take(MOST_CHANGED_FINGERS).collect(),
            sample: change.sample(if shows_all { MOST_DOTS } else { SAMPLED_KEYS }),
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

    /// Describes an edit that is still being dragged.
    pub fn summary(&self) -> Narration {
        let after = &self.change.after;
        let (moved, total) = (figures::count(self.change.moved_keys()), figures::keys(after.key_count()));
        let title = if self.change.before.key_count() == after.key_count() {
            change::would_move(&moved, &total)
        } else {
            total
        };
        Narration { title, ..Narration::default() }
    }

    pub fn narrate_at(&self, moment: Moment) -> Narration {
        let phase = self.phases[moment.step];
        let (edit, movement) = (&*self.change, &self.change.movement);
        let mut note = String::new();
        let (title, sentence) = match phase {
            Phase::Cause if !edit.after.is_ring() => (change::cause(edit), bins::servers_up(edit)),
            Phase::Arcs if !edit.after.is_ring() => bins::reason(edit),
            Phase::Cause => (change::cause(edit), change::mechanism(edit).into()),
            Phase::Arcs if edit.after.scheme.id == SchemeId::RedisCluster => {
                stored_systems::slot_handover(edit)
            }
            Phase::Arcs if edit.after.placement.partitions().is_some() => ring_variants::handover(edit),
            Phase::Arcs => (
                change::arcs_title().into(),
                change::arcs_moved(&figures::arcs(edit.moved_arcs()), &figures::percent(movement.share)),
            ),
            Phase::Keys => {
                if self.sample.len() < edit.moved_keys() && edit.after.placement.partitions().is_none() {
                    note = change::sampled(&self.sample.len(), &figures::keys(edit.moved_keys()));
                }
                let why = if movement.arcs.is_empty() {
                    change::keys_with_new_owner()
                } else {
                    change::keys_in_arcs()
                };
                (change::keys_title().into(), why.into())
            }
            Phase::Result => {
                if edit.after.arcs().is_none() {
                    note = ring_variants::legend(&edit.after).into();
                }
                if !self.changed_fingers.is_empty() {
                    note = chord::arrows_are_changed_fingers().into();
                }
                let modulo =
                    if edit.modulo_keys.is_some() { change::against_modulo(edit) } else { String::new() };
                let title = change::moved_of(
                    &figures::count(edit.moved_keys()),
                    &figures::keys(edit.after.key_count()),
                );
                (title, sentences(&[&change::full_stop(&change::cause(edit)), &modulo]))
            }
        };
        Narration { title, sentence, note }
    }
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
