//! go-zero, Discord, Envoy and Cassandra by brute force, with other hash code than the page's.

use md5::{Digest, Md5};

use ringside_core::placement::PointRing;
use ringside_core::scenario::{Scenario, Server};

/// A position and a server's place in the list.
pub type Points = Vec<(u64, usize)>;

pub fn murmur(text: &str) -> u64 {
    murmur3::murmur3_x64_128(&mut text.as_bytes(), 0).unwrap() as u64
}

pub fn hash(scheme: &str, text: &str) -> u64 {
    match scheme {
        "go-zero" => murmur(text),
        "discord" => u64::from_le_bytes(Md5::digest(text)[8..].try_into().unwrap()),
        _ => xxhash_rust::xxh64::xxh64(text.as_bytes(), 0),
    }
}

/// Returns the points in order of position, and then of the list.
pub fn points(scenario: &Scenario) -> Points {
    let live = || scenario.servers.iter().enumerate().filter(|(_, server)| !server.down);
    let total: f64 = live().map(|(_, server)| server.weight.unwrap_or(1.0)).sum();
    let share = |server: &Server| server.weight.unwrap_or(1.0) / total;
    let least = live().map(|(_, server)| share(server)).fold(f64::MAX, f64::min);
    let scale = (least * 1024.0).ceil() / least;
    let (mut points, mut made, mut target) = (Vec::new(), 0.0, 0.0);
    for (place, server) in live() {
        let (mut count, mut separator) = (0, "");
        match &*scenario.scheme {
            "go-zero" => count = (server.weight.unwrap_or(100.0) as u32).clamp(1, 100),
            "discord" => count = server.vnodes.or(scenario.vnodes).unwrap_or(512),
            _ => {
                (target, separator) = (target + scale * share(server), "_");
                while made < target {
                    (made, count) = (made + 1.0, count + 1);
                }
            }
        }
        let candidates =
            (0..count + 20).filter(|index| *index < count || server.added_points.contains(index));
        for index in candidates.filter(|index| !server.removed_points.contains(index)) {
            let hashed = hash(&scenario.scheme, &format!("{}{separator}{index}", server.name));
            points.push((server.pins.get(&index).copied().unwrap_or(hashed), place));
        }
    }
    points.sort();
    points
}

pub fn points_of(ring: &PointRing) -> Points {
    (0..ring.points.len())
        .map(|slot| ring.point(slot))
        .map(|point| (point.position, point.server.into()))
        .collect()
}

/// Returns the servers at the first position at or after this one.
pub fn list_at(points: &Points, position: u64) -> Vec<usize> {
    let next = points.iter().find(|point| point.0 >= position).or(points.first());
    points.iter().filter(|point| Some(point.0) == next.map(|next| next.0)).map(|point| point.1).collect()
}

pub fn owners(scenario: &Scenario, points: &Points, key: &str, position: u64) -> Vec<usize> {
    let is_strict = &*scenario.scheme == "discord";
    let (ahead, behind): (Points, Points) =
        points.iter().partition(|point| point.0 > position || (point.0 == position && !is_strict));
    let mut distinct = Vec::new();
    for (_, server) in ahead.into_iter().chain(behind) {
        if !distinct.contains(&server) {
            distinct.push(server);
        }
    }
    match &*scenario.scheme {
        _ if points.is_empty() => {}
        "go-zero" => {
            let list = list_at(points, position);
            return vec![list[(murmur(&format!("16777619:{key}")) % list.len() as u64) as usize]];
        }
        "envoy-ring" => distinct.truncate(1),
        "cassandra" if !scenario.datacenter_replicas.is_empty() => {
            let chosen = by_datacenter(scenario, &distinct);
            distinct.retain(|server| chosen.contains(server));
        }
        _ => distinct.truncate(scenario.replicas as usize),
    }
    distinct
}

/// In each datacenter, this picks the first node of every rack, and as many of the others as the racks fall
/// short.
fn by_datacenter(scenario: &Scenario, clockwise: &[usize]) -> Vec<usize> {
    let mut chosen = Vec::new();
    for (name, copies) in &scenario.datacenter_replicas {
        let is_here =
            |node: &usize| scenario.servers[*node].datacenter.as_deref().unwrap_or("datacenter1") == &**name;
        let nodes: Vec<usize> = clockwise.iter().copied().filter(is_here).collect();
        let rack = |node: usize| scenario.servers[node].rack.as_deref().unwrap_or("rack1");
        let (firsts, others): (Vec<usize>, Vec<usize>) = nodes
            .iter()
            .partition(|&&node| nodes.iter().find(|&&other| rack(other) == rack(node)) == Some(&node));
        chosen.extend(firsts.into_iter().chain(others).take(*copies as usize));
    }
    chosen
}
