//! Assignments, shares and a plan as CSV. Headings are ids, so they are the same in every language.
//!
//! Millions of rows are handed over in pieces, so that they are never all in memory.

use super::csv::Csv;
use crate::analysis::Model;
use crate::analysis::plan::{Member, OWNERS_CHUNK, Plan};
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::scenario::{NOBODY, ServerIndex};

const SHARE_COLUMNS: [&str; 6] = ["server", "state", "keys", "share", "share_is", "fair_share"];
const PLAN_COLUMNS: [&str; 10] =
    ["kind", "from", "to", "keys", "share", "first", "last", "key", "position_before", "position"];

/// Writes every key in the scenario's order.
pub async fn assignments(model: &Model, deliver: &mut dyn FnMut(String), pace: &Pace) {
    let copies = model.most_copies();
    let replicas: Vec<String> = (2..=copies).map(|nth| format!("owner_{nth}")).collect();
    let columns =
        ["key", "position", "position_is", "owner"].into_iter().chain(replicas.iter().map(String::as_str));
    let mut csv = Csv::new(&columns.collect::<Vec<_>>());
    let mut ids = model.scenario.key_ids();
    pace.chunks(model.key_count(), OWNERS_CHUNK.div_ceil(copies), &mut |chunk| {
        for key in ids.by_ref().take(chunk.len()).map(|id| model.locate_id(id)) {
            csv.text(&key.name).whole(model.space().value(key.position)).text(if key.pinned {
                "pinned"
            } else if key.is_hash_given {
                "given"
            } else {
                "hashed"
            });
            for nth in 0..copies {
                csv.text(name(model, key.owners.get(nth).copied().unwrap_or(NOBODY)));
            }
            csv.end_row();
        }
        csv.deliver_if_large(deliver);
    })
    .await;
    deliver(csv.finish());
}

pub fn shares(model: &Model) -> Csv {
    let mut csv = Csv::new(&SHARE_COLUMNS);
    for server in 0..model.scenario.servers.len() as ServerIndex {
        share_cells(&mut csv, model, server).end_row();
    }
    csv
}

/// Writes the columns of [`shares`], and then the same for the baseline.
pub fn shares_against_baseline(plan: &Plan) -> Csv {
    let earlier = SHARE_COLUMNS.map(|column| format!("{column}_before"));
    let mut csv = Csv::new(&[SHARE_COLUMNS, earlier.each_ref().map(String::as_str)].concat());
    for Member { before, after } in plan.members() {
        share_cells(&mut csv, &plan.change.after, after);
        share_cells(&mut csv, &plan.change.before, before).end_row();
    }
    csv
}

fn share_cells<'a>(csv: &'a mut Csv, model: &Model, index: ServerIndex) -> &'a mut Csv {
    let Some(server) = model.scenario.server(index) else {
        return csv.blanks(1).text("absent").number(0.0).number(0.0).text("exact").number(0.0);
    };
    let (load, index) = (&model.load, usize::from(index));
    csv.text(&server.name).text(if server.down { "down" } else { "up" }).whole(load.keys[index].into());
    csv.number(load.shares[index])
        .text(if load.shares_are_exact { "exact" } else { "estimated" })
        .number(load.fair[index])
}

/// Writes a row for each pair of servers, then each range, then each key that moves.
pub async fn plan(plan: &Plan, deliver: &mut dyn FnMut(String), pace: &Pace) {
    let (change, mut csv) = (&plan.change, Csv::new(&PLAN_COLUMNS));
    let (flows, arcs, space) = (&change.movement.flows, &change.movement.arcs, change.after.space());
    let mut write_row = |nth: usize| {
        let mut begin = |kind, from, to| {
            _ = csv.text(kind).text(name(&change.before, from)).text(name(&change.after, to))
        };
        if let Some(flow) = flows.get(nth) {
            begin("pair", flow.from, flow.to);
            let share = if plan.has_ranges() { space.share(flow.positions) } else { f64::NAN };
            csv.whole(flow.keys.into()).number(share).blanks(5).end_row();
        } else if let Some(arc) = arcs.get(nth - flows.len()) {
            begin("range", arc.from, arc.to);
            csv.whole(change.after.keys.count_around(arc.first, arc.last) as i128)
                .number(space.share(arc.length()));
            csv.whole(space.value(arc.first)).whole(space.value(arc.last)).blanks(3).end_row();
        } else if let Some(key) = change.moved_key(nth - flows.len() - arcs.len()) {
            begin("key", key.from, key.to);
            csv.whole(1).blanks(3).text(&change.after.scenario.key_name(key.id));
            csv.whole(change.before.space().value(key.old_position))
                .whole(space.value(key.position))
                .end_row();
        }
        csv.deliver_if_large(deliver);
    };
    pace.chunks(plan_rows(plan), HEAVY_CHUNK / 8, &mut |chunk| chunk.for_each(&mut write_row)).await;
    deliver(csv.finish());
}

pub fn plan_rows(plan: &Plan) -> usize {
    let movement = &plan.change.movement;
    movement.flows.len() + movement.arcs.len() + movement.slots.len()
}

/// Returns a server's name, which is empty for nobody.
fn name(model: &Model, server: ServerIndex) -> &str {
    model.scenario.server(server).map_or("", |server| &server.name)
}
