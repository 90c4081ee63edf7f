//! Every range, key and pair of servers that moves.

use std::rc::Rc;

use ringside_core::analysis::plan::Plan;
use ringside_core::scenario::ServerIndex;
use ringside_teach::text::{figures, held, plan as text, schemes};
use yew::prelude::*;

use super::parts::{PlanProps, counts_copies, named_server};
use crate::widgets::{VirtualList, use_language};

const MOST_ROWS: usize = 8;

#[component]
pub fn MovedRanges(PlanProps { plan, .. }: &PlanProps) -> Html {
    use_language();
    let (change, count) = (&plan.change, plan.change.movement.arcs.len());
    if !plan.has_ranges() {
        let without = [&change.after, &change.before].into_iter().find(|model| model.arcs().is_none());
        let cause = without
            .map_or(text::other_hash().into(), |model| text::no_ranges(&schemes::name(model.scheme.id)));
        return html! { <p class="muted">{ cause }</p> };
    }
    listed(&plan.0, text::ranges(), count, &text::ranges_exact(&figures::count(count)), |plan, index| {
        let (arc, space) = (plan.change.movement.arcs.get(index)?, plan.change.after.space());
        let range = html! {
            <span class="ends">
                <span>
                    { figures::position(space, arc.first) + " –" }</span>
                    <span>{ figures::position(space, arc.last) }
                </span>
            </span>
        };
        Some(row(plan, range, (arc.from, arc.to), figures::percent(space.share(arc.length()))))
    })
}

#[component]
pub fn MovedKeys(PlanProps { plan, .. }: &PlanProps) -> Html {
    use_language();
    let count = plan.change.moved_keys();
    listed(&plan.0, text::moved_keys(), count, &text::keys_exact(&figures::keys(count)), |plan, index| {
        let (key, after) = (plan.change.moved_key(index)?, &plan.change.after);
        let name = after.scenario.key_name(key.id);
        let title = format!("{name}\n{}", figures::position(after.space(), key.position));
        Some(row(
            plan,
            html! { <span class="name subject" {title}>{ name }</span> },
            (key.from, key.to),
            String::new(),
        ))
    })
}

#[component]
pub fn ServerPairs(PlanProps { plan, measure }: &PlanProps) -> Html {
    use_language();
    if counts_copies(plan, *measure) {
        return listed(&plan.0, text::matrix(), plan.change.copying.flows.len(), "", |plan, index| {
            let flow = plan.change.copying.flows.get(index)?;
            let copies = html! { <span class="subject">{ held::copies(flow.keys as usize) }</span> };
            Some(row(plan, copies, (flow.from, flow.to), String::new()))
        });
    }
    listed(&plan.0, text::matrix(), plan.change.movement.flows.len(), "", |plan, index| {
        let flow = plan.change.movement.flows.get(index)?;
        let share =
            plan.has_ranges().then(|| figures::percent(plan.change.after.space().share(flow.positions)));
        let keys = html! { <span class="subject">{ figures::keys(flow.keys as usize) }</span> };
        Some(row(plan, keys, (flow.from, flow.to), share.unwrap_or_default()))
    })
}

fn listed(
    plan: &Rc<Plan>,
    label: &'static str,
    count: usize,
    note: &str,
    row: fn(&Plan, usize) -> Option<Html>,
) -> Html {
    let plan = plan.clone();
    html! {
        <div class="stack tight moves">
            <p class="muted">{ if count > 0 { note } else { text::nothing_moves() } }</p>
            <VirtualList {label} {count} most_rows={MOST_ROWS}
                row={move |index| row(&plan, index).unwrap_or_default()} />
        </div>
    }
}

fn row(plan: &Plan, subject: Html, (from, to): (ServerIndex, ServerIndex), figure: String) -> Html {
    html! {
        <div class="row">
            { subject }
            <span class="passage">
                { named_server(&plan.change.before, from) }
                <span role="img" aria-label={text::passes_to()}>{ "→" }</span>
                { named_server(&plan.change.after, to) }
            </span>
            <span class="figure">{ figure }</span>
        </div>
    }
}
