//! The sorted table, which shares what is pointed at and what is selected with the ring.

use ringside_core::analysis::Model;
use ringside_core::placement::SchemeId;
use ringside_state::{SelectionAction, State};
use ringside_teach::hood::{Row, RowMark, SortedTable};
use ringside_teach::scene::Item;
use ringside_teach::text::{figures, hood, names};
use yew::prelude::*;

use super::following::use_trace;
use crate::app::{App, use_dispatch, use_live, use_shown_model};
use crate::platform::pointer;
use crate::widgets::{Badge, VirtualList, use_language};

/// static/hood.css has the same height for a row.
const ROW_PIXELS: f64 = 26.0;
const MOST_ROWS: usize = 7;

/// What is pointed at or dragged, and what is selected.
#[derive(Clone, Copy, PartialEq)]
struct Attention {
    pointed: Option<Item>,
    selected: Option<Item>,
}

fn attention(state: &State) -> Attention {
    let held = state.gesture.dragged().or_else(|| state.gesture.nudged());
    Attention {
        pointed: held.map(|(held, _)| held.item(state.model())).or(state.hover),
        selected: state.selection,
    }
}

#[component]
pub fn PointTable() -> Html {
    use_language();
    let (app, model, trace) = (use_dispatch(), use_shown_model(), use_trace());
    let (attention, has_pointer) = (use_live(attention), use_state_eq(|| false));
    let Some(table) = trace.map(|trace| trace.table).or_else(|| SortedTable::of(&model)) else {
        return Html::default();
    };
    let pointed_row = attention.pointed.and_then(|item| table.row_of(item));
    // The table must not scroll away under a pointer that is on it.
    let followed = (pointed_row.filter(|_| !*has_pointer))
        .or(table.followed)
        .or_else(|| table.row_of(attention.selected?));
    let (rows, is_ring) = (table.row_count(), table.model.ring().is_some());
    let has_vnodes = is_ring && table.model.scheme.id != SchemeId::Chord;
    let caption = match &*table.caption {
        "" if is_ring => hood::sorted(&hood::rows(rows)),
        "" => hood::listed(&hood::rows(rows)),
        caption => caption.into(),
    };
    let digits = format!("--row-digits:{};--digits:{}", figures::count(rows).len(), position_digits(&table));
    let set_pointer = |is_over: bool| {
        let has_pointer = has_pointer.setter();
        move |_: PointerEvent| has_pointer.set(is_over)
    };
    let row = move |index: usize| match table.row(index) {
        Some(row) => point_row(&app, &table, (index, row), attention, pointed_row == Some(index)),
        None => html! {
            <div class="entry end">
                <span class="number">{ figures::count(index) }</span>
                <span class="name">{ hood::past_the_end() }</span>
                { marks(&table.marks(index)) }
            </div>
        },
    };
    html! {
        <div class="point-table" style={digits}
            onpointerenter={set_pointer(true)} onpointerleave={set_pointer(false)}>
            <p class="caption">{ caption }</p>
            <div class="entry head" aria-hidden="true">
                <span class="number">{ hood::row() }</span>
                if is_ring { <span class="position">{ hood::position() }</span> }
                <span class="name">{ if has_vnodes && lists_labels(&model) { hood::virtual_node() } else { hood::server() } }</span>
            </div>
            <VirtualList label={hood::table()} count={rows + usize::from(is_ring && rows > 0)}
                most_rows={MOST_ROWS} row_pixels={ROW_PIXELS} {followed} {row} />
        </div>
    }
}

fn position_digits(table: &SortedTable) -> usize {
    figures::position(table.model.space(), table.model.space().last()).len()
}

fn point_row(
    app: &App,
    table: &SortedTable,
    (index, row): (usize, Row),
    attention: Attention,
    is_pointed: bool,
) -> Html {
    let (model, item, row_marks) = (&*table.model, row.item, table.marks(index));
    let server = &model.scenario.servers[usize::from(row.server)];
    let label = model
        .ring()
        .zip(row.point)
        .filter(|_| lists_labels(model))
        .map_or_else(|| server.name.to_string(), |(ring, point)| ring.label(point));
    // A server stands for all its rows, as it does on the ring.
    let is_lit = is_pointed || attention.pointed.or(attention.selected) == Some(Item::Server(server.tag));
    let (is_selected, is_removed) = (attention.selected == Some(item), row_marks.contains(&RowMark::Removed));
    let is_current =
        row_marks.iter().any(|mark| !matches!(mark, RowMark::Low | RowMark::High | RowMark::Removed));
    let class = classes!(
        "entry",
        is_current.then_some("current"),
        is_removed.then_some("removed"),
        table.is_ruled_out(index).then_some("ruled-out")
    );
    let onpointerenter = app.handler(move |app, event: PointerEvent| {
        app.hover((!pointer::is_finger(&event) && !is_removed).then_some(item));
    });
    html! {
        <button type="button" {class} title={label.clone()} aria-pressed={is_selected.to_string()}
            data-lit={is_lit.then_some("")} {onpointerenter} onpointerleave={app.handler(|app, _| app.hover(None))}
            onclick={app.on_click(SelectionAction::Select((!is_selected && !is_removed).then_some(item)))}>
            <span class="number">{ figures::count(index) }</span>
            if let Some(point) = row.point {
                <span class="position">{ figures::position(model.space(), point.position) }</span>
            }
            <Badge tag={server.tag} />
            <span class="name">{ if *label == *server.name { names::beside_badge(server) } else { &label } }</span>
            { marks(&row_marks) }
        </button>
    }
}

fn marks(marks: &[RowMark]) -> Html {
    let word = |mark: RowMark| match mark {
        // These three are the code's own names.
        RowMark::Low => "low".into(),
        RowMark::Middle => "middle".into(),
        RowMark::High => "high".into(),
        RowMark::Asked => hood::asked().into(),
        RowMark::Owner => hood::owner().into(),
        RowMark::Copy(number) => hood::copy(&number),
        RowMark::Inserted => hood::new_row().into(),
        RowMark::Removed => hood::removed_row().into(),
    };
    let is_plain = |mark| matches!(mark, RowMark::Low | RowMark::High | RowMark::Removed);
    html! {
        for &mark in marks { <span class={classes!("flag", is_plain(mark).then_some("plain"))}>{ word(mark) }</span> }
    }
}

/// On a blackboard's ring with one position for each server, a row is simply a server.
fn lists_labels(model: &Model) -> bool {
    model.has_virtual_nodes() || model.scenario.ring_size.is_none()
}
