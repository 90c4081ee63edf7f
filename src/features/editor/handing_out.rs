//! Taking the lesson out of the editor: as a preview, a link or a file.

use std::rc::Rc;

use ringside_core::formats::link;
use ringside_core::scenario::Fault;
use ringside_state::{Action, EditorAction, Job, LessonOrigin, LessonSource, NoticeAction, Options, work};
use ringside_teach::lessons::{Text, draft, read_lesson};
use ringside_teach::text::editor as text;
use yew::prelude::*;

use super::drafts;
use crate::app::{App, lesson_address, sharing, use_app};
use crate::widgets::Button;

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Preview,
    Link,
    File,
}

#[component]
pub fn HandingOut() -> Html {
    let (app, _) = use_app();
    let on_click = |way| app.handler(move |app, _: MouseEvent| hand_out(app, way));
    html! {
        <div class="handing-out">
            <Button class="leading" label={text::preview()} onclick={on_click(Way::Preview)} />
            <Button label={text::copy_link()} onclick={on_click(Way::Link)} />
            <Button label={text::save_file()} onclick={on_click(Way::File)} />
        </div>
    }
}

/// Nothing leaves that the reader would refuse. A refusal shows its step.
fn hand_out(app: &App, way: Way) {
    let Some(draft) = app.state().editor.open().map(|editor| editor.draft.clone()) else { return };
    let (current, copier) = (draft.step, app.clone());
    let job = Job::in_order(async move |state, pace| {
        let mut lesson = draft::finished(&draft.lesson);
        if lesson.title.is_empty() {
            lesson.title = Text::from(text::untitled());
        }
        let json = drafts::checked_json(&lesson, &pace.part(0.0, 0.4)).await?;
        if way == Way::File {
            drafts::download(&json);
            return Ok(Vec::new());
        }
        // The preview is of what a student would get.
        let lesson = read_lesson(&json, &pace.part(0.4, 0.5)).await?;
        let origin = LessonOrigin::Packed(link::pack(&json, &pace.part(0.5, 0.7)).await?);
        let source = Rc::new(LessonSource { lesson, origin });
        if way == Way::Preview {
            return work::open_step(&state, source, current, &pace.part(0.7, 1.0)).await;
        }
        sharing::copy_link(
            &copier,
            lesson_address::link(&source, 0, &Options::default()),
            text::link_copied(),
        );
        Ok(Vec::new())
    });
    app.start(job.on_end(move |outcome| match outcome {
        Err(problem) if problem.fault != Fault::Cancelled => {
            let refused = draft::place_of(&problem).0.filter(|&step| step != current);
            // The warning waits for that step's scene, which would overtake it.
            let warning = Action::in_turn(NoticeAction::Warn(draft::problem_message(&problem)));
            refused.map(|step| EditorAction::ChooseStep(step).into()).into_iter().chain([warning]).collect()
        }
        outcome => Job::report(outcome),
    }));
}
