//! Random lists and files, written as people and programs save them.

use super::*;
use ringside_test_support::for_seeds;
use ringside_test_support::generate::pick;

#[test]
fn a_table_gives_exactly_the_names_and_numbers_that_were_written() {
    for_seeds(600, |random| {
        let (has_keys, is_chinese) = (random.below(2) == 0, random.below(2) == 0);
        let (separator, always_quotes, is_swapped) =
            (pick(random, &[",", ";", "\t"]), random.below(3) == 0, random.below(3) == 0);
        let mark = pick(random, &[".", ","]);
        let row = |name: &str, amount: &str| {
            let cell = |text: &str| match always_quotes || text.contains(separator) || text.contains('"') {
                true => format!("\"{}\"", text.replace('"', "\"\"")),
                false => text.to_owned(),
            };
            let cells = if is_swapped { [amount, name] } else { [name, amount] };
            cells.map(cell).join(separator) + "\n"
        };
        let mut text = pick(random, &["", "Exported on Monday\n", "Cluster report\n\n"]).to_owned();
        text += &match (has_keys, is_chinese) {
            (true, true) => row("键", "请求数"),
            (false, true) => row("服务器", "权重"),
            (true, false) => row(pick(random, &["key", "KEY"]), "Requests"),
            (false, false) => row(pick(random, &["Server", "name"]), "WEIGHT"),
        };
        let mut expected = Entries::new();
        for index in 0..1 + random.below(20) {
            let padding = if has_keys { pick(random, &["", "", " ", "00"]) } else { "" };
            let stem =
                pick(random, &["a", "A b", "x,y", "x;y", "q\"r", if is_chinese { "缓存" } else { "café" }]);
            let (name, quarters) = (format!("{padding}{stem}-{index}{padding}"), 1 + random.below(40));
            let amount = quarters as f64 / 4.0;
            text += &row(&name, &amount.to_string().replace('.', mark));
            text += pick(random, &["", "", "\n", "# a note\n"]);
            expected.push((name, Some(amount)));
        }
        let reading = read(&saved_and_opened(&text, random));
        assert_eq!(reading.scenario().err(), None, "{text}");
        assert_eq!(entries(&reading), expected, "{text}");
        assert_eq!(reading.settled.kind, Some(if has_keys { Kind::Keys } else { Kind::Servers }));
    });
}

#[test]
fn any_bytes_decode_as_the_standard_says_or_are_refused() {
    for_seeds(2_000, |random| {
        let bytes: Vec<u8> =
            (0..random.below(12)).map(|_| pick(random, b"a0\n\0\x81\xa9\xb1\xc3\xd8\xdc\xff")).collect();
        for encoding in Encoding::ALL.into_iter().filter(|_| !bytes.starts_with(b"\xff\xd8\xff")) {
            let expected = standard(encoding).decode_without_bom_handling_and_without_replacement(&bytes);
            assert_eq!(decode(&bytes, Some(encoding)).ok().as_deref(), expected.as_deref(), "{bytes:x?}");
        }
    });
}
