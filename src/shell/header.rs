//! The header: the tabs, the tools and the menu.

use ringside_state::{NavigationAction, PreferenceAction, View};
use ringside_teach::text::page;
use yew::prelude::*;

use super::services::use_services;
use super::{menu, opening};
use crate::app::use_app;
use crate::features::presenting::PresenterButtons;
use crate::panels::{ToolButton, tools};
use crate::platform::files;
use crate::widgets::{FileInput, Icon, icons};

#[component]
pub fn Header() -> Html {
    let ((app, state), services) = (use_app(), use_services());
    let current = if state.is_in_lesson() { View::Lessons } else { state.view() };
    let views = View::ALL.into_iter().filter(|&view| view != View::Plan || state.held_baseline().is_some());
    html! {
        <header class="top">
            <h1>{ "Ringside" }</h1>
            <nav aria-label={page::views()}>
                for view in views {
                    <button type="button" data-view={view.id()} aria-current={(view == current).then_some("page")}
                        onclick={app.on_click(NavigationAction::OpenView(view))}>{ view.label() }</button>
                }
            </nav>
            <div class="tools">
                <ToolButton tool={&tools::UNDO} />
                <ToolButton tool={&tools::REDO} />
                <button type="button" class="share" aria-label={page::share()}
                    onclick={app.handler(|app, _| menu::copy_link(app))}>
                    <Icon path={icons::LINK} /><span>{ page::share() }</span>
                </button>
                <button type="button" class="quiet" lang={state.preferences.language.other().tag()}
                    onclick={app.on_click(PreferenceAction::SwitchLanguage)}>{ page::other_language() }</button>
                <menu::Menu is_in_lesson={state.is_in_lesson()} is_presenting={state.presenting.is_on}
                    is_planning={state.held_baseline().is_some()} />
                <FileInput id={files::PICKER_ID}
                    onpick={app.handler(move |app, file| opening::open_file(app, &services, file))} />
                <PresenterButtons />
            </div>
        </header>
    }
}
