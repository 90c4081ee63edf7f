//! Lists as tools print them. The files are in tests/imports, whose README has the right results.

use super::*;

macro_rules! sample {
    ($name:literal) => {
        include_str!(concat!("../../../../../tests/imports/", $name))
    };
}

fn plain(names: &[&str]) -> Entries {
    names.iter().map(|&name| (name.to_owned(), None)).collect()
}

#[track_caller]
fn assert_read(text: &str, kind: Kind, expected: &Entries) {
    let reading = read(text);
    assert_eq!((reading.settled.kind, reading.scenario().err()), (Some(kind), None), "{text}");
    assert_eq!(&entries(&reading), expected, "{text}");
}

#[test]
fn the_sample_lists_of_keys_give_their_keys() {
    let three = plain(&["user:1001", "session:9f2c", "cart:77"]);
    let spanning = [
        ("user:alice\nsecond line", 1200.0),
        ("user:bob", 35.0),
        ("cart:carol", 15400.0),
        ("home page", 7.0),
    ];
    for (text, expected) in [
        (
            sample!("own-assignments.csv"),
            plain(&["007", "123456789012", "=1+1", "plain", "a,b", "2024-01-05"]),
        ),
        (
            sample!("uniq-c.txt"),
            weighted(&[("user:1001", 1520.0), ("session:9f2c", 310.0), ("cart:77", 7.0)]),
        ),
        (sample!("access-common.log"), weighted(&[("/a.png", 2.0), ("/b.png", 1.0)])),
        (sample!("array-one-line.json"), three.clone()),
        (sample!("redis-keys.txt"), three),
        (sample!("mysql-table.txt"), weighted(&[("user:1001", 1520.0), ("cart:77", 7.0)])),
        (sample!("id-column.csv"), weighted(&[("/a", 1520.0), ("/b", 7.0)])),
        (sample!("cell-with-newline.csv"), weighted(&spanning)),
    ] {
        assert_read(text, Kind::Keys, &expected);
    }
}

#[test]
fn the_sample_lists_of_servers_give_their_servers() {
    let two = weighted(&[("cache-a", 1.0), ("cache-b", 2.0)]);
    let sized = [("10.0.0.1:11211", 512.0), ("10.0.0.2:11211", 1024.0), ("10.0.0.3:11211", 256.0)];
    for (text, expected) in [
        (sample!("kubectl-pods.txt"), plain(&["memcached-0", "memcached-1", "memcached-2"])),
        (sample!("bullets.md"), plain(&["cache-a", "cache-b", "cache-c"])),
        (sample!("servers-one-line.txt"), plain(&["cache-1", "cache-2", "cache-3"])),
        (sample!("markdown-code.md"), two.clone()),
        (sample!("cells-numbered.tsv"), two),
        (sample!("python-list-items.txt"), plain(&["10.0.0.1:11211", "10.0.0.2", "10.0.0.3:11212"])),
        (sample!("libketama-servers.txt"), weighted(&sized)),
        (sample!("endpoints-comma-list.txt"), plain(&["10.0.0.1:8080", "10.0.0.2:8080", "10.0.0.3:8080"])),
    ] {
        assert_read(text, Kind::Servers, &expected);
    }
}

/// tests/imports/printed has what real programs printed for one table.
#[test]
fn a_table_reads_the_same_whichever_program_printed_it() {
    let expected = weighted(&[("user:1001", 1520.0), ("home page", 310.0), ("购物车:77", 7.0)]);
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/imports/printed");
    let files: Vec<_> = std::fs::read_dir(folder).unwrap().map(|file| file.unwrap().path()).collect();
    assert!(files.len() >= 12);
    for file in files {
        assert_read(&std::fs::read_to_string(file).unwrap(), Kind::Keys, &expected);
    }
}

