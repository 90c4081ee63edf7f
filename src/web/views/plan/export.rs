//! The choice of CSV files.

use yew::prelude::*;

use ringside_teach::text::plan as text;
use crate::web::app::app;
use crate::web::views::dialogs::modal;
use crate::web::views::icons;
use crate::web::views::widgets::{block, icon, on_click, when, words};
use crate::web::{baseline, exports};

pub fn dialog() -> Html {
    let file = |name, explained, export: fn()| {
        // Progress and its Cancel button would be out of reach behind the dialog.
        let export = move || {
            app().open_dialog(None);
            export();
        };
        block("li", "", [words("p", "", explained), button(name, export)])
    };
    let files = [
        file(text::assignments_file(), text::assignments_explained(), exports::assignments),
        file(text::shares_file(), text::shares_explained(), exports::shares),
        when(baseline::is_held(), || file(text::plan_file(), text::plan_explained(), exports::plan)),
    ];
    modal(text::export_title(), block("ul", "shelf", files))
}

pub fn button(name: &str, export: impl Fn() + 'static) -> Html {
    html! { <button type="button" class="whole" onclick={on_click(export)}>{ icon(icons::DOWNLOAD) }{ format!("{name} CSV") }</button> }
}
