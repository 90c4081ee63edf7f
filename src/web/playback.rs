//! The clock of the animation on show. The model never waits for it.

use std::sync::Arc;

use super::app::app;
use super::{browser, frame, lesson, live, presenting, zoom};
use ringside_core::analysis::{Cause, Change, Located};
use ringside_teach::scene::{Camera, Item, Lookup, Moment, Reassignment, Show};

/// After a longer gap, as in a hidden tab, the animation goes on from where it was.
const LONGEST_FRAME_SECONDS: f64 = 0.25;

#[derive(Clone)]
pub struct Playback {
    pub show: Arc<Show>,
    pub time: f64,
    /// The time that it is playing towards. Paused, this equals `time`.
    goal: f64,
    /// When `time` was last advanced, in milliseconds.
    ticked: f64,
}

impl Playback {
    pub fn is_playing(&self) -> bool {
        self.time < self.goal
    }

    pub fn is_over(&self) -> bool {
        self.time >= self.duration()
    }

    pub fn duration(&self) -> f64 {
        self.show.timeline().duration()
    }

    /// Where motion is unwelcome, each step appears already finished.
    pub fn moment(&self) -> Moment {
        let moment = self.show.timeline().moment(self.time);
        if prefers_steps() { Moment { passed: 1.0, ..moment } } else { moment }
    }
}

pub fn prefers_steps() -> bool {
    browser::media_matches("(prefers-reduced-motion: reduce)")
}

pub fn begin(show: Show, from_start: bool) {
    let timeline = show.timeline();
    let time = if from_start { 0.0 } else { timeline.duration() };
    // A presenter sets the pace.
    let goal = if presenting::is_on() { timeline.next_stop(time) } else { timeline.duration() };
    app().playback.set(Some(Playback { show: Arc::new(show), time, goal, ticked: browser::now() }));
    app().render();
}

pub fn look_up(key: Located) {
    if let Some(player) = lesson::player() {
        (player.note_lookup)(&key.name);
    }
    app().select(key.id.map(Item::Key));
    let lookup = Lookup::new(app().model.get(), key, app().search.get());
    zoom::lend(Camera::following(&lookup.model, lookup.key.position, &lookup.steps, app().viewport.get()));
    let show = Show::Lookup(lookup);
    live::announce(&show.spoken(show.timeline().moment(0.0)));
    begin(show, true);
}

/// The key whose lookup is on show.
pub fn sought_key() -> Option<Located> {
    match &*app().playback.get()?.show {
        Show::Lookup(lookup) => Some(lookup.key.clone()),
        _ => None,
    }
}

/// `was_watched`: the user saw the change happen under their hand.
pub fn show_change(change: Arc<Change>, was_watched: bool) {
    let moved_nothing = change.moved_keys() == 0 && change.movement.share == 0.0;
    let plays = match change.cause {
        // That a directory moves nothing for a newcomer is worth seeing.
        Cause::Joined(_) if !change.after.is_ring() && change.after.key_count() > 0 => Some(true),
        _ if moved_nothing => None,
        Cause::Replaced | Cause::Keys | Cause::KeyMoved | Cause::Scheme | Cause::Hash => None,
        Cause::Labels => Some(false),
        Cause::PointMoved(_) | Cause::Vnodes => Some(!was_watched),
        _ => Some(true),
    };
    match plays {
        Some(plays) => begin(Show::Reassignment(Reassignment::new(change)), plays),
        None => app().playback.set(None),
    }
}

/// Moves the clock: to the time and the goal that `seek` gives.
fn steer(seek: &dyn Fn(&Playback) -> (f64, f64)) {
    let Some(playback) = app().playback.get() else { return };
    let (time, goal) = seek(&playback);
    let (was_playing, step) = (playback.is_playing(), playback.moment().step);
    let steered = Playback { time, goal, ticked: browser::now(), ..playback };
    app().playback.set(Some(steered.clone()));
    zoom::follow(steered.moment());
    if steered.moment().step != step {
        live::announce_once_settled(steered.show.spoken(steered.moment()));
    }
    if steered.is_playing() == was_playing { frame::request() } else { app().render() }
}

/// Called once in each frame.
pub fn advance() {
    if app().playback.get().is_some_and(|playback| playback.is_playing()) {
        steer(&|playback| {
            let elapsed = ((browser::now() - playback.ticked) / 1000.0).min(LONGEST_FRAME_SECONDS);
            ((playback.time + elapsed * app().speed.get()).min(playback.goal), playback.goal)
        });
    }
}

pub fn play_or_pause() {
    steer(&|playback| match playback.time {
        time if playback.is_playing() => (time, time),
        _ if playback.is_over() => (0.0, playback.duration()),
        time => (time, playback.duration()),
    });
}

pub fn replay() {
    steer(&|playback| (0.0, playback.duration()));
}

pub fn skip() {
    scrub(1.0);
}

pub fn scrub(fraction: f64) {
    steer(&|playback| (playback.duration() * fraction, playback.duration() * fraction));
}

/// Plays one step and stops. Pressed again meanwhile, it finishes that step at once.
pub fn step_forward() {
    steer(&|playback| {
        let timeline = playback.show.timeline();
        if prefers_steps() {
            // The current step already looks finished.
            let stop = timeline.next_stop(timeline.end_of_step(playback.time));
            return (stop, stop);
        }
        let is_stepping = playback.is_playing() && playback.goal == timeline.next_stop(playback.time);
        let from = if is_stepping { playback.goal } else { playback.time };
        (from, timeline.next_stop(from))
    });
}

pub fn step_back() {
    steer(&|playback| {
        let stop = playback.show.timeline().previous_stop(playback.time);
        (stop, stop)
    });
}
