use ringside_core::analysis::{comparison, cost};
use ringside_core::formats::csv::Csv;
use ringside_core::pace::finish;
use ringside_core::placement::schemes;
use ringside_core::scenario::{Command, Key, Scenario};
use ringside_test_support::comparison::compare;
use ringside_test_support::{Sandbox, for_seeds, generate};

use crate::memory::peak_bytes;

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

#[test]
fn the_table_counts_what_the_whole_change_does() {
    for_seeds(40, |random| {
        let model = generate::sandbox(random).model;
        let command = generate::membership_edit(random, &model.scenario);
        for row in finish(async |pace| comparison::table(&model, &command, pace).await) {
            let change = finish(async |pace| {
                comparison::under(row.scheme, &model, &model, command.clone(), pace).await
            });
            let expected = change.ok().map(|change| {
                let (before, after) = (&change.before.scenario, &change.after.scenario);
                let stays = |one: &Scenario, other: &Scenario, index| {
                    let twin = one.server(index).and_then(|server| other.server(other.index_of(server.tag)?));
                    twin.is_some_and(|twin| !twin.down)
                };
                let flows = change.movement.flows.iter();
                let needless =
                    flows.filter(|flow| stays(before, after, flow.from) && stays(after, before, flow.to));
                let needless: usize = needless.map(|flow| flow.keys as usize).sum();
                (
                    change.moved_keys(),
                    change.least_keys(),
                    needless,
                    change.copying.sent(),
                    change.copying.lost as usize,
                )
            });
            let found =
                row.figures.ok().map(|row| (row.moved, row.least, row.needless, row.copies_sent, row.lost));
            assert_eq!(found, expected, "{} after {command:?}", row.scheme.id);
        }
    });
}

#[test]
fn each_further_key_costs_the_table_under_60_bytes() {
    let peak = |keys| {
        peak_bytes(|| {
            let sandbox = Sandbox::showing(Scenario::uniform(400, 2, keys));
            compare(&sandbox, &Command::AddServer(sandbox.scenario().next_server()), "modulo")
        })
    };
    // At the limit of ten million keys, that is 600 MB.
    assert!(peak(200_000) - peak(100_000) < 60 * 100_000);
}

#[test]
fn only_work_of_over_ten_seconds_is_long() {
    let large = Scenario::uniform(100, 1_000, 1_000_000);
    assert_eq!(cost::of_long_comparison(&large, schemes::ALL), None);
    let (limits, opening) =
        (Scenario::uniform(10_000, 200, 10_000_000), Sandbox::showing(Scenario::opening()));
    assert!(cost::of_long_comparison(&limits, schemes::ALL).unwrap() > 120.0);
    assert_eq!(cost::of_long_edit(&opening.model, &limits), None);
    assert!(
        cost::of_long_edit(&opening.model, &Scenario { scheme: "rendezvous".into(), ..limits }).unwrap()
            > 120.0
    );
}

#[test]
fn a_sample_takes_both_kinds_of_key_in_proportion() {
    let listed = (0..1_000).map(|index| Key::new(&format!("k{index}"))).collect::<Vec<_>>();
    let sample = cost::sample(&Scenario { keys: listed.into(), ..Scenario::uniform(3, 1, 999_000) });
    assert_eq!((sample.keys.len(), sample.generated.count), (100, 99_900));
}
