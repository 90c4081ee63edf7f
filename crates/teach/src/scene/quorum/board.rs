//! The preference list as a row of cards, with the write set and the read set drawn round them.

use ringside_core::analysis::quorum::{Rank, Run, Servers, Version};

use crate::scene::sketch::text_width;
use crate::scene::{Align, Color, Rect, Sketch, TEXT_SIZE, Xy};
use crate::text::{names, quorum as text};

const CARD_HEIGHT: f64 = 96.0;
/// A set reaches this far past the cards on the side that has its label.
const LABEL_ROOM: f64 = 30.0;

pub struct Board<'a> {
    pub run: &'a Run,
    pub area: Rect,
    /// The distance from one card to the next.
    pitch: f64,
}

impl<'a> Board<'a> {
    pub fn new(run: &'a Run, area: Rect) -> Self {
        Self { run, area, pitch: ((area.width - 12.0) / run.members.len() as f64).min(150.0) }
    }

    pub fn card(&self, rank: Rank) -> Rect {
        let across = (rank as f64 - (self.run.members.len() - 1) as f64 / 2.0) * self.pitch;
        let center = self.area.at(0.5, 0.0).shifted(across, 60.0 + CARD_HEIGHT / 2.0);
        Rect::around(center, self.pitch - (self.pitch * 0.2).min(26.0), CARD_HEIGHT)
    }

    /// Returns where messages reach a server, which is clear of the read set's label.
    pub fn port(&self, rank: Rank) -> Xy {
        self.card(rank).at(0.5, 1.0).shifted(0.0, LABEL_ROOM)
    }

    pub fn value_spot(&self, rank: Rank) -> Xy {
        self.card(rank).at(0.5, 0.0).shifted(0.0, 56.0)
    }

    pub fn draw(&self, servers: &Servers, sketch: &mut Sketch) {
        let (palette, copies, count) = (sketch.palette, self.run.story.quorum.copies, self.run.members.len());
        self.caption(0, copies - 1, &text::holders(&copies), sketch);
        if count > copies {
            self.caption(copies, count - 1, text::stand_ins(), sketch);
        }
        // Before the first write, everybody would be in the set.
        if servers.newest > 1 && (servers.acknowledged > 1 || self.run.end().acknowledged == 1) {
            let latest = text::version(servers.acknowledged);
            let label = if servers.newest > servers.acknowledged { text::or_later(&latest) } else { latest };
            self.set(&servers.write_set(), &text::write_set(&label), true, palette.accent, sketch);
        }
        for rank in 0..count {
            self.draw_card(rank, servers, sketch);
        }
    }

    /// Draws a set round each run of neighbours, with its label above or below the longest.
    pub fn set(&self, ranks: &[Rank], label: &str, is_above: bool, color: Color, sketch: &mut Sketch) {
        let margin = (self.pitch - self.card(0).width) * if is_above { 0.42 } else { 0.22 };
        let around = |run: &[Rank]| {
            let (first, last) = (self.card(run[0]), self.card(run[run.len() - 1]));
            Rect {
                left: first.left - margin,
                top: first.top - if is_above { LABEL_ROOM } else { margin },
                width: last.left + last.width - first.left + 2.0 * margin,
                height: CARD_HEIGHT + LABEL_ROOM + if is_above { margin.min(5.0) } else { margin },
            }
        };
        let runs = || ranks.chunk_by(|one, next| one + 1 == *next);
        for rect in runs().map(around) {
            if is_above {
                sketch.fill(rect, 14.0, color.faded(0.14));
            }
            sketch.outline(rect, 14.0, if is_above { 1.5 } else { 2.5 }, color);
        }
        if let Some(rect) = runs().rev().max_by_key(|run| run.len()).map(around) {
            let (down, shift) = if is_above { (0.0, 14.0) } else { (1.0, -14.0) };
            let mut at = rect.at(0.5, down).shifted(0.0, shift);
            let width = text_width(label, TEXT_SIZE).min(self.area.width);
            at.x = at.x.max(self.area.left + width / 2.0).min(self.area.left + self.area.width - width / 2.0);
            if width > rect.width + 8.0 {
                sketch.fill(Rect::around(at, width, 20.0), 6.0, sketch.palette.paper);
            }
            sketch.bold_text(at, label, TEXT_SIZE, color);
        }
    }

    fn caption(&self, first: Rank, last: Rank, label: &str, sketch: &mut Sketch) {
        let [left, right] = [self.card(first).at(0.0, 0.0), self.card(last).at(1.0, 0.0)]
            .map(|corner| corner.shifted(0.0, -LABEL_ROOM - 8.0));
        sketch.line(&[left, right], 1.0, sketch.palette.rule);
        sketch.text(left.toward(right, 0.5).shifted(0.0, -11.0), label, Align::Center, sketch.palette.muted);
    }

    fn draw_card(&self, rank: Rank, servers: &Servers, sketch: &mut Sketch) {
        let (palette, card, server) = (sketch.palette, self.card(rank), self.run.server(rank));
        let is_down = servers.is_down[rank];
        sketch.fill(
            card,
            10.0,
            if is_down { palette.paper.toward(palette.rule, 0.6) } else { palette.paper },
        );
        sketch.outline(card, 10.0, 1.25, if is_down { palette.warning } else { palette.muted.faded(0.55) });
        let badge = card.at(0.5, 0.0).shifted(0.0, 21.0);
        sketch.badge(badge, server.tag, rank < servers.stored.len(), if is_down { 0.35 } else { 1.0 });
        if is_down {
            sketch.cross(badge.shifted(13.0, -9.0), 6.0, 1.0);
        }
        value(self.value_spot(rank), servers.version(rank), servers.newest, card.width >= 60.0, sketch);

        let hints = servers.hints.iter().filter(|hint| hint.keeper == rank);
        let hinted: Vec<String> = hints.map(|hint| self.run.server(hint.holder).tag.to_string()).collect();
        let foot = card.at(0.5, 1.0).shifted(0.0, -13.0);
        if !hinted.is_empty() {
            sketch.bold_text(foot, &text::hint_for(&hinted.join(",")), TEXT_SIZE, palette.accent);
        } else if is_down {
            sketch.text(foot, text::down(), Align::Center, palette.warning);
        } else if card.width >= 70.0 {
            let name = names::shortened(&server.name, (card.width / 9.5) as usize);
            sketch.text(foot, &name, Align::Center, palette.muted);
        }
    }
}

/// Draws a version. The newest is filled, and an older one is hollow.
pub fn value(center: Xy, version: Version, newest: Version, is_large: bool, sketch: &mut Sketch) {
    let palette = sketch.palette;
    let (width, height, size) = if is_large { (50.0, 28.0, 18.0) } else { (34.0, 24.0, TEXT_SIZE) };
    let (rect, is_newest) = (Rect::around(center, width, height), version == newest);
    sketch.fill(rect, height / 2.0, if is_newest { palette.accent } else { palette.paper });
    if !is_newest {
        sketch.outline(rect, height / 2.0, 1.5, if version == 0 { palette.rule } else { palette.muted });
    }
    let label = if version == 0 { "–".to_owned() } else { text::version(version) };
    let lettering = if is_newest { palette.accent.lettering() } else { palette.muted };
    sketch.bold_text(center.shifted(0.0, 0.5), &label, size, lettering);
}
