//! Copying the whole program, or saying what stands in the way.

use ringside_core::scenario::Command;
use ringside_state::NoticeAction;
use ringside_teach::hood::{CodeLanguage, Obstacle, Program};
use ringside_teach::text::{figures, hood, schemes};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::app::{App, use_app};
use crate::platform::{clipboard, files};
use crate::widgets::{Button, Same};

#[derive(PartialEq, Properties)]
pub struct ProgramButtonsProps {
    pub language: CodeLanguage,
    /// These buttons go first in the row.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn ProgramButtons(ProgramButtonsProps { language, children }: &ProgramButtonsProps) -> Html {
    let ((app, state), language) = (use_app(), *language);
    // An obstacle is shown until the scene or the language changes.
    let (subject, refusal) = ((Same(state.model().clone()), language), use_state(|| None));
    let obstacle =
        Option::as_ref(&refusal).filter(|(refused, _)| *refused == subject).map(|(_, obstacle)| *obstacle);
    let with_program = |deliver: fn(&App, Program)| {
        let (subject, refusal) = (subject.clone(), refusal.setter());
        app.handler(move |app, _: MouseEvent| match Program::of(&subject.0, language) {
            Ok(program) => deliver(app, program),
            Err(obstacle) => refusal.set(Some((subject.clone(), obstacle))),
        })
    };
    let explanation = obstacle.map(|obstacle| match obstacle {
        Obstacle::NoListing => hood::no_listing(&schemes::name(state.model().scheme.id)),
        Obstacle::NoServer => hood::needs_server().into(),
        Obstacle::Hash { lacking, .. } => hood::lacks_hash(&language.name(), &lacking),
        Obstacle::TooLong { most } => hood::too_long(&language.name(), &figures::count(most)),
    });
    html! {
        <div>
            <div class="buttons">
                { children.clone() }
                <Button label={hood::copy_program()} onclick={with_program(copy)} />
                <Button label={hood::download()} onclick={with_program(download)} />
            </div>
            <div class="obstacle" role="status">
                if let Some(explanation) = explanation { <p>{ explanation }</p> }
                if let Some(Obstacle::Hash { instead, .. }) = obstacle {
                    <Button label={hood::use_hash(&instead)} onclick={app.on_click(Command::SetHash(instead))} />
                }
            </div>
        </div>
    }
}

fn copy(app: &App, program: Program) {
    let (app, writing) = (app.clone(), clipboard::write(&program.source));
    spawn_local(async move {
        let news = if writing.await { hood::copied(&program.file_name) } else { hood::not_copied().into() };
        app.dispatch(NoticeAction::Tell(news));
    });
}

fn download(_: &App, program: Program) {
    files::download(&program.file_name, "text/plain", &program.source);
}
