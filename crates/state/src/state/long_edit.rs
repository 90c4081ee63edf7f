//! An edit that would take long, and the sample that the user may choose in its place.

use std::sync::Arc;

use ringside_core::scenario::{Command, Scenario};

/// It waits in a dialog for the user's answer.
pub struct LongEdit {
    pub before: Arc<Scenario>,
    pub after: Arc<Scenario>,
    pub seconds: f64,
    /// Whether it opens a file or a link, and so leaves the present scenario under Earlier work.
    pub opens: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum KeysUsed {
    All,
    Sample,
}

pub struct Sample {
    pub part: Arc<Scenario>,
    pub whole: Arc<Scenario>,
}

impl Sample {
    /// A scenario stays a sample through any edit that leaves its keys alone.
    pub fn has_keys_of(&self, scenario: &Scenario) -> bool {
        self.part.generated == scenario.generated
            && (Arc::ptr_eq(&self.part.keys, &scenario.keys) || self.part.keys == scenario.keys)
    }

    /// Returns the edit that gives a scenario all the keys again.
    pub fn widening(&self, scenario: &Scenario) -> Command {
        let (keys, generated) = (self.whole.keys.clone(), self.whole.generated.clone());
        Command::Load(Arc::new(Scenario { keys, generated, ..scenario.clone() }))
    }
}
