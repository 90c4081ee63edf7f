//! Each experiment's charts, from its results.

mod panel;

use panel::{LINEAR, LOGARITHMIC, Lines, bar, bars, most, rows};
pub use panel::{Panel, Stroke};

use super::chart::{Axis, Mark};
use super::{Align, Color, Palette, Xy, server_color};
use crate::text::{experiments as text, figures, losses};
use ringside_core::analysis::experiments::{ExperimentQuestion, Heading, Results, Table, hashes, spread};
use ringside_core::placement::schemes;
use ringside_core::scenario::Tag;

pub fn panels(results: &Results, palette: &Palette) -> Vec<Panel> {
    let [first, second] = &results.tables;
    match results.experiment.question {
        ExperimentQuestion::Spread => spread(results, palette),
        ExperimentQuestion::Needed => needed(first, palette),
        ExperimentQuestion::Growth => growth(first, second, palette),
        ExperimentQuestion::Hashes => hashes(first, second, palette),
        ExperimentQuestion::Heirs => heirs(first, second, palette),
        ExperimentQuestion::Hops => hops(first, palette),
        ExperimentQuestion::Losses => losses(results, palette),
    }
}

fn scheme_color(id: &str) -> Color {
    server_color(Tag(schemes::ALL.iter().position(|scheme| scheme.id.as_str() == id).unwrap_or(0) as u32))
}

fn counts(table: &Table) -> Axis {
    Axis::logarithmic(table.count(0) as f64, table.last_count() as f64, &figures::rounded)
}

fn percentages() -> Axis {
    Axis::from_zero(1.0, 5, &text::round_percent)
}

fn spread(results: &Results, palette: &Palette) -> Vec<Panel> {
    let (table, last) = (&results.tables[0], results.tables[0].last_count());
    // The bounds follow the formula where they can, so that the axis holds still while trials come in.
    let top = (1.2 * most(table.column("spread"))).max(2.0);
    let y = Axis::logarithmic((table.at(last, "formula") / 4.0).min(0.009), top, &text::round_percent);
    let mut lines = Lines::new(text::spread_title(), table, counts(table), y, [LOGARITHMIC; 2]);
    lines.band(palette.accent);
    lines.named_line("own_names", Stroke::Thin, palette.legible(server_color(Tag(1))));
    lines.named_line("spread", Stroke::Measured, palette.accent);
    lines.line("formula", "√((N−1)/(kN+1))", Stroke::Theory, palette.ink);
    for (nth, verdict) in spread::verdicts(results).iter().enumerate() {
        let at = lines.spot(verdict.vnodes, verdict.quoted);
        let (sign, color) = if verdict.holds { ("✓", palette.ink) } else { ("✗", palette.warning) };
        // Labels take turns above and below, clear of the lines and of each other.
        let (value, gap) = [(2.2, -10.0), (0.36, 11.0)][nth % 2];
        let end = lines.spot(verdict.vnodes, verdict.quoted * value);
        let text = format!("{sign} {}", text::round_percent(verdict.quoted));
        lines.panel.chart.marks.extend([
            Mark::Line { through: vec![at, end], width: 1.0, dashed: false, color },
            Mark::Dot { at, radius: 5.5, color },
            Mark::Dot { at, radius: 3.0, color: palette.paper },
            Mark::Label { at: end, offset: Xy::new(0.0, gap), text, align: Align::Center, color },
        ]);
    }
    let y = Axis::from_zero(table.at(last, "bytes"), 5, &|bytes| figures::bytes(bytes as usize));
    let mut memory = Lines::new(text::memory_title(), table, counts(table), y, [LOGARITHMIC, LINEAR]);
    memory.line("bytes", "", Stroke::Measured, palette.muted);
    vec![lines.panel, Panel { is_wide: false, ..memory.panel }]
}

fn needed(table: &Table, palette: &Palette) -> Vec<Panel> {
    let top = table.columns.iter().map(|column| most(&column.values)).fold(5.0, f64::max);
    let y = Axis::from_zero(top * 1.05, 5, &figures::rounded);
    let mut lines = Lines::new(text::needed_title(), table, counts(table), y, [LOGARITHMIC, LINEAR]);
    lines.named_line("nine_in_ten", Stroke::Thin, palette.legible(server_color(Tag(1))));
    lines.named_line("on_average", Stroke::Measured, palette.accent);
    lines.named_line("formula", Stroke::Theory, palette.ink);
    vec![lines.panel]
}

fn growth(joins: &Table, totals: &Table, palette: &Palette) -> Vec<Panel> {
    let x = Axis::from_zero(joins.last_count() as f64, 10, &figures::rounded);
    let mut lines = Lines::new(text::growth_title(), joins, x, percentages(), [LINEAR; 2]);
    let schemes = &joins.columns[1..];
    for column in schemes {
        let stroke = if schemes.len() > 6 { Stroke::Thin } else { Stroke::Measured };
        lines.named_line(column.id, stroke, palette.legible(scheme_color(column.id)));
    }
    lines.named_line("one_over_n", Stroke::Theory, palette.ink);
    // Most schemes lie on 1/N. Those that stand apart are named where they end.
    let mut named: Vec<f64> = Vec::new();
    for column in &joins.columns {
        let end = joins.at(joins.last_count(), column.id);
        if named.iter().all(|other| (other - end).abs() > 0.07) {
            lines.name_end(column.id, palette.ink);
            named.push(end);
        }
    }
    vec![
        lines.panel,
        bars(text::totals_title(), totals, 1, palette.ink, &|row| {
            palette.legible(scheme_color(schemes[row].id))
        }),
    ]
}

