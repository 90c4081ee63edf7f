//! The client, and the messages on their way.

use ringside_core::analysis::quorum::{Answer, Delivery, Happening, Hint, Rank, Servers, Verdict};

use super::Step;
use super::board::{Board, value};
use crate::scene::{Align, Rect, Sketch, Xy};
use crate::text::quorum as text;

/// A message to a server that is down gets this far.
const DEAD_END: f64 = 0.8;
const SLOT_PITCH: f64 = 40.0;

/// A write or a read, in one frame.
struct Request<'a> {
    board: &'a Board<'a>,
    servers: &'a Servers,
    is_write: bool,
    /// The number of answers that it waits for.
    needed: usize,
}

pub fn draw(board: &Board, step: Step, progress: f64, servers: &Servers, sketch: &mut Sketch) {
    let (palette, client, quorum) = (sketch.palette, client(board), board.run.story.quorum);
    sketch.fill(client, 12.0, palette.paper.toward(palette.rule, 0.3));
    sketch.outline(client, 12.0, 1.25, palette.muted);
    let latest = text::last_acknowledged(&text::version(servers.acknowledged));
    sketch.text(client.at(0.5, 1.0).shifted(0.0, 14.0), &latest, Align::Center, palette.muted);

    let happening = &board.run.turns[step.turn].happening;
    let (Happening::Wrote { deliveries, answers, verdict }
    | Happening::Read { deliveries, answers, verdict }) = happening
    else {
        sketch.bold_text(client.center(), text::client(), 16.0, palette.ink);
        if let &Happening::HandedBack(hint) = happening {
            hand_back(board, hint, progress, servers, sketch);
        }
        return;
    };
    let is_write = matches!(happening, Happening::Wrote { .. });
    let request =
        Request { board, servers, is_write, needed: if is_write { quorum.writes } else { quorum.reads } };
    if step.ends_turn {
        request.paths(deliveries, answers, 1.0, sketch);
        request.tally((progress >= 1.0).then_some(*verdict), sketch);
        request.answer(answers, progress, sketch);
    } else {
        request.paths(deliveries, &[], progress, sketch);
        request.tally(None, sketch);
        request.send(deliveries, board.run.turns[step.turn].after.newest, progress, sketch);
    }
}

fn client(board: &Board) -> Rect {
    Rect::around(board.area.at(0.5, 1.0).shifted(0.0, -62.0), 224.0, 68.0)
}

fn hand_back(board: &Board, hint: Hint, progress: f64, servers: &Servers, sketch: &mut Sketch) {
    let [from, to] = [hint.keeper, hint.holder].map(|rank| board.card(rank).at(0.5, 1.0).shifted(0.0, 12.0));
    let along = |part: f64| from.toward(to, part).shifted(0.0, 190.0 * part * (1.0 - part));
    let path: Vec<Xy> = (0..=24).map(|point| along(f64::from(point) / 24.0)).collect();
    sketch.line(&path, 2.0, sketch.palette.accent);
    sketch.arrowhead(to, along(0.95).turn_to(to), 7.0, sketch.palette.accent);
    if progress < 1.0 {
        value(along(progress), hint.version, servers.newest, false, sketch);
    }
}

