//! What the views that measure things share: charts, their settings, and their export.

use std::sync::Arc;

use web_sys::Element;
use yew::prelude::*;

use super::component::component;
use super::icons;
use super::widgets::{block, button, choice, icon, on_click, when, words};
use ringside_core::formats::csv::Csv;
use ringside_teach::scene::chart::Chart;
use ringside_teach::scene::{Color, Palette};
use ringside_teach::text::{page, problem};
use crate::web::app::app;
use crate::web::canvas::Canvas;
use crate::web::study::{self, Study};
use crate::web::{browser, options, plot};

/// A chart as wide as its place. `make` is given that width, and `label` says what it shows.
pub fn chart(label: &str, height: u32, make: impl Fn(f64, &'static Palette) -> Chart + 'static) -> Html {
    chart_of(label.to_owned().into(), height, Arc::new(make))
}

fn chart_of(label: AttrValue, height: u32, make: Arc<dyn Fn(f64, &'static Palette) -> Chart>) -> Html {
    component(move |part| {
        let (node, make) = (part.node.clone(), make.clone());
        part.after_render(move |is_first| {
            let Some(canvas) = node.cast::<Element>().and_then(Canvas::of) else { return };
            if is_first {
                browser::watch_size(&canvas.element, || app().render());
            }
            if let Some(size) = canvas.size() {
                plot::draw(&canvas, size, &make(size.width, app().palette.get()), app().palette.get());
            }
        });
        html! { <canvas ref={&part.node} class="chart" role="img" aria-label={&label} style={format!("height:{height}px")} /> }
    })
}

/// What a chart's colours stand for.
pub fn legend(entries: &[(Color, &str)]) -> Html {
    block(
        "ul",
        "legend",
        entries.iter().map(|&(color, label)| legend_entry("", color, label)).collect::<Vec<_>>(),
    )
}

/// What the page says around a chart, and a slide of it would otherwise lack.
pub fn slide_note(text: &str) -> Html {
    words("p", "slide-note", text)
}

/// The class shapes its swatch.
pub fn legend_entry(class: &'static str, color: Color, label: &str) -> Html {
    html! { <li {class} style={format!("--color:{color}")}>{ label }</li> }
}

/// A drop-down list whose value is an option of the link. Each entry is a value and its label.
pub fn option_choice(label: &str, name: &'static str, entries: Vec<(String, String)>, chosen: &str) -> Html {
    let chosen = entries.iter().position(|(value, _)| value == chosen).unwrap_or(0);
    let (values, labels): (Vec<String>, Vec<String>) = entries.into_iter().unzip();
    choice("", label, labels, chosen, Callback::from(move |index: usize| options::set(name, &values[index])))
}

pub fn csv_button(file: &'static str, make: impl Fn() -> Csv + 'static) -> Html {
    download_button(on_click(move || browser::download(file, "text/csv", &make().finish())))
}

fn download_button(onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-label={page::download_csv()} title={page::download_csv()} {onclick}>{ icon(icons::DOWNLOAD) }{ "CSV" }</button> }
}

/// A study's result, faded while a newer one is worked out, or else why there is none.
pub fn findings<T>(study: &Study<T>, view: impl FnOnce(&Arc<T>) -> Html) -> Html {
    let shown = study.latest.as_ref().filter(|_| study.stopped.is_none()).map(view);
    findings_of(study.name, study.is_working, study.stopped.as_ref().map(problem::message), shown)
}

pub fn run_again(name: &'static str) -> Html {
    let again = on_click(move || {
        study::forget(Some(name));
        app().render();
    });
    button("", page::run_again(), again)
}

fn findings_of(name: &'static str, is_working: bool, refusal: Option<String>, shown: Option<Html>) -> Html {
    let placeholder = || {
        block(
            "div",
            "placeholder",
            [
                words("p", "", refusal.as_deref().unwrap_or(page::working())),
                when(refusal.is_some(), || run_again(name)),
            ],
        )
    };
    html! { <div class="findings" aria-busy={is_working.to_string()}>{ shown.unwrap_or_else(placeholder) }</div> }
}
