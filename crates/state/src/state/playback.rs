//! The clocks of animations. The model never waits for them.

use std::rc::Rc;

use ringside_core::analysis::traffic::TICKS;
use ringside_teach::scene::{Moment, Show};

/// Times are seconds at normal speed.
#[derive(Clone)]
pub struct Playback {
    pub show: Rc<Show>,
    pub time: f64,
    /// The time that it is playing towards. While it is paused, this equals `time`.
    pub(crate) goal: f64,
    /// Where motion is unwelcome, each step appears already finished.
    pub(crate) skips_motion: bool,
}

/// The place in the Traffic view's run. Times are ticks.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct TrafficClock {
    pub time: f64,
    /// While it plays, this is the time at which it will stop.
    pub playing_until: Option<f64>,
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

    pub fn moment(&self) -> Moment {
        let moment = self.show.timeline().moment(self.time);
        if self.skips_motion { Moment { passed: 1.0, ..moment } } else { moment }
    }
}

impl TrafficClock {
    pub fn paused_at(time: f64) -> Self {
        Self { time, playing_until: None }
    }

    pub fn playing_from(time: f64) -> Self {
        Self { time, playing_until: Some(TICKS as f64) }
    }

    /// This is [`TICKS`] once the run is over.
    pub fn tick(self) -> usize {
        self.time as usize
    }

    pub fn is_playing(self) -> bool {
        self.playing_until.is_some()
    }
}
