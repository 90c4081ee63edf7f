//! Where go-zero, Discord, Envoy, Cassandra and Redis need other words than the textbook's.

use super::{figures, lookup_phrases, names, sentences, series};
use ringside_core::analysis::{Cause, Change, Located, Model};
use ringside_core::placement::PartitionStep;
use ringside_core::placement::SchemeId;
use ringside_core::placement::SharedStep;
use ringside_core::placement::SkipReason;
use ringside_core::placement::schemes::go_zero::SALT;
use ringside_core::placement::schemes::redis_cluster::{Dealing, crc16};
use ringside_core::placement::schemes::topology::{self};
use ringside_core::placement::{LookupStep, Point};
use ringside_core::scenario::SLOTS;

/// A title and a sentence.
type Words = (String, String);

const MOST_LISTED: usize = 4;

phrases! {
    list_title => "Reach a shared position", "到达共用的位置";
    listed(labels) => "{labels} are all here, so go-zero keeps a list of their servers.", "{labels} 都在这里，go-zero 把它们的服务器记成一个列表。";
    pick_title => "Hash again", "再做一次哈希";
    picked(text, hash, length, nth, server) => "{text} hashes to {hash}. That mod {length} is {nth}, the place of {server} in the list.",
        "{text} 的哈希是 {hash}，对 {length} 取余得 {nth}，即列表中的 {server}。";
    shares_arc => "It shares its arc with the other virtual nodes at this position.", "它与这个位置上的其他虚拟节点共用一段弧。";
    collisions_shared => "Virtual nodes at the same position. They share the arc, and a second hash of each key picks one.",
        "位置相同的虚拟节点。它们共用这段弧，每个键由第二次哈希从中选出一个。";

    reached_strictly(label, position) => "{label}, at {position}, is the first strictly after the key.", "{label} 位于 {position}，是严格位于键之后的第一个。";
    exactly_on => "The key is exactly on a virtual node, which does not count.", "键恰好落在一个虚拟节点上，那个不算。";
    probe_equal(left) => "{left} left. The middle one is exactly at the key, not after it: keep the later half.",
        "还剩 {left}。中间的那个恰好在键上，而不在它之后：保留后一半。";

    points_reshared => "The virtual nodes are shared out again, so the other servers’ can change too.",
        "虚拟节点重新分配，其他服务器的虚拟节点也可能随之增减。";

    wrapping_tokens => "No token is higher, so wrap round to the lowest.", "没有更大的令牌了，于是绕回最小的那个。";
    token_title => "Reach a token", "到达令牌";
    token_reached(token, server) => "The next token is {token}, and {server} holds it.", "下一个令牌是 {token}，属于 {server}。";
    first_copy(server, key) => "{server} takes the first copy of {key}.", "{key} 的第一份副本存放在 {server} 上。";
    site(datacenter, rack) => "It is in datacenter {datacenter}, rack {rack}.", "它位于数据中心 {datacenter} 的机架 {rack}。";
    still_replica => "It is down, but remains a replica.", "它已宕机，但仍是副本节点。";
    skip_title(server) => "Skip {server}", "跳过 {server}";
    no_copies(datacenter) => "No copies are kept in datacenter {datacenter}.", "数据中心 {datacenter} 不存放副本。";
    datacenter_full(datacenter) => "Datacenter {datacenter} has all its copies already.", "数据中心 {datacenter} 的副本已经够了。";
    rack_used(rack, datacenter) => "Rack {rack} of {datacenter} has a copy, and another rack has none yet.",
        "{datacenter} 的机架 {rack} 已有副本，而别的机架还没有。";
    tokens_stay => "Its tokens stay on the ring whether it is up or down, so nothing moves.", "无论在线还是宕机，它的令牌都留在环上，所以没有数据迁移。";
    relocated(server) => "{server} is in another rack or datacenter", "{server} 换了机架或数据中心";

    slot_title(slot) => "Slot {slot}", "槽 {slot}";
    slot_is(sum, slots, slot) => "{sum} mod {slots} = {slot}. Slots are fixed, however many servers there are.",
        "{sum} mod {slots} = {slot}。无论有多少台服务器，槽都是固定的。";
    table_title => "Read the slot table", "查槽位表";
    table_range(first, last) => "There is no search. The slot is in the range from {first} to {last}.", "无需查找：这个槽位于 {first} 至 {last} 的区间内。";
    slot_read(slot, server, key) => "The table gives slot {slot} to {server}, so {key} is stored there.", "表中槽 {slot} 归 {server}，所以 {key} 存放在那里。";
    takes_slots => "It takes just enough slots from the others to make them even.", "它从其他服务器那里接过刚好够均衡的槽。";
    gives_slots => "Its slots are shared among the others, which keep their own.", "它的槽分给其他服务器，后者原有的槽不动。";
    slots_stay => "A master keeps its slots while it is down, until a replica takes over. Nothing moves.", "主节点宕机期间仍拥有自己的槽，直到从节点接替，所以没有数据迁移。";
    slots_title => "Slots change owner", "槽位换了归属";
    slots_moved(moved, slots) => "The table gets a new owner for {moved} of the {slots} slots.", "{slots} 个槽中，有 {moved} 个在表里换了归属。";

    alias => "Alias (hashed in place of the name)", "别名（代替名称参与哈希）";
    datacenter => "Datacenter", "数据中心";
    rack => "Rack", "机架";
    tokens => "Tokens (if empty, drawn from the seed)", "令牌（留空则由种子随机生成）";
    by_datacenter => "Count replicas per datacenter", "按数据中心设置副本数";
    replicas_in(datacenter) => "Replicas in {datacenter}", "{datacenter} 的副本数";
    more_datacenters(count) => "The scenario file has {count} more.", "另有 {count} 个，见场景文件。";
}

