//! A list of keys, put into the current scenario. A key's text is its hash, so every change to it is remarked on.

use std::ops::Range;
use std::sync::Arc;

use super::entries::{self, Entry};
use super::irregularities::Irregularities;
use super::layout::Layout;
use super::row::has_unseen;
use super::table::Table;
use super::{Delimiter, Irregularity, Mode, Note, Refusal, Remarks};
use crate::pace::{HEAVY_CHUNK, LIGHT_CHUNK, Pace, Work};
use crate::scenario::limits::Limit;
use crate::scenario::{Fault, GeneratedKeys, Key, NameIndex, Scenario, WEIGHTS};

const MOST: usize = Limit::ListedKeys.most() as usize;

pub fn read<'a>(
    text: &'a str,
    table: &'a Table<'a>,
    layout: &'a Layout,
    mode: Mode,
    current: &'a Scenario,
    remarks: &'a mut Remarks,
    pace: &'a Pace,
) -> Work<'a, Result<Scenario, Refusal>> {
    Box::pin(async move {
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
        // Each row but the last ends in a line end or in this mark.
        let (mut lines, mark) = (1, table.shape.row_mark());
        let mut count = |range: Range<usize>| {
            lines += text.as_bytes()[range].iter().filter(|&&byte| byte == b'\n' || byte == mark).count()
        };
        pace.part(0.0, 0.05).chunks(text.len(), LIGHT_CHUNK, &mut count).await;
        let room = MOST.min(kept.len() + lines);
        let (mut keys, mut names) = (Vec::with_capacity(room), NameIndex::with_room(room));
        let mut keep = |range: Range<usize>| {
            for key in &kept[range] {
                names.insert(names.slot(&keys, &key.name), keys.len());
                keys.push(key.clone());
            }
        };
        pace.part(0.05, 0.1).chunks(kept.len(), HEAVY_CHUNK, &mut keep).await;

        let (template, delimiter) = (generated.template(), table.shape.delimiter());
        let mut take = |entry: Entry, irregularities: &mut Irregularities| {
            let name = name_of(&entry, delimiter, layout.trims, irregularities)?;
            let slot = names.slot(&keys, name);
            match names.index_at(slot) {
                Some(index) if index < kept.len() => {
                    irregularities.note(Irregularity::AlreadyThere, entry.line)
                }
                Some(index) => {
                    let weight = &mut keys[index].weight;
                    *weight = Some((weight.unwrap_or(1.0) + entry.amount.unwrap_or(1.0)).min(*WEIGHTS.end()));
                    irregularities.note(Irregularity::Repeated, entry.line);
                }
                None if generated.count > 0 && generated.index_of(&template, name).is_some() => {
                    irregularities.note(Irregularity::AlreadyThere, entry.line)
                }
                None if keys.len() == MOST => {
                    return Err(Fault::PastLimit { limit: Limit::ListedKeys, found: None }.into());
                }
                None => {
                    names.insert(slot, keys.len());
                    keys.push(Key { weight: entry.amount, ..Key::new(name) });
                }
            }
            Ok(())
        };
        entries::read(text, table, layout, remarks, &mut take, &pace.part(0.1, 1.0)).await?;
        keys.shrink_to_fit();
        Ok(Scenario { keys: Arc::new(keys), generated, ..current.clone() })
    })
}

fn name_of<'a>(
    entry: &Entry<'a>,
    delimiter: Delimiter,
    trims: bool,
    irregularities: &mut Irregularities,
) -> Result<&'a str, Note> {
    let (mut name, trimmed) = (entry.name, entry.name.trim());
    let mut note = |irregularity| irregularities.note(irregularity, entry.line);
    if trimmed.len() < name.len() {
        note(if trims { Irregularity::Trimmed } else { Irregularity::Padded });
        name = if trims { trimmed } else { name };
    }
    if has_unseen(name) {
        note(Irregularity::Unseen);
    }
    if name.starts_with('#') && (delimiter.has_mark() || delimiter == Delimiter::OneColumn) {
        note(Irregularity::NotAComment);
    }
    if delimiter == Delimiter::OneColumn && name.bytes().any(|byte| matches!(byte, b',' | b';')) {
        note(Irregularity::Unsplit);
    }
    if name.is_empty() { Err(Fault::EmptyName.into()) } else { Ok(name) }
}
