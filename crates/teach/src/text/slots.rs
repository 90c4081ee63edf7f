//! Tables of slots that servers share by weight: their lookups, and why their keys move.

use super::{figures, names, sentences};
use ringside_core::analysis::{Change, Model};
use ringside_core::placement::{Layout, Retry, Setting};

phrases! {
    table(count) => "Slots: {count}. A key’s slot is its hash mod {count}", "共 {count} 个槽位，键的槽位是哈希值 mod {count}";
    one_each => "Each server has one slot, in list order.", "每台服务器按列表顺序各占一个槽位。";
    by_weight => "The servers share the slots in proportion to their weights.", "各服务器按权重比例分得槽位。";
    retry_title(server) => "{server} is down, so hash again", "{server} 已宕机，再哈希一次";
    retried(number, added, sum, slots, slot) =>
        "With {number} in front, the key hashes to {added}. The sum so far is {sum}, and {sum} mod {slots} = {slot}.",
        "在键前面加上 {number}，哈希得到 {added}。累计为 {sum}，{sum} mod {slots} = {slot}。";
    gives_up => "After 21 dead slots, nginx gives up and takes the servers in turn.", "连续 21 个槽位都宕机后，nginx 其实会改用轮询。";
    resized_title(before, after) => "The slots go from {before} to {after}", "槽位从 {before} 个变成 {after} 个";
    resized => "The table has another length, so most hashes leave another remainder. Each outlined one lands on a different server.",
        "表的长度变了，大多数哈希值的余数也跟着变。带框的都落到了另一台服务器上。";
    same_title => "The table stays as it is", "表保持不变";
    rehashed => "A server keeps its slots while it is down, and only keys that meet such a slot are hashed again. No other key moves.",
        "服务器宕机期间仍保留它的槽位，只有落在这些槽位上的键才会重新哈希，其余的键不动。";
    kept => "Every slot keeps its server, whether that is up or down. No key changes owner.",
        "无论服务器是否在线，每个槽位的归属都不变，没有键更换归属。";
    redealt_title => "The slots are dealt afresh", "重新分配槽位";
    redealt => "The table has the same length, but each outlined slot goes to a different server.",
        "表的长度没变，但带框的槽位换了服务器。";
}

/// Says how the servers came by their slots.
pub fn filling(model: &Model) -> &'static str {
    match model.placement.slots() {
        None => "",
        Some(_) if model.scheme.has(Setting::Weights) => by_weight(),
        Some(_) => one_each(),
    }
}

pub fn narrate_retry(model: &Model, retry: Retry) -> (String, String) {
    let owners = model.placement.slots().unwrap_or_default();
    let [added, sum] = [retry.added, retry.sum].map(|hash| figures::grouped(hash.into()));
    let sentence =
        retried(&retry.number, &added, &sum, &figures::count(owners.len()), &figures::count(retry.slot));
    let dead = names::server(&model.scenario, owners[retry.from]);
    (retry_title(&dead), sentences(&[&sentence, if retry.gives_up { gives_up() } else { "" }]))
}

/// Returns the title and sentence that say why a change of servers moves keys, if both sides have tables.
pub fn reason(change: &Change) -> Option<(String, String)> {
    let (before, after) = change.before.placement.slots().zip(change.after.placement.slots())?;
    if before.is_empty() || after.is_empty() {
        return None;
    }
    if before.len() != after.len() {
        let title = resized_title(&figures::count(before.len()), &figures::count(after.len()));
        return Some((title, resized().into()));
    }
    let retries = |model: &Model| matches!(model.placement.layout(), Layout::PerKey(_));
    let (title, sentence) = if change.movement.renumbered(before) != after {
        (redealt_title(), redealt())
    } else if retries(&change.before) || retries(&change.after) {
        (same_title(), rehashed())
    } else {
        (same_title(), kept())
    };
    Some((title.into(), sentence.into()))
}
