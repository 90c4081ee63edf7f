//! What goes with a chart: its legend, and its figures as a file.

use ringside_core::formats::csv::Csv;
use ringside_teach::scene::Color;
use ringside_teach::text::page;
use yew::prelude::*;

use super::icons;
use super::marks::Icon;
use crate::platform::files;

#[derive(Clone, PartialEq)]
pub struct LegendItem {
    pub color: Color,
    pub label: String,
    /// The style sheet shapes the swatch by this.
    pub class: Option<&'static str>,
}

impl LegendItem {
    pub fn new(color: Color, label: &str) -> Self {
        Self { color, label: label.to_owned(), class: None }
    }

    pub fn shaped(self, class: &'static str) -> Self {
        Self { class: Some(class), ..self }
    }
}

#[derive(PartialEq, Properties)]
pub struct LegendProps {
    pub items: Vec<LegendItem>,
}

/// Says what a chart's colours stand for.
#[component]
pub fn Legend(LegendProps { items }: &LegendProps) -> Html {
    html! {
        <ul class="legend">
            for item in items {
                <li class={item.class} style={format!("--color:{}", item.color)}>{ &item.label }</li>
            }
        </ul>
    }
}

#[derive(PartialEq, Properties)]
pub struct CsvButtonProps {
    pub file: &'static str,
    pub make: Callback<(), Csv>,
}

#[component]
pub fn CsvButton(CsvButtonProps { file, make }: &CsvButtonProps) -> Html {
    let (file, make) = (*file, make.clone());
    let onclick = move |_| files::download(file, files::CSV, &make.emit(()).finish());
    html! {
        <button type="button" aria-label={page::download_csv()} title={page::download_csv()} {onclick}>
            <Icon path={icons::DOWNLOAD} />{ "CSV" }
        </button>
    }
}