impl Request<'_> {
    /// Returns a spot on the way from the client to a server.
    fn along(&self, server: Rank, part: f64) -> Xy {
        let across = (server as f64 + 0.5) / self.board.run.members.len() as f64;
        client(self.board).at(0.2 + 0.6 * across, 0.0).toward(self.board.port(server), part)
    }

    fn slot(&self, index: usize) -> Xy {
        let across = (index as f64 - (self.needed - 1) as f64 / 2.0) * SLOT_PITCH;
        client(self.board).at(0.5, 1.0).shifted(across, -20.0)
    }

    /// Draws the way to each server as far as the request has come. Those whose answers count are bold.
    fn paths(&self, deliveries: &[Delivery], answers: &[Answer], progress: f64, sketch: &mut Sketch) {
        let palette = sketch.palette;
        for &Delivery { holder, receiver } in deliveries {
            if receiver != Some(holder) {
                let end = self.along(holder, progress.min(DEAD_END));
                sketch.line(&[self.along(holder, 0.0), end], 1.25, palette.warning);
                if progress >= DEAD_END {
                    sketch.cross(end, 7.0, 1.0);
                }
            }
            let Some(server) = receiver else { continue };
            let (width, color) = match answers.iter().any(|answer| answer.server == server) {
                true if self.is_write => (2.5, palette.accent),
                true => (2.5, palette.ink),
                false => (1.25, palette.muted.faded(0.5)),
            };
            let mut way = vec![self.along(server, 0.0), self.along(server, progress)];
            if progress >= 1.0 && (self.is_write || width < 2.0) {
                way.push(self.board.card(server).at(0.5, 1.0));
            }
            sketch.line(&way, width, color);
        }
    }

    fn send(&self, deliveries: &[Delivery], version: u32, progress: f64, sketch: &mut Sketch) {
        for &Delivery { holder, receiver } in deliveries {
            let doomed = (receiver != Some(holder) && progress < DEAD_END).then_some(holder);
            for server in receiver.into_iter().chain(doomed) {
                let at = self.along(server, progress);
                if !self.is_write {
                    sketch.pill(at, "?", sketch.palette.ink);
                } else if progress < 1.0 {
                    value(at, version, version, false, sketch);
                }
            }
        }
    }

    /// Flies the answers into the client's slots. A confirmation beyond W is not waited for.
    fn answer(&self, answers: &[Answer], progress: f64, sketch: &mut Sketch) {
        if !self.is_write {
            let mut ranks: Vec<Rank> = answers.iter().map(|answer| answer.server).collect();
            ranks.sort_unstable();
            self.board.set(&ranks, text::read_set(), false, sketch.palette.ink, sketch);
        }
        for (index, answer) in answers.iter().enumerate() {
            let at = match progress / DEAD_END {
                part if part < 1.0 => self.along(answer.server, 1.0 - part),
                _ if index >= self.needed => continue,
                _ => self
                    .along(answer.server, 0.0)
                    .toward(self.slot(index), (progress - DEAD_END) / (1.0 - DEAD_END)),
            };
            if self.is_write {
                let (fill, tick) = (sketch.palette.accent, [(-5.0, 0.0), (-1.5, 4.0), (5.5, -4.0)]);
                sketch.fill(Rect::around(at, 34.0, 24.0), 12.0, fill);
                sketch.line(&tick.map(|(x, y)| at.shifted(x, y)), 2.25, fill.lettering());
            } else {
                value(at, answer.version, self.servers.newest, false, sketch);
            }
        }
    }

    /// Draws a slot for each answer that the client needs, and the verdict once it is known.
    fn tally(&self, verdict: Option<Verdict>, sketch: &mut Sketch) {
        let (palette, client) = (sketch.palette, client(self.board));
        let (label, color) = match verdict {
            None => {
                let needs = text::waits_for(&if self.is_write { 'W' } else { 'R' }, &self.needed);
                (format!("{} {needs}", text::client()), palette.ink)
            }
            Some(bad @ (Verdict::Stale(_) | Verdict::Refused)) => (text::verdict(bad), palette.warning),
            Some(good) => (text::verdict(good), palette.accent),
        };
        if verdict.is_some() {
            sketch.fill(client, 12.0, color.faded(0.1));
            sketch.outline(client, 12.0, 2.5, color);
        }
        let size = if verdict.is_some() { 19.0 } else { 16.0 };
        sketch.bold_text(client.at(0.5, 0.0).shifted(0.0, 19.0), &label, size, color);
        for slot in (0..self.needed).map(|index| Rect::around(self.slot(index), 33.0, 23.0)) {
            sketch.fill(slot, 12.0, palette.paper);
            sketch.outline(slot, 12.0, 1.25, if verdict.is_some() { color } else { palette.muted });
        }
    }
}
