//! The servers and behaviours of `pylibmc.Client`, or of the Django cache that uses it.

use std::ops::Range;

use super::tokens::Token::{Assign, Close, CloseBrace, Open, OpenBrace, Quoted, Word};
use super::tokens::{Code, is_on};
use crate::formats::import::libmemcached_client::Client;
use crate::formats::import::{Finding, LibmemcachedFinding, Refusal};

/// pylibmc applies its behaviours in this order, however they are written.
const BEHAVIOURS: [&str; 4] = ["hash", "ketama", "ketama_weighted", "distribution"];

/// Returns each server's line, and its entry as a list would have it.
pub fn servers(code: &Code) -> Result<Vec<(usize, String)>, Refusal> {
    let mut clients = code.tails().filter_map(|(place, tail)| match tail {
        [Word("pylibmc"), Word("Client"), Open, ..] => Some(place),
        [Quoted(backend), ..] if backend.ends_with("PyLibMCCache") => Some(place),
        _ => None,
    });
    let Some(client) = clients.next() else { return Ok(Vec::new()) };
    if let Some(second) = clients.next() {
        return Err(code.refusal(second, LibmemcachedFinding::SecondClient));
    }
    let list = match code.tokens[client..] {
        [Word(_), _, _, Word("servers"), Assign, ..] => Some(client + 5),
        [Word(_), ..] => Some(client + 3),
        _ => dictionary_round(code, client)
            .find(|&place| code.tokens[place] == Quoted("LOCATION"))
            .map(|key| key + 1),
    };
    let list = list.ok_or_else(|| code.refusal(client, Finding::Malformed("'LOCATION': 'host:port'")))?;
    strings(code, resolved(code, list))
}

/// Returns the places within the innermost braces round a place, since Django's other caches have locations too.
fn dictionary_round(code: &Code, place: usize) -> Range<usize> {
    let unmatched = |places: &mut dyn Iterator<Item = usize>, deeper, shallower| {
        let mut depth = 0;
        for place in places {
            depth += i32::from(code.tokens[place] == deeper) - i32::from(code.tokens[place] == shallower);
            if depth < 0 {
                return Some(place);
            }
        }
        None
    };
    let start = unmatched(&mut (0..place).rev(), CloseBrace, OpenBrace).unwrap_or(0);
    start..unmatched(&mut (place..code.tokens.len()), OpenBrace, CloseBrace).unwrap_or(code.tokens.len())
}

/// Returns where a variable's value is written, if its last mention assigns it. Any other place is returned as it is.
fn resolved(code: &Code, place: usize) -> usize {
    let Some(name @ Word(_)) = code.tokens.get(place) else { return place };
    // The name of `servers=servers` is no mention.
    let end = if code.tokens[..place].ends_with(&[*name, Assign]) { place - 2 } else { place };
    let mention = code.tokens[..end].iter().rposition(|token| token == name);
    mention.filter(|&mention| code.tokens[mention + 1] == Assign).map_or(place, |mention| mention + 2)
}

/// Reads one string with separators in it, or a list of nothing but strings.
fn strings(code: &Code, start: usize) -> Result<Vec<(usize, String)>, Refusal> {
    let entry = |place: usize, text: &str| (code.lines[place], text.trim_start_matches("tcp:").to_owned());
    match code.tokens[start..] {
        [Quoted(list), ..] => Ok(list.split([',', ';']).map(|text| entry(start, text)).collect()),
        [Open, ref items @ ..] => (start + 1..)
            .zip(items.iter().take_while(|token| **token != Close))
            .map(|(place, token)| match token {
                Quoted(text) => Ok(entry(place, text)),
                _ => Err(code.refusal(place, Finding::Placeholder)),
            })
            .collect(),
        _ => Err(code.refusal(start, Finding::Placeholder)),
    }
}

pub fn set_behaviours(code: &Code, client: &mut Client) -> Result<(), Refusal> {
    for behaviour in BEHAVIOURS {
        let setting = code.tails().filter(|(_, tail)| match *tail {
            [Quoted(name), _, ..] => *name == behaviour,
            // `dict(ketama=True)` sets one too, but `hash` is as likely a variable.
            [Word(name), Assign, value, ..] => {
                *name == behaviour && (*name != "hash" || matches!(value, Quoted(_)))
            }
            _ => false,
        });
        let Some((place, tail)) = setting.last() else { continue };
        let (line, value) =
            (code.lines[place], tail[1..].iter().find(|token| !matches!(token, Close | Assign)));
        match (behaviour, value) {
            ("hash", Some(Quoted(name))) => client.set_hash(line, name, "hash")?,
            ("distribution", Some(Quoted(name))) => {
                client.set_named_distribution(line, name, "distribution")?
            }
            ("ketama", Some(Word(value))) => client.set_ketama(line, is_on(line, value)?),
            ("ketama_weighted", Some(Word(value))) => client.set_weighted_ketama(line, is_on(line, value)?),
            _ => return Err(Refusal::at(line, LibmemcachedFinding::ComputedSetting)),
        }
    }
    Ok(())
}
