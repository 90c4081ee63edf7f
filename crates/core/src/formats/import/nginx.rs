//! The `upstream` blocks of an nginx configuration, or of a piece of one.

use super::config::{self, Sections};
use super::nginx_servers::{self, SERVER_FORM, ServerLine};
use super::nginx_words::{WordKind, Words};
use super::{Finding, NginxFinding, Preview, Refusal, Remarks, Section};
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::placement::SchemeId;
use crate::placement::schemes::nginx::{KeyForm, Method};
use crate::scenario::limits::Limit;
use crate::scenario::{Fault, Scenario, excerpt};

/// No directive of an upstream has this many words.
const MOST_WORDS: usize = 32;

/// Of these and `hash`, the last in a block decides.
const METHODS: &[&str] =
    &["least_conn", "ip_hash", "random", "least_time", "fair", "consistent_hash", "vnswrr"];
/// These choose servers, or list them, whatever the method is.
const OVERRIDES: &[&str] = &[
    "sticky",
    "state",
    "balancer_by_lua_block",
    "balancer_by_lua_file",
    "balancer_by_lua",
    "session_sticky",
    "sticky_cookie_insert",
    "jvm_route",
    "upsync",
    "jdomain",
    "hash_method",
    "hash_again",
];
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
    "check",
    "check_http_send",
    "check_http_expect_alive",
    "check_keepalive_requests",
    "check_fastcgi_param",
    "health_check",
    "dynamic_resolve",
];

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
            (WordKind::Text("..." | "…"), Some(upstream)) => {
                upstream.refuse(Refusal::at(word.line, Finding::LinesLeftOut));
                continue;
            }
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

/// The way in which an upstream hashes, or the reason why its method cannot be modelled.
type Balancing = Result<(Method, KeyForm), Finding>;

struct Upstream {
    name: String,
    line: usize,
    servers: Vec<ServerLine>,
    /// The line of the balancing method, and the method.
    method: Option<(usize, Balancing)>,
    refusal: Option<Refusal>,
    remarks: Remarks,
}

impl Upstream {
    fn new(name: &str, line: usize) -> Self {
        let (servers, remarks) = Default::default();
        Self { name: excerpt(name), line, servers, method: None, refusal: None, remarks }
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
            ["hash", key, "consistent"] => self.set_method(line, hashing(Method::Consistent, key)),
            ["hash", key] => self.set_method(line, hashing(Method::Plain, key)),
            ["hash", ..] => self.refuse(Refusal::at(line, Finding::Malformed("hash KEY [consistent];"))),
            ["include", ..] => self.refuse(Refusal::at(line, Finding::Include)),
            [name, ..] => {
                if let Some(method) = config::among(METHODS, name) {
                    self.set_method(line, Err(Finding::Unsupported(method)));
                } else if let Some(name) = config::among(OVERRIDES, name) {
                    self.refuse(Refusal::at(line, Finding::Unsupported(name)));
                } else {
                    let known = config::among(HARMLESS_DIRECTIVES, name);
                    self.remarks.ignored(line, known.map_or(Finding::UnknownSetting, Finding::Setting));
                }
            }
        }
    }

    fn set_method(&mut self, line: usize, method: Balancing) {
        if let Some((earlier, _)) = self.method.replace((line, method)) {
            self.remarks.ignored(earlier, Finding::MethodReplaced);
        }
    }

    fn add_server(&mut self, line: usize, address: &str, parameters: &[&str]) -> Result<(), Refusal> {
        let server = ServerLine::read(line, address, parameters, &mut self.remarks)?;
        if server.is_backup && matches!(self.method, Some((_, Ok(_)))) {
            return Err(Refusal::at(line, NginxFinding::BackupAfterHash));
        } else if server.is_backup {
            self.remarks.ignored(line, Finding::Backup(address.into()));
        } else if self.servers.len() as u64 == Limit::Servers.most() {
            return Err(Refusal::at(line, Fault::PastLimit { limit: Limit::Servers, found: None }));
        } else {
            self.servers.push(server);
        }
        Ok(())
    }

    fn into_section(mut self) -> Section {
        let scenario = self.scenario();
        Section { name: self.name, line: self.line, scenario, remarks: self.remarks }
    }

    fn scenario(&mut self) -> Result<Scenario, Refusal> {
        self.refusal.take().map_or(Ok(()), Err)?;
        let (line, method) = self.method.take().ok_or(Refusal::at(self.line, Finding::RoundRobin))?;
        let (method, key_form) = method.map_err(|objection| Refusal::at(line, objection))?;
        let is_plain = method == Method::Plain;
        self.remarks.understood(
            line,
            if is_plain { Finding::Nginx(NginxFinding::PlainHash) } else { Finding::ConsistentHash },
        );
        let servers = nginx_servers::list(&self.servers, method, &mut self.remarks)?;
        let mut scenario = servers.into_scenario(SchemeId::Nginx, self.line)?;
        if is_plain {
            method.set_in(&mut scenario);
        }
        if key_form == KeyForm::Address {
            key_form.set_in(&mut scenario);
            self.remarks.understood(line, NginxFinding::AddressKeys);
        }
        Ok(scenario)
    }
}

/// Reads the expression of a `hash` line. nginx does not mind the case of a variable's name.
fn hashing(method: Method, key: &str) -> Balancing {
    match &*key.to_ascii_lowercase() {
        "$binary_remote_addr" | "${binary_remote_addr}" => Ok((method, KeyForm::Address)),
        key if key.contains("binary_remote_addr") => Err(Finding::Nginx(NginxFinding::PartlyBinary)),
        _ => Ok((method, KeyForm::Text)),
    }
}
