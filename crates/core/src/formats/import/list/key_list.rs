//! A list of keys, put into the current scenario. A key's text is its hash, so every change to it is remarked on.

use std::ops::Range;
use std::sync::Arc;

use xxhash_rust::xxh32::xxh32;

use super::entries::{self, Entry, Irregularities};
use super::layout::TableLayout;
use super::{Delimiter, Irregularity, Mode, Note, Refusal, Remarks};
use crate::pace::{HEAVY_CHUNK, LIGHT_CHUNK, Pace};
use crate::scenario::limits::Limit;
use crate::scenario::{Fault, GeneratedKeys, Key, Scenario, WEIGHTS};

const MOST: usize = Limit::ListedKeys.most() as usize;

pub async fn read(
    text: &str,
    layout: &TableLayout,
    mode: Mode,
    current: &Scenario,
    remarks: &mut Remarks,
    pace: &Pace,
) -> Result<Scenario, Refusal> {
    let (kept, generated) = match mode {
        Mode::Add => (&current.keys[..], current.generated.clone()),
        Mode::Replace => (
            &[][..],
            Arc::new(GeneratedKeys {
                pattern: current.generated.pattern.clone(),
                ..GeneratedKeys::default()
            }),
        ),
    };
    let mut lines = 1;
    let mut count =
        |range: Range<usize>| lines += text.as_bytes()[range].iter().filter(|&&byte| byte == b'\n').count();
    pace.part(0.0, 0.05).chunks(text.len(), LIGHT_CHUNK, &mut count).await;
    let mut keys = DistinctKeys::with_room(MOST.min(kept.len() + lines));
    let mut keep = |range: Range<usize>| {
        for key in &kept[range] {
            keys.insert(keys.slot(&key.name), key.clone());
        }
    };
    pace.part(0.05, 0.1).chunks(kept.len(), HEAVY_CHUNK, &mut keep).await;

    let template = generated.template();
    let mut take = |entry: Entry, irregularities: &mut Irregularities| {
        let name = name_of(&entry, layout, irregularities)?;
        let slot = keys.slot(name);
        match keys.index_at(slot) {
            Some(index) if index < kept.len() => irregularities.note(Irregularity::AlreadyThere, entry.line),
            Some(index) => {
                let weight = &mut keys.keys[index].weight;
                *weight = Some((weight.unwrap_or(1.0) + entry.amount.unwrap_or(1.0)).min(*WEIGHTS.end()));
                irregularities.note(Irregularity::Repeated, entry.line);
            }
            None if generated.count > 0 && generated.index_of(&template, name).is_some() => {
                irregularities.note(Irregularity::AlreadyThere, entry.line)
            }
            None if keys.keys.len() == MOST => {
                return Err(Fault::PastLimit { limit: Limit::ListedKeys, found: None }.into());
            }
            None => keys.insert(slot, Key { weight: entry.amount, ..Key::new(name) }),
        }
        Ok(())
    };
    entries::read(text, layout, remarks, &mut take, &pace.part(0.1, 1.0)).await?;
    keys.keys.shrink_to_fit();
    Ok(Scenario { keys: Arc::new(keys.keys), generated, ..current.clone() })
}

fn name_of<'a>(
    entry: &Entry<'a>,
    layout: &TableLayout,
    irregularities: &mut Irregularities,
) -> Result<&'a str, Note> {
    let (mut name, trimmed) = (entry.name, entry.name.trim());
    let mut note = |irregularity| irregularities.note(irregularity, entry.line);
    if trimmed.len() < name.len() {
        note(if layout.trims { Irregularity::Trimmed } else { Irregularity::Padded });
        name = if layout.trims { trimmed } else { name };
    }
    if entries::has_unseen(name) {
        note(Irregularity::Unseen);
    }
    if name.starts_with('#') && layout.delimiter != Delimiter::WholeLines {
        note(Irregularity::NotAComment);
    }
    if layout.delimiter == Delimiter::OneColumn && name.contains([',', ';']) {
        note(Irregularity::Unsplit);
    }
    if name.is_empty() { Err(Fault::EmptyName.into()) } else { Ok(name) }
}

/// Keys, and an index by name. A `HashMap` of a million names would hold up the page when it is dropped.
struct DistinctKeys {
    keys: Vec<Key>,
    /// This table uses open addressing and is at most half full. A slot holds 0, or 1 more than an index.
    slots: Vec<u32>,
}

impl DistinctKeys {
    fn with_room(most: usize) -> Self {
        Self { keys: Vec::with_capacity(most), slots: vec![0; (2 * most).next_power_of_two()] }
    }

    /// Returns the slot in which the name is, or would go.
    fn slot(&self, name: &str) -> usize {
        let mask = self.slots.len() - 1;
        let mut slot = xxh32(name.as_bytes(), 0) as usize & mask;
        while self.index_at(slot).is_some_and(|index| &*self.keys[index].name != name) {
            slot = (slot + 1) & mask;
        }
        slot
    }

    fn index_at(&self, slot: usize) -> Option<usize> {
        (self.slots[slot] as usize).checked_sub(1)
    }

    fn insert(&mut self, slot: usize, key: Key) {
        self.keys.push(key);
        self.slots[slot] = self.keys.len() as u32;
    }
}
