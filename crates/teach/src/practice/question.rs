//! A question with its scene, and the model's answer to it.

use std::sync::Arc;

use ringside_core::analysis::quorum::{Happening, Run, Story, Verdict};
use ringside_core::analysis::{Change, Located, Model};
use ringside_core::pace::finish;
use ringside_core::placement::{LookupStep, Point, PointRing, Search};
use ringside_core::scenario::{Command, KeyId, Server, ServerIndex, Tag};

use super::answer::{Answer, Form, Outcome, Pick};
use super::board::placed;
use super::draw;
use super::kind::QuestionId;
use super::slip::Slip;
use super::task::{Draft, Edit, Task};
use crate::scene::Item;

pub struct Question {
    pub id: QuestionId,
    pub model: Arc<Model>,
    /// Where several answers are right, this is one of them.
    pub answer: Answer,
    pub(super) task: Task,
    slips: Vec<(Slip, Answer)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Right,
    Wrong(Option<Slip>),
}

impl Question {
    pub fn new(id: QuestionId) -> Self {
        let Draft { scenario, task, slips } = draw::draft(id);
        let model = finish(async |pace| Model::build(Arc::new(scenario), None, pace).await);
        let model = Arc::new(model.expect("a drawn scene is valid"));
        let unanswered = Self { id, model, answer: Answer::Number(0), task, slips };
        Self { answer: unanswered.solve(), ..unanswered }
    }

    pub fn form(&self) -> Form {
        self.task.form()
    }

    /// Any answer can be marked, even one that a hand-in made up.
    pub fn mark(&self, given: &Answer) -> Mark {
        let foreseen = self.slips.iter().find(|(_, wrong)| self.form().equates(given, wrong));
        let wrong = Mark::Wrong(foreseen.map(|&(slip, _)| slip));
        match (self.form(), given) {
            (Form::Position, &Answer::Number(position)) if self.is_free(position.into()) => {
                self.mark_placement(position.into()).unwrap_or(wrong)
            }
            (form, _) if form.equates(given, &self.answer) => Mark::Right,
            _ => wrong,
        }
    }

    /// Returns the key that the question is about, if it is about one.
    pub fn key(&self) -> Option<Located> {
        (self.model.key_count() == 1).then(|| self.first_key())
    }

    /// Returns the server that the question is about, or that joins in it.
    pub fn server(&self) -> Option<Tag> {
        let server = match self.task {
            Task::Share(server) | Task::FairShare(server) | Task::Fingers(server) | Task::Route(server) => {
                server
            }
            Task::Moves(Edit::Fail(server)) => server,
            Task::Moves(Edit::LastLeaves) => self.newcomer() - 1,
            Task::Moves(Edit::Join(_)) | Task::NewcomersShare(_) => self.newcomer(),
            Task::TakeKeys { .. } | Task::TakePositions { .. } => self.newcomer(),
            _ => return None,
        };
        Some(Tag(server.into()))
    }

    pub(super) fn first_key(&self) -> Located {
        self.model.locate_id(KeyId::listed(0))
    }

    pub(super) fn newcomer(&self) -> Pick {
        self.model.scenario.servers.len() as Pick
    }

    pub(super) fn ring(&self) -> &PointRing {
        self.model.ring().expect("only hash mod N has no ring")
    }

    pub(super) fn point_of(&self, server: Pick) -> Point {
        self.ring().lead(server.into()).expect("every server of a question is up")
    }

    pub(super) fn is_free(&self, position: u64) -> bool {
        position <= self.model.space().last() && self.ring().points_at(position).len() == 0
    }

    /// Returns the change that the question speaks of, if there is one.
    pub(super) fn change(&self) -> Option<Change> {
        let tag = |server: &Pick| Tag((*server).into());
        Some(self.after(match &self.task {
            Task::Moves(Edit::Join(positions)) => self.joining(positions),
            Task::Moves(Edit::Fail(server)) => Command::SetDown(tag(server), true),
            Task::Moves(Edit::LastLeaves) => Command::RemoveServer(tag(&(self.newcomer() - 1))),
            Task::Lost(failed) => Command::SetAllDown(failed.iter().map(tag).collect(), true),
            Task::TakeKeys { first, last, .. } => {
                let space = self.model.space();
                self.joining(&[space.step(*first, (space.distance(*first, *last) / 2).into())])
            }
            Task::TakePositions { at, .. } => self.joining(&[*at]),
            &Task::NewcomersShare(weight) => {
                Command::AddServer(Server { weight: Some(weight.into()), ..placed(self.newcomer(), []) })
            }
            _ => return None,
        }))
    }

