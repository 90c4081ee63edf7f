//! Check my program: the lines that disagree with the scene, the likely cause, and a lookup to watch.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::placement::Search;
use ringside_core::scenario::ServerIndex;
use ringside_teach::checking::{Line, Report, check};
use ringside_teach::practice::Solution;
use ringside_teach::text::{checking as text, figures, homework, names, problem, schemes, series};
use yew::prelude::*;

use super::inbox::{Inbox, use_received};
use super::picture::SolutionPicture;
use crate::app::{StudyRun, use_app, use_study};
use crate::panels::Findings;
use crate::widgets::{Same, Scrolling, use_language};

/// A report, with the scene that it is of.
type Checked = (Arc<Model>, Report);

#[component]
pub fn ProgramCheck() -> Html {
    let ((_, state), received) = (use_app(), use_received("ringside:program-output"));
    let (model, sources) = (state.model(), received.sources());
    let texts: Vec<Rc<str>> = sources.iter().filter_map(|source| source.text.clone()).collect();
    let is_empty = texts.is_empty();
    let study = use_study(texts.clone(), async move |run: StudyRun<Checked>| {
        let output = texts.iter().map(|text| text.trim_end()).collect::<Vec<_>>().join("\n");
        Ok((run.model.clone(), check(&run.model, &output, &run.pace).await))
    });
    let scene = text::scene(
        &schemes::name(model.scheme.id),
        &model.keys.hasher.hash.name,
        &figures::servers(model.scenario.servers.len()),
    );
    html! {
        <div class="program-check">
            <section class="stack">
                <h2>{ text::title() }</h2>
                <p class="lede">{ text::lede() }</p>
                <p>{ scene }</p>
                <Inbox label={text::output()} {received} />
                for file in sources.iter().filter(|source| source.text.is_none()).flat_map(|source| &source.file) {
                    <p class="refusal" role="alert">{ problem::placed(file, &homework::unreadable()) }</p>
                }
            </section>
            if !is_empty {
                <Findings study={&study}>if let Some(checked) = study.shown() { <Differences checked={Same(checked.clone())} /> }</Findings>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct DifferencesProps {
    checked: Same<Rc<Checked>>,
}

#[component]
fn Differences(DifferencesProps { checked }: &DifferencesProps) -> Html {
    use_language();
    let ((model, report), chosen) = (&*checked.0, use_state(|| 0));
    let played = report
        .listed
        .iter()
        .map(|(line, _)| line)
        .find(|line| line.number == *chosen)
        .or(report.listed.first().map(|(line, _)| line));
    let solution = use_memo((Same(model.clone()), played.map(|line| line.key.clone())), |(model, key)| {
        key.as_ref().map(|key| Rc::new(Solution::lookup(&model.0, key, Search::Walk)))
    });
    let named = |servers: &[ServerIndex]| match servers {
        [] => names::nobody().to_owned(),
        _ => {
            series(&servers.iter().map(|&server| names::server(&model.scenario, server)).collect::<Vec<_>>())
        }
    };
    let row = |(line, owners): &(Line, Vec<ServerIndex>)| {
        let (choose, number) = (chosen.setter(), line.number);
        html! {
            <tr>
                <th scope="row">
                    <button type="button" aria-pressed={(played == Some(line)).to_string()} title={text::play(&names::key(&line.key))}
                        onclick={move |_| choose.set(number)}>{ names::shortened(&line.key, 24) }</button>
                </th>
                <td>{ figures::count(number) }</td><td>{ named(&line.servers) }</td><td>{ named(owners) }</td>
            </tr>
        }
    };
    html! {
        <section class="question-sheet">
            <div class="stack">
                { conclusion(model, report) }
                if !report.listed.is_empty() {
                    <Scrolling label={text::some_differ(&report.differing, &report.checked)}>
                        <table class="data differing">
                            <thead><tr>for column in [text::key(), text::line(), text::yours(), text::ours()] { <th scope="col">{ column }</th> }</tr></thead>
                            <tbody>{ for report.listed.iter().map(row) }</tbody>
                        </table>
                    </Scrolling>
                    if report.differing > report.listed.len() { <p class="muted">{ text::more(&report.listed.len()) }</p> }
                }
            </div>
            if let Some(solution) = (*solution).clone() { <SolutionPicture solution={Same(solution)} label={text::picture()} /> }
        </section>
    }
}

fn conclusion(model: &Model, report: &Report) -> Html {
    let (class, headline) = match (report.checked, report.differing) {
        (0, _) => (
            "is-wrong",
            text::nothing_read(&names::quoted(&format!("user:1 {}", names::server(&model.scenario, 0)))),
        ),
        (checked, 0) => ("is-right", text::all_agree(&figures::count(checked))),
        (checked, differing) => {
            ("is-wrong", text::some_differ(&figures::count(differing), &figures::count(checked)))
        }
    };
    html! {
        <div class={classes!("stack", "tight", "marked", class)} role="status">
            <h3>{ headline }</h3>
            if report.differing > 0 {
                <p>{ [text::unexplained(), text::explained(), text::explained_by_any()][report.diagnoses.len().min(2)] }</p>
                for diagnosis in &report.diagnoses { <p><strong>{ diagnosis.message(model) }</strong></p> }
            }
            if let Some((number, line)) = &report.first_unread {
                <p class="muted">{ text::unread(&figures::count(report.unread), number, &names::quoted(line)) }</p>
            }
        </div>
    }
}
