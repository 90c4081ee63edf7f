//! The lesson editor: a panel beside the live sandbox.

mod conditions;
mod fields;
mod figures;
mod goal;
mod handing_out;
mod question;
mod scenes;
mod starting;
mod step;

use std::cell::Cell;

use yew::prelude::*;

use self::fields::{line, plain_prose};
pub use self::starting::section;
use super::icons;
use super::widgets::{block, button, disclosure, icon_button, on_click, toggle, when, words};
use ringside_teach::lessons::draft::{self, Field};
use ringside_teach::text::{Language, editor as text, problem};
use crate::web::app::app;
use crate::web::authoring::{self, Desk};
use crate::web::{browser, drafts, jobs};

pub struct Editing {
    pub panel: fn() -> Html,
    pub figures_dialog: fn() -> Html,
}

pub const EDITING: Editing = Editing { panel, figures_dialog: figures::dialog };

thread_local! {
    static IS_RESTORING: Cell<bool> = const { Cell::new(false) };
}

fn panel() -> Html {
    let Some(desk) = authoring::desk() else {
        restore();
        return Html::default();
    };
    let has_scene = draft::has_scene(&desk.draft.lesson);
    let body = [
        when(has_scene, || languages(&desk)),
        line(&desk, Field::Title, text::title()),
        if has_scene { Html::from_iter([scenes::list(&desk), step::view(&desk)]) } else { beginning(&desk) },
        when(has_scene, || {
            disclosure(text::about_the_lesson(), vec![plain_prose(&desk, Field::Summary, text::summary())])
        }),
    ];
    html! {
        <section class="editor" aria-label={text::editor()}>
            { heading(&desk) }
            { block("div", "body stack", body) }
            { warnings(&desk) }
            { when(has_scene, handing_out::buttons) }
        </section>
    }
}

/// After a reload.
fn restore() {
    let Some(key) = drafts::edited().filter(|_| !IS_RESTORING.replace(true)) else { return };
    jobs::in_order(
        async move |pace| authoring::take_up_stored(&key, &pace).await,
        |outcome| {
            IS_RESTORING.set(false);
            match outcome {
                Ok(()) => scenes::recognise(),
                Err(refusal) => {
                    drafts::set_edited(None);
                    app().warn(&text::draft_unreadable(&problem::message(&refusal)));
                }
            }
        },
    );
}

fn heading(desk: &Desk) -> Html {
    let travel = |icon, label, is_possible, is_back| {
        icon_button(icon, label, is_possible, on_click(move || scenes::travel(is_back)))
    };
    let parts = [
        words("h2", "", text::editor()),
        when(draft::has_scene(&desk.draft.lesson) || !desk.future.is_empty(), || {
            Html::from_iter([
                travel(icons::UNDO, text::undo(), !desk.past.is_empty(), true),
                travel(icons::REDO, text::redo(), !desk.future.is_empty(), false),
            ])
        }),
        icon_button(icons::CLOSE, text::close(), true, on_click(|| authoring::close(false, starting::leave))),
    ];
    block("div", "heading", parts)
}

fn beginning(desk: &Desk) -> Html {
    Html::from_iter([
        plain_prose(desk, Field::Caption, text::caption()),
        button("leading capture", text::capture(), on_click(scenes::capture)),
        words("p", "muted", text::how_to_begin()),
    ])
}

fn languages(desk: &Desk) -> Html {
    let switch = |label, language| {
        let choose = move || authoring::arrange(&|desk| desk.language = language);
        toggle(label, desk.language == language, on_click(choose))
    };
    let switches = [switch(text::english(), Language::English), switch(text::chinese(), Language::Chinese)];
    block(
        "div",
        "languages",
        [words("span", "muted", text::writing_in()), block("div", "segments", switches)],
    )
}

fn warnings(desk: &Desk) -> Html {
    let problem = desk.problem.as_ref().map(|problem| {
        let elsewhere = draft::place_of(problem).0.filter(|&step| step != desk.draft.step);
        let go =
            |step: usize| button("", &text::go_to_step(&(step + 1)), on_click(move || scenes::choose(step)));
        Html::from_iter([
            words("p", "refusal", &text::problem(problem)),
            elsewhere.map(go).unwrap_or_default(),
        ])
    });
    let unstored = when(!desk.is_stored, || {
        let close = on_click(|| authoring::close(true, starting::leave));
        Html::from_iter([
            words("p", "refusal", text::not_stored()),
            button("danger", text::close_anyway(), close),
        ])
    });
    html! { <div class="warnings" role="status">{ problem.unwrap_or_default() }{ unstored }</div> }
}

/// Once the render that was asked for is in the page.
fn focus_soon(id: String) {
    browser::after(0, move || {
        browser::focus(&id);
        browser::element(&id).inspect(|element| element.scroll_into_view_with_bool(false));
    });
}
