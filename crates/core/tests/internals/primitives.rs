//! Each fast routine equals its plain form.

use ringside_core::analysis::{Divisor, positions_moved};
use ringside_core::formats::json;
use ringside_core::hash::{Position, Space};
use ringside_core::pace::{LIGHT_CHUNK, finish};
use ringside_core::placement::Sorted;
use ringside_core::random::Random;
use ringside_core::scenario::{ServerIndex, Template};
use ringside_test_support::{finish_restlessly, for_seeds, generate};

const SPREADS: [fn(&mut Random) -> Position; 7] = [
    |random| random.bits(),
    |random| random.bits() >> 32,
    |_| u64::MAX,
    |random| random.bits() % 3,
    // There are two clumps at the ends of the space, and then clumps inside clumps.
    |random| if generate::one_in(random, 2) { random.bits() % 999 } else { u64::MAX - random.bits() % 999 },
    |random| random.bits() >> random.below(64),
    |random| if generate::one_in(random, 5000) { random.bits() } else { 1 << 40 },
];

fn from_pairs(pairs: &[(Position, u32)]) -> Sorted<u32> {
    let (positions, items) = pairs.iter().copied().unzip();
    Sorted { positions, items }
}

fn plainly_sorted(mut pairs: Vec<(Position, u32)>) -> Vec<(Position, u32)> {
    pairs.sort_by_key(|(position, _)| *position);
    pairs
}

#[test]
fn the_bucket_sort_equals_a_stable_sort() {
    let mut random = Random::new(0);
    for (nth, spread) in SPREADS.into_iter().enumerate() {
        for size in [0, 1, 2, 3, 65, 1000, 1 << 14, (1 << 14) + 1, 2 * LIGHT_CHUNK as u32 + 7] {
            let pairs: Vec<_> = (0..size).map(|item| (spread(&mut random), item)).collect();
            let (mut at_once, mut pausing) = (from_pairs(&pairs), from_pairs(&pairs));
            finish(async |pace| at_once.sort(pace).await);
            finish_restlessly(async |pace| pausing.sort(pace).await);
            let expected = from_pairs(&plainly_sorted(pairs));
            assert!(at_once == expected && pausing == expected, "spread {nth}, {size} items");
        }
    }
}

#[test]
fn a_merge_equals_filtering_and_sorting_again() {
    let mut random = Random::new(0);
    let chunk = LIGHT_CHUNK as u32;
    let keep = |item: u32| (!item.is_multiple_of(3)).then_some(item + 1);
    for (nth, spread) in SPREADS.into_iter().enumerate() {
        for sizes in [(0, 0), (0, 9), (9, 0), (50, 50), (chunk, 1), (1, chunk), (chunk + 9, chunk + 9)] {
            let mut side = |size| plainly_sorted((0..size).map(|item| (spread(&mut random), item)).collect());
            let (old, added) = (side(sizes.0), side(sizes.1));
            let merged = finish_restlessly(async |pace| {
                from_pairs(&old).merged(keep, old.len(), &from_pairs(&added), pace).await
            });
            let kept = old.iter().filter_map(|&(position, item)| Some((position, keep(item)?)));
            let expected = from_pairs(&plainly_sorted(kept.chain(added).collect()));
            assert!(merged == expected, "spread {nth}, {sizes:?} items");
        }
    }
}

#[test]
fn the_slots_of_a_range_equal_a_scan() {
    for_seeds(300, |random| {
        let pairs = plainly_sorted((0..random.below(200)).map(|_| (random.bits() % 60, 0)).collect());
        let first = random.bits() % 62;
        let last = first + random.bits() % 62;
        let below = |bound: u64| pairs.iter().filter(|(position, _)| *position < bound).count();
        assert_eq!(from_pairs(&pairs).slots(first, last), below(first)..below(last + 1));
    });
}

