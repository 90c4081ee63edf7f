//! The details of the selected server, virtual node or key.

use std::sync::Arc;

use yew::prelude::*;

use super::field::{field, parse_count, without_grouping};
use super::icons;
use super::widgets::{badge, block, button, edits, fact, icon_button, on_click, when, words};
use ringside_core::analysis::{Located, Model};
use ringside_core::hash::Position;
use ringside_teach::lessons::Control;
use ringside_core::placement::Setting;
use ringside_core::scenario::limits::Limit;
use ringside_core::scenario::{Command, Fault, Key, Server, ServerIndex};
use ringside_teach::scene::Item;
use ringside_teach::scene::handling::{pinning, removal};
use ringside_teach::text::{figures, inspector as text, names, page};
use crate::web::app::app;
use crate::web::{drag, lesson, playback};

const MOST_OWNERS: usize = 20;

pub fn view(model: &Arc<Model>) -> Html {
    let selection = app().selection.get();
    let server = selection.and_then(|item| Some((item, model.scenario.server(item.server(model)?)?)));
    let key = match selection {
        Some(Item::Key(id)) => Some(model.locate_id(id)),
        _ => playback::sought_key().filter(|_| selection.is_none()),
    };
    let (mark, title, body) = match (server, key) {
        (Some((item @ Item::Point(..), server)), _) => {
            (badge(server.tag), item.name(model), point_details(model, item))
        }
        (Some((_, server)), _) => (badge(server.tag), server.name.to_string(), server_details(model, server)),
        (None, Some(key)) => (block("span", "glyph key", []), key.name.clone(), key_details(model, key)),
        (None, None) => return Html::default(),
    };
    let close = icon_button(icons::CLOSE, page::close(), true, on_click(|| app().select(None)));
    // The key drops what was typed for one item when another is selected.
    let key = server.map_or_else(
        || title.clone(),
        |(item, server)| format!("{} {}", server.tag, item.point(model).map_or(0, |point| point.index)),
    );
    html! {
        <section class="inspector" aria-label={text::details()}>
            { block("div", "heading", [mark, words("h2", "name", &title), close]) }
            { for [html! { <div class="stack" {key}>{ for body }</div> }] }
        </section>
    }
}

fn server_details(model: &Arc<Model>, server: &Server) -> Vec<Html> {
    let (tag, item, scheme) = (server.tag, Item::Server(server.tag), model.scheme);
    let set_weight = Callback::from(move |text: String| match ringside_core::formats::parse_decimal(&without_grouping(&text)) {
        Some(weight) => Ok(Command::SetWeight(tag, weight)),
        None => Err(Fault::BadWeight(text)),
    });
    // Emptied, the count follows the weight again.
    let set_count = Callback::from(move |text: String| {
        (!text.trim().is_empty())
            .then(|| parse_count(&text, 1, Limit::Points))
            .transpose()
            .map(|count| Command::SetOwnVnodes(tag, count))
    });
    let count = model.ring().zip(item.server(model)).map_or(0, |(ring, index)| ring.point_count(index));
    let numbers = [
        when(scheme.has(Setting::Weights) && lesson::shows(Control::Weight), || {
            field("", text::weight(), scheme.weight(server).to_string(), set_weight)
        }),
        when(scheme.has(Setting::Vnodes) && !lesson::is_open(), || {
            field("", text::own_count(), figures::count(count), set_count)
        }),
    ];
    let power = button(
        "",
        if server.down { text::restore() } else { text::fail() },
        edits(Command::SetDown(tag, !server.down)),
    );
    vec![
        when(!lesson::is_open(), || {
            field(
                "",
                text::name(),
                server.name.to_string(),
                Callback::from(move |name| Ok(Command::RenameServer(tag, name))),
            )
        }),
        block("div", "columns", numbers),
        when(!lesson::is_open(), || super::sites::server_fields(scheme, server)),
        position_field(model, item),
        item_buttons(model, item, when(lesson::shows(Control::Fail), || power)),
    ]
}

