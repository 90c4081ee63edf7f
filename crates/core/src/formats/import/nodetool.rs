//! The output of Cassandra's `nodetool ring`: a row for each token, in a block for each datacenter.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::config::{self, ServerList};
use super::owns::Owns;
use super::{Finding, Preview, Refusal, Remarks};
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::placement::SchemeId;
use crate::scenario::Fault;
use crate::scenario::limits::Limit;

const STATES: &[&str] = &["Normal", "Joining", "Leaving", "Moving"];
/// No row has this many words.
const MOST_WORDS: usize = 24;

/// Tells whether some line is a heading or a row of `nodetool ring` or `nodetool status`.
pub fn recognises(lines: &[&str]) -> bool {
    lines.iter().any(|line| {
        let words: Vec<&str> = line.split_whitespace().take(MOST_WORDS).collect();
        let has = |word| words.contains(&word);
        let has_address = |word: &str| word.contains(['.', ':']);
        line.starts_with("Status=Up/Down")
            || (has("Address") && has("Load") && (has("Token") || has("Tokens") || has("Owns")))
            || (words.len() > 5 && RingRow::find(&words).is_some_and(|row| is_integer(row.token)))
            || (words.len() > 5 && is_status_code(words[0]) && has_address(words[1]))
    })
}

pub async fn read(text: &str, pace: &Pace) -> Result<Preview, Refusal> {
    let mut ring = RingReader::default();
    let (reading, inferring) = (pace.part(0.0, 0.5), pace.part(0.5, 1.0));
    let (mut done, mut words) = (0, Vec::new());
    for (line, content) in (1..).zip(text.split_inclusive('\n')) {
        words.clear();
        words.extend(content.split_whitespace().take_while(|word| !word.starts_with('#')).take(MOST_WORDS));
        ring.follow(line, content, &words)?;
        done += content.len();
        if line % HEAVY_CHUNK == 0 {
            reading.tick(done, text.len()).await;
        }
    }
    ring.end_block()?;
    if let Some(line) = ring.status_line {
        if ring.tokens.is_empty() {
            return Err(Refusal::at(line, Finding::NodetoolStatus));
        }
        ring.remarks.ignored(line, Finding::StatusBesideRing);
    }
    let scenario = ring.server_list.into_scenario(SchemeId::Cassandra, 0)?;
    let scenario = ring.owns.replicate(scenario, &mut ring.remarks, &inferring).await;
    Ok(Preview::single(scenario, ring.remarks))
}

#[derive(Default)]
struct RingReader<'a> {
    server_list: ServerList,
    remarks: Remarks,
    owns: Owns<'a>,
    /// The line of each token.
    tokens: BTreeMap<i64, usize>,
    joining: BTreeSet<&'a str>,
    datacenter: Option<Arc<str>>,
    /// Version 1 has this column, and no blocks.
    has_datacenter_column: bool,
    block_has_rows: bool,
    /// The token that stands alone above a block, with its line.
    promised: Option<(usize, i64)>,
    /// The first line of a `nodetool status` that was copied along.
    status_line: Option<usize>,
}

