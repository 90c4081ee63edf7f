//! The same servers and keys under two schemes, with one change playing in both.

mod table;

use std::sync::{Arc, Weak};

use yew::prelude::*;

use super::figure::{findings, option_choice};
use super::player;
use super::settings::scheme_choice;
use super::tabs::View;
use super::widgets::{block, narration, when, words};
use ringside_core::analysis::{Model, comparison};
use ringside_core::placement::{Scheme, schemes};
use ringside_core::scenario::{Command, Tag};
use ringside_teach::scene::{Pair, Reassignment, Show, Viewport};
use ringside_teach::text::{self, change, compare, figures, names};
use crate::web::app::{Slot, app};
use crate::web::easel::Easel;
use crate::web::study::study;
use crate::web::{options, playback};

pub const VIEW: View = View { render: view, paint };

const SIDES: [&str; 2] = ["first", "second"];
const CHANGE_OPTION: &str = "change";
const SERVER_OPTION: &str = "server";
const CHANGES: [&str; 3] = ["join", "fail", "leave"];

thread_local! {
    static EASELS: [Easel; 2] = [Easel::new(), Easel::new()];
    /// What was last rendered, and whether it has begun to play. The study owns it.
    static SHOWN: Slot<(Weak<Pair>, bool)> = const { Slot::new((Weak::new(), false)) };
}

fn view() -> Html {
    let model = app().model.get();
    let (command, controls) = chosen_change(&model);
    let chosen = [0, 1].map(|side| chosen_scheme(side, &model));
    let change_settings =
        [CHANGE_OPTION, SERVER_OPTION].map(|name| options::get(name).unwrap_or_default()).join(" ");
    let played = command.clone();
    let pair = study(
        "pair",
        &format!("{change_settings} {} {}", chosen[0].id, chosen[1].id),
        async move |model, pace| {
            let mut sides = Vec::new();
            for (side, scheme) in chosen.into_iter().enumerate() {
                let pace = pace.part(side as f64 / 2.0, (side + 1) as f64 / 2.0);
                sides.push(Reassignment::new(Arc::new(
                    comparison::under(scheme, &model, &model, played.clone(), &pace).await?,
                )));
            }
            Ok(Pair { sides })
        },
    );
    let latest = pair.latest.as_ref().map(Arc::downgrade).unwrap_or_default();
    if !SHOWN.with(Slot::get).0.ptr_eq(&latest) {
        SHOWN.with(|shown| shown.set((latest, false)));
    }
    let current = pair.latest.as_deref().filter(|_| pair.stopped.is_none());
    let cards = [0, 1].map(|side| card(side, chosen[side], current.map(|pair| &pair.sides[side])));
    let parts = [
        block("div", "toolbar", [words("h2", "", compare::title()), controls, player::transport()]),
        block("div", "cards", cards),
        when(current.is_none(), || findings(&pair, |_| Html::default())),
        table::view(command, &change_settings),
    ];
    block("div", "page compare", parts)
}

/// By default the scenario's own scheme, against hash mod N.
fn chosen_scheme(side: usize, model: &Model) -> &'static Scheme {
    let own =
        if model.scheme.id == schemes::modulo::SCHEME.id { &schemes::ring::SCHEME } else { model.scheme };
    let id = options::get(SIDES[side]).unwrap_or_default();
    schemes::ALL
        .iter()
        .copied()
        .find(|scheme| scheme.id == id)
        .unwrap_or([own, &schemes::modulo::SCHEME][side])
}

/// The change, and the controls that choose it. With no server up, only a join is possible.
fn chosen_change(model: &Model) -> (Command, Html) {
    let live = || model.scenario.servers.iter().filter(|server| !server.down);
    let wanted = options::get(SERVER_OPTION).and_then(|tag| Tag::parse(&tag));
    let server =
        live().find(|server| Some(server.tag) == wanted).or_else(|| live().next()).map(|server| server.tag);
    let kind = if server.is_some() { options::among(CHANGE_OPTION, &CHANGES) } else { 0 };
    let command = match (kind, server) {
        (1, Some(tag)) => Command::SetDown(tag, true),
        (2, Some(tag)) => Command::RemoveServer(tag),
        _ => Command::AddServer(model.scenario.next_server()),
    };
    let kinds = CHANGES
        .iter()
        .zip([compare::join(), compare::failure(), compare::leave()])
        .take(if server.is_some() { 3 } else { 1 });
    let which = server.filter(|_| kind > 0).map(|tag| {
        let servers =
            live().map(|server| (server.tag.to_string(), names::shortened(&server.name, 28))).collect();
        option_choice(compare::which_server(), SERVER_OPTION, servers, &tag.to_string())
    });
    let what = option_choice(
        compare::change(),
        CHANGE_OPTION,
        kinds.map(|(id, label)| (id.to_string(), label.into())).collect(),
        CHANGES[kind],
    );
    (command, Html::from_iter([what, which.unwrap_or_default()]))
}

fn card(side: usize, scheme: &'static Scheme, shown: Option<&Reassignment>) -> Html {
    let label = [compare::first_scheme(), compare::second_scheme()][side];
    let choice = scheme_choice(
        label,
        scheme,
        Callback::from(move |scheme: &Scheme| options::set(SIDES[side], scheme.id)),
    );
    let Some(edit) = shown.map(|shown| &*shown.change) else {
        return block("section", "card", [block("div", "heading", [choice])]);
    };
    let share = edit.moved_keys() as f64 / edit.after.key_count().max(1) as f64;
    let heading =
        block("div", "heading", [choice, words("p", "verdict", &compare::moved(&figures::percent(share)))]);
    let description = compare::picture(&text::schemes::name(edit.after.scheme.id), &change::headline(edit));
    let picture = html! { <div class="stage"><canvas id={SIDES[side]} role="img" aria-label={description} />{ narration(None) }</div> };
    block("section", "card", [heading, picture, words("p", "muted", text::schemes::summary(scheme.id))])
}

fn paint() {
    let (shown, has_begun) = SHOWN.with(Slot::get);
    let Some(pair) = shown.upgrade() else {
        return EASELS.with(|easels| easels.iter().for_each(Easel::clear));
    };
    if !app()
        .playback
        .get()
        .is_some_and(|playback| matches!(&*playback.show, Show::Pair(playing) if Arc::ptr_eq(playing, &pair)))
    {
        SHOWN.with(|slot| slot.set((shown, true)));
        playback::begin(Show::Pair(pair.clone()), !has_begun);
    }
    let Some(moment) = app().playback.get().map(|playback| playback.moment()) else { return };
    for (side, shown) in pair.sides.iter().enumerate() {
        let moment = pair.moment_of(side, moment);
        EASELS.with(|easels| {
            easels[side].paint(SIDES[side], &shown.change.after, Viewport::WHOLE, &|picture, sketch| {
                picture.reassignment(shown, moment, sketch);
                shown.narrate_at(moment)
            });
        });
    }
}
