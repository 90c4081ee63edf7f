//! Shows the dialog that is open.

use ringside_state::{Action, Dialog, FigureUse};
use ringside_teach::text::{editor, embedding, exercise, gallery, glossary, long_work, page, plan};
use yew::prelude::*;

use super::deferred::{CourseView, ExtraView};
use super::earlier_work::EarlierWork;
use super::lazy::DeferredView::{self, Course, Extra};
use super::lazy::Lazy;
use super::long_edit;
use super::shortcuts::Shortcuts;
use crate::app::use_app;
use crate::widgets::{Modal, Same, select_all};

#[component]
pub fn Dialogs() -> Html {
    let (app, state) = use_app();
    let Some(dialog) = state.dialog.clone() else { return Html::default() };
    let lazy = |view: DeferredView| html! { <Lazy {view} /> };
    // The question can follow a dialog that has just closed, whose element would stay closed.
    let key = u8::from(matches!(dialog, Dialog::LongEdit(_)));
    let (title, contents) = match dialog {
        Dialog::Shortcuts => (page::shortcuts(), html! { <Shortcuts /> }),
        Dialog::EarlierWork => (page::earlier_work_title(), html! { <EarlierWork /> }),
        Dialog::Glossary(sought) => (glossary::title(), lazy(Course(CourseView::Glossary(sought)))),
        Dialog::CopyByHand(link) => (page::share(), copy_by_hand(link.into())),
        Dialog::Import(input) => (page::import_title(), lazy(Extra(ExtraView::Import(Same(input))))),
        Dialog::LongEdit(edit) => (long_work::title(), long_edit::question(&app, &edit)),
        Dialog::Examples => (gallery::title(), lazy(Course(CourseView::Examples))),
        Dialog::Exercise => (exercise::title(), lazy(Extra(ExtraView::Exercise))),
        Dialog::Export => (plan::export_title(), lazy(Extra(ExtraView::Export))),
        Dialog::Pictures => (embedding::pictures_title(), lazy(Extra(ExtraView::Pictures))),
        Dialog::Embed(address) => (embedding::embed_title(), lazy(Extra(ExtraView::Snippet(address.into())))),
        Dialog::Figures(purpose) => {
            let title = match purpose {
                FigureUse::InText(_) => editor::choose_figure(),
                FigureUse::Answer => editor::choose_answer(),
                FigureUse::NewCondition(_) | FigureUse::NewGoal => editor::choose_condition(),
            };
            let view =
                state.editor.open().map(|editor| Extra(ExtraView::Figures(purpose, Same(editor.clone()))));
            (title, view.map(lazy).unwrap_or_default())
        }
    };
    html! { <Modal {key} {title} onclose={app.callback(|_: Event| Action::CloseDialog)}>{ contents }</Modal> }
}

fn copy_by_hand(link: AttrValue) -> Html {
    html! {
        <label class="field">
            <span>{ page::copy_by_hand() }</span>
            <textarea rows="4" readonly=true autofocus=true value={link} onfocus={select_all} />
        </label>
    }
}
