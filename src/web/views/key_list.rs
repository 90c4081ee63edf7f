//! A searchable list of keys, in order of position.

use std::sync::{Arc, Weak};

use yew::prelude::*;

use super::component::{State, component};
use super::holdings::item_row;
use super::list::{list, search_field};
use super::widgets::{block, when, words};
use ringside_core::analysis::{Holdings, Model, search};
use ringside_teach::text::{controls, figures};
use crate::web::{jobs, playback};

const MOST_ROWS: usize = 4;

/// What is sought, and the answer for one model and server.
#[derive(Clone, Default)]
struct Search {
    sought: String,
    /// Weak, so that a finished search does not keep an old model in memory.
    within: (Weak<Model>, Weak<Holdings>),
    /// `None` until the search ends.
    slots: Option<Arc<[u32]>>,
}

/// One server's keys, or all. `job` tells its search from another list's.
pub fn view(job: &'static str, model: &Arc<Model>, among: Option<Arc<Holdings>>) -> Html {
    let model = model.clone();
    component(move |part| {
        let state = part.state::<Search>();
        let seek = {
            let (state, model, among) = (state.clone(), model.clone(), among.clone());
            Callback::from(move |sought| begin(job, state.clone(), sought, model.clone(), among.clone()))
        };
        let Search { sought, within, slots } = state.get();
        let is_current = within.0.ptr_eq(&Arc::downgrade(&model))
            && within.1.ptr_eq(&among.as_ref().map(Arc::downgrade).unwrap_or_default());
        if !is_current && !sought.is_empty() {
            seek.emit(sought.clone());
        }
        let total = among.as_ref().map_or(model.key_count(), |held| held.slots.len());
        let matches = slots.filter(|_| is_current);
        let count = matches.as_ref().map_or(if sought.is_empty() { total } else { 0 }, |slots| slots.len());
        let summary =
            when(matches.is_some(), || words("p", "muted", &controls::matches(&figures::keys(count))));
        let (model, among) = (model.clone(), among.clone());
        let rows = Callback::from(move |nth: usize| {
            let slots = matches.as_deref().or(among.as_ref().map(|held| &held.slots[..]));
            row(&model, slots.map_or(nth, |slots| slots[nth] as usize))
        });
        let field = when(total > 3 * MOST_ROWS || !sought.is_empty(), || {
            search_field(controls::find_key(), sought, seek)
        });
        block("div", "stack tight", [field, summary, list(controls::keys(), count, MOST_ROWS, rows)])
    })
}

fn begin(
    job: &'static str,
    state: State<Search>,
    sought: String,
    model: Arc<Model>,
    among: Option<Arc<Holdings>>,
) {
    let within = (Arc::downgrade(&model), among.as_ref().map(Arc::downgrade).unwrap_or_default());
    let search = Search { sought, within, slots: None };
    state.set(search.clone());
    if search.sought.is_empty() {
        return jobs::stop(job);
    }
    jobs::in_background(job, async move |pace| {
        let slots =
            search::matching_keys(&model, among.as_ref().map(|held| &held.slots[..]), &search.sought, &pace)
                .await;
        state.set(Search { slots: Some(slots.into()), ..search });
        Ok(())
    });
}

fn row(model: &Arc<Model>, slot: usize) -> Html {
    let (id, position) =
        (model.keys.sorted.items[slot], figures::position(model.space(), model.keys.sorted.positions[slot]));
    let (name, model) = (model.scenario.key_name(id), model.clone());
    item_row(&name, &position, Callback::from(move |_| playback::look_up(model.locate_id(id))))
}
