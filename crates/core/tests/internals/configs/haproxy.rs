use ringside_core::formats::import::{HaproxyFinding as Found, haproxy};
use ringside_core::scenario::Fault;
use ringside_test_support::{Sandbox, data_file, data_path, for_seeds};
use serde_json::Value;

use super::*;

const HEAD: &str = "backend cache\n  balance uri\n  hash-type consistent\n";

fn scenario(text: &str) -> Scenario {
    first_scenario(Kind::Haproxy, text).expect(text)
}

#[test]
fn recorded_configurations_give_the_owners_that_haproxy_gave() {
    let files = std::fs::read_dir(data_path("pastes")).unwrap();
    let names = files.map(|file| file.unwrap().file_name().into_string().unwrap());
    let names: Vec<String> = names.filter(|name| name.starts_with("haproxy-")).collect();
    assert!(names.len() >= 4);
    for name in names {
        let paste: Value = serde_json::from_str(&data_file(&format!("pastes/{name}"))).unwrap();
        let sandbox = Sandbox::showing(scenario(paste["text"].as_str().unwrap()));
        for (key, owner) in paste["owners"].as_object().unwrap() {
            assert_eq!(sandbox.look_up(key), [owner.as_str().unwrap()], "{name}: {key}");
        }
    }
}

#[test]
fn a_backend_inherits_from_the_latest_defaults_or_the_one_it_names() {
    let text = "defaults one\n balance source\n hash-type consistent\n default-server weight 3\n\
        defaults two from one\n hash-type map-based djb2\n balance uri\n\
        backend latest\n server a a:1\n\
        backend named from one\n server a a:1\n default-server disabled\n server b b:1 weight 1\n\
        defaults\n mode http\n\
        listen reset\n server a a:1\n\
        peers mesh\n server p p:1\n\
        listen stats\n stats enable\n";
    let [latest, named, reset] = &read(Kind::Haproxy, text).unwrap().sections[..] else { panic!() };
    let describe =
        |scenario: &Scenario| format!("{} {:?}", scenario.hash.as_deref().unwrap(), listed(scenario));
    assert_eq!(describe(latest.scenario.as_ref().unwrap()), r#"djb2 ["a x3"]"#);
    assert_eq!(describe(named.scenario.as_ref().unwrap()), r#"source-avalanche ["a x3", "b x1 down"]"#);
    assert_eq!(reset.scenario, Err(Refusal::at(16, Found::NoBalance)));
}

#[test]
fn values_quotes_and_comments_are_not_taken_for_parameters() {
    let text = format!(
        "{HEAD}server a \"${{A}}:80\" cookie backup # weight 9\nserver 'b' b:1 weight 0\nserver-template s 2-3 s:1 weight \"4\""
    );
    assert_eq!(servers(Kind::Haproxy, &text), ["a", "b down", "s2 x4", "s3 x4"]);
    assert!(scenario(&text).servers.iter().all(|server| !server.backup));
    assert_eq!(servers(Kind::Haproxy, "$ cat piece.cfg\nbalance uri\nserver a a:1"), ["a"]);
}

#[test]
fn what_is_not_modelled_is_refused_on_its_line() {
    for (line, cause) in [
        ("balance leastconn", Found::NoHashing("leastconn")),
        ("balance random(2)", Found::NoHashing("random")),
        ("balance hash src", Found::SampleIsNotText),
        ("balance hash path,crc32", Found::SampleIsNotText),
        ("balance \"$METHOD\"", Found::Variable),
        ("hash-type consistent none", Found::NotModelled("hash-type … none")),
        ("default-server hash-key addr-port", Found::HashKey("addr-port")),
        ("default-server id 3", Found::SharedId),
        ("server b b:1 weight 257", Found::BadWeight),
        ("server b b:1 weight \"${W}\"", Found::Variable),
        ("server \"${NAME}\" b:1", Found::Variable),
        ("server b b:1 id 0", Found::BadId),
        ("server b b:1 wieght 2", Found::UnknownParameter),
        ("server b \"b:1", Found::UnclosedQuote),
        ("...", Found::Template),
        (".if defined(B)\nserver b b:1\n.endif", Found::Conditional),
        ("backend other from absent", Found::UnknownDefaults),
    ] {
        assert_refused(Kind::Haproxy, &format!("{HEAD}{line}\nserver a a:1"), 4, cause);
    }
    assert_refused(
        Kind::Haproxy,
        &format!("{HEAD}server a a:1 id 2\nserver b b:1 id 2"),
        5,
        Fault::DuplicateId(2),
    );
    assert_refused(Kind::Haproxy, "frontend door\n bind :80", 0, Found::NoBackend);
    assert!(first_scenario(Kind::Haproxy, &format!("{HEAD}server-template s 4000000000 s:1")).is_err());
}

#[test]
fn what_can_override_the_hash_is_remarked_on_its_line() {
    let text = "backend b\nbalance uri\nstick on src\nuse-server a if x\nhash-balance-factor 150\ncookie S insert\nserver a a:1";
    let section = read(Kind::Haproxy, text).unwrap().sections.remove(0);
    let mut assumed = findings(&section.remarks, Bearing::Assumed);
    assumed.sort_by_key(|(line, _)| *line);
    let overrides = (3..).zip(["stick", "use-server", "hash-balance-factor", "cookie"].map(Found::Override));
    let expected = [(1, Found::NoHashType)].into_iter().chain(overrides);
    assert_eq!(assumed, expected.map(|(line, found)| (line, Finding::Haproxy(found))).collect::<Vec<_>>());
}

#[test]
fn recognition_needs_two_kinds_of_evidence() {
    let recognises = |text: &str| haproxy::recognises(&text.lines().map(str::trim).collect::<Vec<_>>());
    for text in [HEAD, "balance source\nserver a 10.0.0.1:80", "listen web\nserver a 10.0.0.1:80 check"] {
        assert!(recognises(text), "{text}");
    }
    for text in
        ["backend one\nfrontend two", "server a 1\nserver b 2", "listen 80;\nserver 10.0.0.1:80 weight=2;"]
    {
        assert!(!recognises(text), "{text}");
    }
}

#[test]
fn shuffled_words_are_read_or_refused_on_a_line_that_exists() {
    let words = "\n \n \n \n backend defaults from a b server server-template default-server balance uri hash hash-type \
        consistent weight id 0 2 1-3 .if .else .endif \" ' \\ # ( ) , é backup hash-key";
    let words: Vec<&str> = words.split(' ').collect();
    for_seeds(500, |random| {
        let drawn: Vec<&str> = (0..20).map(|_| words[random.bits() as usize % words.len()]).collect();
        let text = format!("{HEAD}server z z:1\n{}", drawn.join(" "));
        if let Err(refusal) = first_scenario(Kind::Haproxy, &text) {
            assert!((1..=text.lines().count()).contains(&refusal.line), "{text}");
        }
    });
}
