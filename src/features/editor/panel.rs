//! The editor's frame: its heading, the lesson's own fields, and its warnings.

use std::rc::Rc;

use ringside_state::{Editor, EditorAction, EditorState, Job, NoticeAction, SaveStatus, SaveSubject};
use ringside_teach::lessons::draft::RECAP_LINES;
use ringside_teach::lessons::draft::{self, Field};
use ringside_teach::text::{Language, editor as text, problem};
use yew::prelude::*;

use super::drafts;
use super::fields::{LineField, ProseField};
use super::form::{Form, ReadFrom, use_form, use_readings};
use super::handing_out::HandingOut;
use super::outline::Outline;
use super::step::StepForm;
use crate::app::{App, use_app, use_live};
use crate::widgets::{Button, Disclosure, IconButton, Same, Toggle, icons};

#[component]
pub fn EditorPanel() -> Html {
    let (app, state) = use_app();
    let unread = if let EditorState::Unread(key) = &state.editor { Some(key.clone()) } else { None };
    use_effect_with(unread, move |unread| unread.iter().for_each(|key| restore(&app, key.clone())));
    html! {
        if let Some(editor) = state.editor.open() { <OpenEditor editor={Same(editor.clone())} /> }
    }
}

/// Reads the draft that was open before a reload.
fn restore(app: &App, key: Rc<str>) {
    let job = Job::in_order(async move |_, pace| {
        Ok(vec![EditorAction::Restore(drafts::read(key, &pace).await?).into()])
    });
    app.start(job.on_end(|outcome| match outcome {
        Ok(()) => Vec::new(),
        Err(refusal) => {
            let warning = NoticeAction::Warn(text::draft_unreadable(&problem::message(&refusal)));
            vec![EditorAction::Discard.into(), warning.into()]
        }
    }));
}

#[derive(PartialEq, Properties)]
struct OpenEditorProps {
    editor: Same<Rc<Editor>>,
}

#[component]
fn OpenEditor(OpenEditorProps { editor }: &OpenEditorProps) -> Html {
    let (app, _) = use_app();
    let readings = Same(use_readings(editor, editor.draft.current().figures(), ReadFrom::Sandbox));
    let has_scene = draft::has_scene(&editor.draft.lesson);
    html! {
        <ContextProvider<Form> context={Form { editor: editor.clone(), readings }}>
            <section class="editor" aria-label={text::editor()}>
                <div class="heading">
                    <h2>{ text::editor() }</h2>
                    if has_scene || !editor.future.is_empty() {
                        <IconButton icon={icons::UNDO} label={text::undo()} disabled={editor.past.is_empty()}
                            onclick={app.on_click(EditorAction::Undo)} />
                        <IconButton icon={icons::REDO} label={text::redo()}
                            disabled={editor.future.is_empty()} onclick={app.on_click(EditorAction::Redo)} />
                    }
                    <IconButton icon={icons::CLOSE} label={text::close()}
                        onclick={app.on_click(EditorAction::Close)} />
                </div>
                <div class="body stack">
                    if has_scene { <Languages /> }
                    <LineField field={Field::Title} label={text::title()} />
                    if has_scene {
                        <Outline />
                        <StepForm />
                        <Disclosure label={text::about_the_lesson()}>
                            <ProseField is_plain=true field={Field::Summary} label={text::summary()} />
                            for index in 0..RECAP_LINES {
                                <LineField field={Field::Recap(index)} label={text::recap_line(&(index + 1))} />
                            }
                        </Disclosure>
                    } else {
                        <ProseField is_plain=true field={Field::Caption} label={text::caption()} />
                        <Button class="leading capture" label={text::capture()}
                            onclick={app.on_click(EditorAction::Capture)} />
                        <p class="muted">{ text::how_to_begin() }</p>
                    }
                </div>
                <Warnings />
                if has_scene { <HandingOut /> }
            </section>
        </ContextProvider<Form>>
    }
}

#[component]
fn Languages() -> Html {
    let (app, form) = use_form();
    let languages = [(text::english(), Language::English), (text::chinese(), Language::Chinese)];
    html! {
        <div class="languages">
            <span class="muted">{ text::writing_in() }</span>
            <div class="segments">
                for (label, language) in languages {
                    <Toggle {label} is_pressed={form.editor.language == language}
                        onclick={app.on_click(EditorAction::SetLanguage(language))} />
                }
            </div>
        </div>
    }
}

#[component]
fn Warnings() -> Html {
    let (app, Form { editor, .. }) = use_form();
    let is_unstored = use_live(|state| state.saving.status_of(SaveSubject::Draft) == SaveStatus::Failed);
    let close_anyway = app.handler(|app, _: MouseEvent| {
        app.dispatch(EditorAction::Discard);
        app.dispatch(EditorAction::Close);
    });
    html! {
        <div class="warnings" role="status">
            if let Some(problem) = &editor.problem {
                <p class="refusal">{ draft::problem_message(problem) }</p>
                if let Some(step) = draft::place_of(problem).0.filter(|&step| step != editor.draft.step) {
                    <Button label={text::go_to_step(&(step + 1))}
                        onclick={app.on_click(EditorAction::ChooseStep(step))} />
                }
            }
            if is_unstored {
                <p class="refusal">{ text::not_stored() }</p>
                <Button class="danger" label={text::close_anyway()} onclick={close_anyway} />
            }
        </div>
    }
}