#[test]
fn keys_are_unwrapped_from_each_kind_of_list() {
    for (text, expected) in [
        ("[\n  \"a b\",\n  \"q\\\"\\u00e9\\ud83d\\ude00\\n\"\n]", &["a b", "q\"é😀\n"][..]),
        ("[1.50, 7, 12345678901234567890]", &["1.50", "7", "12345678901234567890"]),
        ("[b'user:1', b'\\xe9\\x94\\xae']", &["user:1", "键"]),
        ("[alice, bob]", &["alice", "bob"]),
        ("[\" a \"]", &[" a "]),
        ("alice, bob smith, carol", &["alice", "bob smith", "carol"]),
        ("苹果、香蕉、梨", &["苹果", "香蕉", "梨"]),
        (" 9) \"\\xe9\\x94\\xae:1\"\n10) \"a\\\\b \\\"c\\\"\"\n(0.52s)", &["键:1", "a\\b \"c\""]),
        ("1) \"17\"\n2) 1) \"key:12\"\n   2) \"key:8\"", &["key:12", "key:8"]),
        ("Hot keys:\n1. user:1\n2. `user:2`\n3) home page", &["user:1", "user:2", "home page"]),
        ("   key   \n---------\n user:1\n a | b\n(2 rows)", &["user:1", "a | b"]),
        (
            "mysql> select k from t;\n+-----+\n| k   |\n+-----+\n| a|b |\n| --- |\n+-----+\nmysql>",
            &["a|b", "---"],
        ),
        ("| Key |\n|---|\n| a\\|b |\n| c |", &["a|b", "c"]),
    ] {
        assert_read(text, Kind::Keys, &plain(expected));
    }
    let counted = weighted(&[("a:1", 12.0), (" b c", 3.0)]);
    assert_read("12 a:1\n      3  b c", Kind::Keys, &counted);
    assert_read("[[\"a:1\", 12], [\" b c\", 3]]", Kind::Keys, &counted);
    for text in
        ["12 a:1\n3 b:2", "a:1 12\nb:2 3", "a:1|12\nb:2|3", " a:1 | 12\n b:2 |  3", "- a:1, 12\n- b:2, 3"]
    {
        assert_read(text, Kind::Keys, &weighted(&[("a:1", 12.0), ("b:2", 3.0)]));
    }
}

const WIDE_PODS: &str = "\
NAME    READY   STATUS    RESTARTS      AGE   IP          NODE     NOMINATED NODE   READINESS GATES
mc-0    1/1     Running   2 (3d ago)    12d   10.1.0.4    node-a   <none>           <none>
mc-1    1/1     Running   0             12d   10.1.0.5    node-a   <none>           <none>";
const CONTAINERS: &str = "\
CONTAINER ID   IMAGE       COMMAND                  CREATED       STATUS       PORTS       NAMES
3f1c2a9b7d10   memcached   \"docker-entrypoint.s…\"   2 hours ago   Up 2 hours   11211/tcp   mc-0
8a4e6b0c5f21   memcached   \"sh -c 'a  b'\"           2 hours ago   Up 2 hours               mc-1";
const SERVICE: &str =
    "NAME   ENDPOINTS                       AGE\nmc     10.1.0.4:11211,10.1.0.5:11211   12d\n";

#[test]
fn kubectl_and_docker_list_servers() {
    for text in [WIDE_PODS, CONTAINERS, &format!("Our pods:\n{WIDE_PODS}")] {
        assert_read(text, Kind::Servers, &plain(&["mc-0", "mc-1"]));
    }
    let by_address = Choices { column: Some(5), ..Choices::default() };
    assert_eq!(names(&read_with(&by_address, WIDE_PODS)), ["10.1.0.4", "10.1.0.5"]);
    let idle = format!("{SERVICE}old    <none>                          40d");
    assert_read(&idle, Kind::Servers, &plain(&["10.1.0.4:11211", "10.1.0.5:11211"]));
    assert_read("10.1.0.4:80 10.1.0.5:80", Kind::Servers, &plain(&["10.1.0.4:80", "10.1.0.5:80"]));
}

#[test]
fn what_a_tool_left_out_or_garbled_is_refused_at_its_line() {
    assert_refused(&SERVICE.replace("   12d", " + 2 more...   12d"), 2, Note::CutShort);
    assert_refused(&format!("{SERVICE}web    10.1.0.9:80                     3d"), 3, Note::SeveralServices);
    assert_refused("[\n\"a\",\n\"b\",\n\n", 3, Note::OpenBracket);
    assert_refused("[\n\"a\",\n\"b\" \"c\"]", 3, Note::NotAnItem);
    assert_refused("[\"a\"]\n[\"b\"]", 2, Note::NotAnItem);
    assert_refused("1) \"a\"\n2) \"\\xff\"", 2, Note::BadEscape);
    assert_refused(" key | hits\n-----+-----\n a  +|    1\n b   |\n", 3, Note::WrappedCell);
    assert_refused(
        "[{\"key\": \"a\", \"hits\": 1},\n {\"hits\": \"many\", \"key\": \"b\"}]",
        2,
        Note::NotANumber("many".into()),
    );
}

