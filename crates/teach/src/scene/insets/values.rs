//! A key's old value on a server that was away, beside its new value on the server that stood in.

use super::Frame;
use crate::scene::{Align, Geometry, Rect, Sketch, TEXT_SIZE};
use crate::text::{change, lessons::insets as text, sentences};
use ringside_core::analysis::{Located, Model};
use ringside_core::scenario::{Server, Tag};

pub struct TwoValues<'a> {
    key: Located,
    /// The server with the old value and the server with the new one, each with that value.
    holders: [(&'a Server, &'a str); 2],
    owner: Tag,
}

impl<'a> TwoValues<'a> {
    /// The first server that is down in `start` has the old value, and the key's owner there has the new one.
    pub fn new(start: &Model, now: &'a Model, key: &str, [old, new]: [&'a str; 2]) -> Option<Self> {
        let away = start.scenario.servers.iter().find(|server| server.down)?;
        let stand_in = start.scenario.server(start.locate(key).owner())?;
        let later = |earlier: &Server| now.scenario.server(now.scenario.index_of(earlier.tag)?);
        let key = now.locate(key);
        let owner = now.scenario.server(key.owner())?.tag;
        let holders = [(later(away)?, old), (later(stand_in)?, new)];
        holders.iter().any(|(server, _)| server.tag == owner).then_some(Self { key, holders, owner })
    }

    fn title(&self) -> &'static str {
        if self.owner == self.holders[0].0.tag { text::reads_old() } else { text::reads_new() }
    }

    pub fn spoken(&self) -> String {
        let [old, new] = self.holders.map(|(server, value)| text::holds(&server.name, &value));
        sentences(&[&old, &new, &change::full_stop(&self.title())])
    }

    pub fn draw(&self, ring: &Geometry, sketch: &mut Sketch) {
        let (palette, frame) = (sketch.palette, Frame::new(ring, 2));
        let kinds = [(text::old(), palette.warning), (text::new(), palette.accent)];
        for (column, ((server, value), (kind, color))) in self.holders.into_iter().zip(kinds).enumerate() {
            let height = frame.plot.height.clamp(56.0, 124.0);
            let middle = frame.foot(column).shifted(0.0, height / 2.0 - frame.plot.height);
            let card = Rect::around(middle, frame.pitch() * 0.88, height);
            let (is_read, opacity) = (server.tag == self.owner, if server.down { 0.55 } else { 1.0 });
            sketch.fill(card, 10.0, if is_read { palette.paper.toward(color, 0.1) } else { palette.paper });
            sketch.outline(
                card,
                10.0,
                if is_read { 3.0 } else { 1.25 },
                if is_read { color } else { palette.muted },
            );
            let badge = card.at(0.5, 0.0).shifted(0.0, if frame.is_roomy { 24.0 } else { 18.0 });
            sketch.badge(badge, server.tag, true, opacity);
            if server.down {
                sketch.cross(badge.shifted(14.0, -9.0), 6.0, 1.0);
            }
            if frame.is_roomy {
                sketch.bold_text(card.at(0.5, 0.56), value, 26.0, color);
                sketch.text(card.at(0.5, 0.84), kind, Align::Center, palette.muted);
            } else {
                sketch.bold_text(card.at(0.5, 0.79), value, TEXT_SIZE, color);
            }
            if is_read && let Some(turn) = ring.turn(self.key.position) {
                // The arrow begins past the key's name.
                let inwards = if frame.is_roomy { 46.0 } else { 18.0 };
                let (from, to) =
                    (ring.spot(turn, ring.inner() - inwards), card.at(0.5, 1.0).shifted(0.0, 8.0));
                sketch.line(&[from, to], 2.5, color);
                sketch.arrowhead(to, from.turn_to(to), 8.0, color);
            }
        }
        frame.headline(self.title(), sketch);
    }
}
