//! The load chart: a row per server, or a sorted profile when there are many.

mod profile;
mod rows;

use super::chart::{Chart, Mark};
use super::{Align, Color, Palette, Xy};
use crate::text::{controls, ring_variants};
use ringside_core::analysis::{Datacenter, Measure, Model};
use ringside_core::scenario::{NOBODY, ServerIndex};

const MOST_ROWS: usize = 12;

pub struct LoadChart {
    pub chart: Chart,
    /// The server in each row or column. A datacenter's heading has [`NOBODY`].
    order: Vec<ServerIndex>,
    is_profile: bool,
}

/// Returns the height for the servers that are there before a drag, so that dragging one in does not move the
/// page.
pub fn height(servers: usize) -> f64 {
    if servers > MOST_ROWS { 200.0 } else { (32.0 * servers as f64 + 24.0).clamp(152.0, 280.0) }
}

/// Returns the height of a model's own chart, which may have a heading for each datacenter.
pub fn height_of(model: &Model) -> f64 {
    let (servers, headings) = (model.scenario.servers.len(), Datacenter::groups(model).len());
    if headings == 0 || servers > MOST_ROWS {
        height(servers)
    } else {
        24.0 * (servers + headings + 1) as f64
    }
}

/// Returns the paler colour of a bar's further copies.
pub fn copy_color(color: Color, palette: &Palette) -> Color {
    color.toward(palette.paper, 0.55)
}

impl LoadChart {
    pub fn new(model: &Model, measure: Measure, chosen: Option<ServerIndex>, palette: &Palette) -> Self {
        let total = if measure == Measure::Keys { model.key_count() as f64 } else { 1.0 };
        let capacities = model.placement.capacities().filter(|_| model.key_count() > 0).unwrap_or_default();
        let scaled = |fractions: &[f64]| fractions.iter().map(|fraction| fraction * total).collect();
        let loads = Loads {
            caps: capacities.iter().map(|&cap| f64::from(cap) * total / model.key_count() as f64).collect(),
            held: scaled(&model.load.held_fractions(measure)),
            first: model.load.copies.as_ref().map(|_| scaled(&model.load.fractions(measure))),
            fair: scaled(model.load.held_fair()),
            datacenters: Datacenter::groups(model),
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
            first: None,
            datacenters: Vec::new(),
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
        self.order.get(place as usize).copied().filter(|&server| server != NOBODY)
    }
}

/// The servers' loads, in keys, or as shares.
struct Loads<'a> {
    held: Vec<f64>,
    /// The part that each holds as first owner, where keys have further copies.
    first: Option<Vec<f64>>,
    /// The list is empty where the servers are not grouped.
    datacenters: Vec<Datacenter<'a>>,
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

    /// Returns a server's bar: the whole of what it holds, and over that what it owns first.
    fn bars(&self, server: ServerIndex, bar: impl Fn(f64, Color) -> Mark) -> Vec<Mark> {
        let (index, color) = (usize::from(server), self.color(server));
        match &self.first {
            Some(first) => {
                vec![bar(self.held[index], copy_color(color, self.palette)), bar(first[index], color)]
            }
            None => vec![bar(self.held[index], color)],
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
}
