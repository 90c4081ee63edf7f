//! What each command does to the scenario, and how the edit is described.

use ringside_core::analysis::Cause;
use ringside_core::scenario::{Command, Key, KeyId, NAME_POINT, Preset, Scenario, Tag};
use ringside_test_support::{Sandbox, document, for_seeds, generate};
use std::sync::Arc;

const A: Tag = Tag(0);

const B: Tag = Tag(1);

fn opening() -> Sandbox {
    Sandbox::showing(Scenario::opening())
}

fn tags(sandbox: &Sandbox) -> Vec<String> {
    sandbox.scenario().servers.iter().map(|server| server.tag.to_string()).collect()
}

fn point_count(sandbox: &Sandbox) -> usize {
    sandbox.model.ring().unwrap().point_count(0)
}

#[test]
fn an_edit_and_its_undo_are_named_for_what_they_did() {
    let both = |command, cause| (command, cause, cause);
    for (command, cause, undone) in [
        (Command::AddServer(Scenario::opening().next_server()), Cause::Joined(4), Cause::Left(4)),
        (Command::RemoveServer(B), Cause::Left(1), Cause::Joined(1)),
        (Command::SetDown(B, true), Cause::Failed(1), Cause::Restored(1)),
        both(Command::RenameServer(B, "other".into()), Cause::Renamed(1)),
        both(Command::SetWeight(B, 2.0), Cause::Reweighted(1)),
        both(Command::PinPoint(B, 0, Some(9)), Cause::PointMoved(1)),
        both(Command::AddPoint(B, 3, Some(9)), Cause::PointsChanged(1)),
        both(Command::RemovePoint(B, 0), Cause::PointsChanged(1)),
        both(Command::SetOwnVnodes(B, Some(9)), Cause::PointsChanged(1)),
        both(Command::SetHash("fnv32-mixed"), Cause::Hash),
        both(Command::SetVnodes(9), Cause::Vnodes),
        both(Command::UsePreset(Preset::JavaFnv), Cause::Labels),
        both(Command::SetReplicas(2), Cause::Replicas),
        both(Command::PinKey(KeyId::generated(3), Some(9)), Cause::KeyMoved),
        both(Command::AddKeys(vec![Key::new("x")]), Cause::Keys),
        both(Command::Shuffle(9), Cause::Keys),
        both(
            Command::Load(Arc::new(Scenario { hash: Some("xxh3".into()), ..Scenario::uniform(6, 3, 60) })),
            Cause::ServersChanged,
        ),
        both(Command::Load(Arc::new(Scenario::uniform(6, 4, 60))), Cause::Replaced),
    ] {
        let mut sandbox = opening();
        assert_eq!(sandbox.edit(command.clone()).cause, cause, "{command:?}");
        assert_eq!(sandbox.undo().unwrap().cause, undone, "undoing {command:?}");
    }
}

#[test]
fn changing_the_hash_is_named_so_even_when_pins_have_to_follow() {
    for (command, cause) in
        [(Command::SetHash("fnv32-mixed"), Cause::Hash), (Command::UsePreset(Preset::JavaFnv), Cause::Labels)]
    {
        let mut sandbox = opening();
        sandbox.edit(Command::PinPoint(A, 0, Some(1001)));
        sandbox.edit(Command::PinKey(KeyId::generated(0), Some(2001)));
        assert_eq!(sandbox.edit(command).cause, cause);
        assert_eq!(sandbox.undo().unwrap().cause, cause);
    }
}