    pub(super) fn run(&self, story: &Story) -> Run {
        Run::new(self.model.clone(), &self.first_key().name, story.clone()).expect("a drawn story is valid")
    }

    fn joining(&self, positions: &[u64]) -> Command {
        Command::AddServer(placed(self.newcomer(), positions.iter().copied()))
    }

    fn after(&self, command: Command) -> Change {
        finish(async |pace| Change::by_command(&self.model, command, pace).await)
            .expect("a drawn edit is valid")
    }

    fn keys_where(&self, is_picked: impl Fn(KeyId) -> bool) -> Answer {
        (0..)
            .zip(self.model.scenario.key_ids())
            .filter(|&(_, id)| is_picked(id))
            .map(|(pick, _)| pick)
            .collect()
    }

    fn moved_keys(&self, change: &Change) -> Answer {
        self.keys_where(|id| change.before.locate_id(id).owner() != change.after.locate_id(id).owner())
    }

    fn solve(&self) -> Answer {
        let servers =
            |servers: &mut dyn Iterator<Item = ServerIndex>| servers.map(|server| server as Pick).collect();
        match (&self.task, self.change()) {
            (Task::Moves(_), Some(change)) => self.moved_keys(&change),
            (Task::Lost(_), Some(change)) => self.keys_where(|id| Item::Key(id).was_lost_in(&change)),
            (Task::NewcomersShare(_), Some(change)) => {
                Answer::share(change.after.load.fair[usize::from(self.newcomer())])
            }
            (_, Some(change)) => {
                Answer::Number(change.after.scenario.servers[usize::from(self.newcomer())].pins[&0] as u32)
            }
            (&Task::Share(server), _) => Answer::share(self.model.load.shares[usize::from(server)]),
            (&Task::FairShare(server), _) => Answer::share(self.model.load.fair[usize::from(server)]),
            (Task::PointCount, _) => Answer::Number(self.ring().points.len() as u32),
            (Task::Search, _) => {
                let steps = self.model.lookup_steps(&self.first_key(), Search::Binary).into_iter();
                let probed = steps.filter_map(|step| match step {
                    LookupStep::Probe { at, .. } => self.ring().points_at(at).next(),
                    _ => None,
                });
                servers(&mut probed.map(|point| point.server))
            }
            (&Task::Fingers(server), _) => {
                servers(&mut self.ring().fingers(self.point_of(server)).map(|finger| finger.point.server))
            }
            (&Task::Route(server), _) => {
                let route = self.ring().route(self.point_of(server), self.first_key().position);
                servers(&mut route.visited().into_iter().map(|point| point.server))
            }
            (Task::Quorum(story), _) => Answer::one(outcome_of(&self.run(story)) as Pick),
            _ => servers(&mut self.first_key().owners.into_iter()),
        }
    }

    /// Lets the newcomer join where the student says, and looks at what it took. `None` is a miss of no known kind.
    fn mark_placement(&self, position: u64) -> Option<Mark> {
        let change = self.after(self.joining(&[position]));
        match &self.task {
            &Task::TakePositions { donor, count, .. } => {
                let [before, after] =
                    [&change.before, &change.after].map(|model| model.load.positions[usize::from(donor)]);
                (before - after == count.into()).then_some(Mark::Right)
            }
            Task::TakeKeys { keys, first, .. } => {
                let (moved, owner_at) =
                    (self.moved_keys(&change), |position| self.model.holders_at(position));
                match keys.iter().all(|key| moved.picks().contains(key)) {
                    true if moved.picks().len() == keys.len() => Some(Mark::Right),
                    true => Some(Mark::Wrong(Some(Slip::TakesTooMany))),
                    false => (owner_at(position) == owner_at(*first))
                        .then_some(Mark::Wrong(Some(Slip::BeforeTheKey))),
                }
            }
            _ => None,
        }
    }
}

fn outcome_of(run: &Run) -> Outcome {
    let ending = run.turns.iter().find_map(|turn| match turn.happening {
        Happening::Wrote { verdict: Verdict::Refused, .. } => Some(Outcome::WriteRefused),
        Happening::Read { verdict: Verdict::Refused, .. } => Some(Outcome::ReadRefused),
        Happening::Read { verdict: Verdict::Stale(_), .. } => Some(Outcome::Stale),
        _ => None,
    });
    ending.unwrap_or(Outcome::Fresh)
}