impl<'a> RingReader<'a> {
    fn follow(&mut self, line: usize, content: &str, words: &[&'a str]) -> Result<(), Refusal> {
        let refuse = |finding: Finding| Err(Refusal::at(line, finding));
        match words {
            [] => {}
            [rule] if rule.bytes().all(|byte| b"=-".contains(&byte)) => {}
            ["Status=Up/Down" | "|/", ..] | ["--", "Address", ..] => self.pass_status(line)?,
            [code, _, ..] if is_status_code(code) => self.pass_status(line)?,
            ["Datacenter:", name @ ..] if !name.is_empty() => {
                self.end_block()?;
                let name = name.join(" ");
                Limit::NameBytes.check(name.len() as u64).map_err(|fault| Refusal::at(line, fault))?;
                self.datacenter = Some(name.into());
            }
            [first, second, ..] if first.eq_ignore_ascii_case("Address") => {
                self.has_datacenter_column = second.eq_ignore_ascii_case("DC");
                if self.server_list.is_empty() {
                    self.remarks.ignored(line, Finding::LoadColumn);
                }
            }
            // Below a row, it is the end of a token that a narrow terminal wrapped.
            [lone] if is_integer(lone) && self.block_has_rows => return refuse(Finding::BadRow),
            [lone] if is_integer(lone) => self.promised = Some((line, token(line, lone)?)),
            _ => match RingRow::find(words) {
                Some(row) => self.add_row(line, &row)?,
                // The next command's output is no part of the table.
                None if words.iter().any(|word| word.ends_with("nodetool")) => {
                    self.end_block()?;
                    self.remarks.ignored(line, Finding::OtherText);
                }
                None if self.looks_like_row(content, words) => return refuse(Finding::BadRow),
                None => self.remarks.ignored(line, Finding::OtherText),
            },
        }
        Ok(())
    }

    fn pass_status(&mut self, line: usize) -> Result<(), Refusal> {
        self.status_line.get_or_insert(line);
        self.end_block()
    }

    /// Passing over a damaged row would give its range to a neighbour.
    fn looks_like_row(&self, content: &str, words: &[&str]) -> bool {
        let is_in_table = self.block_has_rows || self.promised.is_some();
        let starts_with_address = content.trim_start().starts_with(|first: char| first.is_ascii_digit());
        let ends_with_token = words.last().is_some_and(|last| is_integer(last) && last.len() > 9);
        is_in_table && (starts_with_address || ends_with_token)
    }

    fn end_block(&mut self) -> Result<(), Refusal> {
        self.block_has_rows = false;
        match self.promised.take() {
            Some((line, last)) if !self.tokens.contains_key(&last) => {
                Err(Refusal::at(line, Finding::RingCutOff))
            }
            _ => Ok(()),
        }
    }

    fn add_row(&mut self, line: usize, row: &RingRow<'a>) -> Result<(), Refusal> {
        let refuse = |finding: Finding| Err(Refusal::at(line, finding));
        config::check_plain(line, row.address, "Address Rack Status State Load Owns Token")?;
        let token = token(line, row.token)?;
        self.block_has_rows = true;
        if let Some(first_line) = self.tokens.insert(token, line) {
            return refuse(Finding::TokenRepeated { first_line });
        }
        if self.tokens.len() as u64 > Limit::Points.most() {
            return Err(Refusal::at(line, Fault::PastLimit { limit: Limit::Points, found: None }));
        }
        if row.state == "Joining" {
            if self.joining.insert(row.address) {
                self.remarks.ignored(line, Finding::Joining(row.address.into()));
            }
            return Ok(());
        }
        let (datacenter, rack) = match row.location.split_once(' ') {
            _ if !self.has_datacenter_column => (self.datacenter.as_deref(), row.location.as_str()),
            Some((datacenter, rack)) => (Some(datacenter), rack),
            None => return refuse(Finding::JoinedColumns),
        };
        let (rack, down) = (Some(rack).filter(|rack| !rack.is_empty()), row.status == "Down");

        if let Some(server) = self.server_list.find(row.address) {
            if (server.datacenter.as_deref(), server.rack.as_deref(), server.down) != (datacenter, rack, down)
            {
                return refuse(Finding::Inconsistent(row.address.into()));
            }
            Arc::make_mut(&mut server.tokens).push(token);
            return Ok(());
        }
        let server = self.server_list.add(line, row.address, None)?;
        (server.datacenter, server.rack) = (datacenter.map(Arc::from), rack.map(Arc::from));
        (server.tokens, server.down) = (Arc::new(vec![token]), down);
        self.owns.read(row.address, row.owns);
        if row.status == "?" {
            self.remarks.assumed(line, Finding::StatusUnknown(row.address.into()));
        }
        if row.state != "Normal" {
            self.remarks.assumed(line, Finding::StillOwns(row.address.into()));
        }
        Ok(())
    }
}

struct RingRow<'a> {
    address: &'a str,
    /// The rack, after the datacenter if that has a column.
    location: String,
    status: &'static str,
    state: &'a str,
    owns: &'a str,
    token: &'a str,
}

impl<'a> RingRow<'a> {
    /// Columns have no fixed width, so the state is the landmark. A long rack runs into the status.
    fn find(words: &[&'a str]) -> Option<Self> {
        (2..words.len()).filter(|&state| STATES.contains(&words[state])).find_map(|state| {
            let status = ["Up", "Down", "?"].into_iter().find(|status| words[state - 1].ends_with(status))?;
            let location = words[1..state].join(" ").strip_suffix(status)?.trim_end().to_owned();
            let [.., owns, token] = words else { return None };
            Some(Self { address: words[0], location, status, state: words[state], owns, token })
        })
    }
}

/// A row of `nodetool status` starts with the initials of a status and a state.
fn is_status_code(word: &str) -> bool {
    matches!(word.as_bytes(), [b'U' | b'D' | b'?', b'N' | b'L' | b'J' | b'M'])
}

fn is_integer(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

fn token(line: usize, text: &str) -> Result<i64, Refusal> {
    let is_large = is_integer(text) && !text.starts_with('-');
    text.parse()
        .map_err(|_| Refusal::at(line, if is_large { Finding::RandomPartitioner } else { Finding::BadToken }))
}
