//! The two kinds of chart that experiments use: lines over counts, and a row per heading.

use crate::scene::chart::{Axis, Chart, Mark};
use crate::scene::sketch::text_width;
use crate::scene::{Align, Color, TEXT_SIZE, Xy};
use crate::text::experiments as text;
use ringside_core::analysis::experiments::{Column, Table};

pub struct Panel {
    pub title: String,
    pub chart: Chart,
    pub legend: Vec<(Stroke, Color, &'static str)>,
    /// If this is set, the panel takes twice the width of the one beside it.
    pub is_wide: bool,
    pub height: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Stroke {
    Measured,
    Thin,
    Theory,
    Fill,
}

/// A chart that draws a table's columns against the counts that head its rows.
pub struct Lines<'a> {
    pub panel: Panel,
    table: &'a Table,
    scales: [Scale; 2],
}

/// A function from a value to its place along an axis.
pub type Scale = fn(f64) -> f64;
pub const LINEAR: Scale = |value| value;
pub const LOGARITHMIC: Scale = f64::ln;

impl<'a> Lines<'a> {
    pub fn new(title: &str, table: &'a Table, x: Axis, y: Axis, scales: [Scale; 2]) -> Self {
        let left = y.ticks.iter().map(|(_, label)| text_width(label, TEXT_SIZE)).fold(0.0, f64::max) + 8.0;
        let x = Axis { title: text::term(table.id).into(), ..x };
        let chart = Chart { x, y, margins: [left, 10.0, 22.0, 48.0], marks: Vec::new() };
        Self {
            panel: Panel { title: title.into(), chart, legend: Vec::new(), is_wide: true, height: 350 },
            table,
            scales,
        }
    }

    /// A value beyond the axis stays at its edge.
    pub fn spot(&self, count: usize, value: f64) -> Xy {
        let y = &self.panel.chart.y;
        Xy::new(self.scales[0](count as f64), self.scales[1](value).max(y.from).min(y.to))
    }

    fn spots(&self, id: &str) -> Vec<Xy> {
        let values = self.table.column(id).iter().enumerate().filter(|(_, value)| value.is_finite());
        values.map(|(row, &value)| self.spot(self.table.count(row), value)).collect()
    }

    pub fn line(&mut self, id: &'static str, name: &'static str, stroke: Stroke, color: Color) {
        let (through, marks) = (self.spots(id), &mut self.panel.chart.marks);
        if through.is_empty() {
            return;
        }
        if stroke == Stroke::Measured && through.len() <= 25 {
            marks.extend(through.iter().map(|&at| Mark::Dot { at, radius: 4.0, color }));
        }
        let width = [3.0, 1.5, 2.0, 0.0][stroke as usize];
        marks.push(Mark::Line { through, width, dashed: stroke == Stroke::Theory, color });
        self.panel.legend.extend((!name.is_empty()).then_some((stroke, color, name)));
    }

    pub fn named_line(&mut self, id: &'static str, stroke: Stroke, color: Color) {
        self.line(id, text::term(id), stroke, color);
    }

    /// Writes a name above the end of a line.
    pub fn name_end(&mut self, id: &'static str, color: Color) {
        let label = |at| Mark::Label {
            at,
            offset: Xy::new(0.0, -14.0),
            text: text::term(id).into(),
            align: Align::Right,
            color,
        };
        self.panel.chart.marks.extend(self.spots(id).pop().map(label));
    }

    /// Shades the area in which nine trials in ten fell.
    pub fn band(&mut self, color: Color) {
        let mut outline = self.spots("percentile_5");
        outline.reverse();
        outline.append(&mut self.spots("percentile_95"));
        self.panel.chart.marks.push(Mark::Area { outline, color: color.faded(0.16) });
        self.panel.legend.push((Stroke::Fill, color.faded(0.25), text::band()));
    }
}

/// Each row has its heading at the left and its figure at the right. `draw` fills it, from 0 to 1 across.
pub fn rows(title: &str, table: &Table, column: &Column, ink: Color, draw: &dyn Fn(usize) -> Mark) -> Panel {
    let count = table.rows.len();
    let (x, y) = (Axis::plain(0.0, 1.0), Axis::plain(count.max(1) as f64, 0.0));
    let mut chart = Chart { x, y, margins: [0.0, 2.0, 0.0, 24.0], marks: Vec::new() };
    for (row, heading) in table.rows.iter().enumerate() {
        let middle = row as f64 + 0.5;
        chart.marks.extend([bar(row, 1.0, ink.faded(0.06)), draw(row)]);
        for (side, text) in
            [text::heading(heading), text::figure(column.values[row], column.unit)].into_iter().enumerate()
        {
            let margin = &mut chart.margins[2 * side];
            *margin = margin.max(text_width(&text, TEXT_SIZE) + 10.0);
            let (gap, align) = [(-8.0, Align::Right), (8.0, Align::Left)][side];
            chart.marks.push(Mark::Label {
                at: Xy::new(side as f64, middle),
                offset: Xy::new(gap, 0.0),
                text,
                align,
                color: ink,
            });
        }
    }
    Panel {
        title: title.into(),
        chart,
        legend: Vec::new(),
        is_wide: false,
        height: 26 + (52 * count).min(324).max(24 * count) as u32,
    }
}

/// Returns bars in which the longest fills its row.
pub fn bars(title: &str, table: &Table, column: usize, ink: Color, color: &dyn Fn(usize) -> Color) -> Panel {
    let column = &table.columns[column];
    rows(title, table, column, ink, &|row| bar(row, column.values[row] / most(&column.values), color(row)))
}

pub fn bar(row: usize, length: f64, color: Color) -> Mark {
    let corners = [Xy::new(0.0, row as f64 + 0.15), Xy::new(length.max(0.0), row as f64 + 0.85)];
    Mark::Bar { corners, color }
}

/// Returns the largest value, which is 0 if there is none.
pub fn most(values: &[f64]) -> f64 {
    values.iter().copied().fold(0.0, f64::max)
}
