//! Lists of what is on the ring: a server's arcs and keys, and collisions.

use std::sync::Arc;

use yew::prelude::*;

use super::key_list;
use super::list::list;
use super::widgets::{badge, block, disclosure, on_click, when, words};
use ringside_core::analysis::Model;
use ringside_teach::scene::Item;
use ringside_teach::text::{controls, figures, inspector as text, series, stored_systems, systems};
use crate::web::app::app;
use crate::web::zoom;

const MOST_ROWS: usize = 4;
const MOST_RIVALS: usize = 8;

/// The selected server's arcs and keys.
pub fn view(model: &Arc<Model>) -> Html {
    let server = app().selection.get().and_then(|item| model.scenario.server(item.server(model)?));
    let Some((server, holdings)) = server.zip(app().holdings.get()) else { return Html::default() };
    let heading =
        block("div", "heading", [badge(server.tag), words("h2", "name", &text::holds(&server.name))]);
    let (arc_count, key_count) = (holdings.arcs.len(), holdings.slots.len());
    let arc_row = {
        let (model, holdings) = (model.clone(), holdings.clone());
        Callback::from(move |index: usize| {
            let (arc, space) = (holdings.arcs[index], model.space());
            let range =
                format!("{} – {}", figures::position(space, arc.first), figures::position(space, arc.last));
            let share = figures::percent(space.share(arc.length(space)));
            let title = text::arc_holds(&range, &figures::keys(model.keys.count_around(arc.first, arc.last)));
            html! { <div class="row" {title}>{ words("span", "range", &range) }{ words("span", "figure", &share) }</div> }
        })
    };
    let part = |title: String, rows| block("div", "stack tight", [words("h3", "", &title), rows]);
    let arcs = when(arc_count > 0, || {
        part(figures::arcs(arc_count), list(&figures::arcs(arc_count), arc_count, MOST_ROWS, arc_row))
    });
    block(
        "section",
        "holdings",
        [heading, arcs, part(figures::keys(key_count), key_list::view("held keys", model, Some(holdings)))],
    )
}

pub fn item_row(name: &str, figure: &str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <div class="row">
            <button type="button" class="quiet grow" title={name.to_owned()} {onclick}>
                { words("span", "name", name) }{ words("span", "figure", figure) }
            </button>
        </div>
    }
}

/// Nothing while no two points share a position.
pub fn collisions(model: &Arc<Model>) -> Html {
    let Some(count) = model.ring().map(|ring| ring.collisions.len()).filter(|&count| count > 0) else {
        return Html::default();
    };
    let is_shared = model.placement.shared_ring().is_some();
    let explanation = if is_shared {
        stored_systems::collisions_shared()
    } else if model.scheme.is_real_system() {
        systems::collisions_explained()
    } else {
        text::collisions_explained()
    };
    let model = model.clone();
    let row = Callback::from(move |index: usize| {
        let Some(ring) = model.ring() else { return Html::default() };
        let winner = ring.point(ring.collisions[index] as usize);
        let labels: Vec<String> =
            ring.points_at(winner.position).take(MOST_RIVALS).map(|point| ring.label(point)).collect();
        let item = Item::of_point(&model, winner);
        item_row(
            &series(&labels),
            "",
            on_click(move || {
                app().select(Some(item));
                zoom::jump_to(winner.position);
            }),
        )
    });
    let title = text::collisions(&figures::count(count));
    disclosure(
        &title,
        vec![words("p", "muted", explanation), list(controls::virtual_nodes(), count, MOST_ROWS, row)],
    )
}
