//! Envoy's clusters, wherever they are in a YAML or JSON text: a bootstrap file, a config dump, or alone.

mod endpoints;
mod fields;

mod policy;

use std::collections::{BTreeMap, BTreeSet};

use super::config::{self, Sections};
use super::sample::has_field;
use super::yaml::{self, Node};
use super::{EnvoyFinding, Finding, Note, Preview, Refusal, Remarks, Section};
use crate::pace::Pace;
use crate::scenario::{Scenario, excerpt};
use endpoints::EndpointReader;
use fields::{field, field_at};
use policy::Policy;

/// Only a cluster has these fields.
const CLUSTER_FIELDS: &[&str] = &[
    "lb_policy",
    "load_assignment",
    "load_balancing_policy",
    "eds_cluster_config",
    "cluster_type",
    "lb_type",
];
/// Only Envoy has these, in either spelling.
const OWN_FIELDS: &[&str] = &[
    "static_resources",
    "staticResources",
    "load_assignment",
    "loadAssignment",
    "lb_endpoints",
    "lbEndpoints",
    "eds_cluster_config",
    "edsClusterConfig",
    "ring_hash_lb_config",
    "ringHashLbConfig",
    "maglev_lb_config",
    "maglevLbConfig",
];

impl From<EnvoyFinding> for Note {
    fn from(finding: EnvoyFinding) -> Self {
        Finding::Envoy(finding).into()
    }
}

/// Tells whether the lines have a field or a type that only Envoy has.
pub fn recognises(lines: &[&str]) -> bool {
    let has = |name: &str| lines.iter().any(|line| has_field(line, name));
    OWN_FIELDS.iter().any(|name| has(name))
        || ((has("lb_policy") || has("lbPolicy")) && has("name"))
        || (has("@type") && lines.iter().any(|line| line.contains("type.googleapis.com/envoy.")))
}

pub async fn read(text: &str, pace: &Pace) -> Result<Preview, Refusal> {
    let (mut sections, mut outside) = (Sections::default(), Remarks::default());
    let root = yaml::load(text, &mut outside, pace).await?;
    let surroundings = Surroundings::of(&root);
    let (mut refusals, mut listed) = (Vec::new(), BTreeMap::new());
    for cluster in root.search(is_cluster).into_iter().map(|found| found.node) {
        let policy = match Policy::of(cluster) {
            Ok(policy) => policy,
            Err(refusal) => {
                refusals.push(refusal);
                continue;
            }
        };
        let (name, mut remarks) = (excerpt(fields::text(cluster, "name")), Remarks::default());
        let scenario =
            read_cluster(cluster, &policy, &surroundings, &mut remarks, &pace.part(0.5, 1.0)).await;
        // A config dump has each static cluster twice.
        let outcome = scenario.clone().map_err(|refusal| refusal.cause);
        if listed.insert(name.clone(), outcome.clone()) != Some(outcome) {
            sections.add(Section { name, line: cluster.line, scenario, remarks })?;
        }
    }
    if listed.is_empty() {
        let endpoints = surroundings.assignments.values().map(|assignment| assignment.line).min();
        let otherwise = endpoints.map_or(Refusal::at(0, EnvoyFinding::NoCluster), |line| {
            Refusal::at(line, EnvoyFinding::OnlyEndpoints)
        });
        return Err(refusals.into_iter().next().unwrap_or(otherwise));
    }
    if let Some(first) = refusals.first() {
        outside.ignored(first.line, EnvoyFinding::OtherClusters(refusals.len()));
    }
    note_hash_policies(&root, &mut outside);
    Ok(Preview {
        sections: sections.at_least_one(Finding::Envoy(EnvoyFinding::NoCluster))?,
        remarks: outside,
    })
}

fn is_cluster(node: &Node) -> bool {
    let has = |name: &str| field(node, name).is_some();
    CLUSTER_FIELDS.iter().any(|name| has(name)) || (has("connect_timeout") && has("hosts"))
}

/// What the rest of the text says about its clusters.
struct Surroundings<'a> {
    /// The endpoints that stand apart from any cluster, as EDS gives them, by the name that they are for.
    assignments: BTreeMap<&'a str, &'a Node>,
    /// The clusters that a Redis proxy routes to, each with the line that says so.
    redis_clusters: BTreeMap<&'a str, usize>,
}

impl<'a> Surroundings<'a> {
    fn of(root: &'a Node) -> Self {
        let apart = root.search(|node| {
            is_cluster(node) || (field(node, "cluster_name").is_some() && field(node, "endpoints").is_some())
        });
        let apart = apart.into_iter().map(|found| found.node).filter(|node| !is_cluster(node));
        let proxies = root.search(|node| {
            fields::text(node, "name").ends_with(".redis_proxy")
                || fields::text(node, "@type").ends_with(".RedisProxy")
        });
        let mut redis_clusters = BTreeMap::new();
        for proxy in proxies {
            note_routes(proxy.node, &mut redis_clusters);
        }
        Self {
            assignments: apart.map(|node| (fields::text(node, "cluster_name"), node)).collect(),
            redis_clusters,
        }
    }
}

