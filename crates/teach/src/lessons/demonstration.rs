//! Meets a step's goal for a presenter, who has only a remote in hand.
//!
//! Lessons hold no answers. So this tries single acts that the step's controls allow, the plainest first.

use std::sync::Arc;

use super::{Control, Figure, Goal, Scene, Step, Subject};
use ringside_core::analysis::{Change, Model};
use ringside_core::pace::Pace;
use ringside_core::placement::schemes;
use ringside_core::scenario::{Command, Key, Scenario};

/// At most this many servers or keys are tried one by one.
const MOST_TRIED: usize = 200;
const MOST_ADDED: usize = 20;
const COUNTS: [f64; 12] = [1.0, 2.0, 3.0, 4.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 300.0, 1000.0];
const WEIGHTS: [f64; 7] = [2.0, 0.5, 3.0, 4.0, 5.0, 8.0, 10.0];

pub enum Act {
    Edit(Command),
    LookUp(String),
}

/// Returns an act after which the goal is met, if one is enough.
pub async fn demonstration(step: &Step, scene: &Scene, pace: &Pace) -> Option<Act> {
    let goal = step.goal.as_ref()?;
    let figures: Vec<Figure> = goal.conditions.iter().map(|condition| condition.figure.clone()).collect();
    let acts = acts(step, goal, &scene.now);
    let count = acts.len();
    for (index, act) in acts.into_iter().enumerate() {
        let pace = pace.part(index as f64 / count as f64, (index + 1) as f64 / count as f64);
        let mut tried = scene.clone();
        match &act {
            Act::LookUp(key) => tried.looked_up.push(key.clone()),
            Act::Edit(command) => {
                match Change::by_command(&scene.now, command.clone(), &pace.part(0.0, 0.8)).await {
                    Ok(change) => tried.now = change.after,
                    Err(_) => continue,
                }
            }
        }
        if goal.is_met(&tried.read(&figures, &pace.part(0.8, 1.0)).await) {
            return Some(act);
        }
    }
    None
}

fn acts(step: &Step, goal: &Goal, model: &Model) -> Vec<Act> {
    let (scenario, mut acts) = (&*model.scenario, Vec::new());
    if step.controls.has(Control::Lookup) {
        let figures = goal.conditions.iter().map(|condition| &condition.figure);
        let named = figures.filter(|figure| figure.definition().subject == Subject::Key);
        let own = scenario.key_ids().take(MOST_TRIED).map(|id| scenario.key_name(id));
        acts.extend(named.map(|figure| figure.subject.clone()).chain(own).map(Act::LookUp));
    }
    for (control, _) in Control::ALL.into_iter().filter(|(control, _)| step.controls.has(*control)) {
        acts.extend(commands(control, goal, model).into_iter().map(Act::Edit));
    }
    acts
}

fn commands(control: Control, goal: &Goal, model: &Model) -> Vec<Command> {
    let scenario = &*model.scenario;
    let servers = || scenario.servers.iter().take(MOST_TRIED);
    // What the goal itself says of a figure comes before round numbers.
    let values = |name: &str, usual: &[f64]| -> Vec<f64> {
        let about = goal.conditions.iter().filter(|condition| condition.figure.definition().name == name);
        about.flat_map(|it| [it.at_least, it.at_most]).flatten().chain(usual.iter().copied()).collect()
    };
    let counts = |name, command: &dyn Fn(u32) -> Command| {
        values(name, &COUNTS).into_iter().map(|count| command(count as u32)).collect()
    };
    match control {
        Control::Server => joins(model),
        Control::Key => several(scenario, |grown| Command::AddKeys(vec![Key::new(&grown.next_key_name())])),
        Control::Fail => servers().map(|server| Command::SetDown(server.tag, !server.down)).collect(),
        Control::Remove => servers().map(|server| Command::RemoveServer(server.tag)).collect(),
        Control::Weight => {
            let weigh = |weight| servers().map(move |server| Command::SetWeight(server.tag, weight));
            values("weight", &WEIGHTS).into_iter().flat_map(weigh).collect()
        }
        Control::Vnodes => counts("vnodes", &Command::SetVnodes),
        Control::Replicas => counts("replicas", &Command::SetReplicas),
        Control::Keys => {
            counts("keys", &|count| Command::SetKeyCount(count.saturating_sub(scenario.keys.len() as u32)))
        }
        Control::Scheme => schemes::ALL.iter().map(|scheme| scheme.switch(scenario)).collect(),
        Control::Hash => model.scheme.hashes.iter().map(|hash| Command::SetHash(hash.name)).collect(),
        _ => Vec::new(),
    }
}

/// Returns joins of servers where their names hash, and then one dropped on each key, which covers every way
/// to split the keys.
fn joins(model: &Model) -> Vec<Command> {
    let mut joins = several(&model.scenario, |grown| Command::AddServer(grown.next_server()));
    if let Some(ring) = model.ring() {
        let positions = &model.keys.sorted.positions;
        for &position in positions.iter().step_by(positions.len() / MOST_TRIED + 1) {
            let mut server = model.scenario.next_server();
            server.pins.insert(ring.lead_index(), position);
            joins.push(Command::AddServer(server));
        }
    }
    joins
}

/// Returns one addition, then two as one edit, and so on.
fn several(scenario: &Scenario, add: fn(&Scenario) -> Command) -> Vec<Command> {
    let grow = |scenario: &Arc<Scenario>| add(scenario).apply(scenario).ok().map(Arc::new);
    let grown = std::iter::successors(Some(Arc::new(scenario.clone())), grow).take(MOST_ADDED + 1).skip(2);
    std::iter::once(add(scenario)).chain(grown.map(Command::Load)).collect()
}
