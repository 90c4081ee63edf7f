//! Configurations that are often brought and cannot be read. Naming one is more use than failing to parse it.

use std::fmt;

use super::sample::has_field;

#[derive(Debug, PartialEq)]
pub struct Foreign {
    pub name: &'static str,
    pub reason: Reason,
    signs: Signs,
}

/// Each group needs one of its signs. `name:` is a field, `word ` starts a line, and anything else may stand anywhere.
type Signs = &'static [&'static [&'static str]];

#[derive(Debug, PartialEq)]
pub enum Reason {
    NotModelled,
    /// It holds the command whose output has the servers.
    NoServers(&'static str),
    /// Istio gives its rules to Envoy, which knows the endpoints.
    NoEndpoints,
}

const fn unmodelled(name: &'static str, signs: Signs) -> Foreign {
    Foreign { name, reason: Reason::NotModelled, signs }
}

const fn serverless(name: &'static str, command: &'static str, signs: Signs) -> Foreign {
    Foreign { name, reason: Reason::NoServers(command), signs }
}

/// These look like something that can be read, and are ruled out first.
pub static LOOKALIKES: &[Foreign] = &[
    unmodelled("Dynomite", &[&["dyn_listen:", "dyn_seeds:", "dyn_seed_provider:", "dyn_o_mite:"]]),
    Foreign {
        name: "Istio",
        reason: Reason::NoEndpoints,
        signs: &[&["networking.istio.io"], &["kind:"], &["spec:"]],
    },
    unmodelled("mcrouter", &[&["\"pools\""], &["\"route\"", "\"routes\""]]),
    unmodelled("Varnish", &[&["directors.shard(", "directors.hash(", "vcl ", "vcl_recv"], &[".host"]]),
    unmodelled("redis-migrate-tool", &[&["[source]"], &["[target]"], &["servers:"]]),
    unmodelled("Traefik", &[&["loadBalancer:", ".loadBalancer"], &["url:", "url "], &["servers"]]),
    unmodelled("Apache APISIX", &[&["chash"], &["nodes:"], &["type:"]]),
    unmodelled("Kong", &[&["hash_on:"]]),
    unmodelled("Thanos", &[&["hashring:"], &["endpoints:"]]),
    unmodelled("keepalived", &[&["virtual_server "], &["real_server "]]),
];

/// These are named if no reader wants the text, since some of them can hold a configuration.
pub static OTHERS: &[Foreign] = &[
    serverless(
        "Kubernetes Ingress",
        "kubectl get endpoints",
        &[&["apiVersion:"], &["kind: Ingress", "\"Ingress\""]],
    ),
    serverless("Kubernetes", "kubectl get pods -o wide", &[&["apiVersion:"], &["kind:"]]),
    serverless("Docker Compose", "docker ps", &[&["services:"], &["image:", "build:"]]),
    serverless(
        "Cassandra",
        "nodetool ring KEYSPACE",
        &[&["num_tokens:", "seed_provider:", "endpoint_snitch:"]],
    ),
    serverless(
        "Redis",
        "redis-cli cluster nodes",
        &[&["cluster-enabled ", "cluster_slots_assigned", "appendonly "]],
    ),
    unmodelled("Caddy", &[&["reverse_proxy ", "lb_policy "]]),
    unmodelled("Apache httpd", &[&["BalancerMember "]]),
    unmodelled("Apache Traffic Server", &[&["round_robin=consistent_hash", "policy: consistent_hash"]]),
    unmodelled("Squid", &[&["cache_peer "]]),
    unmodelled("Graphite", &[&["RELAY_METHOD ", "carbon_ch ", " carbon_ch", " fnv1a_ch"]]),
    unmodelled("Predixy", &[&["ClusterServerPool ", "SentinelServerPool ", "StandaloneServerPool "]]),
    unmodelled(
        "Spring Boot",
        &[&["spring:", "spring.redis.", "spring.data.redis."], &["host", "nodes", "url"]],
    ),
    unmodelled("gRPC", &[&["loadBalancingConfig:"]]),
];

pub fn among(known: &'static [Foreign], lines: &[&str]) -> Option<&'static Foreign> {
    let shows = |line: &str, sign: &str| match sign.strip_suffix(':') {
        Some(field) => line.contains(field) && has_field(line, field),
        None if sign.ends_with(' ') => line.starts_with(sign),
        None => line.contains(sign),
    };
    let has = |sign: &&str| lines.iter().any(|line| shows(line, sign));
    known.iter().find(|foreign| foreign.signs.iter().all(|group| group.iter().any(has)))
}

impl fmt::Display for Foreign {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "This is a configuration of {}, ", self.name)?;
        match self.reason {
            Reason::NotModelled => formatter.write_str(
                "whose placement Ringside does not model. To try its servers under another scheme, paste them as a list.",
            ),
            Reason::NoServers(command) => {
                write!(formatter, "which has no server addresses to place keys on. Paste the output of {command}.")
            }
            Reason::NoEndpoints => formatter
                .write_str("which has no endpoints. Paste Envoy’s cluster for this service, with its endpoints."),
        }
    }
}
