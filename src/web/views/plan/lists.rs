//! Every range, key and pair of servers that moves.

use std::sync::Arc;

use yew::prelude::*;

use super::server;
use ringside_core::analysis::plan::Plan;
use ringside_core::scenario::ServerIndex;
use ringside_teach::text::{figures, plan as text, schemes};
use crate::web::views::list::list;
use crate::web::views::widgets::{block, words};

const MOST_ROWS: usize = 8;

pub fn ranges(plan: &Arc<Plan>) -> Html {
    let (change, count) = (&plan.change, plan.change.movement.arcs.len());
    if !plan.has_ranges() {
        let without = [&change.after, &change.before].into_iter().find(|model| model.arcs().is_none());
        let cause = without
            .map_or(text::other_hash().into(), |model| text::no_ranges(&schemes::name(model.scheme.id)));
        return words("p", "muted", &cause);
    }
    listed(plan, text::ranges(), count, &text::ranges_exact(&figures::count(count)), |plan, nth| {
        let (arc, space) = (plan.change.movement.arcs.get(nth)?, plan.change.after.space());
        let ends = [figures::position(space, arc.first) + " –", figures::position(space, arc.last)];
        let range = block("span", "ends", ends.map(|end| words("span", "", &end)));
        Some(row(plan, range, (arc.from, arc.to), &figures::percent(space.share(arc.length()))))
    })
}

pub fn keys(plan: &Arc<Plan>) -> Html {
    let count = plan.change.moved_keys();
    listed(plan, text::moved_keys(), count, &text::keys_exact(&figures::keys(count)), |plan, nth| {
        let (key, after) = (plan.change.moved_key(nth)?, &plan.change.after);
        let name = after.scenario.key_name(key.id);
        let title = format!("{name}\n{}", figures::position(after.space(), key.position));
        Some(row(plan, html! { <span class="name subject" {title}>{ name }</span> }, (key.from, key.to), ""))
    })
}

pub fn pairs(plan: &Arc<Plan>) -> Html {
    listed(plan, text::matrix(), plan.change.movement.flows.len(), "", |plan, nth| {
        let flow = plan.change.movement.flows.get(nth)?;
        let share =
            plan.has_ranges().then(|| figures::percent(plan.change.after.space().share(flow.positions)));
        let keys = words("span", "subject", &figures::keys(flow.keys as usize));
        Some(row(plan, keys, (flow.from, flow.to), &share.unwrap_or_default()))
    })
}

fn listed(
    plan: &Arc<Plan>,
    label: &str,
    count: usize,
    note: &str,
    row: fn(&Plan, usize) -> Option<Html>,
) -> Html {
    let plan = plan.clone();
    let rows = Callback::from(move |nth| row(&plan, nth).unwrap_or_default());
    let note = words("p", "muted", if count > 0 { note } else { text::nothing_moves() });
    block("div", "stack tight moves", [note, list(label, count, MOST_ROWS, rows)])
}

fn row(plan: &Plan, subject: Html, (from, to): (ServerIndex, ServerIndex), figure: &str) -> Html {
    let arrow = html! { <span role="img" aria-label={text::passes_to()}>{ "→" }</span> };
    let passage =
        block("span", "passage", [server(&plan.change.before, from), arrow, server(&plan.change.after, to)]);
    block("div", "row", [subject, passage, words("span", "figure", figure)])
}
