//! Chord's finger tables and lookups.

use ringside_core::analysis::{Located, Model};
use ringside_core::placement::{ChordStep, Point};

use super::{figures, names};

phrases! {
    start_at => "from", "起点";
    click_a_server => "Click a server to see its fingers.", "点一台服务器，看看它的指针。";
    arrows_are_changed_fingers => "The arrows are the fingers that changed.", "箭头是发生变化的指针。";
    tables => "Finger tables", "指针表";
    table_of(server) => "Fingers of {server}", "{server} 的指针表";
    choose_a_server => "Select a server to see its table, or look up a key to follow it from server to server.",
        "选中一台服务器可查看它的指针表；查找一个键，可以看它如何逐跳前进。";
    settled => "These are the tables of a settled ring. Real servers repair theirs over time.",
        "这里是环稳定之后的指针表。真实的服务器要过一段时间才能逐步修正。";
    finger => "No.", "序号";
    start => "Start", "起点";
    points_to => "Points to", "指向";
    was(server) => "was {server}", "原为 {server}";

    route => "Route", "路径";
    changed => "Fingers that changed", "发生变化的指针";
    fingers_of(server, fingers) => "{server}: finger {fingers}", "{server}：第 {fingers} 个指针";
    more_changed => "Only the first are listed.", "这里只列出了前面一部分。";
    is_down(server) => "{server} is down, so it has no fingers.", "{server} 已宕机，没有指针表。";
    not_chord => "Only the scheme chord has fingers and routes.", "只有 chord 方案才有指针表和路径。";
    no_such_server(name) => "There is no server called {name}.", "没有名为 {name} 的服务器。";
    ask_title(server) => "Ask {server}", "询问 {server}";
    asked(server) => "{server} knows only the servers in its finger table.", "{server} 只知道自己指针表里的服务器。";
    hop_title(server) => "Hop to {server}", "跳到 {server}";
    hopped(finger, server, key) => "Of the fingers of {server}, number {finger} gets closest to {key} without reaching it.", "{server} 的第 {finger} 个指针，是 {key} 之前最远的一个。";
    answer_title(server) => "{server} has the answer", "{server} 给出答案";
    answered(key, server, successor) => "{key} lies between {server} and its successor, {successor}.", "{key} 位于 {server} 和它的后继 {successor} 之间。";
}

/// Writes a run of finger numbers: 4, or 1–3.
pub fn numbers(first: u32, last: u32) -> String {
    if first == last { first.to_string() } else { format!("{first}–{last}") }
}

pub fn narrate(model: &Model, key: &Located, step: ChordStep) -> (String, String) {
    let server = |point: Point| names::server(&model.scenario, point.server);
    let key = figures::position(model.space(), key.position);
    match step {
        ChordStep::Ask { point } => (ask_title(&server(point)), asked(&server(point))),
        ChordStep::Hop(hop) => (hop_title(&server(hop.to)), hopped(&hop.finger, &server(hop.from), &key)),
        ChordStep::Answer { from, owner } => {
            (answer_title(&server(from)), answered(&key, &server(from), &server(owner)))
        }
    }
}
