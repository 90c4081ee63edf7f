//! A bar for each scheme: the keys that one change moved.

use super::chart::{Axis, Chart, Mark};
use super::sketch::{TEXT_SIZE, text_width};
use super::{Align, Palette, Xy};
use crate::text::{figures, schemes};
use ringside_core::analysis::comparison::Row;

pub fn height(rows: usize) -> u32 {
    28 * rows as u32 + 32
}

/// The part of a bar that was needless is in the warning colour.
pub fn chart(rows: &[Row], keys: usize, width: f64, palette: &Palette) -> Chart {
    let names = rows.iter().map(|row| schemes::name(row.scheme.id));
    let widest = names.map(|name| text_width(name, TEXT_SIZE) * 0.88).fold(0.0, f64::max);
    let percent = |fraction: f64| figures::with_percent_sign(&figures::rounded(fraction * 100.0));
    let mut chart = Chart {
        x: Axis::from_zero(1.0, if width < 520.0 { 2 } else { 5 }, &percent),
        y: Axis::plain(rows.len() as f64, 0.0),
        margins: [widest + 12.0, 4.0, 24.0, 26.0],
        ..Chart::default()
    };
    let share = |count: usize| count as f64 / keys.max(1) as f64;
    for (index, row) in rows.iter().enumerate() {
        let (top, text) = (index as f64, schemes::name(row.scheme.id).to_owned());
        chart.marks.push(Mark::Label {
            at: Xy::new(0.0, top + 0.5),
            offset: Xy::new(-8.0, 0.0),
            text,
            align: Align::Right,
            color: palette.ink,
        });
        let Ok(measured) = &row.figures else { continue };
        let bar = |from, to, color| Mark::Bar {
            corners: [Xy::new(share(from), top + 0.2), Xy::new(share(to), top + 0.8)],
            color,
        };
        let (needed, least) = (measured.moved - measured.needless, share(measured.least));
        chart.marks.extend([
            bar(0, needed, palette.accent),
            bar(needed, measured.moved, palette.warning.toward(palette.paper, 0.25)),
            Mark::Line {
                through: vec![Xy::new(least, top + 0.08), Xy::new(least, top + 0.92)],
                width: 2.0,
                dashed: false,
                color: palette.ink,
            },
        ]);
    }
    chart
}
