//! The `backend` and `listen` sections of a haproxy.cfg, or of a piece of one.

mod method;
mod proxy;
mod server;
mod words;

use std::collections::BTreeMap;

use super::config::Sections;
use super::{HaproxyFinding as Found, Note, Preview, Refusal, Remarks};
use crate::pace::{HEAVY_CHUNK, Pace};
use proxy::{Proxy, Settings};
use words::among;

/// Some of these have `server` lines too, which are not a backend's.
const OTHER_SECTIONS: &str = "global frontend resolvers peers userlist mailers cache program http-errors ring \
    log-forward log-profile fcgi-app crt-store traces acme";

/// Tells whether the text is HAProxy's. Its lines are trimmed, and neither blank nor comments.
pub fn recognises(lines: &[&str]) -> bool {
    let (mut has_section, mut has_setting, mut has_method, mut has_server) = (false, false, false, false);
    for line in lines {
        let words: Vec<&str> =
            line.split_whitespace().take_while(|word| !word.starts_with('#')).take(5).collect();
        match *words {
            // nginx has `listen` and `server` too.
            [.., last] if last.ends_with(';') => {}
            ["defaults" | "global"] | ["backend" | "listen" | "frontend" | "defaults", _, ..] => {
                has_section = true
            }
            ["hash-type", "consistent" | "map-based", ..] => has_method = true,
            ["balance", ref rest @ ..] => {
                has_method |= !rest.is_empty() && method::key(rest) != Err(Found::UnknownBalance)
            }
            ["mode", "http" | "tcp"]
            | ["timeout", "connect" | "client" | "server", _]
            | ["default_backend", _] => has_setting = true,
            ["server", _, address, ..] => has_server |= address.contains([':', '.', '$', '{', '/']),
            ["server-template", _, _, _, ..] => has_server = true,
            _ => {}
        }
    }
    [has_section, has_setting, has_method, has_server].into_iter().filter(|&has| has).count() >= 2
}

impl From<Found> for Note {
    fn from(finding: Found) -> Self {
        Self::Config(finding.into())
    }
}

pub async fn read(text: &str, pace: &Pace) -> Result<Preview, Refusal> {
    // A piece may begin in the middle of a backend.
    let mut file = File { backend: Some(Proxy::default()), ..File::default() };
    let mut read = 0;
    for (line, text_of_line) in (1..).zip(text.split('\n')) {
        read += text_of_line.len();
        if line % HEAVY_CHUNK == 0 {
            pace.tick(read, text.len()).await;
        }
        match words::of(text_of_line) {
            Some(words) => file.follow(line, &words.iter().map(String::as_str).collect::<Vec<_>>())?,
            None => file.unclosed(line, text_of_line),
        }
    }
    file.end_section()?;
    Ok(Preview { sections: file.sections.at_least_one(Found::NoBackend.into())?, remarks: file.remarks })
}

#[derive(Default)]
struct File {
    sections: Sections,
    remarks: Remarks,
    /// At most one of these two is open.
    backend: Option<Proxy>,
    defaults: Option<Proxy>,
    latest_defaults: Settings,
    named_defaults: BTreeMap<String, Settings>,
    /// The line of each `.if`, `.elif` or `.else` that is open.
    branches: Vec<usize>,
    /// The branch in which the open section began.
    home: Option<usize>,
}

impl File {
    fn open(&mut self) -> Option<&mut Proxy> {
        self.backend.as_mut().or(self.defaults.as_mut())
    }

    fn follow(&mut self, line: usize, words: &[&str]) -> Result<(), Refusal> {
        match *words {
            [".if", ..] => self.branches.push(line),
            [".elif" | ".else", ..] => _ = self.branches.last_mut().map(|branch| *branch = line),
            [".endif", ..] => _ = self.branches.pop(),
            [".diag" | ".notice" | ".warning" | ".alert", ..] => {}
            [kind @ ("defaults" | "backend" | "listen"), ref rest @ ..] => {
                self.end_section()?;
                self.begin_section(line, kind == "defaults", rest);
            }
            [kind, ..] if among(OTHER_SECTIONS, kind).is_some() => {
                self.end_section()?;
                if self.remarks.listed.is_empty() {
                    self.remarks.ignored(line, Found::OutsideBackends);
                }
            }
            _ => {
                let branch = self.branches.last().copied();
                let condition = branch.or(self.home).filter(|_| branch != self.home && proxy::matters(words));
                let Some(proxy) = self.open() else { return Ok(()) };
                if let Some(line) = condition {
                    proxy.refuse(Refusal::at(line, Found::Conditional));
                }
                match proxy.follow(line, words) {
                    // Before the first section, a prompt can look like a template.
                    Err(_) if proxy.line == 0 && words[0] == "$" => {}
                    Err(refusal) => proxy.refuse(refusal),
                    Ok(()) => {}
                }
            }
        }
        Ok(())
    }

    /// A stray quote is harmless in a title, or in a line that decides nothing.
    fn unclosed(&mut self, line: usize, text: &str) {
        let first: Vec<&str> = text.split_whitespace().take(1).collect();
        let is_header = matches!(*first, ["defaults" | "backend" | "listen"]);
        if let Some(proxy) = self.open().filter(|_| is_header || proxy::matters(&first)) {
            proxy.has_servers |= first == ["server"];
            proxy.refuse(Refusal::at(line, Found::UnclosedQuote));
        }
    }

    fn begin_section(&mut self, line: usize, is_defaults: bool, words: &[&str]) {
        let (name, parent) = match *words {
            ["from", parent] if is_defaults => ("", Some(parent)),
            [name, "from", parent, ..] => (name, Some(parent)),
            [name, ..] => (name, None),
            [] => ("", None),
        };
        let inherited = match parent {
            Some(parent) => self.named_defaults.get(parent).cloned(),
            None if is_defaults => Some(Settings::default()),
            None => Some(self.latest_defaults.clone()),
        };
        let is_orphan = inherited.is_none();
        let mut proxy = Proxy::new(name, line, inherited.unwrap_or_default());
        if is_orphan {
            proxy.refuse(Refusal::at(line, Found::UnknownDefaults));
        }
        self.home = self.branches.last().copied();
        if let Some(branch) = self.home.filter(|_| is_defaults) {
            proxy.refuse(Refusal::at(branch, Found::Conditional));
        }
        *if is_defaults { &mut self.defaults } else { &mut self.backend } = Some(proxy);
    }

    fn end_section(&mut self) -> Result<(), Refusal> {
        if let Some(defaults) = self.defaults.take() {
            self.named_defaults.insert(defaults.name, defaults.settings.clone());
            self.latest_defaults = defaults.settings;
        }
        match self.backend.take().filter(|backend| backend.has_servers) {
            Some(backend) => self.sections.add(backend.into_section()),
            None => Ok(()),
        }
    }
}
