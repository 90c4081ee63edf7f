//! The components. They read [`app`] as they render, and [`App::render`] renders them all again.
//!
//! [`app`]: super::app::app
//! [`App::render`]: super::app::App::render

pub mod compare;
mod component;
mod dialogs;
pub mod editor;
mod embed_bar;
pub mod experiments;
mod field;
mod figure;
mod header;
mod holdings;
pub mod icons;
pub mod import;
mod inspector;
mod key_list;
pub mod lessons;
mod list;
mod load;
mod notices;
pub mod pictures;
pub mod plan;
mod player;
mod presenter;
mod quirks;
mod sandbox;
mod servers;
mod settings;
mod shortcuts;
mod sites;
mod slider;
pub mod snippet;
pub mod tabs;
pub mod traffic;
mod widgets;

use std::sync::Arc;

use yew::prelude::*;

use self::component::{Part, Props, Render};
use super::app::app;
use super::{browser, frame, lesson, live};

pub fn start(root: web_sys::Element) {
    yew::Renderer::<Part>::with_root_and_props(root, Props { render: Render(Arc::new(page)) }).render();
}

fn page(part: &Part) -> Html {
    app().rerender.set(part.rerender.clone());
    part.after_render(|_| {
        if let Some(boot) = browser::element("boot") {
            boot.remove();
        }
        live::fill();
        frame::request();
    });
    let tab = tabs::current();
    let (key, class) = match tab.id {
        tabs::SANDBOX if lesson::is_open() => ("step", "sandbox lesson"),
        tabs::SANDBOX if !lesson::is_awaited() => (tab.id, "sandbox"),
        id => (id, "view"),
    };
    let way_back =
        lesson::player().filter(|_| class == "view").map_or_else(Html::default, |player| (player.way_back)());
    // The key keeps one view from inheriting another's elements and state.
    let view = Html::from_iter([html! { <main {key} {class}>{ way_back }{ (tab.view().render)() }</main> }]);
    Html::from_iter([header::view(), view, notices::view(), dialogs::view(), presenter::blank()])
}
