//! Texts that are easily taken for something else, or refused for a false reason.

use ringside_core::formats::import::{Bearing, Choices, Finding, HaproxyFinding, Note};
use ringside_core::placement::SchemeId;
use ringside_core::scenario::Scenario;
use ringside_test_support::import::{assert_refused, names, read, read_into, remarks};

#[test]
fn accounts_code_and_manuals_are_asked_about() {
    for text in [
        "root:x:0:0:root:/root:/bin/sh\nann:x:1000:1000::/home/ann:/bin/sh",
        "root:*:19000:0:99999:7:::\nann:$y$abc:19001:0:99999:7:::",
        "def pool(p):\n    return {\"distribution\": p.kind, \"servers\": [s.name for s in p.all]}",
        "p := Pool{\n\tDistribution: kind,\n\tServers: servers,\n}",
        "+ distribution: How keys are spread.\n+ servers: The members of the pool.",
        "Each --SERVER=host:port adds one server to the list.\nRepeat it for all of the others.",
        "char text[99];\nsprintf(text, \"--SERVER=%s:%d\", host, port);",
    ] {
        assert_refused(text, 1, Note::UnknownFormat);
    }
}

#[test]
fn a_pool_needs_its_aliases_written_out_and_not_their_addresses() {
    let pool = |member| format!("p:\n  distribution: ketama\n  servers:\n  - $IP:8000:2 one\n  - {member}\n");
    let reading = read(&pool("${OTHER}:$PORT:1 two"));
    let servers = &reading.scenario().unwrap().servers;
    let hashed: Vec<_> = servers.iter().map(|server| (server.alias.as_deref(), server.weight)).collect();
    assert_eq!(hashed, [(Some("one"), Some(2.0)), (Some("two"), Some(1.0))]);
    assert_refused(&pool("$IP:8001:1"), 5, Finding::Placeholder);
    assert_refused(&pool("10.0.0.2:8001:1 $NAME"), 5, Finding::Placeholder);
}

#[test]
fn a_backend_whose_servers_are_all_a_variable_is_a_template() {
    assert_refused("backend web\n  mode http\n  balance uri\n$SERVERS\n", 4, HaproxyFinding::Template);
}

#[test]
fn a_ring_hash_policy_in_the_wrong_form_is_not_called_another_policy() {
    let text =
        "name: c\nlb_policy: RING_HASH\nconnect_timeout: 1s\nload_balancing_policy:\n- name: ring_hash\n";
    assert_refused(text, 4, Finding::Malformed("load_balancing_policy: {policies: [POLICY]}"));
}

#[test]
fn numbers_between_the_members_of_a_reply_are_pointed_out() {
    let has_remark = |text| remarks(&read(text), Bearing::Assumed).contains(&(2, Note::Scores));
    let scored = "1) \"ann\"\n2) \"10\"\n3) \"7\"\n4) \"2.5\"";
    assert!(has_remark(scored));
    assert_eq!(names(&read(scored)), ["ann", "10", "7", "2.5"]);
    assert!(!has_remark("1) \"1\"\n2) \"10\"\n3) \"7\"\n4) \"2\""));
    assert!(!has_remark("1) \"ann\"\n2) \"10\"\n3) \"bob\"\n4) \"cy\""));
}

#[test]
fn a_list_of_servers_under_cassandra_says_that_tokens_are_drawn() {
    let has_remark = |scheme: SchemeId| {
        let current = Scenario { scheme: scheme.into(), ..Scenario::default() };
        let reading = read_into(&current, &Choices::default(), "10.0.0.1\n10.0.0.2");
        remarks(&reading, Bearing::Assumed).contains(&(0, Note::DrawnTokens))
    };
    assert!(has_remark(SchemeId::Cassandra));
    assert!(!has_remark(SchemeId::Nginx));
}
