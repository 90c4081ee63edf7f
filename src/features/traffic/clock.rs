//! Playing a run.

use std::rc::Rc;

use ringside_core::analysis::traffic::{Run, TICKS};
use ringside_state::{NoticeAction, State, TrafficAction, TrafficClock};
use ringside_teach::text::{controls, figures, traffic as text};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::{Frame, use_app, use_dispatch, use_frame, use_live, use_remote};
use crate::panels::OptionSelect;
use crate::widgets::{IconButton, Same, icons};

const SPEED_OPTION: &str = "traffic-speed";
const SPEEDS: [f64; 6] = [0.25, 0.5, 1.0, 2.0, 4.0, 8.0];
const TICKS_PER_SECOND: f64 = 6.0;

#[derive(PartialEq, Properties)]
pub struct RunProps {
    pub run: Same<Rc<Run>>,
}

/// Moves the clock in each frame, and by a presenter's remote. While a newer run is awaited, time stands
/// still.
#[hook]
pub fn use_clock(run: Option<Rc<Run>>, is_waiting: bool) {
    let (app, told_tick) = (use_dispatch(), use_mut_ref(|| 0));
    use_autoplay();
    let played = run.clone().filter(|_| !is_waiting);
    use_frame(app.handler(move |app, Frame { state, seconds }| {
        let Some(run) = &played else { return };
        if state.traffic.is_playing() {
            app.dispatch(TrafficAction::Advance(seconds * TICKS_PER_SECOND * speed(&state)));
        }
        let tick = state.traffic.tick();
        let news = text::news(run, told_tick.replace(tick), tick);
        if !news.is_empty() {
            app.dispatch(NoticeAction::AnnounceOnceSettled(news));
        }
    }));
    use_remote(Callback::from(move |is_forward| {
        let stepped = run.as_ref().and_then(|run| step(run, app.state().traffic, is_forward));
        stepped.map(|clock| app.dispatch(TrafficAction::Set(clock))).is_some()
    }));
}

/// A run that has not begun plays by itself, unless motion is unwelcome. A presenter starts it by hand.
#[hook]
fn use_autoplay() {
    let (app, state) = use_app();
    use_effect_with(state.presenting.is_on, move |&is_presenting| {
        let state = app.state();
        if is_presenting && state.traffic.is_playing() {
            app.dispatch(TrafficAction::Set(TrafficClock::paused_at(0.0)));
        } else if !is_presenting && state.traffic.time == 0.0 && !state.preferences.reduces_motion {
            app.dispatch(TrafficAction::Set(TrafficClock::playing_from(0.0)));
        }
    });
}

/// The tick that is on show. The component renders again when that changes.
#[hook]
pub fn use_tick() -> usize {
    use_live(|state| state.traffic.tick())
}

fn speed(state: &State) -> f64 {
    state.options.number(SPEED_OPTION).map_or(1.0, |speed| speed.clamp(SPEEDS[0], SPEEDS[SPEEDS.len() - 1]))
}

/// Plays until just before the next event, or goes back to just before the last. There is no step past
/// either end.
fn step(run: &Run, clock: TrafficClock, is_forward: bool) -> Option<TrafficClock> {
    let stops = run.events.iter().map(|(event, _)| event.tick.saturating_sub(1)).chain([0, TICKS]);
    let now = clock.tick();
    let stop = if is_forward {
        stops.filter(|&stop| stop > now).min()
    } else {
        stops.filter(|&stop| stop < now).max()
    }? as f64;
    // When it is pressed again on the way, it arrives at once.
    let plays = is_forward && !clock.is_playing();
    Some(if plays {
        TrafficClock { playing_until: Some(stop), ..clock }
    } else {
        TrafficClock::paused_at(stop)
    })
}

#[component]
pub fn ClockControls(RunProps { run }: &RunProps) -> Html {
    let ((app, state), tick) = (use_app(), use_tick());
    let is_playing = state.traffic.is_playing();
    let (icon, label) = if is_playing { (icons::PAUSE, text::pause()) } else { (icons::PLAY, text::play()) };
    let play_or_pause = app.handler(|app, _: MouseEvent| {
        let clock = app.state().traffic;
        app.dispatch(TrafficAction::Set(match clock.time {
            time if clock.is_playing() => TrafficClock::paused_at(time),
            time => TrafficClock::playing_from(if clock.tick() < TICKS { time } else { 0.0 }),
        }));
    });
    let oninput = app.callback(|event: InputEvent| {
        TrafficAction::Set(TrafficClock::paused_at(
            event.target_unchecked_into::<HtmlInputElement>().value_as_number(),
        ))
    });
    // A screen reader would read out every tick.
    let spoken = if is_playing { text::playing().into() } else { text::moment(run, tick) };
    let speeds = SPEEDS.map(|speed| (figures::rounded(speed), figures::rounded(speed) + "×")).to_vec();
    html! {
        <div class="clock">
            <IconButton {icon} {label} onclick={play_or_pause} />
            <IconButton icon={icons::REPLAY} label={text::restart()}
                onclick={app.on_click(TrafficAction::Set(TrafficClock::playing_from(0.0)))} />
            <input id="traffic-time" type="range" max={TICKS.to_string()} value={tick.to_string()}
                aria-label={text::tick()} aria-valuetext={spoken} {oninput} />
            <span id="traffic-tick">{ text::tick_of(&tick, &TICKS) }</span>
            <OptionSelect label={controls::speed()} name={SPEED_OPTION} entries={speeds}
                chosen={figures::rounded(speed(&state))} />
        </div>
    }
}