#[test]
fn other_keys_in_the_same_number_are_not_a_moved_key() {
    let mut sandbox = opening();
    sandbox.edit(Command::RemoveKey(KeyId::generated(0)));
    assert_eq!(sandbox.edit(Command::SetKeyCount(59)).cause, Cause::Keys);

    let mut sandbox = Sandbox::opening(&document(r#""servers": [], "keys": [{"name": "k"}]"#));
    let reweighted = sandbox.open_file(&document(r#""servers": [], "keys": [{"name": "k", "weight": 2}]"#));
    assert_eq!(reweighted.unwrap().cause, Cause::Keys);
}

#[test]
fn loading_the_scenario_with_one_server_more_or_less_is_a_join_or_a_leave() {
    let with = |servers: &str| document(&format!(r#""servers": [{servers}], "keys": [{{"name": "k"}}]"#));
    let mut sandbox = Sandbox::opening(&with(r#"{"name": "x"}, {"name": "y"}"#));
    let joined = sandbox.open_file(&with(r#"{"name": "x"}, {"name": "y"}, {"name": "z"}"#)).unwrap();
    assert_eq!((joined.cause, joined.modulo_keys.is_some()), (Cause::Joined(2), true));
    assert_eq!(sandbox.open_file(&with(r#"{"name": "y"}, {"name": "z"}"#)).unwrap().cause, Cause::Left(0));
    assert_eq!(tags(&sandbox), ["B", "C"]);
    let replaced = sandbox.open_file(&with(r#"{"name": "y"}, {"name": "w"}"#)).unwrap();
    assert_eq!(replaced.cause, Cause::ServersChanged);
}

#[test]
fn tags_count_like_spreadsheet_columns() {
    for (number, letters) in [(0, "A"), (25, "Z"), (26, "AA"), (701, "ZZ"), (702, "AAA"), (475_253, "ZZZZ")] {
        assert_eq!((Tag(number).to_string().as_str(), Tag::parse(letters)), (letters, Some(Tag(number))));
    }
}

#[test]
fn a_repeated_tag_is_replaced_by_a_free_one() {
    let servers = r#""servers": [{"name": "x"}, {"name": "y", "tag": "A"}, {"name": "z", "tag": "A"}]"#;
    assert_eq!(tags(&Sandbox::opening(&document(servers))), ["B", "A", "C"]);
}

#[test]
fn the_suggested_server_and_key_can_always_be_added() {
    let mut sandbox = Sandbox::opening(&document(
        r#""servers": [{"name": "cache-b"}], "generatedKeys": {"pattern": "key:{i}", "count": 500}"#,
    ));
    assert_eq!(&*sandbox.scenario().next_server().name, "cache-b2");
    for expected in ["key:500", "key:501"] {
        assert_eq!(sandbox.scenario().next_key_name(), expected);
        sandbox.edit(Command::AddKeys(vec![Key::new(expected)]));
    }
    for_seeds(50, |random| {
        let mut sandbox = generate::sandbox(random);
        let key = Key::new(&sandbox.scenario().next_key_name());
        assert_eq!(sandbox.try_edit(Command::AddKeys(vec![key])).err(), None);
        assert_eq!(sandbox.try_edit(Command::AddServer(sandbox.scenario().next_server())).err(), None);
    });
}

#[test]
fn a_weight_rounds_to_a_point_count_of_at_least_one_and_replaces_the_servers_own() {
    let mut sandbox = opening();
    sandbox.edit(Command::SetOwnVnodes(A, Some(40)));
    assert_eq!(point_count(&sandbox), 40);
    for (weight, points) in [(0.001, 1), (0.5, 2), (1.4, 4), (2.0, 6)] {
        sandbox.edit(Command::SetWeight(A, weight));
        assert_eq!(point_count(&sandbox), points);
    }
}

#[test]
fn a_pinned_point_returns_to_its_hash() {
    let mut sandbox = opening();
    let position = |sandbox: &Sandbox| sandbox.model.ring().unwrap().find(0, 2).unwrap().position;
    sandbox.edit(Command::PinPoint(A, 2, Some(77)));
    assert_eq!(position(&sandbox), 77);
    sandbox.edit(Command::PinPoint(A, 2, None));
    assert_eq!(position(&sandbox), xxhash_rust::xxh3::xxh3_64(b"cache-a#2") & 0xffff_ffff);
    assert_eq!(*sandbox.scenario(), Scenario::opening());
}

#[test]
fn a_removed_name_point_can_be_put_back() {
    let mut sandbox = opening();
    sandbox.edit(Command::SetServerPoint(true));
    sandbox.edit(Command::RemovePoint(A, NAME_POINT));
    assert_eq!(point_count(&sandbox), 3);
    sandbox.edit(Command::AddPoint(A, NAME_POINT, Some(9)));
    assert_eq!(point_count(&sandbox), 4);
    assert_eq!(sandbox.model.ring().unwrap().lead(0).map(|lead| lead.position), Some(9));
}

#[test]
fn pins_keep_their_angle_when_the_space_changes() {
    let mut sandbox = opening();
    sandbox.edit(Command::AddKeys(vec![Key { pin: Some(u32::MAX.into()), ..Key::new("k") }]));
    sandbox.edit(Command::PinKey(KeyId::generated(0), Some(1 << 31)));
    sandbox.edit(Command::PinPoint(A, 0, Some(1 << 30)));
    let pins = |scenario: &Scenario| {
        (scenario.keys[0].pin, scenario.generated.pins[&0], scenario.servers[0].pins[&0])
    };
    sandbox.edit(Command::SetHash("fnv32-mixed"));
    assert_eq!(pins(sandbox.scenario()), (Some((1 << 31) - 1), 1 << 30, 1 << 29));
    sandbox.edit(Command::SetHash("md5"));
    assert_eq!(pins(sandbox.scenario()), (Some((1 << 32) - 2), 1 << 31, 1 << 30));
    sandbox.edit(Command::UnpinAll);
    assert!(!sandbox.scenario().has_pins());
}

#[test]
fn shuffling_renames_the_generated_keys_by_the_seed_alone() {
    let mut sandbox = opening();
    sandbox.edit(Command::RemoveKey(KeyId::generated(0)));
    sandbox.edit(Command::Shuffle(1_234_567));
    assert_eq!(sandbox.scenario().key_name(KeyId::generated(0)), "user:34567");
    assert_eq!(sandbox.model.key_count(), 60);
}
