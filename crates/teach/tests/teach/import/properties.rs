//! Random lists and files, written as people and programs save them.

use super::*;
use ringside_teach::text::import_examples::example;
use ringside_teach::text::import_notes;
use ringside_test_support::for_seeds;
use ringside_test_support::generate::pick;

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
