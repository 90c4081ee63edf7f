//! Each server's load as a bar, against its fair share and a band as wide as the spread.

use super::Frame;
use crate::scene::{Geometry, Rect, Sketch, server_color};
use crate::text::{figures, lessons::insets as text, names, sentences, series};
use ringside_core::analysis::{Measure, Model};
use ringside_core::scenario::ServerIndex;

#[derive(Clone, Copy, PartialEq)]
pub enum Headline {
    /// Only this headline comes with the band, since the others are for steps that have not defined the spread.
    Spread,
    Busiest,
    ShareOf(ServerIndex),
}

pub struct SpreadBars<'a> {
    pub model: &'a Model,
    /// The scale fits this model too, so that bars are seen to shrink.
    pub start: &'a Model,
    pub measure: Measure,
    pub headline: Headline,
}

impl SpreadBars<'_> {
    fn title(&self) -> Option<String> {
        let load = &self.model.load;
        let (balance, parts) = (load.balance(self.measure)?, load.fractions(self.measure));
        let name = |server| names::server(&self.model.scenario, server);
        Some(match self.headline {
            Headline::Spread => text::spread(&figures::percent(balance.spread)),
            Headline::ShareOf(server) => {
                text::owns(&name(server), &figures::percent(*parts.get(usize::from(server))?))
            }
            Headline::Busiest => {
                let ratio =
                    |&server: &ServerIndex| parts[usize::from(server)] / load.fair[usize::from(server)];
                let live = self.model.scenario.live_servers().into_iter();
                let busiest = live.max_by(|one, other| ratio(one).total_cmp(&ratio(other)))?;
                text::busiest(&name(busiest), &figures::times(balance.busiest))
            }
        })
    }

    pub fn spoken(&self) -> String {
        let owns = |(server, part)| {
            text::owns(&names::server(&self.model.scenario, server), &figures::percent(part))
        };
        let parts: Vec<String> = (0..).zip(self.model.load.fractions(self.measure)).map(owns).collect();
        sentences(&[&crate::text::change::full_stop(&self.title().unwrap_or_default()), &series(&parts)])
    }

    pub fn draw(&self, ring: &Geometry, sketch: &mut Sketch) {
        let (load, palette) = (&self.model.load, sketch.palette);
        let (Some(balance), Some(title)) = (load.balance(self.measure), self.title()) else { return };
        let parts = load.fractions(self.measure);
        let frame = Frame::new(ring, parts.len());
        let earlier = self.start.load.fractions(self.measure);
        let top = parts.iter().chain(&earlier).chain(&load.fair).fold(0.0, |top: f64, &part| top.max(part));
        let top = if matches!(self.headline, Headline::ShareOf(_)) { top.max(0.6) } else { top };
        let span = |column: usize, low: f64, high: f64, width: f64| {
            let [low, high] = [low, high].map(|part| (part / top).clamp(0.0, 1.0) * frame.plot.height);
            Rect::around(frame.foot(column).shifted(0.0, -(low + high) / 2.0), width, high - low)
        };
        for (column, server) in self.model.scenario.servers.iter().enumerate() {
            let fair = load.fair[column];
            if self.headline == Headline::Spread {
                let band =
                    span(column, fair * (1.0 - balance.spread), fair * (1.0 + balance.spread), frame.pitch());
                sketch.fill(band, 0.0, palette.muted.faded(0.22));
            }
            sketch.fill(
                span(column, 0.0, parts[column], frame.pitch() * 0.58),
                2.0,
                server_color(server.tag),
            );
            let level = span(column, fair, fair, frame.pitch());
            sketch.line(&[level.at(0.0, 0.0), level.at(1.0, 0.0)], 2.0, palette.ink);
            frame.label(column, server.tag, sketch);
        }
        frame.headline(&title, sketch);
        let has_band = self.headline == Headline::Spread;
        frame.note(if has_band { text::fair_share_and_spread() } else { text::fair_share() }, sketch);
    }
}
