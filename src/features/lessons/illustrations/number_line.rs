//! The ring is built from a number line, in the player's time.

use std::rc::Rc;

use ringside_state::{Options, PlaybackAction, State};
use ringside_teach::scene::number_line::{Building, Stage};
use ringside_teach::scene::{Narration, Picture, Show, Sketch, Surface, Viewport};
use yew::prelude::*;

use crate::app::use_app;
use crate::panels::Center;
use crate::stage::Decoration;
use crate::widgets::Same;

#[component]
pub fn NumberLine() -> Html {
    let (app, state) = use_app();
    let building = use_memo(state.step().map(|open| open.serial), |_| building_of(&state).map(Rc::new));
    let script = (*building).clone();
    use_effect_with(Same(building.clone()), move |_| {
        if let Some(script) = script {
            app.dispatch(PlaybackAction::Begin { show: Rc::new(Show::Script(script)), plays: true });
        }
    });
    let decoration = (*building).clone().map(|building| Same(building as Rc<dyn Decoration>));
    html! { <Center {decoration} /> }
}

fn building_of(state: &State) -> Option<Building> {
    let open = state.step()?;
    let options = Options::parse(&open.step().illustration_options);
    let stage = |name| options.get(name).and_then(Stage::named);
    Building::new(
        open.start.clone(),
        stage("from").unwrap_or(Stage::Keys)..=stage("to").unwrap_or(Stage::Arcs),
    )
}

impl Decoration for Building {
    fn draw(&self, state: &State, picture: &dyn Picture, sketch: &mut Sketch, narration: &mut Narration) {
        let moment = match &state.playback {
            Some(playback) if matches!(*playback.show, Show::Script(_)) => playback.moment(),
            None if state.document.last_change.is_none() => self.end(),
            // A lookup or an edit needs the real ring.
            _ => return,
        };
        let Some(center) = picture.geometry().map(|geometry| geometry.center) else { return };
        *sketch = Sketch { dim: 1.0, ..Sketch::new(sketch.palette) };
        let surface = Surface { width: 2.0 * center.x, height: 2.0 * center.y, viewport: Viewport::WHOLE };
        *narration =
            Narration { title: Building::draw(self, &surface, moment, sketch), ..Narration::default() };
    }
}
