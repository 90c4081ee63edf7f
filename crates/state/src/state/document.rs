//! The scenario that is being edited.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::{Change, Model};
use ringside_core::pace;
use ringside_core::scenario::{History, Scenario};

#[derive(Clone)]
pub struct Document {
    pub model: Arc<Model>,
    pub history: Rc<History>,
    pub last_change: Option<Arc<Change>>,
}

impl Document {
    pub fn new(model: Arc<Model>) -> Self {
        Self { model, history: Rc::default(), last_change: None }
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
