//! YAML as a tree with line numbers. An alias shares its anchor's node, but counts as a copy of it.

use std::collections::BTreeMap;
use std::sync::Arc;

use saphyr_parser::{Event, Parser, ScalarStyle};

use super::{Finding, Refusal, Remarks, config};
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::scenario::excerpt;

/// The parser reads a bracketed collection whole before it reports any of it, and cannot pause there.
const MOST_MEGABYTES: usize = 2;
const MOST_DEPTH: usize = 64;
const MOST_VALUES: usize = 300_000;
/// A long text counts as one value for each this many bytes.
const VALUE_BYTES: usize = 64;

#[derive(Default)]
pub struct Node {
    pub line: usize,
    /// The text is `None` for a list or a mapping.
    pub text: Option<String>,
    /// The text has no quotes, so it may stand for a number, a flag or null.
    pub is_plain: bool,
    pub items: Vec<Arc<Node>>,
    /// A mapping's own entries, and then those that `<<` merges in.
    pub entries: Vec<MappingEntry>,
    /// The numbers of values and of levels, with aliases expanded.
    size: usize,
    height: usize,
}

#[derive(Clone)]
pub struct MappingEntry {
    key: Arc<Node>,
    pub value: Arc<Node>,
    merged: bool,
}

impl MappingEntry {
    pub fn name(&self) -> &str {
        self.key.text()
    }

    pub fn line(&self) -> usize {
        self.key.line
    }
}

/// A node, and the keys that lead to it.
pub struct FoundNode<'a> {
    pub path: String,
    pub line: usize,
    pub node: &'a Node,
}

impl Node {
    pub fn text(&self) -> &str {
        self.text.as_deref().unwrap_or_default()
    }

    pub fn has(&self, name: &str) -> bool {
        self.entries.iter().any(|entry| entry.name().eq_ignore_ascii_case(name))
    }

    pub fn entry(&self, name: &'static str) -> Result<Option<&MappingEntry>, Refusal> {
        let mut named = self.entries.iter().filter(|entry| entry.name().eq_ignore_ascii_case(name));
        match (named.next(), named.next()) {
            (_, Some(second)) if !second.merged => Err(Refusal::at(second.line(), Finding::Repeated(name))),
            (first, _) => Ok(first),
        }
    }

    /// Remarks on every entry but those that are `used`.
    pub fn note_unused(&self, used: &[&'static str], harmless: &[&'static str], remarks: &mut Remarks) {
        for entry in self.entries.iter().filter(|entry| config::among(used, entry.name()).is_none()) {
            let finding = match config::among(&["redis_auth", "pass", "password"], entry.name()) {
                Some(_) => Finding::Password,
                None => {
                    config::among(harmless, entry.name()).map_or(Finding::UnknownSetting, Finding::Setting)
                }
            };
            remarks.ignored(entry.line(), finding);
        }
    }

    /// Returns the outermost nodes that are `wanted`, in order.
    pub fn search(&self, wanted: fn(&Node) -> bool) -> Vec<FoundNode<'_>> {
        let mut found = Vec::new();
        self.search_under(&mut Vec::new(), wanted, &mut found);
        found
    }

    fn search_under<'a>(
        &'a self,
        keys: &mut Vec<&'a Node>,
        wanted: fn(&Node) -> bool,
        found: &mut Vec<FoundNode<'a>>,
    ) {
        if wanted(self) {
            let last_keys = &keys[keys.len().saturating_sub(3)..];
            let path = last_keys.iter().map(|key| excerpt(key.text())).collect::<Vec<_>>().join(".");
            return found.push(FoundNode { path, line: keys.last().unwrap_or(&self).line, node: self });
        }
        for item in &self.items {
            item.search_under(keys, wanted, found);
        }
        for entry in &self.entries {
            keys.push(&entry.key);
            entry.value.search_under(keys, wanted, found);
            keys.pop();
        }
    }
}

/// Returns a list of the text's documents.
pub async fn load(text: &str, remarks: &mut Remarks, pace: &Pace) -> Result<Node, Refusal> {
    if text.len() > MOST_MEGABYTES << 20 {
        return Err(Refusal::at(0, Finding::YamlTooLong { megabytes: MOST_MEGABYTES }));
    }
    let (lines_above, body) = after_title(text, remarks);
    let mut tree = Tree::default();
    tree.read(&with_whole_escapes(body), lines_above, pace).await?;
    Ok(Node { items: tree.documents, ..Node::default() })
}

