//! The Practice view: generated questions, homework from setting to marking, and checking a program.

mod api;
mod drill;
mod field;
mod grades;
mod handing_in;
mod inbox;
mod link;
mod marking;
mod one_question;
mod picture;
mod printing;
mod program;
mod progress;
mod setting;
mod sheet;
mod work;

pub use api::exercise_json;

use ringside_teach::homework::Unsealed;
use ringside_teach::text::{checking, homework, practice as text};
use yew::prelude::*;

use self::link::{Part, linked_assignment};
use crate::app::use_app;
use crate::widgets::Toggle;

#[component]
pub fn Practice() -> Html {
    let (app, state) = use_app();
    let (part, linked) = (Part::of(&state.options), linked_assignment(&state.options));
    let title = AttrValue::from(link::title(&state.options).to_owned());
    let tab = |(tab, label): (Part, &'static str)| {
        let is_pressed = part == tab || (part, tab) == (Part::Print, Part::Set);
        html! { <Toggle {label} {is_pressed} onclick={app.handler(move |app, _| link::show_part(app, tab))} /> }
    };
    let mut tabs = vec![(Part::Questions, text::questions())];
    tabs.extend((linked.is_ok() || part == Part::Work).then(|| (Part::Work, homework::homework())));
    // A student who follows a homework link is not shown the teacher's tools.
    if part != Part::Work {
        tabs.extend([
            (Part::Set, homework::set()),
            (Part::Mark, homework::mark()),
            (Part::Check, checking::title()),
        ]);
    }
    let refusal = |message: &'static str| html! { <p class="refusal" role="alert">{ message }</p> };
    let contents = match (part, linked.clone()) {
        (Part::Questions, _) => html! { <drill::Drill /> },
        (Part::Check, _) => html! { <program::ProgramCheck /> },
        (Part::Set, _) => html! { <setting::Setting linked={linked.ok()} {title} /> },
        (Part::Mark, _) => html! { <marking::Marking linked={linked.ok()} /> },
        (Part::Work, Ok(assignment)) => {
            html! { <work::Work key={assignment.code()} assignment={assignment.clone()} {title} /> }
        }
        (Part::Print, Ok(assignment)) => html! { <printing::Printing {assignment} {title} /> },
        (_, Err(Unsealed::Damaged)) => refusal(homework::damaged_link()),
        (_, Err(Unsealed::Newer)) => refusal(homework::newer_link()),
    };
    html! {
        <div class="page practice">
            <div class="segments parts" role="group" aria-label={text::parts()}>{ for tabs.into_iter().map(tab) }</div>
            { contents }
        </div>
    }
}
