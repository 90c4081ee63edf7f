//! Planning a change: what has moved since a baseline, in brief in the sandbox and in full in a view.

mod export;
mod lists;
mod matrix;
mod shares;
mod summary;

use std::sync::Arc;

use yew::prelude::*;

use super::figure::findings;
use super::tabs::View;
use super::widgets::{badge, block, button, on_click, toggle, when, words};
use ringside_core::analysis::plan::Plan;
use ringside_core::analysis::{Change, Measure, Model};
use ringside_core::scenario::ServerIndex;
use ringside_teach::text::{controls, figures, names, plan as text, sentences};
use crate::web::study::{Study, study};
use crate::web::{baseline, exports, options};

/// What the rest of the page reaches through `extras`.
pub struct Planning {
    pub view: View,
    /// Goes in the sandbox.
    pub summary: View,
    pub begin: fn(),
    /// Hears of each edit.
    pub follow: fn(&Change),
    pub export_dialog: fn() -> Html,
}

pub const PLANNING: Planning = Planning {
    view: View { render: view, paint: || () },
    summary: View { render: summary::view, paint: summary::paint },
    begin: baseline::begin,
    follow: baseline::follow,
    export_dialog: export::dialog,
};

const MEASURE_OPTION: &str = "by";
const MEASURES: [&str; 2] = ["keys", "share"];

fn current_plan() -> Study<Plan> {
    study(baseline::STUDY, "", baseline::plan_for)
}

fn view() -> Html {
    let buttons = [
        button("", text::go_back(), on_click(baseline::go_back)),
        button("", text::rebase(), on_click(baseline::hold)),
        button("", text::drop_baseline(), on_click(baseline::drop_it)),
    ];
    let toolbar = block("div", "toolbar", [words("h2", "", text::title()), block("div", "buttons", buttons)]);
    block("div", "page plan", [toolbar, findings(&current_plan(), measured)])
}

fn measured(plan: &Arc<Plan>) -> Html {
    let has_keys = plan.change.after.key_count() > 0;
    let by_share = !has_keys || options::among(MEASURE_OPTION, &MEASURES) == 1;
    let measure = if by_share { Measure::Share } else { Measure::Keys };
    let choose = |label, nth: usize| {
        toggle(
            label,
            usize::from(by_share) == nth,
            on_click(move || options::set(MEASURE_OPTION, MEASURES[nth])),
        )
    };
    let switch = when(has_keys, || {
        block("div", "segments", [choose(controls::by_keys(), 0), choose(controls::by_share(), 1)])
    });
    let is_unchanged = plan.change.before.scenario.same_as(&plan.change.after.scenario);
    let notes = [
        if is_unchanged { text::unchanged() } else { "" },
        &text::uncounted(plan),
        if plan.new_copies.is_some() { text::by_first_owner() } else { "" },
    ];
    let parts = [
        totals(plan),
        words("p", "muted", &sentences(&notes)),
        card(
            text::shares(),
            [switch, export::button(text::shares_file(), exports::shares)],
            shares::view(plan, measure),
        ),
        card(text::matrix(), [export::button(text::plan_file(), exports::plan)], matrix::view(plan, measure)),
        block(
            "div",
            "cards",
            [card(text::ranges(), [], lists::ranges(plan)), card(text::moved_keys(), [], lists::keys(plan))],
        ),
    ];
    block("div", "stack", parts)
}

fn totals(plan: &Plan) -> Html {
    let (change, movement) = (&plan.change, &plan.change.movement);
    let total = |term, figure: &str, basis: &str| {
        block("div", "", [words("dt", "", term), words("dd", "large", figure), words("dd", "muted", basis)])
    };
    let (share, basis) = match plan.moved_fraction() {
        _ if movement.share_is_exact => (figures::percent(movement.share), text::exact()),
        Some(fraction) => (estimate(fraction), text::estimated()),
        None => ("–".into(), text::no_kept_keys()),
    };
    let copies = plan
        .new_copies
        .map(|copies| total(text::new_copies(), &figures::grouped(copies.into()), text::with_replicas()));
    let totals = [
        total(
            text::moved_keys(),
            &figures::count(change.moved_keys()),
            &text::exact_of(&figures::keys(plan.kept_keys)),
        ),
        total(text::moved_positions(), &share, basis),
        total(text::least(), &figures::count(change.least_keys()), text::for_these_counts()),
        copies.unwrap_or_default(),
    ];
    block("dl", "totals", totals)
}

fn card(title: &str, tools: impl Into<Vec<Html>>, content: Html) -> Html {
    block(
        "section",
        "card",
        [block("div", "heading", [vec![words("h3", "", title)], tools.into()].concat()), content],
    )
}

fn estimate(fraction: f64) -> String {
    format!("≈\u{a0}{}", figures::percent(fraction))
}

/// A server's badge and name, or that there is none.
fn server(model: &Model, index: ServerIndex) -> Html {
    let server = model.scenario.server(index);
    let name = server.map_or(names::nobody(), |server| &server.name);
    let badge = server.map(|server| badge(server.tag));
    html! { <span class="party" title={name.to_owned()}>{ badge }{ words("span", "name", &names::shortened(name, 24)) }</span> }
}

/// A table's cell that heads its `row` or `col`.
fn heading(scope: &'static str, content: Html) -> Html {
    html! { <th {scope}>{ content }</th> }
}

fn grid(class: &'static str, columns: Vec<Html>, rows: Vec<Html>) -> Html {
    let head: Vec<Html> = columns.into_iter().map(|column| heading("col", column)).collect();
    block("table", class, [block("thead", "", [block("tr", "", head)]), block("tbody", "", rows)])
}
