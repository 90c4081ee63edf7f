//! The `upstream` blocks of an nginx configuration, or of a piece of one.

use super::config::{self, Sections, ServerList};
use super::nginx_words::{WordKind, Words};
use super::{Finding, Preview, Refusal, Remarks, Section};
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::placement::SchemeId;
use crate::scenario::{Scenario, excerpt};

const SERVER_FORM: &str = "server host[:port] [weight=N] [down];";
/// No directive of an upstream has this many words.
const MOST_WORDS: usize = 32;

/// Of these and `hash`, the last in a block decides.
const METHODS: &[&str] = &["least_conn", "ip_hash", "random", "least_time", "fair", "consistent_hash"];
/// These choose servers, or list them, whatever the method is.
const OVERRIDES: &[&str] = &["sticky", "state", "balancer_by_lua_block", "balancer_by_lua_file"];
const HARMLESS_DIRECTIVES: &[&str] = &[
    "keepalive",
    "keepalive_requests",
    "keepalive_time",
    "keepalive_timeout",
    "zone",
    "queue",
    "ntlm",
    "resolver",
    "resolver_timeout",
];
const HARMLESS_PARAMETERS: &[&str] =
    &["max_fails", "fail_timeout", "max_conns", "slow_start", "route", "resolve"];

pub async fn read(text: &str, pace: &Pace) -> Result<Preview, Refusal> {
    let (mut sections, mut remarks) = (Sections::default(), Remarks::default());
    let mut upstream: Option<Upstream> = None;
    // These are the words since the last mark, and the line of the first.
    let (mut directive, mut line) = (Vec::new(), 0);
    let mut words = Words::of(text);
    let mut count = 0;
    while let Some(word) = words.next() {
        count += 1;
        if count % HEAVY_CHUNK == 0 {
            pace.tick(text.len() - words.rest.len(), text.len()).await;
        }
        match (word.kind, &mut upstream) {
            (WordKind::Blank, _) => continue,
            (WordKind::Text(text), inside) => {
                // A title or a prompt has no semicolon to end it, and nor has a line that forgot one.
                if word.starts_line && matches!(text, "upstream" | "server") && !directive.is_empty() {
                    match inside {
                        Some(upstream) => upstream.refuse(Refusal::at(line, Finding::Unclosed)),
                        None => note_other_text(&mut remarks, line),
                    }
                    directive.clear();
                }
                if directive.is_empty() {
                    line = word.line;
                }
                if directive.len() < MOST_WORDS {
                    directive.push(text);
                }
                continue;
            }
            (WordKind::Semicolon, Some(upstream)) => upstream.follow(line, &directive),
            (WordKind::Close, Some(_)) if directive.is_empty() => {}
            (_, Some(upstream)) => {
                let name = directive.first().and_then(|name| config::among(OVERRIDES, name));
                let line = if directive.is_empty() { word.line } else { line };
                upstream.refuse(Refusal::at(line, name.map_or(Finding::Unclosed, Finding::Unsupported)));
            }
            (_, None) => {}
        }
        if word.kind != WordKind::Semicolon
            && let Some(ended) = upstream.take()
        {
            sections.add(ended.into_section())?;
        }
        match (word.kind, directive.as_slice()) {
            (WordKind::Open, ["upstream", name]) => upstream = Some(Upstream::new(name, line)),
            (_, [_, ..]) if upstream.is_none() => note_other_text(&mut remarks, line),
            _ => {}
        }
        directive.clear();
    }
    if let Some(mut cut_off) = upstream {
        cut_off.refuse(Refusal::at(cut_off.line, Finding::Unclosed));
        sections.add(cut_off.into_section())?;
    }
    Ok(Preview { sections: sections.at_least_one(Finding::NoUpstream)?, remarks })
}

/// Remarks on other text only once, since it makes up most of a whole nginx.conf.
fn note_other_text(remarks: &mut Remarks, line: usize) {
    if remarks.listed.is_empty() {
        remarks.ignored(line, Finding::OutsideUpstreams);
    }
}

struct Upstream {
    name: String,
    line: usize,
    server_list: ServerList,
    /// The line of the balancing method, and the reason why it makes no ring, if it does not.
    method: Option<(usize, Option<Finding>)>,
    refusal: Option<Refusal>,
    remarks: Remarks,
}

