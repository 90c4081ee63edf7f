use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::fmt;
use std::sync::Arc;

use super::Scenario;
use crate::hash::Position;

/// A place in a scenario's server list. It changes when an earlier server is removed; a [`Tag`] does not.
pub type ServerIndex = u16;
/// The owner of everything when no server is up.
pub const NOBODY: ServerIndex = ServerIndex::MAX;

/// The `i` in a point's label.
pub type PointIndex = u32;
/// The point that `serverPoint` puts at the hash of the bare name.
pub const NAME_POINT: PointIndex = PointIndex::MAX;

#[derive(Clone, Debug, PartialEq)]
pub struct Server {
    pub name: Arc<str>,
    pub tag: Tag,
    /// `None` stands for the scheme's own weight.
    pub weight: Option<f64>,
    /// The server's own point count, which overrides the weight.
    pub vnodes: Option<u32>,
    pub down: bool,
    /// HAProxy's number for the server. `None` lets its place in the list decide.
    pub id: Option<u32>,
    /// Under HAProxy, it gets keys only when no other server is up.
    pub backup: bool,
    /// The name that twemproxy hashes in place of the address.
    pub alias: Option<Arc<str>>,
    /// Cassandra's points, as it prints them. With none, they are drawn from the seed.
    pub tokens: Arc<Vec<i64>>,
    pub datacenter: Option<Arc<str>>,
    pub rack: Option<Arc<str>>,
    /// The lowest text of its range, under the `range` scheme. `None` lets the keys decide.
    pub range_start: Option<Arc<str>>,
    /// Points placed by hand. A pin waits unused while the count is too low to include its point.
    pub pins: BTreeMap<PointIndex, Position>,
    /// Points that exist whatever the count is. They never include [`NAME_POINT`], which `serverPoint`
    /// decides.
    pub added_points: BTreeSet<PointIndex>,
    /// Points that do not exist, whatever the count is.
    pub removed_points: BTreeSet<PointIndex>,
}

impl Server {
    pub fn new(name: &str, tag: Tag) -> Self {
        Self {
            name: name.into(),
            tag,
            weight: None,
            vnodes: None,
            down: false,
            id: None,
            backup: false,
            alias: None,
            tokens: Arc::default(),
            datacenter: None,
            rack: None,
            range_start: None,
            pins: BTreeMap::new(),
            added_points: BTreeSet::new(),
            removed_points: BTreeSet::new(),
        }
    }

    /// Tells whether the point exists, when the scheme gives the server `count` of them.
    pub fn has_point(&self, index: PointIndex, count: u32) -> bool {
        (index < count || self.added_points.contains(&index)) && !self.removed_points.contains(&index)
    }

    /// Returns one more than the highest index that can exist.
    pub fn point_reach(&self, count: u32) -> u32 {
        self.added_points.last().map_or(count, |last| count.max(last.saturating_add(1)))
    }
}

/// A server's short name for life: A, B, ... Z, AA. It also picks the colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tag(pub u32);

impl Tag {
    /// A server that was read without a tag has this one, until [`Scenario::assign_tags`].
    pub const UNSET: Self = Self(u32::MAX);

    pub fn parse(letters: &str) -> Option<Self> {
        let valid =
            (1..=4).contains(&letters.len()) && letters.bytes().all(|letter| letter.is_ascii_uppercase());
        valid.then(|| {
            Self(letters.bytes().fold(0, |value, letter| value * 26 + u32::from(letter - b'A') + 1) - 1)
        })
    }

    pub fn server_name(self) -> String {
        format!("cache-{}", self.to_string().to_ascii_lowercase())
    }
}

impl fmt::Display for Tag {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 >= 26 {
            Self(self.0 / 26 - 1).fmt(formatter)?;
        }
        write!(formatter, "{}", char::from(b'A' + (self.0 % 26) as u8))
    }
}

impl Scenario {
    /// Returns a server that could be added next: the first free tag, and a name that nobody has.
    pub fn next_server(&self) -> Server {
        let tags: HashSet<u32> = self.servers.iter().map(|server| server.tag.0).collect();
        let names: HashSet<&str> = self.servers.iter().map(|server| &*server.name).collect();
        let mut tag = Tag(0);
        while tags.contains(&tag.0) {
            tag.0 += 1;
        }
        // Among servers called A and B, the next is called C.
        let is_lettered = !self.servers.is_empty()
            && self.servers.iter().all(|server| *server.name == server.tag.to_string());
        let mut name = if is_lettered { tag.to_string() } else { tag.server_name() };
        let mut attempt = 1;
        while names.contains(name.as_str()) {
            attempt += 1;
            name = format!("{}{attempt}", tag.server_name());
        }
        Server::new(&name, tag)
    }

    /// Gives every server a tag of its own. A server that `previous` has keeps the tag it had there.
    pub fn assign_tags(&mut self, previous: &Scenario) {
        let known: HashMap<&str, u32> =
            previous.servers.iter().map(|server| (&*server.name, server.tag.0)).collect();
        let mut taken = HashSet::<u32>::new();
        let mut tags: Vec<Option<u32>> = self
            .servers
            .iter()
            .map(|server| (server.tag != Tag::UNSET && taken.insert(server.tag.0)).then_some(server.tag.0))
            .collect();
        for (tag, server) in tags.iter_mut().zip(&self.servers).filter(|(tag, _)| tag.is_none()) {
            *tag = known.get(&*server.name).copied().filter(|&known| taken.insert(known));
        }
        // A newcomer with a leaver's tag would look like that server under a new name.
        let same_cluster = self.servers.iter().any(|server| known.contains_key(&*server.name));
        if same_cluster || (known.len() == 1 && self.servers.len() == 1) {
            taken.extend(known.values());
        }
        let mut free = (0..).filter(|tag| !taken.contains(tag));
        for (server, tag) in self.servers.iter_mut().zip(tags) {
            let tag = Tag(tag.or_else(|| free.next()).unwrap_or_default());
            if server.tag != tag {
                Arc::make_mut(server).tag = tag;
            }
        }
    }

    /// Returns each server's index in `other`, or [`NOBODY`]. Servers match by name, or through a renaming.
    pub fn counterparts(&self, other: &Scenario) -> Vec<ServerIndex> {
        let pairs = || self.servers.iter().zip(&other.servers);
        let mut differing = pairs().filter(|(ours, theirs)| ours.name != theirs.name);
        let at_most_renamed = differing.next().is_none_or(|(ours, theirs)| ours.tag == theirs.tag);
        if self.servers.len() == other.servers.len() && at_most_renamed && differing.next().is_none() {
            return (0..self.servers.len() as ServerIndex).collect();
        }
        let indices: HashMap<&str, u32> = other.servers.iter().map(|server| &*server.name).zip(0..).collect();
        let index_of =
            |server: &Arc<Server>| indices.get(&*server.name).map_or(NOBODY, |&index| index as ServerIndex);
        self.servers.iter().map(index_of).collect()
    }
}
