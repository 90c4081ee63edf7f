//! Every figure that a lesson can name. To add one, add a row here, its label to
//! `text/lesson_figures.rs`, and a line to docs/lessons.md.

use std::sync::Arc;

use super::FigureKind::{self, Bytes, Count, Fraction, Names, Position, Ratio, Truth};
use super::FigureValue;
use super::facts::{Facts, Needs};
use crate::text::{lesson_figures as label, names};
use ringside_core::analysis::{Flow, Measure};
use ringside_core::placement::{LookupStep, Search};
use ringside_core::scenario::{NOBODY, Scenario, ServerIndex};

/// What follows the colon in a figure's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Nothing,
    Server,
    Key,
    ServerAndKey,
    Scheme,
    Hash,
}

/// A function that reads a figure from the facts and the subject. It returns `None` where there is no such
/// thing, as for a server that has left.
type FigureReader = fn(&Facts, &str) -> Option<FigureValue>;

pub struct Definition {
    pub name: &'static str,
    pub kind: FigureKind,
    pub subject: Subject,
    /// `{name}` and `{key}` stand for the subject.
    pub label: fn() -> &'static str,
    pub(super) needs: Needs,
    pub(super) read: FigureReader,
}

const fn figure(
    name: &'static str,
    kind: FigureKind,
    label: fn() -> &'static str,
    read: FigureReader,
) -> Definition {
    Definition { name, kind, subject: Subject::Nothing, label, needs: Needs::Nothing, read }
}

impl Definition {
    const fn of(self, subject: Subject) -> Self {
        Self { subject, ..self }
    }

    const fn needing(self, needs: Needs) -> Self {
        Self { needs, ..self }
    }
}

