//! One `defaults`, `backend` or `listen` section. A backend begins as a copy of its defaults.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::method::{self, Hashing};
use super::server::Parameters;
use super::words::{among, is_placeholder};
use crate::formats::import::config::{self, ServerList};
use crate::formats::import::{
    Finding, HaproxyFinding as Found, HaproxyKey as Key, Refusal, Remarks, Section,
};
use crate::placement::SchemeId;
use crate::placement::schemes::haproxy::{Backups, HashType, weights_divisor};
use crate::scenario::limits::Limit;
use crate::scenario::{Fault, Scenario, excerpt};

const SERVER_FORM: &str = "server NAME ADDRESS [PARAMETERS]";
const TEMPLATE_FORM: &str = "server-template PREFIX COUNT|FIRST-LAST ADDRESS [PARAMETERS]";
/// These can send a request to another server than the hash's.
const OVERRIDES: &str = "appsession cookie hash-balance-factor hash-preserve-affinity load-server-state-from-file \
    persist use-server";
const HARMLESS: &str = "acl backlog bind bind-process block capture clitimeout compression contimeout declare \
    default_backend description disabled dynamic-cookie-key email-alert enabled error-log-format errorfile errorfiles \
    errorloc errorloc302 errorloc303 external-check filter force-persist fullconn grace guid http-after-response \
    http-check http-error http-request http-response http-reuse http-send-name-header id ignore-persist log log-format \
    log-format-sd log-tag max-keep-alive-queue maxconn mode monitor monitor-uri no option rate-limit redirect \
    redispatch reqadd reqidel reqirep reqrep retries retry-on rspadd rspidel rspirep rsprep server-state-file-name \
    source srvtimeout stats stick stick-table tcp-check tcp-request tcp-response timeout unique-id-format \
    unique-id-header use-fcgi-app use_backend \
    clitcpka-cnt clitcpka-idle clitcpka-intvl srvtcpka-cnt srvtcpka-idle srvtcpka-intvl";

/// What a section can inherit. A setting has the number of its line.
#[derive(Clone, Default)]
pub struct Settings {
    balance: Option<(usize, Result<Key, Found>)>,
    hashing: Option<(usize, Hashing)>,
    server: Parameters,
    all_backups: bool,
    overrides: BTreeMap<&'static str, usize>,
    refusal: Option<Refusal>,
}

#[derive(Default)]
pub struct Proxy {
    pub name: String,
    pub line: usize,
    pub settings: Settings,
    servers: ServerList,
    ids: BTreeSet<u32>,
    weightless: BTreeSet<String>,
    /// This is true even if every line that names a server was refused.
    pub has_servers: bool,
    hash_key: Option<(usize, &'static str)>,
    remarks: Remarks,
}

/// Tells whether a line can change a key's owner.
pub fn matters(words: &[&str]) -> bool {
    matches!(
        words,
        ["balance" | "hash-type" | "default-server" | "server" | "server-template", ..]
            | [.., "option", "allbackups"]
    )
}

impl Proxy {
    pub fn new(name: &str, line: usize, settings: Settings) -> Self {
        Self { name: name.into(), line, settings, ..Self::default() }
    }

    pub fn refuse(&mut self, refusal: Refusal) {
        self.settings.refusal.get_or_insert(refusal);
    }

    pub fn follow(&mut self, line: usize, words: &[&str]) -> Result<(), Refusal> {
        let settings = &mut self.settings;
        self.has_servers |= matches!(words, ["server" | "server-template", ..]);
        match *words {
            [] => {}
            ["balance", ref rest @ ..] => settings.balance = Some((line, method::key(rest))),
            ["hash-type", ref rest @ ..] => settings.hashing = Some((line, Hashing::read(line, rest)?)),
            ["default-server", ref rest @ ..] => {
                settings.server.read(line, rest)?;
                if settings.server.id.is_some() {
                    return Err(Refusal::at(line, Found::SharedId));
                }
            }
            ["server", name, address, ref rest @ ..] => {
                let parameters = self.parameters(line, address, rest)?;
                self.add_server(line, name, &parameters)?;
            }
            ["server", ..] => return Err(Refusal::at(line, Finding::Malformed(SERVER_FORM))),
            ["server-template", prefix, range, address, ref rest @ ..] => {
                let parameters = self.parameters(line, address, rest)?;
                self.add_template(line, prefix, range, &parameters)?;
            }
            ["server-template", ..] => return Err(Refusal::at(line, Finding::Malformed(TEMPLATE_FORM))),
            ["option", "allbackups"] => settings.all_backups = true,
            ["no" | "default", "option", "allbackups"] => settings.all_backups = false,
            [name @ "hash-balance-factor", "0"]
            | [name @ "hash-preserve-affinity", "always"]
            | [name @ "load-server-state-from-file", "none"] => _ = settings.overrides.remove(name),
            ["stick", "on" | "match", ..] => _ = settings.overrides.insert("stick", line),
            ["hash-key", ..] => settings.server.read(line, words)?,
            [name, ..] if is_placeholder(name) || name == "..." => {
                // The line may stand for all the servers of a section that hashes.
                self.has_servers |= self.line > 0 && matches!(settings.balance, Some((_, Ok(_))));
                return Err(Refusal::at(line, Found::Template));
            }
            [name, ..] => match among(OVERRIDES, name) {
                Some(name) => _ = settings.overrides.insert(name, line),
                None if among(HARMLESS, name).is_some() => {}
                None => self.remarks.ignored(line, Finding::UnknownSetting),
            },
        }
        Ok(())
    }

