//! Random lists and files, written as people and programs save them.

use super::*;
use ringside_core::random::Random;
use crate::tests::support::for_seeds;
use crate::text::import_examples::example;
use crate::text::import_notes;

fn pick<T: Copy>(random: &mut Random, choices: &[T]) -> T {
    choices[random.below(choices.len())]
}

/// With anything above it, any line ending and any encoding that has its letters, and decoded again.
fn saved_and_opened(text: &str, random: &mut Random) -> String {
    let above = pick(random, &["", "\n\n", "# exported\n", "ops@box:~$ cat file\n", "PS C:\\> type file\n"]);
    let text = format!("{above}{text}").replace('\n', pick(random, &["\n", "\r\n", "\r"]));
    let is_western = text.chars().all(|letter| letter <= 'ÿ');
    let code_page = if is_western { Encoding::Windows1252 } else { Encoding::Gb18030 };
    let encoding = pick(random, &[Encoding::Utf8, Encoding::Utf16Le, Encoding::Utf16Be, code_page]);
    let mark = if encoding == code_page { "" } else { pick(random, &["", "\u{feff}"]) };
    decode(&encode(&format!("{mark}{text}"), encoding), None).expect(&text)
}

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
fn how_a_file_was_saved_changes_neither_its_kind_nor_its_contents() {
    for_seeds(60, |random| {
        for kind in Kind::ALL {
            let title =
                pick(random, &["", "Our cache cluster\n\n", "Production, as of May:\n", "缓存集群列表\n"]);
            let text = saved_and_opened(&format!("{title}{}", example(kind)), random);
            let reading = read(&text);
            assert_eq!((reading.settled.kind, reading.scenario().err()), (Some(kind), None), "{text}");
            assert_eq!(entries(&reading), entries(&read(example(kind))), "{text}");
        }
    });
}

#[test]
fn any_text_is_read_or_refused_at_a_line_that_it_has() {
    let pieces: Vec<&str> =
        "key~server~weight~port~权重~\n~\n~\n~,~;~\t~，~|~ ~\"~#~$ ~1~1,5~1.234~a~é~sep=~Total~:~@~{~- "
            .split('~')
            .collect();
    for_seeds(3_000, |random| {
        let text: String = (0..random.below(30)).map(|_| pick(random, &pieces)).collect();
        let choices = Choices {
            kind: pick(random, &[None, Some(Kind::Keys), Some(Kind::Servers)]),
            delimiter: Delimiter::ALL.get(random.below(16)).copied(),
            header: pick(random, &[None, None, Some(true), Some(false)]),
            column: pick(random, &[None, None, Some(1), Some(9)]),
            ..Choices::default()
        };
        match read_with(&choices, &text).scenario() {
            Ok(scenario) => drop(Sandbox::showing(scenario.clone())),
            Err(refusal) => {
                assert!(refusal.line <= text.lines().count() + 1, "{text}");
                assert!(!import_notes::refusal(refusal).is_empty());
            }
        }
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
