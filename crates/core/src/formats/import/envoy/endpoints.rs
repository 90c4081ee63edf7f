//! A cluster's endpoints, each under the name that Envoy hashes for it.

use std::net::{IpAddr, SocketAddr};

use super::fields::{self, field, field_at};
use super::policy::Policy;
use crate::formats::import::config::{self, ServerList};
use crate::formats::import::yaml::Node;
use crate::formats::import::{EnvoyFinding, Finding, Refusal, Remarks};
use crate::pace::Pace;
use crate::scenario::Scenario;
use crate::scenario::limits::Limit;

const ADDRESS_FORM: &str = "socket_address: {address: 10.0.0.1, port_value: 8080}";
const HEALTHY: &[&str] = &["UNKNOWN", "HEALTHY"];
const UNHEALTHY: &[&str] = &["UNHEALTHY", "DRAINING", "TIMEOUT", "DEGRADED"];

pub struct EndpointReader<'a> {
    pub policy: &'a Policy<'a>,
    /// Under STRICT_DNS an address may be a name, which is also the endpoint's host name.
    pub resolves_names: bool,
    /// With a lower percentage of its endpoints healthy, Envoy uses them all.
    pub panic_threshold: f64,
}

impl EndpointReader<'_> {
    /// Reads a `load_assignment` into a scenario of the policy's scheme.
    pub async fn read(
        &self,
        assignment: &Node,
        remarks: &mut Remarks,
        pace: &Pace,
    ) -> Result<Scenario, Refusal> {
        fields::check_single(assignment, &["endpoints"])?;
        let (mut localities, mut standby_line) = (Vec::new(), None);
        for locality in fields::items(assignment, "endpoints") {
            fields::check_single(locality, &["lb_endpoints", "priority"])?;
            if let Some(entry) = field(locality, "leds_cluster_locality_config") {
                return Err(Refusal::at(entry.line(), Finding::Unsupported("leds_cluster_locality_config")));
            }
            match field(locality, "priority") {
                Some(priority) if fields::whole(priority, "priority: 0")? > 0 => {
                    remarks.ignored(priority.line(), EnvoyFinding::Standby);
                    standby_line.get_or_insert(priority.line());
                }
                _ => localities.push(&**locality),
            }
        }
        self.check_locality_weights(&localities, remarks)?;

        let endpoints: Vec<_> =
            localities.iter().flat_map(|locality| fields::items(locality, "lb_endpoints")).collect();
        let (mut server_list, mut down_lines) = (ServerList::default(), Vec::new());
        pace.try_each(endpoints.len(), &mut |index| {
            self.add(endpoints[index], &mut server_list, remarks).map(|line| down_lines.extend(line))
        })
        .await?;

        let healthy = 100.0 * (endpoints.len() - down_lines.len()) as f64 / endpoints.len().max(1) as f64;
        let factor = field_at(assignment, &["policy", "overprovisioning_factor"]);
        let factor = factor.map_or(Ok(140), |entry| fields::whole(entry, "overprovisioning_factor: 140"))?;
        let weighs_health = field_at(assignment, &["policy", "weighted_priority_health"]).is_some();
        let takes_all = healthy * f64::from(factor) >= 10_000.0 && (down_lines.is_empty() || !weighs_health);
        if let Some(line) = standby_line.filter(|_| !takes_all) {
            return Err(Refusal::at(line, EnvoyFinding::SpillsOver));
        }
        if let Some(&line) = down_lines.first().filter(|_| healthy < self.panic_threshold) {
            return Err(Refusal::at(line, EnvoyFinding::Panic));
        }
        server_list.into_scenario(self.policy.scheme, assignment.line)
    }

    /// A lone locality gets every key whatever its weight is, provided that it has a name and a weight.
    fn check_locality_weights(&self, localities: &[&Node], remarks: &mut Remarks) -> Result<(), Refusal> {
        let mut weights = localities.iter().filter_map(|locality| field(locality, "load_balancing_weight"));
        match (self.policy.locality_weights(), weights.next()) {
            (Some(setting), weight)
                if weight.is_none() || !matches!(localities, [only] if field(only, "locality").is_some()) =>
            {
                return Err(Refusal::at(setting.line(), EnvoyFinding::LocalityWeights));
            }
            (None, Some(weight)) => remarks.ignored(weight.line(), EnvoyFinding::LocalityWeightUnused),
            _ => {}
        }
        Ok(())
    }

    /// Adds an entry of `lb_endpoints`, and returns the line that says it is down, if one does.
    fn add(
        &self,
        entry: &Node,
        server_list: &mut ServerList,
        remarks: &mut Remarks,
    ) -> Result<Option<usize>, Refusal> {
        fields::check_single(entry, &["endpoint", "load_balancing_weight", "health_status"])?;
        let (line, name) = self.hashed_name(entry, remarks)?;
        Limit::NameBytes.check(name.len() as u64).map_err(|fault| Refusal::at(line, fault))?;
        let weight = match field(entry, "load_balancing_weight") {
            Some(weight) if fields::scalar(weight).starts_with('0') => {
                return Err(Refusal::at(weight.line(), Finding::BadWeight));
            }
            Some(weight) => Some(config::weight(weight.line(), fields::scalar(weight))?),
            None => None,
        };
        let server = server_list.add(line, &name, weight)?;
        let Some(status) = field(entry, "health_status") else { return Ok(None) };
        if config::among(HEALTHY, status.value.text()).is_some() {
            return Ok(None);
        }
        config::among(UNHEALTHY, status.value.text())
            .ok_or(Refusal::at(status.line(), Finding::Malformed("health_status: HEALTHY | UNHEALTHY")))?;
        server.down = true;
        remarks.understood(status.line(), EnvoyFinding::Unhealthy(name));
        Ok(Some(status.line()))
    }

    /// Returns the first of the `hash_key`, the host name if those are hashed, and the address, with its line.
    fn hashed_name(&self, entry: &Node, remarks: &mut Remarks) -> Result<(usize, String), Refusal> {
        let address = Address::of(entry)?;
        let shown = address.resolved.clone().unwrap_or_else(|| address.host.to_owned());
        if address.resolved.is_none() && !self.resolves_names {
            return Err(Refusal::at(address.line, EnvoyFinding::ResolvedName(shown)));
        }
        let (line, name, setting) = if let Some((line, key)) = hash_key(entry)? {
            (line, key, "hash_key")
        } else if self.policy.uses_hostnames()? {
            match field_at(entry, &["endpoint", "hostname"]).filter(|name| !name.value.text().is_empty()) {
                Some(name) => {
                    config::check_plain(name.line(), name.value.text(), "hostname: NAME")?;
                    (name.line(), name.value.text(), "hostname")
                }
                None if self.resolves_names => (address.line, address.host, "hostname"),
                None => return Err(Refusal::at(address.line, EnvoyFinding::NoHostname)),
            }
        } else {
            let name =
                address.resolved.ok_or(Refusal::at(address.line, EnvoyFinding::ResolvedName(shown)))?;
            return Ok((address.line, name));
        };
        if address.resolved.is_none() {
            remarks.assumed(address.line, EnvoyFinding::OneAddress(shown.clone()));
        }
        remarks.understood(line, EnvoyFinding::HashedAs { address: shown, setting });
        Ok((line, name.to_owned()))
    }
}

