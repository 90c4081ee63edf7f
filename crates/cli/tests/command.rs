//! Runs the built command. Expected owners are those that real programs gave.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use ringside_core::formats::link;
use ringside_core::pace::finish;
use serde_json::{Value, json};

struct Ended {
    status: i32,
    out: String,
    errors: String,
}

fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ringside"));
    command.args(arguments).current_dir(env!("CARGO_TARGET_TMPDIR")).env_remove("RINGSIDE_SITE");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> Ended {
    let (mut child, input) = (start(arguments), input.as_ref().to_vec());
    let mut stdin = child.stdin.take().unwrap();
    std::thread::spawn(move || stdin.write_all(&input));
    let output = child.wait_with_output().unwrap();
    let [out, errors] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Ended { status: output.status.code().unwrap(), out, errors }
}

fn json_from(arguments: &[&str]) -> Value {
    let ended = run(&[arguments, &["--json"]].concat(), "");
    serde_json::from_str(&ended.out).expect(&ended.errors)
}

fn file(name: &str, text: impl ToString) -> &str {
    std::fs::write(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name), text.to_string()).unwrap();
    name
}

/// A ring of 100 positions with lettered servers, whose figures can be worked out with a pencil.
fn ring(positions: &[u32]) -> Value {
    let server =
        |(name, position): (char, &u32)| json!({ "name": name, "pins": { "0": position.to_string() } });
    let servers: Value = ('A'..).zip(positions).map(server).collect();
    json!({ "version": 1, "ringSize": 100, "vnodes": 1, "servers": servers, "keys": [{ "name": "fig", "pin": "30" }] })
}

#[test]
fn every_recorded_configuration_locates_keys_as_the_real_program_did() {
    let pastes: Vec<_> = repository().join("tests/pastes").read_dir().unwrap().collect();
    assert!(pastes.len() >= 12);
    for path in pastes.into_iter().map(|entry| entry.unwrap().path()) {
        let paste: Value = serde_json::from_str(&std::fs::read_to_string(&path).unwrap()).unwrap();
        let owners: BTreeMap<String, String> = serde_json::from_value(paste["owners"].clone()).unwrap();
        let keys: String = owners.keys().map(|key| format!("{key}\r\n")).collect();
        let expected: String = owners.iter().map(|(key, owner)| format!("{key}\t{owner}\n")).collect();
        let ended = run(&["locate", file("paste.txt", paste["text"].as_str().unwrap())], keys);
        assert!(ended.out == expected, "{}: {}", path.display(), ended.errors);
    }
}

#[test]
fn copies_are_written_in_each_form() {
    let mut scenario = ring(&[10, 40, 70]);
    scenario["replicas"] = 2.into();
    let name = file("copies.json", scenario);
    assert_eq!(run(&["locate", name], "\u{feff}fig\n\nfig").out, "fig\tB,C\nfig\tB,C\n");
    let as_json: Value = serde_json::from_str(&run(&["locate", name, "--json"], "fig\n").out).unwrap();
    assert_eq!(as_json, json!({ "key": "fig", "position": "30", "owners": ["B", "C"] }));
    let as_csv = run(&["locate", name, "--csv"], "fig").out;
    assert_eq!(as_csv, "key,position,position_is,owner,owner_2\r\nfig,30,pinned,B,C\r\n");
}

#[test]
fn a_key_is_answered_at_once_and_a_closed_pipe_ends_quietly() {
    let mut child = start(&["locate", file("piped.json", ring(&[10, 40]))]);
    let (mut keys, mut answer) = (child.stdin.take().unwrap(), String::new());
    keys.write_all(b"fig\n").unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut answer).unwrap();
    assert_eq!(answer, "fig\tB\n");
    while keys.write_all(b"fig\n").is_ok() {}
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr), (Some(0), Vec::new()));
}

