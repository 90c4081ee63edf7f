use super::*;

const SERVICE: &str = "Name: user.rpc
Host: 0.0.0.0
Databases:
  - Host: 10.0.1.1:3306
Store:
  CacheRedis:
    - Host: 10.0.0.1:6379
      Pass: hunter2
      Weight: 150
    - host: '10.0.0.2:6379,10.0.0.3:6379'
      type: cluster
    - {Host: 10.0.0.4:6379, Weight: 0}
";

#[test]
fn a_nested_cache_section_comes_before_other_lists_of_hosts() {
    let preview = read(Kind::GoZero, SERVICE).unwrap();
    let [cache, databases] = preview.sections.as_slice() else { panic!("{preview:?}") };
    assert_eq!((&*cache.name, cache.line, &*databases.name), ("Store.CacheRedis", 6, "Databases"));
    assert_eq!(
        listed(cache.scenario.as_ref().unwrap()),
        ["10.0.0.1:6379 x150", "10.0.0.2:6379,10.0.0.3:6379"]
    );
    assert_eq!(
        findings(&cache.remarks, Bearing::Ignored),
        [
            (8, Finding::Password),
            (11, Finding::Setting("Type")),
            (12, Finding::Weightless("10.0.0.4:6379".into()))
        ]
    );
    assert_eq!(
        findings(&cache.remarks, Bearing::Assumed),
        [(10, Finding::Default { setting: "Weight", value: "100" })]
    );
}

#[test]
fn the_list_alone_or_as_json_is_enough() {
    for text in ["  - Host: a:1\n    Weight: 20", "{\n\t\"Cache\": [{\"Host\": \"a:1\", \"Weight\": 20}]\n}"]
    {
        assert_eq!(servers(Kind::GoZero, text), ["a:1 x20"]);
    }
}

#[test]
fn a_node_whose_name_or_weight_is_in_doubt_is_refused_at_its_line() {
    for (node, cause) in [
        ("Weight: 5", Finding::NoHost),
        ("Host: ${REDIS_HOST}", Finding::Placeholder),
        ("Host: redis://:hunter2@b:1", Finding::Credentials),
        ("{Host: b:1, Weight: 010}", Finding::BadWeight),
        ("{Host: b:1, Weight: 0.5}", Finding::BadWeight),
        ("{Host: b:1, host: c:1}", Finding::Repeated("Host")),
    ] {
        assert_refused(Kind::GoZero, &format!("Cache:\n- Host: a:1\n- {node}"), 3, cause);
    }
    assert_refused(Kind::GoZero, "Host: 0.0.0.0\nRedis:\n  Host: a:1", 0, Finding::NoCacheSection);
}
