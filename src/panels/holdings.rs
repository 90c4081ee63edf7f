//! Lists of what is on the ring: a server's arcs and keys, and collisions.

use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::placement::RingArc;
use ringside_state::{SelectionAction, ZoomAction};
use ringside_teach::scene::Item;
use ringside_teach::text::{controls, figures, held, inspector as text, series, stored_systems, systems};
use yew::prelude::*;

use super::key_list::{ItemRow, KeyList};
use crate::app::{App, use_app};
use crate::widgets::{Badge, Disclosure, Same, VirtualList};

const MOST_ROWS: usize = 4;
/// A collision names at most this many of its points.
const MOST_RIVALS: usize = 8;

/// The selected server's arcs and keys.
#[component]
pub fn ServerHoldings() -> Html {
    let (_, state) = use_app();
    let model = state.model().clone();
    let server = state.selection.and_then(|item| state.model().scenario.server(item.server(&model)?));
    let (Some(server), Some(holdings)) = (server, state.holdings.clone()) else { return Html::default() };
    let (arcs, copied, keys) = (holdings.arcs.len(), holdings.copied_arcs.len(), holdings.slots.len());
    let (has_copies, first) = (model.load.copies.is_some(), holdings.owned_keys);
    let (owned, copies) = (holdings.clone(), holdings.clone());
    let owned_label = if has_copies { held::arcs_first(&figures::arcs(arcs)) } else { figures::arcs(arcs) };
    html! {
        <section class="holdings">
            <div class="heading">
                <Badge tag={server.tag} /><h2 class="name">{ text::holds(&server.name) }</h2>
            </div>
            { arc_list(&model, owned_label, arcs, move |index| owned.arcs[index]) }
            { arc_list(&model, held::arcs_copied(&figures::arcs(copied)), copied, move |index| copies.copied_arcs[index]) }
            <div class="stack tight">
                <h3>{ figures::keys(keys) }</h3>
                if has_copies && keys > 0 {
                    <p class="muted">{ held::split(&figures::count(first), &figures::count(keys - first)) }</p>
                }
                <KeyList among={Same(holdings)} />
            </div>
        </section>
    }
}

fn arc_list(
    model: &Arc<Model>,
    label: String,
    count: usize,
    arc: impl Fn(usize) -> RingArc + 'static,
) -> Html {
    let model = model.clone();
    html! {
        if count > 0 {
            <div class="stack tight">
                <h3>{ label.clone() }</h3>
                <VirtualList {label} {count} most_rows={MOST_ROWS} row={move |index| arc_row(&model, arc(index))} />
            </div>
        }
    }
}

fn arc_row(model: &Model, arc: RingArc) -> Html {
    let space = model.space();
    let range = format!("{} – {}", figures::position(space, arc.first), figures::position(space, arc.last));
    let title = text::arc_holds(&range, &figures::keys(model.keys.count_around(arc.first, arc.last)));
    html! {
        <div class="row" {title}>
            <span class="range">{ range }</span>
            <span class="figure">{ figures::percent(space.share(arc.length(space))) }</span>
        </div>
    }
}

/// It shows nothing while no two points share a position.
#[component]
pub fn Collisions() -> Html {
    let (app, state) = use_app();
    let model = state.model().clone();
    let count = model.ring().map_or(0, |ring| ring.collisions.len());
    let explanation = if model.placement.shared_ring().is_some() {
        stored_systems::collisions_shared()
    } else if model.scheme.is_real_system() {
        systems::collisions_explained()
    } else {
        text::collisions_explained()
    };
    html! {
        if count > 0 {
            <Disclosure label={text::collisions(&figures::count(count))}>
                <p class="muted">{ explanation }</p>
                <VirtualList label={controls::virtual_nodes()} {count} most_rows={MOST_ROWS}
                    row={move |index| collision_row(&app, &model, index)} />
            </Disclosure>
        }
    }
}

fn collision_row(app: &App, model: &Model, index: usize) -> Html {
    let Some(ring) = model.ring() else { return Html::default() };
    let winner = ring.point(ring.collisions[index] as usize);
    let labels: Vec<String> =
        ring.points_at(winner.position).take(MOST_RIVALS).map(|point| ring.label(point)).collect();
    let item = Item::of_point(model, winner);
    let onclick = app.handler(move |app, _| {
        app.dispatch(SelectionAction::Select(Some(item)));
        app.dispatch(ZoomAction::JumpTo(winner.position));
    });
    html! { <ItemRow name={series(&labels)} {onclick} /> }
}
