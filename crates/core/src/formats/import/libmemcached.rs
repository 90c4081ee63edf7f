//! A libmemcached server list: `host[:port[:weight]]` with commas between, `--SERVER=` options, php.ini, or a
//! client's code.

use super::config::{self, ServerList};
use super::libmemcached_client::{Client, is_heavy};
use super::libmemcached_code::{self, Code};
use super::libmemcached_ini::Ini;
use super::{Finding, Preview, Refusal, Remarks};
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::placement::SchemeId;

const FORM: &str = "host[:port[:weight]]";
/// Options that change where keys go in ways that are not modelled.
const PLACING_OPTIONS: &[&str] = &["--HASH-WITH-NAMESPACE", "--CONFIGURE-FILE"];
const QUOTES: [char; 2] = ['"', '\''];

pub async fn read(text: &str, pace: &Pace) -> Result<Preview, Refusal> {
    let (mut list, mut code) = (ListReader::default(), Code::default());
    let is_code = libmemcached_code::lists_servers(text) && !text.contains("--SERVER=");
    let (mut done, mut steps) = (0, 0);
    for (line, content) in (1..).zip(text.split_inclusive('\n')) {
        done += content.len();
        if is_code {
            code.push_line(line, content)?;
            if line % HEAVY_CHUNK == 0 {
                pace.tick(done, text.len()).await;
            }
            continue;
        }
        let content = without_comment(content.trim()).trim_end_matches(['\\', ' ']);
        let options = options_in(content);
        let pieces = match options {
            Some(options) => options.split(&[' ', '\t'][..]),
            None if libmemcached_code::has_setting(content) => {
                code.push_line(line, content)?;
                "".split(&[','][..])
            }
            None => list.entries_in(line, content)?.split(&[',', ';'][..]),
        };
        for piece in pieces.flat_map(split_at_tabs) {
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
    if is_code {
        libmemcached_code::servers(&code)?
            .iter()
            .try_for_each(|(line, entry)| list.add_server(*line, entry.trim()))?;
    }
    let ListReader { server_list, mut remarks, mut client, ini } = list;
    let listed = server_list.into_scenario(SchemeId::Libmemcached, 0)?;
    let has_heavy_server = listed.servers.iter().any(is_heavy);
    libmemcached_code::configure(&code, &mut client)?;
    ini.configure(&mut client, has_heavy_server, &mut remarks);
    client.is_shown |= is_code;
    client.into_preview(listed, remarks)
}

/// A tab parts two entries, unless what follows it is a weight.
fn split_at_tabs(piece: &str) -> impl Iterator<Item = &str> {
    let is_weighted =
        piece.trim().split_once('\t').is_some_and(|(_, rest)| config::whole(rest.trim()).is_some());
    piece.split(move |letter| letter == '\t' && !is_weighted)
}

#[derive(Default)]
struct ListReader {
    server_list: ServerList,
    remarks: Remarks,
    client: Client,
    ini: Ini,
}

impl ListReader {
    /// Returns the part of a line that lists servers.
    fn entries_in<'a>(&mut self, line: usize, content: &'a str) -> Result<&'a str, Refusal> {
        if let Some(entries) = self.ini.follow(line, content)? {
            return Ok(entries);
        }
        let entries = match content.split_once('=').or_else(|| content.split_once(": ")) {
            Some((name, _)) if name.contains(':') => Some(content),
            Some((name, value)) if names_servers(name) && !is_title(value) => Some(value),
            Some((name, _)) if !name.contains(['.', ',']) => None,
            // The names of php.ini's settings have dots.
            Some((name, _)) if content.contains('=') && !name.contains(',') => None,
            _ => Some(content).filter(|_| !self.server_list.is_empty() || !is_title(content)),
        };
        if entries.is_none() {
            self.remarks.ignored(line, Finding::OtherText);
        }
        Ok(entries.unwrap_or_default())
    }

    fn follow_option(&mut self, line: usize, option: &str) -> Result<(), Refusal> {
        let option = option.trim_end_matches(['"', '\'', ',', ')', ';']);
        let (name, value) = option.split_once('=').unwrap_or((option, ""));
        let value = value.trim_matches(QUOTES);
        match &*name.to_ascii_uppercase() {
            // The library's own options are all that it is told. `--servers` belongs to its tools.
            upper @ ("--SERVER" | "--SOCKET" | "--SERVERS") => {
                self.client.is_shown |= upper != "--SERVERS";
                value.split(',').try_for_each(|entry| self.add_server(line, entry))?;
            }
            "--DISTRIBUTION" => self.client.set_named_distribution(line, value, "--DISTRIBUTION")?,
            "--HASH" => self.client.set_hash(line, value, "--HASH")?,
            "--SORT-HOSTS" => self.client.sorts_hosts = true,
            _ => match config::among(PLACING_OPTIONS, name) {
                Some(name) => return Err(Refusal::at(line, Finding::Unsupported(name))),
                None => self.remarks.ignored(line, Finding::UnknownSetting),
            },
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
        let weight = weight.transpose()?;
        if weight > Some(1) {
            self.client.add_heavy_server();
        }
        self.server_list.add(line, name, weight).map(drop)
    }
}

/// The weight follows `/?`, or else the port and a colon or spaces.
fn split_weight(entry: &str) -> (&str, Option<&str>) {
    let after_port = || config::split_host(entry).1?.split_once([':', ' ', '\t']).map(|(_, weight)| weight);
    match (entry.split_once("/?"), after_port()) {
        (Some((address, weight)), _) => (address, Some(weight)),
        (_, Some(weight)) => (&entry[..entry.len() - weight.len() - 1], Some(weight.trim_start())),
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