fn note_routes<'a>(node: &'a Node, clusters: &mut BTreeMap<&'a str, usize>) {
    let routes = ["cluster", "catch_all_cluster"].into_iter().filter_map(|name| field(node, name));
    clusters.extend(routes.map(|route| (route.value.text(), route.line())));
    for child in node.items.iter().chain(node.entries.iter().map(|entry| &entry.value)) {
        note_routes(child, clusters);
    }
}

fn note_hash_policies(root: &Node, remarks: &mut Remarks) {
    const NAMES: [&str; 2] = ["hash_policy", "hash_policies"];
    let holders = root.search(|node| NAMES.iter().any(|name| field(node, name).is_some()));
    let entries = holders.iter().flat_map(|holder| NAMES.iter().filter_map(|name| field(holder.node, name)));
    let lines: BTreeSet<_> = entries.map(|entry| (entry.line(), entry.value.items.len() > 1)).collect();
    if lines.is_empty() {
        remarks.assumed(0, EnvoyFinding::NoHashPolicy);
    }
    for (line, has_several) in lines {
        if has_several {
            remarks.assumed(line, EnvoyFinding::SeveralHashPolicies);
        } else {
            remarks.understood(line, EnvoyFinding::HashPolicy);
        }
    }
}

async fn read_cluster(
    cluster: &Node,
    policy: &Policy<'_>,
    surroundings: &Surroundings<'_>,
    remarks: &mut Remarks,
    pace: &Pace,
) -> Result<Scenario, Refusal> {
    fields::check_single(cluster, CLUSTER_FIELDS)?;
    if let Some(&line) = surroundings.redis_clusters.get(fields::text(cluster, "name")) {
        return Err(Refusal::at(line, EnvoyFinding::RedisProxy));
    }
    if let Some(entry) = field(cluster, "hosts") {
        return Err(Refusal::at(entry.line(), EnvoyFinding::OldApi("hosts")));
    }
    for name in ["cluster_type", "lb_subset_config"] {
        if let Some(entry) = field(cluster, name).filter(|entry| !entry.value.entries.is_empty()) {
            return Err(Refusal::at(entry.line(), Finding::Unsupported(name)));
        }
    }
    let settings = policy.settings(remarks)?;
    let (assignment, resolves_names) = assignment(cluster, surroundings, remarks)?;
    let hostnames =
        field_at(cluster, &["common_lb_config", "consistent_hashing_lb_config", "use_hostname_for_hashing"]);
    if let Some(entry) = hostnames.filter(|entry| !resolves_names && fields::scalar(entry) == "true") {
        return Err(Refusal::at(entry.line(), EnvoyFinding::HostnameWithoutDns));
    }
    if let Some(checks) = field(cluster, "health_checks").or(field(cluster, "outlier_detection")) {
        remarks.assumed(checks.line(), EnvoyFinding::HealthChecks);
    }
    let threshold = field_at(cluster, &["common_lb_config", "healthy_panic_threshold"]);
    // A dump leaves out a value of 0.
    let panic_threshold = threshold.map_or(50.0, |entry| fields::scalar(entry).parse().unwrap_or(0.0));
    let reader = EndpointReader { policy, resolves_names, panic_threshold };
    Ok(Scenario { servers: reader.read(assignment, remarks, pace).await?.servers, ..settings })
}

/// Returns the message with the cluster's endpoints, and whether their addresses go through DNS.
fn assignment<'a>(
    cluster: &'a Node,
    surroundings: &Surroundings<'a>,
    remarks: &mut Remarks,
) -> Result<(&'a Node, bool), Refusal> {
    let (line, kind) =
        field(cluster, "type").map_or((cluster.line, "STATIC"), |entry| (entry.line(), entry.value.text()));
    let own = || {
        field(cluster, "load_assignment")
            .map(|entry| &*entry.value)
            .ok_or(Refusal::at(line, Finding::NoServers))
    };
    match config::among(&["STATIC", "STRICT_DNS", "EDS", "LOGICAL_DNS", "ORIGINAL_DST"], kind) {
        Some("STATIC") => Ok((own()?, false)),
        Some("STRICT_DNS") => Ok((own()?, true)),
        Some("EDS") => {
            let service = field_at(cluster, &["eds_cluster_config", "service_name"]);
            let name = service.map_or(fields::text(cluster, "name"), |entry| entry.value.text());
            let found = surroundings.assignments.get(name).ok_or(Refusal::at(line, EnvoyFinding::Eds))?;
            remarks.assumed(line, EnvoyFinding::EdsFound { line: found.line });
            Ok((found, false))
        }
        Some(other) => Err(Refusal::at(line, Finding::Unsupported(other))),
        None => Err(Refusal::at(line, Finding::Malformed("type: STATIC | STRICT_DNS | EDS"))),
    }
}
