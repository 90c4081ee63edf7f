//! The schemes without a ring: their lookups, why their keys move, and the captions of their pictures.

use super::{figures, names, sentences};
use ringside_core::analysis::{Change, Located, Model};
use ringside_core::placement::LookupStep;
use ringside_core::placement::SchemeId;
use ringside_core::placement::Turn;
use ringside_core::placement::schemes::maglev::{self};

phrases! {
    jump_title(bucket) => "Jump to bucket {bucket}", "跳到 {bucket} 号桶";
    jump_starts => "Every key starts in bucket 0.", "每个键都从 0 号桶出发。";
    jumped(from, to) => "The hash seeds a random generator, whose next number sends the key from {from} to {to}.",
        "以哈希值为种子的下一个随机数，把键从 {from} 送到 {to}。";
    overshoot_title => "Jump past the end", "跳出了末尾";
    overshot(from, to, last) => "The next jump is to {to}, but the last bucket is {last}. So the key stays in {from}.",
        "下一跳是 {to}，但最后一个桶是 {last}，所以键留在 {from} 号桶。";

    score_title => "Every server scores the key", "每台服务器都给键打分";
    scored(servers) => "The key’s hash is mixed with each server’s name. That gives one score each, for {servers}.",
        "把键的哈希与服务器名混合，{servers}各得一个分数。";
    scored_by_weight => "Key and name give each server a number u from 0 to 1. Its score is −weight ÷ ln u.",
        "键和服务器名混合出 0 到 1 之间的数 u，分数是 −权重 ÷ ln u。";
    highest_title => "The highest wins", "最高分胜出";
    highest(server, score) => "{server} scores {score}. No score depends on which other servers exist.",
        "{server} 得 {score} 分。每个分数都与其他服务器是否存在无关。";

    claim_title(turn, server) => "Turn {turn}: {server}", "第 {turn} 次认领：{server}";
    built_once => "The table is filled once, before any lookup.", "这张表在查找之前一次填好。";
    wants_offset(offset, skip) => "Its name hashes to offset {offset} and skip {skip}.", "它的名字算出起点 {offset}、步长 {skip}。";
    wants_next(skip, wanted) => "It skips on by {skip}, to slot {wanted}.", "它前进一个步长 {skip}，来到槽位 {wanted}。";
    claims_empty => "That slot is empty, so it takes it.", "这个槽位空着，于是归它。";
    claims_next(slot) => "That is taken, so it skips once more and takes {slot}.", "那里已被占用，再跳一次，认领 {slot}。";
    claims_later(skips, slot) => "That is taken. After {skips} more skips, it takes {slot}.", "那里已被占用，再跳 {skips} 次，认领 {slot}。";
    fill_title => "The turns go on", "继续轮流认领";
    filling => "Round after round, each server takes the next empty slot in its own order of preference. A server of lower weight skips some rounds.",
        "一轮又一轮，每台服务器认领自己的下一个空槽位。权重小的会轮空几次。";
    full_title => "The table fills up", "把表填满";
    full(slots) => "The turns end when all {slots} slots are taken. No lookup has to repeat this work.",
        "{slots} 个槽位全部被认领后结束。查找时不必重做这些工作。";
    read_title => "Read one slot", "读一个槽位";

    up_now(before, after) => "Servers up: {before} before, and {after} now.", "在线的服务器：原来 {before} 台，现在 {after} 台。";
    first_title => "Now a server is up", "有服务器在线了";
    first => "The keys had no owner, and now each gets one.", "这些键原本没有归属，现在都有了。";
    last_title => "No server is left", "没有服务器了";
    last => "Every key loses its owner.", "所有键都失去了归属。";
    divisor_title(before, after) => "mod {before} becomes mod {after}", "mod {before} 变成 mod {after}";
    divisor => "The same hashes are dealt out afresh. Each outlined one lands on a different server.",
        "同样的哈希值重新排列，带框的都落到了另一台服务器上。";
    renumbered_title => "The buckets are renumbered", "桶被重新编号";
    renumbered => "Keys jump as before, but the later numbers now mean other servers. So keys move between servers that stayed.",
        "键的跳法没变，但靠后的编号换了服务器，于是没变动的服务器之间也要迁移键。";
    longer_title => "The row of buckets grows", "末尾多了桶";
    longer => "A jump that used to go past the end may now land in a new bucket. Only those keys move.",
        "原先跳出末尾的一跳，现在可能落进桶里。只有这些键需要迁移。";
    shorter_title => "The row of buckets shrinks", "末尾少了桶";
    shorter => "A key whose bucket is gone goes back to the bucket that it jumped from. No other key moves.",
        "桶没了的键退回之前的落点，其余的键不动。";
    rescored_title => "The other scores stay the same", "其他分数不变";
    rescored => "A key moves only if the server that scored highest leaves, or a new one scores higher.",
        "只有得分最高的服务器退出，或新服务器得分更高时，键才会迁移。";
    refilled_title => "The table is filled afresh", "重新填表";
    refilled(share) => "The servers keep their preferences, but the turns fall differently: {share} of the slots change hands.",
        "各服务器的偏好顺序不变，但轮流的结果变了：{share} 的槽位换了归属。";
    rewritten_title => "Rows are rewritten", "改写表中的行";
    rewritten => "The keys that lost their server are dealt again, in turn. No other row changes.", "失去服务器的键重新轮流分配，其余各行不变。";
    unchanged_title => "No row changes", "没有一行改变";
    unchanged => "The table keeps each key where it is. A new server gets only the keys that arrive later.",
        "表让每个键留在原处，新服务器只能分到之后到来的键。";

    one_in(subject, stride) => "{subject} (1 in {stride} shown)", "{subject}（每 {stride} 个显示 1 个）";
    slots(count) => "A table of {count} slots", "一张有 {count} 个槽位的表";
    remainders(count) => "The {count} remainders", "{count} 个余数";
    hashes_to(last) => "Hashes 0 to {last}", "哈希值 0 至 {last}";
    in_columns(count) => "Every hash, in its column mod {count}", "哈希值按 mod {count} 的余数分列";
    in_old_colours(count) => "Columns mod {count}, in the old owners’ colours", "按 mod {count} 分列，颜色是原来的归属";
    remainder(remainder) => "remainder {remainder}", "余 {remainder}";
    jumps_of(key) => "The jumps of {key}", "{key} 的跳跃";
    jumps_to_scale(key) => "The jumps of {key} (log scale)", "{key} 的跳跃（对数刻度）";
    past_the_end(bucket) => "{bucket} is past the end", "{bucket} 已超出末尾";
    scores_for(key) => "Scores for {key}", "{key} 的得分";
    best_scores(key, group) => "Scores for {key} (best of each {group})", "{key} 的得分（每 {group} 台取最高）";
    rows(count) => "One row per key, {count} in all", "每个键一行，共 {count} 行";
    rewritten_rows(count) => "Rows to rewrite: {count}", "要改写的行：{count}";
    nothing_to_choose => "No server to choose from", "没有可选的服务器";

    tray => "Drag onto the picture", "拖到图上";
    tray_hint => "Drag onto the picture, or click to add it", "拖到图上，或点击添加";
    picture => "The servers and their keys", "服务器和它们的键";
    empty => "There are no servers. Drag one in.", "还没有服务器，拖一台进来吧。";
    type_a_key => "Type a key below to follow it to its server.", "在下方输入一个键，看它如何找到服务器。";
    hash_only_finds => "The hash only helps to find a row. It has no say in the owner.", "哈希只用来查找表中的行，与归属无关。";
    try_small_table => "With 7 or 13 slots, a lookup plays every turn.", "把槽位数设为 7 或 13，查找时就能看到每一次认领。";
    key_hashes(hash, server) => "Its hash is {hash}, and {server} owns it.", "哈希值为 {hash}，归 {server} 所有。";
    keyboard_hint => "↑ ↓ choose · Delete removes", "↑ ↓ 选择 · Delete 移除";
    share => "Share of all hashes", "哈希值的占比";
    add_this_key => "Add this key", "添加这个键";
}

