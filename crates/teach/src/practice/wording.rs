//! A question in words: what is given, and what is asked.

use ringside_core::analysis::quorum::{Event, Story};
use ringside_core::placement::SchemeId;
use ringside_core::scenario::{KeyId, Server, Tag};

use super::answer::{Form, Pick};
use super::question::Question;
use super::task::{Edit, Task};
use crate::text::practice_questions as text;
use crate::text::{conjunction, names, sentences, series};

pub(super) fn letter(server: Pick) -> String {
    Tag(server.into()).to_string()
}

pub(super) fn letters(servers: impl IntoIterator<Item = Pick>) -> Vec<String> {
    servers.into_iter().map(letter).collect()
}

fn numbers(numbers: impl IntoIterator<Item = u64>) -> Vec<String> {
    numbers.into_iter().map(|number| number.to_string()).collect()
}

impl Question {
    /// Returns the whole question, for use without its picture.
    pub fn text(&self) -> String {
        let parts = [self.givens(), vec![self.prompt()]].concat();
        sentences(&parts.iter().map(String::as_str).collect::<Vec<_>>())
    }

    pub fn givens(&self) -> Vec<String> {
        let (model, scenario) = (&self.model, &self.model.scenario);
        let servers = |describe: &dyn Fn(&Server) -> String| {
            scenario
                .servers
                .iter()
                .map(|server| describe(server))
                .collect::<Vec<_>>()
                .join(text::between_entries())
        };
        let keys = |describe: fn(&dyn std::fmt::Display, &dyn std::fmt::Display) -> String| {
            let entry = |id: KeyId| describe(&scenario.key_name(id), &model.key_position(id));
            scenario.key_ids().map(entry).collect::<Vec<_>>().join(text::between_entries())
        };
        if model.scheme.id == SchemeId::Modulo {
            let numbered = servers(&|server| text::numbered(&server.name, &server.tag.0));
            return vec![
                text::modulo_rule(&scenario.servers.len(), &numbered),
                text::keys(&keys(text::with_hash)),
            ];
        }
        if scenario.ring_size.is_none() {
            let weighted = servers(&|server| text::with_weight(&server.name, &model.scheme.weight(server)));
            return vec![text::points_per_weight(&model.scheme.vnodes(scenario)), text::servers(&weighted)];
        }
        let placed =
            servers(&|server| text::at(&server.name, &conjunction(&numbers(server.pins.values().copied()))));
        let ring = match model.scheme.id {
            SchemeId::Chord => text::chord_ring(&model.space().bits(), &model.space().last()),
            _ => text::ring(&model.space().last()),
        };
        let mut givens = vec![
            ring,
            if model.has_virtual_nodes() { text::points(&placed) } else { text::servers(&placed) },
        ];
        givens.extend((model.key_count() > 1).then(|| text::keys(&keys(text::at))));
        match &self.task {
            Task::Search => givens.push(text::search_rule(&scenario.servers.len())),
            Task::Route(_) => givens.push(text::route_rule().into()),
            Task::Quorum(story) => givens.extend(self.story(story)),
            _ => {}
        }
        givens
    }

    pub fn prompt(&self) -> String {
        let (scenario, server) =
            (&self.model.scenario, self.server().map(|tag| tag.to_string()).unwrap_or_default());
        let (key, position) = self.key().map(|key| (names::key(&key.name), key.position)).unwrap_or_default();
        match &self.task {
            Task::Owner => text::who_owns(&key, &position),
            Task::Holders => text::who_holds(&scenario.replicas, &key, &position),
            Task::Search => text::which_probes(&key, &position),
            Task::Moves(Edit::Join(positions)) if positions.is_empty() => {
                text::joins_modulo(&server, &self.newcomer())
            }
            Task::Moves(Edit::Join(positions)) => {
                text::joins(&server, &conjunction(&numbers(positions.clone())))
            }
            Task::Moves(Edit::Fail(_)) => text::fails(&server),
            Task::Moves(Edit::LastLeaves) => text::leaves_modulo(&server),
            Task::Lost(failed) => {
                text::which_lost(&scenario.replicas, &conjunction(&letters(failed.clone())))
            }
            Task::Share(_) => text::what_share(&server),
            Task::TakeKeys { keys, .. } => text::take_keys(&server, &conjunction(&self.key_names(keys))),
            Task::TakePositions { donor, count, .. } => text::take_positions(&server, count, &letter(*donor)),
            Task::PointCount => text::how_many_points().into(),
            Task::FairShare(_) => text::what_fair_share(&server),
            Task::NewcomersShare(weight) => text::what_moves(&server, weight),
            Task::Fingers(_) => text::which_fingers(&server, &self.model.space().bits()),
            Task::Route(_) => text::which_route(&server, &key, &position),
            Task::Quorum(_) => text::how_it_ends().into(),
        }
    }

    /// Says how an answer is typed.
    pub fn hint(&self) -> &'static str {
        match self.form() {
            _ if self.takes_none() => text::hint_keys(),
            _ if matches!(self.task, Task::Quorum(_)) => text::hint_outcome(),
            Form::One => text::hint_server(),
            Form::Set => text::hint_servers(),
            Form::Sequence => text::hint_sequence(),
            Form::Share => text::hint_share(),
            Form::Count => text::hint_count(),
            Form::Position => text::hint_position(),
        }
    }

    /// Returns the right answer, or where there are several, all of them.
    pub fn right_answers(&self) -> String {
        match self.task {
            Task::TakeKeys { first, last, .. } => text::anywhere_between(&first, &last),
            _ => self.written(&self.answer),
        }
    }

    fn key_names(&self, keys: &[Pick]) -> Vec<String> {
        keys.iter().map(|&key| names::key(&self.model.scenario.keys[usize::from(key)].name)).collect()
    }

    fn story(&self, story: &Story) -> Vec<String> {
        let key = self.first_key();
        let named = |ranks: &[usize]| letters(ranks.iter().map(|&rank| key.owners[rank] as Pick));
        let failing = |events: &[Event]| {
            let failures = events.iter().filter(|event| matches!(event, Event::Fail(_)));
            named(&failures.flat_map(Event::ranks).copied().collect::<Vec<_>>())
        };
        let write = story.events.iter().position(|event| *event == Event::Write).unwrap_or(0);
        let (missed, down) = (failing(&story.events[..write]), failing(&story.events[write..]));
        let (quorum, order) = (story.quorum, named(story.events.last().map_or(&[], Event::ranks)));
        let holders = conjunction(&named(&(0..quorum.copies).collect::<Vec<_>>()));
        let mut lines = vec![
            text::quorum(&names::key(&key.name), &holders, &quorum.copies, &quorum.reads, &quorum.writes),
            text::missed_write(&conjunction(&missed)),
        ];
        lines.extend((!down.is_empty()).then(|| text::then_down(&conjunction(&down))));
        lines.push(text::then_read(&series(&order)));
        lines
    }
}
