//! The details of the selected server, virtual node or key.

use std::sync::Arc;

use ringside_core::analysis::quorum::KEY_OPTION;
use ringside_core::analysis::{Located, Model};
use ringside_core::placement::{KeyHasher, Setting};
use ringside_core::scenario::limits::Limit;
use ringside_core::scenario::{Command, Fault, Key, Server, ServerIndex};
use ringside_state::{GestureAction, NavigationAction, SelectionAction, View};
use ringside_teach::lessons::Control;
use ringside_teach::scene::handling::{pinning, removal};
use ringside_teach::scene::{Item, ModelDrawing};
use ringside_teach::text::{bins, figures, inspector as text, names, page, quorum};
use yew::prelude::*;

use super::field::EditField;
use super::numbers::{parse_count, parse_number, without_grouping};
use super::range_start::RangeStartField;
use super::server_id::ServerIdFields;
use super::sites::SiteFields;
use crate::app::use_app;
use crate::widgets::{Badge, Button, Fact, IconButton, Same, icons};

const MOST_OWNERS: usize = 20;

#[component]
pub fn Inspector() -> Html {
    let (app, state) = use_app();
    let model = state.model();
    let server = state
        .selection
        .and_then(|item| Some((item, &model.scenario.servers[usize::from(item.server(model)?)])));
    let located = match state.selection {
        Some(Item::Key(id)) => Some(model.locate_id(id)),
        Some(_) => None,
        None => state.sought_key().cloned(),
    };
    let (title, details) = match (server, located) {
        (Some((item @ Item::Point(..), _)), _) => (item.name(model), html! { <PointDetails {item} /> }),
        (Some((_, server)), _) => {
            (server.name.to_string(), html! { <ServerDetails server={Same(server.clone())} /> })
        }
        (None, Some(_)) if state.hides_owners() => return Html::default(),
        (None, Some(located)) => (located.name.clone(), html! { <KeyDetails {located} /> }),
        (None, None) => return Html::default(),
    };
    // The key drops what was typed for one item when another is selected.
    let key = server.map_or_else(
        || title.clone(),
        |(item, server)| format!("{} {}", server.tag, item.point(model).map_or(0, |point| point.index)),
    );
    html! {
        <section class="inspector" aria-label={text::details()}>
            <div class="heading">
                if let Some((_, server)) = server {
                    <Badge tag={server.tag} />
                } else {
                    <span class="glyph key" />
                }
                <h2 class="name">{ title }</h2>
                <IconButton icon={icons::CLOSE} label={page::close()}
                    onclick={app.on_click(SelectionAction::Select(None))} />
            </div>
            <div class="stack" {key}>{ details }</div>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct ServerDetailsProps {
    server: Same<Arc<Server>>,
}

#[component]
fn ServerDetails(ServerDetailsProps { server }: &ServerDetailsProps) -> Html {
    let (app, state) = use_app();
    let (model, is_own_work) = (state.model(), !state.is_in_lesson());
    let (tag, item, scheme) = (server.tag, Item::Server(server.tag), model.scheme);
    let set_weight = move |text: String| match parse_number(&text) {
        Some(weight) => Ok(Command::SetWeight(tag, weight)),
        None => Err(Fault::BadWeight(text)),
    };
    // When it is emptied, the count follows the weight again.
    let set_count = move |text: String| {
        let count = (!text.trim().is_empty()).then(|| parse_count(&text, 1, Limit::Points)).transpose()?;
        Ok(Command::SetOwnVnodes(tag, count))
    };
    let count = model.ring().zip(item.server(model)).map_or(0, |(ring, index)| ring.point_count(index));
    html! {
        <>
            if is_own_work {
                <EditField label={text::name()} value={server.name.to_string()}
                    parse={move |name| Ok(Command::RenameServer(tag, name))} />
            }
            <div class="columns">
                if scheme.has(Setting::Weights) && state.shows(Control::Weight) {
                    <EditField label={text::weight()} value={scheme.weight(server).to_string()}
                        parse={set_weight} />
                }
                if scheme.has(Setting::Vnodes) && is_own_work {
                    <EditField label={text::own_count()} value={figures::count(count)} parse={set_count} />
                }
            </div>
            if is_own_work { <SiteFields server={server.clone()} /><RangeStartField {tag} /><ServerIdFields {tag} /> }
            <PositionField {item} />
            <ItemButtons {item}>
                if state.shows(Control::Fail) {
                    <Button label={if server.down { text::restore() } else { text::fail() }}
                        onclick={app.on_click(Command::SetDown(tag, !server.down))} />
                }
            </ItemButtons>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ItemProps {
    item: Item,
    #[prop_or_default]
    children: Html,
}

#[component]
fn PointDetails(&ItemProps { item, .. }: &ItemProps) -> Html {
    let (_, state) = use_app();
    html! {
        <>
            <dl class="facts">
                <Fact label={text::server()}>
                    if let Some(index) = item.server(state.model()) { <ServerButton {index} /> }
                </Fact>
            </dl>
            <PositionField {item} />
            <ItemButtons {item} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct KeyDetailsProps {
    located: Located,
}

#[component]
fn KeyDetails(KeyDetailsProps { located: key }: &KeyDetailsProps) -> Html {
    let (app, state) = use_app();
    let model = state.model();
    let owners = &key.owners;
    let name = key.name.clone();
    let follow = app.handler(move |app, _| {
        app.dispatch(NavigationAction::SetOption(KEY_OPTION, name.clone()));
        app.dispatch(NavigationAction::OpenView(View::Quorums));
    });
    // Only where arcs decide does a key have a point of its own.
    let point = model
        .arcs()
        .and(model.ring())
        .and_then(|ring| ring.point_of(key.owner(), key.position, usize::MAX).map(|point| ring.label(point)));
    html! {
        <>
            <dl class="facts">
                if model.ranges().is_none() { { hash_fact(model, key) } }
                if let Some(label) = point { <Fact label={text::point()}>{ label }</Fact> }
                <Fact label={if owners.len() > 1 { text::owners() } else { text::owner() }}>
                    <div class="buttons">
                        for &index in owners.iter().take(MOST_OWNERS) { <ServerButton {index} /> }
                        if owners.is_empty() { { names::nobody() } }
                        if owners.len() > MOST_OWNERS {
                            { format!("+ {}", figures::servers(owners.len() - MOST_OWNERS)) }
                        }
                    </div>
                </Fact>
            </dl>
            if let Some(item) = key.id.map(Item::Key) {
                <PositionField {item} />
                <ItemButtons {item}>
                    if state.shows(Control::Lookup) {
                        <Button label={text::look_up()}
                            onclick={app.on_click(GestureAction::Activate(item))} />
                    }
                </ItemButtons>
            } else if state.shows(Control::Key) {
                <div class="buttons">
                    <Button label={if model.is_ring() { text::add_this_key() } else { bins::add_this_key() }}
                        onclick={app.on_click(Command::AddKeys(vec![Key { pin: key.pinned.then_some(key.position), ..Key::new(&key.name) }]))} />
                </div>
            }
            if model.scheme.has(Setting::Replicas) && !state.is_in_lesson() && !state.is_embedded {
                <div class="buttons"><Button label={quorum::follow_this_key()} onclick={follow} /></div>
            }
        </>
    }
}

/// Shows the hash itself, of which the position may be only a remainder.
fn hash_fact(model: &Model, key: &Located) -> Html {
    let hash = model.keys.hasher.hash;
    let label = if key.is_hash_given { text::given_hash() } else { text::hash() };
    if key.is_hash_given {
        return html! { <Fact {label}>{ figures::hash(key.hash) }</Fact> };
    }
    if hash.whole.is_some() {
        return html! { <Fact {label}><span class="digits">{ key.hash.to_string() }</span></Fact> };
    }
    let unreduced = KeyHasher { space: hash.space, ..model.keys.hasher }.of(key.name.as_bytes());
    html! {
        <Fact {label}>
            <span class={(hash.space.bits() > 32).then_some("long-number")}>
                <div>{ figures::position(hash.space, unreduced) }</div>
                <div class="muted">{ figures::hexadecimal(hash.space, unreduced) }</div>
            </span>
        </Fact>
    }
}

#[derive(PartialEq, Properties)]
struct ServerButtonProps {
    index: ServerIndex,
}

#[component]
fn ServerButton(&ServerButtonProps { index }: &ServerButtonProps) -> Html {
    let (app, state) = use_app();
    let Some(server) = state.model().scenario.server(index) else { return Html::default() };
    html! {
        <button type="button" class="quiet owner"
            onclick={app.on_click(SelectionAction::Select(Some(Item::Server(server.tag))))}>
            <Badge tag={server.tag} /><span class="name">{ names::beside_badge(server) }</span>
        </button>
    }
}

/// Typing a position is the alternative to dragging.
#[component]
fn PositionField(&ItemProps { item, .. }: &ItemProps) -> Html {
    let (app, state) = use_app();
    let (model, space) = (state.model(), state.model().space());
    let Some(position) = item.position(model).filter(|_| model.scheme.has(Setting::Pins)) else {
        return Html::default();
    };
    let value = figures::position(space, position);
    if !state.may_move(item) {
        return html! { <dl class="facts"><Fact label={text::position()}>{ value }</Fact></dl> };
    }
    let parse = move |text: String| {
        let position = space.parse(&without_grouping(&text));
        let position =
            position.ok_or_else(|| Fault::out_of_range(text, space.value(0), space.value(space.last())))?;
        pinning(item, app.state().model(), Some(position)).ok_or(Fault::Gone)
    };
    let label = if item.is_pinned(model) { text::pinned_position() } else { text::position() };
    html! { <EditField {label} {value} {parse} /> }
}

/// The children are the buttons of one kind of item, and come first.
#[component]
fn ItemButtons(ItemProps { item, children }: &ItemProps) -> Html {
    let ((app, state), item) = (use_app(), *item);
    let unpin =
        pinning(item, state.model(), None).filter(|_| item.is_pinned(state.model()) && state.may_move(item));
    html! {
        <div class="buttons">
            { children.clone() }
            if state.may_remove(item) {
                <Button label={text::remove()} onclick={app.on_click(removal(item))} />
            }
            if let Some(unpin) = unpin {
                <Button label={text::return_to_hash()} onclick={app.on_click(unpin)} />
            }
        </div>
    }
}
