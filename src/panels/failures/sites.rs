//! The racks and datacenters that can be ticked as one.

use std::collections::{BTreeMap, BTreeSet};

use ringside_core::placement::schemes::topology;
use ringside_core::scenario::{Scenario, Tag};

pub struct Site {
    pub name: String,
    /// Only the servers that are up.
    pub servers: BTreeSet<Tag>,
}

/// Returns each datacenter, followed by its racks. One that has no sibling would say nothing, and is left out.
pub fn sites(scenario: &Scenario) -> Vec<Site> {
    let mut datacenters = BTreeMap::<&str, BTreeMap<&str, BTreeSet<Tag>>>::new();
    for server in &scenario.servers {
        let racks = datacenters.entry(topology::datacenter(server)).or_default();
        racks.entry(topology::rack(server)).or_default().extend((!server.down).then_some(server.tag));
    }
    let (has_several, mut sites) = (datacenters.len() > 1, Vec::new());
    for (datacenter, racks) in datacenters {
        if has_several {
            sites
                .push(Site { name: datacenter.into(), servers: racks.values().flatten().copied().collect() });
        }
        if racks.len() > 1 {
            let name = |rack: &str| if has_several { format!("{datacenter} / {rack}") } else { rack.into() };
            sites.extend(racks.into_iter().map(|(rack, servers)| Site { name: name(rack), servers }));
        }
    }
    sites.retain(|site| !site.servers.is_empty());
    sites
}
