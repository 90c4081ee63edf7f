//! What a slide's colours stand for, in rows under its drawing.

use super::TextMeasurer;
use super::svg::Svg;
use crate::scene::sketch::badge_rect;
use crate::scene::{Align, Color, Palette, Rect, Sketch, TEXT_SIZE, Xy, server_color};
use ringside_core::scenario::Tag;

const ROW_HEIGHT: f64 = 22.0;
const BADGE_ROW_HEIGHT: f64 = 30.0;
const LABEL_GAP: f64 = 6.0;
const ENTRY_GAP: f64 = 16.0;

pub struct LegendEntry {
    pub swatch: Swatch,
    pub label: String,
}

#[derive(Clone, Copy)]
pub enum Swatch {
    Box { width: f64, height: f64, rounding: f64, outline: Option<f64>, color: Color },
    Dashes { width: f64, color: Color },
    Server(Tag),
}

impl Swatch {
    fn width(self) -> f64 {
        match self {
            Self::Box { width, .. } | Self::Dashes { width, .. } => width,
            Self::Server(tag) => badge_rect(Xy::default(), tag, false).width,
        }
    }
}

/// Centres each row, and moves the origin down past them all.
pub fn draw(
    svg: &mut Svg,
    entries: &[LegendEntry],
    width: f64,
    palette: &'static Palette,
    measure_text: TextMeasurer,
) {
    let length =
        |entry: &LegendEntry| entry.swatch.width() + LABEL_GAP + measure_text(&entry.label, TEXT_SIZE, false);
    let mut rest = entries;
    while let [first, others @ ..] = rest {
        let (mut count, mut used) = (1, length(first));
        while let Some(longer) = others
            .get(count - 1)
            .map(|next| used + ENTRY_GAP + length(next))
            .filter(|&longer| longer <= width)
        {
            (count, used) = (count + 1, longer);
        }
        let height = if matches!(first.swatch, Swatch::Server(_)) { BADGE_ROW_HEIGHT } else { ROW_HEIGHT };
        let mut at = Xy::new((width - used).max(0.0) / 2.0, height / 2.0 + 6.0);
        for entry in &rest[..count] {
            draw_entry(svg, entry, at, palette);
            at.x += length(entry) + ENTRY_GAP;
        }
        svg.origin.y += height;
        rest = &rest[count..];
    }
    svg.origin.y += if entries.is_empty() { 0.0 } else { 6.0 };
}

fn draw_entry(svg: &mut Svg, entry: &LegendEntry, at: Xy, palette: &'static Palette) {
    let (mut sketch, width) = (Sketch::new(palette), entry.swatch.width());
    let (center, end) = (at.shifted(width / 2.0, 0.0), at.shifted(width, 0.0));
    match entry.swatch {
        Swatch::Box { height, rounding, outline: Some(line), color, .. } => {
            sketch.outline(Rect::around(center, width - line, height - line), rounding, line, color);
        }
        Swatch::Box { height, rounding, color, .. } => {
            sketch.fill(Rect::around(center, width, height), rounding, color)
        }
        Swatch::Dashes { color, .. } => svg.dashed(&[at, end], 2.0, color),
        Swatch::Server(tag) => {
            sketch.fill(badge_rect(center, tag, false), 6.0, server_color(tag));
            sketch.bold_text(center, &tag.to_string(), TEXT_SIZE, server_color(tag).lettering());
        }
    }
    sketch.text(end.shifted(LABEL_GAP, 0.0), &entry.label, Align::Left, palette.muted);
    svg.draw_all(&sketch.shapes);
}
