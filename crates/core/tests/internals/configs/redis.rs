use super::recorded::{assert_gives_the_recorded_owners, sample};
use super::*;
use import::RedisFinding;
use ringside_core::placement::schemes::redis_cluster::{Dealing, SCHEME};
use ringside_core::scenario::{Command, Fault};
use ringside_test_support::{Sandbox, data_file, document, for_seeds};

const NODES: &str =
    "601ac8 127.0.0.1:27105@37105 master - 0 1798103033000 5 connected 0-819 4096-9011 12288-13107
a26464 127.0.0.1:27106@37106 slave ba989a 0 1798103033447 4 connected
7c13d1 ::1:27102@37102,node-b,tls-port=0 master,fail? - 0 1798103033548 2 connected 9012-12286 12287
28ae14 127.0.0.1:27101 myself,master - 0 1798103033000 1 connected 820-4095 [4000->-7c13d1] [9000-<-7c13d1]
ba989a 127.0.0.2:27104@37104 master,fail - 1798103028309 1798103027503 4 disconnected 13108-16383
0c0c0c 127.0.0.3:27107@37107 master - 0 0 0 connected
0d0d0d :0@0 master,fail,noaddr - 0 0 3 disconnected
vars currentEpoch 5 lastVoteEpoch 0
";

fn imported() -> Sandbox {
    Sandbox::showing(first_scenario(Kind::RedisNodes, NODES).unwrap())
}

fn created(names: &[&str]) -> Sandbox {
    let mut scenario = SCHEME.example_with(names);
    Dealing::RedisCli.set_in(&mut scenario);
    Sandbox::showing(scenario)
}

/// Returns each range's last slot and its master.
fn ranges(sandbox: &Sandbox) -> Vec<String> {
    let arcs = sandbox.model.arcs().unwrap();
    arcs.lasts
        .iter()
        .zip(&arcs.owners)
        .map(|(last, &owner)| format!("{last} {}", sandbox.name_of(owner)))
        .collect()
}

#[test]
fn a_resharded_cluster_gives_the_owners_that_redis_named() {
    assert_gives_the_recorded_owners(Kind::RedisNodes, "redis-cluster-nodes.json");
}

#[test]
fn only_masters_are_servers_and_a_failed_one_keeps_its_slots() {
    assert!(import::redis::recognises(&sample(NODES)));
    assert!(!import::redis::recognises(&["db-1 10.0.0.1:6379 master", "role:master"]));
    let section = read(Kind::RedisNodes, NODES).unwrap().sections.remove(0);
    assert_eq!(
        listed(&section.scenario.unwrap()),
        ["127.0.0.1:27101", "127.0.0.1:27105", "127.0.0.2:27104 down", "127.0.0.3:27107", "::1:27102"]
    );
    assert_eq!(imported().model.load.positions, [3_276, 6_556, 3_276, 0, 3_276]);
    assert_eq!(
        findings(&section.remarks, Bearing::Ignored),
        [
            (2, Finding::Redis(RedisFinding::Replica("127.0.0.1:27106".into()))),
            (4, Finding::Redis(RedisFinding::Migrating)),
            (7, Finding::Redis(RedisFinding::Replaced("0d0d0d".into()))),
        ]
    );
}

#[test]
fn a_table_that_is_damaged_or_incomplete_is_refused() {
    for (old, new, line, cause) in [
        ("13108-16383", "13108-16384", 5, RedisFinding::BadSlots),
        ("13108-16383", "13108-", 5, RedisFinding::BadSlots),
        ("13108-16383", "13100-16383", 5, RedisFinding::SlotRepeated { slot: 13_100, first_line: 1 }),
        (" 12287", "", 0, RedisFinding::Unassigned { slots: 1, first: 12_287 }),
        (" 4 disconnected 13108-16383", "", 5, RedisFinding::BadLine),
        (" 12288-13107", "\n12288-13107", 2, RedisFinding::BadLine),
        ("0c0c0c", "601ac8", 6, RedisFinding::NodeRepeated { first_line: 1 }),
    ] {
        assert_refused(Kind::RedisNodes, &NODES.replace(old, new), line, cause);
    }
    assert_refused(
        Kind::RedisNodes,
        "ERR This instance has cluster support disabled",
        0,
        RedisFinding::NoNodes,
    );
    for end in 0..NODES.find("16383").unwrap() + 5 {
        assert!(first_scenario(Kind::RedisNodes, &NODES[..end]).is_err(), "{end}");
    }
}

