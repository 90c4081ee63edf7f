//! Chord's finger tables and lookups.

use ringside_core::analysis::{Located, Model};
use ringside_core::placement::{ChordStep, Point};

use super::{figures, names};

phrases! {
    ask_title(server) => "Ask {server}", "询问 {server}";
    asked(server) => "{server} knows only the servers in its finger table.", "{server} 只知道自己指针表里的服务器。";
    hop_title(server) => "Hop to {server}", "跳到 {server}";
    hopped(finger, server, key) => "Finger {finger} of {server} is its last one before {key}.", "{server} 的第 {finger} 个指针，是 {key} 之前最远的一个。";
    answer_title(server) => "{server} has the answer", "{server} 给出答案";
    answered(key, server, successor) => "{key} lies between {server} and its successor, {successor}.", "{key} 位于 {server} 和它的后继 {successor} 之间。";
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
