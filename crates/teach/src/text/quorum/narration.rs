//! What is said about each step of a story. Servers go by their letters, as in the picture.

use ringside_core::analysis::quorum::{Answer, Delivery, Happening, Rank, Run, Servers, Verdict};

use super::{down, fail, read, restore, verdict, version};
use crate::text::{conjunction, names, sentences, series};

phrases! {
    began(key, holders) => "The key {key} is held by {holders}", "键{key}存放在 {holders} 上";
    all_have_it => "Every holder is up and has version v1. Write, read or fail a server, or pick a story above.",
        "每个持有者都正常，存的都是版本 v1。可以写入、读取、让服务器故障，或者选一个上方的示例。";
    failed(server) => "{server} fails", "{server} 发生故障";
    keeps_its_place => "It answers nothing. It keeps its data and its place on the ring, since it is expected back.",
        "它不再应答。它的数据和在环上的位置都保留着，因为它还会恢复。";
    restored(server) => "{server} is back", "{server} 已恢复";
    is_behind(own, latest) => "It still has {own}. It missed {latest} while it was down.",
        "它存的仍是 {own}，故障期间错过了 {latest}。";
    missed_nothing => "It has missed no acknowledged write.", "它没有错过任何已确认的写入。";
    can_stand_in => "It can stand in for a holder again.", "它又可以顶替持有者了。";
    handed_back(keeper, holder) => "{keeper} hands its hint back to {holder}", "{keeper} 把代存的写入交还给 {holder}";
    caught_up(keeper, holder, version) => "{holder} now has {version}, and {keeper} drops the hint. This is called hinted handoff.",
        "{holder} 现在存的是 {version}，{keeper} 删除代存的那份。这叫作提示移交（hinted handoff）。";
    writing(version) => "The client writes {version}", "客户端写入 {version}";
    sent_to_all(count) => "It sends the value to every holder, and waits for W = {count} to confirm.",
        "它把值发给所有持有者，并等待 W = {count} 个确认。";
    reading => "The client reads", "客户端读取";
    asks_all(count) => "It asks every holder, and waits for the first R = {count} to answer.",
        "它询问所有持有者，并等待最先到达的 R = {count} 个应答。";
    unreached(servers) => "It cannot reach {servers}.", "它联系不上 {servers}。";
    stands_in(keeper, holder) => "{keeper} stands in for {holder}.", "{keeper} 顶替 {holder}。";
    keeps_hint(keeper, holder) => "{keeper} stands in, and keeps the value with a hint that it is for {holder}.",
        "{keeper} 顶替它存下这个值，并附上提示：这是给 {holder} 的。";
    write_succeeds => "The write succeeds", "写入成功";
    confirmed(servers, count) => "{servers} confirmed, which is enough for W = {count}.",
        "{servers} 已确认，满足 W = {count}。";
    left_behind(servers) => "The new value has not reached {servers}.", "{servers} 还没有拿到新值。";
    write_refused => "The write is refused", "写入被拒绝";
    too_few_confirmed(servers, count) => "Only {servers} confirmed, and W = {count}. Nothing undoes the write there, so a later read may still return it.",
        "只有 {servers} 确认，而 W = {count}。已经写下的值不会撤销，之后的读取仍可能读到它。";
    nobody_answered => "No server answered.", "没有服务器应答。";
    read_refused => "The read is refused", "读取被拒绝";
    too_few_answered(servers, count) => "Only {servers} answered, and R = {count}.", "只有 {servers} 应答，而 R = {count}。";
    read_fresh => "The read is fresh", "读到了最新数据";
    read_stale => "The read is stale", "读到了过期数据";
    sets_meet(servers, version) => "The read set and the write set share {servers}. The client takes the newest answer, {version}.",
        "读集合与写集合的交集是 {servers}。客户端取最新的应答，即 {version}。";
    never_written(version) => "Nothing newer has been acknowledged, so {version} is the right answer.",
        "还没有更新的写入被确认，所以 {version} 就是正确的结果。";
    was_refused => "That write was refused, but it had reached some servers.", "那次写入虽被拒绝，但已经到达了部分服务器。";
    sets_miss(servers, own, latest) => "{servers} answered first, with {own}, though {latest} was acknowledged. The read set and the write set share no server.",
        "{servers} 最先应答，结果是 {own}，而 {latest} 早已确认。读集合与写集合没有交集。";
    write_entry(version) => "Write {version}", "写入 {version}";
    hint_entry(keeper, holder) => "Hint from {keeper} to {holder}", "{keeper} 交还给 {holder}";
    start_entry => "Start", "开始";
    has(server, version) => "{server} has {version}", "{server}：{version}";
}

