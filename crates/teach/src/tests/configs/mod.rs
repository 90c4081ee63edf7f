//! Other systems' configurations. scripts/conformance checks three of the readers against the real programs.

mod go_zero;
mod libmemcached;
mod nginx;
mod nodetool;
mod nutcracker;
mod properties;

use super::support::finish_restlessly;
use ringside_core::formats::import::{
    self, Bearing, Choices, Finding, Kind, Note, Preview, Reading, Refusal, Remarks,
};
use ringside_core::scenario::{Scenario, Server};

fn choosing(kind: Kind) -> Choices {
    Choices { kind: Some(kind), ..Choices::default() }
}

fn read_with(choices: &Choices, text: &str) -> Reading {
    finish_restlessly(async |pace| import::read(text, choices, &Scenario::default(), pace).await)
}

fn read(kind: Kind, text: &str) -> Result<Preview, Refusal> {
    read_with(&choosing(kind), text).preview
}

fn first_scenario(kind: Kind, text: &str) -> Result<Scenario, Refusal> {
    read(kind, text)?.sections.remove(0).scenario
}

/// Each server as its name, then whatever else is set.
fn listed(scenario: &Scenario) -> Vec<String> {
    let describe = |server: &Server| {
        let parts = [
            Some(server.name.to_string()),
            server.weight.map(|weight| format!("x{weight}")),
            server.alias.as_ref().map(|alias| format!("as {alias}")),
            server.datacenter.as_deref().map(str::to_owned),
            server.rack.as_deref().map(str::to_owned),
            (!server.tokens.is_empty()).then(|| format!("{:?}", server.tokens)),
            server.down.then(|| "down".to_owned()),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
    };
    scenario.servers.iter().map(|server| describe(server)).collect()
}

#[track_caller]
fn servers(kind: Kind, text: &str) -> Vec<String> {
    listed(&first_scenario(kind, text).expect(text))
}

#[track_caller]
fn assert_refused(kind: Kind, text: &str, line: usize, cause: impl Into<Note>) {
    assert_eq!(first_scenario(kind, text).err(), Some(Refusal::at(line, cause)), "{text}");
}

fn findings(remarks: &Remarks, bearing: Bearing) -> Vec<(usize, Finding)> {
    let of_bearing = remarks.listed.iter().filter(|remark| remark.bearing == bearing);
    of_bearing
        .map(|remark| match &remark.note {
            Note::Config(finding) => (remark.line, finding.clone()),
            other => panic!("{other:?} is not about a configuration"),
        })
        .collect()
}
