//! The contents of the import dialog.

use std::rc::Rc;

use ringside_core::scenario::Problem;
use ringside_state::{Action, Dialog, ImportInput, ImportSource, Job};
use ringside_teach::text::{import as text, page, problem};
use yew::prelude::*;

use super::corrections::Corrections;
use super::examining::{self, Examined};
use super::pasting::TEXT_ID;
use super::preview::{Kinds, Preview};
use super::source::SourceText;
use crate::app::{App, StudyRun, use_app, use_study};
use crate::panels::Progress;
use crate::platform::dom;
use crate::widgets::{Button, Same};

#[derive(PartialEq, Properties)]
pub struct ImportProps {
    pub input: Same<Rc<ImportInput>>,
}

/// The input that was accepted, and why its edit was refused, once that is known.
type Accepted = Option<(Same<Rc<ImportInput>>, Option<Problem>)>;

#[component]
pub fn Import(ImportProps { input }: &ImportProps) -> Html {
    let ((app, _), accepted) = (use_app(), use_state(Accepted::default));
    // The dialog gives the focus to its first button as it opens, which comes after this render.
    use_effect_with((), |()| wasm_bindgen_futures::spawn_local(async { dom::focus(TEXT_ID) }));
    let examined_input = input.clone();
    let study = use_study(input.clone(), async move |run: StudyRun<Examined>| {
        Ok(examining::examine(
            &examined_input.source,
            &examined_input.choices,
            &run.model.scenario,
            &run.pace,
        )
        .await)
    });

    let is_empty = matches!(&input.source, ImportSource::Text(Ok(text)) if text.is_empty());
    let examined = study.shown().filter(|_| !is_empty).cloned().map(Same);
    let edit = (*accepted).clone().filter(|(accepted, _)| accepted == input).map(|(_, refusal)| refusal);
    let is_busy = study.is_working || edit == Some(None);
    let usable = examined.clone().filter(|examined| examined.reading.scenario().is_ok() && !is_busy);
    let onclick = usable.map(|examined| {
        let input = input.clone();
        app.handler(move |app, _: MouseEvent| {
            accept(app, examined.0.clone(), input.clone(), accepted.setter())
        })
    });
    html! {
        <div class="import">
            <SourceText input={input.clone()} examined={examined.clone()} />
            <section class="findings" aria-label={text::preview()} aria-busy={is_busy.to_string()}
                tabindex="0">
                if let Some(examined) = examined {
                    <Corrections input={input.clone()} examined={examined.clone()} />
                    <Preview {examined} />
                } else if is_empty {
                    <Kinds />
                } else if study.is_working {
                    <p class="muted">{ page::loading() }</p>
                } else {
                    <Button label={page::try_again()} onclick={&study.run_again} />
                }
            </section>
            <footer>
                <Progress class="working" />
                if let Some(stopped) = edit.flatten().or(study.stopped) {
                    <p class="refusal" role="alert">{ problem::message(&stopped) }</p>
                } else {
                    <p class="muted">{ text::privacy() }</p>
                }
                <button type="button" class="accept" disabled={onclick.is_none()} {onclick}>
                    { text::accept() }
                </button>
            </footer>
        </div>
    }
}

/// The dialog stays until the edit is made, so that a refusal or a cancel loses nothing.
fn accept(
    app: &App,
    examined: Rc<Examined>,
    input: Same<Rc<ImportInput>>,
    accepted: UseStateSetter<Accepted>,
) {
    accepted.set(Some((input.clone(), None)));
    let job =
        Job::in_order(async move |state, pace| examining::accept(&state, &examined.reading, &pace).await);
    let ended = app.clone();
    app.start(job.on_end(move |outcome| match outcome {
        _ if !matches!(ended.state().dialog, Some(Dialog::Import(_))) => Job::report(outcome),
        Ok(()) => {
            dom::close_dialog();
            vec![Action::CloseDialog]
        }
        Err(refusal) => {
            accepted.set(Some((input, Some(refusal))));
            Vec::new()
        }
    }));
}