/// Narrates a step, or returns `None` where the usual words are right.
pub fn narrate(model: &Model, key: &Located, step: &LookupStep) -> Option<Words> {
    match model.scheme.id {
        SchemeId::Discord => narrate_strict(model, key, step),
        SchemeId::Cassandra => narrate_tokens(model, key, step),
        SchemeId::RedisCluster => narrate_slot(model, key, step),
        _ => None,
    }
}

pub fn narrate_shared(model: &Model, key: &Located, step: SharedStep) -> Words {
    let labels = |position| -> Vec<String> {
        let Some(ring) = model.ring() else { return Vec::new() };
        let label = |point: Point| {
            format!(
                "{} ({})",
                names::key(&ring.label(point)),
                model.scenario.servers[usize::from(point.server)].tag
            )
        };
        ring.points_at(position).take(MOST_LISTED).map(label).collect()
    };
    match step {
        SharedStep::List { position } => (list_title().into(), listed(&series(&labels(position)))),
        SharedStep::Pick { hash, nth, point } => {
            let length = model.ring().map_or(0, |ring| ring.points_at(point.position).len());
            let (text, server) =
                (names::key(&[SALT, &key.name].concat()), names::server(&model.scenario, point.server));
            (pick_title().into(), picked(&text, &figures::grouped(hash.into()), &length, &nth, &server))
        }
    }
}

pub fn narrate_refusal(model: &Model, point: Point, refusal: SkipReason) -> Words {
    let [datacenter, rack] = site_of(model, point);
    let reason = match refusal {
        SkipReason::NoCopies => no_copies(&datacenter),
        SkipReason::DatacenterFull => datacenter_full(&datacenter),
        SkipReason::RackUsed => rack_used(&rack, &datacenter),
    };
    (skip_title(&names::server(&model.scenario, point.server)), reason)
}

fn site_of(model: &Model, point: Point) -> [String; 2] {
    let server = &model.scenario.servers[usize::from(point.server)];
    [topology::datacenter(server), topology::rack(server)].map(names::key)
}

fn narrate_strict(model: &Model, key: &Located, step: &LookupStep) -> Option<Words> {
    let ring = model.ring()?;
    match *step {
        LookupStep::Probe { left, at, .. } if at == key.position => {
            Some((lookup_phrases::probe_title().into(), probe_equal(&figures::points(left))))
        }
        LookupStep::Reach { point, wrapped: false, .. } => {
            let passed = if ring.points_at(key.position).len() > 0 { exactly_on() } else { "" };
            let position = figures::position(model.space(), point.position);
            let reached = reached_strictly(&names::key(&ring.label(point)), &position);
            Some((lookup_phrases::reach_title().into(), sentences(&[passed, &reached])))
        }
        _ => None,
    }
}

