//! The scenario that is being edited.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::{Cause, Change, Model};
use ringside_core::pace;
use ringside_core::scenario::{History, Scenario};

use super::long_edit::Sample;

#[derive(Clone)]
pub struct Document {
    pub model: Arc<Model>,
    pub history: Rc<History>,
    pub last_change: Option<Arc<Change>>,
    /// The sample that was last taken. Undo and redo can leave it and come back to it.
    pub sample: Option<Rc<Sample>>,
}

impl Document {
    pub fn new(model: Arc<Model>) -> Self {
        Self { model, history: Rc::default(), last_change: None, sample: None }
    }

    /// Tells whether it is the opening scene, with nothing done to it.
    pub fn is_untouched(&self) -> bool {
        self.last_change.is_none() && *self.model.scenario == Scenario::opening()
    }

    /// Returns the scenario that still had the server which the last edit removed, or else the current one.
    pub fn before_removal(&self) -> &Scenario {
        let removal = self.last_change.as_ref().filter(|change| matches!(change.cause, Cause::Left(_)));
        // After an undone join, the history's last step is not this change.
        let is_undoable = |before: &&Arc<Scenario>| {
            self.history.previous().is_some_and(|previous| Arc::ptr_eq(previous, before))
        };
        removal.map(|change| &change.before.scenario).filter(is_undoable).unwrap_or(&self.model.scenario)
    }
}

impl Default for Document {
    /// This is what a first visit shows.
    fn default() -> Self {
        let opening =
            pace::finish(async |pace| Model::build(Arc::new(Scenario::opening()), None, pace).await);
        Self::new(Arc::new(opening.expect("the opening scenario is valid")))
    }
}
