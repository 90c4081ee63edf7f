//! Chord's finger tables: the selected server's, or that of the server which a lookup has reached.

use std::collections::BTreeMap;

use ringside_core::analysis::{Change, ChangedFinger, Model};
use ringside_core::placement::{ChordStep, Finger, LookupStep, Point};
use ringside_core::scenario::ServerIndex;
use ringside_state::{SelectionAction, State};
use ringside_teach::scene::{Item, Show};
use ringside_teach::text::{chord as text, figures, names, series};
use yew::prelude::*;

use crate::app::{use_app, use_live, use_shown_model};
use crate::widgets::{Badge, Same};

/// In a longer table, fingers that point to the same server share a row.
const MOST_ROWS: usize = 10;
/// A join changes about log² N fingers, so this lists them all for any single join.
const MOST_CHANGED: usize = 400;

/// Where a lookup has got to.
#[derive(Clone, PartialEq)]
struct Progress {
    /// The servers so far, from the first.
    visited: Vec<ServerIndex>,
    /// The server whose table is being read, and the row that decides.
    reading: (ServerIndex, Option<u32>),
}

fn progress_of(state: &State) -> Option<Progress> {
    let playback = state.playback.as_ref()?;
    let Show::Lookup(lookup) = &*playback.show else { return None };
    let start = state.start_server()?;
    let mut progress = Progress { visited: vec![start], reading: (start, None) };
    for step in &lookup.steps[..=playback.moment().step] {
        let (from, finger, to) = match *step {
            LookupStep::Chord(ChordStep::Hop(hop)) => (hop.from, hop.finger, hop.to),
            LookupStep::Chord(ChordStep::Answer { from, owner }) => (from, 1, owner),
            _ => continue,
        };
        progress.visited.push(to.server);
        progress.reading = (from.server, Some(finger));
    }
    progress.visited.dedup();
    Some(progress)
}

#[component]
pub fn FingerTable() -> Html {
    let ((_, state), model) = (use_app(), use_shown_model());
    let (progress, change) =
        (use_live(progress_of), use_live(|state| state.shown_change().cloned().map(Same)));
    let changed = use_memo(change.clone(), |change| {
        change.iter().flat_map(|change| change.changed_fingers()).take(MOST_CHANGED).collect::<Vec<_>>()
    });
    let selected = state.selection.and_then(|item| item.server(&model)).map(|server| (server, None));
    let shown = progress.as_ref().map(|progress| progress.reading).or(selected);
    html! {
        <section class="fingers" aria-label={text::tables()}>
            if let Some((server, deciding)) = shown {
                <div class="heading">
                    { badge_of(&model, server) }
                    <h2 class="name">{ text::table_of(&names::server(&model.scenario, server)) }</h2>
                </div>
                { table(&model, server, deciding, &changed, change.as_deref()) }
            } else {
                <h2>{ text::tables() }</h2>
                <p>{ text::choose_a_server() }</p>
            }
            if let Some(progress) = &progress {
                <p class="route">
                    <span class="muted">{ text::route() }</span>
                    { progress.visited.iter().map(|&server| names::server(&model.scenario, server)).collect::<Vec<_>>().join(" → ") }
                </p>
            } else if !changed.is_empty() {
                <ChangedTables changed={(*changed).clone()} />
            }
            <p class="muted">{ text::settled() }</p>
        </section>
    }
}

fn badge_of(model: &Model, server: ServerIndex) -> Html {
    html! { if let Some(server) = model.scenario.server(server) { <Badge tag={server.tag} /> } }
}

fn table(
    model: &Model,
    server: ServerIndex,
    deciding: Option<u32>,
    changed: &[ChangedFinger],
    change: Option<&Change>,
) -> Html {
    let Some((ring, point)) = model.ring().and_then(|ring| Some((ring, ring.lead(server)?))) else {
        return html! { <p>{ text::is_down(&names::server(&model.scenario, server)) }</p> };
    };
    let was = |finger: &Finger| {
        let changed = changed.iter().find(|changed| changed.server == point && changed.finger == *finger)?;
        Some(names::server(&change?.before.scenario, changed.was))
    };
    let fingers: Vec<Finger> = ring.fingers(point).collect();
    let share_a_row = |one: &Finger, other: &Finger| {
        fingers.len() > MOST_ROWS && one.point == other.point && was(one) == was(other)
    };
    let row = |run: &[Finger]| {
        let (first, last) = (run[0], run[run.len() - 1]);
        let target = names::server(&model.scenario, first.point.server);
        let is_spelt = model.scenario.server(first.point.server).map(names::beside_badge) == Some("");
        let (decides, was) = (run.iter().any(|finger| Some(finger.number) == deciding), was(&first));
        html! {
            <tr class={classes!(decides.then_some("decides"), was.is_some().then_some("changed"))}
                aria-current={decides.then_some("true")}>
                <th scope="row">{ text::numbers(first.number, last.number) }</th>
                <td>{ start_of(model, point, first, fingers.len() <= MOST_ROWS) }</td>
                <td>
                    <div class="target">
                        { badge_of(model, first.point.server) }
                        <span class="name" title={target.clone()}>if !is_spelt { { target } }</span>
                        if let Some(was) = was { <span class="was">{ text::was(&was) }</span> }
                    </div>
                </td>
            </tr>
        }
    };
    html! {
        <table>
            <thead>
                <tr>for heading in [text::finger(), text::start(), text::points_to()] { <th scope="col">{ heading }</th> }</tr>
            </thead>
            <tbody>{ for fingers.chunk_by(share_a_row).map(row) }</tbody>
        </table>
    }
}

/// Where the numbers are short, the start shows how it is worked out.
fn start_of(model: &Model, server: Point, finger: Finger, shows_sum: bool) -> Html {
    let reach = 1_u64 << (finger.number - 1);
    let sign = if server.position + reach == finger.start { "=" } else { "≡" };
    html! {
        <>
            if shows_sum { <span class="muted">{ format!("{}+{reach} {sign} ", server.position) }</span> }
            { figures::position(model.space(), finger.start) }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ChangedTablesProps {
    changed: Vec<ChangedFinger>,
}

/// Lists the servers whose tables the last edit changed. Each leads to its table.
#[component]
fn ChangedTables(ChangedTablesProps { changed }: &ChangedTablesProps) -> Html {
    let ((app, _), model) = (use_app(), use_shown_model());
    let mut tables: BTreeMap<_, Vec<u32>> = BTreeMap::new();
    for changed in changed {
        tables
            .entry((changed.server.position, changed.server.server))
            .or_default()
            .push(changed.finger.number);
    }
    let entry = |((_, server), mut numbers): ((_, ServerIndex), Vec<u32>)| {
        numbers.sort_unstable();
        let runs = numbers
            .chunk_by(|one, next| one + 1 == *next)
            .map(|run| text::numbers(run[0], run[run.len() - 1]));
        let item = model.scenario.server(server).map(|server| Item::Server(server.tag));
        html! {
            <li>
                <button type="button" class="quiet owner" onclick={app.on_click(SelectionAction::Select(item))}>
                    { badge_of(&model, server) }
                    <span class="name">{ text::fingers_of(&names::server(&model.scenario, server), &series(&runs.collect::<Vec<_>>())) }</span>
                </button>
            </li>
        }
    };
    html! {
        <div class="stack tight">
            <h3>{ text::changed() }</h3>
            <ul class="changed-tables">{ for tables.into_iter().map(entry) }</ul>
            if changed.len() == MOST_CHANGED { <p class="muted">{ text::more_changed() }</p> }
        </div>
    }
}
