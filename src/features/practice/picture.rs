//! The picture beside a question: grey while it is open, and then its solution, played.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_state::{PlaybackAction, SelectionAction, State};
use ringside_teach::practice::{Form, Question, Solution};
use ringside_teach::scene::{Narration, Picture, Show, Sketch, Surface, Viewport, picture_of};
use ringside_teach::text::practice as text;
use web_sys::Element;
use yew::prelude::*;

use crate::app::use_dispatch;
use crate::panels::{QuorumPlayer, Transport};
use crate::platform::canvas::Size;
use crate::platform::pointer;
use crate::stage::{Caption, Subject, use_picture};
use crate::widgets::{Same, use_language};

const CANVAS_ID: &str = "question-ring";
const REACH: f64 = 12.0;

#[derive(Clone, PartialEq, Properties)]
pub struct OpenProps {
    pub question: Same<Rc<Question>>,
    pub typed: AttrValue,
    /// It is given what the field should hold after a click or a tap.
    pub ontype: Callback<String>,
}

impl Subject for OpenProps {
    fn model<'a>(&'a self, _: &'a State) -> (&'a Arc<Model>, Viewport) {
        (&self.question.model, Viewport::WHOLE)
    }

    fn overlay(&self, _: &State, picture: &dyn Picture, sketch: &mut Sketch) -> Narration {
        sketch.palette = sketch.palette.without_owners();
        self.question.draw_open(&self.typed, picture, sketch);
        Narration::default()
    }
}

impl OpenProps {
    fn pointed_at(&self, event: &MouseEvent) -> Option<String> {
        let canvas: Element = event.target_dyn_into()?;
        let (Size { width, height, .. }, corner) = (Size::of(&canvas)?, pointer::corner(&canvas));
        let spot = pointer::spot(event).shifted(-corner.x, -corner.y);
        let picture = picture_of(&self.question.model, &Surface { width, height, viewport: Viewport::WHOLE });
        let geometry = picture.geometry()?;
        if self.question.form() == Form::Position {
            let is_near = (geometry.center.distance(spot) - geometry.radius).abs() < 4.0 * REACH;
            return is_near.then(|| geometry.position_at(geometry.center.turn_to(spot)).to_string());
        }
        // An arc would name its owner, which may be the answer.
        let hit = picture.hit(spot, REACH).filter(|hit| hit.is_handle)?;
        Some(self.question.with_pick(&self.typed, self.question.pick_of(hit.item)?))
    }
}

#[component]
pub fn OpenPicture(props: &OpenProps) -> Html {
    use_language();
    let (canvas, pointed) = (use_node_ref(), props.clone());
    use_picture(&canvas, Box::new(props.clone()));
    let onclick =
        move |event| pointed.pointed_at(&event).into_iter().for_each(|typed| pointed.ontype.emit(typed));
    html! {
        <div class="beside">
            <div class="stage"><canvas ref={canvas} id={CANVAS_ID} role="img" aria-label={text::picture()} {onclick} /></div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct SolutionProps {
    pub solution: Same<Rc<Solution>>,
    pub label: &'static str,
}

#[component]
pub fn SolutionPicture(SolutionProps { solution, label }: &SolutionProps) -> Html {
    let played = use_memo(solution.clone(), |solution| match &*solution.0 {
        Solution::Show(model, show) => Some((model.clone(), show.clone())),
        Solution::Tour(tour) => Some((tour.model.clone(), Rc::new(Show::Script(tour.clone())))),
        Solution::Quorum(_) => None,
    });
    match (&*solution.0, (*played).clone()) {
        (Solution::Quorum(run), _) => {
            html! { <div class="story"><QuorumPlayer run={Same(run.clone())} /></div> }
        }
        (_, Some((model, show))) => {
            html! { <Played model={Same(model)} show={Same(show)} solution={solution.clone()} {label} /> }
        }
        _ => Html::default(),
    }
}

#[derive(Clone, PartialEq, Properties)]
struct PlayedProps {
    model: Same<Arc<Model>>,
    show: Same<Rc<Show>>,
    solution: Same<Rc<Solution>>,
    label: &'static str,
}

impl Subject for PlayedProps {
    fn model<'a>(&'a self, _: &'a State) -> (&'a Arc<Model>, Viewport) {
        (&self.model.0, Viewport::WHOLE)
    }

    fn overlay(&self, state: &State, picture: &dyn Picture, sketch: &mut Sketch) -> Narration {
        // Escape empties the player, and the solution then stands at its end.
        let (playback, timeline) = (state.playback.as_ref(), self.show.timeline());
        let ours = playback.filter(|playback| Rc::ptr_eq(&playback.show, &self.show.0));
        let moment = ours.map_or_else(|| timeline.moment(timeline.duration()), |playback| playback.moment());
        if let Solution::Tour(tour) = &*self.solution.0 {
            tour.draw(picture, moment, sketch);
            return tour.narrate(moment);
        }
        self.show.draw(picture, moment, sketch);
        self.show.narrate(moment)
    }
}

#[component]
fn Played(props: &PlayedProps) -> Html {
    let (app, canvas) = (use_dispatch(), use_node_ref());
    let narration = use_picture(&canvas, Box::new(props.clone()));
    use_effect_with(props.show.clone(), move |Same(show)| {
        let show = show.clone();
        app.dispatch(PlaybackAction::Begin { show: show.clone(), plays: true });
        move || {
            if app.state().playback.as_ref().is_some_and(|playback| Rc::ptr_eq(&playback.show, &show)) {
                app.dispatch(SelectionAction::Select(None));
            }
        }
    });
    html! {
        <div class="beside">
            <div class="stage">
                <canvas ref={canvas} id={CANVAS_ID} role="img" aria-label={props.label} /><Caption {narration} />
            </div>
            <Transport />
        </div>
    }
}
