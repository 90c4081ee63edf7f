//! Each key's hash, position and owner, before and after the last edit.

mod export;
mod sheet;

use std::rc::Rc;

use ringside_core::analysis::key_rows::KeyRows;
use ringside_teach::scene::Item;
use ringside_teach::text::{figures, key_table as text};
use yew::prelude::*;

use self::export::ExportButtons;
use self::sheet::KeySheet;
use crate::app::{use_app, use_live};
use crate::widgets::{IconButton, Same, Toggle, icons};

/// A page of a long table fits a laptop's screen.
const PAGE_ROWS: usize = 12;
/// An exercise's keys are never cut into pages.
const MOST_UNPAGED_ROWS: usize = 24;

#[component]
pub fn KeyTable() -> Html {
    let (_, state) = use_app();
    let (Same(model), change) =
        use_live(|state| (Same(state.shown_model().clone()), state.shown_change().cloned().map(Same)));
    let (is_moved_only, wanted_page) = (use_state_eq(|| false), use_state_eq(|| 0));
    let rows = Rc::new(KeyRows::new(&model, change.as_ref().map(|Same(change)| change), *is_moved_only));
    let count = rows.count();
    let page_rows = if count <= MOST_UNPAGED_ROWS { MOST_UNPAGED_ROWS } else { PAGE_ROWS };
    let last_page = count.saturating_sub(1) / page_rows;
    let page = last_page.min(*wanted_page);
    let shown = page * page_rows..count.min((page + 1) * page_rows);

    let chosen = match state.selection {
        Some(Item::Key(id)) => Some(id),
        _ => state.sought_key().and_then(|key| key.id),
    };
    // The table turns to a key that is chosen in the picture, or looked up.
    let (turn_to, listed) = (wanted_page.setter(), rows.clone());
    use_effect_with((chosen, *is_moved_only), move |(chosen, _)| {
        if let Some(place) = chosen.and_then(|id| listed.place_of(id)) {
            turn_to.set(place / page_rows);
        }
    });
    let turn = |page: usize| {
        let wanted_page = wanted_page.setter();
        move |_| wanted_page.set(page)
    };
    let switch = {
        let (is_moved_only, wanted_page) = (is_moved_only.clone(), wanted_page.setter());
        move |_| {
            is_moved_only.set(!*is_moved_only);
            wanted_page.set(0);
        }
    };

    if model.key_count() == 0 {
        return html! { <p class="key-table muted">{ text::no_keys() }</p> };
    }
    let keys = figures::keys(model.key_count());
    html! {
        <div class="key-table stack">
            <div class="controls-row">
                if let Some(change) = &rows.change {
                    <h2>{ text::moved_count(&figures::count(change.moved_keys()), &keys) }</h2>
                    <Toggle label={text::moved_only()} is_pressed={rows.is_moved_only} onclick={switch} />
                } else {
                    <h2>{ keys }</h2>
                }
            </div>
            <KeySheet rows={Same(rows.clone())} shown={shown.clone()} {chosen} />
            <div class="controls-row">
                <div class="pages">
                    if last_page > 0 {
                        // The pages go round, so the last of a million rows is one step from the first.
                        <IconButton icon={icons::STEP_BACK} label={text::previous_rows()}
                            onclick={turn(page.checked_sub(1).unwrap_or(last_page))} />
                        <span role="status">
                            { text::rows(&figures::count(shown.start + 1), &figures::count(shown.end), &figures::count(count)) }
                        </span>
                        <IconButton icon={icons::STEP_FORWARD} label={text::next_rows()}
                            onclick={turn((page + 1) % (last_page + 1))} />
                    }
                </div>
                <ExportButtons is_moved_only={rows.is_moved_only} />
            </div>
        </div>
    }
}
