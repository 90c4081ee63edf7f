//! Reads a key and its servers from a line, however a program printed them.

use std::collections::HashMap;

use ringside_core::analysis::Model;
use ringside_core::scenario::ServerIndex;

const SEPARATORS: [char; 7] = [' ', '\t', ',', ';', '|', '，', '→'];
const WRAPPING: [char; 8] = ['"', '\'', '[', ']', '(', ')', '{', '}'];
/// These may stand between a key and its server. A longer one comes before its own ending.
const LINKS: [&str; 9] = ["-->", "->", "=>", " is stored on", " belongs to", " maps to", " is on", " =", ":"];
const KEY_FIELDS: [&str; 2] = ["key=", "\"key\":"];
/// Programs print these when a lookup found nothing.
const NOTHING: [&str; 7] = ["None", "null", "NULL", "nil", "<nil>", "undefined", "-1"];

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// Lines are counted from 1.
    pub number: usize,
    pub key: String,
    /// There are none where the program found no server.
    pub servers: Vec<ServerIndex>,
}

impl Line {
    /// A line may give only the first owner of a key that has several.
    pub fn agrees_with(&self, owners: &[ServerIndex]) -> bool {
        owners.starts_with(&self.servers) && self.servers.is_empty() == owners.is_empty()
    }
}

pub struct Reader<'a> {
    servers: HashMap<&'a str, ServerIndex>,
    copies: usize,
}

impl<'a> Reader<'a> {
    pub fn new(model: &'a Model) -> Self {
        let servers = model.scenario.servers.iter().map(|server| &*server.name).zip(0..).collect();
        Self { servers, copies: model.most_copies() }
    }

    pub fn read(&self, number: usize, text: &str) -> Option<Line> {
        let (key, servers) =
            self.in_fields(text).or_else(|| self.key_first(text)).or_else(|| self.server_first(text))?;
        let key = unwrapped(key);
        (!key.is_empty()).then(|| Line { number, key: key.into(), servers })
    }

    fn server(&self, word: &str) -> Option<ServerIndex> {
        let bare = || word.trim_start_matches(SEPARATORS).trim_matches(WRAPPING);
        self.servers.get(word).or_else(|| self.servers.get(bare())).copied()
    }

    /// A log has `key=…` somewhere, and a server as the value of another field.
    fn in_fields<'b>(&self, text: &'b str) -> Option<(&'b str, Vec<ServerIndex>)> {
        let (before, rest) = KEY_FIELDS.iter().find_map(|field| text.split_once(field))?;
        if before.ends_with(|character: char| character.is_alphanumeric() || "?&".contains(character)) {
            return None;
        }
        let (key, after) = match rest.trim_start().strip_prefix('"') {
            Some(quoted) => quoted.split_once('"')?,
            None => rest.split_once(SEPARATORS).unwrap_or((rest, "")),
        };
        let mut words = [after, before]
            .into_iter()
            .flat_map(|part| part.split(SEPARATORS))
            .flat_map(|word| word.split(['=', '"']));
        Some((key, vec![words.find_map(|word| self.server(word))?]))
    }

    fn key_first<'b>(&self, text: &'b str) -> Option<(&'b str, Vec<ServerIndex>)> {
        let (mut key, mut servers) = (text.trim_end(), Vec::new());
        if let Some((before, _)) = key
            .rsplit_once(SEPARATORS)
            .filter(|(_, last)| NOTHING.contains(last) && self.server(last).is_none())
        {
            return Some((without_link(before), servers));
        }
        while let Some((before, server)) = self.last_server(key).filter(|_| servers.len() < self.copies) {
            key = before;
            servers.insert(0, server);
        }
        // A tab parts the key from whatever else is printed, such as its position.
        (!servers.is_empty()).then(|| (without_link(key.split('\t').next().unwrap_or(key)), servers))
    }

    /// A name may have separators in it, so the longest ending that is a name counts.
    fn last_server<'b>(&self, text: &'b str) -> Option<(&'b str, ServerIndex)> {
        let text = text.trim_end_matches(SEPARATORS);
        let mut cuts =
            text.match_indices(|character| SEPARATORS.contains(&character) || ">=:".contains(character));
        cuts.find_map(|(start, cut)| {
            let (before, name) = text.split_at(start + cut.len());
            Some((before, self.server(name)?))
        })
    }

    fn server_first<'b>(&self, text: &'b str) -> Option<(&'b str, Vec<ServerIndex>)> {
        let (server, key) = text.trim().split_once(SEPARATORS)?;
        Some((key.trim_start_matches(SEPARATORS), vec![self.server(server.trim_end_matches(':'))?]))
    }
}

fn without_link(text: &str) -> &str {
    let text = text.trim_end_matches(SEPARATORS);
    LINKS.iter().chain(&["="]).find_map(|link| text.strip_suffix(link)).unwrap_or(text).trim()
}

fn unwrapped(key: &str) -> &str {
    let within = |(open, close): (&str, &str)| key.strip_prefix(open)?.strip_suffix(close);
    [("\"", "\""), ("'", "'"), ("('", "'")].into_iter().find_map(within).unwrap_or(key)
}
