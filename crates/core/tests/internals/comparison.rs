use ringside_core::formats::csv::Csv;
use ringside_core::scenario::{Command, Scenario};
use ringside_test_support::Sandbox;
use ringside_test_support::comparison::compare;

#[test]
fn a_join_under_hash_mod_n_is_counted_as_plain_arithmetic_gives_it() {
    let sandbox = Sandbox::showing(Scenario::uniform(4, 3, 1_000));
    let hashes = (0..1_000).map(|index| xxhash_rust::xxh32::xxh32(format!("user:{index}").as_bytes(), 0));
    let moves: Vec<u32> = hashes.filter(|hash| hash % 4 != hash % 5).map(|hash| hash % 5).collect();
    let to_newcomer = moves.iter().filter(|&&to| to == 4).count();

    let figures = compare(&sandbox, &Command::AddServer(sandbox.scenario().next_server()), "modulo");
    assert_eq!(
        (figures.moved, figures.least, figures.needless),
        (moves.len(), to_newcomer, moves.len() - to_newcomer)
    );
    assert_eq!((figures.effort, figures.bytes), (Some(1.0), 20));
}

#[test]
fn the_ring_moves_nothing_needlessly_and_searches_in_logarithmic_steps() {
    let sandbox = Sandbox::showing(Scenario::uniform(9, 128, 2_000));
    for command in
        [Command::SetDown(sandbox.tag_of("cache-c"), true), Command::RemoveServer(sandbox.tag_of("cache-c"))]
    {
        let figures = compare(&sandbox, &command, "ring");
        let held = sandbox.model.load.keys[2] as usize;
        assert_eq!(
            (figures.moved, figures.least, figures.needless, figures.bytes),
            (held, held, 0, 1_024 * 8)
        );
        assert!((10.0..=11.0).contains(&figures.effort.unwrap()));
    }
}

#[test]
fn jump_hash_is_cheap_only_when_the_last_server_leaves() {
    let sandbox = Sandbox::showing(Scenario::uniform(5, 1, 1_000));
    let needless = |name| compare(&sandbox, &Command::RemoveServer(sandbox.tag_of(name)), "jump").needless;
    assert_eq!(needless("cache-e"), 0);
    assert!(needless("cache-a") > 600);
}

#[test]
fn csv_keeps_text_as_text() {
    let mut csv = Csv::new(&["名称", "b"]);
    csv.text("=1+1").text("a,\"b\"").number(f64::NAN).number(0.25).end_row();
    assert_eq!(csv.finish(), "\u{feff}名称,b\r\n'=1+1,\"a,\"\"b\"\"\",,0.25\r\n");
}

#[test]
fn a_failure_loses_keys_only_under_a_scheme_without_copies() {
    let sandbox = Sandbox::showing(Scenario { replicas: 3, ..Scenario::uniform(5, 4, 200) });
    let holds = |index: &usize| sandbox.look_up(&format!("user:{index}")).contains(&"cache-c".to_owned());
    let failure = Command::SetDown(sandbox.tag_of("cache-c"), true);
    let ring = compare(&sandbox, &failure, "ring");
    assert_eq!(
        (ring.copies_per_key, ring.copies_sent, ring.lost),
        (3, (0..200).filter(holds).count() as u64, 0)
    );

    let hashes = (0..200).map(|index| xxhash_rust::xxh32::xxh32(format!("user:{index}").as_bytes(), 0));
    let modulo = compare(&sandbox, &failure, "modulo");
    assert_eq!((modulo.copies_per_key, modulo.lost), (1, hashes.filter(|hash| hash % 5 == 2).count()));
}
