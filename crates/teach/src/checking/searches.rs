//! The wrong ways in which programs search a right table.

use ringside_core::hash::Position;
use ringside_core::placement::PointRing;
use ringside_core::scenario::ServerIndex;

/// It gives the server that a program would find for a position, or none.
pub type FaultySearch = Box<dyn Fn(Position) -> Option<ServerIndex>>;

/// How a program reads the bits of a hash.
type Reading = fn(Position) -> i64;

const UNSIGNED: Reading = |position| position as i64;
const SIGNED: Reading = |position| (position as u32 as i32).into();
const ABSOLUTE: Reading = |position| SIGNED(position).abs();
const MASKED: Reading = |position| (position & 0x7fff_ffff) as i64;

fn rows(ring: &PointRing) -> Vec<(Position, ServerIndex)> {
    (0..ring.points.len()).map(|slot| ring.point(slot)).map(|point| (point.position, point.server)).collect()
}

/// `choose` is given the number of rows before the key, the number not after it, and the number of all.
fn by_row(ring: &PointRing, choose: fn(usize, usize, usize) -> usize) -> FaultySearch {
    let rows = rows(ring);
    Box::new(move |key| {
        let (before, not_after) =
            (rows.partition_point(|row| row.0 < key), rows.partition_point(|row| row.0 <= key));
        // Of the rows at one position, the first owns it.
        let (position, _) = *rows.get(choose(before, not_after, rows.len()))?;
        Some(rows[rows.partition_point(|row| row.0 < position)].1)
    })
}

/// The program stays on the last row, or finds nothing.
pub fn without_wrap(ring: &PointRing) -> Vec<FaultySearch> {
    vec![by_row(ring, |before, _, all| before.min(all - 1)), by_row(ring, |before, _, _| before)]
}

pub fn strictly_after(ring: &PointRing) -> Vec<FaultySearch> {
    vec![by_row(ring, |_, not_after, all| not_after % all)]
}

pub fn previous_point(ring: &PointRing) -> Vec<FaultySearch> {
    vec![
        by_row(ring, |_, not_after, all| (not_after + all - 1) % all),
        by_row(ring, |before, _, all| (before + all - 1) % all),
    ]
}

/// Signed numbers throughout only turn the ring by half, and change no owner. It takes a mixture to go wrong.
pub fn mixed_signs(ring: &PointRing) -> Vec<FaultySearch> {
    let mixtures = [
        (SIGNED, UNSIGNED, UNSIGNED),
        (UNSIGNED, SIGNED, SIGNED),
        (UNSIGNED, UNSIGNED, SIGNED),
        (SIGNED, SIGNED, UNSIGNED),
    ];
    mixtures
        .into_iter()
        .flat_map(|readings| [true, false].map(|is_binary| misread(ring, readings, is_binary)))
        .collect()
}

pub fn without_sign(ring: &PointRing) -> Vec<FaultySearch> {
    [ABSOLUTE, MASKED].map(|reading| misread(ring, (reading, reading, reading), true)).into()
}

/// The readings are those for sorting the table, for comparing a row, and for the key.
fn misread(
    ring: &PointRing,
    (sorted, compared, of_key): (Reading, Reading, Reading),
    is_binary: bool,
) -> FaultySearch {
    let mut rows = rows(ring);
    rows.sort_by_key(|row| sorted(row.0));
    let mut values: Vec<i64> = rows.iter().map(|row| compared(row.0)).collect();
    if !is_binary {
        // A scan stops where the largest value so far first reaches the key, which a binary search then finds.
        (1..values.len()).for_each(|row| values[row] = values[row].max(values[row - 1]));
    }
    Box::new(move |key| {
        // The table may be out of order, so the search must probe as the usual one does.
        let (mut low, mut high) = (0, values.len());
        while low < high {
            let middle = (low + high) / 2;
            (low, high) = if values[middle] < of_key(key) { (middle + 1, high) } else { (low, middle) };
        }
        Some(rows[low % rows.len()].1)
    })
}
