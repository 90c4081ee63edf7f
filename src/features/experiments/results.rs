//! Running an experiment, and showing its results as trials accumulate.

use std::cell::Cell;
use std::rc::Rc;

use ringside_core::analysis::experiments::{Experiment, ExperimentQuestion, Results, spread};
use ringside_core::formats::experiment_csv;
use ringside_core::scenario::Fault;
use ringside_state::NoticeAction;
use ringside_teach::scene::experiments::{Panel, Stroke, panels};
use ringside_teach::text::{experiments as text, problem, sentences};
use yew::prelude::*;

use crate::app::{StudyRun, use_app, use_study};
use crate::panels::{Findings, RunAgain};
use crate::stage::ChartCanvas;
use crate::widgets::{CsvButton, Disclosure, Legend, LegendItem, Same, Scrolling, Table, use_language};

const REDRAW_MILLISECONDS: f64 = 150.0;

#[derive(PartialEq, Properties)]
pub struct OutcomeProps {
    pub experiment: Same<Rc<Experiment>>,
    /// The experiment runs again only when this changes.
    pub signature: AttrValue,
}

#[component]
pub fn Outcome(OutcomeProps { experiment, signature }: &OutcomeProps) -> Html {
    let ((app, state), experiment) = (use_app(), Experiment::clone(experiment));
    let mut study =
        use_study(signature.clone(), async move |StudyRun { model, pace, publish }: StudyRun<Results>| {
            let due = Cell::new(pace.now() + REDRAW_MILLISECONDS);
            let report = |so_far: &dyn Fn() -> Results| {
                if pace.now() >= due.get() {
                    publish.emit(so_far());
                    due.set(pace.now() + REDRAW_MILLISECONDS);
                }
            };
            experiment.run(&model.scenario, &report, &pace).await
        });
    // Trials that were done before a cancel still count.
    let is_cut_short =
        study.is_partial && study.stopped.take_if(|stop| stop.fault == Fault::Cancelled).is_some();

    let finding = study.shown().filter(|_| !study.is_working).map(|results| text::finding(results));
    use_effect_with(finding, move |finding| {
        app.dispatch(NoticeAction::AnnounceOnceSettled(finding.clone().unwrap_or_default()));
    });

    let Some(results) = study.shown() else { return html! { <Findings study={&study} /> } };
    html! {
        <Findings study={&study}>
            <div class={classes!("results", study.is_partial.then_some("partial"))}>
                <div>
                    <p class="finding">
                        { text::finding(results) }</p><p class="basis">{ text::basis(results) }
                    </p>
                </div>
                if is_cut_short {
                    <div class="toolbar">
                        <p>{ text::stopped() }</p><RunAgain onclick={&study.run_again} />
                    </div>
                }
                <div class="panels">
                    for panel in panels(results, state.palette()) { { chart_card(panel, results) } }
                </div>
                <ul class="notes">
                    for verdict in spread::verdicts(results) {
                        <li
                            class={if verdict.holds { "holds" } else { "fails" }}>{ text::verdict(&verdict) }</li>
                    }
                    for (id, cause) in &results.refusals {
                        <li class="fails">{ text::refused(&text::term(id), &problem::message(cause)) }</li>
                    }
                </ul>
                // Tables are large, and a screen reader could not follow one that kept changing.
                if !study.is_working {
                    <div>for index in 0..2 { <Sheet results={Same(results.clone())} {index} /> }</div>
                }
            </div>
        </Findings>
    }
}

fn chart_card(Panel { title, chart, legend, is_wide, height }: Panel, results: &Results) -> Html {
    let class_of = |stroke: Stroke| ["measured", "thin", "theory", "fill"][stroke as usize];
    let items: Vec<_> = legend
        .into_iter()
        .map(|(stroke, color, label)| LegendItem::new(color, label).shaped(class_of(stroke)))
        .collect();
    let [_, question, _] = text::describe(results.experiment.question);
    html! {
        <section class={classes!("card", is_wide.then_some("wide"))}>
            <h3>{ &title }</h3>
            <ChartCanvas label={text::charted(&title)} {height}
                make={move |(width, _)| chart.clone().fitted(width)} />
            <Legend {items} />
            <p class="slide-note">{ sentences(&[question, &text::basis(results)]) }</p>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct SheetProps {
    results: Same<Rc<Results>>,
    /// An experiment has up to two tables.
    index: usize,
}

#[component]
fn Sheet(SheetProps { results, index }: &SheetProps) -> Html {
    use_language();
    let (table, index) = (&results.tables[*index], *index);
    if table.rows.is_empty() {
        return Html::default();
    }
    let subject = text::term(table.id);
    let columns: Vec<_> =
        [subject].into_iter().chain(table.columns.iter().map(|column| text::term(column.id))).collect();
    let cells = |(row, heading)| {
        let figures = table.columns.iter().map(|column| text::figure(column.values[row], column.unit));
        [text::heading(heading)].into_iter().chain(figures).collect()
    };
    let rows: Rc<[Vec<String>]> = table.rows.iter().enumerate().map(cells).collect();
    let (title, exported) = (text::table_by(&subject.to_ascii_lowercase()), results.clone());
    html! {
        <div class="sheet">
            <Disclosure label={title.clone()}>
                <Scrolling label={subject}><Table class="data" caption={title} {columns} {rows} /></Scrolling>
            </Disclosure>
            <CsvButton file={file_names(results.experiment.question)[index]}
                make={move |()| experiment_csv::write(&exported, index)} />
        </div>
    }
}

fn file_names(question: ExperimentQuestion) -> &'static [&'static str] {
    match question {
        ExperimentQuestion::Spread => &["spread.csv"],
        ExperimentQuestion::Needed => &["virtual-nodes-needed.csv"],
        ExperimentQuestion::Growth => &["keys-moved.csv", "keys-moved-in-all.csv"],
        ExperimentQuestion::Hashes => &["hash-quality.csv", "hash-landings.csv"],
        ExperimentQuestion::Heirs => &["heirs.csv", "largest-heir.csv"],
        ExperimentQuestion::Hops => &["chord-hops.csv"],
        ExperimentQuestion::Losses => &["price-of-virtual-nodes.csv"],
    }
}
