//! Reads a step's figures from a scene. Work that reads every key can pause, and is done only if a figure needs it.

use std::sync::Arc;

use super::facts::{Facts, Needs, copies, lost_keys};
use super::{Figure, FigureValue};
use ringside_core::analysis::{Cause, Change, Model};
use ringside_core::pace::Pace;

/// Where a student has got to within a step.
#[derive(Clone)]
pub struct Scene {
    pub start: Arc<Model>,
    pub now: Arc<Model>,
    /// The keys that the student looked up, with the latest last.
    pub looked_up: Vec<String>,
}

/// The values of some figures in one scene.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Readings {
    values: Vec<(Figure, FigureValue)>,
    /// Each server's fraction of the requests. The list is empty unless a figure needed them.
    pub requests: Vec<f64>,
}

impl Scene {
    /// Returns the scene as a step opens.
    pub fn at(start: Arc<Model>) -> Self {
        Self { now: start.clone(), start, looked_up: Vec::new() }
    }

    pub async fn read(&self, figures: &[Figure], pace: &Pace) -> Readings {
        let mut readings = Readings::default();
        let opening = Self::at(self.start.clone());
        for (scene, at_start, pace) in
            [(&opening, true, pace.part(0.0, 0.2)), (self, false, pace.part(0.2, 1.0))]
        {
            let wanted: Vec<&Figure> = figures.iter().filter(|figure| figure.at_start == at_start).collect();
            let facts = scene.facts(&wanted, &pace).await;
            for figure in wanted {
                if readings.get(figure).is_none() {
                    let value = (figure.definition().read)(&facts, &figure.subject);
                    readings.values.extend(value.map(|value| (figure.clone(), value)));
                    pace.tick(1, 1).await;
                }
            }
            readings.requests = facts.copies.map(|copies| copies.requests).unwrap_or_default();
        }
        readings
    }

    async fn facts(&self, figures: &[&Figure], pace: &Pace) -> Facts<'_> {
        let needs = |needs| figures.iter().any(|figure| figure.definition().needs == needs);
        let Self { start, now, looked_up } = self;
        let mut facts = Facts { start, now, looked_up, change: None, copies: None, lost_keys: 0 };
        if needs(Needs::Change) || needs(Needs::Modulo) {
            let mut change = Change::between(start, now.clone(), &pace.part(0.0, 0.2)).await;
            if needs(Needs::Modulo) {
                // Several edits may lie between the two, and hash mod N sees only who is up.
                change.cause = Cause::ServersChanged;
                change.compare_with_modulo(&pace.part(0.2, 0.3)).await;
            }
            facts.change = Some(change);
        }
        if needs(Needs::Copies) && now.key_count() > 0 {
            facts.copies = Some(copies(now, &pace.part(0.3, 0.7)).await);
        }
        if needs(Needs::Losses) {
            facts.lost_keys = lost_keys(start, &now.scenario, &pace.part(0.7, 1.0)).await;
        }
        facts
    }
}

impl Readings {
    /// Returns a figure's value, or `None` where the scene has no such thing.
    pub fn get(&self, figure: &Figure) -> Option<&FigureValue> {
        self.values.iter().find(|(read, _)| read == figure).map(|(_, value)| value)
    }

    pub fn number(&self, figure: &Figure) -> Option<f64> {
        self.get(figure)?.number()
    }

    pub fn written(&self, figure: &Figure) -> String {
        self.get(figure).map_or_else(|| "–".into(), |value| value.written(figure.kind()))
    }
}
