//! Each figure against a value worked out by hand from `BY_HAND`.

use std::task::{Context, Waker};

use super::{BY_HAND, EIGHTH, join_at, readings, scene};
use ringside_core::pace::Pace;
use ringside_core::scenario::{Command, KeyId, Tag};
use ringside_teach::lessons::{Figure, Scene};

/// Checks pairs such as `keys=6`, parted by semicolons. Each figure is read alone, so it must ask for what it
/// needs.
#[track_caller]
fn assert_figures(scene: &Scene, expected: &str) {
    for (name, expected) in expected.split(';').map(|pair| pair.trim().split_once('=').unwrap()) {
        let figure = Figure::parse(name).unwrap();
        let written = readings(scene, std::slice::from_ref(&figure)).written(&figure);
        assert_eq!(written.replace('\u{a0}', " "), expected, "{name}");
        assert_eq!(figure.to_string(), name);
    }
}

#[test]
fn a_scene_at_rest_has_its_counts_and_its_balance() {
    let scene = scene(BY_HAND, &[]);
    assert_figures(
        &scene,
        "servers=3; down=0; added=0; removed=0; keys=6; points=3; vnodes=1; replicas=1; pins=9",
    );
    assert_figures(
        &scene,
        "bytes=24 B; collisions=0; untouched=yes; keysUntouched=yes; moved=0; moduloMoved=0",
    );
    // Shares are 3/8, 9/8 and 12/8 of the mean: the root of (25 + 1 + 16) / 64 / 3. Keys are 1/2, 3/2 and 1.
    assert_figures(&scene, "spread=46.8 %; busiest=1.50×; keySpread=40.8 %; keyBusiest=1.50×");
    assert_figures(&scene, "largestShare=50.0 %; smallestShare=12.5 %; mostKeys=3; fewestKeys=1");
    assert_figures(&scene, "busiestRequests=50.0 %; leastCopies=1; lostKeys=0");
    assert_figures(&scene, "scheme:ring=yes; scheme:jump=no; hash:xxh32=yes; hash:crc32=no");
}

#[test]
fn servers_and_keys_are_named_even_with_colons() {
    let scene = scene(BY_HAND, &[]);
    assert_figures(
        &scene,
        "share:b=37.5 %; keysOf:c:1=2; weight:a=1; pointsOf:a=1; isDown:a=no; share:nobody=–",
    );
    assert_figures(&scene, "position:k1=600,000,000; probes:k1=2; owner:k:4=c:1; owners:k1=b");
    assert_figures(&scene, "owns:c:1:k:4=yes; owns:a:k0=yes; owns:a:k1=no; owns:nobody:k1=no");
    let scene = super::scene(BY_HAND, &[Command::SetWeight(Tag(0), 2.5), Command::SetVnodes(4)]);
    assert_figures(&scene, "weight:a=2.5; pointsOf:a=10; vnodes=4; points=18; untouched=no; start.points=3");
}

#[test]
fn a_join_is_measured_against_the_start_of_the_step() {
    let scene = scene(BY_HAND, &[join_at(6), Command::PinPoint(Tag(3), 0, Some(3 * EIGHTH - 1))]);
    assert_figures(&scene, "added=1; removed=0; untouched=yes; servers=4; start.servers=3; start.added=0");
    assert_figures(
        &scene,
        "moved=2; movedFraction=33.3 %; movedShare=25.0 %; leastMoved=2; donors=1; receivers=1",
    );
    assert_figures(
        &scene,
        "share:b=12.5 %; start.share:b=37.5 %; start.share:d=–; start.moved=0; lostKeys=0",
    );
}

#[test]
fn a_failure_loses_the_keys_that_had_no_other_copy() {
    let edits = [Command::SetDown(Tag(1), true), Command::RemoveServer(Tag(0))];
    let alone = scene(BY_HAND, &edits);
    assert_figures(&alone, "servers=1; down=1; removed=1; isDown:b=yes; untouched=no; lostKeys=4");
    assert_figures(&alone, "donors=2; receivers=1; smallestShare=100 %; fewestKeys=6");

    let twice = BY_HAND.replace("\"version\": 1,", "\"version\": 1, \"replicas\": 2,");
    // b has half of k0's 5 requests, and half of the 3 for its own keys.
    assert_figures(
        &scene(&twice, &[]),
        "replicas=2; leastCopies=2; busiestRequests=40.0 %; owners:k5=c:1, a",
    );
    assert_figures(&scene(&twice, &edits[..1]), "lostKeys=0; leastCopies=2");
    assert_figures(&scene(&twice, &edits), "lostKeys=1; leastCopies=1");
}

#[test]
fn hash_mod_n_is_compared_across_several_edits() {
    // By Python's zlib.crc32, 74 of user:0 to user:99 have different remainders by 3 and by 4.
    let hashed = r#"{"version": 1, "hash": "crc32", "servers": [{"name": "a"}, {"name": "b"}, {"name": "c"}],
        "generatedKeys": {"count": 100}}"#;
    assert_figures(&scene(hashed, &[join_at(1), Command::SetVnodes(5)]), "moduloMoved=74");
    let modulo = hashed.replace("\"hash\"", "\"scheme\": \"modulo\", \"hash\"");
    assert_figures(&scene(&modulo, &[join_at(1)]), "moduloMoved=74; moved=74; points=–");
}

#[test]
fn collisions_moved_keys_and_lookups_are_noticed() {
    let edits = [join_at(4), Command::PinKey(KeyId::listed(0), Some(EIGHTH))];
    let mut scene = scene(BY_HAND, &edits);
    assert_figures(&scene, "collisions=1; keysUntouched=no; lookedUp:k1=no; lookedUpOwner:b=no");
    scene.looked_up = vec!["k1".into(), "k5".into()];
    assert_figures(&scene, "lookedUp:k1=yes; lookedUp:k2=no; lookedUpOwner:b=no; lookedUpOwner:c:1=yes");
}

#[test]
fn an_empty_scene_has_no_figure_of_balance() {
    let scene = scene(r#"{"version": 1, "servers": []}"#, &[]);
    assert_figures(&scene, "spread=–; largestShare=–; busiestRequests=–; leastCopies=–; owner:k=no server");
    assert_figures(&scene, "movedFraction=0 %; lostKeys=0; probes:k=0");
}

#[test]
fn only_the_figures_that_read_every_key_pause_for_it() {
    let many =
        r#"{"version": 1, "servers": [{"name": "a"}, {"name": "b"}], "generatedKeys": {"count": 50000}}"#;
    let scene = scene(many, &[Command::SetDown(Tag(0), true)]);
    let pauses = |name: &str| {
        let (figures, pace) = ([Figure::parse(name).unwrap()], Pace::new(|| 0.0));
        pace.begin_slice(0.0);
        let mut work = std::pin::pin!(scene.read(&figures, &pace));
        (0..).take_while(|_| work.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending()).count()
    };
    assert_eq!(pauses("largestShare"), 1);
    assert!(pauses("busiestRequests") > 20 && pauses("lostKeys") > 20);
}