impl Upstream {
    fn new(name: &str, line: usize) -> Self {
        let (server_list, remarks) = Default::default();
        Self { name: excerpt(name), line, server_list, method: None, refusal: None, remarks }
    }

    fn refuse(&mut self, refusal: Refusal) {
        self.refusal.get_or_insert(refusal);
    }

    fn follow(&mut self, line: usize, directive: &[&str]) {
        match directive {
            [] => {}
            _ if directive.len() == MOST_WORDS => self.refuse(Refusal::at(line, Finding::Unclosed)),
            ["server", address, parameters @ ..] => {
                if let Err(refusal) = self.add_server(line, address, parameters) {
                    self.refuse(refusal);
                }
            }
            ["server"] => self.refuse(Refusal::at(line, Finding::Malformed(SERVER_FORM))),
            ["hash", _, "consistent"] => self.set_method(line, None),
            ["hash", _] => self.set_method(line, Some(Finding::NotConsistent)),
            ["hash", ..] => self.refuse(Refusal::at(line, Finding::Malformed("hash KEY consistent;"))),
            ["include", ..] => self.refuse(Refusal::at(line, Finding::Include)),
            [name, ..] => {
                if let Some(method) = config::among(METHODS, name) {
                    self.set_method(line, Some(Finding::Unsupported(method)));
                } else if let Some(name) = config::among(OVERRIDES, name) {
                    self.refuse(Refusal::at(line, Finding::Unsupported(name)));
                } else {
                    let known = config::among(HARMLESS_DIRECTIVES, name);
                    self.remarks.ignored(line, known.map_or(Finding::UnknownSetting, Finding::Setting));
                }
            }
        }
    }

    fn set_method(&mut self, line: usize, objection: Option<Finding>) {
        if let Some((earlier, _)) = self.method.replace((line, objection)) {
            self.remarks.ignored(earlier, Finding::MethodReplaced);
        }
    }

    fn add_server(&mut self, line: usize, address: &str, parameters: &[&str]) -> Result<(), Refusal> {
        if address.starts_with("unix:") {
            config::check_plain(line, address, SERVER_FORM)?;
        } else if !config::check_address(line, address, SERVER_FORM)? {
            self.remarks.understood(line, Finding::NoPort(address.into()));
        }
        let (mut weight, mut down, mut backup) = (None, false, false);
        for parameter in parameters {
            match parameter.split_once('=').unwrap_or((parameter, "")) {
                ("weight", value) => weight = Some(config::weight(line, value)?),
                ("down", "") => down = true,
                ("backup", "") => backup = true,
                (name, _) => {
                    let known = config::among(HARMLESS_PARAMETERS, name);
                    let known = known.ok_or(Refusal::at(line, Finding::UnknownParameter))?;
                    self.remarks.ignored(line, Finding::Setting(known));
                }
            }
        }
        if backup {
            self.remarks.ignored(line, Finding::Backup(address.into()));
        } else if let Some(server) = self.server_list.find(address) {
            // Both entries make the same chain of points, and either can serve any point of it.
            server.weight = Some(server.weight.unwrap_or(1.0).max(weight.unwrap_or(1).into()));
            server.down &= down;
            self.remarks.understood(line, Finding::ListedAgain(address.into()));
        } else {
            self.server_list.add(line, address, weight)?.down = down;
        }
        Ok(())
    }

    fn into_section(mut self) -> Section {
        let scenario = self.scenario();
        Section { name: self.name, line: self.line, scenario, remarks: self.remarks }
    }

    fn scenario(&mut self) -> Result<Scenario, Refusal> {
        self.refusal.take().map_or(Ok(()), Err)?;
        match self.method.take() {
            None => return Err(Refusal::at(self.line, Finding::RoundRobin)),
            Some((line, Some(objection))) => return Err(Refusal::at(line, objection)),
            Some((line, None)) => self.remarks.understood(line, Finding::ConsistentHash),
        }
        std::mem::take(&mut self.server_list).into_scenario(SchemeId::Nginx, self.line)
    }
}
