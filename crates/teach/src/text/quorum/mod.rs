//! The words of the Quorums view.

mod narration;

use ringside_core::analysis::quorum::{Example, MOST_COPIES, MOST_EVENTS, Quorum, Refusal, Verdict, Version};
use ringside_core::placement::SchemeId;

pub use self::narration::{entry, holdings, narrate};
use super::{figures, names, schemes};

phrases! {
    tab => "Quorums", "读写仲裁";
    follow_a_key => "Follow one key: quorums", "跟踪一个键：读写仲裁";
    follow_this_key => "Follow it through a quorum", "跟踪它的读写仲裁";
    examples => "Stories to watch", "示例";
    settings => "Choose the quorum", "设置仲裁（Quorum）";
    copies => "Copies N", "副本数 N";
    reads => "Read R", "读 R";
    writes => "Write W", "写 W";
    sloppy => "Sloppy quorum, with stand-ins", "宽松仲裁：由下一台服务器顶替";
    key => "Key", "键";
    actions => "What happens next?", "接下来做什么？";
    write => "Write", "写入";
    read => "Read", "读取";
    fail(server) => "Fail {server}", "让 {server} 故障";
    restore(server) => "Restore {server}", "恢复 {server}";
    answers_first => "Who answers a read first", "读取时谁先应答";
    oldest_first => "The most out of date (worst case)", "数据最旧的（最坏情况）";
    take_back => "Remove the last event", "删除最后一个事件";
    clear => "Clear the story", "清空事件";
    story_is_full(most) => "A story holds at most {most} events. Remove one, or clear it.",
        "最多只能有 {most} 个事件。请删除一个，或者清空。";
    story => "The story so far", "已发生的事件";
    use_the_ring => "Switch to the hash ring", "改用哈希环";
    client => "Client", "客户端";
    holders(copies) => "Holders (N = {copies})", "副本持有者（N = {copies}）";
    stand_ins => "Next", "后继";
    down => "down", "故障";
    hint_for(servers) => "for {servers}", "代 {servers}";
    write_set(version) => "Write set: {version}", "写集合：{version}";
    or_later(version) => "{version} or later", "{version} 或更新";
    read_set => "Read set", "读集合";
    waits_for(letter, count) => "needs {letter} = {count}", "需要 {letter} = {count}";
    last_acknowledged(version) => "Last acknowledged write: {version}", "最近确认的写入：{version}";
    acknowledged(version) => "Acknowledged: {version}", "已确认：{version}";
    fresh(version) => "Fresh: {version}", "最新：{version}";
    stale(version) => "Stale: {version}", "过期：{version}";
    refused => "Refused", "被拒绝";
    nothing => "no value", "没有值";
    overlaps => "Every read meets a holder of the last acknowledged write, so it is never stale.",
        "每次读取都会遇到存有最近确认写入的服务器，所以不会读到过期数据。";
    may_miss => "A read can miss every holder of the last acknowledged write, so it can be stale.",
        "一次读取可能错过所有存有最近确认写入的服务器，所以可能读到过期数据。";
    sloppy_may_miss => "But a write can go to stand-ins that a later read does not ask, so a read can still be stale.",
        "但写入可能落在顶替者上，而之后的读取不一定问到它们，所以仍可能读到过期数据。";
    tolerance(writes, reads) => "Holders that may be down: {writes} for a write, {reads} for a read.",
        "允许故障的持有者数量：写入时 {writes} 台，读取时 {reads} 台。";
    nobody_to_stand_in => "Every server is a holder, so none is left to stand in. Lower N, or add a server in the sandbox.",
        "所有服务器都是持有者，没有可以顶替的服务器。请减小 N，或在沙盒中添加服务器。";
    no_replicas(scheme) => "The scheme “{scheme}” keeps one copy of each key, so there is no quorum to follow. Choose a scheme with replicas, such as the hash ring, Dynamo or Cassandra.",
        "方案“{scheme}”对每个键只存一份，所以没有仲裁可言。请选择支持副本的方案，例如哈希环、Dynamo 或 Cassandra。";
    reads_above(reads, copies) => "R = {reads} is more than N = {copies}. A read would wait for more answers than there are copies. Lower R, or raise N.",
        "R = {reads} 大于 N = {copies}。读取要等的应答比副本还多。请减小 R，或增大 N。";
    writes_above(writes, copies) => "W = {writes} is more than N = {copies}. A write would wait for more confirmations than there are copies. Lower W, or raise N.",
        "W = {writes} 大于 N = {copies}。写入要等的确认比副本还多。请减小 W，或增大 N。";
    too_few(copies, servers) => "N = {copies} needs a different server for each copy, and this ring has {servers}. Lower N, or add servers in the sandbox.",
        "N = {copies} 要求每个副本各占一台服务器，而这个环上只有 {servers}。请减小 N，或在沙盒中添加服务器。";
    no_such_server(event, rank) => "Event {event} of the story is about server number {rank} after the key, and this ring has fewer. Clear the story, or add servers in the sandbox.",
        "第 {event} 个事件涉及键之后的第 {rank} 台服务器，而这个环上没有那么多。请清空事件，或在沙盒中添加服务器。";
    bad_number(option, found, most) => "In this link, {option} is {found}. It must be a whole number from 1 to {most}.",
        "链接中的 {option} 是{found}，它必须是 1 到 {most} 的整数。";
    bad_switch(option, found) => "In this link, {option} is {found}. It must be 0 or 1.",
        "链接中的 {option} 是{found}，它必须是 0 或 1。";
    bad_event(option, event, found) => "In this link, event {event} of {option} is {found}. An event looks like write, read, fail-2 or restore-2.",
        "链接中 {option} 的第 {event} 个事件是{found}。事件应写成 write、read、fail-2 或 restore-2 这样的形式。";
    too_many_events(option, most) => "In this link, {option} has more than {most} events.",
        "链接中的 {option} 超过了 {most} 个事件。";
}

