//! The servers and settings that PHP, Python or C code gives a libmemcached client, where they are written out.

mod php;
mod python;
mod tokens;

use std::collections::BTreeSet;

pub use tokens::Code;

use self::tokens::Token::{Assign, Open, OpenBrace, Quoted, Word};
use self::tokens::is_on;
use super::libmemcached_client::Client;
use super::{Finding, LibmemcachedFinding, Refusal};

/// Tells whether a text gives its servers in code, and not as a list.
pub fn lists_servers(text: &str) -> bool {
    ["->addServer", "pylibmc.Client", "PyLibMCCache"].iter().any(|mark| text.contains(mark))
}

/// Tells whether a line of a list is code that may set the client up.
pub fn has_setting(line: &str) -> bool {
    // php.ini may put `ketama` in quotes too.
    !line.contains("memcached.sess_")
        && ["Memcached::", "MEMCACHED_BEHAVIOR_", "behaviors", "\"ketama", "'ketama"]
            .iter()
            .any(|mark| line.contains(mark))
}

fn is_php(code: &Code) -> bool {
    code.tokens.iter().any(|token| matches!(token, Word("addServer" | "addServers")))
}

/// Returns each server's line, and its entry as a list would have it.
pub fn servers(code: &Code) -> Result<Vec<(usize, String)>, Refusal> {
    if !is_php(code) {
        return python::servers(code);
    }
    Ok(php::servers(code)?.into_iter().map(|server| (server.line, server.entry)).collect())
}

/// Makes the calls of PHP and C in their order, and then sets pylibmc's behaviours.
pub fn configure(code: &Code, client: &mut Client) -> Result<(), Refusal> {
    check_written_out(code)?;
    let is_php = is_php(code);
    let added = if is_php { php::servers(code)? } else { Vec::new() };
    let heavy: BTreeSet<usize> =
        added.iter().filter(|server| server.is_heavy).map(|server| server.call).collect();
    for (place, tail) in code.tails() {
        match *tail {
            _ if heavy.contains(&place) => client.add_heavy_server(),
            [Word(option), Word("Memcached"), Word(value), ..] | [Word(option), Word(value), ..] => {
                set_option(client, code.lines[place], option, value)?
            }
            _ => {}
        }
    }
    if is_php { Ok(()) } else { python::set_behaviours(code, client) }
}

/// Refuses settings that come from elsewhere, since any of them could choose the distribution.
fn check_written_out(code: &Code) -> Result<(), Refusal> {
    let mut written = BTreeSet::from(["array", "dict", "None"]);
    for (place, tail) in code.tails() {
        let is_known = match *tail {
            [Word(name), Assign, Open | OpenBrace | Word("array" | "dict"), ..] => {
                written.insert(name.trim_start_matches('$'));
                true
            }
            [Word("setOption"), Open, Word(option), ..] => !option.starts_with('$'),
            [Word("setOptions"), Open, Word(name), ..]
            | [Word("behaviors"), Assign, Word(name), ..]
            | [Quoted("behaviors" | "OPTIONS"), Word(name), ..] => {
                written.contains(name.trim_start_matches('$'))
            }
            _ => true,
        };
        if !is_known {
            return Err(code.refusal(place, LibmemcachedFinding::ComputedSetting));
        }
    }
    Ok(())
}

/// Follows one of PHP's options or C's behaviours. Any other word is passed over.
fn set_option(client: &mut Client, line: usize, option: &str, value: &str) -> Result<(), Refusal> {
    let Some(name) = option.strip_prefix("OPT_").or_else(|| option.strip_prefix("MEMCACHED_BEHAVIOR_"))
    else {
        return Ok(());
    };
    let constant = |prefix| {
        let name = value.trim_start_matches("MEMCACHED_").strip_prefix(prefix);
        name.ok_or(Refusal::at(line, LibmemcachedFinding::ComputedSetting))
    };
    match name {
        "DISTRIBUTION" => client.set_named_distribution(line, constant("DISTRIBUTION_")?, "DISTRIBUTION")?,
        "HASH" => client.set_hash(line, constant("HASH_")?, "HASH")?,
        "KETAMA" => client.set_ketama(line, is_on(line, value)?),
        "KETAMA_WEIGHTED" => client.set_weighted_ketama(line, is_on(line, value)?),
        "LIBKETAMA_COMPATIBLE" if is_on(line, value)? => client.set_weighted_ketama(line, true),
        "LIBKETAMA_COMPATIBLE" => {
            client.set_ketama(line, false);
            client.set_hash(line, "default", "HASH")?;
        }
        "SORT_HOSTS" => client.sorts_hosts = is_on(line, value)?,
        "HASH_WITH_PREFIX_KEY" if is_on(line, value)? => {
            return Err(Refusal::at(line, Finding::Unsupported("HASH_WITH_PREFIX_KEY")));
        }
        _ => {}
    }
    Ok(())
}
