//! Starting and steering the animation on show.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::{Cause, Change, Located};
use ringside_core::placement::Search;
use ringside_teach::scene::{Camera, Item, Lookup, ModelDrawing, Reassignment, Show};

use super::{Effects, selection};
use crate::action::PlaybackAction;
use crate::effect::Effect;
use crate::state::{Playback, State};

/// A playback's time, and the time that it is to play towards.
type Span = (f64, f64);

pub fn update(state: &mut State, action: PlaybackAction, effects: &mut Effects) {
    match action {
        PlaybackAction::LookUp(name) => look_up(state, state.model().locate_typed(&name), effects),
        PlaybackAction::LookUpKey(id) if state.model().scenario.has_key(id) => {
            look_up(state, state.model().locate_id(id), effects);
        }
        // An edit has removed the key since it was shown.
        PlaybackAction::LookUpKey(_) => {}
        PlaybackAction::SetSearch(search) => {
            state.search = search;
            repeat_lookup(state, effects);
        }
        PlaybackAction::SetStart(server) => {
            state.lookup_start = Some(server);
            repeat_lookup(state, effects);
        }
        PlaybackAction::Begin { show, plays } => begin(state, show, plays),
        PlaybackAction::Advance(seconds) => {
            let played = seconds * state.preferences.speed;
            steer(state, effects, &|playback| ((playback.time + played).min(playback.goal), playback.goal));
        }
        PlaybackAction::PlayOrPause => steer(state, effects, &|playback| match playback.time {
            time if playback.is_playing() => (time, time),
            _ if playback.is_over() => (0.0, playback.duration()),
            time => (time, playback.duration()),
        }),
        PlaybackAction::Pause => steer(state, effects, &|playback| paused_at(playback.time)),
        PlaybackAction::Replay => steer(state, effects, &|playback| (0.0, playback.duration())),
        PlaybackAction::Scrub(fraction) => {
            steer(state, effects, &|playback| paused_at(playback.duration() * fraction));
        }
        PlaybackAction::StepForward => steer(state, effects, &next_step),
        PlaybackAction::StepBack => {
            steer(state, effects, &|playback| {
                paused_at(playback.show.timeline().previous_stop(playback.time))
            });
        }
    }
}

/// In a lesson, the user's own lookups count towards a goal.
pub fn look_up(state: &mut State, key: Located, effects: &mut Effects) {
    if let Some(open) = state.lessons.step.as_mut().map(Rc::make_mut) {
        open.looked_up.retain(|earlier| *earlier != key.name);
        open.looked_up.push(key.name.clone());
        open.read_from = Default::default();
    }
    show_lookup(state, key, effects);
}

fn repeat_lookup(state: &mut State, effects: &mut Effects) {
    if let Some(key) = state.sought_key().cloned() {
        look_up(state, key, effects);
    }
}

pub fn show_lookup(state: &mut State, key: Located, effects: &mut Effects) {
    selection::select(state, key.id.map(Item::Key), effects);
    let lookup =
        Lookup::new(state.model().clone(), key, state.start_server().map_or(state.search, Search::From));
    let camera = Camera::following(&lookup.model, lookup.key.position, &lookup.steps, state.viewport);
    state.lookup_camera = camera.map(|camera| (Rc::new(camera), state.viewport));
    let show = Show::Lookup(lookup);
    effects.push(Effect::Announce(show.spoken(show.timeline().moment(0.0))));
    begin(state, show, true);
}

/// `was_watched` says that the user saw the change happen under their hand.
pub fn show_change(state: &mut State, change: Arc<Change>, was_watched: bool) {
    let copying = &change.copying;
    let touches_data = copying.new_pairs() > 0 || copying.short + copying.lost + copying.unreachable > 0;
    let moved_nothing = change.moved_keys() == 0 && change.movement.share == 0.0 && !touches_data;
    let plays = match change.cause {
        // That a directory moves nothing for a newcomer is worth seeing.
        Cause::Joined(_) if !change.after.is_ring() && change.after.key_count() > 0 => Some(true),
        _ if moved_nothing => None,
        Cause::Replaced | Cause::Keys | Cause::KeyMoved | Cause::Scheme | Cause::Hash | Cause::RingSize => {
            None
        }
        Cause::Labels => Some(false),
        Cause::PointMoved(_) | Cause::BoundaryMoved(_) | Cause::Vnodes => Some(!was_watched),
        _ => Some(true),
    };
    match plays {
        Some(plays) => begin(state, Show::Reassignment(Reassignment::new(change)), plays),
        None => state.playback = None,
    }
}

/// A show that does not play stands at its end.
fn begin(state: &mut State, show: impl Into<Rc<Show>>, plays: bool) {
    let show = show.into();
    let timeline = show.timeline();
    let time = if plays { 0.0 } else { timeline.duration() };
    // A presenter sets the pace.
    let goal = if state.presenting.is_on { timeline.next_stop(time) } else { timeline.duration() };
    let skips_motion = state.preferences.reduces_motion;
    state.playback = Some(Playback { show, time, goal, skips_motion });
}

fn steer(state: &mut State, effects: &mut Effects, seek: &dyn Fn(&Playback) -> Span) {
    let Some(playback) = &mut state.playback else { return };
    let step_before = playback.moment().step;
    (playback.time, playback.goal) = seek(playback);
    let moment = playback.moment();
    if let Some((camera, _)) = &state.lookup_camera {
        state.viewport = camera.viewport(moment);
    }
    if moment.step != step_before {
        effects.push(Effect::AnnounceOnceSettled(playback.show.spoken(moment)));
    }
}

fn paused_at(time: f64) -> Span {
    (time, time)
}

/// Plays one step and stops. Pressed again meanwhile, it finishes that step at once.
fn next_step(playback: &Playback) -> Span {
    let timeline = playback.show.timeline();
    if playback.skips_motion {
        // The current step already looks finished.
        return paused_at(timeline.next_stop(timeline.end_of_step(playback.time)));
    }
    let is_stepping = playback.is_playing() && playback.goal == timeline.next_stop(playback.time);
    let from = if is_stepping { playback.goal } else { playback.time };
    (from, timeline.next_stop(from))
}
