use std::sync::Arc;

use web_sys::{HtmlDialogElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::component::{Part, State, component};
use super::widgets::{block, button, icon_button, on_click, when, words};
use super::{icons, shortcuts, tabs};
use ringside_core::pace::{self, Pace};
use ringside_teach::text::{self, figures, handling, page};
use crate::web::app::{Dialog, app, report};
use crate::web::storage::{self, Entry};
use crate::web::{extras, jobs, opening, sharing};

pub fn view() -> Html {
    match app().dialog.get() {
        Some(Dialog::Shortcuts) => modal(page::shortcuts(), shortcuts::view()),
        Some(Dialog::EarlierWork) => modal(page::earlier_work_title(), earlier_work()),
        Some(Dialog::CopyByHand(text)) => modal(page::share(), copy_by_hand(text)),
        Some(Dialog::Export) => {
            extras::get().map_or_else(Html::default, |extras| (extras.plan.export_dialog)())
        }
        Some(Dialog::Pictures) => {
            extras::get().map_or_else(Html::default, |extras| (extras.pictures_dialog)())
        }
        Some(Dialog::Embed(address)) => {
            extras::get().map_or_else(Html::default, |extras| (extras.embed_dialog)(address))
        }
        Some(Dialog::Import(draft)) => modal(
            page::import_title(),
            extras::get().map_or_else(tabs::awaited, |extras| (extras.import_dialog)(draft)),
        ),
        Some(Dialog::Figures) => {
            extras::get().map_or_else(Html::default, |extras| (extras.editor.figures_dialog)())
        }
        None => Html::default(),
    }
}

pub fn modal(title: &'static str, children: Html) -> Html {
    component(move |part| modal_view(part, title, children.clone()))
}

fn modal_view(part: &Part, title: &'static str, children: Html) -> Html {
    let (node, shown) = (part.node.clone(), part.node.clone());
    part.after_render(move |is_first| {
        _ = shown.cast::<HtmlDialogElement>().filter(|_| is_first).map(|dialog| dialog.show_modal())
    });
    // Closing it the browser's way returns the focus to where it was.
    let dialog = node.clone();
    let close = on_click(move || dialog.cast::<HtmlDialogElement>().map_or((), |dialog| dialog.close()));
    html! {
        <dialog ref={node} aria-label={title} onclose={Callback::from(|_| app().open_dialog(None))}>
            { block("div", "heading", [words("h2", "", title), icon_button(icons::CLOSE, page::close(), true, close)]) }
            { children }
        </dialog>
    }
}

fn copy_by_hand(text: Arc<str>) -> Html {
    let onfocus =
        Callback::from(|event: FocusEvent| event.target_unchecked_into::<HtmlTextAreaElement>().select());
    html! { <label class="field">{ words("span", "", page::copy_by_hand()) }<textarea rows="4" readonly=true autofocus=true value={text} {onfocus} /></label> }
}

fn earlier_work() -> Html {
    let entries: Vec<Html> = storage::shelf()
        .into_iter()
        .filter(|entry| !entry.is_ours())
        .map(|entry| {
            let entry = Arc::new(entry);
            component(move |part| shelf_entry(part.state(), &entry))
        })
        .collect();
    if entries.is_empty() {
        words("p", "muted", page::no_earlier_work())
    } else {
        block("ul", "shelf", entries)
    }
}

/// `doomed` is the key of an entry whose deletion awaits a second click.
fn shelf_entry(doomed: State<String>, entry: &Arc<Entry>) -> Html {
    let read = pace::finish(async |pace| ringside_core::formats::read_scenario(&entry.document, pace).await);
    let summary = read.as_ref().map_or_else(
        |_| page::unreadable().into(),
        |read| {
            handling::scene_size(
                &figures::servers(read.scenario.servers.len()),
                &figures::keys(read.scenario.key_count()),
            )
        },
    );
    let date = js_sys::Date::new(&(entry.saved as f64).into())
        .to_locale_string(text::language().tag(), &js_sys::Object::new());
    let with_entry = |action: fn(Arc<Entry>)| {
        let entry = entry.clone();
        on_click(move || action(entry.clone()))
    };
    let open = with_entry(|entry| {
        app().open_dialog(None);
        jobs::in_order(async move |pace: Pace| opening::open(&entry.document, &pace).await, report);
    });
    let delete = if doomed.get() == entry.key {
        button(
            "danger",
            page::confirm_delete(),
            with_entry(|entry| {
                storage::delete(&entry.key);
                app().render();
            }),
        )
    } else {
        let key = entry.key.clone();
        button("", page::delete_entry(), on_click(move || doomed.set(key.clone())))
    };
    let buttons = [
        button("", page::open_entry(), open),
        button("", page::download_entry(), with_entry(|entry| sharing::download_scenario(&entry.document))),
        delete,
    ];
    block(
        "li",
        "",
        [
            block(
                "div",
                "",
                [
                    words("p", "", &summary),
                    when(entry.saved > 0, || words("p", "muted", &String::from(date))),
                ],
            ),
            block("div", "buttons", buttons),
        ],
    )
}
