//! The words for probes, bounded loads, partitions and the directory.

use super::lookup_phrases::{owner_title, replica_title};
use super::{figures, names, sentences};
use ringside_core::analysis::{Cause, Change, Located, Model};
use ringside_core::placement::DirectoryStep;
use ringside_core::placement::OverflowStep;
use ringside_core::placement::PartitionStep;
use ringside_core::placement::ProbeStep;
use ringside_core::placement::SchemeId;

phrases! {
    probe_legend => "No arc has an owner: each key has the colour of the server that its best probe found.",
        "弧段没有归属：键的颜色来自它最近的探针找到的服务器。";
    overflow_legend => "The band is a key’s first choice. Triangles overflowed, and have their owner’s colour.",
        "色带只是键的首选。三角形是溢出的键，颜色表示真正的归属。";
    dense_overflow_legend => "The band is only a key’s first choice: a full server passes the key on.",
        "色带只是键的首选：服务器已满时，键会继续往前走。";
    partition_legend => "Servers have no place on this ring. They hold equal partitions, as the tags show.",
        "服务器在这个环上没有位置，而是各自持有等长的分区，如字母所示。";
    cap => "Cap", "上限";
    holds(keys, capacity) => "It holds {keys}, and its cap is {capacity}.", "它存有 {keys}，上限是 {capacity}。";

    point_attracts => "A key moves to it if one of the key’s probes is now closer to it than to the old owner.",
        "只要某个探针到它的距离比原来的胜者更短，键就归它。";
    point_releases => "Each of its keys goes to the server that is now closest to one of the key’s probes.",
        "它的每个键改由现在距离最短的探针决定。";
    caps_change => "The caps change too, so keys can also move between the other servers.",
        "上限也随之改变，所以其他服务器之间也可能有键迁移。";
    takes_partitions => "It takes whole partitions from the servers that have the most, until the counts are even.",
        "它从分区最多的服务器那里整块接手，直到各台数量持平。";
    gives_partitions => "Its partitions go to the servers that have the fewest.",
        "它的分区整块交给分区最少的服务器。";
    handover_title => "Partitions change owner", "分区换了归属";
    handed_over(moved, count) => "No boundary moves, but there is a new owner for {moved} of the {count}.",
        "{count} 个分区中有 {moved} 个换了归属，边界保持不动。";
    cut_afresh(share) => "The ring is cut afresh, and {share} of it has a new owner.",
        "环被重新切分，其中 {share} 换了归属。";

    scatter_title(count) => "Try {count} positions", "试探 {count} 个位置";
    scattered(stride) => "The first probe is the key. A second hash puts each next one {stride} of the ring further on.",
        "第一个探针就是键本身。第二个哈希决定步长：每个探针再往前 {stride} 圈。";
    one_probe_title => "A single probe", "只有一个探针";
    one_probe => "With only the key’s own position to try, this is a plain ring.", "只试探键自己的位置，这就是普通的哈希环。";
    probe_title(nth) => "Probe {nth}", "探针 {nth}";
    measured(server, distance) => "Clockwise, {server} is {distance} of the ring away.", "顺时针到 {server} 的距离是一圈的 {distance}。";
    probes_title(first, last) => "Probes {first} to {last}", "探针 {first} 至 {last}";
    measured_all(server, distance) => "Each measures its way to the next server. The shortest of these is {distance}, to {server}.",
        "各自量出到下一台服务器的距离。其中最短的是到 {server} 的 {distance}。";
    win_title(nth) => "Probe {nth} wins", "探针 {nth} 胜出";
    won(distance, server) => "Its distance is the shortest of all: {distance} of the ring, to {server}.",
        "它的距离最短：到 {server} 只有一圈的 {distance}。";

    arrive_title(nth) => "Key number {nth} to arrive", "第 {nth} 个到来的键";
    arrived => "The gauges show how full each server was at that moment.", "量表显示的是那一刻各台服务器有多满。";
    stranger_title => "A new key", "一个新的键";
    stranger => "It would arrive after all the others, and find the servers as full as they are now.",
        "它会排在所有键之后到来，遇到的就是各台服务器现在的负载。";
    full_title(server) => "{server} is full", "{server} 已满";
    full(capacity) => "It already holds its cap of {capacity}, so the key overflows.", "它已达到 {capacity}的上限，于是这个键溢出。";
    pass_title => "Overflow clockwise", "顺时针溢出";
    passing => "The key goes on to the next virtual node.", "键继续前往下一个虚拟节点。";
    passing_many(points) => "The key passes {points} more, all of full servers.", "键又经过 {points}，它们的服务器都已满。";
    room_title(server) => "{server} has room", "{server} 还有空位";

    divide_title(partition) => "Partition {partition}", "分区 {partition}";
    divided(position, count, bits, partition) =>
        "The partitions are equal, so no search is needed: {position} ÷ (2^{bits} ÷ {count}) rounds down to {partition}.",
        "分区等长，所以无需查找：{position} ÷ (2^{bits} ÷ {count})，向下取整得 {partition}。";
    read(partition, server, key) => "The table gives partition {partition} to {server}, so {key} is stored there.",
        "表中分区 {partition} 归 {server}，所以 {key} 存放在那里。";
    replica(partition) => "Partition {partition} is the next clockwise whose server has no copy yet.",
        "顺时针方向上，分区 {partition} 是下一个其服务器还没有副本的分区。";
    replica_skipped(count) => "That skips {count}.", "途中跳过了 {count} 个。";

    find_title => "Find its row", "找到它的那一行";
    found(key, rows) => "Nothing can be computed: the table holds {rows}, and {key} is looked up in it.",
        "归属无法算出：表中记着 {rows}，只能在其中查找 {key}。";
    miss_title => "No row", "表中没有这一行";
    missed(key) => "{key} has never arrived, so the table does not know it.", "{key} 从未到来过，表中没有它的记录。";
    deal_title(server) => "{server} is next in turn", "下一个轮到 {server}";
    dealt(key, server) => "If {key} arrived now, it would be dealt to {server} and get a row.",
        "如果 {key} 现在到来，就会分给 {server}，并记入表中。";
}

