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
fn a_nested_cache_section_is_read_and_other_lists_of_hosts_are_not() {
    let preview = read(Kind::GoZero, SERVICE).unwrap();
    let [cache] = preview.sections.as_slice() else { panic!("{preview:?}") };
    assert_eq!((&*cache.name, cache.line), ("Store.CacheRedis", 6));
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

#[test]
fn only_a_list_with_signs_of_go_zero_is_read() {
    for text in [
        "Cache:\n- Host: a:1\nName: shop\nPort: 8888",
        "Store:\n  - Type: node\n    Host: a:1",
        "cacheRedis:\n  - host: a:1\n    pass: x",
        "Shards:\n  -\n    Host: a:1\n    Protocol: 2\n    DisableIdentity: true\n    MaintNotifications: disabled",
        r#"{"Name": "shop", "KV": [{"Host": "a:1"}], "Port": 80}"#,
    ] {
        assert!(import::go_zero::recognises(&recorded::sample(text)), "{text}");
        let section = read(Kind::GoZero, text).unwrap().sections.remove(0);
        assert_eq!(listed(&section.scenario.unwrap()), ["a:1"]);
        assert!(
            findings(&section.remarks, Bearing::Ignored)
                .iter()
                .all(|(_, found)| *found != Finding::UnknownSetting)
        );
    }
    for text in [
        &ringside_test_support::data_file("imports/k8s-ingress.yaml"),
        "route:\n- destination:\n    host: reviews\n  weight: 75",
        "Databases:\n- Host: db:3306\n  User: root\n  Pass: x",
        "spring:\n  redis:\n    nodes:\n    - host: 10.0.0.1\n      port: 6379",
        "cache:\n- host: 10.0.0.1:11211\n  weight: 2",
        "Upstreams:\n- Host: a:80\n  Weight: 5",
        "Redis:\n  Host: a:6379\n  Type: node",
    ] {
        assert!(!import::go_zero::recognises(&recorded::sample(text)), "{text}");
        assert_refused(Kind::GoZero, text, 0, Finding::NoCacheSection);
    }
}
