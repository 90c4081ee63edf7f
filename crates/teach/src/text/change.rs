//! What an edit did.

use super::{copies, figures, names, sentences, series};
use ringside_core::analysis::{Cause, Change, Model};
use ringside_core::placement::Setting;
use ringside_core::scenario::{Scenario, ServerIndex};

/// More than this many flows are summed up as "others".
const NAMED_FLOWS: usize = 4;

phrases! {
    joined(server) => "{server} joined", "{server} 加入了";
    left(server) => "{server} left", "{server} 离开了";
    failed(server) => "{server} failed", "{server} 宕机了";
    restored(server) => "{server} is back", "{server} 恢复了";
    renamed(server) => "Renamed to {server}", "已改名为 {server}";
    reweighted(server) => "{server} has a new weight", "{server} 的权重变了";
    point_moved(server) => "A virtual node of {server} moved", "{server} 的一个虚拟节点移动了";
    server_moved(server) => "{server} moved", "{server} 移动了";
    points_changed(server) => "The virtual nodes of {server} changed", "{server} 的虚拟节点变了";
    servers_changed => "The servers changed", "服务器变了";
    scheme_changed => "The scheme changed", "方案变了";
    hash_changed => "The hash function changed", "哈希函数变了";
    ring_size_changed => "The size of the ring changed", "环的大小变了";
    vnodes_changed => "The number of virtual nodes changed", "虚拟节点数变了";
    labels_changed => "The labels changed", "标签变了";
    replicas_changed => "The number of replicas changed", "副本数变了";
    key_moved => "A key was placed elsewhere", "一个键换了位置";
    keys_changed => "The keys changed", "键变了";
    replaced => "The scenario changed", "场景变了";
    other_scene(servers, keys) => "This is a new scene, with {servers} and {keys}.", "这是一个新场景，有 {servers}和 {keys}。";
    full_stop(clause) => "{clause}.", "{clause}。";

    points_arrive => "Each of its virtual nodes cuts an arc in two.", "它的每个虚拟节点都把一段弧切成两段。";
    siblings_placed => "You placed one of its virtual nodes, and their hashes placed the others.",
        "你放下的是它的一个虚拟节点，其余的各按哈希值落位。";
    server_arrives => "It cuts an arc in two.", "它把一段弧切成两段。";
    server_vanishes => "It leaves the ring, and two arcs become one.", "它从环上消失，两段弧合成一段。";
    points_vanish => "Its virtual nodes leave the ring.", "它的虚拟节点从环上消失。";
    points_stay => "Up or down, its virtual nodes stay on the ring.", "无论是否宕机，它的虚拟节点都留在环上。";
    owners_worked_out => "Every key’s owner is worked out again.", "重新确定每个键的归属。";
    arcs_title => "Arcs change owner", "一些弧换了归属";
    arcs_moved(arcs, share) => "{share} of the ring, in {arcs}, now leads clockwise to a different server.",
        "{arcs}换了归属，共占环的 {share}。";
    keys_title => "Keys move", "键随之迁移";
    keys_in_arcs => "Only the keys in those arcs move. The rest stay where they are.", "只有这些弧上的键需要迁移，其余的原地不动。";
    keys_with_new_owner => "Every key with a new owner has to move.", "归属变了的键都要迁移。";
    sampled(shown, moved) => "Showing a sample: {shown} of {moved}.", "图中是抽样：{moved}中的 {shown} 个。";

    moved_of(moved, total) => "{moved} of {total} moved", "{total}中迁移了 {moved} 个";
    would_move(moved, total) => "{moved} of {total} would move", "{total}中将迁移 {moved} 个";
    moved_share(moved, total, share) => "{moved} of {total} moved, and {share} of the hash space has a new owner.",
        "{total}中迁移了 {moved} 个，哈希空间的 {share} 换了归属。";
    none_moved => "No key changed owner.", "没有键改变归属。";
    key_total(keys) => "There are now {keys}.", "现在共有 {keys}。";
    flow(keys, from, to) => "{keys} from {from} to {to}", "{keys} 个从 {from} 到 {to}";
    other_flows(keys) => "{keys} between others", "另有 {keys} 个在其他服务器之间";
    least(keys) => "Any scheme would have to move at least {keys} to give the servers these loads.",
        "要让各台服务器达到这样的负载，任何方案都至少要迁移 {keys} 个。";
    modulo(keys) => "hash mod N would have moved {keys}.", "换成哈希取模则要迁移 {keys} 个。";
    modulo_unaffected => "hash mod N has no virtual nodes or weights, so it could not make this change.",
        "哈希取模没有虚拟节点和权重，做不到这样的调整。";
}

