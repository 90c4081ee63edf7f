//! The fields of a protobuf message in YAML or JSON, where `lb_policy` may also be written `lbPolicy`.

use std::sync::Arc;

use crate::formats::import::yaml::{MappingEntry, Node};
use crate::formats::import::{Finding, Refusal, config};

fn is_named(entry: &MappingEntry, name: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        name.bytes().filter(|&byte| byte != b'_').map(|byte| byte.to_ascii_lowercase())
    }
    letters(entry.name()).eq(letters(name))
}

/// Of a field that is given twice, the first counts. A null is no value.
pub fn field<'a>(node: &'a Node, name: &str) -> Option<&'a MappingEntry> {
    let entry = node.entries.iter().find(|entry| is_named(entry, name))?;
    let is_null = entry.value.is_plain && matches!(entry.value.text(), "" | "~" | "null");
    (!is_null).then_some(entry)
}

/// Follows a path of fields, and returns the last.
pub fn field_at<'a>(node: &'a Node, path: &[&str]) -> Option<&'a MappingEntry> {
    let (last, parents) = path.split_last()?;
    field(parents.iter().try_fold(node, |node, name| field(node, name).map(|entry| &*entry.value))?, last)
}

pub fn text<'a>(node: &'a Node, name: &str) -> &'a str {
    field(node, name).map_or("", |entry| entry.value.text())
}

/// Returns the values of a repeated field. Envoy also takes a single one without its list.
pub fn items<'a>(node: &'a Node, name: &str) -> &'a [Arc<Node>] {
    match field(node, name) {
        Some(entry) if entry.value.entries.is_empty() => &entry.value.items,
        Some(entry) => std::slice::from_ref(&entry.value),
        None => &[],
    }
}

/// Returns the text of a number or a flag, which may be wrapped as `{value: 3}`.
pub fn scalar(entry: &MappingEntry) -> &str {
    field(&entry.value, "value").unwrap_or(entry).value.text()
}

pub fn whole(entry: &MappingEntry, form: &'static str) -> Result<u32, Refusal> {
    // A leading zero may mean octal.
    let digits = Some(scalar(entry)).filter(|digits| *digits == "0" || !digits.starts_with('0'));
    digits.and_then(config::whole).ok_or(Refusal::at(entry.line(), Finding::Malformed(form)))
}

/// Refuses a message that has one of these fields twice, since Envoy's versions differ on which counts.
pub fn check_single(node: &Node, names: &[&'static str]) -> Result<(), Refusal> {
    for name in names {
        let mut named = node.entries.iter().filter(|entry| is_named(entry, name));
        // What `<<` merges in comes last, from an earlier line, and yields to the mapping's own.
        if let (Some(first), Some(second)) = (named.next(), named.next())
            && second.line() >= first.line()
        {
            return Err(Refusal::at(second.line(), Finding::Repeated(name)));
        }
    }
    Ok(())
}
