//! Input at each limit is accepted. Input just past it is refused, before its memory is asked for.

use crate::memory::largest_allocation;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use ringside_core::formats::decode_text;
use ringside_core::pace::finish;
use ringside_core::placement::Scheme;
use ringside_core::scenario::limits::Limit;
use ringside_core::scenario::{Command, Fault, Key, Problem, Scenario, Tag, validate};
use ringside_test_support::{Sandbox, document, pack, read, unpack};
use std::sync::Arc;

const FILE_BYTES: usize = 64 * 1024 * 1024;

fn past(limit: Limit, found: u64, place: &str) -> Problem {
    Fault::PastLimit { limit, found: Some(found) }.at(place)
}

fn far_past(limit: Limit, place: &str) -> Problem {
    Fault::PastLimit { limit, found: None }.at(place)
}

/// Runs every check that comes before a build, without the seconds that the largest builds take.
fn check(scenario: &Scenario) -> Result<(), Problem> {
    finish(async |pace| validate(scenario, &Scenario::default(), pace).await)?;
    Scheme::of(scenario)?.accepts(scenario)
}

#[track_caller]
fn early_refusal<T>(work: impl FnOnce() -> Result<T, Problem>) -> Problem {
    let (result, bytes) = largest_allocation(work);
    assert!(bytes < 1 << 16, "{bytes} bytes were allocated at once");
    result.err().expect("the input is refused")
}