/// Writes a score with enough digits to tell the best of many scores from the next.
pub fn score(score: f64, servers: usize) -> String {
    let digits = servers.max(1).ilog10() + 2;
    figures::decimal(score, if score < 1.0 { digits } else { 2 })
}

/// Returns the title and sentence of one of these schemes' own steps.
pub fn narrate(model: &Model, key: &Located, step: &LookupStep) -> (String, String) {
    let server = |index| names::server(&model.scenario, index);
    match *step {
        LookupStep::Jump { from, to, buckets } => {
            let start = if from == 0 { jump_starts() } else { "" };
            let (from, target) = (figures::count(from), figures::grouped(to.into()));
            if to < buckets as u64 {
                (jump_title(&target), sentences(&[start, &jumped(&from, &target)]))
            } else {
                let sentence = overshot(&from, &target, &figures::count(buckets - 1));
                (overshoot_title().into(), sentences(&[start, &sentence]))
            }
        }
        LookupStep::Score { is_weighted: true, .. } => (score_title().into(), scored_by_weight().into()),
        LookupStep::Score { servers, .. } => (score_title().into(), scored(&figures::servers(servers))),
        LookupStep::Highest { server: winner, score: best } => {
            let best = score(best, model.scenario.live_servers().len());
            (highest_title().into(), highest(&server(winner), &best))
        }
        LookupStep::Claim(turn) => {
            (claim_title(&figures::count(turn.number + 1), &server(turn.claimant.server)), claim(turn))
        }
        LookupStep::Fill { to, .. } if to == maglev::TABLE_SIZE.value(&model.scenario) as usize => {
            (full_title().into(), full(&figures::count(to)))
        }
        LookupStep::Fill { .. } => (fill_title().into(), filling().into()),
        LookupStep::Read { slot, slots } => {
            let hash = figures::position(model.space(), key.position);
            let sum =
                super::lookup_phrases::remainder_is(&hash, &figures::count(slots), &figures::count(slot));
            (read_title().into(), sentences(&[super::slots::filling(model), &sum]))
        }
        _ => Default::default(),
    }
}

