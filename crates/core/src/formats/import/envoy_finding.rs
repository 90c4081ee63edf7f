use std::fmt;

use crate::wording::quoted;

/// What is found in Envoy's configuration.
#[derive(Clone, Debug, PartialEq)]
pub enum EnvoyFinding {
    NoCluster,
    OnlyEndpoints,
    /// It holds the policy, if it is one that the reader knows.
    OtherPolicy(Option<&'static str>),
    NoPolicy,
    /// The number of clusters that use neither a ring nor Maglev.
    OtherClusters(usize),
    OldApi(&'static str),
    Eds,
    EdsFound {
        line: usize,
    },
    ResolvedName(String),
    OneAddress(String),
    NoHostname,
    HostnameWithoutDns,
    HashedAs {
        address: String,
        setting: &'static str,
    },
    HashKeyNotText,
    MinimumAboveMaximum,
    RedisProxy,
    LocalityWeights,
    LocalityWeightUnused,
    Standby,
    SpillsOver,
    Unhealthy(String),
    Panic,
    HealthChecks,
    BalanceFactor,
    HashPolicy,
    SeveralHashPolicies,
    NoHashPolicy,
}

impl fmt::Display for EnvoyFinding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text: String = match self {
            Self::NoCluster => "There is no Envoy cluster. Paste one with its lb_policy and load_assignment.".into(),
            Self::OnlyEndpoints => "These endpoints do not say how keys are placed. Paste their cluster too, with its lb_policy.".into(),
            Self::OtherPolicy(Some(name)) => format!("This cluster uses {name}. Only RING_HASH and MAGLEV place keys by their hash."),
            Self::OtherPolicy(None) => "This policy is neither RING_HASH nor MAGLEV, which are the two that Ringside models.".into(),
            Self::NoPolicy => "This cluster has no lb_policy, so it uses round robin and has no ring.".into(),
            Self::OtherClusters(count) => format!("Clusters that use neither RING_HASH nor MAGLEV: {count}."),
            Self::OldApi(name) => format!("{name} is from an API that Envoy has removed, and old versions placed keys differently. Use lb_policy and load_assignment."),
            Self::Eds => "This cluster gets its endpoints from EDS, and they are not in the text. Paste /config_dump?include_eds from Envoy’s admin page.".into(),
            Self::EdsFound { line } => format!("The endpoints are those on line {line}. If Envoy holds them in another order, a host can have one virtual node more or fewer."),
            Self::ResolvedName(name) => format!("Envoy hashes the IP addresses that {} resolves to, and not the name. Put them in its place: /clusters on the admin page lists them.", quoted(name)),
            Self::OneAddress(name) => format!("{} resolves to one address. Several would all be hashed under one name.", quoted(name)),
            Self::HostnameWithoutDns => "Envoy refuses use_hostname_for_hashing here unless the cluster’s type is STRICT_DNS.".into(),
            Self::NoHostname => "use_hostname_for_hashing is on, but this endpoint has no hostname.".into(),
            Self::HashedAs { address, setting } => format!("{} is hashed by its {setting}, which is its name here.", quoted(address)),
            Self::HashKeyNotText => "Envoy ignores a hash_key that is not a string. Put it in quotes, or remove it.".into(),
            Self::MinimumAboveMaximum => "minimum_ring_size is above maximum_ring_size, which Envoy refuses.".into(),
            Self::RedisProxy => "redis_proxy sends keys to this cluster, and hashes them with MurmurHash2. Ringside models only the XXH64 of a hash_policy.".into(),
            Self::LocalityWeights => "locality_weighted_lb_config divides the keys among localities by their weights, which Ringside does not model.".into(),
            Self::LocalityWeightUnused => "A locality’s weight, which has no effect without locality_weighted_lb_config.".into(),
            Self::Standby => "Endpoints with a priority other than 0. They get keys only when too few of the first are healthy.".into(),
            Self::SpillsOver => "Endpoints of this priority may be getting keys, because priority 0 cannot take them all. Ringside models only one priority.".into(),
            Self::Unhealthy(name) => format!("{} is not healthy, so it is marked down.", quoted(name)),
            Self::Panic => "So few endpoints are healthy that Envoy may be in panic mode, where it uses them all. Remove each health_status to see that.".into(),
            Self::HealthChecks => "Every endpoint passes its health checks. Mark a server down to see one fail.".into(),
            Self::BalanceFactor => "No host is overloaded. hash_balance_factor sends a busy host’s requests elsewhere, which is not shown.".into(),
            Self::HashPolicy => "A key here is the value that hash_policy takes from a request.".into(),
            Self::SeveralHashPolicies => "A request matches only one entry of this hash_policy, whose value is the key. Envoy would combine the hashes of several.".into(),
            Self::NoHashPolicy => "A hash_policy elsewhere takes the key from each request. This text has none, and without one Envoy picks a host at random.".into(),
        };
        formatter.write_str(&text)
    }
}
