//! Tells go-zero's cache and kv sections from the many other lists that have hosts.

use super::config;
use super::yaml::FoundNode;

pub const USED: &[&str] = &["Host", "Weight"];
pub const HARMLESS: &[&str] = &[
    "Type",
    "User",
    "Tls",
    "NonBlock",
    "PingTimeout",
    "Key",
    "Protocol",
    "DisableIdentity",
    "MaintNotifications",
];
/// Hardly anything else has these beside a host.
const TELLING: &[&str] = &["NonBlock", "PingTimeout", "DisableIdentity", "MaintNotifications"];

/// A field's name and text.
type Field<'a> = (&'a str, &'a str);

pub fn is_cache_list(list: &FoundNode) -> bool {
    let entries = list.node.items.iter().flat_map(|item| &item.entries);
    let fields: Vec<Field> = entries.map(|entry| (entry.name(), entry.value.text())).collect();
    is_cache(&list.path, &fields)
}

/// Without indentation, a list is a run of go-zero's fields that starts after a dash or a bracket.
pub fn has_cache_list(lines: &[&str]) -> bool {
    let (mut name, mut fields, mut is_in_list) = ("", Vec::new(), false);
    for piece in lines.iter().flat_map(|line| line.split_inclusive([',', '{', '[', ']'])) {
        let (piece, opens_list) = (piece.trim(), piece.ends_with('['));
        let item = piece.strip_prefix('-').filter(|rest| rest.is_empty() || rest.starts_with(' '));
        is_in_list |= item.is_some();
        let bare = |text| str::trim_matches(text, |letter| " \t\"',{}[]".contains(letter));
        if let Some((field, text)) = item.unwrap_or(piece).split_once(':') {
            let (field, text) = (bare(field), bare(text.split(" #").next().unwrap_or_default()));
            if is_in_list && is_known(field) {
                fields.push((field, text));
            } else if is_cache(name, &fields) {
                return true;
            } else {
                (name, is_in_list) = (field, false);
                fields.clear();
            }
        }
        is_in_list |= opens_list;
    }
    is_cache(name, &fields)
}

fn is_known(name: &str) -> bool {
    [USED, HARMLESS, &["Pass"]].iter().any(|names| config::among(names, name).is_some())
}

/// `path` holds the names above the list, and `fields` those of all its entries.
fn is_cache(path: &str, fields: &[Field]) -> bool {
    let texts = |wanted: &'static str| {
        fields.iter().filter(move |(name, _)| name.eq_ignore_ascii_case(wanted)).map(|(_, text)| *text)
    };
    // go-zero has the port in the host, where most others have a field for it.
    if !texts("Host").any(|host| host.contains([':', '$', '<'])) || texts("Port").next().is_some() {
        return false;
    }
    let path = path.to_ascii_lowercase();
    let is_named = ["cache", "kv", "redis"].iter().any(|word| path.contains(word));
    let is_capitalised = fields.iter().any(|(name, _)| *name == "Host");
    let are_all_known = fields.iter().all(|(name, _)| is_known(name));
    let has_redis_port = texts("Host").any(|host| host.ends_with(":6379"));
    let has_telling_field = texts("Type").any(|kind| matches!(kind, "node" | "cluster"))
        || fields.iter().any(|(name, _)| config::among(TELLING, name).is_some());
    if is_capitalised {
        is_named || has_telling_field || (are_all_known && (path.is_empty() || has_redis_port))
    } else {
        are_all_known
            && (has_telling_field || (is_named && (has_redis_port || texts("Pass").next().is_some())))
    }
}
