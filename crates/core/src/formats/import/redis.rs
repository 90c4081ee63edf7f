//! Redis's `CLUSTER NODES` and nodes.conf: a line for each node, which ends in its slots.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::config::{self, ServerList};
use super::{Finding, Note, Preview, RedisFinding, Refusal, Remarks};
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::placement::SchemeId;
use crate::placement::schemes::redis_cluster::Dealing;
use crate::scenario::{PastEvent, SLOTS, SlotRange};

const ADDRESS_FORM: &str = "ip:port@busport";
const FLAGS: &[&str] = &[
    "myself",
    "master",
    "slave",
    "primary",
    "replica",
    "fail?",
    "fail",
    "handshake",
    "noaddr",
    "nofailover",
    "noflags",
];
const ID_DIGITS: usize = 40;

impl From<RedisFinding> for Note {
    fn from(finding: RedisFinding) -> Self {
        Finding::Redis(finding).into()
    }
}

/// Tells whether some line starts as a node's does.
pub fn recognises(lines: &[&str]) -> bool {
    lines.iter().any(|line| starts_like_a_node(&words_of(line).take(3).collect::<Vec<_>>()))
}

pub async fn read(text: &str, pace: &Pace) -> Result<Preview, Refusal> {
    let mut cluster = ClusterReader { slot_lines: vec![0; SLOTS], ..ClusterReader::default() };
    let mut done = 0;
    for (line, content) in (1..).zip(text.split_inclusive('\n')) {
        // A node has eight fields, and each slot is in at most one range and one migration.
        cluster.follow(line, &words_of(content).take(9 + 2 * SLOTS).collect::<Vec<_>>())?;
        done += content.len();
        if line % HEAVY_CHUNK == 0 {
            pace.tick(done, text.len()).await;
        }
    }
    cluster.finish()
}

/// Quotes are what a client puts round the whole reply.
fn words_of(line: &str) -> impl Iterator<Item = &str> {
    let words = line.split_whitespace().map(|word| word.trim_matches('"'));
    words.filter(|word| !word.is_empty()).take_while(|word| !word.starts_with('#'))
}

/// Articles often shorten the id, so any word will do for it.
fn starts_like_a_node(words: &[&str]) -> bool {
    matches!(words, [id, address, flags, ..] if address.contains(':')
        && flags.split(',').all(|flag| FLAGS.contains(&flag))
        && (id.len() >= ID_DIGITS || address.contains('@') || flags.contains("myself")))
}

fn has_link_state(words: &[&str]) -> bool {
    words.iter().any(|word| matches!(*word, "connected" | "disconnected"))
}

struct Master<'a> {
    line: usize,
    name: &'a str,
    is_down: bool,
    ranges: Vec<SlotRange>,
}

#[derive(Default)]
struct ClusterReader<'a> {
    masters: Vec<Master<'a>>,
    remarks: Remarks,
    /// The line that gives each slot its master, or 0.
    slot_lines: Vec<usize>,
    /// The line of each node's id.
    ids: BTreeMap<&'a str, usize>,
    last_node_line: usize,
}

