//! One page of the key table, linked both ways with the picture.

use std::ops::Range;
use std::rc::Rc;

use ringside_core::analysis::Model;
use ringside_core::analysis::key_rows::{Holding, KeyRow, KeyRows, divisor};
use ringside_core::scenario::KeyId;
use ringside_state::PlaybackAction;
use ringside_teach::scene::{Item, ModelDrawing};
use ringside_teach::text::{figures, key_table as text, names};
use yew::prelude::*;

use crate::app::{use_dispatch, use_live};
use crate::platform::pointer;
use crate::widgets::{Badge, Icon, Same, Scrolling, icons, use_language};

/// A server's name of this length fits beside its badge even on a phone.
const SHORT_NAME: usize = 4;

#[derive(PartialEq, Properties)]
pub struct KeySheetProps {
    pub rows: Same<Rc<KeyRows>>,
    pub shown: Range<usize>,
    pub chosen: Option<KeyId>,
}

#[component]
pub fn KeySheet(KeySheetProps { rows, shown, chosen }: &KeySheetProps) -> Html {
    use_language();
    let (app, hover) = (use_dispatch(), use_live(|state| state.hover));
    let (model, earlier) = (&rows.model, rows.change.as_ref().map(|change| &change.before));
    let page: Vec<KeyRow> = rows.starting_at(shown.start).take(shown.len()).collect();
    if page.is_empty() {
        return html! { <p class="muted">{ text::none_moved() }</p> };
    }
    // On a full ring a hash is its own position, and a second column would only repeat it.
    let hasher = model.keys.hasher;
    let is_reduced = !hasher.on_ring().is_unreduced() || hasher.hash.whole.is_some();
    let has_hashes = model.ranges().is_none();
    let has_positions = model.is_ring() && (is_reduced || !model.keys.pinned.is_empty());

    let row = |row: &KeyRow| {
        let (key, item) = (&row.key, Item::Key(row.id));
        // A finger that has touched a row is not still over it.
        let onpointerenter = app.handler(move |app, event: PointerEvent| {
            app.hover((!pointer::is_finger(&event)).then_some(item))
        });
        let hash = if model.space().signed {
            figures::position(model.space(), hasher.of(key.name.as_bytes()))
        } else {
            figures::hash(key.hash)
        };
        html! {
            <tr class={row.has_moved.then_some("moved")} data-lit={(hover == Some(item)).then_some("")}
                onclick={app.on_click(PlaybackAction::LookUpKey(row.id))}
                {onpointerenter} onpointerleave={app.handler(|app, _| app.hover(None))}>
                <th scope="row">
                    <button type="button" class="quiet" title={key.name.clone()}
                        aria-pressed={(*chosen == Some(row.id)).to_string()}>
                        <span class="name">{ &key.name }</span>
                    </button>
                </th>
                if has_hashes { <td title={model.hash_in_decimal(key)}>{ figure(hash, key.is_hash_given) }</td> }
                if has_positions { <td>{ figure(figures::position(model.space(), key.position), key.pinned) }</td> }
                if let Some(earlier) = earlier {
                    <td class="holder">
                        <div>
                            if let Some(before) = row.before {
                                { holder(earlier, before) }
                            } else {
                                <span class="muted">{ text::new_key() }</span>
                            }
                        </div>
                    </td>
                }
                <td class="holder">
                    <div>
                        if row.has_moved { <Icon path={icons::RIGHT} /><span class="unseen">{ text::moved() }</span> }
                        { holder(model, row.now) }
                    </div>
                </td>
            </tr>
        }
    };
    html! {
        <>
            <Scrolling label={text::title()}>
                <table class="data" aria-label={text::title()}>
                    <thead>
                        <tr>
                            <th scope="col">{ text::key() }</th>
                            if has_hashes { <th scope="col">{ text::hash() }</th> }
                            if has_positions { <th scope="col">{ text::position() }</th> }
                            if let Some(earlier) = earlier { { holder_heading(text::before(), earlier) } }
                            { holder_heading(if earlier.is_some() { text::after() } else { text::owner() }, model) }
                        </tr>
                    </thead>
                    <tbody>{ for page.iter().map(row) }</tbody>
                </table>
            </Scrolling>
            if page.iter().any(|row| row.key.is_hash_given || row.key.pinned) {
                <p class="muted">{ text::given_note() }</p>
            }
        </>
    }
}

fn figure(number: String, is_given: bool) -> Html {
    html! {
        <>
            <span class={is_given.then_some("given")}>{ number }</span>
            if is_given { <span class="unseen">{ text::given() }</span> }
        </>
    }
}

fn holder_heading(label: &'static str, model: &Model) -> Html {
    html! {
        <th scope="col" class="holder">
            { label }
            if let Some(divisor) = divisor(model) { <span>{ text::modulo(&figures::grouped(divisor.into())) }</span> }
        </th>
    }
}

/// Shows a key's owner, after the remainder that chose it.
fn holder(model: &Model, Holding { remainder, owner, .. }: Holding) -> Html {
    let Some(server) = model.scenario.server(owner) else { return names::nobody().into() };
    let is_long = server.name.chars().count() > SHORT_NAME;
    html! {
        <>
            if let Some(remainder) = remainder { <span>{ remainder }</span> }
            <Badge tag={server.tag} />
            if !names::beside_badge(server).is_empty() {
                <span class={classes!("name", is_long.then_some("long"))} title={server.name.to_string()}>
                    { &*server.name }
                </span>
            }
        </>
    }
}
