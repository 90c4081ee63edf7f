//! Each server's share and keys, before and after.

use std::sync::Arc;

use yew::prelude::*;

use super::{estimate, grid, heading, server};
use ringside_core::analysis::plan::{Member, Plan};
use ringside_core::analysis::{Measure, Model, search};
use ringside_core::scenario::ServerIndex;
use ringside_teach::scene::plan_chart;
use ringside_teach::text::{controls, figures, names, plan as text, sentences};
use crate::web::app::app;
use crate::web::views::component::component;
use crate::web::views::figure::{chart, legend_entry};
use crate::web::views::list::search_field;
use crate::web::views::widgets::{block, scrolling, when, words};

const MOST_BARS: usize = 10;
const MOST_ROWS: usize = 100;

type Loads = Arc<[(Member, [f64; 2])]>;

pub fn view(plan: &Arc<Plan>, measure: Measure) -> Html {
    let loads: Loads = plan.loads(measure, MOST_BARS).into();
    if loads.is_empty() {
        return words("p", "muted", controls::no_servers());
    }
    let (palette, bars) = (app().palette.get(), loads.len().min(MOST_BARS));
    let legend = [
        legend_entry("", plan_chart::baseline_color(palette), text::before_legend()),
        legend_entry("thick", palette.ink, text::after_legend()),
    ];
    let chart = chart(text::chart(), plan_chart::height(bars), {
        let (plan, loads) = (plan.clone(), loads.clone());
        move |width, palette| plan_chart::chart(&plan, &loads[..bars], width, palette)
    });
    let is_exact = plan.change.before.load.shares_are_exact && plan.change.after.load.shares_are_exact;
    let selection = (loads.len() > bars).then(|| text::most_changed(&bars, &figures::servers(loads.len())));
    let note = sentences(&[
        if is_exact { text::all_exact() } else { text::some_estimated() },
        &selection.unwrap_or_default(),
    ]);
    let halves =
        [block("div", "stack tight", [block("ul", "legend", legend), chart]), table(plan.clone(), loads)];
    block("div", "stack", [block("div", "halves", halves), words("p", "muted", &note)])
}

fn table(plan: Arc<Plan>, loads: Loads) -> Html {
    component(move |part| {
        let state = part.state::<String>();
        let is_long = loads.len() > MOST_BARS;
        let sought = if is_long { state.get() } else { String::new() };
        let is_sought = |member: &Member| {
            plan.servers(*member).iter().flatten().any(|server| search::contains(&server.name, &sought))
        };
        let mut found = loads.iter().map(|(member, _)| *member).filter(is_sought);
        let rows = found.by_ref().take(MOST_ROWS).map(|member| row(&plan, member)).collect();
        let unlisted = found.count();
        let columns = [
            controls::server(),
            text::share_before(),
            text::share_after(),
            text::keys_before(),
            text::keys_after(),
            text::key_difference(),
        ];
        let parts = [
            when(is_long, || {
                search_field(controls::find_server(), sought, Callback::from(move |sought| state.set(sought)))
            }),
            scrolling(text::shares(), grid("data", columns.map(Html::from).into(), rows)),
            when(unlisted > 0, || words("p", "muted", &text::more_rows(&figures::servers(unlisted)))),
        ];
        block("div", if is_long { "stack tight long" } else { "stack tight" }, parts)
    })
}

fn row(plan: &Plan, member: Member) -> Html {
    let (before, after) = (&*plan.change.before, &*plan.change.after);
    let (name, remark) = match plan.servers(member) {
        [Some(old), Some(new)] => {
            let renamed = (old.name != new.name).then(|| text::was_called(&names::shortened(&old.name, 24)));
            (server(after, member.after), renamed.unwrap_or_default())
        }
        [None, _] => (server(after, member.after), text::joins().into()),
        [_, None] => (server(before, member.before), text::leaves().into()),
    };
    let keys = |model: &Model, index: ServerIndex| {
        model.load.keys.get(usize::from(index)).map(|&keys| i128::from(keys))
    };
    let (had, has) = (keys(before, member.before), keys(after, member.after));
    let gain = has.unwrap_or(0) - had.unwrap_or(0);
    let sign = ["−", "", "+"][(gain.signum() + 1) as usize];
    let cells = [
        share(before, member.before),
        share(after, member.after),
        had.map(figures::grouped),
        has.map(figures::grouped),
        Some(format!("{sign}{}", figures::grouped(gain.abs()))),
    ];
    let cells = cells.iter().map(|cell| words("td", "", cell.as_deref().unwrap_or("–"))).collect();
    block("tr", "", [heading("row", block("div", "member", [name, words("span", "muted", &remark)])), cells])
}

fn share(model: &Model, index: ServerIndex) -> Option<String> {
    let share = *model.load.shares.get(usize::from(index))?;
    Some(match model.scenario.server(index)?.down {
        true if share == 0.0 => controls::down().into(),
        _ if model.load.shares_are_exact => figures::percent(share),
        _ => estimate(share),
    })
}
