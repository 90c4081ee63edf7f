//! Where each server's range starts: as the scenario says, or else as the keys suggest.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};
use std::sync::Arc;

use super::NameOrder;
use crate::scenario::Scenario;

const LETTERS: usize = 26;

/// Returns a start for every server, up or down. No two are equal, and the lowest is the empty text.
pub fn range_starts(scenario: &Scenario, order: &NameOrder) -> Vec<Arc<str>> {
    let mut starts: Vec<Option<Arc<str>>> =
        scenario.servers.iter().map(|server| server.range_start.clone()).collect();
    if starts.iter().all(Option::is_none) {
        return even_starts(starts.len(), order);
    }
    let has_beginning = starts.iter().flatten().any(|start| start.is_empty());
    if starts[0].is_none() && !has_beginning {
        starts[0] = Some("".into());
    } else if let Some(lowest) = starts.iter_mut().flatten().min() {
        *lowest = "".into();
    }
    if starts.contains(&None) {
        split_for_newcomers(&mut starts, order);
    }
    starts.into_iter().flatten().collect()
}

/// Divides the keys equally in list order, or the alphabet where there are too few keys.
fn even_starts(servers: usize, order: &NameOrder) -> Vec<Arc<str>> {
    let starts = |start: &dyn Fn(usize) -> String| -> Vec<Arc<str>> {
        (0..servers).map(|nth| if nth == 0 { "".into() } else { start(nth).into() }).collect()
    };
    let of_keys = |nth| order.name((nth as u64 * order.count() as u64 / servers as u64) as usize);
    (order.count() >= servers)
        .then(|| starts(&of_keys))
        // A name can be both listed and generated.
        .filter(|starts| starts.is_sorted_by(|one, next| one < next))
        .unwrap_or_else(|| starts(&|nth| alphabet_at(nth, servers)))
}

/// Returns the letters that lie `nth` parts of the way from a to z.
fn alphabet_at(nth: usize, parts: usize) -> String {
    let (mut letters, mut remainder, mut told_apart) = (String::new(), nth, 1);
    while told_apart < parts {
        letters.push(char::from(b'a' + (remainder * LETTERS / parts) as u8));
        remainder = remainder * LETTERS % parts;
        told_apart *= LETTERS;
    }
    letters
}

/// Gives each server without a start the upper half of the range that then has the most keys.
fn split_for_newcomers(starts: &mut [Option<Arc<str>>], order: &NameOrder) {
    let mut taken: HashSet<Arc<str>> = starts.iter().flatten().cloned().collect();
    let mut ranks: Vec<usize> = starts.iter().flatten().map(|start| order.rank_of(start)).collect();
    ranks.push(order.count());
    ranks.sort_unstable();
    let mut fullest: BinaryHeap<_> =
        ranks.windows(2).map(|pair| (pair[1] - pair[0], Reverse(pair[0]))).collect();
    // Where no range has keys to share, the alphabet is halved, then quartered, and so on.
    let mut letters =
        (1..).flat_map(|depth| (1..1 << depth).step_by(2).map(move |nth| alphabet_at(nth, 1 << depth)));
    for start in starts.iter_mut().filter(|start| start.is_none()) {
        let middle = fullest.pop().filter(|&(keys, _)| keys > 1).map(|(keys, Reverse(first))| {
            let kept = keys.div_ceil(2);
            fullest.extend([(kept, Reverse(first)), (keys - kept, Reverse(first + kept))]);
            order.name(first + kept)
        });
        let mut candidates = middle.into_iter().chain(&mut letters).map(Arc::<str>::from);
        *start = candidates.find(|candidate| taken.insert(candidate.clone()));
    }
}
