//! A cluster's way of balancing, from `lb_policy` and its companions, or from `load_balancing_policy`.

use super::fields::{self, field, field_at};
use crate::formats::import::yaml::{MappingEntry, Node};
use crate::formats::import::{EnvoyFinding, Finding, Refusal, Remarks, config};
use crate::placement::schemes::envoy_ring::{MAXIMUM_RING_SIZE, MINIMUM_RING_SIZE, PointHash};
use crate::placement::schemes::maglev::TABLE_SIZE;
use crate::placement::{Parameter, SchemeId};
use crate::scenario::Scenario;

const OTHER_POLICIES: &[&str] = &[
    "ROUND_ROBIN",
    "LEAST_REQUEST",
    "RANDOM",
    "CLUSTER_PROVIDED",
    "ORIGINAL_DST_LB",
    "wrr_locality",
    "subset",
];

pub struct Policy<'a> {
    pub scheme: SchemeId,
    pub line: usize,
    /// The message with the sizes.
    own: Option<&'a Node>,
    /// The message with the settings that both policies have.
    common: Option<&'a Node>,
}

impl<'a> Policy<'a> {
    /// Refuses a cluster that does not place keys by their hash.
    pub fn of(cluster: &'a Node) -> Result<Self, Refusal> {
        if let Some(entry) = field(cluster, "load_balancing_policy") {
            return Self::of_extension(entry);
        }
        if let Some(entry) = field(cluster, "lb_type") {
            return Err(Refusal::at(entry.line(), EnvoyFinding::OldApi("lb_type")));
        }
        let entry = field(cluster, "lb_policy").ok_or(Refusal::at(cluster.line, EnvoyFinding::NoPolicy))?;
        let (line, name) = (entry.line(), entry.value.text());
        let (scheme, own) = match config::among(&["RING_HASH", "MAGLEV"], name) {
            Some("RING_HASH") => (SchemeId::EnvoyRing, "ring_hash_lb_config"),
            Some(_) => (SchemeId::Maglev, "maglev_lb_config"),
            None => {
                return Err(Refusal::at(
                    line,
                    EnvoyFinding::OtherPolicy(config::among(OTHER_POLICIES, name)),
                ));
            }
        };
        let message = |name| field(cluster, name).map(|entry| &*entry.value);
        Ok(Self { scheme, line, own: message(own), common: message("common_lb_config") })
    }

    /// Envoy takes the first policy that it has, and tells which that is by the type of its settings.
    fn of_extension(entry: &'a MappingEntry) -> Result<Self, Refusal> {
        let first = fields::items(&entry.value, "policies").first();
        if first.is_none() {
            return Err(Refusal::at(
                entry.line(),
                Finding::Malformed("load_balancing_policy: {policies: [POLICY]}"),
            ));
        }
        let settings = first.and_then(|first| field_at(first, &["typed_extension_config", "typed_config"]));
        let Some((settings, kind)) =
            settings.and_then(|entry| Some((&*entry.value, field(&entry.value, "@type")?)))
        else {
            return Err(Refusal::at(entry.line(), EnvoyFinding::OtherPolicy(None)));
        };
        let scheme = match kind.value.text().rsplit('.').nth(2).unwrap_or_default() {
            "ring_hash" => SchemeId::EnvoyRing,
            "maglev" => SchemeId::Maglev,
            name => {
                return Err(Refusal::at(
                    kind.line(),
                    EnvoyFinding::OtherPolicy(config::among(OTHER_POLICIES, name)),
                ));
            }
        };
        Ok(Self { scheme, line: kind.line(), own: Some(settings), common: Some(settings) })
    }

