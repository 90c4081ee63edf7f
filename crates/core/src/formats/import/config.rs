//! What the readers of configurations share: addresses, weights, and a growing list of servers.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Finding, Refusal, Section};
use crate::placement::SchemeId;
use crate::scenario::limits::Limit;
use crate::scenario::{Fault, Scenario, Server, Tag};

const MOST_SECTIONS: usize = 1_000;
/// All the sections of one text may have this many servers together.
const MOST_SERVERS: usize = 100_000;

/// Servers in the order listed, each under a name of its own.
#[derive(Default)]
pub struct ServerList {
    servers: Vec<Server>,
    places: BTreeMap<Arc<str>, usize>,
}

impl ServerList {
    pub fn find(&mut self, name: &str) -> Option<&mut Server> {
        self.servers.get_mut(*self.places.get(name)?)
    }

    pub fn add(&mut self, line: usize, name: &str, weight: Option<u32>) -> Result<&mut Server, Refusal> {
        let place = self.servers.len();
        if place as u64 == Limit::Servers.most() {
            return Err(Refusal::at(line, Fault::PastLimit { limit: Limit::Servers, found: None }));
        }
        let server = Server { weight: weight.map(f64::from), ..Server::new(name, Tag::UNSET) };
        if self.places.insert(server.name.clone(), place).is_some() {
            return Err(Refusal::at(line, Fault::DuplicateServer(name.into())));
        }
        self.servers.push(server);
        Ok(&mut self.servers[place])
    }

    pub fn is_empty(&self) -> bool {
        self.servers.is_empty()
    }

    /// Refuses an empty list. `line` is where the servers should have been.
    pub fn into_scenario(self, scheme: SchemeId, line: usize) -> Result<Scenario, Refusal> {
        if self.is_empty() {
            return Err(Refusal::at(line, Finding::NoServers));
        }
        let servers = self.servers.into_iter().map(Arc::new).collect();
        Ok(Scenario { scheme: scheme.into(), servers, ..Scenario::default() })
    }
}

/// The sections of one text, within the limits.
#[derive(Default)]
pub struct Sections {
    listed: Vec<Section>,
    servers: usize,
}

impl Sections {
    pub fn add(&mut self, section: Section) -> Result<(), Refusal> {
        self.servers += section.scenario.as_ref().map_or(0, |scenario| scenario.servers.len());
        if self.listed.len() == MOST_SECTIONS {
            return Err(Refusal::at(section.line, Finding::TooManySections(MOST_SECTIONS)));
        }
        if self.servers > MOST_SERVERS {
            return Err(Refusal::at(section.line, Finding::TooManyServers(MOST_SERVERS)));
        }
        self.listed.push(section);
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.listed.is_empty()
    }

    pub fn at_least_one(self, otherwise: Finding) -> Result<Vec<Section>, Refusal> {
        if self.listed.is_empty() { Err(Refusal::at(0, otherwise)) } else { Ok(self.listed) }
    }
}

/// Refuses text that cannot be part of a server's name, without quoting it.
pub fn check_plain(line: usize, text: &str, form: &'static str) -> Result<(), Refusal> {
    Limit::NameBytes.check(text.len() as u64).map_err(|fault| Refusal::at(line, fault))?;
    let is_plain = |letter: char| letter.is_alphanumeric() || ".-_:/[]%~+".contains(letter);
    let finding = if text.contains('@') {
        Finding::Credentials
    } else if text.contains(['$', '{', '<']) {
        Finding::Placeholder
    } else if text.is_empty() || text.contains("://") || !text.chars().all(is_plain) {
        Finding::Malformed(form)
    } else {
        return Ok(());
    };
    Err(Refusal::at(line, finding))
}

/// Splits at the first colon outside an IPv6 address's brackets.
pub fn split_host(address: &str) -> (&str, Option<&str>) {
    let start = if address.starts_with('[') { address.find(']').unwrap_or(0) } else { 0 };
    match address[start..].find(':') {
        Some(colon) => (&address[..start + colon], Some(&address[start + colon + 1..])),
        None => (address, None),
    }
}

/// Checks `host[:port]`, and tells whether it has the port.
pub fn check_address(line: usize, address: &str, form: &'static str) -> Result<bool, Refusal> {
    check_plain(line, address, form)?;
    let (host, port) = split_host(address);
    if host.is_empty() || !port.is_none_or(is_port) {
        return Err(Refusal::at(line, Finding::Malformed(form)));
    }
    Ok(port.is_some())
}

pub fn is_port(text: &str) -> bool {
    whole(text).is_some_and(|port| (1..=65_535).contains(&port))
}

/// Reads a number that is written in digits alone.
pub fn whole(text: &str) -> Option<u32> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}

pub fn weight(line: usize, text: &str) -> Result<u32, Refusal> {
    whole(text).filter(|&weight| weight > 0).ok_or(Refusal::at(line, Finding::BadWeight))
}

/// Returns the reader's own copy of a word, which is safe to quote.
pub fn among(known: &[&'static str], word: &str) -> Option<&'static str> {
    known.iter().copied().find(|known| known.eq_ignore_ascii_case(word))
}