/// Returns a title and a sentence for a turn. A request is told twice: as it is sent, and once it is answered.
pub fn narrate(run: &Run, turn: usize, is_answered: bool) -> (String, String) {
    let (quorum, servers) = (run.story.quorum, &run.turns[turn].after);
    let tag = |rank| run.server(rank).tag;
    match run.turns[turn].happening {
        Happening::Began => {
            (began(&names::key(&run.key.name), &listed(run, 0..quorum.copies)), all_have_it().into())
        }
        Happening::Failed(rank) => (failed(&tag(rank)), keeps_its_place().into()),
        Happening::Restored(rank) => {
            let sentence = match servers.stored.get(rank) {
                Some(&own) if own < servers.acknowledged => {
                    is_behind(&version(own), &version(servers.acknowledged))
                }
                None if quorum.is_sloppy => can_stand_in().into(),
                _ => missed_nothing().into(),
            };
            (restored(&tag(rank)), sentence)
        }
        Happening::HandedBack(hint) => {
            let (keeper, holder) = (tag(hint.keeper), tag(hint.holder));
            (
                handed_back(&keeper, &holder),
                caught_up(&keeper, &holder, &version(servers.version(hint.holder))),
            )
        }
        Happening::Wrote { ref deliveries, .. } if !is_answered => {
            let detours = detours(run, deliveries, true);
            (writing(&version(servers.newest)), sentences(&[&sent_to_all(&quorum.writes), &detours]))
        }
        Happening::Read { ref deliveries, .. } if !is_answered => {
            (reading().into(), sentences(&[&asks_all(&quorum.reads), &detours(run, deliveries, false)]))
        }
        Happening::Wrote { ref answers, verdict, .. } => after_write(run, servers, answers, verdict),
        Happening::Read { ref answers, verdict, .. } => after_read(run, servers, answers, verdict),
    }
}

/// Names a turn briefly, for the list of events, and gives a request's verdict.
pub fn entry(run: &Run, turn: usize) -> (String, Option<String>) {
    let tag = |rank| run.server(rank).tag;
    match run.turns[turn].happening {
        Happening::Began => (start_entry().into(), None),
        Happening::Failed(rank) => (fail(&tag(rank)), None),
        Happening::Restored(rank) => (restore(&tag(rank)), None),
        Happening::HandedBack(hint) => (hint_entry(&tag(hint.keeper), &tag(hint.holder)), None),
        Happening::Wrote { verdict: ending, .. } => {
            (write_entry(&version(run.turns[turn].after.newest)), Some(verdict(ending)))
        }
        Happening::Read { verdict: ending, .. } => (read().into(), Some(verdict(ending))),
    }
}

/// Says what each server has, for those who cannot see the picture.
pub fn holdings(run: &Run, servers: &Servers) -> String {
    let holding = |rank| {
        let held = has(&run.server(rank).tag, &version(servers.version(rank)));
        if servers.is_down[rank] { format!("{held} ({})", down()) } else { held }
    };
    series(&(0..run.members.len()).map(holding).collect::<Vec<_>>())
}

fn listed(run: &Run, ranks: impl Iterator<Item = Rank>) -> String {
    conjunction(&ranks.map(|rank| run.server(rank).tag.to_string()).collect::<Vec<_>>())
}

/// Tells of the holders that a request does not reach, and of who stands in.
fn detours(run: &Run, deliveries: &[Delivery], is_write: bool) -> String {
    let missed = || deliveries.iter().filter(|delivery| delivery.receiver != Some(delivery.holder));
    if missed().next().is_none() {
        return String::new();
    }
    let mut told = unreached(&listed(run, missed().map(|delivery| delivery.holder)));
    for delivery in missed() {
        if let Some(keeper) = delivery.receiver {
            let phrase = if is_write { keeps_hint } else { stands_in };
            told = sentences(&[&told, &phrase(&run.server(keeper).tag, &run.server(delivery.holder).tag)]);
        }
    }
    told
}

fn after_write(run: &Run, servers: &Servers, answers: &[Answer], verdict: Verdict) -> (String, String) {
    let (quorum, who) = (run.story.quorum, listed(run, answers.iter().map(|answer| answer.server)));
    match verdict {
        Verdict::Refused if answers.is_empty() => (write_refused().into(), nobody_answered().into()),
        Verdict::Refused => (write_refused().into(), too_few_confirmed(&who, &quorum.writes)),
        _ => {
            let behind = listed(run, (0..quorum.copies).filter(|&holder| servers.is_down[holder]));
            let behind = if behind.is_empty() { behind } else { left_behind(&behind) };
            (write_succeeds().into(), sentences(&[&confirmed(&who, &quorum.writes), &behind]))
        }
    }
}

fn after_read(run: &Run, servers: &Servers, answers: &[Answer], verdict: Verdict) -> (String, String) {
    let (latest, who) = (servers.acknowledged, listed(run, answers.iter().map(|answer| answer.server)));
    match verdict {
        Verdict::Refused if answers.is_empty() => (read_refused().into(), nobody_answered().into()),
        Verdict::Refused => (read_refused().into(), too_few_answered(&who, &run.story.quorum.reads)),
        Verdict::Stale(found) => (read_stale().into(), sets_miss(&who, &version(found), &version(latest))),
        Verdict::Fresh(1) => (read_fresh().into(), never_written(&version(1))),
        Verdict::Fresh(found) | Verdict::Acknowledged(found) => {
            let shared = answers.iter().filter(|answer| answer.version >= latest).map(|answer| answer.server);
            let caveat = if found > latest { was_refused() } else { "" };
            (read_fresh().into(), sentences(&[&sets_meet(&listed(run, shared), &version(found)), caveat]))
        }
    }
}
