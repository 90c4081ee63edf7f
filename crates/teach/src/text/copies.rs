//! What an edit does to the data: who copies what to whom, what is short of copies, and what is lost.

use ringside_core::analysis::{Cause, Change, Flow};
use ringside_core::scenario::NOBODY;

use super::{figures, language, names, sentences};

/// More than this many flows or failed servers are summed up.
const MOST_NAMED: usize = 4;

phrases! {
    tracks_explained => "The inner tracks show who holds the other copies.", "内侧的细环表示其余副本由谁持有。";
    several_failed(servers) => "{servers} failed", "{servers} 同时宕机了";
    many_failed(servers) => "{servers} failed", "{servers}同时宕机了";
    stops_dead => "A server that fails hands nothing over.", "宕机的服务器来不及交出任何数据。";
    short_title(keys) => "Short of a copy: {keys}", "{keys}缺了副本";
    others_answer => "Their other holders still answer.", "它们的其他副本仍然可用。";
    survivors_title => "Survivors make new copies", "幸存的服务器补齐副本";
    handing_title => "Copies are handed over", "移交副本";
    making_title => "New copies are made", "生成新的副本";
    holders_title => "Arcs get other holders", "弧段的副本换了位置";
    holders_follow => "Each arc is held by the next servers clockwise.", "每段弧由顺时针方向接下来的几台服务器持有。";
    nothing_to_copy_title => "Nothing is left to copy", "没有数据可以复制";
    data_gone_title => "Its data is gone", "它的数据没有了";
    their_data_gone_title => "Their data is gone", "它们的数据没有了";
    starts_empty => "Their new owners start empty.", "接手的服务器上还没有这些数据。";
    lost_title(lost, total) => "{lost} of {total} lost", "{total}中丢失了 {lost} 个";
    none_reachable_title(keys) => "Out of reach: {keys}", "{keys}无法访问";
    none_lost_title => "No key was lost", "没有丢失任何键";
    none_lost => "No key was lost.", "没有丢失任何键。";
    lost_alone(keys) => "Lost: {keys}, with no other copy.", "丢失了 {keys}，它们没有别的副本。";
    lost_together(keys) => "Lost: {keys}, whose holders all failed.", "丢失了 {keys}，持有它们的服务器全部宕机了。";
    unreachable(keys) => "Out of reach: {keys}, whose holders are now all down.", "另有 {keys}无法访问，持有它们的服务器现在都已宕机。";
    short_meanwhile(keys) => "Until the new copies arrive, a copy is missing for {keys}.",
        "新副本到位之前，有 {keys}缺副本。";
    short_for_now(keys) => "Until a server returns or joins, a copy is missing for {keys}.",
        "在有服务器恢复或加入之前，有 {keys}缺副本。";
    copies_flow(from, keys, to) => "{from} copies {keys} to {to}", "{from} 向 {to} 复制 {keys}";
    hands_flow(from, keys, to) => "{from} hands {keys} to {to}", "{from} 向 {to} 移交 {keys}";
    other_copies(count) => "and others send {count} more", "其他服务器另外传送 {count} 份";
    copies_made(count) => "New copies made: {count}.", "新建了 {count} 份副本。";
    copies_to_make(count) => "New copies to make: {count}.", "需要新建 {count} 份副本。";
    new_owners(moved, total, share) => "{moved} of {total} changed owner, as did {share} of the hash space.",
        "{total}中有 {moved} 个换了归属，占哈希空间的 {share}。";
    value_lost => "Its value was lost in the failure.", "它的数据已在这次宕机中丢失。";
    held_by(position, servers) => "At {position}, held by {servers}.", "位于 {position}，由 {servers} 持有。";
    crosses_are_lost => "A cross marks a lost key.", "叉号表示丢失的键。";
}

/// Names the servers that failed together, or returns `None` for any other edit.
pub fn failures(change: &Change) -> Option<String> {
    let failed = &change.copying.failed;
    let names: Vec<String> = failed
        .iter()
        .take(MOST_NAMED)
        .map(|&server| names::server(&change.before.scenario, server))
        .collect();
    let words = if failed.len() > MOST_NAMED {
        many_failed(&figures::servers(failed.len()))
    } else {
        several_failed(&language::conjunction(&names))
    };
    (change.cause == Cause::ServersChanged && failed.len() > 1).then_some(words)
}

/// Heads a failure after which nothing is sent. With one copy of each key, it does not speak of copying.
pub fn gone_title(change: &Change) -> &'static str {
    if change.before.copies_per_key() > 1 {
        nothing_to_copy_title()
    } else if change.copying.failed.len() > 1 {
        their_data_gone_title()
    } else {
        data_gone_title()
    }
}

/// Says what the failures of an edit lost. The text is empty where no server failed.
pub fn losses(change: &Change) -> String {
    let (copying, keys) = (&change.copying, |count: u32| figures::keys(count as usize));
    let out_of_reach =
        if copying.unreachable > 0 { unreachable(&keys(copying.unreachable)) } else { String::new() };
    let lost = match copying.lost {
        0 if copying.failed.is_empty() || copying.unreachable > 0 || change.after.key_count() == 0 => {
            String::new()
        }
        0 => none_lost().into(),
        lost if change.before.copies_per_key() > 1 => lost_together(&keys(lost)),
        lost => lost_alone(&keys(lost)),
    };
    sentences(&[&lost, &out_of_reach, empty_owners(change)])
}

/// Says that lost keys have new owners, where they have.
pub fn empty_owners(change: &Change) -> &'static str {
    let has_heirs = change.copying.lost > 0 && change.copying.flows.iter().any(|flow| flow.from == NOBODY);
    if has_heirs { starts_empty() } else { "" }
}

/// Says how many keys the failures left short of copies, and until when.
pub fn shortage(change: &Change) -> String {
    match (change.copying.short as usize, change.copying.sent()) {
        (0, _) => String::new(),
        (short, 0) => short_for_now(&figures::keys(short)),
        (short, _) => short_meanwhile(&figures::keys(short)),
    }
}

/// Says who sends how much to whom, naming at most so many pairs. The text is empty if nothing is sent.
pub fn flows(change: &Change, most: usize) -> String {
    let named: Vec<&Flow> =
        change.copying.flows.iter().filter(|flow| flow.from != NOBODY).take(most).collect();
    let phrase = |flow: &&Flow| {
        let has_left = change.after.scenario.server(change.movement.counterpart(flow.from)).is_none();
        let phrase = if has_left || !change.has_copies() { hands_flow } else { copies_flow };
        let (from, to) = (
            names::server(&change.before.scenario, flow.from),
            names::server(&change.after.scenario, flow.to),
        );
        phrase(&from, &figures::keys(flow.keys as usize), &to)
    };
    let mut parts: Vec<String> = named.iter().map(phrase).collect();
    let unnamed = change.copying.sent() - named.iter().map(|flow| u64::from(flow.keys)).sum::<u64>();
    parts.extend((unnamed > 0).then(|| other_copies(&figures::grouped(unnamed.into()))));
    if parts.is_empty() { String::new() } else { language::clauses(&parts) }
}
