use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::widgets::{action_button, block, icon, on_click, when, words};
use super::{icons, presenter, tabs};
use ringside_teach::text::{self, page};
use crate::web::actions::{self, Action};
use crate::web::{opening, preferences};

pub fn view() -> Html {
    if crate::web::embed::is_on() {
        return super::embed_bar::view();
    }
    let share = &actions::SHARE;
    let tools = [
        action_button(&actions::UNDO),
        action_button(&actions::REDO),
        html! {
            <button type="button" class="share" aria-label={(share.label)()} onclick={on_click(share.run)}>
                { icon(share.icon) }{ words("span", "", (share.label)()) }
            </button>
        },
        html! {
            <button type="button" class="quiet" lang={text::language().other().tag()} onclick={on_click(preferences::switch_language)}>
                { page::other_language() }
            </button>
        },
        menu(),
        presenter::buttons(),
    ];
    block("header", "top", [words("h1", "", "Ringside"), tabs::view(), block("div", "tools", tools)])
}

fn menu() -> Html {
    let entry = |action: &&'static Action| {
        html! {
            <button type="button" class="quiet" popovertarget="menu" popovertargetaction="hide" onclick={on_click(action.run)}>
                { icon(action.icon) }{ (action.label)() }
            </button>
        }
    };
    let group = |(index, actions): (usize, &&[&'static Action])| {
        let entries: Vec<Html> =
            actions.iter().filter(|action| actions::is_offered(action)).map(entry).collect();
        Html::from_iter([
            when(index > 0 && !entries.is_empty(), || block("hr", "", [])),
            Html::from_iter(entries),
        ])
    };
    let onchange = Callback::from(|event: Event| {
        let picker: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = picker.files().and_then(|files| files.get(0)) {
            opening::open_file(file);
        }
        // Otherwise choosing the same file again would be no change.
        picker.set_value("");
    });
    html! {
        <>
            <button type="button" class="quiet square" popovertarget="menu" aria-label={page::menu()} title={page::menu()}>{ icon(icons::MORE) }</button>
            <div id="menu" popover="auto">{ for actions::MENU.iter().enumerate().map(group) }</div>
            <input id={opening::FILE_PICKER_ID} type="file" hidden=true {onchange} />
        </>
    }
}
