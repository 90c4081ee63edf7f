//! The clock of the Traffic view.

use crate::action::TrafficAction;
use crate::state::{State, TrafficClock};

pub fn update(state: &mut State, action: TrafficAction) {
    let clock = state.traffic;
    state.traffic = match (action, clock.playing_until) {
        (TrafficAction::Set(clock), _) => clock,
        (TrafficAction::Advance(_), None) => clock,
        (TrafficAction::Advance(ticks), Some(stop)) if clock.time + ticks >= stop => {
            TrafficClock::paused_at(stop)
        }
        (TrafficAction::Advance(ticks), Some(_)) => TrafficClock { time: clock.time + ticks, ..clock },
    };
}
