//! Cassandra's servers by datacenter, as `nodetool` lists them.

use std::collections::BTreeMap;

use super::{Balance, Measure, Model};
use crate::placement::Setting;
use crate::placement::schemes::topology;
use crate::scenario::{Scenario, ServerIndex};

pub struct Datacenter<'a> {
    pub name: &'a str,
    pub servers: Vec<ServerIndex>,
}

impl<'a> Datacenter<'a> {
    /// Returns every datacenter that has a server, in the order of their first servers.
    pub fn all(scenario: &'a Scenario) -> Vec<Self> {
        let (mut all, mut places) = (Vec::new(), BTreeMap::new());
        for (index, server) in (0..).zip(&scenario.servers) {
            let name = topology::datacenter(server);
            let place = *places.entry(name).or_insert(all.len());
            if place == all.len() {
                all.push(Self { name, servers: Vec::new() });
            }
            all[place].servers.push(index);
        }
        all
    }

    /// Returns the datacenters that a model's figures go by. There are none unless it has several, and copies.
    pub fn groups(model: &'a Model) -> Vec<Self> {
        let has_sites = model.scheme.has(Setting::Tokens) && model.load.copies.is_some();
        let all = if has_sites { Self::all(&model.scenario) } else { Vec::new() };
        if all.len() > 1 { all } else { Vec::new() }
    }

    /// Returns how evenly the copies are spread here, or `None` when nothing is held.
    pub fn balance(&self, model: &Model, measure: Measure) -> Option<Balance> {
        Balance::of(&self.pick(&model.load.held_fractions(measure)), &self.pick(model.load.held_fair()))
    }

    fn pick(&self, figures: &[f64]) -> Vec<f64> {
        self.servers.iter().map(|&server| figures[usize::from(server)]).collect()
    }
}
