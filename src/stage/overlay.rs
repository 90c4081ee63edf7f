//! What is laid over the sandbox's picture, and what it says.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::placement::{SchemeId, Setting};

use ringside_state::{Playback, State};
use ringside_teach::lessons::Control;
use ringside_teach::scene::{Geometry, Item, ModelDrawing, Narration, Picture, Show, Sketch, Viewport, rule};
use ringside_teach::text::{self, controls, figures, handling, welcome};

use super::keys;
use super::picture::Subject;

/// Something more that is drawn on the sandbox's picture, such as a lesson's illustration.
pub trait Decoration {
    /// Draws over everything else, and may change the words.
    fn draw(&self, state: &State, picture: &dyn Picture, sketch: &mut Sketch, narration: &mut Narration);
}

pub struct Sandbox {
    pub decoration: Option<Rc<dyn Decoration>>,
}

impl Subject for Sandbox {
    fn model<'a>(&'a self, state: &'a State) -> (&'a Arc<Model>, Viewport) {
        (state.shown_model(), state.viewport)
    }

    fn overlay(&self, state: &State, picture: &dyn Picture, sketch: &mut Sketch) -> Narration {
        let mut narration = main_overlay(state, picture, sketch);
        if let Some(decoration) = &self.decoration {
            decoration.draw(state, picture, sketch, &mut narration);
        }
        narration
    }
}

/// One thing has the stage at a time: a gesture, a running animation, what is pointed at, or what is
/// left over.
fn main_overlay(state: &State, picture: &dyn Picture, sketch: &mut Sketch) -> Narration {
    name_lesson_keys(state, picture, sketch);
    for &tag in state.step().filter(|open| !open.is_revealed).iter().flat_map(|open| &open.pointed_at) {
        picture.emphasis(Item::Server(tag), false, sketch);
    }
    if state.preview.is_some() || state.gesture.dragged().is_some() {
        return gesture(state, picture, sketch);
    }
    let is_animating = state.playback.as_ref().is_some_and(|playback| !playback.is_over());
    let hovered = state.hover.filter(|&item| Some(item) != state.selection && !is_animating);
    if let (Some(playback), None) = (&state.playback, hovered) {
        return animation(state, playback, picture, sketch);
    }
    let narration = hovered
        .or(state.selection)
        .and_then(|item| describe(state, item, picture, sketch))
        .or_else(|| zoomed(state.model(), picture))
        .unwrap_or_else(|| at_rest(state, picture, sketch));
    if let Some(change) = &state.document.last_change {
        picture.losses(change, sketch);
    }
    narration
}

pub fn keyboard_hint(state: &State) -> &'static str {
    let may_move = state.selection.map_or(state.shows(Control::Move), |item| state.may_move(item));
    let may_remove = state.selection.map_or(state.shows(Control::Remove), |item| state.may_remove(item));
    match (may_move && state.model().scheme.has(Setting::Pins), may_remove) {
        (false, true) if may_move && state.model().ranges().is_some() => text::ranges::keyboard_hint(),
        (true, true) => handling::keyboard_hint(),
        (true, false) => handling::keys_to_move(),
        (false, true) => text::bins::keyboard_hint(),
        (false, false) => handling::keys_to_choose(),
    }
}

/// Names the keys that the open step speaks of. A lookup draws its own key, which moves.
fn name_lesson_keys(state: &State, picture: &dyn Picture, sketch: &mut Sketch) {
    let Some(open) = state.step() else { return };
    let sought = state.sought_key().and_then(|key| key.id);
    let mut named = open.step().named_keys(state.shown_model());
    named.retain(|&id| Some(id) != sought);
    picture.name_keys(&named, sketch);
}

fn gesture(state: &State, picture: &dyn Picture, sketch: &mut Sketch) -> Narration {
    let (before, preview) = (state.model(), state.preview.as_deref());
    if let Some(preview) = preview {
        picture.reassignment(preview, preview.end(), sketch);
    }
    // A slider has a preview, but nothing in hand.
    let Some((held, target)) = state.gesture.dragged().or_else(|| state.gesture.nudged()) else {
        return preview.map(|preview| preview.summary()).unwrap_or_default();
    };
    let item = held.item(before);
    if state.shown_model().key_count() >= before.key_count() {
        picture.emphasis(item, false, sketch);
    }
    let mut narration = held.narrate(before, target, preview.map(|preview| &*preview.change));
    if held.command(before, target).is_some_and(|command| !state.allows(&command)) {
        narration.note =
            if state.may_move(item) { handling::keep_on_ring() } else { handling::only_removable() }.into();
    }
    narration
}

