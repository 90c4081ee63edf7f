use super::recorded::{assert_gives_the_recorded_owners, sample};
use super::*;
use import::{EnvoyFinding, Note};
use ringside_test_support::{Sandbox, data_file};

const CLUSTER: &str = "name: cache
type: STATIC
lb_policy: RING_HASH
load_assignment:
  cluster_name: cache
  endpoints:
  - lb_endpoints:
    - endpoint: {address: {socket_address: {address: 10.0.0.1, port_value: 80}}}
    - endpoint: {address: {socket_address: {address: '2001:DB8:0:0::1', port_value: 80}}}
";

#[test]
fn sizes_hashes_names_and_health_give_the_owners_that_envoy_chose() {
    for name in ["ring-sizes", "murmur-names", "maglev-table", "extension"] {
        assert_gives_the_recorded_owners(Kind::Envoy, &format!("envoy-{name}.json"));
    }
}

#[test]
fn addresses_are_named_as_envoy_prints_them() {
    assert_eq!(servers(Kind::Envoy, CLUSTER), ["10.0.0.1:80", "[2001:db8::1]:80"]);
    let text = data_file("imports/envoy-cluster.yaml");
    assert!(import::envoy::recognises(&sample(&text)));
    assert!(!import::envoy::recognises(&sample(&data_file("imports/istio-destinationrule.yaml"))));
    assert_eq!(servers(Kind::Envoy, &text), ["10.0.0.1:8080", "10.0.0.2:8080"]);
    assert_eq!(&*first_scenario(Kind::Envoy, &text).unwrap().scheme, "envoy-ring");
}

#[test]
fn a_dump_gives_each_hashing_cluster_once_with_its_endpoints_from_eds() {
    let cluster =
        r#"{"name": "a", "type": "EDS", "lbPolicy": "MAGLEV", "edsClusterConfig": {"serviceName": "s"}}"#;
    let dump = format!(
        r#"{{"configs": [{{"clusters": [{{"name": "admin", "loadAssignment": {{}}}}, {cluster}]}},
        {{"staticClusters": [{{"cluster": {cluster}}}]}},
        {{"endpointConfig": {{"clusterName": "s", "endpoints": [{{"lbEndpoints": [
          {{"endpoint": {{"address": {{"pipe": {{"path": "/run/a"}}}}}}, "healthStatus": "HEALTHY", "loadBalancingWeight": 2}}]}}]}}}}]}}"#
    );
    let preview = read(Kind::Envoy, &dump).unwrap();
    let [section] = preview.sections.as_slice() else { panic!("{preview:?}") };
    assert_eq!(listed(section.scenario.as_ref().unwrap()), ["/run/a x2"]);
    assert_eq!(
        findings(&preview.remarks, Bearing::Ignored),
        [(1, Finding::Envoy(EnvoyFinding::OtherClusters(1)))]
    );
}

#[test]
fn what_would_give_another_ring_is_refused_at_its_line() {
    let changed = |old: &str, new: &str| CLUSTER.replace(old, new);
    let and = |more: &str| format!("{CLUSTER}{more}");
    let (sick, standby) = ("      health_status: UNHEALTHY\n", "  - priority: 1\n");
    let cases: Vec<(String, usize, Note)> = vec![
        (changed("RING_HASH", "least_request"), 3, EnvoyFinding::OtherPolicy(Some("LEAST_REQUEST")).into()),
        (changed("lb_policy: RING_HASH", ""), 1, EnvoyFinding::NoPolicy.into()),
        (changed("STATIC", "EDS"), 2, EnvoyFinding::Eds.into()),
        (changed("STATIC", "LOGICAL_DNS"), 2, Finding::Unsupported("LOGICAL_DNS").into()),
        (
            changed("STATIC", "strict_dns").replace("10.0.0.1", "web"),
            8,
            EnvoyFinding::ResolvedName("web".into()).into(),
        ),
        (changed("10.0.0.1", "'me:hunter2@web'"), 8, Finding::Credentials.into()),
        (and("lbPolicy: MAGLEV"), 10, Finding::Repeated("lb_policy").into()),
        (and("hosts: [a]"), 10, EnvoyFinding::OldApi("hosts").into()),
        (
            and("lb_subset_config: {fallback_policy: ANY_ENDPOINT}"),
            10,
            Finding::Unsupported("lb_subset_config").into(),
        ),
        (
            and("common_lb_config: {locality_weighted_lb_config: {}}"),
            10,
            EnvoyFinding::LocalityWeights.into(),
        ),
        (
            and("common_lb_config: {consistent_hashing_lb_config: {use_hostname_for_hashing: true}}"),
            10,
            EnvoyFinding::HostnameWithoutDns.into(),
        ),
        (and("ring_hash_lb_config: {maximum_ring_size: 512}"), 10, EnvoyFinding::MinimumAboveMaximum.into()),
        (
            and("      metadata: {filter_metadata: {envoy.lb: {hash_key: 7}}}"),
            10,
            EnvoyFinding::HashKeyNotText.into(),
        ),
        (and("      load_balancing_weight: 0"), 10, Finding::BadWeight.into()),
        (and(&format!("{sick}{standby}")), 11, EnvoyFinding::SpillsOver.into()),
        (
            and(&format!("{sick}common_lb_config: {{healthy_panic_threshold: {{value: 60}}}}")),
            10,
            EnvoyFinding::Panic.into(),
        ),
        (
            and(
                "---\nname: envoy.filters.network.redis_proxy\ntyped_config: {prefix_routes: {catch_all_route: {cluster: cache}}}",
            ),
            12,
            EnvoyFinding::RedisProxy.into(),
        ),
        (CLUSTER.split_once("load_assignment:\n").unwrap().1.into(), 1, EnvoyFinding::OnlyEndpoints.into()),
    ];
    for (text, line, cause) in cases {
        assert_refused(Kind::Envoy, &text, line, cause);
    }
    let not_prime = changed("RING_HASH", "MAGLEV") + "maglev_lb_config: {table_size: 100}";
    assert_eq!(first_scenario(Kind::Envoy, &not_prime).unwrap_err().line, 10);
}

/// The counts are the example in Envoy's source.
#[test]
fn a_version_1_ring_keeps_its_sizes_and_its_hash() {
    let sandbox = Sandbox::opening(&data_file("fixtures/v1/envoy-ring.json"));
    let ring = sandbox.model.ring().unwrap();
    assert_eq!([0, 1, 2, 3].map(|server| ring.point_count(server)), [2, 1, 2, 1]);
    // This is std::hash<std::string> of "b_0" in GNU C++.
    assert_eq!(ring.lead(1).unwrap().position, 11_358_852_984_188_936_575);
}
