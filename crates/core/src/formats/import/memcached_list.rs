//! Tells a list that is meant for libmemcached from any other list of addresses.

use super::list::server_names::is_like_a_server;
use super::list::{amount, secrets};
use super::{config, libmemcached_code, sample};

const MEMCACHED_PORTS: std::ops::Range<u16> = 11_211..11_221;

pub fn is_shown_by(lines: &[&str]) -> bool {
    let is_php_session = |line: &&str| {
        let code = line.trim_start_matches("php_value[").trim_start_matches("php_admin_value[");
        code.starts_with("session.save_handler") && code.contains("memcached")
            || code.starts_with("memcached.sess_")
    };
    lines.iter().any(|line| has_server_option(line))
        || lines.iter().any(is_php_session)
        || lines.iter().any(|line| libmemcached_code::lists_servers(line))
        || is_list(lines)
}

/// A manual or a format string has the option too, but without an address.
fn has_server_option(line: &str) -> bool {
    let Some((before, value)) = line.split_once("--SERVER=").or_else(|| line.split_once("--SOCKET=")) else {
        return false;
    };
    let address =
        value.trim_start_matches(['"', '\'']).split([' ', '"', '\'', ',']).next().unwrap_or_default();
    let address = address.split_once("/?").map_or(address, |(address, _)| address);
    let is_only_options = before.is_empty() && line.split_whitespace().all(|word| word.starts_with("--"));
    is_only_options && !address.contains('<')
        || address.starts_with(['$', '/'])
        || address.contains('@')
        || config::check_address(0, address, "").is_ok() && !address.contains('%')
}

/// Commas alone are not enough. The list needs a weight after a port, memcached's port, or memcached's name.
fn is_list(lines: &[&str]) -> bool {
    let is_named = lines.iter().any(|line| {
        line.split_once('=').is_some_and(|(variable, _)| variable.to_ascii_lowercase().contains("memcache"))
    });
    let lines: Vec<&str> = lines
        .iter()
        .filter(|line| !secrets::sets_a_password(line))
        .map(|line| addresses_in(line))
        .skip_while(|line| is_title(line))
        .collect();
    let items: Vec<&str> = lines
        .iter()
        .flat_map(|line| line.split(','))
        .map(|item| item.trim().trim_matches(['"', '\'']))
        .filter(|item| !item.is_empty())
        .take(sample::MOST_LINES)
        .map(without_spaced_weight)
        .collect();
    let is_address = |item: &&str| !item.contains([' ', '\t', ';', '@', '=']) && amount::read(item).is_none();
    let has_weight = |item: &&&str| {
        item.rsplit_once(':').is_some_and(|(address, weight)| {
            weight.parse::<u32>().is_ok() && port_of(address).is_some() && is_like_a_server(address)
        })
    };
    let is_one_list = lines.split_last().is_some_and(|(last, others)| {
        others.iter().all(|line| line.ends_with(',')) && (others.is_empty() || !last.ends_with(','))
    });
    let has_port = items.iter().any(|item| port_of(item).is_some_and(|port| MEMCACHED_PORTS.contains(&port)));
    let are_hosts = items.iter().all(|item| is_like_a_server(item));
    let weighted = items.iter().filter(has_weight).count();
    items.iter().all(is_address)
        && (weighted > 0 && (are_hosts || weighted * 2 >= items.len())
            || is_one_list && (items.len() > 1 && has_port || is_named && !items.is_empty()))
}

fn without_spaced_weight(item: &str) -> &str {
    let is_weighted =
        |(address, weight): &(&str, &str)| port_of(address).is_some() && weight.parse::<u32>().is_ok();
    item.split_once(' ').filter(is_weighted).map_or(item, |(address, _)| address)
}

/// Returns a line without a comment, or the variable in `MEMCACHED_SERVERS=…`.
fn addresses_in(line: &str) -> &str {
    let line = line.split_once(" #").map_or(line, |(before, _)| before);
    let is_about_servers = |name: &str| name.to_ascii_lowercase().contains("server");
    line.split_once('=').filter(|(name, _)| is_about_servers(name)).map_or(line, |(_, value)| value).trim()
}

fn is_title(line: &str) -> bool {
    (line.contains(' ') || line.ends_with(':') || !line.is_ascii())
        && !line.split([',', ' ']).any(|word| word.contains(['.', ':']) && is_like_a_server(word))
}

/// Returns an address's port. The last group of a bare IPv6 address is not a port.
fn port_of(address: &str) -> Option<u16> {
    let (host, port) = address.rsplit_once(':')?;
    port.parse().ok().filter(|_| !host.contains(':') || host.ends_with(']'))
}
