//! A worked solution that visits arcs, fingers or servers one at a time.

use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::hash::Position;
use ringside_core::placement::Finger;
use ringside_core::scenario::ServerIndex;

use crate::scene::{Geometry, Item, Moment, Narration, Picture, Script, Sketch, Timeline};
use crate::text::{figures, names, practice_questions as text};

const SECONDS_EACH: f64 = 2.4;

pub enum Stop {
    /// The arc begins just after `from`.
    Arc {
        from: Position,
        to: Position,
    },
    Finger {
        from: Position,
        finger: Finger,
    },
    Server(ServerIndex),
}

pub struct Tour {
    pub model: Arc<Model>,
    stops: Vec<Stop>,
    timeline: Timeline,
}

impl Tour {
    pub(super) fn new(model: Arc<Model>, stops: Vec<Stop>) -> Self {
        Self { timeline: Timeline::new(stops.iter().map(|_| SECONDS_EACH)), model, stops }
    }

    pub fn narrate(&self, moment: Moment) -> Narration {
        let model = &self.model;
        let (title, sentence) = match self.stops[moment.step] {
            Stop::Arc { from, to } => {
                (text::arc_title(&from, &to), text::positions(&model.space().distance(from, to)))
            }
            Stop::Finger { from, finger } => {
                let server = names::server(&model.scenario, finger.point.server);
                let step = 1_u64 << (finger.number - 1);
                (text::finger_title(&finger.number), text::finger(&from, &step, &finger.start, &server))
            }
            Stop::Server(server) => {
                let points = model.ring().map_or(0, |ring| ring.point_count(server));
                let share = figures::percent(model.load.fair[usize::from(server)]);
                (
                    names::server(&model.scenario, server),
                    text::points_and_share(&figures::points(points), &share),
                )
            }
        };
        Narration { title, sentence, note: String::new() }
    }

    /// What earlier stops drew stays, so that the last frame is the whole solution.
    pub fn draw(&self, picture: &dyn Picture, moment: Moment, sketch: &mut Sketch) {
        let Some(geometry) = picture.geometry() else { return };
        for (step, stop) in self.stops.iter().enumerate().take(moment.step + 1) {
            let (progress, is_current) = (moment.progress(step), step == moment.step);
            match *stop {
                Stop::Arc { from, to } => {
                    let middle = sweep(geometry, from, to, progress, sketch);
                    let counted = (geometry.space.distance(from, to) as f64 * progress).round().to_string();
                    sketch.pill(
                        geometry.spot(middle, geometry.inner() - 30.0),
                        &counted,
                        sketch.palette.accent,
                    );
                }
                Stop::Finger { from, finger } => {
                    if is_current {
                        sweep(geometry, from, finger.start, (2.0 * progress).min(1.0), sketch);
                    }
                    let [start, end] = [from, finger.point.position].map(|position| {
                        geometry.spot(geometry.nearest_turn(position), geometry.inner() - 3.0)
                    });
                    let (reached, color) = ((2.0 * progress - 1.0).max(0.0), sketch.palette.accent);
                    let (tip, color) =
                        (start.toward(end, reached), if is_current { color } else { color.faded(0.45) });
                    sketch.line(&[start, tip], 2.5, color);
                    sketch.arrowhead(tip, start.turn_to(end), 8.0 * reached.min(1.0), color);
                }
                Stop::Server(server) if is_current => {
                    picture.emphasis(
                        Item::Server(self.model.scenario.servers[usize::from(server)].tag),
                        true,
                        sketch,
                    );
                }
                Stop::Server(_) => {}
            }
        }
    }
}

/// Draws part of the way clockwise between two positions, and returns the angle of its middle.
fn sweep(geometry: &Geometry, from: Position, to: Position, progress: f64, sketch: &mut Sketch) -> f64 {
    let start = geometry.nearest_turn(from);
    let end = start + geometry.space.distance(from, to) as f64 * geometry.pitch * progress;
    let (radius, color) = (geometry.inner() - 8.0, sketch.palette.accent);
    sketch.arc(geometry.center, radius, (start, end), 4.0, color);
    sketch.disc(geometry.spot(end, radius), 5.0, color);
    (start + end) / 2.0
}

impl Script for Tour {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn spoken(&self, moment: Moment) -> String {
        self.narrate(moment).spoken()
    }
}
