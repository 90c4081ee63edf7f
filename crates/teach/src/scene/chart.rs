//! A chart as data. The page hands it to plotters.

use super::sketch::text_width;
use super::{Align, Color, Palette, Rect, TEXT_SIZE, Xy};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Chart {
    pub x: Axis,
    pub y: Axis,
    /// The room around the plot, for labels: left, top, right, bottom.
    pub margins: [f64; 4],
    pub marks: Vec<Mark>,
}

/// `from` is at the left or the bottom. It may be the larger.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Axis {
    pub from: f64,
    pub to: f64,
    /// Each tick gets a grid line and a label.
    pub ticks: Vec<(f64, String)>,
    pub title: String,
}

/// Spots are in the axes' units.
#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Bar {
        corners: [Xy; 2],
        color: Color,
    },
    Dot {
        at: Xy,
        radius: f64,
        color: Color,
    },
    Area {
        outline: Vec<Xy>,
        color: Color,
    },
    Line {
        through: Vec<Xy>,
        width: f64,
        dashed: bool,
        color: Color,
    },
    /// `offset` is in pixels, and may reach into the margins.
    Label {
        at: Xy,
        offset: Xy,
        text: String,
        align: Align,
        color: Color,
    },
}

impl Axis {
    pub fn plain(from: f64, to: f64) -> Self {
        Self { from, to, ..Self::default() }
    }

    /// Returns an axis from 0 to a round number at or above `most`, in about `wanted` steps.
    pub fn from_zero(most: f64, wanted: usize, label: &dyn Fn(f64) -> String) -> Self {
        let most = if most > 0.0 && most.is_finite() { most } else { 1.0 };
        let step = round_step(most / wanted as f64);
        let steps = (most / step - 1e-9).ceil() as u32;
        let ticks =
            (0..=steps).map(|tick| f64::from(tick) * step).map(|value| (value, label(value))).collect();
        Self { from: 0.0, to: f64::from(steps) * step, ticks, title: String::new() }
    }

    /// Returns an axis whose units are the natural logarithms of the values, with ticks at 1, 2 and 5 times
    /// powers of ten.
    pub fn logarithmic(least: f64, most: f64, label: &dyn Fn(f64) -> String) -> Self {
        let round = (0..48).map(|tick| [1.0, 2.0, 5.0][tick % 3] * 10f64.powi(tick as i32 / 3) / 1e6);
        let ticks =
            round.filter(|value| (least..=most).contains(value)).map(|value| (value.ln(), label(value)));
        Self { ticks: ticks.collect(), ..Self::plain(least.ln(), most.ln()) }
    }
}

/// Returns the least of 1, 2 or 5 times a power of ten that is at least `rough`.
pub fn round_step(rough: f64) -> f64 {
    let power = (-18..20).map(|exponent| 10f64.powi(exponent)).rfind(|&power| power <= rough).unwrap_or(1.0);
    [1.0, 2.0, 5.0].into_iter().map(|digit| digit * power).find(|&step| step >= rough).unwrap_or(10.0 * power)
}

impl Chart {
    /// Keeps only every second or third label along the bottom, where all would not fit this width.
    pub fn fitted(mut self, width: f64) -> Self {
        let (room, ticks) = (self.plot(width, 0.0).width, &mut self.x.ticks);
        let widest = ticks.iter().map(|(_, label)| text_width(label, TEXT_SIZE)).fold(0.0, f64::max);
        let stride = ((widest + 8.0) * ticks.len() as f64 / room).ceil().max(1.0) as usize;
        // On a logarithmic axis every third tick is the same digit.
        let is_even = matches!(&ticks[..], [a, b, c, d, ..] if ((b.0 - a.0) - (c.0 - b.0)).abs() + ((b.0 - a.0) - (d.0 - c.0)).abs() < 1e-9);
        let stride = if stride > 1 && !is_even { stride.next_multiple_of(3) } else { stride };
        for (nth, (_, label)) in ticks.iter_mut().enumerate() {
            if nth % stride != 0 {
                label.clear();
            }
        }
        self
    }

    /// Returns the grid lines, tick labels and titles, which go under the other marks.
    pub fn axis_marks(&self, palette: &Palette) -> Vec<Mark> {
        let (x, y) = (&self.x, &self.y);
        let rule =
            |from, to| Mark::Line { through: vec![from, to], width: 1.0, dashed: false, color: palette.rule };
        let label = |at, offset, text: &str, align| Mark::Label {
            at,
            offset,
            text: text.to_owned(),
            align,
            color: palette.muted,
        };
        let mut marks = Vec::new();
        for (value, text) in &x.ticks {
            let foot = Xy::new(*value, y.from);
            marks.extend([
                rule(foot, Xy::new(*value, y.to)),
                label(foot, Xy::new(0.0, 14.0), text, Align::Center),
            ]);
        }
        for (value, text) in &y.ticks {
            let start = Xy::new(x.from, *value);
            marks.extend([
                rule(start, Xy::new(x.to, *value)),
                label(start, Xy::new(-6.0, 0.0), text, Align::Right),
            ]);
        }
        marks.extend([
            label(
                Xy::new((x.from + x.to) / 2.0, y.from),
                Xy::new(0.0, self.margins[3] - 10.0),
                &x.title,
                Align::Center,
            ),
            label(
                Xy::new(x.from, y.to),
                Xy::new(-self.margins[0], 9.0 - self.margins[1]),
                &y.title,
                Align::Left,
            ),
        ]);
        marks
    }

    pub fn plot(&self, width: f64, height: f64) -> Rect {
        let [left, top, right, bottom] = self.margins;
        Rect { left, top, width: (width - left - right).max(1.0), height: (height - top - bottom).max(1.0) }
    }

    /// Converts a spot on the canvas to the axes' units.
    pub fn value_at(&self, spot: Xy, width: f64, height: f64) -> Xy {
        let plot = self.plot(width, height);
        let (across, up) = ((spot.x - plot.left) / plot.width, 1.0 - (spot.y - plot.top) / plot.height);
        Xy::new(
            self.x.from + across * (self.x.to - self.x.from),
            self.y.from + up * (self.y.to - self.y.from),
        )
    }
}
