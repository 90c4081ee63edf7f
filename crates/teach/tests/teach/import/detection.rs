use super::*;
use ringside_core::scenario::Command;
use ringside_teach::text::import_examples::example;
use ringside_teach::text::{Language, set_language};
use std::sync::Arc;

#[test]
fn each_example_is_detected_and_imports_as_one_edit() {
    for language in [Language::Chinese, Language::English] {
        set_language(language);
        for kind in Kind::ALL {
            let mut sandbox = Sandbox::showing(Scenario::opening());
            let before = sandbox.save_file();
            let reading = read_into(sandbox.scenario(), &Choices::default(), example(kind));
            assert_eq!(reading.settled.kind, Some(kind));
            sandbox.edit(Command::Load(Arc::new(reading.scenario().unwrap().clone())));
            assert_ne!(sandbox.save_file(), before);
            assert!(!sandbox.save_file().contains("never-kept"));
            sandbox.undo();
            assert_eq!(sandbox.save_file(), before);
        }
    }
}

#[test]
fn a_configuration_copied_from_a_web_page_reads_the_same_but_a_key_keeps_its_spaces() {
    for kind in [Kind::Nginx, Kind::Nutcracker, Kind::Nodetool, Kind::GoZero] {
        let copied = read(&example(kind).replace(' ', "\u{a0}"));
        assert_eq!(entries(&copied), entries(&read(example(kind))));
    }
    assert_eq!(names(&read("key\na\u{a0}b")), ["a\u{a0}b"]);
}
