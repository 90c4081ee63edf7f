use super::*;
use ringside_core::formats::import::Finding;
use ringside_core::formats::starts_like_a_scenario;
use ringside_core::placement::schemes;
use ringside_core::scenario::Command;
use std::sync::Arc;

#[test]
fn a_list_of_servers_goes_into_every_scheme() {
    for scheme in schemes::ALL {
        let mut sandbox =
            Sandbox::showing(Scenario { scheme: scheme.id.into(), hash: None, ..Scenario::opening() });
        sandbox.add_server("cache-e").unwrap();
        let reading = read_into(sandbox.scenario(), &Choices::default(), "cache-b\n10.0.0.1:80\n");
        let id = scheme.id.as_str();
        sandbox.edit(Command::Load(Arc::new(reading.scenario().expect(id).clone())));
        assert_eq!([sandbox.name_of(0), sandbox.name_of(1)], ["cache-b", "10.0.0.1:80"]);
        assert_eq!((&*sandbox.scenario().scheme, sandbox.scenario().key_count()), (scheme.id.as_str(), 60));
    }
}

#[test]
fn a_list_without_a_header_is_judged_by_its_names() {
    for (text, kind) in [
        ("10.0.0.1:11211\n10.0.0.2:11211", Kind::Servers),
        ("cache-a\ncache-b", Kind::Servers),
        ("alpha,1\nbeta,2", Kind::Servers),
        ("10.0.0.1:11211,2", Kind::Servers),
        ("10.0.0.1:11211,10.0.0.2:11211", Kind::Libmemcached),
        ("export MEMCACHED_SERVERS='10.0.0.1:11211,10.0.0.2:11211'", Kind::Libmemcached),
        ("Our pool\n10.0.0.1:11211:2 # large\n10.0.0.2:11211:1", Kind::Libmemcached),
        ("10.0.0.1:11211,192.168.100.101", Kind::Libmemcached),
        ("192.168.100.101, 192.168.100.102, 192.168.100.103", Kind::Servers),
        ("user:1,1.000.000.000", Kind::Keys),
        ("--SERVER=a --SERVER=b", Kind::Libmemcached),
        ("user:1001\nuser:1002", Kind::Keys),
        ("cache:7\nhost:1\nservers:2", Kind::Keys),
        ("user:1:5\nuser:2:7", Kind::Keys),
        ("{user1}:cart\n{user2}:cart", Kind::Keys),
        ("/index.html,120\n/about,3", Kind::Keys),
        ("ann@example.com\nbo@example.com", Kind::Keys),
    ] {
        assert_eq!(read(text).settled.kind, Some(kind), "{text}");
    }
}

#[test]
fn the_first_usable_upstream_is_the_default_and_another_can_be_chosen() {
    let upstream = |name, method| format!("upstream {name} {{\n{method};\nserver {name}.test:80;\n}}\n");
    let hashed = "hash $uri consistent";
    let text = upstream("a", "least_conn") + &upstream("b", hashed) + &upstream("c", hashed);
    let choosing = |section| read_with(&Choices { section, ..Choices::default() }, &text);
    assert_eq!(names(&choosing(None)), ["b.test:80"]);
    assert_eq!(names(&choosing(Some(2))), ["c.test:80"]);
    assert_eq!(choosing(Some(0)).scenario().err().map(|refusal| refusal.line), Some(2));
}

#[test]
fn what_is_plainly_something_else_does_not_become_keys() {
    assert_refused("database:\n  user: ann\n  token: abc\n", 1, Note::UnknownFormat);
    assert_eq!(read("def f(x):\n    return x + 1\n\nprint(f(2))\n").settled.kind, None);
    assert_refused("\nPORT=1\nTOKEN=abc\n", 2, Note::UnknownFormat);
    let status = "Datacenter: dc1\n=====\nStatus=Up/Down\n|/ State=Normal/Leaving/Joining/Moving\n";
    assert_refused(status, 3, Finding::NodetoolStatus);
}

#[test]
fn a_ring_is_the_default_before_an_earlier_table_of_slots() {
    let text = "upstream a { hash $uri; server a:1; }\nupstream b { hash $uri consistent; server b:1; }\n";
    assert_eq!(names(&read(text)), ["b:1"]);
}

#[test]
fn only_a_scenario_file_bypasses_the_dialog() {
    for encoding in [Encoding::Utf8, Encoding::Utf16Le, Encoding::Utf16Be] {
        let opens = |text| starts_like_a_scenario(&encode(text, encoding));
        assert!(opens("\u{feff}\n{ \"servers\": [], \"version\" : 1 }"));
        assert!(!opens(r#"{"Version": "2", "Cache": [{"Host": "a:1"}]}"#));
        assert!(!opens("key\n\"version\":1"));
    }
}

#[test]
fn json_may_escape_an_emoji_in_two_halves() {
    let text = r#"{"Name": "\u00e9\ud83d\ude00\ud83d\ude00", "Cache": [{"Host": "10.0.0.1:6379"}]}"#;
    assert_eq!(names(&read(text)), ["10.0.0.1:6379"]);
}
