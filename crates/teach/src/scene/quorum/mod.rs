//! One key's story: its holders on the ring, what each has, and the messages between them and a client.

mod board;
mod messages;
mod ring;

use std::rc::Rc;

use ringside_core::analysis::quorum::{Happening, Run, Servers};

use self::board::Board;
use super::{Moment, Narration, Rect, Script, Sketch, Timeline};
use crate::text::quorum as text;

/// From this width, the ring stands beside the servers instead of above them.
const WIDE: f64 = 640.0;
/// The servers and the client need this height.
const BOARD_HEIGHT: f64 = 330.0;
/// With less room than this, the ring is left out.
const LEAST_RING_HEIGHT: f64 = 100.0;

/// A turn takes one step, except that a request takes one to go out and one to be answered.
#[derive(Clone, Copy)]
pub struct Step {
    pub turn: usize,
    pub ends_turn: bool,
}

pub struct QuorumShow {
    pub run: Rc<Run>,
    pub steps: Vec<Step>,
    timeline: Timeline,
}

impl QuorumShow {
    pub fn new(run: Rc<Run>) -> Self {
        let (mut steps, mut seconds) = (Vec::new(), Vec::new());
        for (turn, played) in run.turns.iter().enumerate() {
            let durations: &[f64] = match played.happening {
                Happening::Began => &[1.0],
                Happening::Failed(_) | Happening::Restored(_) => &[1.6],
                Happening::HandedBack(_) => &[2.4],
                Happening::Wrote { .. } | Happening::Read { .. } => &[1.8, 2.8],
            };
            steps.extend((1..=durations.len()).map(|part| Step { turn, ends_turn: part == durations.len() }));
            seconds.extend(durations);
        }
        Self { run, steps, timeline: Timeline::new(seconds.into_iter()) }
    }

    pub fn end(&self) -> Moment {
        self.timeline.moment(self.timeline.duration())
    }

    /// Returns the fraction of the whole show that has passed when a turn is over.
    pub fn fraction_after(&self, turn: usize) -> f64 {
        let steps = self.steps.iter().take_while(|step| step.turn <= turn);
        let time = steps.fold(0.0, |time, _| self.timeline.next_stop(time));
        // Rounding must not carry the time into the next step.
        if time < self.timeline.duration() { time / self.timeline.duration() - 1e-12 } else { 1.0 }
    }

    pub fn narrate(&self, step: usize) -> Narration {
        let Step { turn, ends_turn } = self.steps[step];
        let (title, sentence) = text::narrate(&self.run, turn, ends_turn);
        Narration { title, sentence, note: String::new() }
    }

    pub fn draw(&self, moment: Moment, area: Rect, sketch: &mut Sketch) {
        let (ring_area, board_area) = if area.width >= WIDE {
            let side = (area.width * 0.4).min(area.height);
            let height = area.height.min(BOARD_HEIGHT + 110.0);
            let beside = Rect::around(area.center().shifted(side / 2.0, 0.0), area.width - side, height);
            (Rect { width: side, ..area }, beside)
        } else {
            let height = (area.height - BOARD_HEIGHT).max(0.0);
            (Rect { height, ..area }, Rect { top: area.top + height, height: BOARD_HEIGHT, ..area })
        };
        let (step, progress) = (self.steps[moment.step], moment.progress(moment.step));
        let (board, servers) = (Board::new(&self.run, board_area), self.servers_at(step, progress));
        if ring_area.height >= LEAST_RING_HEIGHT {
            ring::draw(&self.run, &servers, ring_area, sketch);
        }
        board.draw(&servers, sketch);
        messages::draw(&board, step, progress, &servers, sketch);
    }

    /// A server changes only when a message reaches it, and the client only when the answers are in.
    fn servers_at(&self, step: Step, progress: f64) -> Servers {
        let (before, turn) = (self.run.before(step.turn), &self.run.turns[step.turn]);
        let has_arrived = progress >= 1.0;
        match turn.happening {
            Happening::Wrote { .. } if !step.ends_turn && !has_arrived => {
                Servers { newest: turn.after.newest, ..before.clone() }
            }
            Happening::Wrote { .. } if !step.ends_turn || !has_arrived => {
                Servers { acknowledged: before.acknowledged, ..turn.after.clone() }
            }
            Happening::HandedBack(_) if !has_arrived => before.clone(),
            _ => turn.after.clone(),
        }
    }
}

impl Script for QuorumShow {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn spoken(&self, moment: Moment) -> String {
        self.narrate(moment.step).spoken()
    }
}
