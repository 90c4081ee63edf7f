//! Taking the lesson out of the editor: as a preview, a link or a file.

use std::sync::Arc;

use yew::prelude::*;

use super::scenes;
use ringside_core::formats::link;
use ringside_teach::lessons::{Lesson, Text, draft};
use ringside_core::pace::Pace;
use ringside_core::scenario::Fault;
use ringside_teach::text::editor as text;
use crate::web::app::{app, report};
use crate::web::lesson::{PACKED_PARAMETER, STEP_PARAMETER};
use crate::web::views::widgets::{block, button, on_click};
use crate::web::{authoring, browser, jobs, lesson_player, sharing};

#[derive(Clone, Copy)]
enum Way {
    Preview,
    Link,
    File,
}

pub fn buttons() -> Html {
    let way = |class, label, way| button(class, label, on_click(move || hand_out(way)));
    let buttons = [
        way("leading", text::preview(), Way::Preview),
        way("", text::copy_link(), Way::Link),
        way("", text::save_file(), Way::File),
    ];
    block("div", "handing-out", buttons)
}

/// Nothing leaves that the reader would refuse. A refusal shows its step.
fn hand_out(way: Way) {
    let Some(draft) = authoring::draft() else { return };
    let work = async move |pace: Pace| {
        let lesson = titled(draft::finished(&draft.lesson));
        let document = authoring::document(&lesson, &pace.part(0.0, 0.7)).await?;
        match way {
            Way::Preview => lesson_player::open(Arc::new(lesson), draft.step),
            Way::File => download(&document),
            Way::Link => {
                let packed = link::pack(&document, &pace.part(0.7, 1.0)).await?;
                // The student's own language should apply, so the query is left out.
                let address = browser::address(&|url| {
                    url.set_search("");
                    url.set_hash(&format!("{STEP_PARAMETER}=1&{PACKED_PARAMETER}={packed}"));
                });
                sharing::copy_address(address, text::link_copied());
            }
        }
        Ok(())
    };
    let current = authoring::draft().map(|draft| draft.step);
    jobs::in_order(work, move |outcome| match outcome {
        Err(problem) if problem.fault != Fault::Cancelled => {
            let refused = draft::place_of(&problem).0.filter(|&step| Some(step) != current);
            refused.into_iter().for_each(scenes::choose);
            // After that step's scene, which would overtake the notice.
            jobs::in_order(async |_| Ok(()), move |_| app().warn(&text::problem(&problem)));
        }
        outcome => report(outcome),
    });
}

fn titled(lesson: Lesson) -> Lesson {
    if lesson.title.is_empty() { Lesson { title: Text::from(text::untitled()), ..lesson } } else { lesson }
}

pub fn download(document: &str) {
    browser::download("ringside-lesson.json", "application/json", &format!("{document}\n"));
}
