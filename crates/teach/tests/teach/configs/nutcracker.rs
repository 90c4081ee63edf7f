use super::*;
use ringside_core::scenario::Fault;

#[test]
fn what_twemproxy_would_refuse_or_place_otherwise_is_refused_at_its_line() {
    for (setting, cause) in [
        ("distribution: random", Finding::Unsupported("distribution: random")),
        ("hash_tag: {}", Finding::Malformed("hash_tag: \"{}\"")),
        ("servers: [a:11211]", Finding::Malformed("host:port:weight [alias]")),
        ("servers: [a:70000:1]", Finding::Malformed("host:port:weight [alias]")),
        ("servers: []", Finding::NoServers),
        ("listen: a: b", Finding::NotYaml { column: 12 }),
    ] {
        assert_refused(Kind::Nutcracker, &format!("p:\n  timeout: 1\n  {setting}\n  listen: a:1"), 3, cause);
    }
    assert_refused(Kind::Nutcracker, "p:\n  servers: []\n  servers: []", 3, Finding::Repeated("servers"));
    assert_refused(Kind::Nutcracker, "servers:\n- a:1:1 x\n- b:1:1 x", 3, Fault::DuplicateServer("x".into()));
    let refusal = first_scenario(Kind::Nutcracker, "p:\n  hash: sha9\n  servers: [a:1:1]").unwrap_err();
    assert!(
        refusal.line == 2 && ringside_teach::text::import_notes::note(&refusal.cause).contains("sha9"),
        "{refusal:?}"
    );
}
