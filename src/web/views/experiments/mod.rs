//! The Experiments tab: a list of questions, and one frame that shows any experiment.

mod settings;

use std::cell::Cell;
use std::sync::Arc;

use yew::prelude::*;

use self::settings::Settings;
use super::component::component;
use super::figure::{chart, csv_button, findings, legend_entry, run_again, slide_note};
use super::tabs::View;
use super::widgets::{block, disclosure, on_click, scrolling, table, toggle, when, words};
use ringside_core::analysis::experiments::{Plan, Question, Results, Table, spread};
use ringside_core::formats::experiment_csv;
use ringside_core::scenario::Fault;
use ringside_teach::scene::experiments::{Panel, Stroke, panels};
use ringside_teach::text::{experiments as text, problem, sentences};
use crate::web::app::app;
use crate::web::study::{self, Study, study};
use crate::web::{browser, live, options};

pub const VIEW: View = View { render: view, paint: || () };

const OPTION: &str = "experiment";
const REDRAW_MILLISECONDS: f64 = 150.0;
const FILES: [[&str; 2]; 5] = [
    ["spread.csv", ""],
    ["virtual-nodes-needed.csv", ""],
    ["keys-moved.csv", "keys-moved-in-all.csv"],
    ["hash-quality.csv", "hash-landings.csv"],
    ["heirs.csv", "largest-heir.csv"],
];

fn view() -> Html {
    let (question, model) = (Question::ALL[options::among(OPTION, &Question::IDS)], app().model.get());
    let pick =
        |other: Question| toggle(text::describe(other)[0], other == question, on_click(move || open(other)));
    let [_, heading, method] = text::describe(question);
    let Settings { plan, controls, signature, remedy } = Settings::of(question, &model.scenario);
    let outcome = match plan.lack(&model.scenario) {
        Some(lack) => {
            study::forget(None);
            block("div", "placeholder", [words("p", "", text::lack(lack)), remedy])
        }
        None => outcome(start(plan, &signature)),
    };
    let introduction = block("div", "", [words("h2", "", heading), words("p", "lede", method)]);
    let questions = group(text::questions(), block("div", "questions", Question::ALL.map(pick)));
    block("div", "page experiment", [questions, introduction, block("div", "toolbar", controls), outcome])
}

fn open(question: Question) {
    study::forget(None);
    options::set(OPTION, question.id());
}

/// Opens the next question or the one before, if there is one.
pub fn step(is_forward: bool) -> bool {
    let index = options::among(OPTION, &Question::IDS).wrapping_add_signed(if is_forward { 1 } else { -1 });
    let Some(&question) = Question::ALL.get(index) else { return false };
    open(question);
    browser::elements("main").iter().for_each(|view| view.set_scroll_top(0));
    true
}

fn group(label: &'static str, content: Html) -> Html {
    html! { <div role="group" aria-label={label}>{ content }</div> }
}

fn start(plan: Plan, signature: &str) -> Study<Results> {
    let name = plan.question.id();
    study(name, signature, async move |model, pace| {
        let due = Cell::new(pace.now() + REDRAW_MILLISECONDS);
        let report = |so_far: &dyn Fn() -> Results| {
            if pace.now() >= due.get() {
                study::publish(name, Arc::new(so_far()));
                due.set(pace.now() + REDRAW_MILLISECONDS);
            }
        };
        plan.run(&model.scenario, &report, &pace).await
    })
}

/// Trials that were done before a cancel still count.
fn outcome(mut study: Study<Results>) -> Html {
    let is_cut_short =
        study.is_partial && study.stopped.take_if(|stop| stop.fault == Fault::Cancelled).is_some();
    let stop = when(is_cut_short, || {
        block("div", "toolbar", [words("p", "", text::stopped()), run_again(study.name)])
    });
    findings(&study, |results| {
        let verdict = |verdict: &spread::Verdict| {
            words("li", if verdict.holds { "holds" } else { "fails" }, &text::verdict(verdict))
        };
        let mut notes: Vec<Html> = spread::verdicts(results).iter().map(verdict).collect();
        for (id, cause) in &results.refusals {
            notes.push(words("li", "fails", &text::refused(&text::term(id), &problem::message(cause))));
        }
        let parts = [
            block(
                "div",
                "",
                [words("p", "finding", &text::finding(results)), words("p", "basis", &text::basis(results))],
            ),
            stop,
            announcement(if study.is_working { String::new() } else { text::finding(results) }),
            block(
                "div",
                "panels",
                panels(results, app().palette.get())
                    .into_iter()
                    .map(|drawn| panel(drawn, results))
                    .collect::<Vec<_>>(),
            ),
            block("ul", "notes", notes),
            // Tables are large, and a screen reader could not follow one that kept changing.
            when(!study.is_working, || block("div", "", [figures(results, 0), figures(results, 1)])),
        ];
        block("div", if study.is_partial { "results partial" } else { "results" }, parts)
    })
}

/// Tells screen readers of a finding, once.
fn announcement(finding: String) -> Html {
    component(move |part| {
        let told = part.state::<String>();
        if told.get() != finding {
            told.set(finding.clone());
            live::announce_once_settled(finding.clone());
        }
        Html::default()
    })
}

fn panel(Panel { title, chart: drawn, legend, is_wide, height }: Panel, results: &Results) -> Html {
    let canvas = chart(&text::charted(&title), height, move |width, _| drawn.clone().fitted(width));
    let entry = |(stroke, color, label): (Stroke, _, _)| {
        legend_entry(["measured", "thin", "theory", "fill"][stroke as usize], color, label)
    };
    block(
        "section",
        if is_wide { "card wide" } else { "card" },
        [
            words("h3", "", &title),
            canvas,
            block("ul", "legend", legend.into_iter().map(entry).collect::<Vec<_>>()),
            slide_note(&sentences(&[text::describe(results.plan.question)[1], &text::basis(results)])),
        ],
    )
}

fn figures(results: &Arc<Results>, nth: usize) -> Html {
    let Table { id, rows, columns } = &results.tables[nth];
    when(!rows.is_empty(), || {
        let mut headings = vec![text::term(id)];
        headings.extend(columns.iter().map(|column| text::term(column.id)));
        let cells = |row: usize| {
            let mut cells = vec![text::heading(&rows[row])];
            cells.extend(columns.iter().map(|column| text::figure(column.values[row], column.unit)));
            cells
        };
        let title = text::table_by(&headings[0].to_ascii_lowercase());
        let table = table("data", &title, &headings, (0..rows.len()).map(cells).collect());
        let results = results.clone();
        let download = csv_button(FILES[results.plan.question as usize][nth], move || {
            experiment_csv::write(&results, nth)
        });
        block("div", "sheet", [disclosure(&title, vec![scrolling(text::term(id), table)]), download])
    })
}
