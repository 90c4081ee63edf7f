//! An exercise as a course sets it: a scheme, a ring's size, and two typed lists. docs/exercises.md has the
//! notation.

mod entries;
mod items;
mod number;
mod ranges;
mod refusal;
mod words;
mod writer;

use std::sync::Arc;

pub use entries::MOST_ENTRIES;
pub use number::{half_width, read_ring_size};
pub use refusal::{ExercisePart, Mistake, Rejection};

use self::items::Rules;
use crate::placement::{SchemeId, Setting};
use crate::scenario::limits::Limit;
use crate::scenario::{Expected, Fault, Problem, Scenario};

/// The schemes that an exercise can be typed for.
pub const SCHEMES: [SchemeId; 4] = [SchemeId::Ring, SchemeId::Modulo, SchemeId::Chord, SchemeId::Range];

/// The texts of the form.
#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    pub scheme: SchemeId,
    pub ring_size: String,
    pub servers: String,
    pub keys: String,
    pub replicas: String,
}

impl Exercise {
    /// Writes a scenario out, unless it has generated keys, hashed virtual nodes or another scheme.
    pub fn of(scenario: &Scenario) -> Option<Self> {
        let scheme = SCHEMES.into_iter().find(|scheme| scheme.as_str() == &*scenario.scheme)?;
        writer::write(scenario, Rules::new(scheme, scenario.ring_size))
    }

    /// Returns the scenario that the texts describe. Where `scene` is an exercise under the same scheme, what
    /// the texts leave as it was stays as it is, so that one more server is a join.
    pub fn read(&self, scene: &Scenario) -> Result<Scenario, Vec<Rejection>> {
        let scheme = self.scheme.scheme();
        let mut scenario = if Self::of(scene).is_some_and(|written| written.scheme == self.scheme) {
            scene.clone()
        } else {
            let blank = Scenario { vnodes: Some(1), ..Scenario::default() };
            scheme.switch(scene).apply(&blank).map_err(refused)?
        };
        if scheme.has(Setting::RingSize) {
            scenario.ring_size =
                read_ring_size(&self.ring_size).map_err(|fault| refused(fault.at("ringSize")))?;
        }
        if scheme.has(Setting::Replicas) {
            scenario.replicas = read_replicas(&self.replicas)
                .map_err(|fault| vec![Mistake::Other(fault).at(ExercisePart::Replicas)])?;
        }
        let rules = Rules::new(self.scheme, scenario.ring_size);
        let (servers, keys) = if self.scheme == SchemeId::Range {
            (ranges::servers(&self.servers, &scenario), ranges::keys(&self.keys, &scenario))
        } else {
            (items::servers(&self.servers, rules, &scenario), items::keys(&self.keys, rules, &scenario))
        };
        match (
            servers.map_err(|why| why.at(ExercisePart::Servers)),
            keys.map_err(|why| why.at(ExercisePart::Keys)),
        ) {
            (Ok(servers), Ok(keys)) => (scenario.servers, scenario.keys) = (servers, Arc::new(keys)),
            (servers, keys) => return Err(servers.err().into_iter().chain(keys.err()).collect()),
        }
        scenario.assign_tags(scene);
        scheme.accepts(&scenario).map_err(refused)?;
        Ok(scenario)
    }
}

fn read_replicas(text: &str) -> Result<u32, Fault> {
    let most = Limit::Servers.most();
    let expected = Expected::WholeNumber { least: 1, most: most.into() };
    let count = text.trim().parse().ok().filter(|&count: &u32| (1..=most).contains(&count.into()));
    count.ok_or_else(|| Fault::Unexpected { expected, found: text.to_owned() })
}

fn refused(Problem { place, fault }: Problem) -> Vec<Rejection> {
    let field = match fault {
        Fault::Unexpected { .. } if place == "ringSize" => ExercisePart::RingSize,
        _ if place.starts_with("keys") => ExercisePart::Keys,
        _ => ExercisePart::Servers,
    };
    vec![Mistake::Other(fault).at(field)]
}
