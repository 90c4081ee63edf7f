//! The clients read each key once. Values stay where they were, so a key with a new owner misses.

use ringside_core::analysis::Model;
use ringside_core::scenario::{KeyId, Tag};

use super::caches::{self, Caches, Look, MOST_NAMED};
use super::{System, along, scenery, tag_of};
use crate::scene::{Moment, Narration, Script, Sketch, Timeline, Xy};
use crate::text::clients as text;

/// A read is under way for this part of the animation.
const IN_FLIGHT: f64 = 0.36;

struct Read {
    id: KeyId,
    asked: Option<Tag>,
    is_hit: bool,
}

pub struct Reads {
    reads: Vec<Read>,
    timeline: Timeline,
}

impl Reads {
    /// The caches were filled under `start`, and are asked under `now`.
    pub fn new(start: &Model, now: &Model) -> Self {
        let read = |id| {
            let asked = tag_of(now, &now.locate_id(id));
            let holder = start.scenario.has_key(id).then(|| tag_of(start, &start.locate_id(id))).flatten();
            Read { id, asked, is_hit: asked.is_some() && asked == holder }
        };
        let reads: Vec<Read> = now.scenario.key_ids().take(MOST_NAMED).map(read).collect();
        let seconds = if reads.iter().all(|read| read.is_hit) { 4.5 } else { 8.0 };
        Self { reads, timeline: Timeline::new([seconds].into_iter()) }
    }

    /// Returns how far the nth read has come. It reaches its cache at a half.
    fn progress(&self, nth: usize, passed: f64) -> f64 {
        let departure = (1.0 - IN_FLIGHT) * nth as f64 / self.reads.len() as f64;
        ((passed - departure) / IN_FLIGHT).clamp(0.0, 1.0)
    }

    fn misses(&self, passed: f64) -> usize {
        (0..self.reads.len())
            .filter(|&nth| !self.reads[nth].is_hit && self.progress(nth, passed) >= 1.0)
            .count()
    }

    fn headline(&self, passed: f64) -> Narration {
        let (title, sentence) = match self.misses(passed) {
            0 if passed < 1.0 => (text::reading().into(), ""),
            0 => (text::all_hits().into(), text::database_rests()),
            misses => (text::missed(&misses, &self.reads.len()), text::falls_through()),
        };
        Narration { title, sentence: sentence.into(), note: String::new() }
    }

    /// `passed` runs from 0 to 1.
    pub fn draw(&self, system: &System, passed: f64, sketch: &mut Sketch) -> Narration {
        let (layout, now, palette) = (&system.layout, &system.now, sketch.palette);
        let values = Caches::new(now, &system.start, layout.caches);
        let strain = self.misses(passed) as f64 / self.reads.len().max(1) as f64;
        scenery::draw(layout, now, &values, None, strain, sketch);
        let look = |id| {
            let answered = (0..)
                .zip(&self.reads)
                .find(|(nth, read)| read.id == id && self.progress(*nth, passed) >= 0.5);
            match answered.map(|(_, read)| read.asked.filter(|_| read.is_hit)) {
                Some(Some(tag)) => Look::Strong(tag),
                Some(None) => Look::Stranded,
                None => system.plain(id),
            }
        };
        values.draw(now, &look, sketch);

        let (mut queued, mut requests) = (0, Sketch::new(palette));
        for (nth, read) in self.reads.iter().enumerate() {
            let progress = self.progress(nth, passed);
            let cache = read.asked.and_then(|tag| values.box_of(tag)).unwrap_or(layout.caches);
            let (client, door) = (layout.client(nth), cache.at(0.5, 0.0));
            let way_in = [client.center(), layout.above(client), layout.above(cache), door];
            let (name, onward) = (caches::label(now, &now.locate_id(read.id)), 2.0 * progress - 1.0);
            if progress > 0.0 && onward < 0.0 {
                requests.pill(along(&way_in, 2.0 * progress), &name, palette.ink.faded(12.0 * progress));
            } else if read.is_hit && progress > 0.0 && progress < 1.0 {
                let color = palette.accent.faded(3.0 - 3.0 * onward);
                requests.pill(door.toward(layout.above(cache), onward), text::hit(), color);
            } else if !read.is_hit && onward >= 0.0 {
                let (seat, radius) = seat(system, queued);
                let wire = [layout.below(cache), layout.database.at(0.5, 0.0)];
                sketch.line(&wire, 2.5, palette.warning.faded(onward));
                if progress < 1.0 {
                    requests.pill(
                        along(&[door, wire[0], wire[1], seat], onward),
                        text::miss(),
                        palette.warning,
                    );
                } else {
                    requests.key(seat, radius, palette.warning);
                }
                queued += 1;
            }
        }
        sketch.shapes.extend(requests.shapes);
        self.headline(passed)
    }
}

/// Returns the spot and the radius of the nth miss. They pile up on both sides of the database.
fn seat(system: &System, nth: usize) -> (Xy, f64) {
    let database = system.layout.database;
    let pitch = (database.height / 3.0).max(14.0);
    let (side, column, row) = (if nth.is_multiple_of(2) { 1.0 } else { -1.0 }, nth / 6, nth / 2 % 3);
    let across = side * (database.width / 2.0 + pitch * (column as f64 + 0.8));
    (database.at(0.5, 1.0).shifted(across, -pitch * (row as f64 + 0.5)), pitch * 0.4)
}

impl Script for Reads {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn spoken(&self, moment: Moment) -> String {
        self.headline(moment.passed).spoken()
    }
}
