//! Works out which kind of text this is. Only its start decides.

use super::list::server_names::is_like_a_server;
use super::list::{amount, header, secrets};
use super::{Kind, tidy};

const SAMPLE_BYTES: usize = 1 << 18;
const SAMPLE_LINES: usize = 4_000;

/// Returns the kind of configuration, or `None` for what can only be a list.
pub fn configuration(text: &str) -> Option<Kind> {
    let head = tidy::head(text, SAMPLE_BYTES).replace(tidy::NO_BREAK_SPACE, " ");
    let lines: Vec<&str> = head
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
        .take(SAMPLE_LINES)
        .collect();
    let any = |test: &dyn Fn(&str) -> bool| lines.iter().any(|line| test(line));
    let opened = head.trim_start().strip_prefix(['{', '[']).map(str::trim_start);
    if opened.is_some_and(|rest| rest.starts_with('"') || rest.starts_with('{')) {
        if any(&|line| has_field(line, "host")) && !head.contains("\"servers\"") {
            return Some(Kind::GoZero);
        }
        if head.trim_start().starts_with('{') && !any(&|line| has_field(line, "listen")) {
            return Some(Kind::Scenario);
        }
    }
    let has = |name: &str| any(&|line| has_field(line, name));
    let has_items = any(&|line| line.starts_with("- ") || line == "-" || line.contains(": ["));
    if any(&is_nginx) && any(&|line| line.contains([';', '{'])) {
        Some(Kind::Nginx)
    } else if any(&is_nodetool) {
        Some(Kind::Nodetool)
    } else if has("servers") && (has("listen") || has("distribution") || any(&is_pool_member)) {
        Some(Kind::Nutcracker)
    } else if has("host") && (has_items || has("weight")) {
        Some(Kind::GoZero)
    } else {
        (any(&|line| line.contains("--SERVER=")) || is_libmemcached(&lines)).then_some(Kind::Libmemcached)
    }
}

/// Tells whether a line has this name as a field of YAML or JSON, in any case. `host:1` is not a field.
fn has_field(line: &str, name: &str) -> bool {
    line.match_indices(':').any(|(colon, _)| {
        let before = line[..colon].trim_end();
        let word = before.trim_end_matches(['"', '\'']);
        let is_field =
            word.len() < before.len() || line[colon + 1..].chars().next().is_none_or(char::is_whitespace);
        let start = word.len().saturating_sub(name.len());
        is_field
            && word.get(start..).is_some_and(|last| last.eq_ignore_ascii_case(name))
            && !word[..start]
                .ends_with(|letter: char| letter.is_alphanumeric() || letter == '_' || letter == ':')
    })
}

fn is_nginx(line: &str) -> bool {
    line.split_inclusive([';', '{', '}']).any(|statement| {
        let words: Vec<&str> = statement.trim_end_matches([';', '{']).split_whitespace().take(3).collect();
        match words[..] {
            ["upstream", _] => !statement.ends_with(';'),
            ["http" | "stream" | "server" | "events"] => statement.trim_end() == line && line.ends_with('{'),
            ["server", address, ..] => {
                statement.ends_with(';')
                    && line.split('#').next().is_some_and(|code| code.trim_end().ends_with(';'))
                    && address.contains([':', '.'])
            }
            ["hash", key, ..] => statement.ends_with(';') && key.contains('$'),
            _ => false,
        }
    })
}

fn is_nodetool(line: &str) -> bool {
    let words: Vec<&str> = line.split_whitespace().take(12).collect();
    let has = |word| words.contains(&word);
    let ends_in_token = words.last().is_some_and(|last| last.parse::<i128>().is_ok());
    line.starts_with("Status=Up/Down")
        || (has("Address") && has("Load") && (has("Token") || has("Tokens") || has("Owns")))
        || (words.len() > 5 && has("Normal") && ends_in_token)
        || (words.len() > 5 && matches!(words[0], "UN" | "DN") && is_like_a_server(words[1]))
}

fn is_pool_member(line: &str) -> bool {
    line.strip_prefix("- ").is_some_and(|member| member.matches(':').count() >= 2 && !member.contains(": "))
}

/// Tells whether the lines are addresses with commas between them, or with a weight after the port.
fn is_libmemcached(lines: &[&str]) -> bool {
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
        .take(SAMPLE_LINES)
        .collect();
    let is_address = |item: &&str| !item.contains([' ', '\t', ';', '@', '=']) && amount::read(item).is_none();
    let has_weight = |item: &&str| {
        item.rsplit_once(':').is_some_and(|(address, weight)| {
            weight.parse::<u32>().is_ok() && port_of(address).is_some() && is_like_a_server(address)
        })
    };
    let is_one_list = lines.split_last().is_some_and(|(last, others)| {
        others.iter().all(|line| line.ends_with(',')) && (others.is_empty() || !last.ends_with(','))
    });
    // What follows a Redis address is more likely its password than a host.
    let has_ports =
        items.iter().any(|item| port_of(item).is_some_and(|port| port != 6379) && is_like_a_server(item));
    let are_hosts = items.iter().all(|item| is_like_a_server(item) && header::role(item).is_none());
    let weighted = items.iter().filter(|item| has_weight(item)).count();
    items.iter().all(is_address)
        && (weighted > 0 && (are_hosts || weighted * 2 >= items.len())
            || is_one_list && items.len() > 1 && (has_ports || are_hosts))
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