fn animation(state: &State, playback: &Playback, picture: &dyn Picture, sketch: &mut Sketch) -> Narration {
    let (moment, is_over) = (playback.moment(), playback.is_over());
    playback.show.draw(picture, moment, sketch);
    if let (Some(item), Show::Reassignment(_), true) = (state.selection, &*playback.show, is_over) {
        picture.emphasis(item, false, sketch);
    }
    let mut narration = playback.show.narrate(moment);
    let steps = playback.show.timeline().steps();
    if narration.note.is_empty() && !is_over && !state.is_in_lesson() {
        // In a lesson, these numbers would be taken for the lesson's own steps.
        narration.note = controls::step_of(&(moment.step + 1), &steps);
    } else if narration.note.is_empty() && state.viewport.is_zoomed() {
        narration.note = handling::zoomed_in().into();
    }
    narration
}

fn describe(state: &State, item: Item, picture: &dyn Picture, sketch: &mut Sketch) -> Option<Narration> {
    if state.hides_owners() {
        picture.emphasis(item, false, sketch);
        return Some(Narration { title: item.name(state.model()), ..Narration::default() });
    }
    let mut narration = item.describe(state.model())?;
    picture.emphasis(item, true, sketch);
    // On a phone, a server's fingers need the room.
    let has_fingers = state.model().scheme.id == SchemeId::Chord && !matches!(item, Item::Key(_));
    if has_fingers && picture.geometry().is_some_and(Geometry::is_compact) {
        return Some(Narration { title: narration.title, ..Narration::default() });
    }
    if state.document.last_change.as_ref().is_some_and(|change| item.was_lost_in(change)) {
        narration.note = text::copies::value_lost().into();
    }
    if narration.note.is_empty() && keys::has_keyboard_focus() {
        narration.note = keyboard_hint(state).into();
    }
    Some(narration)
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

fn at_rest(state: &State, picture: &dyn Picture, sketch: &mut Sketch) -> Narration {
    let (model, scenario) = (state.model(), &state.model().scenario);
    let legend = text::ring_variants::legend(model);
    let sentence = match scenario.servers.len() {
        // A lesson says for itself what to do.
        _ if state.hides_owners() => "",
        _ if state.is_in_lesson() && model.copies_per_key() > 1 => text::copies::tracks_explained(),
        _ if state.is_in_lesson() => legend,
        0 if model.is_ring() => handling::empty_ring(),
        0 => text::bins::empty(),
        _ if scenario.servers.iter().all(|server| server.down) => handling::all_down(),
        _ if model.key_count() == 0 && model.scheme.id != SchemeId::Chord => handling::no_keys(),
        _ if state.document.is_untouched() => {
            rule::draw(model, picture, sketch);
            let rule =
                if text::haproxy::takes_nearest(model) { text::haproxy::rule() } else { welcome::rule() };
            let (title, sentence) = (welcome::subject().into(), rule.into());
            return Narration { title, sentence, note: handling::invitation().into() };
        }
        _ if !legend.is_empty() => legend,
        _ if model.ranges().is_some() => text::ranges::legend(),
        _ if model.scheme.id == SchemeId::Chord => text::chord::click_a_server(),
        _ if model.copies_per_key() > 1 && !model.is_crowded() => text::copies::tracks_explained(),
        _ if model.is_crowded() && state.is_embedded => text::embedding::zoom_hint(),
        _ if model.is_crowded() => handling::zoom_hint(),
        _ if !picture.shows_keys() => text::bins::type_a_key(),
        _ => handling::click_a_key(),
    };
    let title =
        handling::scene_size(&figures::servers(scenario.servers.len()), &figures::keys(model.key_count()));
    // On a phone, the keys' names need the room.
    if model.names_its_keys() && picture.geometry().is_some_and(Geometry::is_compact) {
        return Narration { title, ..Narration::default() };
    }
    let scheme = if model.scheme.id == SchemeId::Ring { "" } else { text::schemes::name(model.scheme.id) };
    let is_resized = !model.keys.hasher.on_ring().is_unreduced();
    let size = if is_resized { handling::ring_of(&figures::ring_size(model.space())) } else { String::new() };
    let has_given = is_resized && (scenario.has_pins() || !model.keys.pinned.is_empty());
    let given = if has_given { handling::pins_are_given() } else { "" };
    let scheme =
        if is_resized && !scheme.is_empty() { text::change::full_stop(&scheme) } else { scheme.into() };
    Narration { title, sentence: sentence.into(), note: text::sentences(&[&scheme, &size, given]) }
}