fn point_details(model: &Arc<Model>, item: Item) -> Vec<Html> {
    let server = item.server(model).map(|server| server_button(model, server)).unwrap_or_default();
    vec![
        block("dl", "facts", [fact(text::server(), server)]),
        position_field(model, item),
        item_buttons(model, item, Html::default()),
    ]
}

fn key_details(model: &Arc<Model>, key: Located) -> Vec<Html> {
    let (space, hash) = (model.space(), model.keys.hasher.of(key.name.as_bytes()));
    // Only where arcs decide is the next point the key's own.
    let point = model.arcs().and(model.ring()).and_then(|ring| {
        ring.clockwise_from(key.position)
            .find(|point| point.server == key.owner())
            .map(|point| ring.label(point))
    });
    let mut owners: Vec<Html> =
        key.owners.iter().take(MOST_OWNERS).map(|&owner| server_button(model, owner)).collect();
    match key.owners.len() {
        0 => owners.push(names::nobody().into()),
        count if count > MOST_OWNERS => {
            owners.push(format!("+ {}", figures::servers(count - MOST_OWNERS)).into())
        }
        _ => {}
    }
    let facts = [
        fact(
            text::hash(),
            block(
                "span",
                if space.bits > 32 { "long-number" } else { "" },
                [
                    words("div", "", &figures::position(space, hash)),
                    words("div", "muted", &figures::hexadecimal(space, hash)),
                ],
            ),
        ),
        point.map(|label| fact(text::point(), label.into())).unwrap_or_default(),
        fact(
            if key.owners.len() > 1 { text::owners() } else { text::owner() },
            block("div", "buttons", owners),
        ),
    ];
    let rest = match key.id.map(Item::Key) {
        Some(item) => [
            position_field(model, item),
            item_buttons(
                model,
                item,
                when(lesson::shows(Control::Lookup), || {
                    button("", text::look_up(), on_click(move || drag::activate(item)))
                }),
            ),
        ],
        None if !lesson::shows(Control::Key) => Default::default(),
        None => [
            Html::default(),
            block(
                "div",
                "buttons",
                [button(
                    "",
                    if model.is_ring() { text::add_this_key() } else { ringside_teach::text::bins::add_this_key() },
                    edits(Command::AddKeys(vec![Key::new(&key.name)])),
                )],
            ),
        ],
    };
    std::iter::once(block("dl", "facts", facts)).chain(rest).collect()
}

fn server_button(model: &Model, index: ServerIndex) -> Html {
    let Some(server) = model.scenario.server(index) else { return Html::default() };
    let item = Item::Server(server.tag);
    html! { <button type="button" class="quiet owner" onclick={on_click(move || app().select(Some(item)))}>{ badge(server.tag) }{ words("span", "name", &server.name) }</button> }
}

/// Typing a position is the alternative to dragging.
fn position_field(model: &Arc<Model>, item: Item) -> Html {
    let Some(position) = item.position(model).filter(|_| model.scheme.has(Setting::Pins)) else {
        return Html::default();
    };
    if !lesson::may_move(item) {
        return block(
            "dl",
            "facts",
            [fact(text::position(), figures::position(model.space(), position).into())],
        );
    }
    let (space, label) =
        (model.space(), if item.is_pinned(model) { text::pinned_position() } else { text::position() });
    let parse = Callback::from(move |text: String| {
        let position: Position = space
            .parse(&without_grouping(&text))
            .ok_or_else(|| Fault::out_of_range(text, space.value(0), space.value(space.last())))?;
        pinning(item, &app().model.get(), Some(position)).ok_or(Fault::Gone)
    });
    field("", label, figures::position(space, position), parse)
}

fn item_buttons(model: &Model, item: Item, first: Html) -> Html {
    let unpin = pinning(item, model, None)
        .filter(|_| item.is_pinned(model) && lesson::may_move(item))
        .map(|command| button("", text::return_to_hash(), edits(command)));
    block(
        "div",
        "buttons",
        [
            first,
            when(lesson::may_remove(item), || button("", text::remove(), edits(removal(item)))),
            unpin.unwrap_or_default(),
        ],
    )
}
