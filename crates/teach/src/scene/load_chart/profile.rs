//! The load chart of many servers: a column for each, the busiest first.

use super::Loads;
use crate::scene::chart::{Axis, Chart, Mark};
use crate::scene::sketch::{TEXT_SIZE, text_width};
use crate::scene::{Align, Xy};
use crate::text::{controls, figures, names};
use ringside_core::analysis::Measure;
use ringside_core::scenario::ServerIndex;

/// More thin bars of colour than this would be noise.
const MOST_COLORED: usize = 48;
/// A profile of more servers than this shows every nth of them.
const MOST_COLUMNS: usize = 300;
/// About this many letters fit above the narrowest chart.
const LETTERS_ACROSS: usize = 28;

impl Loads<'_> {
    pub(super) fn profile(&self) -> (Chart, Vec<ServerIndex>) {
        let order = self.column_order();
        let stride = order.len().div_ceil(MOST_COLUMNS);
        let label = |value: f64| match self.measure {
            Measure::Keys => figures::rounded(value),
            Measure::Share => figures::with_percent_sign(&figures::rounded(value * 100.0)),
        };
        let y = Axis::from_zero(self.most(), 4, &label);
        let widest = y.ticks.iter().map(|(_, label)| text_width(label, TEXT_SIZE)).fold(0.0, f64::max);
        let x = Axis { title: controls::busiest_first().into(), ..Axis::plain(0.0, order.len() as f64) };
        let mut chart = Chart { x, y, margins: [widest + 8.0, 9.0, 2.0, 26.0], marks: Vec::new() };

        let bars = |place: usize, width: f64| {
            let (left, right) = (place as f64, (place as f64 + width).min(order.len() as f64));
            self.bars(order[place], |top, color| Mark::Bar {
                corners: [Xy::new(left, 0.0), Xy::new(right, top)],
                color,
            })
        };
        let steps = |values: &[f64]| {
            let step = |place: usize| {
                [place, (place + stride).min(order.len())]
                    .map(|edge| Xy::new(edge as f64, values[usize::from(order[place])]))
            };
            (0..order.len()).step_by(stride).flat_map(step).collect::<Vec<Xy>>()
        };
        if order.len() <= MOST_COLORED {
            chart.marks.extend((0..order.len()).flat_map(|place| bars(place, 0.8)));
        } else {
            let area = |values: &[f64], color| Mark::Area {
                outline: [steps(values), vec![Xy::new(order.len() as f64, 0.0), Xy::default()]].concat(),
                color,
            };
            chart.marks.push(area(&self.held, self.palette.muted.faded(0.45)));
            chart.marks.extend(self.first.as_ref().map(|first| area(first, self.palette.muted)));
        }
        let fair = steps(&self.fair);
        if let Some(place) = order.iter().position(|&server| Some(server) == self.chosen) {
            chart.marks.extend(bars(place, (order.len() as f64 / 90.0).max(0.8)));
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
        self.mark_datacenters(&mut chart);
        (chart, order)
    }

    /// Returns the servers by datacenter, and in each the busiest first.
    fn column_order(&self) -> Vec<ServerIndex> {
        let held = |server: ServerIndex| self.held[usize::from(server)];
        let sorted = |mut servers: Vec<ServerIndex>| {
            servers.sort_unstable_by(|&one, &other| held(other).total_cmp(&held(one)).then(one.cmp(&other)));
            servers
        };
        if self.datacenters.is_empty() {
            return sorted(self.model.scenario.all_servers());
        }
        self.datacenters.iter().flat_map(|datacenter| sorted(datacenter.servers.clone())).collect()
    }

    /// Rules off and names each datacenter that is wide enough for a few letters.
    fn mark_datacenters(&self, chart: &mut Chart) {
        let (mut start, top, color) = (0.0, chart.y.to, self.palette.muted);
        for datacenter in &self.datacenters {
            let letters = LETTERS_ACROSS * datacenter.servers.len() / self.held.len();
            if letters >= 3 {
                let (at, text) = (Xy::new(start, top), names::shortened(datacenter.name, letters));
                chart.margins[1] = 22.0;
                chart.marks.extend([
                    Mark::Line { through: vec![Xy::new(start, 0.0), at], width: 1.0, dashed: true, color },
                    Mark::Label { at, offset: Xy::new(0.0, -12.0), text, align: Align::Left, color },
                ]);
            }
            start += datacenter.servers.len() as f64;
        }
    }
}