fn named(count: usize) -> String {
    (0..count).map(|index| format!(r#"{{"name":"{index}"}}"#)).collect::<Vec<_>>().join(",")
}

#[test]
fn ten_thousand_servers_are_the_most() {
    let mut sandbox = Sandbox::opening(&document(&format!(r#""servers": [{}]"#, named(10_000))));
    sandbox.edit(Command::SetReplicas(10_000));
    assert_eq!(sandbox.look_up("k").len(), 10_000);
    assert_eq!(sandbox.add_server("one more").err(), Some(past(Limit::Servers, 10_001, "servers")));
    assert_eq!(
        sandbox.try_edit(Command::SetReplicas(10_001)).err(),
        Some(past(Limit::Servers, 10_001, "replicas"))
    );
    let text = document(&format!(r#""servers": [{}]"#, named(10_001)));
    assert_eq!(early_refusal(|| read(&text)), past(Limit::Servers, 10_001, "servers"));
}

#[test]
fn more_servers_than_an_index_can_number_are_refused() {
    let load = Command::Load(Arc::new(Scenario::uniform(70_000, 1, 0)));
    assert_eq!(Sandbox::empty().try_edit(load).err(), Some(past(Limit::Servers, 70_000, "servers")));
}

#[test]
fn two_million_points_are_the_most_however_they_come_about() {
    assert_eq!(check(&Scenario::uniform(4, 500_000, 0)), Ok(()));
    let with_name_points = Scenario { server_point: true, ..Scenario::uniform(4, 500_000, 0) };
    assert_eq!(check(&with_name_points), Err(past(Limit::Points, 2_000_004, "vnodes")));

    let mut sandbox = Sandbox::showing(Scenario::uniform(2, 1, 0));
    for (command, refusal) in [
        (Command::SetVnodes(1_000_001), past(Limit::Points, 2_000_002, "vnodes")),
        (Command::SetWeight(Tag(0), 2e6), past(Limit::Points, 2_000_001, "vnodes")),
        (Command::SetOwnVnodes(Tag(0), Some(2_000_000)), past(Limit::Points, 2_000_001, "vnodes")),
        (Command::SetOwnVnodes(Tag(0), Some(2_000_001)), past(Limit::Points, 2_000_001, "servers[0].vnodes")),
        (Command::AddPoint(Tag(0), 1_999_999, None), past(Limit::Points, 2_000_001, "vnodes")),
    ] {
        assert_eq!(early_refusal(|| sandbox.try_edit(command)), refusal);
    }
}

#[test]
fn a_number_too_large_to_count_is_not_misquoted() {
    let mut sandbox = Sandbox::showing(Scenario::opening());
    let refusal = early_refusal(|| sandbox.try_edit(Command::SetWeight(Tag(0), 1e15)));
    assert_eq!(refusal, far_past(Limit::Points, "vnodes"));
    let text = document(r#""servers": [], "generatedKeys": {"count": 1e30}"#);
    assert_eq!(early_refusal(|| read(&text)), far_past(Limit::GeneratedKeys, "generatedKeys.count"));
}

#[test]
fn ten_million_generated_keys_are_the_most() {
    let with = |count: &str| document(&format!(r#""servers": [], "generatedKeys": {{"count": {count}}}"#));
    assert_eq!(check(&read(&with("10000000")).unwrap()), Ok(()));
    let refusal = past(Limit::GeneratedKeys, 10_000_001, "generatedKeys.count");
    for count in ["10000001", r#""10000001""#] {
        assert_eq!(early_refusal(|| read(&with(count))), refusal);
    }
    assert_eq!(early_refusal(|| Sandbox::empty().try_edit(Command::SetKeyCount(10_000_001))), refusal);
}

#[test]
fn a_million_listed_keys_are_the_most() {
    let keys = named(1_000_000);
    let full = read(&document(&format!(r#""servers": [], "keys": [{keys}]"#))).unwrap();
    assert_eq!((full.keys.len(), check(&full)), (1_000_000, Ok(())));
    let add = Command::AddKeys(vec![Key::new("one more")]);
    assert_eq!(early_refusal(|| add.apply(&full)), past(Limit::ListedKeys, 1_000_001, ""));
    let text = document(&format!(r#""servers": [], "keys": [{keys}, {{"name": "one, more"}}]"#));
    assert_eq!(early_refusal(|| read(&text)), past(Limit::ListedKeys, 1_000_001, "keys"));
}

#[test]
fn a_name_or_a_template_has_at_most_1024_bytes() {
    let longest = format!("{{i}}{}x", "键".repeat(340));
    for place in ["servers[0].name", "keys[0].name", "label", "generatedKeys.pattern"] {
        let command = |text: String| match place {
            "servers[0].name" => Command::RenameServer(Tag(0), text),
            "keys[0].name" => Command::AddKeys(vec![Key::new(&text)]),
            "label" => Command::SetLabel(text),
            _ => Command::SetKeyPattern(text),
        };
        let refusal = |text| Sandbox::showing(Scenario::opening()).try_edit(command(text)).err();
        assert_eq!(refusal(longest.clone()), None);
        assert_eq!(refusal(format!("{longest}x")), Some(past(Limit::NameBytes, 1025, place)));
        assert_eq!(refusal(format!("{longest}x ")), Some(past(Limit::NameBytes, 1026, place)));
    }
}

#[test]
fn a_file_has_at_most_64_megabytes() {
    let mut text = document(r#""servers": []"#);
    text += &" ".repeat(FILE_BYTES - text.len());
    assert_eq!(read(&text), Ok(Scenario::default()));
    text.push(' ');
    let refusal = past(Limit::FileBytes, FILE_BYTES as u64 + 1, "");
    assert_eq!(early_refusal(|| read(&text)), refusal);
    assert_eq!(early_refusal(|| pack(&text)), refusal);
    assert_eq!(early_refusal(|| Ok(decode_text(text.into_bytes())?)), refusal);
}

#[test]
fn a_link_unpacks_to_at_most_64_megabytes() {
    let link_to =
        |bytes| URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; bytes], 1));
    assert_eq!(unpack(&link_to(FILE_BYTES)).map(|text| text.len()), Ok(FILE_BYTES));
    let parameter = link_to(FILE_BYTES + 1);
    let (refusal, bytes) = largest_allocation(|| unpack(&parameter).err());
    assert_eq!(refusal, Some(far_past(Limit::FileBytes, "")));
    assert!(bytes <= FILE_BYTES, "{bytes} bytes were allocated at once");
}
