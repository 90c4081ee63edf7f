//! The narration of a lookup.

use super::{figures, names, ring_variants, sentences, stored_systems};
use ringside_core::analysis::{Located, Model};
use ringside_core::placement::{LookupStep, Point};

phrases! {
    hash_title => "Hash the key", "计算键的哈希";
    hashed(hash, key, position) => "{hash}({key}) = {position}", "{hash}({key}) = {position}";
    only_tag(key) => "Only the hash tag in {key} counts.", "{key} 中只有哈希标签参与计算。";
    pinned(key, position) => "{key} was placed by hand, so it is at {position} and not at its hash.",
        "{key} 是手动放置的，所以位于 {position}，而不在它的哈希位置。";
    land_title => "Land on the ring", "落到环上";
    landed(share) => "That number is a position, {share} of the way round.", "这个数就是环上的位置，在一整圈的 {share} 处。";
    walk_title => "Go clockwise", "顺时针前进";
    walking => "Follow the ring to the next virtual node.", "沿着环寻找下一个虚拟节点。";
    wrapping => "No virtual node is left before the end, so wrap through 0.", "到终点都没有虚拟节点，于是越过 0 继续。";
    probe_title => "Binary search", "二分查找";
    probe_passed(left, at) => "{left} left. The middle one, {at}, is before the key: keep the later half.",
        "还剩 {left}。中间的 {at} 在键之前：保留后一半。";
    probe_kept(left, at) => "{left} left. The middle one, {at}, is not before the key: look for an earlier one.",
        "还剩 {left}。中间的 {at} 不在键之前：再往前找。";
    reach_title => "Reach a virtual node", "到达虚拟节点";
    reached(label, position) => "{label}, at {position}, is the first at or after the key.", "{label} 位于 {position}，是键所在位置起的第一个。";
    reached_by_wrapping(label, position) => "Past the end, the lowest one takes over: {label}, at {position}.",
        "越过终点后由最小的接手：{label}，位于 {position}。";
    contested(others) => "It wins a collision with {others}.", "它在与另外 {others}的碰撞中胜出。";
    pass_title => "Pass over the dead", "跳过宕机的节点";
    passed_over(server, points, label) => "{server} is down. Skip {points} and stop at {label}.", "{server} 已宕机。跳过 {points}，停在 {label}。";
    would_give_up => "After 21, nginx uses round robin instead.", "跳过 21 个之后，nginx 其实会改用轮询。";
    owner_title(server) => "{server} owns it", "归 {server} 所有";
    resolved(label, server, key) => "{label} stands for {server}, so {key} is stored there.", "{label} 代表 {server}，所以 {key} 存放在那里。";
    stored(key, server) => "{key} is stored on {server}.", "{key} 存放在 {server} 上。";
    replica_title(copy, server) => "Copy {copy}: {server}", "第 {copy} 份副本：{server}";
    replica_found => "A replica goes to the next server clockwise that has no copy yet.", "副本交给顺时针方向下一台还没有副本的服务器。";
    replica_skipped(points) => "That skips {points}.", "途中跳过了 {points}。";
    too_few_title => "Too few servers", "服务器不够";
    too_few(wanted, found) => "{wanted} copies were asked for, but only {found} can hold one.", "需要 {wanted} 份副本，但只有 {found}可以存放。";
    remainder_title => "Take the remainder", "取余数";
    remainder_is(position, divisor, remainder) => "{position} mod {divisor} = {remainder}", "{position} mod {divisor} = {remainder}";
    no_server_title => "No owner", "没有归属";
    no_server => "No server is up, so nobody can store this key.", "没有在线的服务器，这个键无处存放。";
}

/// A step's title and sentence.
pub fn narrate(model: &Model, key: &Located, step: &LookupStep) -> (String, String) {
    if let Some(words) = stored_systems::narrate(model, key, step) {
        return words;
    }
    let position = |position| figures::position(model.space(), position);
    let server = |index| names::server(&model.scenario, index);
    let label = |point: Point| names::key(&model.ring().map(|ring| ring.label(point)).unwrap_or_default());
    let name = names::key(&key.name);
    match *step {
        LookupStep::Hash if key.pinned => (hash_title().into(), pinned(&name, &position(key.position))),
        LookupStep::Hash => {
            let hasher = model.keys.hasher;
            let tag = hasher.tagged_part(key.name.as_bytes());
            let tag = tag.map(|part| names::key(&String::from_utf8_lossy(part)));
            let sum = hashed(&hasher.hash.name, tag.as_ref().unwrap_or(&name), &position(key.position));
            let reason = if tag.is_some() { only_tag(&name) } else { String::new() };
            (hash_title().into(), sentences(&[&reason, &sum]))
        }
        LookupStep::Land => {
            (land_title().into(), landed(&figures::percent(model.space().share(key.position.into()))))
        }
        LookupStep::Walk { from, to } => {
            (walk_title().into(), if to < from { wrapping() } else { walking() }.into())
        }
        LookupStep::Probe { left, at, passed, .. } => {
            let sentence = if passed { probe_passed } else { probe_kept };
            (probe_title().into(), sentence(&figures::points(left), &position(at)))
        }
        LookupStep::Reach { point, wrapped, rivals } => {
            let sentence = if wrapped { reached_by_wrapping } else { reached };
            let collision = if rivals > 0 { contested(&figures::points(rivals)) } else { String::new() };
            (
                reach_title().into(),
                sentences(&[&sentence(&label(point), &position(point.position)), &collision]),
            )
        }
        LookupStep::PassOver { from, point, dead, gives_up } => {
            let passed = passed_over(&server(from.server), &figures::points(dead), &label(point));
            (pass_title().into(), sentences(&[&passed, if gives_up { would_give_up() } else { "" }]))
        }
        LookupStep::Resolve { point } => {
            (owner_title(&server(point.server)), resolved(&label(point), &server(point.server), &name))
        }
        LookupStep::Replica { point, copy, skipped, .. } => {
            let detour = if skipped > 0 { replica_skipped(&figures::points(skipped)) } else { String::new() };
            (replica_title(&copy, &server(point.server)), sentences(&[replica_found(), &detour]))
        }
        LookupStep::Refuse { point, refusal, .. } => stored_systems::narrate_refusal(model, point, refusal),
        LookupStep::Shared(step) => stored_systems::narrate_shared(model, key, step),
        LookupStep::MultiProbe(ref step) => ring_variants::narrate_probe(model, step),
        LookupStep::Overflow(ref step) => ring_variants::narrate_overflow(model, key, step),
        LookupStep::Partition(step) => ring_variants::narrate_partition(model, key, step),
        LookupStep::Directory(step) => ring_variants::narrate_directory(model, key, step),
        LookupStep::TooFewServers { wanted, found } => {
            (too_few_title().into(), too_few(&wanted, &figures::servers(found)))
        }
        LookupStep::Remainder { divisor, remainder } => {
            (remainder_title().into(), remainder_is(&position(key.position), &divisor, &remainder))
        }
        LookupStep::Jump { .. }
        | LookupStep::Score { .. }
        | LookupStep::Highest { .. }
        | LookupStep::Claim(_)
        | LookupStep::Fill { .. }
        | LookupStep::Read { .. } => super::bins::narrate(model, key, step),
        LookupStep::Own { server: owner } => (owner_title(&server(owner)), stored(&name, &server(owner))),
        LookupStep::NoServer => (no_server_title().into(), no_server().into()),
    }
}
