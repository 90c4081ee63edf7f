//! One server's bin: its heading, and the keys in it as dots or as a level.

use super::grid::{between, rounding};
use crate::scene::model_drawing::MOST_DOTS;
use crate::scene::sketch::{TEXT_SIZE, badge_rect, text_width};
use crate::scene::{Align, Rect, Sketch, Xy, server_color};
use crate::text::{controls, figures, names};
use ringside_core::scenario::Server;

pub const WIDEST: f64 = 200.0;
const FULL_HEADING: f64 = 40.0;
const TAG_HEADING: f64 = 16.0;

#[derive(Clone, Copy)]
pub struct Bin(pub Rect);

impl Bin {
    fn heading(self) -> f64 {
        match (self.0.width, self.0.height) {
            (44.0.., 76.0..) => FULL_HEADING,
            (22.0.., 30.0..) => TAG_HEADING,
            _ => 0.0,
        }
    }

    /// Returns the part that holds keys.
    pub fn inside(self) -> Rect {
        let (padded, heading) = (self.0.grown(-rounding(self.0) * 0.7), self.heading());
        Rect { top: padded.top + heading, height: padded.height - heading, ..padded }
    }

    pub fn toward(self, other: Self, fraction: f64) -> Self {
        let (from, to) = (self.0, other.0);
        Self(Rect::around(
            from.center().toward(to.center(), fraction),
            between(from.width, to.width, fraction),
            between(from.height, to.height, fraction),
        ))
    }

    /// Returns the distance between dots at which the fullest bin's dots fit, if there is one.
    pub fn pitch(self, fullest: u32, keys: usize) -> Option<f64> {
        let room = self.inside();
        let fits =
            |pitch: &f64| (room.width / pitch).floor() * (room.height / pitch).floor() >= fullest.into();
        [22.0, 16.0, 13.0, 10.0, 8.0, 6.0, 5.0].into_iter().find(fits).filter(|_| keys <= MOST_DOTS)
    }

    /// Dots are stacked from the floor.
    pub fn spot(self, nth: u32, pitch: f64) -> Xy {
        let room = self.inside();
        let per_row = ((room.width / pitch) as u32).max(1);
        let across = f64::from(nth % per_row) + 0.5 - f64::from(per_row) / 2.0;
        room.at(0.5, 1.0).shifted(across * pitch, -(f64::from(nth / per_row) + 0.5) * pitch)
    }

    /// Draws the bin. `level` says how full it is, from 0 to 1.
    pub fn draw(self, server: &Server, held: usize, level: f64, opacity: f64, sketch: &mut Sketch) {
        let (rect, inside, palette) = (self.0, self.inside(), sketch.palette);
        let color = server_color(server.tag);
        let tint = palette.paper.toward(if server.down { palette.muted } else { color }, 0.12);
        sketch.fill(rect, rounding(rect), tint.faded(opacity));
        if level > 0.0 {
            let height = inside.height * level;
            let filled = Rect { top: inside.top + inside.height - height, height, ..inside };
            sketch.fill(filled, rounding(rect) / 2.0, color.faded(opacity));
        }
        let ink = if server.down { palette.muted } else { palette.ink }.faded(opacity);
        if self.heading() == TAG_HEADING && text_width(&server.tag.to_string(), TEXT_SIZE) <= rect.width {
            sketch.bold_text(rect.at(0.5, 0.0).shifted(0.0, 10.0), &server.tag.to_string(), TEXT_SIZE, ink);
        }
        if self.heading() < FULL_HEADING {
            return;
        }
        let badge = badge_rect(Xy::default(), server.tag, true).width;
        let held = if server.down { controls::down().into() } else { figures::count(held) };
        let (room, words) = (rect.width - badge - 18.0, rect.at(0.0, 0.0).shifted(badge + 14.0, 23.0));
        let has_words = text_width(&held, TEXT_SIZE) <= room + 4.0;
        let center = if has_words { rect.left + 8.0 + badge / 2.0 } else { rect.center().x };
        sketch.badge(
            Xy::new(center, words.y),
            server.tag,
            true,
            opacity * if server.down { 0.45 } else { 1.0 },
        );
        let letters = (room / (TEXT_SIZE * if server.name.is_ascii() { 0.58 } else { 1.1 })) as usize;
        // A name cut to a few letters says less than the badge beside it, and a bare tag says the same.
        if has_words
            && *server.name != server.tag.to_string()
            && letters >= server.name.chars().count().min(8)
        {
            sketch.text(words.shifted(0.0, -8.0), &names::shortened(&server.name, letters), Align::Left, ink);
            sketch.text(words.shifted(0.0, 9.0), &held, Align::Left, palette.muted.faded(opacity));
        } else if has_words {
            sketch.text(words, &held, Align::Left, ink);
        }
    }
}
