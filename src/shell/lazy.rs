//! Showing a view whose code may not have been downloaded yet.

use std::rc::Rc;

use ringside_teach::text::{page, problem};
use yew::prelude::*;

use super::deferred::{CourseView, Download, ExtraView};
use super::services::use_services;
use crate::app::use_listener;
use crate::widgets::{Button, use_language};

#[derive(Clone, PartialEq)]
pub enum DeferredView {
    Course(CourseView),
    Extra(ExtraView),
    /// Only the wait is shown, until a lesson has opened.
    AwaitedLesson,
}

#[derive(PartialEq, Properties)]
pub struct LazyProps {
    pub view: DeferredView,
    /// In a layout of panels, the wait is shown in a section of this class.
    #[prop_or_default]
    pub panel: Option<&'static str>,
}

#[component]
pub fn Lazy(LazyProps { view, panel }: &LazyProps) -> Html {
    use_language();
    let (downloads, update) = (use_services().downloads.clone(), use_force_update());
    let update = Callback::from(move |()| update.force_update());
    use_listener(&downloads.course.on_change, update.clone());
    use_listener(&downloads.extras.on_change, update);
    let begun = downloads.clone();
    use_effect_with(matches!(view, DeferredView::Extra(_)), move |&is_extra| {
        if is_extra { begun.extras.begin() } else { begun.course.begin() }
    });
    let (course, extras) = (&downloads.course, &downloads.extras);
    match view.clone() {
        DeferredView::Course(view) => {
            course.part().map_or_else(|| wait(course, *panel), |part| (part.render)(view))
        }
        DeferredView::Extra(view) => {
            extras.part().map_or_else(|| wait(extras, *panel), |part| (part.render)(view))
        }
        DeferredView::AwaitedLesson => wait(course, *panel),
    }
}

fn wait<Part>(download: &Rc<Download<Part>>, panel: Option<&'static str>) -> Html {
    let retried = download.clone();
    let wait = html! {
        <div class="placeholder">
            if download.has_failed() {
                <p>{ problem::not_downloaded() }</p>
                <Button label={page::try_again()} onclick={move |_| retried.begin()} />
            } else {
                <p>{ page::loading() }</p>
            }
        </div>
    };
    html! { if let Some(class) = panel { <section {class}>{ wait }</section> } else { { wait } } }
}
