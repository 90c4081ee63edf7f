//! A hundred requests, piled on the servers that answer them. Those for the hot key stand out.

use super::Frame;
use crate::scene::sketch::pill_rect;
use crate::scene::timeline::eased;
use crate::scene::{Geometry, Sketch, Xy};
use crate::text::{figures, lessons::insets as text, names, series};
use ringside_core::analysis::{Located, Model};

const DOTS: f64 = 100.0;
/// One request's journey takes this part of the animation.
const JOURNEY: f64 = 0.25;

pub struct RequestPiles<'a> {
    model: &'a Model,
    /// Each server's fraction of all requests.
    requests: &'a [f64],
    hot_key: Located,
    /// The fraction of all requests that each of the hot key's live holders gets for it.
    hot_part: f64,
}

impl<'a> RequestPiles<'a> {
    /// The hot key is the heaviest listed key. Without one, there is nothing to draw.
    pub fn new(model: &'a Model, requests: &'a [f64]) -> Option<Self> {
        let scenario = &model.scenario;
        let weights = || scenario.keys.iter().map(|key| (key, key.weight.unwrap_or(1.0)));
        let (key, weight) = weights().max_by(|one, other| one.1.total_cmp(&other.1))?;
        let generated = model.key_count() - scenario.keys.len();
        let total = weights().map(|(_, weight)| weight).sum::<f64>() + generated as f64;
        let mut hot_key = model.locate(&key.name);
        hot_key.owners.retain(|&holder| scenario.server(holder).is_some_and(|server| !server.down));
        let hot_part = weight / total / hot_key.owners.len() as f64;
        hot_part.is_finite().then_some(Self { model, requests, hot_key, hot_part })
    }

    /// `sent` is how far the hot key's requests have come, from 0 to 1.
    pub fn spoken(&self, sent: f64) -> String {
        let hot = text::hot_key(&names::key(&self.hot_key.name));
        let gets = |(server, &part)| {
            text::gets_requests(&names::server(&self.model.scenario, server), &figures::percent(part))
        };
        let piles = (0..).zip(self.requests).filter(|_| sent >= 1.0).map(gets);
        series(&std::iter::once(hot).chain(piles).collect::<Vec<_>>())
    }

    pub fn draw(&self, ring: &Geometry, sent: f64, sketch: &mut Sketch) {
        let (palette, scenario) = (sketch.palette, &self.model.scenario);
        let frame = Frame::new(ring, scenario.servers.len());
        // A pile has room for two thirds of the dots, or for the tallest if that is more.
        let room = self.requests.iter().fold(0.66, |most: f64, &part| most.max(part)) * DOTS;
        let across = (room * frame.pitch() * 0.8 / frame.plot.height).sqrt().round().max(1.0);
        let size = (frame.pitch() * 0.86 / across).min(frame.plot.height / (room / across).ceil());
        let turn = ring.turn(self.hot_key.position);
        let source = turn.map_or(ring.center, |turn| ring.spot(turn, ring.inner() - 12.0));
        let hot_dots = (self.hot_part * DOTS).round();

        for ((index, server), &part) in (0..).zip(&scenario.servers).zip(self.requests) {
            let is_holder = self.hot_key.owners.contains(&index);
            let ordinary = ((part - if is_holder { self.hot_part } else { 0.0 }) * DOTS).round().max(0.0);
            let place = |nth: f64| {
                let (row, column) = ((nth / across).floor(), nth % across);
                frame.foot(index.into()).shifted((column - (across - 1.0) / 2.0) * size, -(row + 0.5) * size)
            };
            for nth in 0..ordinary as u32 {
                sketch.disc(place(nth.into()), size * 0.42, palette.muted.faded(0.7));
            }
            for nth in (0..hot_dots as u32).filter(|_| is_holder).map(f64::from) {
                let journey = eased((sent - (1.0 - JOURNEY) * nth / hot_dots) / JOURNEY);
                // They wait in a sunflower's spiral round the key.
                let waiting = source.polar(nth * 0.382, size * 0.6 * (nth + 2.0).sqrt());
                sketch.disc(waiting.toward(place(ordinary + nth), journey), size * 0.42, palette.warning);
            }
            frame.label(index.into(), server.tag, sketch);
        }
        if let Some(turn) = turn {
            self.mark_hot_key(ring, turn, source, sketch);
        }
        let busiest = (0..).zip(self.requests).max_by(|one, other| one.1.total_cmp(other.1));
        let title =
            busiest.filter(|_| sent >= 1.0).map_or(text::where_requests_go().into(), |(server, &part)| {
                let gets = if frame.is_roomy { text::gets_requests } else { text::gets };
                gets(&names::server(scenario, server), &figures::percent(part))
            });
        frame.headline(&title, sketch);
        frame.note(text::one_dot(), sketch);
    }

    fn mark_hot_key(&self, ring: &Geometry, turn: f64, spot: Xy, sketch: &mut Sketch) {
        let (warning, name) = (sketch.palette.warning, names::shortened(&self.hot_key.name, 14));
        let label = if ring.is_compact() { name } else { text::hot_key(&name) };
        let half_width = pill_rect(spot, &label).width / 2.0;
        let mut middle = ring.spot(turn, ring.outer() + 32.0);
        middle.x = middle.x.min(2.0 * ring.center.x - half_width).max(half_width);
        sketch.line(&[spot, middle], 2.5, warning);
        sketch.key(spot, 7.0, warning);
        sketch.pill(middle, &label, warning);
    }
}
