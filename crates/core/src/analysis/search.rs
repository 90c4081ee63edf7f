//! Finds servers and keys by part of their name, ignoring the case of ASCII letters.

use super::Model;
use crate::pace::{HEAVY_CHUNK, Pace};

pub fn contains(name: &str, sought: &str) -> bool {
    sought.is_empty()
        || name.as_bytes().windows(sought.len()).any(|part| part.eq_ignore_ascii_case(sought.as_bytes()))
}

/// Returns the slots of the keys that match, among some slots or all.
pub async fn matching_keys(model: &Model, among: Option<&[u32]>, sought: &str, pace: &Pace) -> Vec<u32> {
    let (scenario, mut found) = (&model.scenario, Vec::new());
    let template = scenario.generated.template();
    pace.chunks(among.map_or(model.key_count(), <[u32]>::len), HEAVY_CHUNK, &mut |chunk| {
        found.extend(chunk.map(|nth| among.map_or(nth as u32, |slots| slots[nth])).filter(|&slot| {
            let id = model.keys.sorted.items[slot as usize];
            match scenario.listed_key(id) {
                Some(key) => contains(&key.name, sought),
                None => contains(
                    &template.fill(u64::from(scenario.generated.start) + u64::from(id.index())),
                    sought,
                ),
            }
        }));
    })
    .await;
    found
}