#[test]
fn the_counter_equals_formatting_each_number() {
    for pattern in ["{i}", "user:{i}", "{i}{i}", "9{i}9", "键{i}🙂{i}:{name}"] {
        for start in [0, 95, 99_500, 1_999_500, u64::from(u32::MAX) - 500, 9_999_999_500] {
            let template = Template::new(pattern, None);
            let mut counter = template.clone().count_from(start);
            for number in start..start + 1100 {
                let expected = pattern.replace("{i}", &number.to_string());
                assert_eq!(counter.hash_next(<[u8]>::to_vec), expected.as_bytes());
                assert_eq!(template.number_in(&expected), Some(number));
            }
        }
    }
}

#[test]
fn a_template_recognises_only_its_own_texts() {
    let template = Template::new("k{i}:{i}", None);
    for text in ["", "k:", "k1:2", "k01:01", "k+1:+1", "k1:1 ", "用户🙂", "k键:键", "x1:1"] {
        assert_eq!(template.number_in(text), None, "{text}");
    }
}

#[test]
fn the_divisor_equals_the_remainder_operator() {
    let mut random = Random::new(0);
    let top = u64::from(u32::MAX);
    for value in (1..=10_000).chain([65_537, (1 << 24) - 1, 1 << 24]) {
        let (divisor, multiple) = (Divisor::new(value as usize), top / value * value);
        let (narrow, wide) = (random.bits() >> 32, random.bits());
        for position in [0, 1, value - 1, value, multiple - 1, multiple, top, top + 1, u64::MAX, narrow, wide]
        {
            assert_eq!(divisor.remainder(position) as u64, position % value, "{position} mod {value}");
        }
    }
}

#[test]
fn the_positions_that_modulo_moves_equal_a_count_of_each_one() {
    for_seeds(500, |random| {
        let space = Space::of_bits(1 + random.below(10) as u32);
        let mut table = || {
            let mut servers: Vec<ServerIndex> = (0..12).collect();
            generate::shuffle(random, &mut servers);
            servers[..random.below(13)].to_vec()
        };
        let (before, after) = (table(), table());
        let owner =
            |table: &[ServerIndex], position: usize| table.get(position % table.len().max(1)).copied();
        let moves = |&position: &usize| owner(&before, position) != owner(&after, position);
        assert_eq!(
            positions_moved(&before, &after, space).unwrap(),
            (0..1 << space.bits()).filter(moves).count() as u128
        );
    });
}

#[test]
fn a_json_list_is_counted_as_a_full_parse_would_count_it() {
    for text in [
        "[]",
        "[ \n]",
        "[[]]",
        " [1 , 2] ",
        r#"[[1, 2], {"a": [3, 4], "b": 5}]"#,
        r#"["\",[", "\\", "]", ""]"#,
    ] {
        let parsed: Vec<serde_json::Value> = serde_json::from_str(text).unwrap();
        let list = json::parse(text).unwrap().list().unwrap();
        assert_eq!((list.count(), list.values().count()), (parsed.len(), parsed.len()), "{text}");
    }
}

#[test]
fn positions_wrap_and_read_as_users_know_them() {
    let (narrow, signed) = (Space::of_bits(31), Space::of_bits(64).with_sign(true));
    assert_eq!((narrow.step(0, -1), narrow.distance(narrow.last(), 1)), ((1 << 31) - 1, 2));
    assert_eq!(narrow.parse("2147483647"), Some(narrow.last()));
    assert_eq!(["2147483648", "-1", "", "1.5"].map(|text| narrow.parse(text)), [None; 4]);
    assert_eq!((signed.value(0), signed.parse("9223372036854775807")), (i64::MIN.into(), Some(u64::MAX)));
    assert_eq!(signed.parse(&i128::MAX.to_string()), None);
}

#[test]
fn the_random_sequence_is_splitmix64() {
    let mut random = Random::new(0);
    assert_eq!([random.bits(), random.bits()], [0xe220_a839_7b1d_cdaf, 0x6e78_9e6a_a1b9_65f4]);
}