pub fn example(example: Example) -> &'static str {
    match example {
        Example::HolderDown => super::pick("A write while a holder is down", "持有者故障时写入"),
        Example::StaleRead => super::pick("A stale read: R + W ≤ N", "读到旧值：R + W ≤ N"),
        Example::Overlap => super::pick("The overlap: R + W > N", "必有交集：R + W > N"),
        Example::Hint => super::pick("A sloppy quorum and its hint", "宽松仲裁与提示移交"),
    }
}

pub fn version(version: Version) -> String {
    if version == 0 { nothing().to_owned() } else { format!("v{version}") }
}

pub fn verdict(verdict: Verdict) -> String {
    match verdict {
        Verdict::Acknowledged(written) => acknowledged(&version(written)),
        Verdict::Fresh(read) => fresh(&version(read)),
        Verdict::Stale(read) => stale(&version(read)),
        Verdict::Refused => refused().to_owned(),
    }
}

/// Returns how R + W compares with N, and what follows from that.
pub fn promise(quorum: Quorum) -> (String, &'static str) {
    let (sign, meaning) = match (quorum.overlap(), quorum.is_sloppy) {
        (0, _) => ('≤', may_miss()),
        (_, true) => ('>', sloppy_may_miss()),
        (_, false) => ('>', overlaps()),
    };
    (format!("R + W = {} {sign} N = {}", quorum.reads + quorum.writes, quorum.copies), meaning)
}

pub fn refusal(refusal: &Refusal, scheme: SchemeId) -> String {
    match refusal {
        Refusal::NoReplicas => no_replicas(&schemes::name(scheme)),
        Refusal::ReadsAboveCopies(quorum) => reads_above(&quorum.reads, &quorum.copies),
        Refusal::WritesAboveCopies(quorum) => writes_above(&quorum.writes, &quorum.copies),
        Refusal::TooFewServers { copies, servers } => too_few(copies, &figures::servers(*servers)),
        Refusal::NoSuchServer { event, rank } => no_such_server(&(event + 1), &(rank + 1)),
        Refusal::BadNumber { option, found } => bad_number(option, &names::key(found), &MOST_COPIES),
        Refusal::BadSwitch { option, found } => bad_switch(option, &names::key(found)),
        Refusal::BadEvent { option, event, found } => bad_event(option, &(event + 1), &names::key(found)),
        Refusal::TooManyEvents { option } => too_many_events(option, &MOST_EVENTS),
    }
}
