//! Showing a view whose code may not have been downloaded yet.

use ringside_teach::text::{page, problem};
use yew::prelude::*;

use super::deferred::DeferredView;
use super::services::use_services;
use crate::app::use_listener;
use crate::widgets::{Button, use_language};

#[derive(PartialEq, Properties)]
pub struct LazyProps {
    /// Without one, it shows only the wait.
    pub view: Option<DeferredView>,
    /// In a layout of panels, the wait is shown in a section of this class.
    #[prop_or_default]
    pub panel: Option<&'static str>,
}

#[component]
pub fn Lazy(LazyProps { view, panel }: &LazyProps) -> Html {
    use_language();
    let (download, update) = (use_services().download.clone(), use_force_update());
    use_listener(&download.on_change, Callback::from(move |()| update.force_update()));
    let begun = download.clone();
    use_effect_with((), move |()| begun.begin());
    if let (Some(parts), Some(view)) = (download.parts(), view) {
        return (parts.render)(view.clone());
    }
    let wait = html! {
        <div class="placeholder">
            if download.has_failed() {
                <p>{ problem::not_downloaded() }</p>
                <Button label={page::try_again()} onclick={move |_| download.begin()} />
            } else {
                <p>{ page::loading() }</p>
            }
        </div>
    };
    html! { if let Some(class) = *panel { <section {class}>{ wait }</section> } else { { wait } } }
}
