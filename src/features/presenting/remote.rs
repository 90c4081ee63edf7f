//! What forward and back do while presenting. Each press does the first thing that is left to do.

use ringside_state::{LessonAction, Options, PlaybackAction, View};

use crate::app::App;
use crate::platform::dom;

/// A press scrolls this much of a screen, so that a line or two stays in sight.
const SCROLL: f64 = 0.85;
/// This many pixels are only padding, and not worth a press.
const LEAST_SCROLL: i32 = 18;

/// Each says whether it had a use for the press.
type Use = fn(&App, bool) -> bool;

pub fn press(app: &App, is_forward: bool) {
    let (state, step_view) = (app.state(), App::press_remote);
    let uses: &[Use] = match state.view() {
        View::Sandbox if state.is_in_lesson() && is_forward => &[animate, scroll, step_view],
        View::Sandbox => &[animate, step_view],
        View::Lessons => &[step_view],
        View::Experiments if !state.is_in_lesson() => &[scroll, step_view],
        View::Traffic if is_forward => &[step_view, scroll],
        View::Traffic => &[scroll, step_view],
        _ if is_forward => &[animate, scroll],
        _ => &[scroll, animate],
    };
    // A view that a step links to ends in that step.
    if !uses.iter().any(|try_use| try_use(app, is_forward)) && state.view() != View::Sandbox {
        app.dispatch(LessonAction::ShowView(Options::default()));
    }
}

fn animate(app: &App, is_forward: bool) -> bool {
    match &app.state().playback {
        Some(shown) if is_forward && !shown.is_over() => app.dispatch(PlaybackAction::StepForward),
        Some(shown) if !is_forward && shown.time > 0.0 => app.dispatch(PlaybackAction::StepBack),
        _ => return false,
    }
    true
}

fn scroll(_: &App, is_forward: bool) -> bool {
    let Some(view) = dom::elements("main.view, .lesson-body").pop() else { return false };
    let (from, distance) = (view.scroll_top(), (f64::from(view.client_height()) * SCROLL) as i32);
    view.set_scroll_top(if is_forward { from + distance } else { from - distance });
    (view.scroll_top() - from).abs() > LEAST_SCROLL
}
