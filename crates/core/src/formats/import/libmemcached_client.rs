//! What a libmemcached client has been told so far. Each call acts as the library's does, so order matters.

use std::sync::Arc;

use super::config;
use super::{Finding, LibmemcachedFinding, Note, Preview, Refusal, Remarks, Section};
use crate::placement::schemes::libmemcached::Distribution;
use crate::scenario::{Scenario, Server};

const DEFAULT_HASH: &str = "one_at_a_time";
const DEFAULT_PORT: u32 = 11_211;
/// Each pair is a hash's name in libmemcached, and in a scenario.
const HASHES: &[(&str, &str)] = &[
    ("default", DEFAULT_HASH),
    ("md5", "md5"),
    ("crc", "crc32"),
    ("fnv1_64", "fnv1_64"),
    ("fnv1a_64", "fnv1a_64"),
    ("fnv1_32", "fnv1_32"),
    ("fnv1a_32", "fnv1a_32"),
    ("murmur", "murmur"),
    ("jenkins", "jenkins"),
];

#[derive(Default)]
pub struct Client {
    /// The text shows how the client is set up, so whatever it leaves out has the library's default.
    pub is_shown: bool,
    pub sorts_hosts: bool,
    /// The distribution that was set, and its line.
    distribution: Option<(Distribution, usize)>,
    /// The hash of keys that was set, and its line.
    hash: Option<(&'static str, usize)>,
}

impl Client {
    pub fn set_distribution(&mut self, line: usize, distribution: Distribution) {
        (self.is_shown, self.distribution) = (true, Some((distribution, line)));
    }

    /// `setting` is what a refusal calls the setting.
    pub fn set_named_distribution(
        &mut self,
        line: usize,
        name: &str,
        setting: &'static str,
    ) -> Result<(), Refusal> {
        let distribution = match &*name.to_ascii_lowercase() {
            "modula" => Distribution::Modula,
            "consistent" | "consistent_ketama" => Distribution::Ketama,
            "consistent_weighted" => Distribution::WeightedKetama,
            _ => return Err(Refusal::at(line, Finding::Unsupported(setting))),
        };
        self.set_distribution(line, distribution);
        Ok(())
    }

    pub fn set_hash(&mut self, line: usize, name: &str, setting: &'static str) -> Result<(), Refusal> {
        let known = HASHES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
        let &(_, hash) = known.ok_or(Refusal::at(line, Finding::Unsupported(setting)))?;
        (self.is_shown, self.hash) = (true, Some((hash, line)));
        Ok(())
    }

    /// Sets `MEMCACHED_BEHAVIOR_KETAMA`.
    pub fn set_ketama(&mut self, line: usize, is_on: bool) {
        self.set_distribution(line, if is_on { Distribution::Ketama } else { Distribution::Modula });
    }

    /// Sets `MEMCACHED_BEHAVIOR_KETAMA_WEIGHTED`. Turning it off turns plain ketama on.
    pub fn set_weighted_ketama(&mut self, line: usize, is_on: bool) {
        self.set_distribution(line, if is_on { Distribution::WeightedKetama } else { Distribution::Ketama });
        if is_on {
            self.hash = Some(("md5", line));
        }
    }

    /// A server of weight above 1 turns ketama into weighted ketama, and leaves the hash of keys as it was.
    pub fn add_heavy_server(&mut self) {
        if let Some((distribution @ Distribution::Ketama, _)) = &mut self.distribution {
            *distribution = Distribution::WeightedKetama;
        }
    }

    /// Returns one section or, where the text does not show the client, one for each distribution.
    pub fn into_preview(self, mut listed: Scenario, mut remarks: Remarks) -> Result<Preview, Refusal> {
        if !self.is_shown {
            let sections = Distribution::ALL.iter().map(|&distribution| assuming(distribution, &listed));
            return Ok(Preview { sections: sections.collect(), remarks });
        }
        let (distribution, line) = self.distribution.unwrap_or((Distribution::Modula, 0));
        let (hash, hash_line) = self.hash.unwrap_or((DEFAULT_HASH, 0));
        if hash == "crc32" && distribution != Distribution::Modula {
            return Err(Refusal::at(hash_line, Finding::Unsupported("ketama + CRC")));
        }
        if self.distribution.is_none() {
            remarks.assumed(0, LibmemcachedFinding::LibraryDefault);
        }
        remarks.understood(line, LibmemcachedFinding::Chosen(distribution, hash));
        if self.sorts_hosts {
            listed.servers.sort_by_cached_key(|server| host_and_port(server));
            remarks.understood(0, LibmemcachedFinding::Sorted);
        }
        let usual = if distribution == Distribution::WeightedKetama { "md5" } else { DEFAULT_HASH };
        listed.hash = (hash != usual).then(|| hash.into());
        distribution.set_in(&mut listed);
        note_weights(distribution, &listed, &mut remarks);
        Ok(Preview::single(listed, remarks))
    }
}

fn assuming(distribution: Distribution, listed: &Scenario) -> Section {
    let (mut scenario, mut remarks) = (listed.clone(), Remarks::default());
    // The first is left unstated, so that the sandbox goes on saying that it is only assumed.
    if distribution != Distribution::WeightedKetama {
        distribution.set_in(&mut scenario);
    }
    remarks.assumed(0, LibmemcachedFinding::Unstated(distribution));
    note_weights(distribution, listed, &mut remarks);
    let [php, python] = LibmemcachedFinding::client_names(distribution);
    let name = format!("{} / {python}", php.trim_start_matches("OPT_"));
    Section { name, line: 0, scenario: Ok(scenario), remarks }
}

pub fn is_heavy(server: &Arc<Server>) -> bool {
    server.weight.is_some_and(|weight| weight > 1.0)
}

fn note_weights(distribution: Distribution, listed: &Scenario, remarks: &mut Remarks) {
    if distribution != Distribution::WeightedKetama && listed.servers.iter().any(is_heavy) {
        remarks.ignored(0, LibmemcachedFinding::WeightsIgnored);
    }
}

fn host_and_port(server: &Server) -> (String, u32) {
    let (host, port) = config::split_host(&server.name);
    (host.to_owned(), port.and_then(config::whole).unwrap_or(DEFAULT_PORT))
}

impl From<LibmemcachedFinding> for Note {
    fn from(finding: LibmemcachedFinding) -> Self {
        Finding::Libmemcached(finding).into()
    }
}
