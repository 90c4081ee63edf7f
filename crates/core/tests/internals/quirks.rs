//! Each quirk is reported with its figure when it bites, and not otherwise.

use ringside_core::analysis::{Change, quirks};
use ringside_core::placement::{Quirk, Tie, schemes};
use ringside_core::scenario::{Command, KeyId, Scenario};
use ringside_test_support::quirks::FOUR;
use ringside_test_support::{Sandbox, build, systems};
use std::collections::HashSet;
use std::sync::Arc;

fn of(scenario: &Scenario) -> Vec<Quirk> {
    quirks::of(&build(scenario), None)
}

fn after(change: &Change) -> Vec<Quirk> {
    quirks::of(&change.after, Some(change))
}

/// A distribution that is only assumed would be a quirk of its own.
fn stating_distribution(mut scenario: Scenario) -> Scenario {
    schemes::libmemcached::Distribution::WeightedKetama.set_in(&mut scenario);
    scenario
}

fn cluster(scheme: &str, names: &[&str]) -> Scenario {
    stating_distribution(systems::cluster(scheme, names))
}

fn equal(scheme: &str, servers: usize, keys: u32) -> Scenario {
    stating_distribution(Scenario {
        scheme: scheme.into(),
        vnodes: None,
        ..Scenario::uniform(servers, 1, keys)
    })
}

fn with_hash(hash: &str, scenario: Scenario) -> Scenario {
    Scenario { hash: Some(hash.into()), ..scenario }
}

fn owners(sandbox: &Sandbox) -> Vec<String> {
    (0..sandbox.model.key_count()).flat_map(|index| sandbox.look_up(&format!("user:{index}"))).collect()
}

#[test]
fn a_plain_cluster_has_none_and_nor_has_a_textbook_scheme() {
    for scheme in ["libmemcached", "nginx", "groupcache"] {
        assert_eq!(of(&cluster(scheme, &FOUR)), [], "{scheme}");
    }
    assert_eq!(of(&with_hash("md5", cluster("twemproxy", &FOUR))), []);
    assert_eq!(of(&with_hash("java-hashcode", Scenario::uniform(4, 200, 300))), []);
}

#[test]
fn eight_sizes_of_cluster_up_to_100_get_156_points() {
    let short = (1..=100).filter(|&servers| {
        of(&equal("libmemcached", servers, 0)).contains(&Quirk::FewerPoints { servers, points: 156 })
    });
    assert_eq!(short.collect::<Vec<_>>(), [25, 47, 50, 55, 61, 71, 94, 100]);
    assert_eq!(build(&equal("twemproxy", 25, 0)).ring().unwrap().points.len(), 25 * 156);
}

#[test]
fn ejecting_a_26th_server_moves_keys_between_the_rest() {
    let mut sandbox = Sandbox::showing(equal("libmemcached", 26, 2_000));
    let before = owners(&sandbox);
    let change = sandbox.edit(Command::SetDown(sandbox.tag_of("cache-z"), true));
    let keys =
        before.iter().zip(owners(&sandbox)).filter(|(old, new)| *old != "cache-z" && *old != new).count();
    let expected = [Quirk::FewerPoints { servers: 25, points: 156 }, Quirk::MovedBetweenStayers { keys }];
    assert_eq!(after(&change), expected);

    let mut sandbox = Sandbox::showing(equal("libmemcached", 5, 2_000));
    assert_eq!(after(&sandbox.add_server("sixth").unwrap()), []);
    assert_eq!(after(&sandbox.edit(schemes::nginx::SCHEME.switch(sandbox.scenario()))), []);
}

#[test]
fn a_light_server_can_get_no_point() {
    let mut sandbox = Sandbox::showing(cluster("libmemcached", &FOUR));
    // The others' share of the 160 digests is 160/153 each, and then 160/161.
    sandbox.edit(Command::SetWeight(sandbox.tag_of("a"), 150.0));
    assert_eq!(of(sandbox.scenario()), []);
    sandbox.edit(Command::SetWeight(sandbox.tag_of("a"), 158.0));
    assert_eq!(of(sandbox.scenario()), [Quirk::NoPoints { server: 1, servers: 3 }]);
    assert_eq!(sandbox.model.load.keys, [300, 0, 0, 0]);
}