#[rustfmt::skip]
pub static DEFINITIONS: &[Definition] = &[
    figure("servers", Count, label::servers, |facts, _| count(facts.live().len())),
    figure("down", Count, label::down, |facts, _| count(facts.scenario().servers.len() - facts.live().len())),
    figure("added", Count, label::added, |facts, _| servers_only_in(facts.scenario(), &facts.start.scenario)),
    figure("removed", Count, label::removed, |facts, _| servers_only_in(&facts.start.scenario, facts.scenario())),
    figure("keys", Count, label::keys, |facts, _| count(facts.now.key_count())),
    figure("points", Count, label::points, |facts, _| count(facts.now.ring()?.points.len())),
    figure("vnodes", Count, label::vnodes, |facts, _| number(facts.now.scheme.vnodes(facts.scenario()))),
    figure("replicas", Count, label::replicas, |facts, _| number(facts.scenario().replicas)),
    figure("pins", Count, label::pins, pins),
    figure("bytes", Bytes, label::bytes, |facts, _| count(facts.now.placement.bytes())),
    figure("collisions", Count, label::collisions, |facts, _| count(facts.now.ring()?.collisions.len())),
    figure("untouched", Truth, label::untouched, untouched),
    figure("keysUntouched", Truth, label::keys_untouched, keys_untouched),

    figure("spread", Fraction, label::spread, |facts, _| number(facts.now.load.balance(Measure::Share)?.spread)),
    figure("busiest", Ratio, label::busiest, |facts, _| number(facts.now.load.balance(Measure::Share)?.busiest)),
    figure("keySpread", Fraction, label::key_spread, |facts, _| number(facts.now.load.balance(Measure::Keys)?.spread)),
    figure("keyBusiest", Ratio, label::key_busiest, |facts, _| number(facts.now.load.balance(Measure::Keys)?.busiest)),
    figure("largestShare", Fraction, label::largest_share, |facts, _| extreme(facts, Measure::Share, f64::max)),
    figure("smallestShare", Fraction, label::smallest_share, |facts, _| extreme(facts, Measure::Share, f64::min)),
    figure("mostKeys", Count, label::most_keys, |facts, _| extreme(facts, Measure::Keys, f64::max)),
    figure("fewestKeys", Count, label::fewest_keys, |facts, _| extreme(facts, Measure::Keys, f64::min)),
    figure("fairKeys", Count, label::fair_keys, |facts, _| count(facts.now.key_count().checked_div(facts.live().len())?)),
    figure("hottestRequests", Fraction, label::hottest_requests, |facts, _| number(facts.copies.as_ref()?.hottest_requests)).needing(Needs::Copies),
    figure("busiestRequests", Fraction, label::busiest_requests, |facts, _| number(facts.copies.as_ref()?.requests.iter().copied().reduce(f64::max)?)).needing(Needs::Copies),
    figure("leastCopies", Count, label::least_copies, |facts, _| count(facts.copies.as_ref()?.least)).needing(Needs::Copies),
    figure("failuresSurvived", Count, label::failures_survived, |facts, _| count(facts.copies.as_ref()?.least.checked_sub(1)?)).needing(Needs::Copies),
    figure("lostKeys", Count, label::lost_keys, |facts, _| count(facts.lost_keys)).needing(Needs::Losses),

    figure("moved", Count, label::moved, |facts, _| count(facts.change()?.moved_keys())).needing(Needs::Change),
    figure("movedFraction", Fraction, label::moved_fraction, moved_fraction).needing(Needs::Change),
    figure("movedShare", Fraction, label::moved_share, |facts, _| number(facts.change()?.movement.share)).needing(Needs::Change),
    figure("leastMoved", Count, label::least_moved, |facts, _| count(facts.change()?.least_keys())).needing(Needs::Change),
    figure("moduloMoved", Count, label::modulo_moved, modulo_moved).needing(Needs::Modulo),
    figure("donors", Count, label::donors, |facts, _| parties(facts, |flow| flow.from)).needing(Needs::Change),
    figure("receivers", Count, label::receivers, |facts, _| parties(facts, |flow| flow.to)).needing(Needs::Change),

    figure("share", Fraction, label::share, |facts, name| number(facts.now.load.shares[facts.server(name)?])).of(Subject::Server),
    figure("keysOf", Count, label::keys_of, |facts, name| number(facts.now.load.keys[facts.server(name)?])).of(Subject::Server),
    figure("keyShare", Fraction, label::key_share, |facts, name| number(facts.now.load.fractions(Measure::Keys)[facts.server(name)?])).of(Subject::Server),
    figure("weight", Count, label::weight, weight).of(Subject::Server),
    figure("pointsOf", Count, label::points_of, points_of).of(Subject::Server),
    figure("isDown", Truth, label::is_down, |facts, name| truth(facts.scenario().servers[facts.server(name)?].down)).of(Subject::Server),

    figure("position", Position, label::position, |facts, key| Some(FigureValue::Position(facts.now.space(), facts.now.locate(key).position))).of(Subject::Key),
    figure("probes", Count, label::probes, probes).of(Subject::Key),
    figure("owner", Names, label::owner, |facts, key| owners(facts, key, 1)).of(Subject::Key),
    figure("owners", Names, label::owners, |facts, key| owners(facts, key, usize::MAX)).of(Subject::Key),
    figure("lookedUp", Truth, label::looked_up, |facts, key| truth(facts.looked_up.iter().any(|sought| sought == key))).of(Subject::Key),
    figure("owns", Truth, label::owns, owns).of(Subject::ServerAndKey),
    figure("lookedUpOwner", Truth, label::looked_up_owner, looked_up_owner).of(Subject::Server),
    figure("scheme", Truth, label::scheme, |facts, id| truth(facts.now.scheme.id.as_str() == id)).of(Subject::Scheme),
    figure("hash", Truth, label::hash, |facts, name| truth(facts.now.keys.hasher.hash.name == name)).of(Subject::Hash),
];

fn number(number: impl Into<f64>) -> Option<FigureValue> {
    Some(FigureValue::Number(number.into()))
}

fn count(count: usize) -> Option<FigureValue> {
    number(count as f64)
}

fn truth(is_true: bool) -> Option<FigureValue> {
    count(is_true.into())
}

/// Counts the servers of one scenario that the other lacks.
fn servers_only_in(scenario: &Scenario, other: &Scenario) -> Option<FigureValue> {
    count(scenario.counterparts(other).iter().filter(|&&index| index == NOBODY).count())
}

fn pins(facts: &Facts, _: &str) -> Option<FigureValue> {
    let of_servers: usize = facts.scenario().servers.iter().map(|server| server.pins.len()).sum();
    count(of_servers + facts.now.keys.pinned.len())
}

