//! Names a new server as its neighbours are named.

use std::collections::HashSet;

use super::{Scenario, Server, Tag};

impl Scenario {
    /// Returns [the next server](Self::next_server), under a name that carries on the pattern of the last two.
    pub fn newcomer(&self) -> Server {
        let plain = self.next_server();
        let Some(last) = self.servers.last() else { return plain };
        let neighbour = &self.servers[self.servers.len().saturating_sub(2)];
        let taken: HashSet<&str> = self.servers.iter().map(|server| &*server.name).collect();
        let is_free = |name: &String| !taken.contains(name.as_str());
        let name = lettered(neighbour, last, plain.tag)
            .filter(is_free)
            .or_else(|| numbered(neighbour, last)?.find(is_free));
        name.map_or(plain.clone(), |name| Server::new(&name, plain.tag))
    }
}

/// Carries on names that end in their servers' tags, such as `db-a` and `db-b`, or `A` and `B`.
fn lettered(neighbour: &Server, last: &Server, tag: Tag) -> Option<String> {
    [str::to_ascii_lowercase, str::to_ascii_uppercase].into_iter().find_map(|case| {
        let letters = |tag: Tag| case(&tag.to_string());
        let stem = last.name.strip_suffix(&letters(last.tag))?;
        let is_shared = neighbour.name.strip_suffix(&letters(neighbour.tag)) == Some(stem);
        (is_shared && !stem.ends_with(char::is_alphabetic)).then(|| format!("{stem}{}", letters(tag)))
    })
}

/// Counts on from the last number in which two names differ, or from a lone server's last before its port.
fn numbered(neighbour: &Server, last: &Server) -> Option<impl Iterator<Item = String>> {
    let (theirs, ours) = (runs(&neighbour.name), runs(&last.name));
    let is_number = |run: &str| run.starts_with(|letter: char| letter.is_ascii_digit());
    let place = (0..ours.len()).rev().filter(|&place| is_number(ours[place])).find(|&place| {
        let is_port = place > 1 && ours[place - 1] == ":";
        if theirs == ours {
            !is_port
        } else {
            theirs.get(place).is_some_and(|&run| is_number(run) && run != ours[place])
        }
    })?;
    let (before, digits, after) = (ours[..place].concat(), ours[place], ours[place + 1..].concat());
    let number: u32 = digits.parse().ok()?;
    // In an exercise, "N56" stands at 56, and "N57" anywhere else would mislead.
    if ours.len() == 1 || last.pins.values().any(|&pin| pin == u64::from(number)) {
        return None;
    }
    let highest = if before.ends_with('.') && number <= 255 { 255 } else { u32::MAX };
    let width = digits.len();
    Some((number..=highest).map(move |next| format!("{before}{next:0width$}{after}")))
}

/// Splits a name into runs of digits and runs of anything else.
fn runs(name: &str) -> Vec<&str> {
    let runs = name.as_bytes().chunk_by(|one, next| one.is_ascii_digit() == next.is_ascii_digit());
    runs.filter_map(|run| str::from_utf8(run).ok()).collect()
}
