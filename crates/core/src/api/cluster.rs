use std::fmt;
use std::sync::Arc;

use super::configuration;
use super::error::{Cause, Error};
use super::migration::Migration;
use crate::analysis::{Locator, Model};
use crate::formats::read_scenario;
use crate::pace::finish;
use crate::placement::Scheme;
use crate::scenario::Scenario;

/// Servers, and the placement of keys on them by one scheme.
///
/// A cluster never changes. It is `Send` and `Sync`, and a clone shares its tables.
#[derive(Clone)]
pub struct Cluster(Arc<Locator>);

/// One server's part of all the positions that a key can hash to.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Share<'a> {
    /// The server's name.
    pub server: &'a str,
    /// The part that it has as first owner, between 0 and 1. While any server is up, the parts add up to 1.
    pub fraction: f64,
    /// The part that it holds a copy of, as first owner or not. This is the Owns column of Cassandra's
    /// `nodetool`. With one copy of each key, it equals `fraction`.
    pub copy_fraction: f64,
    /// This is false under a scheme whose shares cannot be worked out, such as jump hash. The fraction is then
    /// estimated from the scenario's keys, or from evenly spaced positions if it has none.
    pub is_exact: bool,
}

impl Cluster {
    /// Reads a scenario, the JSON that the Ringside page saves. It can describe any of the schemes.
    ///
    /// ```
    /// use ringside_core::Cluster;
    ///
    /// let cluster = Cluster::from_scenario(
    ///     r#"{"version": 1, "scheme": "ring", "vnodes": 100, "replicas": 2,
    ///         "servers": [{"name": "a"}, {"name": "b"}, {"name": "c", "weight": 2}]}"#,
    /// )?;
    /// assert_eq!(cluster.owners("user:7").len(), 2);
    /// # Ok::<(), ringside_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// It refuses JSON that is not a valid scenario, or is past a limit. It also refuses a field that it does not
    /// know, since ignoring one could give wrong owners.
    pub fn from_scenario(json: &str) -> Result<Self, Error> {
        let read = finish(async |pace| read_scenario(json, pace).await).map_err(Error::from_problem)?;
        match read.ignored.0.into_iter().next() {
            Some(field) => Err(Error::new(Cause::UnknownField(field))),
            None => Self::build(read.scenario),
        }
    }

    /// Reads a real system's configuration, and works out from the text which system that is.
    ///
    /// It knows nginx's `upstream` blocks, HAProxy's backends, Envoy's clusters, twemproxy's pools, go-zero's cache
    /// sections, libmemcached's server lists (a bare one is taken to use weighted ketama), Redis's `CLUSTER NODES`, and
    /// Cassandra's `nodetool ring` (with the copies that its Owns column implies, or else one). The
    /// [crate's page](crate) has an example.
    ///
    /// # Errors
    ///
    /// It refuses a text that it does not recognise, one with a mistake in it, and one that does not use
    /// consistent hashing. If the text has several sections that hash, use [`Cluster::from_configuration_section`].
    pub fn from_configuration(text: &str) -> Result<Self, Error> {
        Self::build(configuration::read(text, None)?)
    }

    /// Reads the upstream, pool or cache section of this name from a configuration.
    ///
    /// ```
    /// use ringside_core::Cluster;
    ///
    /// let text = "upstream pages { hash $uri consistent; server 10.0.0.1:80; }
    ///             upstream images { hash $uri consistent; server 10.0.0.2:80; }";
    /// let images = Cluster::from_configuration_section(text, "images")?;
    /// assert_eq!(images.owner("/logo.png"), Some("10.0.0.2:80"));
    /// # Ok::<(), ringside_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// It refuses what [`Cluster::from_configuration`] does, and a name that not exactly one section has.
    pub fn from_configuration_section(text: &str, section: &str) -> Result<Self, Error> {
        Self::build(configuration::read(text, Some(section))?)
    }

    /// Returns the name of the server that owns a key, or `None` if no server can.
    ///
    /// Under twemproxy and Cassandra a server that is down keeps its keys, so it can be the answer. Under a
    /// directory and under bounded loads, a key that the scenario lacks is placed as the next to arrive.
    pub fn owner(&self, key: &str) -> Option<&str> {
        self.0.name(self.0.owner(key))
    }

    /// Returns the names of the servers that hold a copy of a key. The first is its [owner](Cluster::owner).
    pub fn owners(&self, key: &str) -> Vec<&str> {
        self.0.owner_names(key).collect()
    }

    /// Returns the share of every server, up or down, in the order in which they were listed.
    ///
    /// ```
    /// use ringside_core::Cluster;
    ///
    /// let cluster = Cluster::from_configuration("10.0.0.1:11211:1, 10.0.0.2:11211:3")?;
    /// let heavier = cluster.shares()[1];
    /// assert_eq!(heavier.server, "10.0.0.2:11211");
    /// assert!(heavier.is_exact && (0.7..0.8).contains(&heavier.fraction));
    /// # Ok::<(), ringside_core::Error>(())
    /// ```
    pub fn shares(&self) -> Vec<Share<'_>> {
        let (servers, load) = (&self.0.model.scenario.servers, &self.0.model.load);
        servers
            .iter()
            .zip(load.shares.iter().zip(load.held_shares()))
            .map(|(server, (&fraction, &copy_fraction))| Share {
                server: &server.name,
                fraction,
                copy_fraction,
                is_exact: load.shares_are_exact,
            })
            .collect()
    }

    /// Works out what changes owner if this cluster is replaced by another. Servers are matched by name.
    ///
    /// ```
    /// use ringside_core::Cluster;
    ///
    /// let before = Cluster::from_configuration("10.0.0.1:11211, 10.0.0.2:11211")?;
    /// let after = Cluster::from_configuration("10.0.0.1:11211, 10.0.0.2:11211, 10.0.0.3:11211")?;
    /// let migration = before.migration_to(&after);
    /// assert_eq!(migration.share, Some(after.shares()[2].fraction));
    /// assert!(migration.transfers.iter().all(|transfer| transfer.to == Some("10.0.0.3:11211")));
    /// # Ok::<(), ringside_core::Error>(())
    /// ```
    pub fn migration_to<'a>(&'a self, after: &'a Self) -> Migration<'a> {
        Migration::between(&self.0.model, &after.0.model)
    }

    fn build(scenario: Scenario) -> Result<Self, Error> {
        let scenario = Scheme::begin(scenario, &Scenario::default()).map_err(Error::from_problem)?;
        let model = finish(async |pace| Model::build(Arc::new(scenario), None, pace).await);
        Ok(Self(Arc::new(Locator::new(Arc::new(model.map_err(Error::from_problem)?)))))
    }
}

impl fmt::Debug for Cluster {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Cluster")
            .field("scheme", &self.0.model.scheme.id.as_str())
            .field("servers", &self.0.model.scenario.servers.len())
            .finish_non_exhaustive()
    }
}
