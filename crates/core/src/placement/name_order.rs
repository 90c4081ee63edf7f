//! A scenario's keys in the bytewise order of their names.

use std::ops::Range;
use std::sync::Arc;

use super::{KeyIndex, Sorted};
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::scenario::{KeyId, Scenario, Template};

/// A pass sorts by this many bytes, which leaves a number's last byte for how many the name had.
const PASS_BYTES: usize = 7;

/// A key's place in this order is called its rank.
pub struct NameOrder {
    scenario: Arc<Scenario>,
    pub(super) keys: Arc<KeyIndex>,
    /// The slot in the key index of each rank.
    pub slots: Vec<u32>,
}

impl NameOrder {
    /// Sorts a few bytes at a time, so that the work can pause and millions of names are never held at once.
    pub async fn new(scenario: &Arc<Scenario>, keys: &Arc<KeyIndex>, pace: &Pace) -> Self {
        let template = scenario.generated.template();
        let mut names = Names { scenario, ids: &keys.sorted.items, template, buffer: String::new() };
        let mut slots: Vec<u32> = (0..keys.sorted.len() as u32).collect();
        let (total, mut runs) = (slots.len(), Vec::new());
        runs.push(0..total);
        while let Some(run) = runs.pop() {
            let here = pace.part(0.0, if run.len() == total { 0.8 } else { 0.0 });
            if run.len() <= HEAVY_CHUNK {
                slots[run.clone()].sort_by_cached_key(|&slot| names.of(slot).to_vec());
            } else {
                let ties = sort_by_next_bytes(&mut slots[run.clone()], &mut names, &here).await;
                runs.extend(ties.into_iter().map(|tie| run.start + tie.start..run.start + tie.end));
            }
            pace.part(0.8, 1.0).tick(total - run.end, total).await;
        }
        Self { scenario: scenario.clone(), keys: keys.clone(), slots }
    }

    pub fn count(&self) -> usize {
        self.slots.len()
    }

    pub fn id(&self, rank: usize) -> KeyId {
        self.keys.sorted.items[self.slots[rank] as usize]
    }

    pub fn name(&self, rank: usize) -> String {
        self.scenario.key_name(self.id(rank))
    }

    /// Counts the keys that sort before a text, which is the text's rank if it is a key.
    pub fn rank_of(&self, text: &str) -> usize {
        self.count_while(&|name| name < text)
    }

    /// Returns the ranks of the keys from `first` to `last` inclusive.
    pub fn between(&self, first: &str, last: &str) -> Range<usize> {
        let start = self.rank_of(first);
        start..self.count_while(&|name| name <= last).max(start)
    }

    fn count_while(&self, is_early: &dyn Fn(&str) -> bool) -> usize {
        let ids = &self.keys.sorted.items;
        self.slots.partition_point(|&slot| is_early(&self.scenario.key_name(ids[slot as usize])))
    }
}

/// Reads names by slot without allocating.
struct Names<'a> {
    scenario: &'a Scenario,
    ids: &'a [KeyId],
    template: Template,
    buffer: String,
}

impl Names<'_> {
    fn of(&mut self, slot: u32) -> &[u8] {
        let id = self.ids[slot as usize];
        if let Some(key) = self.scenario.listed_key(id) {
            return key.name.as_bytes();
        }
        let number = u64::from(self.scenario.generated.start) + u64::from(id.index());
        self.template.fill_into(number, &mut self.buffer);
        self.buffer.as_bytes()
    }
}

/// Sorts by the bytes that follow what all the names have in common. Returns the runs that are still tied.
async fn sort_by_next_bytes(slots: &mut [u32], names: &mut Names<'_>, pace: &Pace) -> Vec<Range<usize>> {
    let mut common = names.of(slots[0]).to_vec();
    pace.part(0.0, 0.35)
        .chunks(slots.len(), HEAVY_CHUNK, &mut |chunk| {
            for &slot in &slots[chunk] {
                let shared = common.iter().zip(names.of(slot)).take_while(|(one, other)| one == other);
                common.truncate(shared.count());
            }
        })
        .await;
    let mut sorted = Sorted::with_capacity(slots.len());
    pace.part(0.35, 0.7)
        .chunks(slots.len(), HEAVY_CHUNK, &mut |chunk| {
            for &slot in &slots[chunk] {
                sorted.push(packed(&names.of(slot)[common.len()..]), slot);
            }
        })
        .await;
    sorted.sort(&pace.part(0.7, 1.0)).await;
    slots.copy_from_slice(&sorted.items);

    let (mut ties, mut start) = (Vec::new(), 0);
    for tied in sorted.positions.chunk_by(|one, other| one == other) {
        if tied.len() > 1 {
            ties.push(start..start + tied.len());
        }
        start += tied.len();
    }
    ties
}

/// Returns a number that sorts as the first bytes do.
fn packed(bytes: &[u8]) -> u64 {
    let (mut digits, length) = ([0; PASS_BYTES + 1], bytes.len().min(PASS_BYTES));
    digits[..length].copy_from_slice(&bytes[..length]);
    digits[PASS_BYTES] = length as u8;
    u64::from_be_bytes(digits)
}
