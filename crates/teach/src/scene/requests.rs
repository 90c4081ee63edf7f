//! A workload, played in step under two schemes.

use ringside_core::analysis::comparison::workload::{Outcome, Workload};

use super::{Moment, Narration, Picture, Script, Sketch, Timeline};
use crate::text::{compare, schemes, sentences, workload};

/// In this step the keys travel. One step introduces it, and one sums it up.
const TRAVEL: usize = 1;
/// One key's journey takes this part of the step.
const JOURNEY: f64 = 0.15;
/// More servers than this are not made to stand out one by one.
const MOST_MARKED: usize = 24;
const MOST_LARGE_DOTS: usize = 100;

pub struct Requests {
    pub outcome: Outcome,
    timeline: Timeline,
}

impl Requests {
    pub fn new(outcome: Outcome) -> Self {
        Self { outcome, timeline: Timeline::new([2.0, 5.0, 0.8].into_iter()) }
    }

    pub fn is_scan(&self) -> bool {
        matches!(self.outcome.workload, Workload::Scan { .. })
    }

    pub fn end(&self) -> Moment {
        self.timeline.moment(self.timeline.duration())
    }

    /// Returns how far the nth of so many keys has come.
    fn journey(nth: usize, count: usize, moment: Moment) -> f64 {
        let passed =
            if moment.step == TRAVEL { moment.passed * 1.01 } else { 1.01 * f64::from(moment.step > TRAVEL) };
        let departure = (1.0 - JOURNEY) * nth as f64 / count as f64;
        ((passed - departure) / JOURNEY).clamp(0.0, 1.0)
    }

    /// Counts the keys that have reached each server so far. The last count is exact, even of a sample.
    pub fn counts(&self, side: usize, moment: Moment) -> Vec<u32> {
        let served = &self.outcome.sides[side];
        let count = served.sample.len();
        let arrived = (0..count).take_while(|&nth| Self::journey(nth, count, moment) == 1.0).count();
        if arrived == count {
            return served.keys.clone();
        }
        let mut counts = vec![0; served.keys.len()];
        for key in &served.sample[..arrived] {
            if let Some(keys) = counts.get_mut(usize::from(key.owner())) {
                *keys += (self.outcome.key_count / count) as u32;
            }
        }
        counts
    }

    pub fn draw(&self, side: usize, picture: &dyn Picture, moment: Moment, sketch: &mut Sketch) {
        let served = &self.outcome.sides[side];
        let (scenario, count, counts) =
            (&served.model.scenario, served.sample.len(), self.counts(side, moment));
        sketch.dim = 0.78 * moment.progress(0);
        for &server in
            served.asked.iter().filter(|_| served.asked.len() <= MOST_MARKED && moment.step >= TRAVEL)
        {
            let keys = counts[usize::from(server)] as usize;
            if self.is_scan() || keys > 0 {
                picture.receiver(scenario.servers[usize::from(server)].tag, keys, sketch);
            }
        }
        let most = served.busiest().map_or(0, |(_, keys)| keys as usize).min(count);
        let (mut heaps, radius) = (vec![0; counts.len()], if count > MOST_LARGE_DOTS { 3.0 } else { 6.0 });
        for (nth, key) in served.sample.iter().enumerate() {
            let journey = Self::journey(nth, count, moment);
            let Some(heap) = heaps.get_mut(usize::from(key.owner())).filter(|_| journey > 0.0) else {
                continue;
            };
            let Some([origin, place, goal]) = picture.route(key, *heap, most) else { continue };
            *heap += 1;
            let color = sketch.palette.owner(scenario, key.owner());
            if journey < 0.5 {
                sketch.key(origin.toward(place, 2.0 * journey), radius, sketch.palette.ink);
            } else if count > MOST_LARGE_DOTS {
                sketch.disc(place.toward(goal, 2.0 * journey - 1.0), radius, color);
            } else {
                sketch.key(place, radius * 0.6, sketch.palette.ink);
                sketch.key(place.toward(goal, 2.0 * journey - 1.0), radius, color);
            }
        }
    }

    pub fn narrate_side(&self, side: usize, moment: Moment) -> Narration {
        let narrate = [workload::introduction, workload::journey, workload::result][moment.step];
        let (title, sentence) = narrate(&self.outcome, &self.outcome.sides[side]);
        Narration { title, sentence, note: String::new() }
    }
}

impl Script for Requests {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn spoken(&self, moment: Moment) -> String {
        let [first, second] = [0, 1].map(|side| {
            let scheme = schemes::name(self.outcome.sides[side].model.scheme.id);
            compare::picture(&scheme, &self.narrate_side(side, moment).spoken())
        });
        sentences(&[&first, &second])
    }
}