fn untouched(facts: &Facts, _: &str) -> Option<FigureValue> {
    let (start, now) = (&facts.start.scenario, facts.scenario());
    let mut pairs = start.servers.iter().zip(start.counterparts(now));
    truth(pairs.all(|(server, later)| now.server(later) == Some(server)))
}

fn keys_untouched(facts: &Facts, _: &str) -> Option<FigureValue> {
    let (start, now) = (&facts.start.scenario, facts.scenario());
    truth((Arc::ptr_eq(&start.keys, &now.keys) || start.keys == now.keys) && start.generated == now.generated)
}

/// Returns the largest or smallest load among the servers that are up.
fn extreme(facts: &Facts, measure: Measure, pick: fn(f64, f64) -> f64) -> Option<FigureValue> {
    let load = &facts.now.load;
    let held = |server: usize| match measure {
        Measure::Keys => load.keys[server].into(),
        Measure::Share => load.shares[server],
    };
    number(facts.live().into_iter().map(usize::from).map(held).reduce(pick)?)
}

fn moved_fraction(facts: &Facts, _: &str) -> Option<FigureValue> {
    number(facts.change()?.moved_keys() as f64 / facts.now.key_count().max(1) as f64)
}

fn modulo_moved(facts: &Facts, _: &str) -> Option<FigureValue> {
    let change = facts.change()?;
    // Under hash mod N itself there is no separate count.
    count(change.modulo_keys.map_or(change.moved_keys(), |keys| keys as usize))
}

/// Counts the distinct servers at one end of the moved keys.
fn parties(facts: &Facts, end: fn(&Flow) -> ServerIndex) -> Option<FigureValue> {
    let mut is_party = vec![false; facts.start.scenario.servers.len().max(facts.scenario().servers.len())];
    for flow in facts.change()?.movement.flows.iter().filter(|flow| flow.keys > 0) {
        if let Some(is_party) = is_party.get_mut(usize::from(end(flow))) {
            *is_party = true;
        }
    }
    count(is_party.iter().filter(|&&is_party| is_party).count())
}

fn weight(facts: &Facts, name: &str) -> Option<FigureValue> {
    number(facts.now.scheme.weight(&facts.scenario().servers[facts.server(name)?]))
}

fn points_of(facts: &Facts, name: &str) -> Option<FigureValue> {
    count(facts.now.ring()?.point_count(facts.server(name)? as ServerIndex))
}

fn probes(facts: &Facts, key: &str) -> Option<FigureValue> {
    let steps = facts.now.lookup_steps(&facts.now.locate(key), Search::Binary);
    count(steps.iter().filter(|step| matches!(step, LookupStep::Probe { .. })).count())
}

fn owners(facts: &Facts, key: &str, most: usize) -> Option<FigureValue> {
    let owners = facts.now.locate(key).owners.into_iter().take(most);
    Some(FigureValue::Names(owners.map(|owner| names::server(facts.scenario(), owner)).collect()))
}

fn is_owner(facts: &Facts, name: &str, key: &str) -> bool {
    facts.server(name) == Some(facts.now.locate(key).owner().into())
}

fn owns(facts: &Facts, subject: &str) -> Option<FigureValue> {
    let (name, key) = server_and_key(facts.scenario(), subject);
    truth(is_owner(facts, name, key))
}

fn looked_up_owner(facts: &Facts, name: &str) -> Option<FigureValue> {
    truth(facts.looked_up.last().is_some_and(|key| is_owner(facts, name, key)))
}

/// Splits a subject into a server and a key. Both may have colons in them, so the cut is after the longest
/// server's name that fits.
pub(super) fn server_and_key<'a>(scenario: &Scenario, subject: &'a str) -> (&'a str, &'a str) {
    let keys =
        scenario.servers.iter().filter_map(|server| subject.strip_prefix(&*server.name)?.strip_prefix(':'));
    match keys.min_by_key(|key| key.len()) {
        Some(key) => (&subject[..subject.len() - key.len() - 1], key),
        None => subject.split_once(':').unwrap_or((subject, "")),
    }
}
