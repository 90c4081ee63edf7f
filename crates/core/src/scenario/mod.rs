//! The document that users edit, the commands that edit it, its validation and its history.

mod command;
mod history;
mod keys;
pub mod limits;
mod name_index;
mod naming;
mod past;
mod presets;
mod problem;
mod problem_text;
mod server;
mod slots;
mod template;
mod validate;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use command::Command;
pub use history::History;
pub use keys::{GeneratedKeys, Key, KeyId};
pub(crate) use name_index::NameIndex;
pub use past::{NumberedEvent, Past, PastEvent, Remembered};
pub use presets::Preset;
pub use problem::{Expected, Fault, Problem, excerpt};
pub use server::{NAME_POINT, NOBODY, PointIndex, Server, ServerIndex, Tag};
pub use slots::{SLOTS, SlotRange};
pub use template::Template;
pub use validate::{RING_SIZES, WEIGHTS, check_ring_size, validate};

pub const DEFAULT_SCHEME: &str = "ring";
pub const DEFAULT_LABEL: &str = "{name}#{i}";

/// Everything that decides a placement. Cloning is cheap: the large parts are shared.
/// docs/scenario.md describes the fields.
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    pub scheme: Arc<str>,
    /// `None` stands for the scheme's own hash.
    pub hash: Option<Arc<str>>,
    /// The number of positions. `None` stands for all that the hash can give.
    pub ring_size: Option<u64>,
    /// The points per server of weight 1. `None` stands for the scheme's own count.
    pub vnodes: Option<u32>,
    pub label: Arc<str>,
    pub server_point: bool,
    pub replicas: u32,
    /// Cassandra's copies in each datacenter, which take the place of `replicas`.
    pub datacenter_replicas: Vec<(Arc<str>, u32)>,
    /// twemproxy's two characters: only what a key has between them is hashed.
    pub hash_tag: Option<Arc<str>>,
    pub seed: u32,
    /// The numbers that single schemes have, in order of field name.
    pub parameters: Vec<(&'static str, f64)>,
    /// The modes that single schemes have, in order of field name.
    pub modes: Vec<(&'static str, &'static str)>,
    pub servers: Vec<Arc<Server>>,
    pub keys: Arc<Vec<Key>>,
    pub generated: Arc<GeneratedKeys>,
    /// The past is empty unless the scheme depends on it.
    pub past: Past,
}

impl Default for Scenario {
    fn default() -> Self {
        Self {
            scheme: DEFAULT_SCHEME.into(),
            hash: None,
            ring_size: None,
            vnodes: None,
            label: DEFAULT_LABEL.into(),
            server_point: false,
            replicas: 1,
            datacenter_replicas: Vec::new(),
            hash_tag: None,
            seed: 0,
            parameters: Vec::new(),
            modes: Vec::new(),
            servers: Vec::new(),
            keys: Arc::default(),
            generated: Arc::default(),
            past: Past::default(),
        }
    }
}

impl Scenario {
    /// Returns a scenario of equal servers with generated names, and generated keys.
    pub fn uniform(servers: usize, vnodes: u32, keys: u32) -> Self {
        Self {
            vnodes: Some(vnodes),
            servers: (0..servers as u32)
                .map(Tag)
                .map(|tag| Arc::new(Server::new(&tag.server_name(), tag)))
                .collect(),
            generated: Arc::new(GeneratedKeys { count: keys, ..GeneratedKeys::default() }),
            ..Self::default()
        }
    }

    /// Returns what a first visit shows. With this hash, no two of its points crowd each other.
    pub fn opening() -> Self {
        Self { hash: Some("xxh3".into()), ..Self::uniform(4, 3, 60) }
    }

    pub fn server(&self, index: ServerIndex) -> Option<&Server> {
        self.servers.get(usize::from(index)).map(Arc::as_ref)
    }

    pub fn server_name(&self, index: ServerIndex) -> Option<&str> {
        self.server(index).map(|server| &*server.name)
    }

    pub fn index_of(&self, tag: Tag) -> Option<ServerIndex> {
        self.servers.iter().position(|server| server.tag == tag).map(|index| index as ServerIndex)
    }

    /// Returns every server, up or down, in list order.
    pub fn all_servers(&self) -> Vec<ServerIndex> {
        (0..self.servers.len() as ServerIndex).collect()
    }

    /// Returns the servers that are not down, in list order.
    pub fn live_servers(&self) -> Vec<ServerIndex> {
        (0..).zip(&self.servers).filter(|(_, server)| !server.down).map(|(index, _)| index).collect()
    }

    /// Returns every server, in bytewise order of name.
    pub fn servers_by_name(&self) -> Vec<ServerIndex> {
        let mut by_name = BTreeMap::new();
        by_name.extend(self.servers.iter().map(|server| &*server.name).zip(0_u32..));
        by_name.into_values().map(|index| index as ServerIndex).collect()
    }

    pub fn set_parameter(&mut self, field: &'static str, value: f64) {
        self.parameters.retain(|(other, _)| *other != field);
        self.parameters.insert(self.parameters.partition_point(|(other, _)| *other < field), (field, value));
    }

    pub fn set_mode(&mut self, field: &'static str, value: &'static str) {
        self.modes.retain(|(other, _)| *other != field);
        self.modes.insert(self.modes.partition_point(|(other, _)| *other < field), (field, value));
    }

    pub fn has_pins(&self) -> bool {
        self.servers.iter().any(|server| !server.pins.is_empty()) || self.has_key_pins()
    }
}
