//! Reads other systems’ configurations, as the import dialog does.

use crate::finish_restlessly;
use ringside_core::formats::import::{
    self, Bearing, Choices, Finding, Kind, Note, Preview, Reading, Refusal, Remarks,
};
use ringside_core::random::Random;
use ringside_core::scenario::{Scenario, Server};

pub fn choosing(kind: Kind) -> Choices {
    Choices { kind: Some(kind), ..Choices::default() }
}

pub fn read_with(choices: &Choices, text: &str) -> Reading {
    finish_restlessly(async |pace| import::read(text, choices, &Scenario::default(), pace).await)
}

pub fn read(kind: Kind, text: &str) -> Result<Preview, Refusal> {
    read_with(&choosing(kind), text).preview
}

pub fn first_scenario(kind: Kind, text: &str) -> Result<Scenario, Refusal> {
    read(kind, text)?.sections.remove(0).scenario
}

/// Returns each server as its name, then whatever else is set.
pub fn listed(scenario: &Scenario) -> Vec<String> {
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
pub fn servers(kind: Kind, text: &str) -> Vec<String> {
    listed(&first_scenario(kind, text).expect(text))
}

#[track_caller]
pub fn assert_refused(kind: Kind, text: &str, line: usize, cause: impl Into<Note>) {
    assert_eq!(first_scenario(kind, text).err(), Some(Refusal::at(line, cause)), "{text}");
}

pub fn findings(remarks: &Remarks, bearing: Bearing) -> Vec<(usize, Finding)> {
    let of_bearing = remarks.listed.iter().filter(|remark| remark.bearing == bearing);
    of_bearing
        .map(|remark| match &remark.note {
            Note::Config(finding) => (remark.line, finding.clone()),
            other => panic!("{other:?} is not about a configuration"),
        })
        .collect()
}

pub const KINDS: [Kind; 5] =
    [Kind::Nginx, Kind::Nutcracker, Kind::GoZero, Kind::Libmemcached, Kind::Nodetool];

pub const SECRET: &str = "hunter2";

/// Returns a configuration with untidy spacing, quotes and comments, and its servers as [`listed`] gives
/// them.
pub fn written(kind: Kind, count: usize, random: &mut Random) -> (String, Vec<String>) {
    let mut pick = |choices: &[&'static str]| choices[random.below(choices.len())];
    let mut text =
        pick(&["", "Our cache servers\n\n", "ops@box:~$ cat servers\n", "# 缓存\n", "```\n"]).to_owned();
    text += match kind {
        Kind::Nginx => "upstream u {\nhash $uri consistent;\n",
        Kind::Nutcracker => "pool:\n  redis_auth: hunter2\n  servers:\n",
        Kind::GoZero => "Name: shop\nCache:\n",
        Kind::Nodetool => "Datacenter: dc\n==========\nAddress Rack Status State Load Owns Token\n",
        _ => "SASL_PASSWORD=hunter2\n",
    };
    let mut expected = Vec::new();
    for index in 0..count {
        let address =
            format!("{}{index}:{}", pick(&["10.0.0.", "cache-", "db.zone_"]), pick(&["80", "11211"]));
        let (weight, gap, quote) = (
            pick(if count > 99 { &["1"] } else { &["1", "7", "250"] }),
            pick(&[" ", "    "]),
            pick(&["", "\"", "'"]),
        );
        text += &match kind {
            Kind::Nginx => format!("{gap}server{gap}{quote}{address}{quote}{gap}weight={weight};"),
            Kind::Nutcracker => format!("  -{gap}{quote}{address}:{weight}{quote}"),
            Kind::GoZero => {
                format!("- Host:{gap}{quote}{address}{quote}\n  Pass: {SECRET}\n  Weight: {weight}")
            }
            Kind::Nodetool => {
                format!("{address}{gap}rack{}Up{gap}Normal {weight},5 KiB ? {index}", pick(&["", " "]))
            }
            _ => format!("{gap}{quote}{address}:{weight}{quote}{}", pick(&["", ","])),
        };
        text += pick(&["\n", " \n\n", " # server 10.9.9.9:1; \"\n"]);
        expected.push(match kind {
            Kind::Nodetool => format!("{address} dc rack [{index}]"),
            _ => format!("{address} x{weight}"),
        });
    }
    text += if kind == Kind::Nginx { "}\n" } else { "" };
    (text + pick(&["", "ops@box:~$ ", "```"]), expected)
}
