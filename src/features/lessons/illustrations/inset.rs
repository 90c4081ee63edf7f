//! What the illustrations that draw in the middle of the ring have in common.

use std::rc::Rc;

use ringside_core::analysis::Cause;
use ringside_state::{OpenStep, Options, PlaybackAction, State};
use ringside_teach::scene::insets::MOST_SERVERS;
use ringside_teach::scene::{Geometry, Narration, Picture, Show, Sketch};
use yew::prelude::*;

use crate::app::{use_app, use_live};
use crate::panels::Center;
use crate::stage::Decoration;
use crate::widgets::Same;

/// The open step, and the options of its illustration.
pub struct Setting<'a> {
    pub state: &'a State,
    pub open: &'a OpenStep,
    pub options: Options,
}

impl<'a> Setting<'a> {
    pub fn of(state: &'a State) -> Option<Self> {
        let open = state.step()?;
        Some(Self { state, open, options: Options::parse(&open.step().illustration_options) })
    }
}

/// Each function returns `None` where the scene has nothing for the inset to show.
pub struct Inset {
    pub draw: fn(&Setting, &Geometry, &mut Sketch) -> Option<()>,
    pub spoken: fn(&Setting) -> Option<String>,
}

impl Decoration for Inset {
    fn draw(&self, state: &State, picture: &dyn Picture, sketch: &mut Sketch, narration: &mut Narration) {
        let ring = picture.geometry().filter(|ring| !ring.viewport.is_zoomed() && has_the_stage(state));
        let (Some(ring), Some(setting)) = (ring, Setting::of(state)) else { return };
        let mut inset = Sketch::new(sketch.palette);
        if (self.draw)(&setting, ring, &mut inset).is_some() {
            // The marks of keys that moved would distract from the step's point.
            if state.hover.is_none() || state.is_playing() {
                *sketch = Sketch::new(sketch.palette);
            }
            sketch.shapes.extend(inset.shapes);
            *narration = Narration::default();
        }
    }
}

/// A drag, and the animation of a change to the servers, are seen first.
fn has_the_stage(state: &State) -> bool {
    let is_busy =
        state.gesture.dragged().is_some() || playing_cause(state).is_some_and(|cause| !is_setting(cause));
    !is_busy && state.shown_model().scenario.servers.len() <= MOST_SERVERS
}

fn playing_cause(state: &State) -> Option<&Cause> {
    match &*state.playback.as_ref().filter(|playback| !playback.is_over())?.show {
        Show::Reassignment(shown) => Some(&shown.change.cause),
        _ => None,
    }
}

fn is_setting(cause: &Cause) -> bool {
    matches!(cause, Cause::Vnodes)
}

#[hook]
pub fn use_inset(inset: Inset) -> Html {
    let (app, state) = use_app();
    let inset = use_memo((), |()| inset);
    // The inset hides this animation, so the verdict need not wait for it.
    let is_unseen = use_live(|state| has_the_stage(state) && playing_cause(state).is_some());
    use_effect_with(is_unseen, move |&is_unseen| {
        if is_unseen {
            app.dispatch(PlaybackAction::Scrub(1.0));
        }
    });
    let setting = Setting::of(&state).filter(|_| state.model().scenario.servers.len() <= MOST_SERVERS);
    let spoken = setting.and_then(|setting| (inset.spoken)(&setting));
    html! {
        <>
            <Center decoration={Same(inset as Rc<dyn Decoration>)} />
            <p class="unseen" id="inset">{ spoken }</p>
        </>
    }
}