fn narrate_tokens(model: &Model, key: &Located, step: &LookupStep) -> Option<Words> {
    let name = |point: Point| names::server(&model.scenario, point.server);
    let has_sites = !model.scenario.datacenter_replicas.is_empty();
    let about = |point: Point| {
        let [datacenter, rack] = site_of(model, point);
        let place = if has_sites { site(&datacenter, &rack) } else { String::new() };
        let is_down = model.scenario.servers[usize::from(point.server)].down;
        sentences(&[&place, if is_down { still_replica() } else { "" }])
    };
    Some(match *step {
        LookupStep::Walk { from, to } if to < from => {
            (lookup_phrases::walk_title().into(), wrapping_tokens().into())
        }
        LookupStep::Reach { point, .. } => (
            token_title().into(),
            token_reached(&figures::position(model.space(), point.position), &name(point)),
        ),
        LookupStep::Resolve { point } => {
            let taken = first_copy(&name(point), &names::key(&key.name));
            (lookup_phrases::owner_title(&name(point)), sentences(&[&taken, &about(point)]))
        }
        LookupStep::Replica { point, copy, skipped, .. } => {
            let rule = if has_sites { "" } else { lookup_phrases::replica_found() };
            let detour = if skipped > 0 {
                lookup_phrases::replica_skipped(&figures::points(skipped))
            } else {
                String::new()
            };
            (lookup_phrases::replica_title(&copy, &name(point)), sentences(&[rule, &detour, &about(point)]))
        }
        _ => return None,
    })
}

fn narrate_slot(model: &Model, key: &Located, step: &LookupStep) -> Option<Words> {
    let tag = model.keys.hasher.tagged_part(key.name.as_bytes());
    let hashed = tag.unwrap_or(key.name.as_bytes());
    let (sum, slot) = (figures::count(crc16(hashed).into()), figures::count(key.position as usize));
    let name = names::key(&key.name);
    Some(match *step {
        LookupStep::Hash => {
            let reason = if tag.is_some() { lookup_phrases::only_tag(&name) } else { String::new() };
            let sum = lookup_phrases::hashed(&"crc16", &names::key(&String::from_utf8_lossy(hashed)), &sum);
            (lookup_phrases::hash_title().into(), sentences(&[&reason, &sum]))
        }
        LookupStep::Land => (slot_title(&slot), slot_is(&sum, &figures::count(SLOTS), &slot)),
        LookupStep::Partition(PartitionStep::Divide { .. }) => {
            let range = model.arcs().map(|ranges| ranges.get(ranges.index_at(key.position)))?;
            let [first, last] = [range.first, range.last].map(|slot| figures::count(slot as usize));
            (table_title().into(), table_range(&first, &last))
        }
        LookupStep::Partition(PartitionStep::Read { server, .. }) => {
            let server = names::server(&model.scenario, server);
            (lookup_phrases::owner_title(&server), slot_read(&slot, &server, &name))
        }
        _ => return None,
    })
}

/// Says what a server's coming or going does under these schemes.
pub fn mechanism(change: &Change) -> Option<&'static str> {
    let has_others =
        [&change.before, &change.after].iter().all(|model| !model.scenario.live_servers().is_empty());
    Some(match (change.after.scheme.id, change.cause) {
        (SchemeId::Cassandra, Cause::Failed(_) | Cause::Restored(_)) => tokens_stay(),
        (SchemeId::RedisCluster, Cause::Failed(_) | Cause::Restored(_))
            if Dealing::of(&change.after.scenario) == Dealing::RedisCli =>
        {
            slots_stay()
        }
        _ if !has_others => return None,
        (SchemeId::EnvoyRing, _)
            if change.is_among_servers() && !matches!(change.cause, Cause::Renamed(_)) =>
        {
            points_reshared()
        }
        (SchemeId::RedisCluster, Cause::Joined(_) | Cause::Restored(_)) => takes_slots(),
        (SchemeId::RedisCluster, Cause::Left(_) | Cause::Failed(_)) => gives_slots(),
        _ => return None,
    })
}

pub fn slot_handover(change: &Change) -> Words {
    let moved = figures::decimal(change.movement.share * SLOTS as f64, 0);
    (slots_title().into(), slots_moved(&moved, &figures::count(SLOTS)))
}