    /// Returns a scenario with the scheme and its settings.
    pub fn settings(&self, remarks: &mut Remarks) -> Result<Scenario, Refusal> {
        let mut scenario = Scenario { scheme: self.scheme.into(), ..Scenario::default() };
        let name = if self.scheme == SchemeId::Maglev { "MAGLEV" } else { "RING_HASH" };
        remarks.understood(self.line, Finding::Chosen { setting: "lb_policy", value: name.into() });
        if let Some(own) = self.own {
            fields::check_single(
                own,
                &["table_size", "minimum_ring_size", "maximum_ring_size", "hash_function"],
            )?;
        }
        if self.scheme == SchemeId::Maglev {
            if let Some(line) = self.size("table_size", &TABLE_SIZE, &mut scenario, remarks)? {
                let checked = self.scheme.scheme().accepts(&scenario);
                checked.map_err(|problem| Refusal::at(line, problem.fault.at("table_size")))?;
            } else {
                remarks.assumed(self.line, Finding::Default { setting: "table_size", value: "65537" });
            }
        } else {
            self.read_ring(&mut scenario, remarks)?;
        }
        if let Some(factor) = self.hashing("hash_balance_factor") {
            remarks.assumed(factor.line(), EnvoyFinding::BalanceFactor);
        }
        Ok(scenario)
    }

    fn read_ring(&self, scenario: &mut Scenario, remarks: &mut Remarks) -> Result<(), Refusal> {
        let minimum = self.size("minimum_ring_size", &MINIMUM_RING_SIZE, scenario, remarks)?;
        if minimum.is_none() {
            remarks.assumed(self.line, Finding::Default { setting: "minimum_ring_size", value: "1024" });
        }
        if let Some(line) = self.size("maximum_ring_size", &MAXIMUM_RING_SIZE, scenario, remarks)?
            && MINIMUM_RING_SIZE.value(scenario) > MAXIMUM_RING_SIZE.value(scenario)
        {
            return Err(Refusal::at(line, EnvoyFinding::MinimumAboveMaximum));
        }
        if let Some(entry) = self.own.and_then(|own| field(own, "deprecated_v1")) {
            return Err(Refusal::at(entry.line(), EnvoyFinding::OldApi("deprecated_v1")));
        }
        let Some(entry) = self.own.and_then(|own| field(own, "hash_function")) else { return Ok(()) };
        let name = config::among(&["DEFAULT_HASH", "XX_HASH", "MURMUR_HASH_2"], entry.value.text())
            .ok_or(Refusal::at(entry.line(), Finding::Malformed("hash_function: XX_HASH | MURMUR_HASH_2")))?;
        if name == "MURMUR_HASH_2" {
            PointHash::Murmur.set_in(scenario);
        }
        remarks.understood(entry.line(), Finding::Chosen { setting: "hash_function", value: name.into() });
        Ok(())
    }

    /// Copies a size into the scenario, and returns its line if it is set.
    fn size(
        &self,
        setting: &'static str,
        parameter: &Parameter,
        scenario: &mut Scenario,
        remarks: &mut Remarks,
    ) -> Result<Option<usize>, Refusal> {
        let Some(entry) = self.own.and_then(|own| field(own, setting)) else { return Ok(None) };
        let size = fields::whole(entry, "1024")?;
        scenario.set_parameter(parameter.field, size.into());
        parameter.check(scenario).map_err(|problem| Refusal::at(entry.line(), problem.fault.at(setting)))?;
        remarks.understood(entry.line(), Finding::Chosen { setting, value: size.to_string() });
        Ok(Some(entry.line()))
    }

    pub fn uses_hostnames(&self) -> Result<bool, Refusal> {
        let Some(entry) = self.hashing("use_hostname_for_hashing") else { return Ok(false) };
        let form = "use_hostname_for_hashing: true | false";
        let flag = config::among(&["true", "false"], fields::scalar(entry));
        flag.map(|flag| flag == "true").ok_or(Refusal::at(entry.line(), Finding::Malformed(form)))
    }

    pub fn locality_weights(&self) -> Option<&'a MappingEntry> {
        field(self.common?, "locality_weighted_lb_config")
    }

    /// The ring's extension also has these settings at its top level, where they count only without the message.
    fn hashing(&self, name: &str) -> Option<&'a MappingEntry> {
        let common = self.common?;
        field(field(common, "consistent_hashing_lb_config").map_or(common, |entry| &entry.value), name)
    }
}
