//! Assignments, shares and a plan as CSV. Headings are ids, so they are the same in every language.
//!
//! Millions of rows are handed over in pieces, so that they are never all in memory.

use super::csv::Csv;
use crate::analysis::plan::{Member, OWNERS_CHUNK, Plan};
use crate::analysis::{Flow, Located, Model};
use crate::pace::{HEAVY_CHUNK, Pace};
use crate::scenario::{NOBODY, ServerIndex};

const SHARE_COLUMNS: [&str; 6] = ["server", "state", "keys", "share", "share_is", "fair_share"];
const COPY_COLUMNS: [&str; 3] = ["copies", "copy_share", "fair_copy_share"];
const PLAN_COLUMNS: [&str; 10] =
    ["kind", "from", "to", "keys", "share", "first", "last", "key", "position_before", "position"];

/// Writes every key in the scenario's order.
pub async fn assignments(model: &Model, deliver: &mut dyn FnMut(String), pace: &Pace) {
    let (mut csv, mut ids) = (assignments_heading(model), model.scenario.key_ids());
    pace.chunks(model.key_count(), OWNERS_CHUNK.div_ceil(model.most_copies()), &mut |chunk| {
        for id in ids.by_ref().take(chunk.len()) {
            assignment(&mut csv, model, &model.locate_id(id));
        }
        csv.deliver_if_large(deliver);
    })
    .await;
    deliver(csv.finish());
}

pub fn assignments_heading(model: &Model) -> Csv {
    let replicas: Vec<String> = (2..=model.most_copies()).map(|nth| format!("owner_{nth}")).collect();
    let columns =
        ["key", "position", "position_is", "owner"].into_iter().chain(replicas.iter().map(String::as_str));
    Csv::new(&columns.collect::<Vec<_>>())
}

pub fn assignment(csv: &mut Csv, model: &Model, key: &Located) {
    let source = if key.pinned {
        "pinned"
    } else if key.is_hash_given {
        "given"
    } else {
        "hashed"
    };
    csv.text(&key.name).whole(model.space().value(key.position)).text(source);
    for nth in 0..model.most_copies() {
        csv.text(name(model, key.owners.get(nth).copied().unwrap_or(NOBODY)));
    }
    csv.end_row();
}

pub fn shares(model: &Model) -> Csv {
    let has_copies = model.load.copies.is_some();
    let mut csv = Csv::new(&[&SHARE_COLUMNS[..], if has_copies { &COPY_COLUMNS } else { &[] }].concat());
    for server in 0..model.scenario.servers.len() as ServerIndex {
        share_cells(&mut csv, model, server);
        if has_copies {
            copy_cells(&mut csv, model, server);
        }
        csv.end_row();
    }
    csv
}

/// Writes the columns of [`shares`], and the same for the baseline. Those that count copies come last.
pub fn shares_against_baseline(plan: &Plan) -> Csv {
    let (change, has_copies) = (&plan.change, plan.change.has_copies());
    let mut columns = Vec::new();
    for group in [&SHARE_COLUMNS[..], if has_copies { &COPY_COLUMNS } else { &[] }] {
        columns.extend(group.iter().map(|column| column.to_string()));
        columns.extend(group.iter().map(|column| format!("{column}_before")));
    }
    let mut csv = Csv::new(&columns.iter().map(String::as_str).collect::<Vec<_>>());
    for Member { before, after } in plan.members() {
        share_cells(&mut csv, &change.after, after);
        share_cells(&mut csv, &change.before, before);
        if has_copies {
            copy_cells(&mut csv, &change.after, after);
            copy_cells(&mut csv, &change.before, before);
        }
        csv.end_row();
    }
    csv
}

fn copy_cells(csv: &mut Csv, model: &Model, index: ServerIndex) {
    let (load, index) = (&model.load, usize::from(index));
    csv.whole(load.held_keys().get(index).map_or(0, |&keys| keys.into()));
    for shares in [load.held_shares(), load.held_fair()] {
        csv.number(shares.get(index).copied().unwrap_or(0.0));
    }
}

fn share_cells(csv: &mut Csv, model: &Model, index: ServerIndex) {
    let Some(server) = model.scenario.server(index) else {
        csv.blanks(1).text("absent").number(0.0).number(0.0).text("exact").number(0.0);
        return;
    };
    let (load, index) = (&model.load, usize::from(index));
    csv.text(&server.name).text(if server.down { "down" } else { "up" }).whole(load.keys[index].into());
    csv.number(load.shares[index])
        .text(if load.shares_are_exact { "exact" } else { "estimated" })
        .number(load.fair[index]);
}

/// Writes a row for each pair of servers, then each range, then each key that moves. With copies, there follow
/// the pairs between which they pass, and the number of keys lost.
pub async fn plan(plan: &Plan, deliver: &mut dyn FnMut(String), pace: &Pace) {
    let (change, mut csv) = (&plan.change, Csv::new(&PLAN_COLUMNS));
    let (flows, arcs, space) = (&change.movement.flows, &change.movement.arcs, change.after.space());
    let moves = flows.len() + arcs.len() + change.moved_keys();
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
        } else if let Some(flow) = copy_flows(plan).get(nth - moves) {
            begin("copies", flow.from, flow.to);
            csv.whole(flow.keys.into()).blanks(6).end_row();
        } else if let Some(lost) = plan.lost_keys() {
            begin("lost", NOBODY, NOBODY);
            csv.whole(lost as i128).blanks(6).end_row();
        }
        csv.deliver_if_large(deliver);
    };
    pace.chunks(plan_rows(plan), HEAVY_CHUNK / 8, &mut |chunk| chunk.for_each(&mut write_row)).await;
    deliver(csv.finish());
}

pub fn plan_rows(plan: &Plan) -> usize {
    let movement = &plan.change.movement;
    let of_copies = copy_flows(plan).len() + usize::from(plan.lost_keys().is_some());
    movement.flows.len() + movement.arcs.len() + movement.slots.len() + of_copies
}

fn copy_flows(plan: &Plan) -> &[Flow] {
    if plan.change.has_copies() { &plan.change.copying.flows } else { &[] }
}

/// Returns a server's name, which is empty for nobody.
fn name(model: &Model, server: ServerIndex) -> &str {
    model.scenario.server_name(server).unwrap_or_default()
}