fn claim(turn: Turn) -> String {
    let (skip, wanted) = (figures::count(turn.claimant.skip), figures::count(turn.wanted));
    let is_first = turn.wanted == turn.claimant.offset;
    let wish = if is_first { wants_offset(&wanted, &skip) } else { wants_next(&skip, &wanted) };
    let outcome = match turn.refused {
        0 => claims_empty().into(),
        1 => claims_next(&figures::count(turn.slot)),
        skips => claims_later(&skips, &figures::count(turn.slot)),
    };
    sentences(&[if turn.number == 0 { built_once() } else { "" }, &wish, &outcome])
}

pub fn servers_up(change: &Change) -> String {
    let [before, after] = [&change.before, &change.after].map(|model| model.scenario.live_servers().len());
    if before == after { String::new() } else { up_now(&figures::count(before), &figures::count(after)) }
}

/// Returns the title and sentence that say why a change of servers moves keys.
pub fn reason(change: &Change) -> (String, String) {
    if let Some(reason) = super::slots::reason(change) {
        return reason;
    }
    let before = change.movement.renumbered(&change.before.scenario.live_servers());
    let (after, scheme) = (change.after.scenario.live_servers(), change.after.scheme.id);
    let (title, sentence) = match scheme {
        _ if after.is_empty() => (last_title(), last()),
        _ if before.is_empty() => (first_title(), first()),
        SchemeId::Modulo => {
            let (before, after) = (figures::count(before.len()), figures::count(after.len()));
            return (divisor_title(&before, &after), divisor().into());
        }
        SchemeId::Maglev => {
            return (refilled_title().into(), refilled(&figures::percent(change.movement.share)));
        }
        SchemeId::Rendezvous => (rescored_title(), rescored()),
        SchemeId::Jump if after.starts_with(&before) => (longer_title(), longer()),
        SchemeId::Jump if before.starts_with(&after) => (shorter_title(), shorter()),
        SchemeId::Jump => (renumbered_title(), renumbered()),
        SchemeId::Directory if change.moved_keys() > 0 => (rewritten_title(), rewritten()),
        SchemeId::Directory => (unchanged_title(), unchanged()),
        SchemeId::Range => super::ranges::reason(change),
        // These are drawn as rings, whose arcs show the reason.
        SchemeId::Ring
        | SchemeId::MultiProbe
        | SchemeId::BoundedLoads
        | SchemeId::Dynamo
        | SchemeId::Chord
        | SchemeId::Libmemcached
        | SchemeId::Twemproxy
        | SchemeId::Nginx
        | SchemeId::Haproxy
        | SchemeId::Groupcache
        | SchemeId::GoZero
        | SchemeId::Discord
        | SchemeId::EnvoyRing
        | SchemeId::Cassandra
        | SchemeId::RedisCluster => ("", ""),
    };
    (title.into(), sentence.into())
}

/// Returns what is worth knowing about a scheme's settings, if anything.
pub fn tip(scheme: SchemeId) -> Option<&'static str> {
    match scheme {
        SchemeId::Directory => Some(hash_only_finds()),
        SchemeId::Range => Some(super::ranges::no_hash()),
        SchemeId::Maglev => Some(try_small_table()),
        _ => None,
    }
}
