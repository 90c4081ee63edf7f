//! libmemcached, twemproxy, nginx and groupcache. A row of digits is what the real program answered:
//! for each key, the place of its server in the list.

use ringside_core::hash::TWEMPROXY;
use ringside_core::placement::{LookupStep, Search, schemes};
use ringside_core::scenario::{Command, Scenario};
use ringside_test_support::{Sandbox, build, document, for_seeds, systems::cluster};
use std::sync::Arc;

/// Returns keys of every length modulo 4 and 12, with bytes above 127 in every place of a hash's tail.
fn awkward_keys() -> Vec<String> {
    let short = (0..14).flat_map(|length| ["é", "1"].map(|end| format!("k{}{end}", "x".repeat(length))));
    short.chain((1..7).map(|times| "用户".repeat(times))).collect()
}

fn answers(scenario: &Scenario, keys: &[String]) -> String {
    let model = build(scenario);
    keys.iter().map(|key| model.locate(key).owner().to_string()).collect()
}

fn numbered_keys(count: usize) -> Vec<String> {
    (0..count).map(|index| format!("k{index}")).collect()
}

#[test]
fn twemproxys_twelve_hashes_match_nutcracker() {
    let known = [
        ("fnv1a_64", 1488911807, "5715756077467113056407504016315434"),
        ("fnv1_64", 473199127, "2702502572574574473473673643175413"),
        ("fnv1a_32", 280767167, "6301565457521452416706662534740173"),
        ("fnv1_32", 67176023, "5076667354761543335366577005760446"),
        ("md5", 3195025439, "4062537735174270736213344215705654"),
        ("one_at_a_time", 2297466611, "1444577145470730237216762156655174"),
        ("crc32a", 2838417488, "6434057163040210762600645760446063"),
        ("crc32", 10542, "4444444444444444444444444444444444"),
        ("crc16", 3662830516, "1361141121022002203223026062655704"),
        ("murmur", 4142305122, "5762373431117440536451047525430351"),
        ("hsieh", 3738850110, "4501737421764216622347462051077076"),
        ("jenkins", 1442444624, "7261617205506213204312635470412667"),
    ];
    let pool = cluster("twemproxy", &["s0", "s1", "s2", "s3", "s4", "s5", "s6", "s7"]);
    for (hash, (name, apple, owners)) in TWEMPROXY.iter().zip(known) {
        assert_eq!((hash.name, hash.of("apple")), (name, apple));
        let pool = Scenario { hash: Some(name.into()), ..pool.clone() };
        assert_eq!(answers(&pool, &awkward_keys()), owners, "{name}");
    }
}

#[test]
fn sockets_brackets_and_absent_ports_are_hashed_as_the_real_programs_hash_them() {
    let sockets = cluster("twemproxy", &["/tmp/mc0.sock", "/tmp/mc1.sock", "/tmp/mc2.sock"]);
    let sockets = Scenario { hash: Some("md5".into()), ..sockets };
    assert_eq!(answers(&sockets, &awkward_keys()), "2100220001211122101101212222101012");
    let upstream =
        cluster("nginx", &["unix:/tmp/web0.sock", "UNIX:/tmp/web1.sock", "127.77.0.1", "127.77.0.2:80"]);
    assert_eq!(answers(&upstream, &awkward_keys()), "2320223002310222222212232203132311");
    for (names, owners) in [
        (&["[::1]:11211", "[::1]:11212"][..], "1111110101001010110111011010110000100011"),
        (&["/tmp/ketama/a", "/tmp/ketama/b", "127.0.0.1"], "0020102200212111120211010001002002201101"),
    ] {
        assert_eq!(answers(&cluster("libmemcached", names), &numbered_keys(40)), owners);
    }
}

