//! The lists of an exercise on ranges. Ranges compare texts, so nothing here is a number, and `007` stays `007`.

use std::collections::HashSet;
use std::sync::Arc;

use super::Exercise;
use super::entries::{MOST_BYTES, MOST_ENTRIES};
use super::items::letter_tag;
use super::refusal::Mistake;
use super::words::{self, Word, is_filler};
use crate::placement::SchemeId;
use crate::scenario::limits::Limit;
use crate::scenario::{Fault, Key, Scenario, Server, Tag, excerpt};

/// A name, and the text at which its range starts.
type Named = (String, Option<String>);

pub fn servers(text: &str, scene: &Scenario) -> Result<Vec<Arc<Server>>, Mistake> {
    let mut listed = read(text, Fault::DuplicateServer)?;
    // A number alone is how many servers there are.
    if let [(name, None)] = &listed[..]
        && let Ok(count) = name.parse::<u32>()
        && !scene.servers.iter().any(|server| *server.name == **name)
    {
        if count as usize > MOST_ENTRIES {
            return Err(Mistake::TooMany);
        }
        listed = (0..count).map(|tag| (Tag(tag).to_string(), None)).collect();
    }
    let server = |(name, start): Named| match scene.servers.iter().find(|server| *server.name == *name) {
        Some(known) if start_of(known) == start.as_deref() => known.clone(),
        Some(known) => Arc::new(Server { range_start: start.map(Into::into), ..Server::clone(known) }),
        None => Arc::new(Server {
            range_start: start.map(Into::into),
            ..Server::new(&name, letter_tag(&name).unwrap_or(Tag::UNSET))
        }),
    };
    Ok(listed.into_iter().map(server).collect())
}

/// Ranges take no hashes, so one that is given is dropped.
pub fn keys(text: &str, scene: &Scenario) -> Result<Vec<Key>, Mistake> {
    let key = |(name, _): Named| {
        scene.keys.iter().find(|key| *key.name == *name).cloned().unwrap_or_else(|| Key::new(&name))
    };
    Ok(read(text, Fault::DuplicateKey)?.into_iter().map(key).collect())
}

pub fn write(scenario: &Scenario, ring_size: String) -> Option<Exercise> {
    let server = |server: &Arc<Server>| match start_of(server) {
        Some(start) => Some(format!("{}={}", written(&server.name)?, written(start)?)),
        None => written(&server.name),
    };
    let servers: Option<Vec<_>> = scenario.servers.iter().map(server).collect();
    let keys: Option<Vec<_>> = scenario.keys.iter().map(|key| written(&key.name)).collect();
    Some(Exercise {
        scheme: SchemeId::Range,
        ring_size,
        servers: servers?.join(", "),
        keys: keys?.join(", "),
        replicas: scenario.replicas.to_string(),
    })
}

fn start_of(server: &Server) -> Option<&str> {
    server.range_start.as_deref().filter(|start| !start.is_empty())
}

fn written(text: &str) -> Option<String> {
    words::spellings(text, false).find(|spelling| {
        read(&format!("{spelling},"), Fault::DuplicateKey).is_ok_and(|read| read == [(text.into(), None)])
    })
}

fn read(text: &str, duplicate: fn(String) -> Fault) -> Result<Vec<Named>, Mistake> {
    if text.len() > MOST_BYTES {
        return Err(Mistake::TooMany);
    }
    let mut listed = Vec::new();
    for cell in words::lines(text, 0).concat() {
        let mut rest = &cell[..];
        while let [first, after @ ..] = rest {
            rest = match (first, after) {
                (label, [Word::Link, after @ ..]) | (label, after) if is_filler(label) => after,
                (Word::Link, _) => {
                    return Err(Mistake::NoName(
                        after.first().map(|word| excerpt(word.text())).unwrap_or_default(),
                    ));
                }
                (name, [Word::Link] | [Word::Link, Word::Link, ..]) => {
                    return Err(Mistake::NoStart(excerpt(name.text())));
                }
                (name, [Word::Link, start, after @ ..]) => {
                    listed.push((name.text().to_owned(), Some(start.text().to_owned())));
                    after
                }
                (name, after) => {
                    listed.push((name.text().to_owned(), None));
                    after
                }
            };
        }
    }
    let mut names = HashSet::new();
    for (name, start) in &listed {
        let longest = name.len().max(start.as_ref().map_or(0, String::len));
        Limit::NameBytes.check(longest as u64).map_err(Mistake::Other)?;
        if name.trim().is_empty() {
            return Err(Mistake::Other(Fault::EmptyName));
        }
        if !names.insert(name) {
            return Err(Mistake::Other(duplicate(name.clone())));
        }
    }
    if listed.len() > MOST_ENTRIES { Err(Mistake::TooMany) } else { Ok(listed) }
}
