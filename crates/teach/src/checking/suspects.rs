//! Tries each classic mistake on all of a program's lines.

use std::collections::HashSet;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::pace::Pace;
use ringside_core::placement::{Layout, SchemeId, Setting};
use ringside_core::scenario::Scenario;

use super::lines::Line;
use super::searches;
use crate::text::checking as text;

const USUAL_LABELS: [&str; 14] = [
    "{name}#{i}",
    "{name}{i}",
    "{name}-{i}",
    "{name}_{i}",
    "{name}:{i}",
    "{name}.{i}",
    "{name} {i}",
    "{name}&&VN{i}",
    "{name}-vn{i}",
    "{name}#VN{i}",
    "{i}{name}",
    "{i}-{name}",
    "{i}#{name}",
    "{i}:{name}",
];

/// Another label or hash deals the keys afresh, so it could fit a few lines by luck. It is named only if the
/// chance of that is below this.
const MOST_LUCK: f64 = 1e-4;

#[derive(Clone, Debug, PartialEq)]
pub enum Diagnosis {
    NoWrap,
    StrictlyAfter,
    PreviousPoint,
    SignedOrder,
    DropsSign,
    FromOne,
    Label(&'static str),
    Hash(&'static str),
}

pub async fn diagnose(model: &Model, first_differing: &Line, lines: &[Line], pace: &Pace) -> Vec<Diagnosis> {
    let gives_all = async |gives: &dyn Fn(&Line) -> bool| {
        let mut check = |index: usize| if gives(&lines[index]) { Ok(()) } else { Err(()) };
        gives(first_differing) && pace.part(0.0, 0.0).try_each(lines.len(), &mut check).await.is_ok()
    };
    let is_telling = is_beyond_luck(model, lines);
    let mut diagnoses = Vec::new();
    if let Some(ring) =
        model.ring().filter(|ring| model.arcs().is_some() && !ring.points.is_empty() && !ring.takes_nearest())
    {
        let mut suspects = vec![
            (Diagnosis::NoWrap, searches::without_wrap(ring)),
            (Diagnosis::StrictlyAfter, searches::strictly_after(ring)),
            (Diagnosis::PreviousPoint, searches::previous_point(ring)),
        ];
        if is_telling && model.space().size() == 1 << 32 {
            suspects.push((Diagnosis::SignedOrder, searches::mixed_signs(ring)));
            suspects.push((Diagnosis::DropsSign, searches::without_sign(ring)));
        }
        for (diagnosis, searches) in suspects {
            for search in searches {
                if gives_all(&|line| {
                    search(model.locate(&line.key).position) == line.servers.first().copied()
                })
                .await
                {
                    diagnoses.push(diagnosis);
                    break;
                }
            }
        }
    }
    let scenes = if is_telling { other_scenes(model) } else { Vec::new() };
    for (nth, (diagnosis, scenario)) in scenes.iter().enumerate() {
        let [from, to] = [nth, nth + 1].map(|nth| nth as f64 / scenes.len() as f64);
        if let Ok(other) = Model::build(Arc::new(scenario.clone()), None, &pace.part(from, to)).await
            && gives_all(&|line| line.agrees_with(&other.locate(&line.key).owners)).await
        {
            diagnoses.push(diagnosis.clone());
        }
    }
    diagnoses
}

/// A fresh deal gives a key to the named server about as often as that server's share says.
fn is_beyond_luck(model: &Model, lines: &[Line]) -> bool {
    let likeliest = model.load.fair.iter().copied().fold(0.0, f64::max);
    let keys: HashSet<&str> = lines.iter().take(1_000).map(|line| &*line.key).collect();
    likeliest.powi(keys.len() as i32) < MOST_LUCK
}

/// Returns the scene with one setting changed, for each setting that programs get wrong.
fn other_scenes(model: &Model) -> Vec<(Diagnosis, Scenario)> {
    if matches!(model.placement.layout(), Layout::PerKey(_)) && model.scheme.id != SchemeId::Modulo {
        return Vec::new();
    }
    // Owners do not depend on the generated keys, which would only cost time.
    let scene = Scenario { generated: Arc::default(), ..Scenario::clone(&model.scenario) };
    let hashes = model.scheme.hashes.iter().filter(|&&hash| hash != model.keys.hasher.hash);
    let mut scenes: Vec<_> = hashes
        .map(|hash| (Diagnosis::Hash(hash.name), Scenario { hash: Some(hash.name.into()), ..scene.clone() }))
        .collect();
    if let Some(ring) = model.ring().filter(|_| model.scheme.has(Setting::Label)) {
        let labels = USUAL_LABELS.into_iter().filter(|&label| *label != *scene.label);
        scenes.extend(
            labels.map(|label| (Diagnosis::Label(label), Scenario { label: label.into(), ..scene.clone() })),
        );
        let mut from_one = scene;
        for (index, server) in (0..).zip(&mut from_one.servers) {
            let server = Arc::make_mut(server);
            server.removed_points.insert(0);
            server.added_points.insert(ring.given_count(index));
        }
        scenes.push((Diagnosis::FromOne, from_one));
    }
    scenes
}

impl Diagnosis {
    pub fn message(&self, model: &Model) -> String {
        match self {
            Self::NoWrap => text::no_wrap().into(),
            Self::StrictlyAfter => text::strictly_after().into(),
            Self::PreviousPoint => text::previous_point().into(),
            Self::SignedOrder => text::signed_order().into(),
            Self::DropsSign => text::drops_sign().into(),
            Self::FromOne => text::from_one().into(),
            Self::Label(label) => text::other_label(label, &model.scenario.label),
            Self::Hash(hash) => text::other_hash(hash, &model.keys.hasher.hash.name),
        }
    }
}