    /// The address decides nothing, so it may be a variable, unless that stands for several words.
    fn parameters(&mut self, line: usize, address: &str, words: &[&str]) -> Result<Parameters, Refusal> {
        if address.contains("[*]") {
            return Err(Refusal::at(line, Found::Variable));
        }
        let mut parameters = self.settings.server.clone();
        parameters.read(line, words)?;
        self.hash_key = self.hash_key.or(parameters.hash_key);
        if let Some(line) = parameters.agent {
            self.settings.overrides.entry("agent-check").or_insert(line);
        }
        Ok(parameters)
    }

    fn add_template(
        &mut self,
        line: usize,
        prefix: &str,
        range: &str,
        shared: &Parameters,
    ) -> Result<(), Refusal> {
        let (first, last) = range.split_once('-').unwrap_or(("1", range));
        let range = match config::whole(first).zip(config::whole(last)) {
            _ if is_placeholder(range) => return Err(Refusal::at(line, Found::Variable)),
            _ if shared.id.is_some() => return Err(Refusal::at(line, Found::SharedId)),
            Some((first, last)) if first <= last => first..=last,
            _ => return Err(Refusal::at(line, Finding::Malformed(TEMPLATE_FORM))),
        };
        self.remarks.assumed(line, Found::SlotsAreFilled);
        range.into_iter().try_for_each(|number| self.add_server(line, &format!("{prefix}{number}"), shared))
    }

    fn add_server(&mut self, line: usize, name: &str, parameters: &Parameters) -> Result<(), Refusal> {
        if is_placeholder(name) {
            return Err(Refusal::at(line, Found::Variable));
        }
        Limit::NameBytes.check(name.len() as u64).map_err(|fault| Refusal::at(line, fault))?;
        if name.is_empty()
            || !name.chars().all(|letter| letter.is_ascii_alphanumeric() || "-_.:".contains(letter))
        {
            return Err(Refusal::at(line, Finding::Malformed(SERVER_FORM)));
        }
        if let Some(id) = parameters.id.filter(|&id| !self.ids.insert(id)) {
            return Err(Refusal::at(line, Fault::DuplicateId(id)));
        }
        let is_weightless = parameters.weight == Some(0);
        let server = self.servers.add(line, name, parameters.weight.filter(|_| !is_weightless))?;
        (server.id, server.backup) = (parameters.id, parameters.backup);
        server.down = parameters.disabled || is_weightless;
        if is_weightless {
            self.weightless.insert(name.into());
            self.remarks.understood(line, Found::Weightless(name.into()));
        }
        Ok(())
    }

    pub fn into_section(mut self) -> Section {
        let scenario = self.scenario();
        Section { name: excerpt(&self.name), line: self.line, scenario, remarks: self.remarks }
    }

    fn scenario(&mut self) -> Result<Scenario, Refusal> {
        let (settings, remarks) = (std::mem::take(&mut self.settings), &mut self.remarks);
        // Where no key is hashed, it is no use to mend another line.
        let (line, key) = match (settings.balance, settings.refusal) {
            (Some((line, Err(objection))), _) => return Err(Refusal::at(line, objection)),
            (_, Some(refusal)) => return Err(refusal),
            (None, None) => return Err(Refusal::at(self.line, Found::NoBalance)),
            (Some((line, Ok(key))), None) => (line, key),
        };
        if key == Key::Variable {
            remarks.assumed(line, Found::Key(key));
        } else {
            remarks.understood(line, Found::Key(key));
        }
        let (line, hashing) = settings.hashing.unwrap_or((self.line, Hashing::DEFAULT));
        let hash = hashing.hash(key).map_err(|objection| Refusal::at(line, objection))?;
        match (hashing.hash_type, self.hash_key) {
            (HashType::Consistent, Some((line, value))) => {
                return Err(Refusal::at(line, Found::HashKey(value)));
            }
            (HashType::Consistent, None) => {
                remarks.understood(line, Found::Consistent);
                remarks.assumed(line, Found::Version);
            }
            (HashType::MapBased, _) if settings.hashing.is_some() => {
                remarks.understood(line, Found::MapBased)
            }
            (HashType::MapBased, _) => remarks.assumed(line, Found::NoHashType),
        }
        for (name, line) in settings.overrides {
            remarks.assumed(line, Found::Override(name));
        }
        let mut scenario = std::mem::take(&mut self.servers).into_scenario(SchemeId::Haproxy, self.line)?;
        scenario.hash = Some(hash.into());
        hashing.hash_type.set_in(&mut scenario);
        if hashing.hash_type == HashType::MapBased {
            self.keep_divisor(&mut scenario);
        }
        if settings.all_backups {
            Backups::All.set_in(&mut scenario);
        }
        Ok(scenario)
    }

    /// A weight of 0 leaves the weights' common divisor alone, so the weight that such a server gets here must too.
    fn keep_divisor(&self, scenario: &mut Scenario) {
        let mut weighted = scenario.clone();
        weighted.servers.retain(|server| !self.weightless.contains(&*server.name));
        let weight = Some(weights_divisor(&weighted)).filter(|&divisor| divisor > 1).map(f64::from);
        for server in scenario.servers.iter_mut().filter(|server| self.weightless.contains(&*server.name)) {
            Arc::make_mut(server).weight = weight;
        }
    }
}