/// JSON escapes an emoji in two halves, `\ud83d\ude00`, and YAML only knows it whole.
fn with_whole_escapes(text: &str) -> String {
    let half = |escape: &str| u16::from_str_radix(escape.strip_prefix("\\u")?, 16).ok();
    let whole = |pair: &str| {
        let letter = char::decode_utf16([half(pair.get(..6)?)?, half(pair.get(6..12)?)?]).next()?.ok()?;
        (letter.len_utf16() == 2).then_some(letter)
    };
    let is_json = text.trim_start().starts_with(['{', '[']);
    let (mut joined, mut copied) = (String::with_capacity(text.len()), 0);
    for (start, _) in text.match_indices('\\').filter(|_| is_json) {
        if let Some(letter) = whole(&text[start..]) {
            joined.push_str(&text[copied..start]);
            joined.push(letter);
            copied = start + 12;
        }
    }
    joined + &text[copied..]
}

/// Returns the number of lines above the YAML, such as a title, and the rest.
fn after_title<'a>(text: &'a str, remarks: &mut Remarks) -> (usize, &'a str) {
    let (mut above, mut body) = (0, text);
    for line in text.split_inclusive('\n') {
        let content = line.trim();
        if !content.is_empty() && !content.starts_with('#') && content != "---" {
            let mut words = content.split_whitespace();
            let opens = content.starts_with('{') || content.starts_with("[{") || content == "[";
            if opens || content.split(' ').next() == Some("-") || words.any(|word| word.ends_with(':')) {
                break;
            }
            remarks.ignored(above + 1, Finding::OtherText);
        }
        (above, body) = (above + 1, &body[line.len()..]);
    }
    (above, body)
}

#[derive(Default)]
struct Tree {
    documents: Vec<Arc<Node>>,
    open: Vec<Collection>,
    anchors: BTreeMap<usize, Arc<Node>>,
    values: usize,
}

struct Collection {
    line: usize,
    anchor: usize,
    is_mapping: bool,
    /// A mapping's keys and values alternate.
    children: Vec<Arc<Node>>,
}

impl Tree {
    async fn read(&mut self, text: &str, lines_above: usize, pace: &Pace) -> Result<(), Refusal> {
        for (count, step) in Parser::new_from_str(text).enumerate() {
            let (event, span) = step.map_err(|error| {
                let place = error.marker();
                Refusal::at(lines_above + place.line(), Finding::NotYaml { column: place.col() + 1 })
            })?;
            let line = lines_above + span.start.line();
            self.follow(event, line).map_err(|finding| Refusal::at(line, finding))?;
            if count % HEAVY_CHUNK == 0 {
                pace.tick(span.start.index(), 2 * text.len()).await;
            }
        }
        Ok(())
    }

    fn follow(&mut self, event: Event, line: usize) -> Result<(), Finding> {
        let (node, anchor, added) = match event {
            Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                let is_mapping = matches!(event, Event::MappingStart(..));
                self.open.push(Collection { line, anchor, is_mapping, children: Vec::new() });
                return self.count(1, 0);
            }
            Event::SequenceEnd | Event::MappingEnd => {
                let Some(collection) = self.open.pop() else { return Ok(()) };
                let anchor = collection.anchor;
                (Arc::new(collection.into_node()), anchor, 0)
            }
            Event::Scalar(text, style, anchor, _) => {
                let is_plain = style == ScalarStyle::Plain;
                let size = 1 + text.len() / VALUE_BYTES;
                let node =
                    Arc::new(Node { line, text: Some(text.into_owned()), is_plain, size, ..Node::default() });
                (node, anchor, size)
            }
            Event::Alias(anchor) => {
                // An anchor that is still open would contain itself without end.
                let node = self.anchors.get(&anchor).ok_or(Finding::TooDeep(MOST_DEPTH))?;
                (node.clone(), 0, node.size)
            }
            _ => return Ok(()),
        };
        self.count(added, node.height)?;
        if anchor != 0 {
            self.anchors.insert(anchor, node.clone());
        }
        self.open.last_mut().map_or(&mut self.documents, |parent| &mut parent.children).push(node);
        Ok(())
    }

    fn count(&mut self, values: usize, height: usize) -> Result<(), Finding> {
        self.values += values;
        if self.open.len() + height > MOST_DEPTH {
            Err(Finding::TooDeep(MOST_DEPTH))
        } else if self.values > MOST_VALUES {
            Err(Finding::TooManyValues(MOST_VALUES))
        } else {
            Ok(())
        }
    }
}

impl Collection {
    fn into_node(self) -> Node {
        let size = 1 + self.children.iter().map(|child| child.size).sum::<usize>();
        let height = 1 + self.children.iter().map(|child| child.height).max().unwrap_or(0);
        let mut node = Node { line: self.line, size, height, ..Node::default() };
        if !self.is_mapping {
            return Node { items: self.children, ..node };
        }
        let mut merged = Vec::new();
        for [key, value] in self.children.as_chunks().0 {
            if key.text() == "<<" {
                let entries = value.items.iter().chain([value]).flat_map(|source| &source.entries);
                merged.extend(entries.map(|entry| MappingEntry { merged: true, ..entry.clone() }));
            } else {
                node.entries.push(MappingEntry { key: key.clone(), value: value.clone(), merged: false });
            }
        }
        node.entries.append(&mut merged);
        node
    }
}
