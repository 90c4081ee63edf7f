//! Each server's share and keys, before and after.

use ringside_core::analysis::plan::{Member, Plan};
use ringside_core::analysis::{Model, search};
use ringside_core::scenario::ServerIndex;
use ringside_teach::scene::plan_chart;
use ringside_teach::text::{controls, figures, names, plan as text, sentences};
use yew::prelude::*;

use super::parts::{PlanProps, estimate, named_server};
use crate::app::use_app;
use crate::stage::ChartCanvas;
use crate::widgets::{Legend, LegendItem, Scrolling, SearchField, use_language};

const MOST_BARS: usize = 10;
const MOST_ROWS: usize = 100;

#[component]
pub fn Shares(PlanProps { plan, measure }: &PlanProps) -> Html {
    let (_, state) = use_app();
    let loads = plan.loads(*measure, MOST_BARS);
    if loads.is_empty() {
        return html! { <p class="muted">{ controls::no_servers() }</p> };
    }
    let (palette, bars, charted) = (state.palette(), loads.len().min(MOST_BARS), plan.clone());
    let legend = vec![
        LegendItem::new(plan_chart::baseline_color(palette), text::before_legend()),
        LegendItem::new(palette.ink, text::after_legend()).shaped("thick"),
    ];
    let is_exact = plan.change.before.load.shares_are_exact && plan.change.after.load.shares_are_exact;
    let selection = (loads.len() > bars).then(|| text::most_changed(&bars, &figures::servers(loads.len())));
    let note = sentences(&[
        if is_exact { text::all_exact() } else { text::some_estimated() },
        if plan.change.has_copies() { text::copies_counted() } else { "" },
        &selection.unwrap_or_default(),
    ]);
    let make = move |(width, palette)| plan_chart::chart(&charted, &loads[..bars], width, palette);
    html! {
        <div class="stack">
            <div class="halves">
                <div class="stack tight">
                    <Legend items={legend} />
                    <ChartCanvas label={text::chart()} height={plan_chart::height(bars)} {make} />
                </div>
                <SharesTable plan={plan.clone()} measure={*measure} />
            </div>
            <p class="muted">{ note }</p>
        </div>
    }
}

#[component]
fn SharesTable(PlanProps { plan, measure }: &PlanProps) -> Html {
    use_language();
    let (sought, loads) = (use_state(String::new), plan.loads(*measure, MOST_BARS));
    let is_long = loads.len() > MOST_BARS;
    let is_sought = |member: &Member| {
        !is_long
            || plan.servers(*member).iter().flatten().any(|server| search::contains(&server.name, &sought))
    };
    let found: Vec<Member> = loads.iter().map(|(member, _)| *member).filter(is_sought).collect();
    let columns = [
        controls::server(),
        text::share_before(),
        text::share_after(),
        text::keys_before(),
        text::keys_after(),
        text::key_difference(),
    ];
    html! {
        <div class={classes!("stack", "tight", is_long.then_some("long"))}>
            if is_long { <SearchField label={controls::find_server()} sought={sought.clone()} /> }
            <Scrolling label={text::shares()}>
                <table class="data">
                    <thead><tr>for column in columns { <th scope="col">{ column }</th> }</tr></thead>
                    <tbody>{ for found.iter().take(MOST_ROWS).map(|&member| row(plan, member)) }</tbody>
                </table>
            </Scrolling>
            if found.len() > MOST_ROWS {
                <p class="muted">{ text::more_rows(&figures::servers(found.len() - MOST_ROWS)) }</p>
            }
        </div>
    }
}

fn row(plan: &Plan, member: Member) -> Html {
    let (before, after) = (&*plan.change.before, &*plan.change.after);
    let (name, remark) = match plan.servers(member) {
        [Some(old), Some(new)] => {
            let renamed = (old.name != new.name).then(|| text::was_called(&names::shortened(&old.name, 24)));
            (named_server(after, member.after), renamed.unwrap_or_default())
        }
        [None, _] => (named_server(after, member.after), text::joins().into()),
        [_, None] => (named_server(before, member.before), text::leaves().into()),
    };
    let keys = |model: &Model, index: ServerIndex| {
        model.load.held_keys().get(usize::from(index)).map(|&keys| i128::from(keys))
    };
    let (had, has) = (keys(before, member.before), keys(after, member.after));
    let gain = match has.unwrap_or(0) - had.unwrap_or(0) {
        0 => figures::grouped(0),
        gain @ 1.. => format!("+{}", figures::grouped(gain)),
        loss => format!("−{}", figures::grouped(-loss)),
    };
    let cells = [
        share(before, member.before),
        share(after, member.after),
        had.map(figures::grouped),
        has.map(figures::grouped),
        Some(gain),
    ];
    html! {
        <tr>
            <th scope="row"><div class="member">{ name }<span class="muted">{ remark }</span></div></th>
            for cell in cells { <td>{ cell.unwrap_or_else(|| "–".into()) }</td> }
        </tr>
    }
}

fn share(model: &Model, index: ServerIndex) -> Option<String> {
    let share = *model.load.held_shares().get(usize::from(index))?;
    Some(match model.scenario.server(index)?.down {
        true if share == 0.0 => controls::down().into(),
        _ if model.load.shares_are_exact => figures::percent(share),
        _ => estimate(share),
    })
}
