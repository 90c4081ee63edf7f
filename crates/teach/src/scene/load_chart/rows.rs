//! The load chart of a few servers: a bar for each.

use super::Loads;
use crate::scene::chart::{Axis, Chart, Mark};
use crate::scene::sketch::{TEXT_SIZE, text_width};
use crate::scene::{Align, Xy};
use crate::text::{controls, figures, held, ring_variants};
use ringside_core::analysis::Measure;
use ringside_core::scenario::{NOBODY, ServerIndex};

impl Loads<'_> {
    pub(super) fn rows(&self) -> (Chart, Vec<ServerIndex>) {
        let (servers, ink) = (&self.model.scenario.servers, self.palette.ink);
        let order = self.row_order();
        // A scale that moves in steps lets bars be seen to grow and shrink during a drag.
        let end = Axis::from_zero(self.most(), 6, &|_| String::new()).to;
        let mut chart = Chart {
            x: Axis::plain(0.0, end),
            y: Axis::plain(order.len().max(4) as f64, 0.0),
            margins: [0.0, 2.0, 0.0, 22.0],
            marks: Vec::new(),
        };
        let first_cap = self.caps.iter().position(|&cap| cap > 0.0 && cap <= end);
        chart.margins[1] += first_cap.map_or(0.0, |_| 18.0);
        let mut datacenters = self.datacenters.iter();
        for (row, index) in order.iter().map(|&server| usize::from(server)).enumerate() {
            let row = row as f64;
            let Some(server) = servers.get(index) else {
                chart.marks.extend(datacenters.next().map(|datacenter| self.heading(datacenter.name, row)));
                continue;
            };
            let (held, fair) = (self.held[index], self.fair[index]);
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
            chart.marks.push(bar(end, self.palette.rule.faded(0.4)));
            chart.marks.extend(self.bars(index as ServerIndex, bar));
            chart.marks.extend([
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
        let mut fair_shares = order.iter().filter_map(|&server| self.fair.get(usize::from(server)));
        if let Some(last) = fair_shares.rfind(|&&fair| fair > 0.0) {
            let at = Xy::new(last.clamp(0.12 * end, 0.9 * end), order.len() as f64);
            chart.marks.push(self.fair_label(at, 11.0, Align::Center));
        }
        (chart, order)
    }

    /// Returns the server in each row. A datacenter's heading has [`NOBODY`].
    fn row_order(&self) -> Vec<ServerIndex> {
        if self.datacenters.is_empty() {
            return self.model.scenario.all_servers();
        }
        self.datacenters.iter().flat_map(|datacenter| [&[NOBODY], &datacenter.servers[..]].concat()).collect()
    }

    fn heading(&self, datacenter: &str, row: f64) -> Mark {
        Mark::Label {
            at: Xy::new(0.0, row + 0.6),
            offset: Xy::default(),
            text: held::datacenter(&self.model.scenario, datacenter),
            align: Align::Left,
            color: self.palette.muted,
        }
    }
}
