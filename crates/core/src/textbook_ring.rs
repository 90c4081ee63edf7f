//! Consistent hashing as a textbook gives it (Karger et al. 1997), written to be read.
//!
//! Servers and keys are hashed onto one circle of numbers, and a key belongs to the first server that it meets
//! going clockwise. A server that joins or leaves therefore affects only the keys just before its own points.
//! A property test holds this ring equal to the fast one in `placement`, which the page and the library use.

use std::collections::BTreeSet;

pub struct TextbookRing {
    hash: fn(&[u8]) -> u64,
    /// Each point is a position and a server's name. The set keeps them in clockwise order, and where two
    /// share a position, the lower name comes first.
    points: BTreeSet<(u64, String)>,
}

impl TextbookRing {
    pub fn new(hash: fn(&[u8]) -> u64) -> Self {
        Self { hash, points: BTreeSet::new() }
    }

    /// Puts a server on the ring at several points, its virtual nodes. More points give it more of the keys,
    /// and make the shares more even.
    pub fn add(&mut self, server: &str, virtual_nodes: u32) {
        for index in 0..virtual_nodes {
            let label = format!("{server}#{index}");
            let position = (self.hash)(label.as_bytes());
            self.points.insert((position, server.to_owned()));
        }
    }

    /// Takes a server's points away. Its keys now meet the next points clockwise, and no other key moves.
    pub fn remove(&mut self, server: &str) {
        self.points.retain(|(_, name)| name != server);
    }

    /// Returns the server of the first point at or after the key's position.
    pub fn owner(&self, key: &str) -> Option<&str> {
        self.clockwise_from(key).next()
    }

    /// Returns the servers that hold a key's copies: the first different ones that it meets.
    pub fn owners(&self, key: &str, copies: usize) -> Vec<&str> {
        let mut owners = Vec::new();
        for server in self.clockwise_from(key) {
            if owners.len() == copies {
                break;
            }
            if !owners.contains(&server) {
                owners.push(server);
            }
        }
        owners
    }

    /// Goes once round the ring: from the key up to the highest point, and then on from the lowest.
    fn clockwise_from(&self, key: &str) -> impl Iterator<Item = &str> {
        // The empty name sorts before any other, so a point exactly at the key counts as ahead of it.
        let start = ((self.hash)(key.as_bytes()), String::new());
        let ahead = self.points.range(&start..);
        let behind = self.points.range(..&start);
        ahead.chain(behind).map(|(_, server)| server.as_str())
    }
}
