//! The load chart: a row per server, or a sorted profile when there are many.

use super::chart::{Axis, Chart, Mark};
use super::sketch::{TEXT_SIZE, text_width};
use super::{Align, Color, Palette, Xy};
use crate::text::{controls, figures, ring_variants};
use ringside_core::analysis::{Measure, Model};
use ringside_core::scenario::ServerIndex;

const MOST_ROWS: usize = 12;
/// More thin bars of colour than this would be noise.
const MOST_COLORED: usize = 48;
/// A profile of more servers than this shows every nth of them.
const MOST_COLUMNS: usize = 300;

pub struct LoadChart {
    pub chart: Chart,
    /// The server in each row or column.
    order: Vec<ServerIndex>,
    is_profile: bool,
}

/// Returns the height for the servers that are there before a drag, so that dragging one in does not move the
/// page.
pub fn height(servers: usize) -> f64 {
    if servers > MOST_ROWS { 200.0 } else { (32.0 * servers as f64 + 24.0).clamp(152.0, 280.0) }
}

impl LoadChart {
    pub fn new(model: &Model, measure: Measure, chosen: Option<ServerIndex>, palette: &Palette) -> Self {
        let total = if measure == Measure::Keys { model.key_count() as f64 } else { 1.0 };
        let capacities = model.placement.capacities().filter(|_| model.key_count() > 0).unwrap_or_default();
        let loads = Loads {
            caps: capacities.iter().map(|&cap| f64::from(cap) * total / model.key_count() as f64).collect(),
            held: model.load.fractions(measure).iter().map(|fraction| fraction * total).collect(),
            fair: model.load.fair.iter().map(|fair| fair * total).collect(),
            model,
            measure,
            chosen,
            palette,
        };
        Self::of(&loads)
    }

    /// Makes a chart of anything else that the servers share out, with one fraction for each.
    pub fn of_fractions(model: &Model, fractions: &[f64], palette: &Palette) -> Self {
        let (held, fair) = (fractions.to_vec(), model.load.fair.clone());
        Self::of(&Loads {
            held,
            fair,
            caps: Vec::new(),
            model,
            measure: Measure::Share,
            chosen: None,
            palette,
        })
    }

    fn of(loads: &Loads) -> Self {
        let is_profile = loads.held.len() > MOST_ROWS;
        let (chart, order) = if is_profile { loads.profile() } else { loads.rows() };
        Self { chart, order, is_profile }
    }

    pub fn server_at(&self, spot: Xy, width: f64, height: f64) -> Option<ServerIndex> {
        let value = self.chart.value_at(spot, width, height);
        let place = Some(if self.is_profile { value.x } else { value.y }).filter(|place| *place >= 0.0)?;
        self.order.get(place as usize).copied()
    }
}

/// The servers' loads, in keys, or as shares.
struct Loads<'a> {
    held: Vec<f64>,
    fair: Vec<f64>,
    /// The list of caps is empty where the scheme sets none.
    caps: Vec<f64>,
    model: &'a Model,
    measure: Measure,
    chosen: Option<ServerIndex>,
    palette: &'a Palette,
}

