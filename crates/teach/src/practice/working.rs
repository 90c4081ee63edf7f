//! The steps from a question to its answer, in words.

use ringside_core::analysis::Model;
use ringside_core::analysis::quorum::{Happening, Story};
use ringside_core::placement::Point;
use ringside_core::scenario::KeyId;

use super::answer::{Answer, Pick};
use super::question::Question;
use super::task::Task;
use super::wording::{letter, letters};
use crate::text::practice_questions as text;
use crate::text::{conjunction, figures, series};

impl Question {
    /// Returns the steps that lead to the answer, as they would stand on paper.
    pub fn working(&self) -> Vec<String> {
        let (model, scenario) = (&self.model, &self.model.scenario);
        let weights = || scenario.servers.iter().map(|server| model.scheme.weight(server));
        let (total, answer) = (weights().sum::<f64>(), self.written(&self.answer));
        match (&self.task, self.change()) {
            (Task::Moves(_), Some(change)) if model.ring().is_none() => {
                scenario.key_ids().map(|id| remainders(id, model, &change.after)).collect()
            }
            (Task::Moves(_), Some(change)) => self.of_each_key(&self.answer, &|id| {
                let [from, to] =
                    [model, &change.after].map(|model| letter(model.locate_id(id).owner() as Pick));
                text::passes(&scenario.key_name(id), &model.key_position(id), &from, &to)
            }),
            (Task::Lost(_), _) => scenario.key_ids().map(|id| self.holders(id)).collect(),
            (Task::Holders, _) => vec![text::next_different(&self.first_key().position, &answer)],
            (&Task::Share(server), _) => {
                let lengths: Vec<u64> =
                    self.arcs_of(server).map(|(from, to)| model.space().distance(from, to)).collect();
                let arcs = self
                    .arcs_of(server)
                    .zip(&lengths)
                    .map(|((from, to), length)| text::arc(&from, &to, length));
                arcs.chain([format!("{} ÷ {} = {answer}", lengths.iter().sum::<u64>(), model.space().size())])
                    .collect()
            }
            (Task::TakeKeys { first, last, .. }, _) => {
                vec![text::between_keys(first, &model.space().step(*last, 1))]
            }
            (&Task::TakePositions { donor, count, at }, _) => self
                .arcs_of(donor)
                .map(|(from, _)| text::count_on(&letter(donor), &from, &count, &at))
                .collect(),
            (Task::PointCount, _) => vec![
                text::total_weight(&total),
                format!("{total} × {} = {answer}", model.scheme.vnodes(scenario)),
            ],
            (&Task::FairShare(server), _) => {
                vec![
                    text::total_weight(&total),
                    format!("{} ÷ {total} = {answer}", weights().collect::<Vec<_>>()[usize::from(server)]),
                ]
            }
            (&Task::NewcomersShare(weight), _) => {
                let total = total + f64::from(weight);
                vec![text::total_weight_after(&total), format!("{weight} ÷ {total} = {answer}")]
            }
            (Task::Search, _) => self.probes(),
            (&Task::Fingers(server), _) => {
                let point = self.point_of(server);
                let fingers = self.ring().fingers(point);
                fingers
                    .map(|row| {
                        text::finger(
                            &point.position,
                            &(1_u64 << (row.number - 1)),
                            &row.start,
                            &letter(row.point.server as Pick),
                        )
                    })
                    .collect()
            }
            (&Task::Route(server), _) => {
                let route = self.ring().route(self.point_of(server), self.first_key().position);
                let name = |point: Point| letter(point.server as Pick);
                let hops =
                    route.hops.iter().map(|hop| text::hop(&name(hop.from), &hop.finger, &name(hop.to)));
                hops.chain([text::last_hop(&name(route.last()), &name(route.owner))]).collect()
            }
            (Task::Quorum(story), _) => self.requests(story),
            _ => {
                let (key, owner) =
                    (self.first_key().position, self.ring().clockwise_from(self.first_key().position).next());
                let at = owner.map_or(key, |point| point.position);
                vec![if at < key {
                    text::wraps_to(&key, &answer, &at)
                } else {
                    text::first_after(&key, &answer, &at)
                }]
            }
        }
    }

    /// Returns a server's arcs, each from the point before it to its own.
    pub(super) fn arcs_of(&self, server: Pick) -> impl Iterator<Item = (u64, u64)> + '_ {
        let (ring, count) = (self.ring(), self.ring().points.len());
        let slots = (0..count).filter(move |&slot| ring.point(slot).server == u16::from(server));
        slots.map(move |slot| (ring.point((slot + count - 1) % count).position, ring.point(slot).position))
    }

    fn of_each_key(&self, keys: &Answer, describe: &dyn Fn(KeyId) -> String) -> Vec<String> {
        keys.picks().iter().map(|&key| describe(KeyId::listed(key.into()))).collect()
    }

    fn holders(&self, id: KeyId) -> String {
        let key = self.model.locate_id(id);
        let holders = conjunction(&letters(key.owners.iter().map(|&owner| owner as Pick)));
        let is_lost = self.answer.picks().contains(&(id.index() as Pick));
        if is_lost {
            text::held_and_lost(&key.name, &holders)
        } else {
            text::held_and_safe(&key.name, &holders)
        }
    }

    fn probes(&self) -> Vec<String> {
        let (key, mut low, mut high) = (self.first_key().position, 0, self.newcomer());
        let probe = |&middle: &Pick| {
            let at = self.point_of(middle).position;
            let line = text::probe(
                &low,
                &high,
                &middle,
                &letter(middle),
                &format!("{at} {} {key}", if at < key { '<' } else { '≥' }),
            );
            (low, high) = if at < key { (middle + 1, high) } else { (low, middle) };
            line
        };
        self.answer.picks().iter().map(probe).collect()
    }

    fn requests(&self, story: &Story) -> Vec<String> {
        let (run, quorum, mut lines) = (self.run(story), story.quorum, Vec::new());
        for turn in &run.turns {
            match &turn.happening {
                Happening::Wrote { answers, .. } => {
                    lines.push(text::write_confirmed(&answers.len(), &quorum.writes));
                    if answers.len() < quorum.writes {
                        break;
                    }
                }
                Happening::Read { answers, .. } if answers.len() < quorum.reads => {
                    lines.push(text::read_unanswered(&answers.len(), &quorum.reads));
                }
                Happening::Read { answers, .. } => {
                    let said = answers.iter().map(|answer| {
                        let server = &run.server(answer.server).name;
                        if answer.version > 1 { text::has_new(server) } else { text::has_old(server) }
                    });
                    lines.push(text::read_answered(&quorum.reads, &series(&said.collect::<Vec<_>>())));
                }
                _ => {}
            }
        }
        lines
    }
}

fn remainders(id: KeyId, before: &Model, after: &Model) -> String {
    let hash = before.key_position(id);
    let [old, new] = [before, after].map(|model| {
        let count = figures::count(model.scenario.servers.len());
        format!("{hash} mod {count} = {}", model.locate_id(id).owner())
    });
    let (name, moves) =
        (before.scenario.key_name(id), before.locate_id(id).owner() != after.locate_id(id).owner());
    if moves { text::remainders_differ(&name, &old, &new) } else { text::remainders_agree(&name, &old, &new) }
}
