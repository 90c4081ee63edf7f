//! The settings of php-memcached in php.ini. Their order plays no part.

use super::libmemcached_client::Client;
use super::{Finding, LibmemcachedFinding, Refusal, Remarks};
use crate::placement::schemes::libmemcached::Distribution;

#[derive(Default)]
pub struct Ini {
    /// The line of `session.save_path`.
    session: Option<usize>,
    session_is_consistent: Option<(bool, usize)>,
    session_is_weighted: bool,
    default_is_consistent: Option<(bool, usize)>,
}

/// Returns a setting's value, whether it is written for php.ini, a web server, PHP-FPM or `ini_set`.
fn value_of<'a>(name: &str, content: &'a str) -> Option<&'a str> {
    let rest = content.split_once(name)?.1.strip_prefix([' ', '\t', '=', ']', '"', '\''])?;
    let value = rest.trim_start_matches([' ', '\t', '=', '>', ',']);
    Some(match value.chars().next() {
        Some(quote @ ('"' | '\'')) => value[1..].split(quote).next().unwrap_or_default(),
        _ => value.split([';', ')']).next().unwrap_or_default().trim(),
    })
}

fn is_on(value: &str) -> bool {
    ["1", "on", "true", "yes"].iter().any(|on| value.eq_ignore_ascii_case(on))
}

impl Ini {
    /// Returns `None` for a line that has none of these settings, and otherwise the servers that it lists.
    pub fn follow<'a>(&mut self, line: usize, content: &'a str) -> Result<Option<&'a str>, Refusal> {
        let other_client = Err(Refusal::at(line, LibmemcachedFinding::OtherClient));
        if let Some(path) = value_of("session.save_path", content) {
            if path.contains("://") {
                return other_client;
            }
            self.session = Some(line);
            let after_pool = path.strip_prefix("PERSISTENT=").and_then(|rest| rest.split_once(' '));
            return Ok(Some(after_pool.map_or(path, |(_, servers)| servers)));
        } else if let Some(handler) = value_of("session.save_handler", content) {
            if handler != "memcached" {
                return other_client;
            }
        } else if let Some(kind) = value_of("memcached.sess_consistent_hash_type", content) {
            if !["ketama", "ketama_weighted"].contains(&kind) {
                return Err(Refusal::at(line, Finding::Malformed("ketama | ketama_weighted")));
            }
            self.session_is_weighted = kind == "ketama_weighted";
        } else if let Some(value) = value_of("memcached.sess_consistent_hash", content) {
            self.session_is_consistent = Some((is_on(value), line));
        } else if let Some(value) = value_of("memcached.default_consistent_hash", content) {
            self.default_is_consistent = Some((is_on(value), line));
        } else {
            return Ok(None);
        }
        Ok(Some(""))
    }

    /// Sets a client up as the extension would.
    pub fn configure(&self, client: &mut Client, has_heavy_server: bool, remarks: &mut Remarks) {
        let stated = self.session_is_consistent;
        // A session's servers are added before its distribution is set, and those of other clients after.
        if let Some((is_consistent, line)) = stated.or(self.session.map(|line| (true, line))) {
            if stated.is_none() {
                remarks.assumed(line, LibmemcachedFinding::SessionDefault);
            }
            match (is_consistent, self.session_is_weighted) {
                (false, _) => client.set_distribution(line, Distribution::Modula),
                (true, false) => client.set_ketama(line, true),
                (true, true) => client.set_weighted_ketama(line, true),
            }
        } else if let Some((is_consistent, line)) = self.default_is_consistent.filter(|_| !client.is_shown) {
            client.set_ketama(line, is_consistent);
            if has_heavy_server {
                client.add_heavy_server();
            }
        }
    }
}