impl<'a> ClusterReader<'a> {
    fn follow(&mut self, line: usize, words: &[&'a str]) -> Result<(), Refusal> {
        let is_slot_entry = |word: &&str| SlotRange::parse(word).is_some();
        match words {
            [] | ["vars", "currentEpoch", ..] => {}
            [id, address, flags, _, _, _, _, "connected" | "disconnected", entries @ ..] => {
                self.add_node(line, id, address, flags, entries)?
            }
            // Passing over a damaged line could lose a master.
            _ if starts_like_a_node(words)
                || (words[0].len() == ID_DIGITS && words[0].bytes().all(|byte| byte.is_ascii_hexdigit()))
                || (self.last_node_line + 1 == line
                    && line > 1
                    && (has_link_state(words) || words.iter().all(is_slot_entry))) =>
            {
                return Err(Refusal::at(line, RedisFinding::BadLine));
            }
            _ => self.remarks.ignored(line, Finding::OtherText),
        }
        Ok(())
    }

    fn add_node(
        &mut self,
        line: usize,
        id: &'a str,
        address: &'a str,
        flags: &str,
        entries: &[&str],
    ) -> Result<(), Refusal> {
        if let Some(first_line) = self.ids.insert(id, line) {
            return Err(Refusal::at(line, RedisFinding::NodeRepeated { first_line }));
        }
        self.last_node_line = line;
        let has = |flag| flags.split(',').any(|other| other == flag);
        let name = node_name(line, id, address)?;
        if !has("master") && !has("primary") {
            let is_replica = has("slave") || has("replica");
            let finding = if is_replica { RedisFinding::Replica } else { RedisFinding::NotJoined };
            self.remarks.ignored(line, finding(name.into()));
            return Ok(());
        }
        let ranges = self.claim_slots(line, entries)?;
        if ranges.is_empty() && (has("fail") || has("noaddr")) {
            self.remarks.ignored(line, RedisFinding::Replaced(name.into()));
            return Ok(());
        }
        if has("fail") {
            self.remarks.understood(line, RedisFinding::Failed(name.into()));
        } else if has("fail?") {
            self.remarks.assumed(line, RedisFinding::Suspected(name.into()));
        }
        if ranges.is_empty() {
            self.remarks.understood(line, RedisFinding::NoSlots(name.into()));
        }
        if name == id {
            self.remarks.assumed(line, RedisFinding::NoAddress);
        }
        self.masters.push(Master { line, name, is_down: has("fail"), ranges });
        Ok(())
    }

    fn claim_slots(&mut self, line: usize, entries: &[&str]) -> Result<Vec<SlotRange>, Refusal> {
        let is_migration = |entry: &&str| {
            entry.starts_with('[') && entry.ends_with(']') && (entry.contains("->-") || entry.contains("-<-"))
        };
        if entries.iter().any(is_migration) {
            self.remarks.ignored(line, RedisFinding::Migrating);
        }
        let mut ranges = Vec::new();
        for entry in entries.iter().filter(|entry| !is_migration(entry)) {
            let range = SlotRange::parse(entry).ok_or(Refusal::at(line, RedisFinding::BadSlots))?;
            for slot in range.slots() {
                let first_line = std::mem::replace(&mut self.slot_lines[slot], line);
                if first_line != 0 {
                    return Err(Refusal::at(line, RedisFinding::SlotRepeated { slot, first_line }));
                }
            }
            ranges.push(range);
        }
        Ok(ranges)
    }

    fn finish(mut self) -> Result<Preview, Refusal> {
        if self.ids.is_empty() {
            return Err(Refusal::at(0, RedisFinding::NoNodes));
        }
        if let Some(first) = self.slot_lines.iter().position(|&line| line == 0) {
            let slots = self.slot_lines.iter().filter(|&&line| line == 0).count();
            return Err(Refusal::at(0, RedisFinding::Unassigned { slots, first }));
        }
        // Each node lists the others in an order of its own, and all should give one scenario.
        self.masters.sort_by_key(|master| master.name);
        let (mut server_list, mut event) = (ServerList::default(), PastEvent::default());
        for master in self.masters {
            server_list.add(master.line, master.name, None)?.down = master.is_down;
            event.join.push(master.name.into());
            event.slots.push(master.ranges);
        }
        let mut scenario = server_list.into_scenario(SchemeId::RedisCluster, 0)?;
        scenario.past.events.push(Arc::new(event));
        Dealing::RedisCli.set_in(&mut scenario);
        Ok(Preview::single(scenario, self.remarks))
    }
}

/// Returns `ip:port`, or the id of a node whose address is unknown.
fn node_name<'a>(line: usize, id: &'a str, address: &'a str) -> Result<&'a str, Refusal> {
    let address = address.split(['@', ',']).next().unwrap_or_default();
    let malformed = Refusal::at(line, Finding::Malformed(ADDRESS_FORM));
    let Some((host, port)) = address.rsplit_once(':').filter(|(_, port)| config::whole(port).is_some())
    else {
        return Err(malformed);
    };
    let name = if host.is_empty() || port == "0" { id } else { address };
    config::check_plain(line, name, ADDRESS_FORM).map(|()| name)
}
