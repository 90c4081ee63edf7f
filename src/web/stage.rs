//! The sandbox's canvas: what is laid over the picture, and what it says.

use std::sync::Arc;

use super::app::app;
use super::canvas::Canvas;
use super::easel::Easel;
use super::{browser, drag, keyboard, lesson};
use ringside_core::analysis::Model;
use ringside_teach::lessons::Control;
use ringside_core::placement::Setting;
use ringside_core::scenario::{DEFAULT_SCHEME, Scenario};
use ringside_teach::scene::{Item, Narration, Picture, Show, Sketch, Xy};
use ringside_teach::text::{self, controls, figures, handling};

pub const ID: &str = "ring";

thread_local! {
    static EASEL: Easel = Easel::new();
}

/// The picture as it stands now, and its corner in the window.
pub fn picture() -> Option<(Arc<dyn Picture>, Xy)> {
    let canvas = Canvas::with_id(ID)?;
    let (size, model) = (canvas.size()?, app().shown_model());
    Some((
        EASEL.with(|easel| easel.picture(&model, app().viewport.get(), size)),
        browser::corner(&canvas.element),
    ))
}

pub fn paint() {
    EASEL.with(|easel| easel.paint(ID, &app().shown_model(), app().viewport.get(), &draw_overlay));
}

/// One thing has the stage at a time: a gesture, a running animation, what is pointed at, or what is left over.
fn draw_overlay(picture: &dyn Picture, sketch: &mut Sketch) -> Narration {
    let (app, model) = (app(), app().shown_model());
    if let Some(player) = lesson::player() {
        (player.annotate)(picture, sketch);
    }
    let (preview, held) = (app.preview.get(), drag::held());
    if preview.is_some() || held.is_some() {
        if let Some(preview) = &preview {
            picture.reassignment(preview, preview.end(), sketch);
        }
        let Some((held, target)) = held.or_else(keyboard::held) else {
            return preview.map(|preview| preview.summary()).unwrap_or_default();
        };
        let (before, change) = (app.model.get(), preview.as_ref().map(|preview| &*preview.change));
        if model.key_count() >= before.key_count() {
            picture.emphasis(held.item(&before), false, sketch);
        }
        let mut narration = held.narrate(&before, target, change);
        if held.command(&before, target).is_some_and(|command| !lesson::allows(&command)) {
            let may_move = lesson::may_move(held.item(&before));
            narration.note =
                if may_move { handling::keep_on_ring() } else { handling::only_removable() }.into();
        }
        return narration;
    }

    let playback = app.playback.get();
    let hovered = app.hover.get().filter(|&item| {
        Some(item) != app.selection.get() && playback.as_ref().is_none_or(|playback| playback.is_over())
    });
    if let Some(playback) = playback.filter(|_| hovered.is_none()) {
        let (moment, is_over) = (playback.moment(), playback.is_over());
        playback.show.draw(picture, moment, sketch);
        if let Some(item) =
            app.selection.get().filter(|_| is_over && matches!(*playback.show, Show::Reassignment(_)))
        {
            picture.emphasis(item, false, sketch);
        }
        let mut narration = playback.show.narrate(moment);
        if narration.note.is_empty() && !is_over {
            narration.note = controls::step_of(&(moment.step + 1), &playback.show.timeline().steps());
        } else if narration.note.is_empty() && app.viewport.get().is_zoomed() {
            narration.note = handling::zoomed_in().into();
        }
        return narration;
    }
    hovered
        .or(app.selection.get())
        .and_then(|item| describe(item, &model, picture, sketch))
        .unwrap_or_else(|| zoomed(&model, picture).unwrap_or_else(|| at_rest(&model, picture)))
}

fn describe(item: Item, model: &Model, picture: &dyn Picture, sketch: &mut Sketch) -> Option<Narration> {
    let mut narration = item.describe(model)?;
    picture.emphasis(item, true, sketch);
    if narration.note.is_empty() && !browser::elements("#ring:focus-visible").is_empty() {
        narration.note = keyboard_hint(model).into();
    }
    Some(narration)
}

pub fn keyboard_hint(model: &Model) -> &'static str {
    let item = app().selection.get();
    let may_move =
        model.scheme.has(Setting::Pins) && item.map_or(lesson::shows(Control::Move), lesson::may_move);
    match (may_move, item.map_or(lesson::shows(Control::Remove), lesson::may_remove)) {
        (true, true) => handling::keyboard_hint(),
        (true, false) => handling::keys_to_move(),
        (false, true) => text::bins::keyboard_hint(),
        (false, false) => handling::keys_to_choose(),
    }
}

fn zoomed(model: &Model, picture: &dyn Picture) -> Option<Narration> {
    let geometry = picture.geometry().filter(|geometry| geometry.viewport.is_zoomed())?;
    let (first, last) = (geometry.first, geometry.last);
    let keys = figures::keys(model.keys.count_around(first, last));
    let points = model
        .ring()
        .map(|ring| ring.points.slots_around(first, last).into_iter().map(|slots| slots.len()).sum());
    Some(Narration {
        title: points.map_or(keys.clone(), |points| handling::scene_size(&figures::points(points), &keys)),
        sentence: handling::in_sight(
            &figures::position(model.space(), first),
            &figures::position(model.space(), last),
        ),
        note: handling::pan_hint().into(),
    })
}

fn at_rest(model: &Model, picture: &dyn Picture) -> Narration {
    let scenario = &model.scenario;
    let is_untouched = app().change.get().is_none() && **scenario == Scenario::opening();
    let legend = text::ring_variants::legend(model);
    let sentence = match scenario.servers.len() {
        // A lesson says for itself what to do.
        _ if lesson::is_open() => legend,
        0 if model.is_ring() => handling::empty_ring(),
        0 => text::bins::empty(),
        _ if scenario.servers.iter().all(|server| server.down) => handling::all_down(),
        _ if model.key_count() == 0 => handling::no_keys(),
        _ if is_untouched => {
            return Narration { title: handling::invitation().into(), ..Narration::default() };
        }
        _ if !legend.is_empty() => legend,
        _ if model.is_crowded() && super::embed::is_on() => text::embedding::zoom_hint(),
        _ if model.is_crowded() => handling::zoom_hint(),
        _ if !picture.shows_keys() => text::bins::type_a_key(),
        _ => handling::click_a_key(),
    };
    let title =
        handling::scene_size(&figures::servers(scenario.servers.len()), &figures::keys(model.key_count()));
    let scheme = if model.scheme.id == DEFAULT_SCHEME { "" } else { text::schemes::name(model.scheme.id) };
    Narration { title, sentence: sentence.into(), note: scheme.into() }
}