#[test]
fn imported_slots_outlast_edits_that_redis_would_not_rebalance_for() {
    let mut sandbox = imported();
    let owners = |sandbox: &Sandbox| sandbox.model.arcs().unwrap().lasts.clone();
    let (before, tag) = (owners(&sandbox), sandbox.tag_of("127.0.0.1:27101"));
    for command in [
        Command::SetDown(tag, true),
        Command::SetDown(sandbox.tag_of("127.0.0.2:27104"), false),
        Command::RenameServer(tag, "other:1".into()),
        Command::RemoveServer(sandbox.tag_of("127.0.0.3:27107")),
    ] {
        assert_eq!(sandbox.edit(command).movement.share, 0.0);
        assert_eq!(owners(&Sandbox::opening(&sandbox.save_file())), before);
    }
}

/// The figures are those of redis-cli 7.0.15.
#[test]
fn a_cluster_is_created_in_turns_by_host_and_a_newcomer_takes_the_odd_slots() {
    let mut sandbox = created(&["a:1", "a:2", "b:1", "b:2"]);
    assert_eq!(ranges(&sandbox), ["4095 a:1", "8191 b:1", "12287 a:2", "16383 b:2"]);
    assert_eq!(sandbox.edit(Command::RenameServer(sandbox.tag_of("a:2"), "c:2".into())).movement.share, 0.0);
    assert_eq!(sandbox.add_server("new").unwrap().movement.share * 16_384.0, 3_280.0);
    let taken: Vec<String> = ranges(&sandbox).into_iter().step_by(2).collect();
    assert_eq!(taken, ["819 new", "4915 new", "9011 new", "13107 new"]);
}

#[test]
fn the_mode_decides_whether_hosts_are_interleaved() {
    let mut sandbox = Sandbox::showing(SCHEME.example_with(&["a:1", "a:2", "b:1"]));
    assert_eq!(ranges(&sandbox), ["5460 a:1", "10922 a:2", "16383 b:1"]);
    sandbox.edit(SCHEME.switch_mode(sandbox.scenario(), &Dealing::MODE, Dealing::RedisCli.as_str()));
    assert_eq!(ranges(&sandbox), ["5460 a:1", "10922 b:1", "16383 a:2"]);
}

#[test]
fn every_rebalance_gives_each_master_its_floor_and_no_slot_to_a_leaver() {
    for_seeds(12, |random| {
        let mut sandbox = imported();
        for edit in 0..8 {
            let (count, leaver) =
                (sandbox.scenario().servers.len(), random.below(sandbox.scenario().servers.len()));
            if count > 1 && sandbox.model.load.positions[leaver] > 0 && random.below(2) == 0 {
                sandbox.edit(Command::RemoveServer(sandbox.scenario().servers[leaver].tag));
            } else {
                sandbox.add_server(&format!("new{edit}")).unwrap();
            }
            let held = &sandbox.model.load.positions;
            assert_eq!(held.iter().sum::<u128>(), 16_384);
            assert!(held.iter().all(|&slots| slots >= 16_384 / held.len() as u128), "{held:?}");
        }
        assert_eq!(ranges(&Sandbox::opening(&sandbox.save_file())), ranges(&sandbox));
    });
}

#[test]
fn a_version_1_table_of_slots_opens_and_a_wrong_one_is_refused() {
    let file = data_file("fixtures/v1/redis-slots.json");
    let sandbox = Sandbox::opening(&file);
    // By hand: each keeps 5,461 slots, so a gives its lowest 540 and b its lowest 4,922.
    assert_eq!(ranges(&sandbox), ["539 c:1", "5999 a:1", "10921 c:1", "16382 b:1", "16383 a:1"]);
    let parsed = |json: &str| serde_json::from_str::<serde_json::Value>(json).unwrap();
    assert_eq!(parsed(&sandbox.save_file()), parsed(&file));

    let refusal = |slots: &str| {
        let fields = format!(
            r#""scheme": "redis-cluster", "servers": [], "history": [{{"join": ["a", "b"], "slots": {slots}}}]"#
        );
        Sandbox::empty().open_file(&document(&fields)).err().unwrap()
    };
    assert_eq!(refusal(r#"["0-9", "9-16383"]"#), Fault::NotOneMaster { slot: 9 }.at("history[0].slots"));
    assert_eq!(refusal(r#"["0-9", "11-16383"]"#).fault, Fault::NotOneMaster { slot: 10 });
    assert_eq!(refusal(r#"["0-16383"]"#).fault, Fault::MisplacedSlots);
    assert_eq!(refusal(r#"["0-9", "10-16384"]"#).place, "history[0].slots[1]");
}