#[test]
fn collisions_are_counted_with_each_systems_rule() {
    for (scenario, positions, tie) in [
        (cluster("libmemcached", &["s272", "s705"]), 1, Tie::FirstListed),
        (with_hash("md5", cluster("twemproxy", &["s272", "s705"])), 1, Tie::ShortestName),
        (cluster("nginx", &["n400", "n479"]), 1, Tie::FirstListed),
        // Points 1 to 4 of the second are points 11, 21, 31 and 41 of the first.
        (cluster("groupcache", &["1.0.0.1", "11.0.0.1"]), 4, Tie::LastListed),
    ] {
        assert_eq!(of(&scenario), [Quirk::Collisions { positions, tie }]);
    }
}

#[test]
fn twemproxys_default_hash_clumps_sequential_keys_and_its_crc32_picks_one_server() {
    let mut sandbox = Sandbox::showing(cluster("twemproxy", &FOUR));
    let model = sandbox.model.clone();
    let reached = |index| model.arcs().unwrap().index_at(model.locate(&format!("user:{index}")).position);
    let occupied = (0..300).map(reached).collect::<HashSet<_>>().len();
    let [Quirk::Clumping { arcs, expected }] = of(sandbox.scenario())[..] else { panic!("no clumping") };
    assert_eq!(arcs, occupied);
    // k random keys on n random arcs occupy kn / (k + n) of them.
    assert!(expected.abs_diff(300 * 640 / 940) < 10, "{expected}");

    let change = sandbox.edit(Command::SetHash("crc32"));
    let server = sandbox.model.load.keys.iter().position(|&keys| keys == 300).unwrap() as u16;
    assert_eq!(after(&change), [Quirk::NarrowHash { server, share: 1.0 }]);

    sandbox.edit(Command::SetHash("md5"));
    sandbox.edit(Command::SetHashTag(Some("{}".into())));
    assert_eq!(after(&sandbox.edit(Command::SetKeyPattern("{one}:{i}".into()))), [], "together on purpose");
}

#[test]
fn a_dead_server_keeps_its_keys_under_twemproxy_and_only_its_points_under_nginx() {
    let mut sandbox = Sandbox::showing(with_hash("md5", cluster("twemproxy", &FOUR)));
    let keys = owners(&sandbox).iter().filter(|owner| *owner == "c").count();
    let change = sandbox.edit(Command::SetDown(sandbox.tag_of("c"), true));
    assert_eq!(change.moved_keys(), 0);
    assert_eq!(after(&change), [Quirk::DeadKeepsKeys { server: 2, servers: 1, keys }]);

    let change = sandbox.edit(schemes::nginx::SCHEME.switch(sandbox.scenario()));
    assert_eq!(after(&change), [Quirk::DeadKeepsPoints { server: 2, servers: 1, points: 160 }]);
    let change = sandbox.edit(Command::SetWeight(sandbox.tag_of("c"), 97.0));
    let [_, Quirk::RoundRobin { share }] = after(&change)[..] else { panic!("no round robin") };
    // This is the chance that 21 points in a row are among the 97 in 100 that are dead.
    assert!((share - 0.97f64.powi(21)).abs() < 0.06, "{share}");
}

#[test]
fn changes_by_hand_and_a_count_of_ones_own_are_pointed_out() {
    let mut sandbox = Sandbox::showing(cluster("groupcache", &FOUR));
    let tag = sandbox.tag_of("a");
    let edits = [
        Command::SetOwnVnodes(sandbox.tag_of("b"), Some(9)),
        Command::PinPoint(tag, 3, Some(1)),
        Command::AddPoint(tag, 50, Some(2)),
        Command::RemovePoint(tag, 4),
        Command::PinKey(KeyId::generated(0), Some(3)),
    ];
    for (count, edit) in (1..).zip(edits) {
        assert_eq!(after(&sandbox.edit(edit)), [Quirk::HandMade { count }]);
    }
    let few = Scenario { vnodes: Some(3), ..cluster("groupcache", &FOUR) };
    assert_eq!(of(&few), [Quirk::UnusualCount { points: 3, usual: 50 }]);
}

#[test]
fn every_real_system_is_listed_last_and_has_an_example_that_survives_saving() {
    assert!(
        schemes::ALL.is_sorted_by_key(|scheme| scheme.is_real_system()),
        "the list of choices counts on it"
    );
    for scheme in schemes::ALL {
        let Some(example) = scheme.example else { continue };
        let mut sandbox = Sandbox::showing(Scenario::opening());
        sandbox.edit(Command::Open(Arc::new(example())));
        assert_eq!(sandbox.model.scheme.id.as_str(), scheme.id.as_str());
        assert_eq!(
            Sandbox::opening(&sandbox.save_file()).model.load,
            sandbox.model.load,
            "{}",
            scheme.id.as_str()
        );
    }
}