#[test]
fn errors_name_their_file_and_line_and_keep_what_was_written() {
    let upstream = "upstream a {\n hash $uri consistent;\n server 10.0.0.1:80 weight=0;\n}\n";
    let two = upstream.replace("=0", "=1") + &upstream.replace("1:80 weight=0", "2:80").replace("m a", "m b");
    for (arguments, message) in [
        (["shares", file("zero.conf", upstream)], "ringside: zero.conf:3: The weight must be"),
        (
            ["shares", file("two.conf", two)],
            "ringside: two.conf: Choose one section with --section. This has “a” on line 1, “b” on line 5.",
        ),
        (
            ["shares", file("keys.txt", "user:1\nuser:2\n")],
            "ringside: keys.txt: This looks like a list of keys.",
        ),
        (["link", "missing.conf"], "ringside: missing.conf: "),
    ] {
        let ended = run(&arguments, "");
        assert_eq!((ended.status, &*ended.out), (2, ""));
        assert!(ended.errors.starts_with(message), "{}", ended.errors);
    }
    for section in ["b", "5"] {
        assert_eq!(
            json_from(&["shares", "two.conf", "--section", section])["servers"][0]["name"],
            "10.0.0.2:80"
        );
    }
    let ended = run(&["locate", file("bytes.json", ring(&[10, 40]))], b"fig\n\xff\n");
    assert_eq!((ended.status, &*ended.out), (2, "fig\tB\n"));
    assert_eq!(ended.errors, "ringside: standard input:2: This line is not UTF-8.\n");
}

#[test]
fn shares_are_the_lengths_of_the_arcs() {
    let name = file("shares.json", ring(&[10, 40]));
    let shares = json_from(&["shares", name]);
    assert_eq!([&shares["servers"][0]["share"], &shares["servers"][1]["share"]], [0.7, 0.3]);
    let table = run(&["shares", name], "").out.replace('\u{a0}', " ");
    assert!(
        table.starts_with("Server  State   Share    Fair  Keys\nA       up     70.0 %  50.0 %     0\n"),
        "{table}"
    );
    let counted = json_from(&["shares", name, "--keys", file("three.csv", "key\na\nb\nc\n")]);
    assert_eq!((0..2).map(|index| counted["servers"][index]["keys"].as_u64().unwrap()).sum::<u64>(), 3);
}

#[test]
fn a_plan_fails_only_when_more_moves_than_is_allowed() {
    let (old, new) = (file("old.json", ring(&[10, 40])), file("new.json", ring(&[10, 40, 65])));
    let plan = json_from(&["plan", old, new]);
    assert_eq!((&plan["moved"], &plan["basis"]), (&json!(0.25), &json!("positions")));
    assert_eq!(plan["transfers"], json!([{ "from": "A", "to": "C", "share": 0.25, "keys": 0 }]));
    for (most, status) in [("25%", 0), ("0.3", 0), ("24.9%", 1), ("25", 2)] {
        assert_eq!(run(&["plan", old, new, "--max-moved", most], "").status, status, "{most}");
    }
}

#[test]
fn a_plan_without_exact_shares_or_keys_is_estimated_and_says_so() {
    let jump = |names: &[&str]| json!({ "version": 1, "scheme": "jump", "servers": names.iter().map(|name| json!({ "name": name })).collect::<Value>() });
    let plan = json_from(&[
        "plan",
        file("3.json", jump(&["a", "b", "c"])),
        file("4.json", jump(&["a", "b", "c", "d"])),
    ]);
    assert_eq!(plan["basis"], "sample");
    assert!((plan["moved"].as_f64().unwrap() - 0.25).abs() < 0.007, "{plan}");
}

#[test]
fn a_link_holds_a_list_under_the_scheme_of_its_base() {
    let base = file("base.json", json!({ "version": 1, "scheme": "rendezvous", "servers": [] }));
    let ended =
        run(&["link", "-", "--base", base, "--site", "https://class.test/r/#old"], "cache-a\ncache-b\n");
    let packed = ended.out.trim_end().strip_prefix("https://class.test/r/#s=").expect(&ended.errors);
    let scenario: Value =
        serde_json::from_str(&finish(async |pace| link::unpack(packed, pace).await).unwrap()).unwrap();
    assert_eq!(
        (&scenario["scheme"], &scenario["servers"][1]["name"]),
        (&json!("rendezvous"), &json!("cache-b"))
    );
}

#[test]
fn a_damaged_hand_in_is_named_and_the_rest_are_marked() {
    let fixture = std::fs::read_to_string(repository().join("tests/fixtures/v1/homework.json")).unwrap();
    let fixture: Value = serde_json::from_str(&fixture).unwrap();
    let code = fixture["handIn"].as_str().unwrap();
    let link =
        format!("https://class.test/#view=practice&homework={}", fixture["assignment"].as_str().unwrap());
    let ended = run(
        &["mark", file("good.txt", code), file("cut.txt", &code[..40]), "--homework", &link, "--csv"],
        "",
    );
    assert_eq!(ended.out.lines().nth(1), Some("李雷 007,12,13,0,1,1,1,1,1,1,1,1,1,1,1,1"));
    assert!(ended.status == 0 && ended.errors.contains("cut.txt"), "{}", ended.errors);
    assert_eq!(run(&["mark"], "nothing here").status, 2);
}