impl Loads<'_> {
    fn most(&self) -> f64 {
        let most = self.held.iter().chain(&self.fair).copied().fold(0.0, f64::max);
        // A cap far out of reach would flatten the bars.
        self.caps.iter().copied().filter(|&cap| cap <= 4.0 * most).fold(most, f64::max)
    }

    fn cap_marks(&self, through: Vec<Xy>, label_at: Option<Xy>) -> Vec<Mark> {
        let color = self.palette.warning;
        let (offset, text) = (Xy::new(0.0, -10.0), ring_variants::cap().into());
        let label = label_at.map(|at| Mark::Label { at, offset, text, align: Align::Right, color });
        label.into_iter().chain([Mark::Line { through, width: 2.0, dashed: true, color }]).collect()
    }

    fn color(&self, server: ServerIndex) -> Color {
        let color = self.palette.owner(&self.model.scenario, server);
        if self.chosen.is_some_and(|chosen| chosen != server) {
            color.toward(self.palette.paper, 0.68)
        } else {
            color
        }
    }

    fn fair_label(&self, at: Xy, below: f64, align: Align) -> Mark {
        Mark::Label {
            at,
            offset: Xy::new(0.0, below),
            text: controls::fair_share().into(),
            align,
            color: self.palette.muted,
        }
    }

    fn rows(&self) -> (Chart, Vec<ServerIndex>) {
        let (servers, ink) = (&self.model.scenario.servers, self.palette.ink);
        // A scale that moves in steps lets bars be seen to grow and shrink during a drag.
        let end = Axis::from_zero(self.most(), 6, &|_| String::new()).to;
        let mut chart = Chart {
            x: Axis::plain(0.0, end),
            y: Axis::plain(servers.len().max(4) as f64, 0.0),
            margins: [0.0, 2.0, 0.0, 22.0],
            marks: Vec::new(),
        };
        let first_cap = self.caps.iter().position(|&cap| cap > 0.0 && cap <= end);
        chart.margins[1] += first_cap.map_or(0.0, |_| 18.0);
        for (index, server) in servers.iter().enumerate() {
            let (row, held, fair) = (index as f64, self.held[index], self.fair[index]);
            let figure = match self.measure {
                _ if server.down => controls::down().into(),
                Measure::Keys => match self.model.capacity(index as ServerIndex) {
                    Some(capacity) => ring_variants::of_cap(self.model.load.keys[index], capacity),
                    None => figures::decimal(held, 0),
                },
                Measure::Share => figures::percent(held),
            };
            let tag = server.tag.to_string();
            chart.margins[0] = chart.margins[0].max(text_width(&tag, TEXT_SIZE) + 12.0);
            chart.margins[2] = chart.margins[2].max(text_width(&figure, TEXT_SIZE).max(26.0) + 12.0);
            let bar = |end: f64, color| Mark::Bar {
                corners: [Xy::new(0.0, row + 0.2), Xy::new(end, row + 0.8)],
                color,
            };
            chart.marks.extend([
                bar(end, self.palette.rule.faded(0.4)),
                bar(held, self.color(index as ServerIndex)),
                Mark::Label {
                    at: Xy::new(0.0, row + 0.5),
                    offset: Xy::new(-8.0, 0.0),
                    text: tag,
                    align: Align::Right,
                    color: ink,
                },
                Mark::Label {
                    at: Xy::new(end, row + 0.5),
                    offset: Xy::new(8.0, 0.0),
                    text: figure,
                    align: Align::Left,
                    color: ink,
                },
            ]);
            if let Some(&cap) = self.caps.get(index).filter(|&&cap| cap > 0.0 && cap <= end) {
                let label_at =
                    (first_cap == Some(index)).then(|| Xy::new((cap + 0.05 * end).max(0.2 * end), 0.0));
                chart
                    .marks
                    .extend(self.cap_marks(vec![Xy::new(cap, row), Xy::new(cap, row + 1.0)], label_at));
            }
            if fair > 0.0 {
                chart.marks.push(Mark::Line {
                    through: vec![Xy::new(fair, row + 0.08), Xy::new(fair, row + 0.92)],
                    width: 2.0,
                    dashed: false,
                    color: ink,
                });
            }
        }
        if let Some(last) = self.fair.iter().rposition(|&fair| fair > 0.0) {
            let at = Xy::new(self.fair[last].clamp(0.12 * end, 0.9 * end), servers.len() as f64);
            chart.marks.push(self.fair_label(at, 11.0, Align::Center));
        }
        (chart, (0..servers.len() as ServerIndex).collect())
    }

    fn profile(&self) -> (Chart, Vec<ServerIndex>) {
        let mut order: Vec<ServerIndex> = (0..self.held.len() as ServerIndex).collect();
        let held = |server: ServerIndex| self.held[usize::from(server)];
        order.sort_unstable_by(|&one, &other| held(other).total_cmp(&held(one)).then(one.cmp(&other)));
        let stride = order.len().div_ceil(MOST_COLUMNS);
        let label = |value: f64| match self.measure {
            Measure::Keys => figures::rounded(value),
            Measure::Share => figures::with_percent_sign(&figures::rounded(value * 100.0)),
        };
        let y = Axis::from_zero(self.most(), 4, &label);
        let widest = y.ticks.iter().map(|(_, label)| text_width(label, TEXT_SIZE)).fold(0.0, f64::max);
        let x = Axis { title: controls::busiest_first().into(), ..Axis::plain(0.0, order.len() as f64) };
        let mut chart = Chart { x, y, margins: [widest + 8.0, 9.0, 2.0, 26.0], marks: Vec::new() };

        let bar = |place: usize, width: f64, color| {
            let corners = [
                Xy::new(place as f64, 0.0),
                Xy::new((place as f64 + width).min(order.len() as f64), self.held[usize::from(order[place])]),
            ];
            Mark::Bar { corners, color }
        };
        let steps = |values: &[f64]| {
            let step = |place: usize| {
                [place, (place + stride).min(order.len())]
                    .map(|edge| Xy::new(edge as f64, values[usize::from(order[place])]))
            };
            (0..order.len()).step_by(stride).flat_map(step).collect::<Vec<Xy>>()
        };
        if order.len() <= MOST_COLORED {
            chart.marks.extend((0..order.len()).map(|place| bar(place, 0.8, self.color(order[place]))));
        } else {
            let outline = [steps(&self.held), vec![Xy::new(order.len() as f64, 0.0), Xy::default()]].concat();
            chart.marks.push(Mark::Area { outline, color: self.palette.muted.faded(0.45) });
        }
        let fair = steps(&self.fair);
        if let Some(place) = order.iter().position(|&server| Some(server) == self.chosen) {
            chart.marks.push(bar(place, (order.len() as f64 / 90.0).max(0.8), self.color(order[place])));
        }
        let has_caps = !self.caps.is_empty() && self.caps.iter().all(|&cap| cap <= chart.y.to);
        if has_caps {
            let caps = steps(&self.caps);
            let label_at = caps.iter().rfind(|spot| spot.y > 0.0).copied();
            chart.margins[1] = 20.0;
            chart.marks.extend(self.cap_marks(caps, label_at));
        }
        let below = if has_caps { 11.0 } else { -11.0 };
        let end = fair.iter().rfind(|spot| spot.y > 0.0);
        chart.marks.extend(end.map(|&end| self.fair_label(end, below, Align::Right)));
        chart.marks.push(Mark::Line { through: fair, width: 2.0, dashed: false, color: self.palette.ink });
        (chart, order)
    }
}
