//! What Ringside exports comes back with the same names.

use super::*;
use ringside_core::analysis::key_rows::KeyRows;
use ringside_core::formats::{key_csv, plan_csv};
use ringside_core::random::Random;
use ringside_core::scenario::{Command, Key};
use ringside_test_support::generate::pick;
use ringside_test_support::{finish_restlessly, for_seeds};

use crate::plan::Planner;

const PIECES: &str = "a~key~total~007~12~123456789012~1e3~2024-01-05~may~true~#N/A~=~=\"~+~-~@~＝~'~'~\"~,~;~|~\t~\n~ ~ ~\
    # ~//~`~\\~[~password=~键~🙂~\u{feff}~\r~\0~upstream a {";

fn awkward_keys(random: &mut Random) -> Vec<String> {
    let pieces: Vec<&str> = PIECES.split('~').collect();
    let mut keys = vec!["7".repeat(300), "true\n".to_owned(), "'true\n".to_owned()];
    for _ in 0..20 {
        let key: String = (0..1 + random.below(4)).map(|_| pick(random, &pieces)).collect();
        if !keys.contains(&key) {
            keys.push(key);
        }
    }
    keys.push("$ ls".into());
    keys
}

fn holding(keys: &[String]) -> Sandbox {
    let mut sandbox = Sandbox::showing(Scenario::uniform(2, 4, 0));
    sandbox.edit(Command::AddKeys(keys.iter().map(|key| Key::new(key)).collect()));
    sandbox
}

#[test]
fn every_table_of_keys_gives_back_exactly_its_keys() {
    for_seeds(150, |random| {
        let keys = awkward_keys(random);
        let sandbox = holding(&keys);
        let rows = KeyRows::new(&sandbox.model, None, false);
        let (mut assignments, mut table) = (String::new(), String::new());
        finish_restlessly(async |pace| {
            plan_csv::assignments(&sandbox.model, &mut |piece| assignments += &piece, pace).await;
            key_csv::write(&rows, &mut |piece| table += &piece, pace).await;
        });
        for file in [assignments, table, key_csv::for_pasting(&rows, usize::MAX)] {
            assert_eq!(names(&read(&file)), keys, "{file}");
        }
    });
}

#[test]
fn a_plan_gives_back_the_keys_that_move() {
    for_seeds(30, |random| {
        let keys = awkward_keys(random);
        let before = holding(&keys);
        let leaver = before.look_up("last").concat();
        let mut moving: Vec<String> =
            keys.iter().filter(|key| before.look_up(key).concat() == leaver).cloned().collect();
        let tag = before.tag_of(&leaver);
        let (mut planner, mut file) = (Planner::holding(before), String::new());
        planner.edit(Command::RemoveServer(tag));
        finish_restlessly(async |pace| {
            plan_csv::plan(&planner.plan(), &mut |piece| file += &piece, pace).await
        });
        let mut found = names(&read(&file));
        found.sort();
        moving.sort();
        assert_eq!(found, moving, "{file}");
    });
}

#[test]
fn the_table_of_shares_gives_back_its_servers() {
    let servers = ["007", "=a", "# b", "c, d", "192.168.100.200", "'e"];
    let mut sandbox = Sandbox::empty();
    servers.iter().for_each(|name| drop(sandbox.add_server(name).unwrap()));
    let reading = read(&plan_csv::shares(&sandbox.model).finish());
    assert_eq!(
        (reading.settled.kind, names(&reading)),
        (Some(Kind::Servers), servers.map(String::from).into())
    );
}
