//! A student's ring, written here with one fault at a time.

use ringside_core::hash::{CRC32, Hash, MD5};
use ringside_core::pace::finish;
use ringside_teach::checking::{Diagnosis, Report, check};
use ringside_test_support::Sandbox;

const SCENE: &str = r#"{"version": 1, "hash": "md5", "vnodes": 3,
    "servers": [{"name": "10.0.0.1:80"}, {"name": "10.0.0.2:80"}, {"name": "cache c"}, {"name": "d"}]}"#;
const SERVERS: [&str; 4] = ["10.0.0.1:80", "10.0.0.2:80", "cache c", "d"];

type Table = [(u32, &'static str)];

struct Program {
    hash: &'static Hash,
    label: fn(&str, u32) -> String,
    search: fn(&Table, u32) -> &'static str,
}

const RIGHT: Program = Program {
    hash: &MD5,
    label: |name, index| format!("{name}#{index}"),
    search: |table, key| table.iter().find(|row| row.0 >= key).unwrap_or(&table[0]).1,
};

impl Program {
    fn output(&self, keys: u32) -> String {
        let hash = |text: &str| self.hash.of(text) as u32;
        let labels = SERVERS.into_iter().flat_map(|name| (0..3).map(move |index| (name, index)));
        let mut table: Vec<_> =
            labels.map(|(name, index)| (hash(&(self.label)(name, index)), name)).collect();
        table.sort_unstable();
        // A key that is also a label lands exactly on a virtual node.
        let exact = SERVERS.map(|name| format!("{name}#1")).into_iter().filter(|_| keys > 100);
        let keys = (0..keys).map(|index| format!("user:{index}")).chain(exact);
        keys.map(|key| format!("{key}\t{}\n", (self.search)(&table, hash(&key)))).collect()
    }
}

fn checked(output: &str) -> Report {
    let model = Sandbox::opening(SCENE).model;
    finish(async |pace| check(&model, output, pace).await)
}

#[test]
fn each_faulty_program_is_diagnosed() {
    let right = checked(&RIGHT.output(500));
    assert_eq!((right.checked, right.differing, right.unread), (504, 0, 0));
    let searching = |search| Program { search, ..RIGHT };
    for (program, diagnosis) in [
        (
            searching(|table, key| table.iter().find(|row| row.0 >= key).map_or("None", |row| row.1)),
            Diagnosis::NoWrap,
        ),
        (
            searching(|table, key| table.iter().find(|row| row.0 >= key).unwrap_or(&table[11]).1),
            Diagnosis::NoWrap,
        ),
        (
            searching(|table, key| table.iter().find(|row| row.0 > key).unwrap_or(&table[0]).1),
            Diagnosis::StrictlyAfter,
        ),
        (
            searching(|table, key| table.iter().rfind(|row| row.0 <= key).unwrap_or(&table[11]).1),
            Diagnosis::PreviousPoint,
        ),
        (
            searching(|table, key| {
                table.iter().find(|row| row.0 as i32 >= key as i32).unwrap_or(&table[0]).1
            }),
            Diagnosis::SignedOrder,
        ),
        (Program { label: |name, index| format!("{name}#{}", index + 1), ..RIGHT }, Diagnosis::FromOne),
        (Program { label: |name, index| format!("{name}-{index}"), ..RIGHT }, Diagnosis::Label("{name}-{i}")),
        (Program { hash: &CRC32, ..RIGHT }, Diagnosis::Hash("crc32")),
    ] {
        assert_eq!(checked(&program.output(500)).diagnoses, [diagnosis]);
    }
}

#[test]
fn a_mistake_is_named_only_if_it_explains_every_line() {
    let other_hash = Program { hash: &CRC32, ..RIGHT };
    let two_faults = Program { label: |name, index| format!("{name}-{index}"), ..other_hash };
    let (output, few_lines) = (other_hash.output(500), other_hash.output(4));
    let one_line_more = output.clone() + "user:0\td\nuser:0\tcache c\n";
    for output in [two_faults.output(500), one_line_more, few_lines] {
        let report = checked(&output);
        assert!(report.differing > 0 && report.diagnoses.is_empty(), "{:?}", report.diagnoses);
    }
}

#[test]
fn lines_are_read_however_a_program_prints_them() {
    for line in RIGHT.output(12).lines() {
        let (key, server) = line.split_once('\t').unwrap();
        let mut forms = vec![
            "K S",
            "K,S",
            "K -> S",
            "K->S",
            "K => S",
            "K: S",
            "\"K\",\"S\"",
            "K\t123\tS",
            "K is stored on S\r",
        ];
        forms.extend(
            (!server.contains(' '))
                .then_some(["S K", "12:00:01 GET key=K upstream=S 200", "{\"key\": \"K\", \"node\": \"S\"}"])
                .into_iter()
                .flatten(),
        );
        for form in forms {
            let printed = |server: &str| form.replace('K', key).replace('S', server);
            let (right, wrong) =
                (checked(&printed(server)), checked(&printed(if server == "d" { SERVERS[0] } else { "d" })));
            assert_eq!((right.checked, right.differing), (1, 0), "{}", printed(server));
            assert_eq!(wrong.listed[0].0.key, key, "{form}");
        }
    }
    let report = checked("key,server\n\nuser:1 10.0.0.9:80\n");
    assert_eq!((report.checked, report.unread, report.first_unread), (0, 2, Some((1, "key,server".into()))));
}