#[test]
fn any_field_of_a_log_can_be_the_key() {
    let log = "\
2026/12/24 09:00:00 [notice] 1#1: start worker processes
192.0.2.1 - ann [24/Dec/2026:09:00:01 +0000] \"GET /a?x=1 HTTP/2.0\" 200 512 \"-\" \"curl/8.5 (x)\"
192.0.2.9 - - [24/Dec/2026:09:00:02 +0000] \"\\x16\\x03\\x01\" 400 0 \"-\" \"-\"
shop:443 2001:db8::1 - - [24/Dec/2026:09:00:03 +0000] \"POST /b HTTP/1.1\" 302 0 \"-\" \"curl/8.5 (x)\"";
    let by = |column| entries(&read_with(&Choices { column, ..Choices::default() }, log));
    assert_eq!(by(None), weighted(&[("/a?x=1", 1.0), ("/b", 1.0)]));
    assert_eq!(by(Some(0)), weighted(&[("192.0.2.1", 1.0), ("2001:db8::1", 1.0)]));
    assert_eq!(by(Some(8)), weighted(&[("curl/8.5 (x)", 2.0)]));
    let skipped = Note::Odd { irregularity: Irregularity::NoRequest, more: 1 };
    assert_eq!(remarks(&read(log), Bearing::Ignored), [(1, skipped)]);
    assert_eq!(read(log).columns[0], "$remote_addr");
}

#[test]
fn names_and_amounts_can_be_chosen_with_or_without_a_header() {
    let rows = "east,a,5,70\nwest,b,6,80\n";
    let asked = read(rows);
    assert_eq!(asked.scenario().err(), Some(&Refusal::at(1, Note::Unlabelled)));
    assert_eq!((asked.columns.len(), asked.settled.column), (4, None));
    for text in [rows, &format!("zone,key,hits,bytes\n{rows}")] {
        let with = |amount| {
            entries(&read_with(
                &Choices { column: Some(1), amount: Some(amount), ..Choices::default() },
                text,
            ))
        };
        assert_eq!(with(Some(3)), weighted(&[("a", 70.0), ("b", 80.0)]));
        assert_eq!(with(None), plain(&["a", "b"]));
    }
}

#[test]
fn whatever_is_unwrapped_is_remarked_on_and_exact_lines_keep_it() {
    let exact =
        Choices { kind: Some(Kind::Keys), delimiter: Some(Delimiter::WholeLines), ..Choices::default() };
    let odd = |irregularity, more| Note::Odd { irregularity, more };
    for (text, note) in [
        (sample!("bullets.md"), odd(Irregularity::Bullet, 2)),
        (sample!("markdown-code.md"), odd(Irregularity::Quoted, 1)),
        (sample!("own-assignments.csv"), odd(Irregularity::Guarded, 3)),
        ("| key |\n|--|\n| a |", odd(Irregularity::Trimmed, 0)),
        ("1) \"a\\tb\"", odd(Irregularity::Escaped, 0)),
        (sample!("uniq-c.txt"), Note::Shape(Delimiter::Counted)),
        (sample!("array-one-line.json"), Note::Shape(Delimiter::Items)),
    ] {
        assert!(read(text).remarks.listed.iter().any(|remark| remark.note == note), "{text}");
        assert_eq!(
            names(&read_with(&exact, text)),
            Vec::from_iter(text.trim_start_matches('\u{feff}').lines())
        );
    }
}

#[test]
fn a_long_array_on_one_line_pauses_all_the_way_through() {
    let keys: Vec<String> = (0..100_000).map(|index| format!("user:{index}")).collect();
    let (text, pace) = (format!("{keys:?}"), ringside_test_support::restless_pace());
    let (choices, current) = (Choices::default(), Scenario::default());
    let (reading, pauses) =
        ringside_test_support::run_until(import::read(&text, &choices, &current, &pace), usize::MAX);
    assert!(names(&reading.unwrap()) == keys && pauses > 100, "{pauses} pauses");
}
