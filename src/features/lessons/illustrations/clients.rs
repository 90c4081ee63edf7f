//! Clients, caches and the database, drawn in place of the sandbox's picture.

use std::rc::Rc;

use ringside_state::{LessonAction, Options, PlaybackAction, State};
use ringside_teach::scene::clients::{Reads, System, description, request};
use ringside_teach::scene::{Narration, Picture, Show, Sketch};
use web_sys::Element;
use yew::prelude::*;

use crate::app::use_app;
use crate::platform::canvas::Size;
use crate::platform::pointer;
use crate::stage::{Decoration, RingCanvas};
use crate::widgets::Same;

#[component]
pub fn Clients() -> Html {
    let ((app, state), cover) = (use_app(), use_node_ref());
    let (player, opened) = (app.clone(), state.clone());
    use_effect_with((state.step().map(|open| open.serial), Same(state.model().clone())), move |_| {
        if let Some(reads) = reads_of(&opened) {
            player
                .dispatch(PlaybackAction::Begin { show: Rc::new(Show::Script(Rc::new(reads))), plays: true });
        }
    });
    let drawing = Rc::new(Drawing { cover: cover.clone() });
    let clicked = drawing.clone();
    let onclick = app.handler(move |app, event: MouseEvent| {
        let Some(corner) = clicked.cover.cast().map(|cover| pointer::corner(&cover)) else { return };
        let spot = pointer::spot(&event).shifted(-corner.x, -corner.y);
        if let Some(server) = clicked.system(&app.state()).and_then(|system| system.server_at(spot)) {
            app.dispatch(LessonAction::PointAt(server));
        }
    });
    let is_pointable = state.step().is_some_and(|open| open.awaits_pointing());
    html! {
        <div class="center clients">
            <RingCanvas decoration={Some(Same(drawing as Rc<dyn Decoration>))} />
            <div ref={cover} class={classes!("cover", is_pointable.then_some("pointable"))}
                onclick={is_pointable.then_some(onclick)} />
            if !state.hides_owners() { <p class="unseen">{ description(state.model()) }</p> }
        </div>
    }
}

/// Returns the reads, in a step that shows them.
fn reads_of(state: &State) -> Option<Reads> {
    let open = state.step()?;
    let options = Options::parse(&open.step().illustration_options);
    (options.get("show") == Some("reads")).then(|| Reads::new(&open.start, state.model()))
}

struct Drawing {
    /// It lies exactly over the canvas.
    cover: NodeRef,
}

impl Drawing {
    fn system(&self, state: &State) -> Option<System> {
        let size = Size::of(&self.cover.cast::<Element>()?)?;
        Some(System::new(state.step()?.start.clone(), state.shown_model().clone(), size.width, size.height))
    }
}

impl Decoration for Drawing {
    fn draw(&self, state: &State, _: &dyn Picture, sketch: &mut Sketch, narration: &mut Narration) {
        let Some(system) = self.system(state) else { return };
        *sketch = Sketch { dim: 1.0, ..Sketch::new(state.palette()) };
        let playback = state.playback.as_ref().filter(|_| state.preview.is_none());
        match (playback.map(|playback| (&*playback.show, playback.moment())), reads_of(state)) {
            (Some((Show::Lookup(lookup), moment)), _) => {
                system.lookup(lookup, moment, sketch);
                if moment.step == 0 {
                    *narration = request(lookup);
                }
            }
            (Some((Show::Script(_), moment)), Some(reads)) => {
                *narration = reads.draw(&system, moment.passed, sketch)
            }
            (shown, Some(reads)) => *narration = reads.draw(&system, f64::from(shown.is_none()), sketch),
            (Some((Show::Reassignment(shown), moment)), None) if !playback.is_some_and(|it| it.is_over()) => {
                *narration = system.change(shown, moment, sketch);
            }
            _ => {
                let asked = state
                    .step()
                    .and_then(|open| open.step().lookup.as_ref())
                    .filter(|_| state.hides_owners());
                *narration = system.at_rest(asked.map(|key| state.model().locate(key)).as_ref(), sketch);
            }
        }
    }
}