fn hash_key(entry: &Node) -> Result<Option<(usize, &str)>, Refusal> {
    // Metadata is free-form, so its names have only one spelling.
    let metadata = field_at(entry, &["metadata", "filter_metadata", "envoy.lb"]);
    let key =
        metadata.and_then(|metadata| metadata.value.entries.iter().find(|key| key.name() == "hash_key"));
    let Some(key) = key else { return Ok(None) };
    let text = key.value.text();
    let is_other_type =
        text.parse::<f64>().is_ok() || config::among(&["true", "false", "null", "~"], text).is_some();
    if key.value.text.is_none() || (key.value.is_plain && is_other_type) {
        return Err(Refusal::at(key.line(), EnvoyFinding::HashKeyNotText));
    }
    if text.contains("${") || text.contains("{{") {
        return Err(Refusal::at(key.line(), Finding::Placeholder));
    }
    Ok((!text.is_empty()).then_some((key.line(), text)))
}

struct Address<'a> {
    line: usize,
    host: &'a str,
    /// The address as Envoy prints it, unless it takes DNS to know.
    resolved: Option<String>,
}

impl<'a> Address<'a> {
    fn of(entry: &'a Node) -> Result<Self, Refusal> {
        if let Some(path) = field_at(entry, &["endpoint", "address", "pipe", "path"]) {
            let (line, host) = (path.line(), path.value.text());
            config::check_plain(line, host.trim_start_matches('@'), "path: /run/app.sock")?;
            return Ok(Self { line, host, resolved: Some(host.to_owned()) });
        }
        let malformed = |line| Refusal::at(line, Finding::Malformed(ADDRESS_FORM));
        let socket =
            field_at(entry, &["endpoint", "address", "socket_address"]).ok_or(malformed(entry.line))?;
        fields::check_single(&socket.value, &["address", "port_value"])?;
        let address = field(&socket.value, "address").ok_or(malformed(socket.line()))?;
        let (line, host) = (address.line(), address.value.text());
        config::check_plain(line, host, ADDRESS_FORM)?;
        let port = field(&socket.value, "port_value").ok_or(malformed(socket.line()))?;
        config::check_plain(port.line(), port.value.text(), ADDRESS_FORM)?;
        let port = u16::try_from(fields::whole(port, ADDRESS_FORM)?).map_err(|_| malformed(port.line()))?;
        let resolved = host.parse::<IpAddr>().ok().map(|ip| SocketAddr::new(ip, port).to_string());
        Ok(Self { line, host, resolved })
    }
}
