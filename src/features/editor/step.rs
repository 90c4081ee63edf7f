//! The form of one step.

use ringside_state::EditorAction;
use ringside_teach::lessons::Control;
use ringside_teach::lessons::draft::Field;
use ringside_teach::text::editor as text;
use yew::prelude::*;

use super::fields::{LineField, Part, ProseField, on_remove};
use super::form::{Form, edit_step, remove_at, use_form};
use super::goal::GoalForm;
use super::question::QuestionForm;
use crate::app::use_app;
use crate::widgets::{Button, Checkbox, Disclosure, IconButton, icons, input_value};

#[component]
pub fn StepForm() -> Html {
    let (app, Form { editor, .. }) = use_form();
    let step = editor.draft.current();
    let set_shown = |control| {
        app.handler(move |app, is_shown| {
            edit_step(app, |step| step.controls = step.controls.with(control, is_shown))
        })
    };
    let set_lookup = app.handler(|app, event: InputEvent| {
        edit_step(app, |step| step.lookup = Some(input_value(&event)).filter(|key| !key.is_empty()));
    });
    html! {
        <div class="current stack">
            <StepTools />
            <ProseField field={Field::Caption} label={text::caption()} />
            <QuestionForm />
            <GoalForm />
            if step.question.is_some() || step.goal.is_some() || !step.outcome.is_empty() {
                <ProseField field={Field::Outcome} label={text::outcome()} />
            }
            <Disclosure label={text::controls_shown()}>
                <div class="switches">
                    for (control, _) in Control::ALL {
                        <Checkbox label={control.label()} checked={step.controls.has(control)}
                            onchange={set_shown(control)} />
                    }
                </div>
            </Disclosure>
            <Disclosure label={text::more()}>
                <LineField field={Field::Heading} label={text::heading()} />
                <label class="field">
                    <span>{ text::lookup() }</span>
                    <input type="text" value={step.lookup.clone().unwrap_or_default()} oninput={set_lookup}
                        autocomplete="off" autocapitalize="off" spellcheck="false" />
                </label>
                for index in 0..step.links.len() {
                    <Part title={text::link()} remove_label={text::remove_link()}
                        onremove={on_remove(&app, Field::Heading, move |step| remove_at(&mut step.links, index))}>
                        <LineField field={Field::Link(index)} label={text::link_text()} />
                    </Part>
                }
            </Disclosure>
        </div>
    }
}

/// What can be done with the current step as a whole.
#[component]
fn StepTools() -> Html {
    let ((app, Form { editor, .. }), (_, state)) = (use_form(), use_app());
    let (index, count) = (editor.draft.step, editor.draft.lesson.steps.len());
    html! {
        <>
            <div class="heading">
                <h3>{ text::step(&(index + 1)) }</h3>
                <IconButton icon={icons::UP} label={text::earlier()} disabled={index == 0}
                    onclick={app.on_click(EditorAction::MoveStep(index.saturating_sub(1)))} />
                <IconButton icon={icons::DOWN} label={text::later()} disabled={index + 1 == count}
                    onclick={app.on_click(EditorAction::MoveStep(index + 1))} />
                <IconButton icon={icons::BIN} label={text::delete_step()}
                    onclick={app.on_click(EditorAction::DeleteStep)} />
            </div>
            if !state.has_scene_of(editor.draft.current()) {
                <div class="differs">
                    <p>{ text::scene_differs() }</p>
                    <div class="buttons">
                        <Button label={text::recapture()} onclick={app.on_click(EditorAction::Recapture)} />
                        <Button label={text::show_scene()} onclick={app.on_click(EditorAction::ShowScene)} />
                    </div>
                </div>
            }
        </>
    }
}
