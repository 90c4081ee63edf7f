//! Odd input gets a sensible state, and wrong input a refusal that says what and where.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use ringside_core::analysis::Measure;
use ringside_core::analysis::plan::{Baseline, Plan, Renaming};
use ringside_core::formats::{baseline, decode_text, read_scenario};
use ringside_core::hash::COURSE;
use ringside_core::pace::finish;
use ringside_core::placement::{LookupStep, Search, schemes};
use ringside_core::scenario::{Command, Expected, Fault, Key, KeyId, Problem, Scenario, Tag};
use ringside_test_support::generate::mutate;
use ringside_test_support::{Sandbox, data_file, document, for_seeds, generate, pack, unpack};

const A: Tag = Tag(0);

fn opening() -> Sandbox {
    Sandbox::showing(Scenario::opening())
}

#[track_caller]
fn refusal_of_edit(command: Command) -> Problem {
    opening().try_edit(command).err().expect("the edit is refused")
}

#[track_caller]
fn refusal_of_file(text: &str) -> Problem {
    opening().open_file(text).err().expect("the file is refused")
}

/// Returns the refusal of a document with no servers and these fields.
#[track_caller]
fn refusal_of_fields(fields: &str) -> Problem {
    refusal_of_file(&document(&format!(r#""servers": [], {fields}"#)))
}

/// Returns the refusal of a document whose second server has these fields.
#[track_caller]
fn refusal_of_server(fields: &str) -> Problem {
    refusal_of_file(&document(&format!(r#""servers": [{{"name": "a"}}, {{"name": "b", {fields}}}]"#)))
}

fn unexpected(expected: Expected, found: &str) -> Fault {
    Fault::Unexpected { expected, found: found.into() }
}

fn ignored_in(text: &str) -> Vec<String> {
    finish(async |pace| read_scenario(text, pace).await).unwrap().ignored.0
}

#[test]
fn with_no_server_up_keys_have_no_owner() {
    for scheme in ["ring", "modulo"] {
        for servers in ["", r#"{"name": "a", "down": true}"#] {
            let fields =
                format!(r#""scheme": "{scheme}", "servers": [{servers}], "generatedKeys": {{"count": 9}}"#);
            let mut sandbox = Sandbox::opening(&document(&fields));
            let (model, key) = (&sandbox.model, sandbox.model.locate("user:1"));
            assert!(key.owners.is_empty());
            assert_eq!(model.lookup_steps(&key, Search::Binary).last(), Some(&LookupStep::NoServer));
            assert_eq!((model.least_loaded(), model.load.balance(Measure::Share)), (None, None));
            assert!(model.load.fair.iter().all(|&fair| fair == 0.0));
            let change = sandbox.add_server("first").unwrap();
            assert_eq!((change.moved_keys(), change.least_keys(), change.movement.share), (9, 9, 1.0));
        }
    }
}

#[test]
fn one_server_owns_everything_in_one_arc() {
    let model = Sandbox::showing(Scenario::uniform(1, 1, 9)).model;
    assert_eq!((&model.load.keys, &model.load.shares), (&vec![9], &vec![1.0]));
    let arcs = model.arcs().unwrap().of_server(0);
    assert_eq!(arcs.iter().map(|arc| arc.length(model.space())).collect::<Vec<_>>(), [1 << 32]);
    assert_eq!(model.load.balance(Measure::Keys).map(|balance| balance.spread), Some(0.0));
}

#[test]
fn with_no_keys_there_are_still_shares() {
    let change = Sandbox::showing(Scenario::uniform(2, 3, 0)).add_server("third").unwrap();
    assert_eq!((change.moved_keys(), change.modulo_keys, change.sample(9)), (0, Some(0), vec![]));
    let load = &change.after.load;
    assert_eq!((load.fractions(Measure::Keys), load.balance(Measure::Keys)), (vec![0.0; 3], None));
    assert!(change.movement.share > 0.0 && load.balance(Measure::Share).is_some());
}

#[test]
fn more_replicas_than_live_servers_puts_a_copy_on_each() {
    let mut sandbox = opening();
    sandbox.edit(Command::SetReplicas(9));
    sandbox.edit(Command::SetDown(A, true));
    let mut owners = sandbox.look_up("k");
    owners.sort();
    assert_eq!(owners, ["cache-b", "cache-c", "cache-d"]);
    let steps = sandbox.model.lookup_steps(&sandbox.model.locate("k"), Search::Walk);
    assert_eq!(steps.last(), Some(&LookupStep::TooFewServers { wanted: 9, found: 3 }));
}

#[test]
fn a_duplicate_name_is_refused() {
    let server = Fault::DuplicateServer("cache-b".into());
    assert_eq!(opening().add_server("cache-b").err(), Some(server.clone().at("servers[4].name")));
    assert_eq!(refusal_of_edit(Command::RenameServer(A, "cache-b".into())), server.at("servers[1].name"));
    assert_eq!(
        refusal_of_edit(Command::AddKeys(vec![Key::new("k"), Key::new("k")])),
        Fault::DuplicateKey("k".into()).at("keys[1].name")
    );
    assert_eq!(
        refusal_of_edit(Command::AddKeys(vec![Key::new("user:59")])),
        Fault::DuplicateKey("user:59".into()).at("")
    );
}

#[test]
fn an_empty_name_is_refused() {
    for name in ["", " \t", "\u{3000}"] {
        assert_eq!(opening().add_server(name).err(), Some(Fault::EmptyName.at("servers[4].name")));
    }
    assert_eq!(refusal_of_edit(Command::AddKeys(vec![Key::new("")])), Fault::EmptyName.at("keys[0].name"));
}

#[test]
fn a_weight_that_is_not_a_positive_number_is_refused() {
    let refusal = |found: &str, place| Fault::BadWeight(found.into()).at(place);
    for (weight, found) in [
        (0.0, "0"),
        (-1.5, "-1.5"),
        (f64::NAN, "NaN"),
        (f64::INFINITY, "inf"),
        (1e300, "1e300"),
        (1e-300, "1e-300"),
    ] {
        assert_eq!(refusal_of_edit(Command::SetWeight(A, weight)), refusal(found, "servers[0].weight"));
    }
    for written in ["0", "-2", "null", "true", r#""heavy""#, r#""2""#, "[1]"] {
        assert_eq!(
            refusal_of_server(&format!(r#""weight": {written}"#)),
            refusal(written, "servers[1].weight")
        );
    }
    let keys = r#""keys": [{"name": "unread", "weight": 0}, {"name": "k", "weight": -1}]"#;
    assert_eq!(refusal_of_fields(keys), refusal("-1", "keys[1].weight"));
}

#[test]
fn a_label_or_a_pattern_without_its_counter_is_refused() {
    for text in ["", "{name}", "{I}", "{ i }"] {
        let fault = Fault::LacksCounter(text.into());
        assert_eq!(refusal_of_edit(Command::SetLabel(text.into())), fault.clone().at("label"));
        assert_eq!(refusal_of_edit(Command::SetKeyPattern(text.into())), fault.at("generatedKeys.pattern"));
    }
}

#[test]
fn a_count_of_zero_is_refused() {
    let points = Fault::out_of_range(0, 1, 2_000_000);
    assert_eq!(refusal_of_edit(Command::SetVnodes(0)), points.clone().at("vnodes"));
    assert_eq!(refusal_of_edit(Command::SetOwnVnodes(A, Some(0))), points.at("servers[0].vnodes"));
    assert_eq!(refusal_of_edit(Command::SetReplicas(0)), Fault::out_of_range(0, 1, 10_000).at("replicas"));
}

#[test]
fn an_edit_of_something_that_is_gone_is_refused() {
    for command in [
        Command::RemoveServer(Tag(9)),
        Command::SetDown(Tag(9), true),
        Command::PinPoint(Tag(9), 0, None),
        Command::RemoveKey(KeyId::listed(0)),
        Command::PinKey(KeyId::generated(60), Some(0)),
    ] {
        assert_eq!(refusal_of_edit(command), Fault::Gone.at(""));
    }
}

#[test]
fn an_unknown_scheme_or_hash_is_refused_with_the_known_ones() {
    let known = schemes::ALL.iter().map(|scheme| scheme.id.as_str()).collect();
    assert_eq!(
        refusal_of_fields(r#""scheme": "Ring""#),
        Fault::Unknown { found: "Ring".into(), known }.at("scheme")
    );
    let known = COURSE.iter().map(|hash| hash.name).collect();
    assert_eq!(
        refusal_of_fields(r#""hash": "sha3""#),
        Fault::Unknown { found: "sha3".into(), known }.at("hash")
    );
}

#[test]
fn a_missing_field_is_named() {
    assert_eq!(refusal_of_file("{}"), Fault::Missing.at("version"));
    assert_eq!(refusal_of_file(r#"{"version": 1}"#), Fault::Missing.at("servers"));
    assert_eq!(refusal_of_file(&document(r#""servers": [{}]"#)), Fault::Missing.at("servers[0].name"));
    assert_eq!(refusal_of_fields(r#""keys": [{"name": null}]"#), Fault::Missing.at("keys[0].name"));
    assert_eq!(refusal_of_fields(r#""generatedKeys": {}"#), Fault::Missing.at("generatedKeys.count"));
}

#[test]
fn a_value_of_the_wrong_kind_is_named() {
    assert_eq!(refusal_of_file("[1]"), unexpected(Expected::Object, "[1]").at(""));
    for (fields, fault, place) in [
        (r#""keys": {}"#, unexpected(Expected::List, "{}"), "keys"),
        (r#""keys": ["k"]"#, unexpected(Expected::Object, r#""k""#), "keys[0]"),
        (r#""label": 7"#, unexpected(Expected::Text, "7"), "label"),
        (r#""label": "\ud800""#, unexpected(Expected::Text, r#""\ud800""#), "label"),
        (r#""serverPoint": "true""#, unexpected(Expected::Boolean, r#""true""#), "serverPoint"),
        (r#""vnodes": 1.5"#, Fault::out_of_range("1.5", 1, 2_000_000), "vnodes"),
        (r#""replicas": -1"#, Fault::out_of_range("-1", 1, 10_000), "replicas"),
        (r#""seed": 4294967296"#, Fault::out_of_range("4294967296", 0, u32::MAX), "seed"),
    ] {
        assert_eq!(refusal_of_fields(fields), fault.at(place));
    }
    assert_eq!(refusal_of_server(r#""tag": "a""#), unexpected(Expected::Tag, r#""a""#).at("servers[1].tag"));
}

#[test]
fn only_a_servers_pins_and_removed_points_can_mean_the_name_point() {
    let fault = Fault::out_of_range("name", 0, 10_000_000);
    assert_eq!(
        refusal_of_server(r#""addedPoints": ["name"]"#),
        fault.clone().at("servers[1].addedPoints[0]")
    );
    assert_eq!(
        refusal_of_fields(r#""generatedKeys": {"count": 1, "removed": ["name"]}"#),
        fault.clone().at("generatedKeys.removed[0]")
    );
    assert_eq!(
        refusal_of_fields(r#""generatedKeys": {"count": 1, "pins": {"name": 0}}"#),
        fault.at("generatedKeys.pins.name")
    );
}

#[test]
fn a_pin_outside_the_space_is_refused() {
    let outside = Fault::out_of_range(1u64 << 32, 0, u32::MAX);
    assert_eq!(refusal_of_server(r#""pins": {"0": 4294967296}"#), outside.clone().at("servers[1].pins"));
    assert_eq!(
        refusal_of_edit(Command::PinKey(KeyId::generated(0), Some(1 << 32))),
        outside.at("generatedKeys.pins")
    );
    assert_eq!(
        refusal_of_fields(r#""hash": "fnv32-mixed", "keys": [{"name": "k", "pin": "2147483648"}]"#),
        Fault::out_of_range(1u64 << 31, 0, i32::MAX).at("keys[0].pin")
    );
}

#[test]
fn a_refusal_or_a_notice_never_quotes_a_whole_huge_value() {
    let huge = "键".repeat(5000);
    for problem in [
        refusal_of_fields(&format!(r#""scheme": "{huge}""#)),
        refusal_of_fields(&format!(r#""hash": "{huge}""#)),
        refusal_of_fields(&format!(r#""seed": "{huge}""#)),
        refusal_of_server(&format!(r#""weight": "{huge}""#)),
        refusal_of_server(&format!(r#""pins": {{"{huge}": 1}}"#)),
        refusal_of_server(&format!(r#""removedPoints": ["{huge}"]"#)),
    ] {
        let quoted = format!("{problem:?}").matches('键').count();
        assert!((1..=80).contains(&quoted), "{quoted} characters are quoted");
    }
    assert_eq!(ignored_in(&document(&format!(r#""servers": [], "{huge}": 1"#))), ["键".repeat(40)]);
}

#[test]
fn a_newer_version_is_refused_before_anything_else_is_read() {
    let newer = r#"{"servers": "a new shape", "version": 2}"#;
    assert_eq!(refusal_of_file(newer), Fault::NewerVersion(2).at(""));
    assert_eq!(opening().open_link(&pack(newer).unwrap()).err(), Some(Fault::NewerVersion(2).at("")));
    assert_eq!(refusal_of_file(r#"{"version": 0}"#), Fault::out_of_range(0, 1, i64::MAX).at("version"));
}

#[test]
fn unknown_fields_are_ignored_and_each_is_noted_once() {
    let text = document(r#""servers": [{"name": "a", "wieght": 2}, {"name": "b", "wieght": 3}], "view": {}"#);
    assert_eq!(ignored_in(&text), ["wieght", "view"]);
    assert_eq!(Sandbox::opening(&text).model.load.fair, [0.5, 0.5]);
}

#[test]
fn broken_json_is_refused_with_its_line_and_column() {
    let fault = Fault::NotJson { line: 2, column: 13, cut_off: false };
    assert_eq!(refusal_of_file("{\n  \"version\" 1}"), fault.at(""));
}

#[test]
fn a_file_cut_at_any_length_is_refused_as_cut_off() {
    let whole = data_file("fixtures/v1/scenario.json");
    let mut sandbox = opening();
    for (length, _) in whole.trim_end().char_indices() {
        for cut in [whole[..length].to_owned(), format!("{}\n", &whole[..length])] {
            let fault = sandbox.open_file(&cut).err().map(|problem| problem.fault);
            assert!(matches!(fault, Some(Fault::NotJson { cut_off: true, .. })), "{cut:?}: {fault:?}");
        }
    }
}

#[test]
fn a_link_cut_at_any_length_is_refused_and_the_work_survives() {
    let mut sandbox = opening();
    for whole in [data_file("fixtures/v1/link.txt").trim().to_owned(), sandbox.share_link()] {
        for length in 0..whole.len() {
            assert_eq!(
                sandbox.open_link(&whole[..length]).err(),
                Some(Fault::BrokenLink.at("")),
                "at {length}"
            );
        }
    }
    assert_eq!(*sandbox.scenario(), Scenario::opening());
}

#[test]
fn a_link_that_is_not_packed_text_is_refused() {
    let not_text = URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(&[0xff], 6));
    for parameter in ["用户🙂", "%7B%7D", "AAAAAAAA", &not_text] {
        assert_eq!(unpack(parameter), Err(Fault::BrokenLink.at("")));
    }
}

#[test]
fn a_file_that_is_not_text_is_refused_at_its_first_bad_byte() {
    assert_eq!(decode_text(b"{}\x89PNG".to_vec()), Err(Fault::NotText { byte: 2 }));
    // These are UTF-16 with half of a surrogate pair, and with half of a unit.
    assert_eq!(decode_text(b"\xff\xfe{\0\0\xd8}\0".to_vec()), Err(Fault::NotText { byte: 4 }));
    assert_eq!(decode_text(b"\xff\xfe{\0}".to_vec()), Err(Fault::NotText { byte: 4 }));
}

#[test]
fn deep_nesting_does_not_exhaust_the_stack() {
    let (open, close) = ("[".repeat(200_000), "]".repeat(200_000));
    assert_eq!(refusal_of_file(&open), Fault::NotJson { line: 1, column: 200_000, cut_off: true }.at(""));
    assert_eq!(
        refusal_of_fields(&format!(r#""keys": {open}{close}"#)),
        unexpected(Expected::Object, &open[..40]).at("keys[0]")
    );
    assert_eq!(ignored_in(&document(&format!(r#""servers": [], "deep": {open}{close}"#))), ["deep"]);
}

#[test]
fn any_name_is_just_text() {
    for name in ["<b>x</b>", "用户🙂", "{i}", "{name}", "\"],[\\", "a\n\0b", " padded "] {
        let mut original = Sandbox::empty();
        original.add_server(name).unwrap();
        original.edit(Command::AddKeys(vec![Key::new(name)]));
        let mut sandbox = Sandbox::empty();
        sandbox.open_link(&original.share_link()).unwrap();
        assert_eq!(sandbox.look_up(name), [name]);
        assert_eq!(sandbox.model.locate(name).id, Some(KeyId::listed(0)));
        let (ring, label) = (sandbox.model.ring().unwrap(), format!("{name}#0"));
        assert_eq!(ring.point(0).position, u64::from(xxhash_rust::xxh32::xxh32(label.as_bytes(), 0)));
        assert_eq!(ring.label(ring.point(0)), label);
    }
}

#[test]
fn a_damaged_file_is_refused_or_opens_as_a_scenario_that_can_be_saved() {
    let (fixture, mut outcomes) = (data_file("fixtures/v1/scenario.json"), [0, 0]);
    for_seeds(1500, |random| {
        let mut sandbox = generate::sandbox(random);
        let valid = if generate::one_in(random, 2) { fixture.clone() } else { sandbox.save_file() };
        let opened = sandbox.open_file(&mutate(random, &valid)).is_ok();
        outcomes[usize::from(opened)] += 1;
        if opened {
            assert_eq!(Sandbox::opening(&sandbox.save_file()).scenario(), sandbox.scenario());
        }
    });
    assert!(outcomes.iter().all(|&count| count > 300), "refused and opened: {outcomes:?}");
}

#[test]
fn a_damaged_baseline_is_refused_or_gives_a_plan_and_can_be_stored() {
    let (current, mut outcomes) = (opening().model, [0, 0]);
    let write = |held: &Baseline| finish(async |pace| baseline::write(held, pace).await);
    let read = |stored: &str| finish(async |pace| baseline::read(stored, &current, pace).await);
    for_seeds(500, |random| {
        let renaming = Renaming { from: "old".into(), to: "cache-a".into(), tag: A };
        let stored = write(&Baseline::new(generate::sandbox(random).model, vec![renaming]));
        let held = read(&mutate(random, &stored));
        outcomes[usize::from(held.is_ok())] += 1;
        if let Ok(held) = held {
            let plan = finish(async |pace| Plan::new(&held, current.clone(), pace).await);
            assert!(plan.change.moved_keys() <= plan.kept_keys);
            let again = read(&write(&held)).unwrap();
            assert_eq!((&again.model.scenario, again.renamings), (&held.model.scenario, held.renamings));
        }
    });
    assert!(outcomes.iter().all(|&count| count > 50), "refused and opened: {outcomes:?}");
}

#[test]
fn a_damaged_link_never_opens_as_something_else() {
    let text = data_file("fixtures/v1/scenario.json");
    let parameter = pack(&text).unwrap();
    for_seeds(2000, |random| {
        let mut damaged = parameter.clone();
        let at = random.below(damaged.len());
        damaged.replace_range(at..=at, generate::pick(random, &["", "A", "z", "7", "-", "_", "AAAAA", " "]));
        let unpacked = unpack(&damaged);
        assert!(unpacked == Err(Fault::BrokenLink.at("")) || unpacked.as_ref() == Ok(&text));
    });
}
