//! What the CSV files hold, byte for byte.

mod key_rows;

use super::plan::Planner;
use ringside_core::formats::csv::Csv;
use ringside_core::formats::plan_csv;
use ringside_core::scenario::{Command, Scenario};
use ringside_test_support::{Sandbox, finish_restlessly};

fn cell(write: impl FnOnce(&mut Csv) -> &mut Csv) -> String {
    let mut csv = Csv::new(&[]);
    write(&mut csv);
    csv.finish().replacen("\u{feff}\r\n", "", 1)
}

#[test]
fn only_text_that_a_spreadsheet_would_change_is_guarded() {
    let retyped = "007|1e5|2024-01-02|1-2|TRUE|false|-5|1,000|12:30|3 PM|50%|$5|(5)|SEPT2|Mar-1|1月2日|#N/A| 7|192.168.100.200";
    for text in retyped.split('|') {
        assert_eq!(cell(|csv| csv.text(text)), format!("\"=\"\"{text}\"\"\""));
    }
    for text in ["=1+1", "+x", "-x", "@SUM(A1)", "＝x", "'=x", &"9".repeat(256)] {
        assert_eq!(cell(|csv| csv.text(text)), format!("'{text}"));
    }
    for text in
        ["user:7", "用户1", "e1", "10.0.0.1", "10.0.0.1:11211", "cache-a", "market1", "it's", "'a", ""]
    {
        assert_eq!(cell(|csv| csv.text(text)), text);
    }
    assert_eq!(cell(|csv| csv.text("1\"&A1&\"")), "\"1\"\"&A1&\"\"\"");
    assert_eq!(
        cell(|csv| csv.whole(u32::MAX.into()).whole(i64::MIN.into())),
        "4294967295,\"=\"\"-9223372036854775808\"\"\""
    );
}

#[test]
fn the_files_hold_a_failure_worked_out_by_hand() {
    let mut planner = Planner::holding(Sandbox::opening(
        r#"{"version": 1, "replicas": 2, "keys": [{"name": "007", "pin": "5"}, {"name": "=1+1", "pin": "3000000000"}],
            "servers": [{"name": "东", "pins": {"0": "1073741823"}}, {"name": "west", "pins": {"0": "4294967295"}}]}"#,
    ));
    let lines = |rows: &[&str]| format!("\u{feff}{}\r\n", rows.join("\r\n"));
    let mut file = String::new();
    finish_restlessly(async |pace| {
        plan_csv::assignments(&planner.sandbox.model, &mut |piece| file += &piece, pace).await
    });
    assert_eq!(
        file,
        lines(&[
            "key,position,position_is,owner,owner_2",
            r#""=""007""",5,pinned,东,west"#,
            "'=1+1,3000000000,pinned,west,东"
        ])
    );

    planner.edit(Command::RemoveServer(planner.sandbox.tag_of("东")));
    let (plan, mut file) = (planner.plan(), String::new());
    finish_restlessly(async |pace| plan_csv::plan(&plan, &mut |piece| file += &piece, pace).await);
    let rows = [
        "kind,from,to,keys,share,first,last,key,position_before,position",
        "pair,东,west,1,0.25,,,,,",
        "range,东,west,1,0.25,0,1073741823,,,",
        r#"key,东,west,1,,,,"=""007""",5,5"#,
    ];
    assert_eq!(file, lines(&rows));
    let rows = [
        "server,state,keys,share,share_is,fair_share,server_before,state_before,keys_before,share_before,share_is_before,fair_share_before,copies,copy_share,fair_copy_share,copies_before,copy_share_before,fair_copy_share_before",
        "west,up,2,1,exact,1,west,up,1,0.75,exact,0.5,2,1,1,2,1,1",
        ",absent,0,0,exact,0,东,up,1,0.25,exact,0.5,0,0,0,2,1,1",
    ];
    assert_eq!(plan_csv::shares_against_baseline(&plan).finish(), lines(&rows));
}

#[test]
fn the_plan_ends_with_the_copies_to_make_and_the_keys_lost() {
    // The key at 5 is on A and B, the one at 20 on B and C, and the one at 50 on C and A.
    let mut planner = Planner::holding(Sandbox::opening(
        r#"{"version": 1, "replicas": 2, "ringSize": 100,
            "keys": [{"name": "x", "hash": 5}, {"name": "y", "hash": 20}, {"name": "z", "hash": 50}],
            "servers": [{"name": "A", "pins": {"0": 10}}, {"name": "B", "pins": {"0": 30}}, {"name": "C", "pins": {"0": 60}},
                        {"name": "D", "pins": {"0": 40}, "down": true}]}"#,
    ));
    for (name, down) in [("A", true), ("B", true), ("D", false)] {
        planner.edit(Command::SetDown(planner.sandbox.tag_of(name), down));
    }
    let (plan, mut file) = (planner.plan(), String::new());
    finish_restlessly(async |pace| plan_csv::plan(&plan, &mut |piece| file += &piece, pace).await);
    let last = "copies,C,D,2,,,,,,\r\ncopies,,C,1,,,,,,\r\ncopies,,D,1,,,,,,\r\nlost,,,1,,,,,,\r\n";
    assert!(file.ends_with(last), "{file}");
}

#[test]
fn a_long_file_comes_in_pieces_with_every_key_once() {
    let (sandbox, mut pieces) = (Sandbox::showing(Scenario::uniform(3, 1, 40_000)), Vec::new());
    finish_restlessly(async |pace| {
        plan_csv::assignments(&sandbox.model, &mut |piece| pieces.push(piece), pace).await
    });
    assert!(pieces.len() > 1);
    let file = pieces.concat();
    let keys = file.lines().skip(1).map(|line| line.split(',').next().unwrap().to_owned());
    assert!(keys.eq((0..40_000).map(|index| format!("user:{index}"))));
}
