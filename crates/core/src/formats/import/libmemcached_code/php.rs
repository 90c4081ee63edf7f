//! The servers of PHP's `addServer` and `addServers`. What is not written out is refused, and never passed over.

use std::collections::BTreeMap;

use super::tokens::Code;
use super::tokens::Token::{Assign, Close, Open, Quoted, Word};
use crate::formats::import::{Finding, LibmemcachedFinding, Refusal, config};

pub struct Added {
    /// The place of the call among the tokens.
    pub call: usize,
    pub line: usize,
    /// The server as a list would have it.
    pub entry: String,
    pub is_heavy: bool,
}

pub fn servers(code: &Code) -> Result<Vec<Added>, Refusal> {
    check_class(code)?;
    let (mut servers, mut variables) = (Vec::new(), BTreeMap::<&str, Result<Vec<Added>, Refusal>>::new());
    for (place, tail) in code.tails() {
        let computed = || Err(code.refusal(place, Finding::Placeholder));
        let added = match *tail {
            [Word("addServer"), Open, ..] => vec![row(code, place + 1)?.0],
            [Word("addServers"), Open, Open | Word("array"), ..] => rows(code, place + 2)?,
            [Word("addServers"), Open, Word(name), Close, ..] => {
                variables.remove(bare(name)).unwrap_or_else(computed)?
            }
            [Word("addServers"), Open, ..] => computed()?,
            [Word(name), Assign, ..] => {
                variables.insert(bare(name), rows(code, place + 2));
                continue;
            }
            [Word(name), Open, Close, Assign, ..] => {
                let list = variables.entry(bare(name)).or_insert(Ok(Vec::new()));
                match (list.as_mut(), row(code, place + 4)) {
                    (Ok(list), Ok((server, _))) => list.push(server),
                    (Ok(_), Err(refusal)) => *list = Err(refusal),
                    (Err(_), _) => {}
                }
                continue;
            }
            [Word("array_push" | "array_unshift" | "shuffle" | "sort"), Open, Word(name), ..]
            | [Word(name), Open, ..] => {
                variables.entry(bare(name)).and_modify(|list| *list = computed());
                continue;
            }
            _ => continue,
        };
        servers.extend(added.into_iter().map(|server| Added { call: place, ..server }));
    }
    Ok(servers)
}

fn bare(variable: &str) -> &str {
    variable.trim_start_matches('$')
}

/// The memcache extension has `addServer` too, and so have clients of other systems.
fn check_class(code: &Code) -> Result<(), Refusal> {
    let (mut others, mut has_client) = (BTreeMap::new(), false);
    for (place, tail) in code.tails() {
        match *tail {
            [Word("new"), Word(class), ..] if class.eq_ignore_ascii_case("memcache") => {
                return Err(code.refusal(place, LibmemcachedFinding::OtherClient));
            }
            [Word("new"), Word(class), ..] if class.eq_ignore_ascii_case("memcached") => {
                if has_client {
                    return Err(code.refusal(place, LibmemcachedFinding::SecondClient));
                }
                has_client = true;
            }
            [Word(name), Assign, Word("new"), Word(class), ..]
                if !class.eq_ignore_ascii_case("memcached") =>
            {
                others.insert(name, place);
            }
            [Word(name), Word("addServer" | "addServers"), ..] => {
                if let Some(&made) = others.get(name) {
                    return Err(code.refusal(made, LibmemcachedFinding::OtherClient));
                }
            }
            _ => {}
        }
    }
    Ok(())
}

/// Returns the place of the first item of the array or the arguments that start here.
fn opened(code: &Code, start: usize) -> Result<usize, Refusal> {
    match code.tokens.get(start..) {
        Some([Open, ..]) => Ok(start + 1),
        Some([Word("array"), Open, ..]) => Ok(start + 2),
        _ => Err(code.refusal(start, Finding::Placeholder)),
    }
}

fn rows(code: &Code, start: usize) -> Result<Vec<Added>, Refusal> {
    let (mut servers, mut place) = (Vec::new(), opened(code, start)?);
    while code.tokens.get(place) != Some(&Close) {
        if let Some(Quoted(_)) = code.tokens.get(place) {
            return Err(code.refusal(place, Finding::Malformed("addServers([[host, port], …])")));
        }
        let server;
        (server, place) = row(code, place)?;
        servers.push(server);
    }
    Ok(servers)
}

/// Reads a host, a port and perhaps a weight, and returns the place after them too.
fn row(code: &Code, start: usize) -> Result<(Added, usize), Refusal> {
    let first = opened(code, start)?;
    let (host, port, weight, length) = match code.tokens[first..] {
        [Quoted(host), Word(port) | Quoted(port), Close, ..] => (host, port, "0", 3),
        [Quoted(host), Word(port) | Quoted(port), Word(weight) | Quoted(weight), Close, ..] => {
            (host, port, weight, 4)
        }
        [Quoted(_), Close, ..] => return Err(code.refusal(first, Finding::Malformed("host, port[, weight]"))),
        _ => return Err(code.refusal(first, Finding::Placeholder)),
    };
    let port = config::whole(port).ok_or_else(|| code.refusal(first, Finding::Placeholder))?;
    let weight =
        config::whole(weight).ok_or_else(|| code.refusal(first, LibmemcachedFinding::ComputedSetting))?;
    // A socket has the port 0.
    let entry =
        if host.starts_with('/') { format!("{host}/?{weight}") } else { format!("{host}:{port}/?{weight}") };
    Ok((Added { call: start, line: code.lines[first], entry, is_heavy: weight > 1 }, first + length))
}
