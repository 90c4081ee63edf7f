//! The expected values here were worked out with a pencil.

use std::sync::Arc;

use ringside_core::placement::{Search, schemes};
use ringside_core::scenario::{Command, Scenario};
use ringside_teach::hood::{CodeLanguage, Listing, RowMark, SortedTable, Trace, Turnover};
use ringside_teach::scene::{Lookup, Moment, Reassignment};
use ringside_test_support::Sandbox;

const EXERCISE: &str = r#"{"version": 1, "ringSize": 1000, "vnodes": 2,
    "servers": [{"name": "a", "pins": {"0": "100", "1": "700"}}, {"name": "b", "pins": {"0": "500", "1": "300"}}],
    "keys": [{"name": "k", "hash": "1480"}, {"name": "late", "hash": "900"}]}"#;

fn traces(sandbox: &Sandbox, key: &str, search: Search) -> Vec<Trace> {
    let lookup = Lookup::new(sandbox.model.clone(), sandbox.model.locate(key), search);
    (0..lookup.steps.len()).filter_map(|step| Trace::of_lookup(&lookup, step)).collect()
}

/// Returns each lit line, with its values after a bar.
fn lit(trace: &Trace, language: CodeLanguage) -> Vec<String> {
    let lines = Listing::of(&trace.table.model, language).unwrap().routine(trace.routine);
    let lit = lines.iter().filter(|line| trace.lights(line));
    lit.map(|line| format!("{} | {}", line.code.trim(), trace.values_beside(line))).collect()
}

fn positions(table: &SortedTable) -> Vec<u64> {
    (0..table.row_count()).map(|row| table.row(row).unwrap().point.unwrap().position).collect()
}

#[test]
fn a_binary_search_shows_its_bounds_in_the_code_and_in_the_table() {
    let traces = traces(&Sandbox::opening(EXERCISE), "k", Search::Binary);
    let python: Vec<_> = traces.iter().map(|trace| lit(trace, CodeLanguage::Python)).collect();
    assert_eq!(python[1], ["position = key_hash(key) % RING_SIZE | 1,480 % 1,000 = 480"]);
    assert_eq!(
        python[3],
        [
            "while low < high: | low = 0, high = 4",
            "if points[middle].at < position: | 500 ≥ 480",
            "high = middle | high → 2"
        ]
    );
    assert_eq!(
        python[4][1..],
        ["if points[middle].at < position: | 300 < 480", "low = middle + 1 | low → 2"]
    );
    assert_eq!(python[6], ["return points[row].server | \"b\""]);
    let table = &traces[4].table;
    assert_eq!([0, 1, 2].map(|row| table.marks(row)), [[RowMark::Low], [RowMark::Middle], [RowMark::High]]);
    assert_eq!([0, 1, 2, 3].map(|row| table.is_ruled_out(row)), [false, false, true, true]);
    assert_eq!(traces[5].table.marks(2), [RowMark::Owner]);
}

#[test]
fn a_key_past_the_last_point_wraps_to_the_first_row() {
    let reach = &traces(&Sandbox::opening(EXERCISE), "late", Search::Walk)[3];
    assert_eq!(
        lit(reach, CodeLanguage::Java),
        ["if (entry == null) | true", "entry = points.firstEntry(); | 100"]
    );
    assert_eq!((reach.value("low"), reach.table.followed), (Some("4"), Some(0)));
}

#[test]
fn a_lookup_follows_the_chord_paper() {
    let sandbox = Sandbox::opening(
        r#"{"version": 1, "scheme": "chord", "ringSize": 8, "keys": [{"name": "k", "hash": "1"}], "servers": [
            {"name": "n3", "pins": {"0": "3"}}, {"name": "n0", "pins": {"0": "0"}}, {"name": "n1", "pins": {"0": "1"}}]}"#,
    );
    let traces = traces(&sandbox, "k", Search::Walk);
    assert_eq!(
        lit(&traces[3], CodeLanguage::Python),
        ["if distance(node.at, finger.at) < gap: | 5 < 6", "node = finger | node → 0"]
    );
    assert_eq!(traces[3].value("finger"), Some("table[2]"));
    assert_eq!(traces[5].value("owner"), Some("\"n1\""));
}

#[test]
fn rows_go_and_come_one_by_one() {
    let mut sandbox = Sandbox::opening(EXERCISE);
    let mut play = |is_down| {
        let shown = Reassignment::new(Arc::new(sandbox.edit(Command::SetDown(sandbox.tag_of("b"), is_down))));
        let turnover = Turnover::of(&shown.change).unwrap();
        [Moment { step: 0, passed: 0.0 }, shown.end()].map(|moment| turnover.trace(&shown, moment))
    };
    let [first, last] = play(true);
    assert_eq!([1, 2].map(|row| first.table.marks(row)), [vec![RowMark::Removed], vec![]]);
    assert_eq!(positions(&last.table), [100, 700]);
    let [first, last] = play(false);
    assert_eq!(positions(&first.table), [100, 500, 700]);
    assert_eq!(lit(&first, CodeLanguage::Python), ["insort(points, Point(at, server)) | row 1"]);
    assert_eq!(positions(&last.table), [100, 300, 500, 700]);
    assert_eq!((first.value("label"), last.value("label")), (Some("\"b#0\""), Some("\"b#1\"")));
}

#[test]
fn every_step_of_every_scheme_lights_a_line_in_each_of_its_listings() {
    for (scheme, replicas) in schemes::ALL.iter().flat_map(|scheme| [(scheme, 1), (scheme, 5)]) {
        let plain = || Scenario { scheme: scheme.id.into(), replicas, ..Scenario::uniform(4, 3, 20) };
        let mut sandbox = Sandbox::showing(scheme.example.map_or_else(plain, |example| example()));
        let mut all = traces(&sandbox, "user:1", Search::Binary);
        all.extend(traces(&sandbox, "user:2", Search::Walk));
        let tag = sandbox.scenario().servers[0].tag;
        for command in [Command::SetDown(tag, true), Command::SetDown(tag, false), Command::RemoveServer(tag)]
        {
            let shown = Reassignment::new(Arc::new(sandbox.edit(command)));
            all.extend(Turnover::of(&shown.change).map(|turnover| turnover.trace(&shown, shown.end())));
        }
        for language in CodeLanguage::offered_for(scheme.id) {
            assert!(
                all.len() > 3 && all.iter().all(|trace| !lit(trace, language).is_empty()),
                "{}",
                scheme.id
            );
        }
    }
}