type Words = (String, String);

/// Up to so many keys are drawn one by one on any screen.
const DOTTED_KEYS: usize = 400;

/// Says how to read a ring that is not the plain one. The text is empty for any other picture.
pub fn legend(model: &Model) -> &'static str {
    match (model.scheme.id, model.key_count()) {
        (SchemeId::Dynamo, _) => partition_legend(),
        (_, 0) => "",
        (SchemeId::MultiProbe, _) => probe_legend(),
        (SchemeId::Haproxy, _) if model.ring().is_some() => super::haproxy::legend(),
        (SchemeId::BoundedLoads, ..=DOTTED_KEYS) => overflow_legend(),
        (SchemeId::BoundedLoads, _) => dense_overflow_legend(),
        _ => "",
    }
}

pub fn of_cap(held: u32, capacity: u32) -> String {
    format!("{}/{}", figures::count(held as usize), figures::count(capacity as usize))
}

/// Says what a server's coming or going does under these schemes.
pub fn mechanism(change: &Change) -> Option<&'static str> {
    let is_arrival = match change.cause {
        Cause::Joined(_) | Cause::Restored(_) => true,
        Cause::Left(_) | Cause::Failed(_) => false,
        _ => return None,
    };
    // The first to come takes everything, and the last to go has no heir.
    let has_others =
        !(if is_arrival { &change.before } else { &change.after }).scenario.live_servers().is_empty();
    Some(match (change.after.scheme.id, is_arrival) {
        _ if !has_others => return None,
        (SchemeId::MultiProbe, true) => point_attracts(),
        (SchemeId::MultiProbe, false) => point_releases(),
        (SchemeId::BoundedLoads, _) => caps_change(),
        (SchemeId::Dynamo, true) => takes_partitions(),
        (SchemeId::Dynamo, false) => gives_partitions(),
        _ => return None,
    })
}

