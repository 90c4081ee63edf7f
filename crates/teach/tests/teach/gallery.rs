//! Every example opens, and does what its words claim.

use ringside_core::analysis::{Change, Model};
use ringside_core::pace::finish;
use ringside_core::scenario::{Command, Server};
use ringside_teach::gallery::{Example, GROUPS, Group};
use ringside_teach::text::{Language, set_language};
use ringside_test_support::{Sandbox, data_file};

fn open(id: &str) -> Sandbox {
    let example = Example::find(id).unwrap();
    Sandbox::showing(finish(async |pace| example.scenario(pace).await).unwrap())
}

fn moved(change: &Change) -> Vec<String> {
    change.sample(usize::MAX).iter().map(|key| change.after.scenario.key_name(key.id).to_string()).collect()
}

fn fail(sandbox: &mut Sandbox, names: &[&str]) -> Change {
    sandbox.edit(Command::SetAllDown(names.iter().map(|name| sandbox.tag_of(name)).collect(), true))
}

fn join(sandbox: &mut Sandbox) -> Change {
    sandbox.edit(Command::AddServer(sandbox.scenario().newcomer()))
}

fn points(model: &Model) -> Vec<usize> {
    let ring = model.ring().unwrap();
    let mut counts = vec![0; model.scenario.servers.len()];
    (0..ring.points.len()).for_each(|slot| counts[usize::from(ring.point(slot).server)] += 1);
    counts
}

fn all_go_to(change: &Change, server: u16) -> bool {
    change.moved_keys() > 0 && change.sample(usize::MAX).iter().all(|key| key.to == server)
}

#[test]
fn every_file_is_listed_and_has_its_words_in_both_languages() {
    let examples: Vec<Example> = GROUPS.iter().flat_map(Group::examples).collect();
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../gallery")).unwrap();
    assert_eq!(examples.len(), files.count());
    for example in examples {
        let scenario = finish(async |pace| example.scenario(pace).await).unwrap();
        assert!(scenario.servers[0].tag < scenario.servers[1].tag, "{}", example.id);
        for (language, full_stop) in [(Language::Chinese, '。'), (Language::English, '.')] {
            set_language(language);
            assert!(example.about.get().ends_with(full_stop) && example.to_try.get().ends_with(full_stop));
        }
    }
}

#[test]
fn the_small_rings_agree_with_pencil_and_paper() {
    let mut four = open("four-servers");
    assert_eq!(four.look_up("elder"), ["cache-a"]);
    let dropped = Server { pins: [(0, 35)].into(), ..four.scenario().newcomer() };
    assert_eq!(moved(&four.edit(Command::AddServer(dropped))), ["banana"]);

    let mut degrees = open("degrees");
    assert_eq!((degrees.model.locate("Ann").position, degrees.look_up("Ann")), (280, vec!["A".into()]));
    let failure = fail(&mut degrees, &["B"]);
    assert!(moved(&failure) == ["Cy", "Bo"] && all_go_to(&failure, 2));

    // The fingers are those of figure 4 in the paper.
    let chord = open("chord-paper");
    let ring = chord.model.ring().unwrap();
    let fingers: Vec<_> = ring.fingers(ring.lead(1).unwrap()).map(|finger| finger.point.position).collect();
    assert_eq!((fingers, chord.look_up("K54")), (vec![14, 14, 14, 21, 32, 42], vec!["N56".into()]));
}

#[test]
fn a_join_moves_what_the_theory_says() {
    let mut modulo = open("modulo");
    assert!((145..=175).contains(&join(&mut modulo).moved_keys()));
    let mut million = open("million");
    assert_eq!((million.model.key_count(), points(&million.model)), (1_000_000, vec![1_000; 100]));
    assert!((9_000..=11_000).contains(&join(&mut million).moved_keys()));
}

#[test]
fn copies_are_spread_as_promised() {
    let (mut racks, cassandra, mut discord) = (open("racks"), open("cassandra"), open("discord"));
    for key in (0..60).map(|index| format!("user:{index}")) {
        let mut holders = racks.model.locate(&key).owners;
        holders.sort();
        assert_eq!(holders.iter().map(|server| server / 2).collect::<Vec<_>>(), [0, 1, 2]);
        let holders = cassandra.look_up(&key);
        assert_eq!((holders.len(), holders.iter().filter(|name| name.starts_with("10.1.")).count()), (3, 2));
    }
    assert_eq!(fail(&mut racks, &["db-1", "db-2"]).copying.lost, 0);
    assert_eq!((points(&discord.model), discord.model.copies_per_key()), (vec![512; 4], 2));
    assert_eq!(fail(&mut discord, &["sessions-a"]).copying.lost, 0);
}

/// The counts come from sorted lists in Python, with hashlib and zlib.
#[test]
fn the_copied_programs_place_keys_as_they_do_elsewhere() {
    let mut white = open("tom-white");
    assert_eq!(white.model.load.keys, [41, 30, 29]);
    white.edit(Command::RenameServer(white.tag_of("cache2"), "cache11".into()));
    assert_eq!(white.model.ring().unwrap().collisions.len(), 10);

    let mut go = open("go-crc32");
    assert_eq!(go.model.load.keys, [18, 29, 53]);
    assert_eq!(go.edit(Command::SetHash("md5")).moved_keys(), 64);

    let java = open("java-fnv");
    assert_eq!(java.model.locate("127.0.0.1:1111").position, 380_278_925);
    let recorded: serde_json::Value = serde_json::from_str(&data_file("vectors/ring-java-fnv.json")).unwrap();
    for (key, owners) in recorded["owners"].as_object().unwrap() {
        assert_eq!(java.look_up(key), [owners[0].as_str().unwrap()]);
    }
}

#[test]
fn the_real_systems_show_their_quirks() {
    let mut nginx = open("nginx");
    assert_eq!(points(&nginx.model), [320, 160, 160, 160]);
    assert!(all_go_to(&nginx.edit(Command::SetDown(nginx.tag_of("10.0.3.3:80"), false)), 2));

    let twemproxy = open("twemproxy");
    assert_eq!(twemproxy.look_up("{user:42}:cart"), twemproxy.look_up("{user:42}:profile"));

    let mut libmemcached = open("libmemcached");
    assert_eq!(points(&libmemcached.model), [156; 25]);
    let failure = fail(&mut libmemcached, &["10.0.1.1:11211"]);
    assert!(
        points(&failure.after)[1..] == [160; 24]
            && failure.sample(usize::MAX).iter().any(|key| key.from != 0)
    );

    let mut groupcache = open("groupcache");
    assert!(points(&groupcache.model) == [50; 4] && all_go_to(&join(&mut groupcache), 4));

    let mut go_zero = open("go-zero");
    assert!(!go_zero.model.ring().unwrap().collisions.is_empty());
    go_zero.edit(Command::RemoveServer(go_zero.tag_of("node1")));
    assert!(go_zero.model.ring().unwrap().collisions.is_empty());

    let mut envoy = open("envoy-ring");
    assert_eq!(points(&envoy.model), [205, 205, 205, 410]);
    let joined = join(&mut envoy);
    assert!(points(&joined.after)[0] < 205 && joined.sample(usize::MAX).iter().any(|key| key.to != 4));

    let joined = join(&mut open("redis-cluster"));
    assert!((joined.movement.share - 0.25).abs() < 0.001 && joined.movement.flows.len() == 3);
}
