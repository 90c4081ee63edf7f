//! HAProxy, whose virtual nodes come from a server's number, and whose keys go to the nearest of them.

use ringside_core::analysis::{Cause, Change, Model};
use ringside_core::placement::schemes::haproxy::{numbers, serving};
use ringside_core::placement::{Neighbours, Point, PointRing};

use super::{figures, names};

phrases! {
    summary => "With hash-type consistent, a server gets 16 virtual nodes for each unit of weight, from its number and not its name, and a key goes to the nearest one in either direction. The default, map-based, takes a remainder instead.",
        "使用 hash-type consistent 时，每单位权重 16 个虚拟节点，由服务器的编号而不是名称算出；键归两侧最近的那一个。默认的 map-based 则是取余数。";
    rule => "Each key belongs to the nearest virtual node, on either side of it.", "每个键都归两侧离它最近的虚拟节点。";
    legend => "A key goes to the nearest virtual node, so arcs end halfway between them.", "键归最近的虚拟节点，所以弧在两个节点的正中间分界。";
    id => "id", "id";
    id_by_place(number) => "id (now {number}, by its place)", "id（现按次序为 {number}）";
    backup => "Backup", "备用服务器";
    stands_by => "A backup: it holds nothing while it waits.", "备用服务器，待命期间不持有任何键。";

    both_ways_title => "Look both ways", "向两侧看";
    both_ways(back, ahead) => "The virtual node before the key is {back} away, and the next one {ahead}.",
        "键与前一个虚拟节点相距 {back}，与后一个相距 {ahead}。";
    nearer_title => "Take the nearer", "取较近的一个";
    behind_is_nearer(label) => "{label} is nearer, so the key goes anticlockwise.", "{label} 更近，所以键逆时针过去。";
    ahead_is_nearer(label) => "{label} is nearer, so the key goes clockwise.", "{label} 更近，所以键顺时针过去。";
    equally_near(label) => "They are equally near, and then the one before wins: {label}.", "两边一样近，这时归前一个：{label}。";
    resolved(label, number, server, key) => "{label} comes from number {number}, which is {server}, so {key} goes there.",
        "{label} 由编号 {number} 算出，也就是 {server}，所以 {key} 归它。";
    seeking(key, position) => "Which row is nearest to {position}, where {key} is?", "{key} 位于 {position}。哪一行离它最近？";
    between(before, after) => "The key lies between rows {before} and {after}.", "键位于第 {before} 行和第 {after} 行之间。";
    nearer_row(row) => "Row {row} is the nearer of the two.", "两行之中，第 {row} 行更近。";

    points_arrive => "Each of its virtual nodes takes what is nearest to it, on both sides.", "它的每个虚拟节点都从两侧拿走离自己最近的部分。";
    points_vanish => "Its virtual nodes leave the ring, and each one’s arc goes to the neighbours on both sides.",
        "它的虚拟节点从环上消失，每段弧分给两侧的邻居。";
    renumbered => "That renumbers other servers, and virtual nodes go with the number.", "其他服务器随之重新编号，而虚拟节点跟着编号走。";
    new_number => "Virtual nodes come from its number, so a new number gives other ones.", "虚拟节点由编号算出，编号一变，节点也全变了。";
    name_is_not_hashed => "Virtual nodes come from a server’s number, so its name changes nothing.", "虚拟节点由编号算出，改名不影响任何东西。";
    backups_change => "A backup has virtual nodes only while it stands in for all the other servers.", "备用服务器只在顶替其他所有服务器时才有虚拟节点。";
    arcs_moved(arcs, share) => "{share} of the ring, in {arcs}, is now nearest to a different server.",
        "{arcs}有了另一台最近的服务器，共占环的 {share}。";

    numbered_by_place => "A server without an id is numbered by its place in the list. Removing one renumbers those after it and moves their keys too; marking it down does not.",
        "没有 id 的服务器按列表中的次序编号。移除一台，后面的都会重新编号，它们的键也跟着迁移；标为宕机则不会。";
    idle_backups(servers) => "A backup gets keys only when no other server is up. Waiting: {servers}.", "备用服务器只在其他服务器都不在线时才分到键。正在待命：{servers}。";
    keys_are_not_addresses => "balance source hashes a client’s IP address. Some keys here are not addresses, so their owners say nothing about HAProxy. Try the key pattern 10.0.0.{i}.",
        "balance source 对客户端的 IP 地址做哈希。这里有些键不是地址，它们的归属与 HAProxy 无关。可以试试键的模式 10.0.0.{i}。";
}

/// Tells whether the model's keys go to the nearest virtual node.
pub fn takes_nearest(model: &Model) -> bool {
    model.ring().is_some_and(PointRing::takes_nearest)
}

fn label(model: &Model, point: Point) -> String {
    model.ring().map(|ring| ring.label(point)).unwrap_or_default()
}

pub fn narrate_both_ways(neighbours: Neighbours) -> (String, String) {
    let [back, ahead] = [neighbours.back, neighbours.ahead].map(|distance| figures::grouped(distance.into()));
    (both_ways_title().into(), both_ways(&back, &ahead))
}

pub fn narrate_nearer(model: &Model, neighbours: Neighbours) -> (String, String) {
    let sentence = match neighbours.is_behind() {
        true if neighbours.back == neighbours.ahead => equally_near,
        true => behind_is_nearer,
        false => ahead_is_nearer,
    };
    (nearer_title().into(), sentence(&label(model, neighbours.nearer())))
}

pub fn narrate_resolution(model: &Model, key: &str, point: Point) -> String {
    let number = numbers(&model.scenario)[usize::from(point.server)];
    resolved(&label(model, point), &number, &names::server(&model.scenario, point.server), &key)
}

/// Says what a change among the servers does to the ring.
pub fn mechanism(change: &Change) -> Option<&'static str> {
    let (before, after) = (&*change.before.scenario, &*change.after.scenario);
    if !takes_nearest(&change.before) || !takes_nearest(&change.after) {
        return None;
    }
    let (old, new) = (numbers(before), numbers(after));
    let stayers = old.iter().zip(&change.movement.counterparts);
    let changed = stayers.filter(|&(old, &later)| new.get(usize::from(later)).is_some_and(|new| new != old));
    let changed: Vec<_> = changed.map(|(_, &later)| later).collect();
    let uses_backups = [before, after].into_iter().any(|scenario| {
        serving(scenario).first().is_some_and(|&server| scenario.servers[usize::from(server)].backup)
    });
    let has_points = |model: &Model, server| model.ring().is_some_and(|ring| ring.lead(server).is_some());
    Some(match change.cause {
        Cause::Renamed(_) => name_is_not_hashed(),
        Cause::PointsChanged(server) if changed == [server] => new_number(),
        Cause::Joined(_) | Cause::Left(_) | Cause::PointsChanged(_) if !changed.is_empty() => renumbered(),
        Cause::Joined(_) | Cause::Restored(_) | Cause::Left(_) | Cause::Failed(_) if uses_backups => {
            backups_change()
        }
        Cause::Joined(server) | Cause::Restored(server) if has_points(&change.after, server) => {
            points_arrive()
        }
        Cause::Left(_) | Cause::Failed(_) if serving(after).is_empty() => return None,
        Cause::Left(server) | Cause::Failed(server) if has_points(&change.before, server) => points_vanish(),
        Cause::Joined(_) | Cause::Restored(_) | Cause::Failed(_) => backups_change(),
        _ => return None,
    })
}