pub fn cause(change: &Change) -> String {
    let server = |index| names::server(&change.after.scenario, index);
    match change.cause {
        Cause::Joined(index) => joined(&server(index)),
        Cause::Left(index) => left(&names::server(&change.before.scenario, index)),
        Cause::Failed(index) => failed(&server(index)),
        Cause::Restored(index) => restored(&server(index)),
        Cause::Renamed(index) => renamed(&server(index)),
        Cause::Reweighted(index) => reweighted(&server(index)),
        Cause::Relocated(index) => super::stored_systems::relocated(&server(index)),
        Cause::PointMoved(index) if !change.after.has_virtual_nodes() => server_moved(&server(index)),
        Cause::PointMoved(index) => point_moved(&server(index)),
        Cause::PointsChanged(index) => points_changed(&server(index)),
        Cause::BoundaryMoved(index) => super::ranges::boundary_moved(&server(index)),
        Cause::BoundariesMoved => super::ranges::boundaries_moved().into(),
        Cause::ServersChanged => copies::failures(change).unwrap_or_else(|| servers_changed().into()),
        Cause::Scheme => scheme_changed().into(),
        Cause::Hash => hash_changed().into(),
        Cause::RingSize => ring_size_changed().into(),
        Cause::Vnodes => vnodes_changed().into(),
        Cause::Labels => labels_changed().into(),
        Cause::Replicas => replicas_changed().into(),
        Cause::KeyMoved => key_moved().into(),
        Cause::Keys => keys_changed().into(),
        Cause::Replaced => replaced().into(),
    }
}

/// Says what the cause does to the picture.
pub fn mechanism(change: &Change) -> &'static str {
    if let Some(sentence) = super::ring_variants::mechanism(change)
        .or(super::stored_systems::mechanism(change))
        .or(super::haproxy::mechanism(change))
    {
        return sentence;
    }
    let has_points = |model: &Model, server| model.ring().is_some_and(|ring| ring.lead(server).is_some());
    let is_plain = change.after.scheme.has(Setting::RingSize)
        && !change.before.has_virtual_nodes()
        && !change.after.has_virtual_nodes();
    match change.cause {
        Cause::Failed(server) | Cause::Restored(server)
            if has_points(&change.before, server) && has_points(&change.after, server) =>
        {
            points_stay()
        }
        Cause::Joined(_) | Cause::Restored(_) if is_plain => server_arrives(),
        Cause::Left(_) | Cause::Failed(_) if is_plain => server_vanishes(),
        Cause::Joined(_) | Cause::Restored(_) if change.after.ring().is_some() => points_arrive(),
        Cause::Left(_) | Cause::Failed(_) if change.after.ring().is_some() => points_vanish(),
        _ => owners_worked_out(),
    }
}

/// Tells whether a server was dropped on the ring, and has more virtual nodes than the one that was dropped.
pub fn brings_siblings(change: &Change) -> bool {
    let (Cause::Joined(server), Some(ring)) = (change.cause, change.after.ring()) else { return false };
    let added = ring.points.len().saturating_sub(change.before.ring().map_or(0, |ring| ring.points.len()));
    added > 1 && ring.lead(server).is_some_and(|lead| ring.is_pinned(lead))
}

