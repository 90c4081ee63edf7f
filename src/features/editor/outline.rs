//! The list of steps.

use ringside_state::EditorAction;
use ringside_teach::lessons::{Step, draft};
use ringside_teach::text::editor as text;
use yew::prelude::*;

use super::form::{Form, use_form};
use crate::widgets::Button;

const GIST_CHARS: usize = 80;

#[component]
pub fn Outline() -> Html {
    let (app, Form { editor, .. }) = use_form();
    let refused = editor.problem.as_ref().and_then(|problem| draft::place_of(problem).0);
    html! {
        <>
            <ol class="outline" aria-label={text::steps()}>
                for (index, step) in editor.draft.lesson.steps.iter().enumerate() {
                    <li>
                        <button type="button"
                            class={classes!("quiet", (refused == Some(index)).then_some("refused"))}
                            aria-current={(index == editor.draft.step).then_some("step")}
                            onclick={app.on_click(EditorAction::ChooseStep(index))}>
                            <b>{ index + 1 }</b><span class="name">{ gist(step) }</span>
                        </button>
                    </li>
                }
            </ol>
            <Button class="capture" label={text::capture_another()}
                onclick={app.on_click(EditorAction::Capture)} />
        </>
    }
}

/// The start of a step's heading or caption, without its marks of style.
fn gist(step: &Step) -> String {
    let source = if step.title.is_empty() { &step.text } else { &step.title }.source();
    let gist: String =
        source.chars().filter(|character| !"*`".contains(*character)).take(GIST_CHARS).collect();
    if gist.trim().is_empty() { text::no_caption().into() } else { gist }
}
