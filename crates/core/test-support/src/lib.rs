//! What a user does, as verbs, and the means to check the outcome.

pub mod comparison;
pub mod configs;
pub mod experiments;
pub mod generate;
pub mod quirks;
pub mod ring_variants;
pub mod ringless;
pub mod stored_systems;
pub mod traffic;

pub mod import;

pub mod naive;
pub mod naive_systems;
pub mod systems;

use std::future::Future;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::task::{Context, Poll, Waker};

use ringside_core::analysis::{Change, Model};
use ringside_core::formats::{link, read_scenario, write_scenario};
use ringside_core::pace::{Pace, finish};
use ringside_core::random::Random;
use ringside_core::scenario::{Command, History, Problem, Scenario, ServerIndex, Tag};

/// The page without its screen: a model and its history.
pub struct Sandbox {
    pub model: Arc<Model>,
    history: History,
}

impl Sandbox {
    pub fn empty() -> Self {
        Self { model: Arc::new(build(&Scenario::default())), history: History::default() }
    }

    pub fn showing(scenario: Scenario) -> Self {
        let mut sandbox = Self::empty();
        sandbox.edit(Command::Load(Arc::new(scenario)));
        sandbox.history = History::default();
        sandbox
    }

    pub fn opening(document: &str) -> Self {
        Self::showing(read(document).expect("the document is well formed"))
    }

    pub fn scenario(&self) -> &Scenario {
        &self.model.scenario
    }

    #[track_caller]
    pub fn edit(&mut self, command: Command) -> Change {
        self.try_edit(command).expect("the edit is accepted")
    }

    pub fn try_edit(&mut self, command: Command) -> Result<Change, Problem> {
        let change = with_modulo(finish(async |pace| Change::by_command(&self.model, command, pace).await)?);
        self.history.record(self.model.scenario.clone(), &change.after.scenario);
        self.model = change.after.clone();
        Ok(change)
    }

    pub fn add_server(&mut self, name: &str) -> Result<Change, Problem> {
        let mut server = self.scenario().next_server();
        server.name = name.into();
        self.try_edit(Command::AddServer(server))
    }

    pub fn open_file(&mut self, document: &str) -> Result<Change, Problem> {
        self.try_edit(Command::Open(Arc::new(read(document)?)))
    }

    pub fn open_link(&mut self, parameter: &str) -> Result<Change, Problem> {
        self.open_file(&unpack(parameter)?)
    }

    pub fn save_file(&self) -> String {
        finish(async |pace| write_scenario(self.scenario(), pace).await)
    }

    pub fn share_link(&self) -> String {
        pack(&self.save_file()).expect("the scenario fits a link")
    }

    pub fn undo(&mut self) -> Option<Change> {
        let change = self.go_to(self.history.previous()?.clone());
        self.history.step_back(change.before.scenario.clone());
        Some(change)
    }

    pub fn redo(&mut self) -> Option<Change> {
        let change = self.go_to(self.history.next()?.clone());
        self.history.step_forward(change.before.scenario.clone());
        Some(change)
    }

    /// Returns the names of the servers that hold a key, first owner first.
    pub fn look_up(&self, key: &str) -> Vec<String> {
        self.model.locate(key).owners.into_iter().map(|owner| self.name_of(owner)).collect()
    }

    pub fn name_of(&self, server: ServerIndex) -> String {
        self.scenario().servers[usize::from(server)].name.to_string()
    }

    pub fn tag_of(&self, name: &str) -> Tag {
        self.scenario().servers.iter().find(|server| &*server.name == name).expect("the server exists").tag
    }

    fn go_to(&mut self, scenario: Arc<Scenario>) -> Change {
        let change = finish(async |pace| Change::to_scenario(&self.model, scenario, pace).await);
        let change = with_modulo(change.expect("history holds valid scenarios"));
        self.model = change.after.clone();
        change
    }
}

fn with_modulo(mut change: Change) -> Change {
    finish(async |pace| change.compare_with_modulo(pace).await);
    change
}

/// Builds a model from nothing, with no earlier model to reuse.
pub fn build(scenario: &Scenario) -> Model {
    finish(async |pace| Model::build(Arc::new(scenario.clone()), None, pace).await).expect("a valid scenario")
}

pub fn read(document: &str) -> Result<Scenario, Problem> {
    Ok(finish(async |pace| read_scenario(document, pace).await)?.scenario)
}

pub fn pack(document: &str) -> Result<String, Problem> {
    finish(async |pace| link::pack(document, pace).await)
}

pub fn unpack(parameter: &str) -> Result<String, Problem> {
    finish(async |pace| link::unpack(parameter, pace).await)
}

/// Returns a version 1 document with these other fields.
pub fn document(fields: &str) -> String {
    format!(r#"{{"version": 1, {fields}}}"#)
}

/// Returns a path under the repository's tests/.
pub fn data_path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../tests").join(name)
}

pub fn data_file(name: &str) -> String {
    std::fs::read_to_string(data_path(name)).expect("the test data is there")
}

/// Runs a property once for each seed, and names the seed that fails.
pub fn for_seeds(count: u64, mut property: impl FnMut(&mut Random)) {
    struct Seed(u64);
    impl Drop for Seed {
        fn drop(&mut self) {
            if std::thread::panicking() {
                eprintln!("failed with seed {}", self.0);
            }
        }
    }
    for seed in (0..count).map(Seed) {
        property(&mut Random::new(seed.0));
    }
}

/// Returns a pace whose slice is always spent, so that work pauses at every tick.
pub fn restless_pace() -> Pace {
    let pace = Pace::new(|| 0.0);
    pace.begin_slice(0.0);
    pace
}

/// Lets work pause up to `most` times, then drops it. Returns its result if it ended, and the pauses.
pub fn run_until<T>(work: impl Future<Output = T>, most: usize) -> (Option<T>, usize) {
    let mut work = std::pin::pin!(work);
    for pauses in 0..=most {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return (Some(result), pauses);
        }
    }
    (None, most)
}

/// Works like [`finish`], but pauses at every tick.
pub fn finish_restlessly<T>(work: impl AsyncFnOnce(&Pace) -> T) -> T {
    run_until(work(&restless_pace()), usize::MAX).0.expect("the work ends")
}
