//! A searchable list of keys, in order of position.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::{Holdings, Model, search};
use ringside_core::scenario::ServerIndex;
use ringside_state::PlaybackAction;
use ringside_teach::text::{controls, figures, held};
use yew::prelude::*;

use crate::app::{App, StudyRun, use_app, use_study};
use crate::widgets::{Same, SearchField, VirtualList};

const MOST_ROWS: usize = 4;

#[derive(PartialEq, Properties)]
pub struct KeyListProps {
    /// With one server's holdings, it lists only that server's keys.
    #[prop_or_default]
    pub among: Option<Same<Rc<Holdings>>>,
}

#[component]
pub fn KeyList(KeyListProps { among }: &KeyListProps) -> Html {
    let ((app, state), sought) = (use_app(), use_state(String::new));
    let total = among.as_ref().map_or(state.model().key_count(), |held| held.slots.len());
    let (model, holdings) = (state.model().clone(), among.clone());
    let holder = among.as_ref().map(|held| held.server);
    let slot_of = move |index: usize| holdings.as_ref().map_or(index, |held| held.slots[index] as usize);
    html! {
        <div class="stack tight">
            if total > 3 * MOST_ROWS || !sought.is_empty() {
                <SearchField label={controls::find_key()} sought={sought.clone()} />
            }
            if sought.is_empty() {
                <VirtualList label={controls::keys()} count={total} most_rows={MOST_ROWS}
                    row={move |index| key_row(&app, &model, slot_of(index), holder)} />
            } else {
                <MatchingKeys sought={sought.to_string()} among={among.clone()} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct MatchingKeysProps {
    sought: AttrValue,
    among: Option<Same<Rc<Holdings>>>,
}

#[component]
fn MatchingKeys(MatchingKeysProps { sought, among }: &MatchingKeysProps) -> Html {
    let (app, state) = use_app();
    let (sought, among) = (sought.clone(), among.clone());
    let holder = among.as_ref().map(|held| held.server);
    let study = use_study((sought.clone(), among.clone()), async move |run: StudyRun<Vec<u32>>| {
        let among = among.as_ref().map(|held| &held.slots[..]);
        Ok(search::matching_keys(&run.model, among, &sought, &run.pace).await)
    });
    // The slots of an earlier search belong to another model.
    let Some(slots) = study.shown().filter(|_| !study.is_working).cloned() else { return Html::default() };
    let (model, count) = (state.model().clone(), slots.len());
    html! {
        <>
            <p class="muted">{ controls::matches(&figures::keys(count)) }</p>
            <VirtualList label={controls::keys()} {count} most_rows={MOST_ROWS}
                row={move |index: usize| key_row(&app, &model, slots[index] as usize, holder)} />
        </>
    }
}

/// In one server's list, a further copy names its first owner in place of its position.
fn key_row(app: &App, model: &Arc<Model>, slot: usize, holder: Option<ServerIndex>) -> Html {
    let (id, position) = (model.keys.sorted.items[slot], model.keys.sorted.positions[slot]);
    let owner = model.owner_of_slot(slot);
    let figure = match model.scenario.server(owner) {
        Some(first) if holder.is_some_and(|holder| holder != owner) => held::copy_of(&first.tag),
        _ => figures::position(model.space(), position),
    };
    html! {
        <ItemRow name={model.scenario.key_name(id)} {figure}
            onclick={app.on_click(PlaybackAction::LookUpKey(id))} />
    }
}

#[derive(PartialEq, Properties)]
pub struct ItemRowProps {
    pub name: AttrValue,
    #[prop_or_default]
    pub figure: AttrValue,
    pub onclick: Callback<MouseEvent>,
}

#[component]
pub fn ItemRow(ItemRowProps { name, figure, onclick }: &ItemRowProps) -> Html {
    html! {
        <div class="row">
            <button type="button" class="quiet grow" title={name} {onclick}>
                <span class="name">{ name }</span><span class="figure">{ figure }</span>
            </button>
        </div>
    }
}