#[test]
fn a_shared_position_goes_to_the_server_that_each_system_favours() {
    for (scheme, names, winner) in [
        ("libmemcached", ["s272", "s705"], "s272"),
        ("libmemcached", ["s705", "s272"], "s705"),
        ("twemproxy", ["s705", "s272"], "s272"),
    ] {
        let sandbox = Sandbox::showing(Scenario { hash: Some("md5".into()), ..cluster(scheme, &names) });
        assert_eq!(sandbox.model.ring().unwrap().points_at(4287979131).len(), 2);
        assert_eq!(sandbox.look_up("k965"), [winner], "{scheme}");
    }
    // "1" + "11.0.0.1" is "11" + "1.0.0.1", and a key of that name lands exactly there.
    for names in [["1.0.0.1", "11.0.0.1"], ["11.0.0.1", "1.0.0.1"]] {
        assert_eq!(Sandbox::showing(cluster("groupcache", &names)).look_up("111.0.0.1"), [names[1]]);
    }
    let pinned = r#""pins": {"0": "7"}"#;
    let servers = format!(r#"[{{"name": "aa", {pinned}}}, {{"name": "a", "alias": "z", {pinned}}}]"#);
    let pool = Sandbox::opening(&document(&format!(r#""scheme": "twemproxy", "servers": {servers}"#)));
    assert_eq!(pool.model.arcs().unwrap().owner_at(7), 1, "the shorter base wins");
}

#[test]
fn nginx_keeps_no_reserve_behind_a_dead_winner() {
    const SHARED: u64 = 1033821862;
    let mut sandbox = Sandbox::showing(cluster("nginx", &["n400", "n479", "third"]));
    assert_eq!(sandbox.model.ring().unwrap().points_at(SHARED).len(), 2);
    assert_eq!(sandbox.model.arcs().unwrap().owner_at(SHARED), 0);
    sandbox.edit(Command::PinPoint(sandbox.tag_of("third"), 0, Some(SHARED + 1)));
    sandbox.edit(Command::SetDown(sandbox.tag_of("n400"), true));
    assert_eq!(sandbox.model.arcs().unwrap().owner_at(SHARED), 2);
}

#[test]
fn nginx_gives_up_on_exactly_the_keys_whose_answer_varies() {
    // A star is a key that nginx sent to both live servers in turn.
    let real = "001*001111**000*10110001**11100000001**0010001*0***1*0*0*01*1100110*1001*000***1*011*011*1**0001*00*\
        01*11*00*011001*00001*11**00*10001**0**001111*1*100101*0*111*101***1*01*1*1*01111***10*11*10*110*11*";
    let mut upstream =
        cluster("nginx", &["unix:/tmp/web0.sock", "unix:/tmp/web1.sock", "unix:/tmp/mc0.sock"]);
    let dead = Arc::make_mut(&mut upstream.servers[2]);
    (dead.weight, dead.down) = (Some(30.0), true);
    let model = build(&upstream);
    let answer = |key: &String| {
        let key = model.locate(key);
        let steps = model.lookup_steps(&key, Search::Walk);
        let gives_up = steps.iter().any(|step| matches!(step, LookupStep::PassOver { gives_up: true, .. }));
        if gives_up { "*".into() } else { key.owner().to_string() }
    };
    assert_eq!(numbered_keys(200).iter().map(answer).collect::<String>(), real);
}

#[test]
fn under_nginx_a_failure_moves_what_a_removal_would() {
    for_seeds(10, |random| {
        let start = Scenario { scheme: "nginx".into(), ..Scenario::uniform(6, 1, 0) };
        let (mut failing, mut leaving) = (Sandbox::showing(start.clone()), Sandbox::showing(start));
        while let Some(server) = leaving.scenario().servers.get(random.below(6)).cloned() {
            failing.edit(Command::SetDown(server.tag, true));
            leaving.edit(Command::RemoveServer(server.tag));
            assert_eq!(failing.model.ring().unwrap().points.len(), 960);
            for key in numbered_keys(100) {
                assert_eq!(failing.look_up(&key), leaving.look_up(&key));
                let steps = failing.model.lookup_steps(&failing.model.locate(&key), Search::Binary);
                let told = match steps.last() {
                    Some(LookupStep::Resolve { point }) => vec![failing.name_of(point.server)],
                    _ => Vec::new(),
                };
                assert_eq!(told, leaving.look_up(&key));
            }
        }
    });
}

#[test]
fn an_ordinary_scenario_switches_to_each_and_keeps_its_pins_but_not_its_replicas() {
    for scheme in [
        &schemes::libmemcached::SCHEME,
        &schemes::twemproxy::SCHEME,
        &schemes::nginx::SCHEME,
        &schemes::groupcache::SCHEME,
    ] {
        let mut sandbox =
            Sandbox::showing(Scenario { replicas: 3, hash: Some("crc32".into()), ..Scenario::opening() });
        sandbox.edit(Command::SetWeight(sandbox.tag_of("cache-a"), 2.0));
        sandbox.edit(scheme.switch(sandbox.scenario()));
        assert_eq!(sandbox.model.keys.hasher.hash, scheme.hashes[0], "twemproxy's crc32 is another function");
        let position = sandbox.model.locate("apple").position;
        for name in ["cache-b", "cache-c"] {
            sandbox.edit(Command::UnpinAll);
            sandbox.edit(Command::PinPoint(sandbox.tag_of(name), 1, Some(position)));
            assert_eq!(sandbox.look_up("apple"), [name], "{}", scheme.id.as_str());
        }
    }
}