/// Tells whether other servers or other keys were loaded, so that a count of what moved would mean nothing.
pub fn is_other_scene(change: &Change) -> bool {
    let (before, after) = (&change.before.scenario, &change.after.scenario);
    let has_stayed = |&later: &ServerIndex| after.server(later).is_some();
    let are_strangers = || !change.movement.counterparts.iter().any(has_stayed);
    match change.cause {
        Cause::Replaced => are_strangers() || has_new_keys(before, after),
        Cause::ServersChanged => before.servers.len().min(after.servers.len()) > 1 && are_strangers(),
        _ => false,
    }
}

fn has_new_keys(before: &Scenario, after: &Scenario) -> bool {
    let (old, new) = (&before.generated, &after.generated);
    let keeps_generated = new.count == 0 || (new.has_same_names(old) && new.count <= old.count);
    let keeps_listed = after.keys.len() <= before.keys.len()
        && after.keys.iter().zip(before.keys.iter()).all(|(new, old)| new.name == old.name);
    !(keeps_generated && keeps_listed)
}

/// Returns the cause and the count, as two sentences.
pub fn headline(change: &Change) -> String {
    let (moved, total) = (figures::count(change.moved_keys()), figures::keys(change.after.key_count()));
    let movement = &change.movement;
    if is_other_scene(change) {
        return other_scene(&figures::servers(change.after.scenario.servers.len()), &total);
    }
    let has_failure = !change.copying.failed.is_empty();
    let outcome = match change.moved_keys() {
        // Keys that lose their server do not move: they only get another owner.
        _ if has_failure && movement.share > 0.0 => {
            copies::new_owners(&moved, &total, &figures::percent(movement.share))
        }
        _ if movement.share_is_exact && movement.share > 0.0 => {
            moved_share(&moved, &total, &figures::percent(movement.share))
        }
        0 if change.cause == Cause::Keys => key_total(&total),
        0 => none_moved().into(),
        _ => full_stop(&moved_of(&moved, &total)),
    };
    sentences(&[&full_stop(&cause(change)), &outcome, &copies::losses(change)])
}

/// Says from whom to whom data went. The text is empty if none did.
pub fn flows(change: &Change) -> String {
    if is_other_scene(change) {
        return String::new();
    }
    if change.has_copies() || !change.copying.failed.is_empty() {
        return sentences(&[&copies::flows(change, NAMED_FLOWS), &copies::shortage(change)]);
    }
    let flows = change.movement.flows.iter().filter(|flow| flow.keys > 0);
    let mut unnamed = change.moved_keys();
    let mut parts = Vec::new();
    for named in flows.take(NAMED_FLOWS) {
        unnamed -= named.keys as usize;
        let (from, to) = (
            names::server(&change.before.scenario, named.from),
            names::server(&change.after.scenario, named.to),
        );
        parts.push(flow(&figures::count(named.keys as usize), &from, &to));
    }
    if unnamed > 0 {
        parts.push(other_flows(&figures::count(unnamed)));
    }
    if parts.is_empty() { String::new() } else { full_stop(&series(&parts)) }
}

/// Returns the count, set against the least possible and against hash mod N.
pub fn comparison(change: &Change) -> String {
    if is_other_scene(change) {
        return String::new();
    }
    let minimum = if change.has_copies() && change.copying.sent() > 0 {
        copies::copies_made(&figures::grouped(change.copying.sent().into()))
    } else if change.moved_keys() > 0 && change.copying.failed.is_empty() {
        least(&figures::count(change.least_keys()))
    } else {
        String::new()
    };
    sentences(&[&minimum, &against_modulo(change)])
}

pub fn against_modulo(change: &Change) -> String {
    let is_tuning = matches!(
        change.cause,
        Cause::Reweighted(_) | Cause::PointMoved(_) | Cause::PointsChanged(_) | Cause::Vnodes
    );
    match change.modulo_keys {
        Some(keys) if change.after.key_count() > 0 => modulo(&figures::count(keys as usize)),
        None if is_tuning && change.moved_keys() > 0 => modulo_unaffected().into(),
        _ => String::new(),
    }
}