pub fn handover(change: &Change) -> Words {
    let [old, count] = [&change.before, &change.after]
        .map(|model| model.placement.partitions().map_or(0, |all| all.count()));
    let share = change.movement.share;
    let sentence = if old == count {
        handed_over(&figures::decimal(share * count as f64, 0), &figures::count(count))
    } else {
        cut_afresh(&figures::percent(share))
    };
    (handover_title().into(), sentence)
}

pub fn narrate_probe(model: &Model, step: &ProbeStep) -> Words {
    let share = |distance: u64| figures::percent(model.space().share(distance.into()));
    let server = |index| names::server(&model.scenario, index);
    match step {
        ProbeStep::Scatter { probes, .. } if probes.len() == 1 => {
            (one_probe_title().into(), one_probe().into())
        }
        ProbeStep::Scatter { stride, probes } => (scatter_title(&probes.len()), scattered(&share(*stride))),
        ProbeStep::Measure { first, end, best } if first + 1 == *end => {
            (probe_title(end), measured(&server(best.point.server), &share(best.distance)))
        }
        ProbeStep::Measure { first, end, best } => {
            (probes_title(&(first + 1), end), measured_all(&server(best.point.server), &share(best.distance)))
        }
        ProbeStep::Win { nth, probe } => {
            (win_title(&(nth + 1)), won(&share(probe.distance), &server(probe.point.server)))
        }
    }
}

pub fn narrate_overflow(model: &Model, key: &Located, step: &OverflowStep) -> Words {
    let server = |index| names::server(&model.scenario, index);
    let capacity = |index| model.capacity(index).unwrap_or(0) as usize;
    match step {
        OverflowStep::Arrive { .. } if key.id.is_none() => (stranger_title().into(), stranger().into()),
        OverflowStep::Arrive { held } => {
            (arrive_title(&figures::count(held.iter().sum::<u32>() as usize + 1)), arrived().into())
        }
        OverflowStep::Full { point } => {
            (full_title(&server(point.server)), full(&figures::keys(capacity(point.server))))
        }
        OverflowStep::Pass { skipped: 0, .. } => (pass_title().into(), passing().into()),
        OverflowStep::Pass { skipped, .. } => (pass_title().into(), passing_many(&figures::points(*skipped))),
        OverflowStep::Room { point, held } => (
            room_title(&server(point.server)),
            holds(&figures::keys(*held as usize), &figures::count(capacity(point.server))),
        ),
    }
}

pub fn narrate_partition(model: &Model, key: &Located, step: PartitionStep) -> Words {
    let name = |index| names::server(&model.scenario, index);
    match step {
        PartitionStep::Divide { partition } => {
            let (space, count) = (model.space(), model.arcs().map_or(0, |arcs| arcs.count()));
            (
                divide_title(&partition),
                divided(&figures::position(space, key.position), &count, &space.bits(), &partition),
            )
        }
        PartitionStep::Read { partition, server } => {
            (owner_title(&name(server)), read(&partition, &name(server), &names::key(&key.name)))
        }
        PartitionStep::Replica { partition, server, copy, skipped, .. } => {
            let detour = if skipped > 0 { replica_skipped(&figures::count(skipped)) } else { String::new() };
            (replica_title(&copy, &name(server)), sentences(&[&replica(&partition), &detour]))
        }
    }
}

pub fn narrate_directory(model: &Model, key: &Located, step: DirectoryStep) -> Words {
    let key = names::key(&key.name);
    match step {
        DirectoryStep::Find { .. } => (find_title().into(), found(&key, &figures::keys(model.key_count()))),
        DirectoryStep::Miss => (miss_title().into(), missed(&key)),
        DirectoryStep::Deal { server } => {
            let server = names::server(&model.scenario, server);
            (deal_title(&server), dealt(&key, &server))
        }
    }
}
