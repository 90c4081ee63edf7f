use super::*;

const POOLS: &str = r#"Production pools
$ cat nutcracker.yml
alpha:
  distribution: random
  servers: [10.0.0.1:6379:1]
beta: &beta
  listen: 0.0.0.0:22122
  hash: md5   # as the old clients
  hash_tag: "{}"
  redis_auth: hunter2
  servers:
  - 10.0.0.1:6379:2 first
  - "10.0.0.1:6379:1 second"
  - ::1:6380:1
  - /run/redis.sock:3 local
gamma:
  <<: *beta
  hash: murmur
[ops@proxy ~]$ "#;

#[test]
fn each_pool_has_its_own_settings_and_servers() {
    let preview = read(Kind::Nutcracker, POOLS).unwrap();
    let [alpha, beta, gamma] = preview.sections.as_slice() else { panic!("{preview:?}") };
    assert_eq!(alpha.scenario, Err(Refusal::at(4, Finding::Unsupported("distribution: random"))));
    assert_eq!((&*beta.name, beta.line), ("beta", 6));
    let (scenario, merged) = (beta.scenario.as_ref().unwrap(), gamma.scenario.as_ref().unwrap());
    assert_eq!((scenario.hash.as_deref(), scenario.hash_tag.as_deref()), (Some("md5"), Some("{}")));
    assert_eq!(
        listed(scenario),
        [
            "10.0.0.1:6379 x2 as first",
            "10.0.0.1:6379 second x1 as second",
            "::1:6380 x1",
            "/run/redis.sock x3 as local"
        ]
    );
    assert_eq!((merged.hash.as_deref(), &merged.servers), (Some("murmur"), &scenario.servers));
    assert_eq!(
        findings(&beta.remarks, Bearing::Ignored),
        [(7, Finding::Setting("listen")), (10, Finding::Password)]
    );
    assert_eq!(
        findings(&beta.remarks, Bearing::Assumed),
        [(6, Finding::Default { setting: "distribution", value: "ketama" }), (6, Finding::NeverEjects)]
    );
    assert_eq!(
        findings(&preview.remarks, Bearing::Understood),
        [(3, Finding::Unwrapped(import::Holder::Output))]
    );
}

#[test]
fn a_pool_inside_a_config_map_keeps_its_line_numbers() {
    let text = "kind: ConfigMap\ndata:\n  nutcracker.yml: |\n    p:\n      servers:\n      - a:1:1\n";
    assert_eq!(servers(Kind::Nutcracker, text), ["a:1 x1"]);
    assert_refused(Kind::Nutcracker, &text.replace("a:1:1", "a:1:0"), 6, Finding::BadWeight);
}

#[test]
fn nesting_and_aliases_are_bounded() {
    assert_refused(Kind::Nutcracker, &"- ".repeat(100_000), 1, Finding::TooDeep(64));
    assert_refused(
        Kind::Nutcracker,
        &format!("a: {}{}", "[".repeat(99), "]".repeat(99)),
        1,
        Finding::TooDeep(64),
    );
    assert_refused(Kind::Nutcracker, "a: &a [*a]", 1, Finding::TooDeep(64));
    let levels = |copies: usize| -> String {
        let level = |n: usize| format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(copies));
        "a0: &a0 x\n".to_owned() + &(1..100).map(level).collect::<String>()
    };
    // Level 6 is the first with a million values, and the root makes level 64 the 65th.
    assert_refused(Kind::Nutcracker, &levels(10), 7, Finding::TooManyValues(300_000));
    assert_refused(Kind::Nutcracker, &levels(1), 65, Finding::TooDeep(64));
    assert_refused(Kind::Nutcracker, &"#".repeat(3 << 20), 0, Finding::YamlTooLong { megabytes: 2 });
}
