//! Two bars for each server: its load in the baseline, and now.

use super::chart::{Axis, Chart, Mark};
use super::sketch::{TEXT_SIZE, text_width};
use super::{Align, Color, Palette, Xy, server_color};
use crate::text::{figures, names};
use ringside_core::analysis::plan::{Member, Plan};

pub fn height(rows: usize) -> u32 {
    38 * rows as u32 + 32
}

pub fn baseline_color(palette: &Palette) -> Color {
    palette.rule.toward(palette.muted, 0.55)
}

/// The baseline's bar is the thin one above.
pub fn chart(plan: &Plan, loads: &[(Member, [f64; 2])], width: f64, palette: &Palette) -> Chart {
    let most = loads.iter().flat_map(|(_, fractions)| *fractions).fold(0.0, f64::max);
    let percent = |fraction: f64| figures::with_percent_sign(&figures::rounded(fraction * 100.0));
    let mut chart = Chart {
        x: Axis::from_zero(most, if width < 420.0 { 2 } else { 4 }, &percent),
        y: Axis::plain(loads.len() as f64, 0.0),
        margins: [0.0, 4.0, 28.0, 26.0],
        ..Chart::default()
    };
    for (index, &(member, [before, after])) in loads.iter().enumerate() {
        let [old, new] = plan.servers(member);
        let Some(server) = new.or(old) else { continue };
        let mut shortenings = (3..=22).rev().map(|most| names::shortened(&server.name, most));
        let text = shortenings.find(|name| text_width(name, TEXT_SIZE) < width * 0.42).unwrap_or_default();
        chart.margins[0] = chart.margins[0].max(text_width(&text, TEXT_SIZE) + 10.0);
        let top = index as f64;
        let bar = |fraction, from: f64, to: f64, color| Mark::Bar {
            corners: [Xy::new(0.0, top + from), Xy::new(fraction, top + to)],
            color,
        };
        chart.marks.extend([
            bar(before, 0.16, 0.34, baseline_color(palette)),
            bar(after, 0.4, 0.84, server_color(server.tag)),
            Mark::Label {
                at: Xy::new(0.0, top + 0.5),
                offset: Xy::new(-8.0, 0.0),
                text,
                align: Align::Right,
                color: palette.ink,
            },
        ]);
    }
    chart.fitted(width)
}
