//! The whole program for a scene, which prints each key and the servers that hold it.

use ringside_core::analysis::Model;
use ringside_core::scenario::{GeneratedKeys, KeyId};

use super::code_language::CodeLanguage;
use super::listing;

/// A Java method holds 64 KB of code, and an entry takes up to about 40 bytes.
const MOST_JAVA_ENTRIES: usize = 1_500;
/// A longer program would be slow to copy and to compile.
const MOST_ENTRIES: usize = 20_000;

pub struct Program {
    pub file_name: String,
    pub source: String,
}

/// The reason why a scene has no program in a language.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Obstacle {
    NoListing,
    NoServer,
    /// The standard library lacks the scene's hash, and `instead` is one that the program can have.
    Hash {
        lacking: &'static str,
        instead: &'static str,
    },
    /// The servers, listed keys and edits by hand, which each take a line, are more than `most`.
    TooLong {
        most: usize,
    },
}

impl Program {
    pub fn of(model: &Model, language: CodeLanguage) -> Result<Self, Obstacle> {
        let template = language.template(model.scheme.id).ok_or(Obstacle::NoListing)?;
        if let Some(obstacle) = Self::obstacle(model, language) {
            return Err(obstacle);
        }
        let mut filling = listing::settings(model, language);
        filling.lists.extend(server_lists(model, language));
        filling.lists.extend(key_lists(model, language));
        let source = filling.expand(template).into_iter().map(|line| line.code + "\n").collect();
        Ok(Self { file_name: language.file_name(model.scheme.id), source })
    }

    fn obstacle(model: &Model, language: CodeLanguage) -> Option<Obstacle> {
        let (scenario, hash) = (&*model.scenario, model.keys.hasher.hash.name);
        let most = if language == CodeLanguage::Java { MOST_JAVA_ENTRIES } else { MOST_ENTRIES };
        let of_servers = (0..).zip(&scenario.servers).map(|(index, server)| {
            1 + usize::from(server.down) + server.pins.len() + listing::gaps(model, index).count()
        });
        let of_keys = scenario.keys.len() + model.keys.pinned.len() + scenario.generated.removed.len();
        if scenario.live_servers().is_empty() {
            Some(Obstacle::NoServer)
        } else if of_servers.sum::<usize>() + of_keys > most {
            Some(Obstacle::TooLong { most })
        } else if !language.has_hash(hash) {
            Some(Obstacle::Hash { lacking: hash, instead: language.suggested_hash() })
        } else {
            None
        }
    }
}

type List = (&'static str, Vec<Vec<String>>);

/// A server that is down is added and then removed, as it was in the scene.
fn server_lists(model: &Model, language: CodeLanguage) -> [List; 4] {
    let [mut servers, mut down, mut pins, mut gaps] = [const { Vec::new() }; 4];
    for (index, server) in (0..).zip(&model.scenario.servers) {
        let name = language.quote(&server.name);
        let number = |point| listing::number(point).to_string();
        servers.push(vec![name.clone(), listing::count(model, index).to_string()]);
        down.extend(server.down.then(|| vec![name.clone()]));
        pins.extend(
            server.pins.iter().map(|(&point, pin)| vec![name.clone(), number(point), pin.to_string()]),
        );
        gaps.extend(listing::gaps(model, index).map(|point| vec![name.clone(), number(point)]));
    }
    [("servers", servers), ("down", down), ("pins", pins), ("gaps", gaps)]
}

fn key_lists(model: &Model, language: CodeLanguage) -> [List; 3] {
    let (scenario, hasher) = (&*model.scenario, model.keys.hasher);
    let given = |&id: &KeyId| {
        // Java's long is signed, so a larger hash is written as its remainder.
        let fits = |hash: &u64| language != CodeLanguage::Java || i64::try_from(*hash).is_ok();
        let hash = hasher.pin(scenario, id).or(hasher.given_hash(scenario, id).filter(fits));
        vec![
            language.quote(&scenario.key_name(id)),
            hash.unwrap_or_else(|| model.key_position(id)).to_string(),
        ]
    };
    [
        ("given", model.keys.pinned.iter().map(given).collect()),
        ("runs", runs(&scenario.generated)),
        ("keys", scenario.keys.iter().map(|key| vec![language.quote(&key.name)]).collect()),
    ]
}

/// Returns the start and the end of each unbroken run of generated keys' numbers.
fn runs(generated: &GeneratedKeys) -> Vec<Vec<String>> {
    let number = |index: u32| (u64::from(generated.start) + u64::from(index)).to_string();
    let (mut runs, mut first) = (Vec::new(), 0);
    for &end in generated.removed.range(..generated.count).chain([&generated.count]) {
        if first < end {
            runs.push(vec![number(first), number(end)]);
        }
        first = end + 1;
    }
    runs
}
