//! The root component, and the choice of view.

use std::rc::Rc;

use ringside_core::placement::SchemeId;
use ringside_state::{Options, View};
use ringside_teach::text::page;
use yew::prelude::*;

use super::deferred::{CourseView, ExtraView};
use super::dialogs::Dialogs;
use super::header::Header;
use super::lazy::DeferredView::{self, Course, Extra};
use super::lazy::Lazy;
use super::notices::Notices;
use super::save_status::SaveIndicator;
use super::services::{Services, use_services};
use super::{api, keyboard, opening};
use crate::app::{App, AppProvider, use_app, use_frame};
use crate::features::embedding::EmbedBar;
use crate::features::presenting::Presenter;
use crate::features::sandbox::Sandbox;
use crate::platform::dom;
use crate::platform::events::listen;
use crate::platform::focus_keeper::FocusTrails;
use crate::stage::{Stage, use_dragging};
use crate::widgets::Same;

#[derive(PartialEq, Properties)]
pub struct RootProps {
    pub app: App,
    pub services: Same<Rc<Services>>,
}

#[component]
pub fn Root(RootProps { app, services }: &RootProps) -> Html {
    let stage = use_memo((), |()| Stage::default());
    html! {
        <ContextProvider<Same<Rc<Services>>> context={services.clone()}>
            <ContextProvider<Stage> context={(*stage).clone()}>
                <AppProvider app={app.clone()}><Page /></AppProvider>
            </ContextProvider<Stage>>
        </ContextProvider<Same<Rc<Services>>>>
    }
}

#[component]
fn Page() -> Html {
    let services = use_services();
    let (app, state) = use_app();
    use_effect_with((), |()| dom::element("boot").into_iter().for_each(|boot| boot.remove()));
    use_focus_keeper();
    use_dragging();
    keyboard::use_shortcuts();
    api::use_page_api();
    html! {
        <>
            if state.is_embedded {
                <EmbedBar onreset={app.handler(move |app, _: MouseEvent| opening::return_to_link(app, &services))} />
            } else {
                <Header />
            }
            <SaveIndicator />
            <CurrentView />
            <Notices />
            <Dialogs />
            if !state.is_embedded { <Presenter /> }
        </>
    }
}

#[component]
fn CurrentView() -> Html {
    let ((app, state), services) = (use_app(), use_services());
    let view = state.view();
    let title = match view {
        // The lesson's panel gives the title.
        View::Sandbox if state.is_in_lesson() => None,
        View::Sandbox => Some(page::title().into()),
        view => Some(page::title_of(&view.label())),
    };
    use_effect_with(title, |title: &Option<String>| title.iter().for_each(|title| dom::set_title(title)));

    // Each key keeps one view from inheriting another's elements and state.
    let deferred = match view {
        View::Sandbox if state.is_in_lesson() => {
            return html! {
                <main key="step" class="sandbox lesson"><Lazy view={Course(CourseView::LessonStep)} /></main>
            };
        }
        View::Sandbox if state.awaits_lesson() => DeferredView::AwaitedLesson,
        View::Sandbox => {
            let has_editor = state.editor.key().is_some() && !state.presenting.is_on;
            let editor = html! { if has_editor { <Lazy view={Extra(ExtraView::Editor)} panel="editor" /> } };
            let plan = html! {
                if state.held_baseline().is_some() {
                    <Lazy view={Extra(ExtraView::PlanSummary)} panel="planning" />
                }
            };
            let side_panel = html! {
                if let Some(panel) = state.options.side_panel() { <Lazy view={Course(CourseView::SidePanel(panel))} /> }
            };
            let fingers = html! {
                if state.model().scheme.id == SchemeId::Chord {
                    <Lazy view={Course(CourseView::Fingers)} panel="fingers" />
                }
            };
            let example = html! {
                if state.options.get(Options::EXAMPLE_NOTE).is_some() && !state.is_embedded {
                    <Lazy view={Course(CourseView::ExampleNote)} panel="example-note" />
                }
            };
            let onlesson = app.handler(move |app, _| opening::open_first_lesson(app, &services));
            let failures = html! { <Lazy view={Course(CourseView::Failures)} /> };
            return html! {
                <main key="sandbox" class="sandbox">
                    <Sandbox {editor} {plan} {side_panel} {fingers} {failures} {example} {onlesson} />
                </main>
            };
        }
        View::Lessons => Course(CourseView::LessonList {
            own_lessons: html! { <Lazy view={Extra(ExtraView::OwnLessons)} /> },
        }),
        View::Practice => Extra(ExtraView::Practice),
        View::Compare => Extra(ExtraView::Compare),
        View::Experiments => Extra(ExtraView::Experiments),
        View::Traffic => Extra(ExtraView::Traffic),
        View::Quorums => Extra(ExtraView::Quorums),
        View::Plan => Extra(ExtraView::Plan),
    };
    html! {
        <main key={view.id()} class="view">
            if state.is_in_lesson() { <Lazy view={Course(CourseView::WayBack)} /> }
            <Lazy view={deferred} />
        </main>
    }
}

#[hook]
fn use_focus_keeper() {
    let trails = use_mut_ref(FocusTrails::default);
    let noted = trails.clone();
    use_effect_with((), move |()| {
        let listener = listen(&dom::window(), "focusin", move |event| noted.borrow_mut().note(event));
        move || drop(listener)
    });
    use_frame(Callback::from(move |_| {
        let trails = trails.borrow().clone();
        trails.restore();
    }));
}
