//! The Lessons tab, and a step: its panel, the picture, and the controls that it names.

mod controls;
mod cue;
mod illustrations;
mod lecture;
mod list;
mod opening;
mod panel;
mod prediction;
mod prose;
mod reply;
mod requests;
mod tasks;

pub use list::LessonList;
pub use opening::{open_addressed, open_file};
use ringside_state::{LessonAction, Options};
use ringside_teach::text::lessons as text;
use yew::prelude::*;

use self::controls::{Dock, SideColumn};
use self::illustrations::StepPicture;
use self::panel::LessonPanel;
use self::tasks::GoalGauges;
use crate::app::{use_app, use_remote};
use crate::panels::Pinned;
use crate::platform::dom;
use crate::widgets::{Icon, Same, icons};

const WAY_BACK_ID: &str = "way-back";

/// It takes the sandbox's place.
#[component]
pub fn LessonStep() -> Html {
    let (app, state) = use_app();
    use_remote(Callback::from(move |is_forward| lecture::press(&app, is_forward)));
    let Some(open) = &state.lessons.step else { return Html::default() };
    let controls = open.step().controls;
    html! {
        <>
            <LessonPanel open={Same(open.clone())} />
            <Pinned gauges={html! { <GoalGauges open={Same(open.clone())} /> }}>
                <StepPicture illustration={open.step().illustration} />
            </Pinned>
            <Dock {controls} has_lookup={open.step().lookup.is_some() || open.step().illustration.is_some()} />
            <SideColumn {controls} />
        </>
    }
}

/// It goes above a view that a step links to.
#[component]
pub fn WayBack() -> Html {
    let (app, state) = use_app();
    let takes_focus = state.has_started;
    use_effect_with((), move |()| {
        if takes_focus {
            dom::focus(WAY_BACK_ID);
        }
    });
    let Some(open) = state.step() else { return Html::default() };
    html! {
        <div class="way-back">
            <button type="button" id={WAY_BACK_ID}
                onclick={app.on_click(LessonAction::ShowView(Options::default()))}>
                <Icon path={icons::STEP_BACK} />{ text::back_to_lesson() }
            </button>
            <p>{ text::scene_of(&open.lesson().title.filled(&open.live)) }</p>
        </div>
    }
}
