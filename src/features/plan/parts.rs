//! What the plan's tables and lists share.

use std::rc::Rc;

use ringside_core::analysis::plan::Plan;
use ringside_core::analysis::{Measure, Model};
use ringside_core::scenario::ServerIndex;
use ringside_teach::text::{figures, names};
use yew::prelude::*;

use crate::widgets::{Badge, Same};

#[derive(PartialEq, Properties)]
pub struct PlanProps {
    pub plan: Same<Rc<Plan>>,
    #[prop_or_default]
    pub measure: Measure,
}

/// Tells whether the pairs of servers count copies. Shares of positions are known only for first owners.
pub fn counts_copies(plan: &Plan, measure: Measure) -> bool {
    plan.change.has_copies() && plan.kept_keys > 0 && (measure == Measure::Keys || !plan.has_ranges())
}

pub fn estimate(fraction: f64) -> String {
    format!("≈\u{a0}{}", figures::percent(fraction))
}

/// A server's badge and name, or that there is none.
pub fn named_server(model: &Model, index: ServerIndex) -> Html {
    let server = model.scenario.server(index);
    let name = server.map_or(names::nobody(), |server| &server.name);
    html! {
        <span class="party" title={name.to_owned()}>
            if let Some(server) = server { <Badge tag={server.tag} /> }
            <span class="name">{ names::shortened(server.map_or(name, names::beside_badge), 24) }</span>
        </span>
    }
}
