//! A libmemcached server list: `host[:port[:weight]]` with commas between, or `--SERVER=` options.

use super::config::{self, ServerList};
use super::{Finding, Preview, Refusal, Remarks};
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::placement::SchemeId;

const FORM: &str = "host[:port[:weight]]";
const SERVER_OPTIONS: &[&str] = &["--SERVER", "--SERVERS", "--SOCKET"];
/// Options that change where keys go.
const PLACING_OPTIONS: &[&str] = &["--HASH", "--HASH-WITH-NAMESPACE", "--DISTRIBUTION", "--CONFIGURE-FILE"];
const QUOTES: [char; 2] = ['"', '\''];

pub async fn read(text: &str, pace: &Pace) -> Result<Preview, Refusal> {
    let mut list = ListReader::default();
    list.remarks.assumed(0, Finding::WeightedKetama);
    let (mut done, mut steps) = (0, 0);
    for (line, content) in (1..).zip(text.split_inclusive('\n')) {
        done += content.len();
        let content = without_comment(content.trim()).trim_end_matches(['\\', ' ']);
        let options = options_in(content);
        let pieces = match options {
            Some(options) => options.split(&[' ', '\t'][..]),
            None => list.entries_in(line, content).split(&[',', ';', '\t'][..]),
        };
        for piece in pieces {
            match piece.trim().trim_matches(QUOTES) {
                "" => {}
                option if options.is_some() => list.follow_option(line, option)?,
                entry => list.add_server(line, entry)?,
            }
            steps += 1;
            if steps % HEAVY_CHUNK == 0 {
                pace.tick(done, text.len()).await;
            }
        }
    }
    Ok(Preview::single(list.server_list.into_scenario(SchemeId::Libmemcached, 0)?, list.remarks))
}

#[derive(Default)]
struct ListReader {
    server_list: ServerList,
    remarks: Remarks,
}

impl ListReader {
    /// Returns the part of a line that lists servers.
    fn entries_in<'a>(&mut self, line: usize, content: &'a str) -> &'a str {
        let entries = match content.split_once('=').or_else(|| content.split_once(": ")) {
            Some((name, _)) if name.contains(':') => Some(content),
            Some((name, value)) if names_servers(name) && !is_title(value) => Some(value),
            Some((name, _)) if !name.contains(['.', ',']) => None,
            _ => Some(content).filter(|_| !self.server_list.is_empty() || !is_title(content)),
        };
        if entries.is_none() {
            self.remarks.ignored(line, Finding::OtherText);
        }
        entries.unwrap_or_default()
    }

    fn follow_option(&mut self, line: usize, option: &str) -> Result<(), Refusal> {
        let option = option.trim_end_matches(['"', '\'', ',', ')', ';']);
        let (name, value) = option.split_once('=').unwrap_or((option, ""));
        if config::among(SERVER_OPTIONS, name).is_some() {
            return value.trim_matches(QUOTES).split(',').try_for_each(|entry| self.add_server(line, entry));
        }
        match config::among(PLACING_OPTIONS, name) {
            Some(_) if config::among(&["--HASH=md5", "--DISTRIBUTION=consistent"], option).is_some() => {}
            Some(name) => return Err(Refusal::at(line, Finding::Unsupported(name))),
            None => self.remarks.ignored(line, Finding::UnknownSetting),
        }
        Ok(())
    }

    fn add_server(&mut self, line: usize, entry: &str) -> Result<(), Refusal> {
        if entry.contains('@') {
            return Err(Refusal::at(line, Finding::Credentials));
        }
        let (address, weight) = split_weight(entry);
        let (host, port) = config::split_host(address);
        let name = if address.starts_with('/') {
            config::check_plain(line, address, FORM)?;
            host
        } else {
            config::check_address(line, address, FORM)?;
            // libmemcached hashes the port's number, and the scheme would hash the zeros too.
            if port.is_some_and(|port| port.starts_with('0')) {
                return Err(Refusal::at(line, Finding::Malformed(FORM)));
            }
            address
        };
        // To libmemcached, a weight of 0 is one that was left out.
        let weight = weight.filter(|&weight| weight != "0").map(|weight| config::weight(line, weight));
        self.server_list.add(line, name, weight.transpose()?).map(drop)
    }
}

/// The weight follows `/?`, or else the port and a colon or a space.
fn split_weight(entry: &str) -> (&str, Option<&str>) {
    let after_port = || config::split_host(entry).1?.split_once([':', ' ']).map(|(_, weight)| weight);
    match (entry.split_once("/?"), after_port()) {
        (Some((address, weight)), _) => (address, Some(weight)),
        (_, Some(weight)) => (&entry[..entry.len() - weight.len() - 1], Some(weight)),
        _ => (entry, None),
    }
}

/// Returns a line from its first option on, whether the options stand alone, in a variable or in a call.
fn options_in(line: &str) -> Option<&str> {
    let starts_word =
        |&(start, _): &(usize, &str)| start == 0 || line[..start].ends_with([' ', '=', '"', '\'']);
    let (start, _) = line.match_indices("--").find(starts_word)?;
    Some(&line[start..]).filter(|options| options[2..].starts_with(|first: char| first.is_ascii_alphabetic()))
}

fn without_comment(line: &str) -> &str {
    let starts = ["#", "//", ";"].iter().any(|mark| line.starts_with(mark));
    let end = [" #", "\t#", " //"].iter().filter_map(|mark| line.find(mark)).min();
    &line[..if starts { 0 } else { end.unwrap_or(line.len()) }]
}

/// Tells whether a variable lists servers, as in `MEMCACHED_SERVERS=…`. Another variable's value could be a
/// password.
fn names_servers(variable: &str) -> bool {
    let variable = variable.trim_end().trim_end_matches(['s', 'S']).to_ascii_lowercase();
    variable.ends_with("server") || variable.ends_with("host")
}

/// Tells whether a line is prose, or a rule under it. A lone word in lower case is a host.
fn is_title(text: &str) -> bool {
    let text = text.trim();
    let mut pairs = text.as_bytes().windows(2);
    let has_address = pairs.any(|pair| matches!(pair, [b':' | b'.', b'0'..=b'9']))
        || (text.contains('@') && !text.contains(' '));
    let is_phrase = text.split(',').any(|entry| entry.trim().contains(' '));
    let is_word = !text.contains([',', '.'])
        && !text.starts_with(|first: char| first.is_ascii_lowercase() || "/\"'".contains(first));
    !text.is_empty() && !has_address && (is_phrase || is_word || text.ends_with(':'))
}