fn hashes(figures: &Table, slices: &Table, palette: &Palette) -> Vec<Panel> {
    let histogram = |row: usize| {
        let (counts, floor) = (&slices.columns[row].values, row as f64 + 0.85);
        let (tallest, width) = (most(counts), 1.0 / counts.len() as f64);
        let mut outline = vec![Xy::new(1.0, floor), Xy::new(0.0, floor)];
        for (slice, &count) in counts.iter().enumerate() {
            // Even one text shows, beside a clump of thousands.
            let top = floor - if count > 0.0 { (0.7 * count / tallest).max(0.08) } else { 0.0 };
            outline.extend([Xy::new(slice as f64 * width, top), Xy::new((slice + 1) as f64 * width, top)]);
        }
        Mark::Area {
            outline,
            color: if hashes::clumps(figures, row) { palette.warning } else { palette.accent },
        }
    };
    let mut landing = rows(text::landing_title(), figures, &figures.columns[0], palette.ink, &histogram);
    landing.chart.x.title = text::whole_space().into();
    landing.legend = vec![
        (Stroke::Fill, palette.accent, text::within_chance()),
        (Stroke::Fill, palette.warning, text::clumped()),
    ];
    let plain = |title, column| bars(title, figures, column, palette.ink, &|_| palette.muted);
    vec![
        Panel { is_wide: true, ..landing },
        plain(text::term("collisions"), 2),
        plain(text::speed_title(), 4),
    ]
}

fn heirs(servers: &Table, trend: &Table, palette: &Palette) -> Vec<Panel> {
    let parts = |column: usize, vnodes: usize| {
        let parts = &servers.columns[column];
        let draw = |row: usize| {
            let color = if let Heading::Server(tag, _) = servers.rows[row] {
                server_color(tag)
            } else {
                palette.muted
            };
            bar(row, parts.values[row], color)
        };
        rows(&text::heirs_with(vnodes), servers, parts, palette.ink, &draw)
    };
    let mut lines =
        Lines::new(text::largest_title(), trend, counts(trend), percentages(), [LOGARITHMIC, LINEAR]);
    lines.band(palette.accent);
    lines.line("largest_part", text::term("on_average"), Stroke::Measured, palette.accent);
    lines.named_line("equal_part", Stroke::Theory, palette.ink);
    vec![parts(0, 1), parts(1, trend.last_count()), Panel { is_wide: false, ..lines.panel }]
}

fn hops(table: &Table, palette: &Palette) -> Vec<Panel> {
    let servers = table.last_count() as f64;
    // The axes follow the number of servers, so that they hold still while trials come in.
    let y = Axis::from_zero(servers.log2() + 2.0, 8, &figures::rounded);
    let mut fingers = Lines::new(text::hops_title(), table, counts(table), y, [LOGARITHMIC, LINEAR]);
    fingers.named_line("most_hops", Stroke::Thin, palette.muted);
    fingers.named_line("hops", Stroke::Measured, palette.accent);
    fingers.named_line("half_log", Stroke::Theory, palette.ink);
    let y = Axis::logarithmic(0.3, servers, &figures::rounded);
    let mut both = Lines::new(text::walking_title(), table, counts(table), y, [LOGARITHMIC; 2]);
    both.named_line("walking", Stroke::Measured, palette.legible(server_color(Tag(1))));
    both.named_line("hops", Stroke::Measured, palette.accent);
    vec![fingers.panel, both.panel]
}

fn losses(results: &Results, palette: &Palette) -> Vec<Panel> {
    let (experiment, table) = (&results.experiment, &results.tables[0]);
    let both_rules = |title: &str, y: Axis, [plain, racked]: [&'static str; 2]| {
        let mut lines = Lines::new(title, table, counts(table), y, [LOGARITHMIC, LINEAR]);
        lines.line(racked, losses::with_racks(), Stroke::Measured, palette.legible(server_color(Tag(1))));
        lines.line(plain, losses::without_racks(), Stroke::Measured, palette.accent);
        Panel { is_wide: false, height: 290, ..lines.panel }
    };
    let others = Axis::from_zero((experiment.servers - 1) as f64, 5, &figures::rounded);
    let worst = most(table.column("loss")).max(most(table.column("loss_with_racks")));
    let chances = Axis::from_zero(worst, 5, &text::round_percent);
    vec![
        both_rules(losses::repair_title(), others, ["partners", "partners_with_racks"]),
        both_rules(&losses::loss_title(&experiment.failures), chances, ["loss", "loss_with_racks"]),
    ]
}
