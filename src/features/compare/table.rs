//! Every scheme's figures for the chosen change.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::analysis::comparison::{self, ENOUGH_KEYS, Row, SAMPLED_LOOKUPS};
use ringside_core::placement::SchemeId;
use ringside_state::NavigationAction;

use ringside_core::placement::schemes::cassandra;
use ringside_teach::scene::movement_chart;
use ringside_teach::text::{
    compare as text, figures, handling, long_work, problem, schemes, sentences, systems,
};
use yew::prelude::*;

use super::change::ChosenChange;
use super::sampling::{KEYS_OPTION, sample_of};
use super::sheet::{cells, columns, copy_columns, csv, has_copies};
use crate::app::{StudyRun, use_app, use_study};
use crate::panels::{Findings, OptionSelect, busiest_label};
use crate::stage::ChartCanvas;
use crate::widgets::{CsvButton, Legend, LegendItem, Same, Scrolling, Table, Toggle};

const KEY_CHOICES: [&str; 2] = ["enough", "own"];
const SCHEMES_OPTION: &str = "table-schemes";

struct Measurement {
    /// The scenario's servers, and the keys that were counted.
    model: Arc<Model>,
    /// The number of keys in all, if those that were counted are a sample.
    sample_of: Option<usize>,
    rows: Vec<Row>,
}

#[derive(PartialEq, Properties)]
pub struct AllSchemesProps {
    pub change: ChosenChange,
    pub is_sample: bool,
    /// The schemes in the pictures have rows even if they are real systems.
    pub pictured: [SchemeId; 2],
}

#[component]
pub fn AllSchemes(&AllSchemesProps { change, is_sample, pictured }: &AllSchemesProps) -> Html {
    let (_, state) = use_app();
    let adds_keys = state.options.index_among(KEYS_OPTION, &KEY_CHOICES) == 0;
    let study = use_study((change, adds_keys, is_sample), async move |run: StudyRun<Measurement>| {
        let model = match comparison::with_enough_keys(&run.model.scenario).filter(|_| adds_keys) {
            Some(scenario) => {
                Arc::new(Model::build(Arc::new(scenario), None, &run.pace.part(0.0, 0.05)).await?)
            }
            None if is_sample => sample_of(&run.model, &run.pace.part(0.0, 0.05)).await?,
            None => run.model.clone(),
        };
        let rows = comparison::table(&model, &change.command(&model), &run.pace.part(0.05, 1.0)).await;
        Ok(Measurement { model, sample_of: is_sample.then(|| run.model.key_count()), rows })
    });
    html! {
        <Findings study={&study}>
            if let Some(measurement) = study.shown() {
                <Measured measurement={Same(measurement.clone())} {change} {pictured} />
            }
        </Findings>
    }
}

#[derive(PartialEq, Properties)]
struct MeasuredProps {
    measurement: Same<Rc<Measurement>>,
    change: ChosenChange,
    pictured: [SchemeId; 2],
}

#[component]
fn Measured(MeasuredProps { measurement, change, pictured }: &MeasuredProps) -> Html {
    let (app, state) = use_app();
    let (model, palette) = (&measurement.model, state.palette());
    let (key_count, busiest) = (model.key_count(), busiest_label(model));
    let (servers, keys) = (figures::servers(model.scenario.servers.len()), figures::keys(key_count));
    let shows_all = state.options.get(SCHEMES_OPTION) == Some("all");
    let is_listed =
        |row: &&Row| shows_all || !row.scheme.is_real_system() || pictured.contains(&row.scheme.id);
    let rows: &Vec<Row> = &measurement.rows.iter().filter(is_listed).cloned().collect();
    let sample = measurement.sample_of.map(|all| [key_count, all]);
    let (charted, exported) = (rows.clone(), measurement.clone());
    let own_count = state.model().key_count();
    let own_keys = figures::keys(own_count);
    let basis = if let Some(all) = measurement.sample_of {
        long_work::counted_on_sample(&servers, &keys, &figures::keys(all))
    } else if key_count > own_count {
        text::counted_on_more(&servers, &keys, &own_keys)
    } else {
        text::counted_on_own(&servers, &keys)
    };
    let key_choices = vec![
        (KEY_CHOICES[0].to_owned(), text::enough_keys(&figures::keys(ENOUGH_KEYS))),
        (KEY_CHOICES[1].to_owned(), text::own_keys(&own_keys)),
    ];
    let switch = NavigationAction::SetOption(SCHEMES_OPTION, if shows_all { "" } else { "all" }.into());
    let with_copies = has_copies(rows);
    let headings = [columns(busiest, text::memory()), copy_columns(with_copies)].concat();
    let legend = vec![
        LegendItem::new(palette.accent, text::necessary()),
        LegendItem::new(palette.warning, text::needless_legend()),
        LegendItem::new(palette.ink, text::least_legend()),
    ];
    let refusals = rows.iter().filter_map(|row| {
        Some(problem::placed(&schemes::name(row.scheme.id), &problem::message(row.figures.as_ref().err()?)))
    });
    html! {
        <section class="card measured">
            <div class="heading">
                <h2>{ text::all_schemes() }</h2>
                <CsvButton file="ringside-compare.csv" make={move |()| csv(&exported.rows, busiest, sample)} />
            </div>
            <div class="toolbar counted">
                <Toggle label={text::with_real_systems()} is_pressed={shows_all} onclick={app.on_click(switch)} />
                if own_count < ENOUGH_KEYS {
                    <OptionSelect label={text::counted_on()} name={KEYS_OPTION} entries={key_choices}
                        chosen={KEY_CHOICES[state.options.index_among(KEYS_OPTION, &KEY_CHOICES)]} />
                }
                <p class="muted basis">{ basis }</p>
            </div>
            <Legend items={legend} />
            <ChartCanvas label={text::chart()} height={movement_chart::height(rows.len())}
                make={move |(width, palette)| movement_chart::chart(&charted, key_count, width, palette)} />
            <p class="slide-note">{ text::keys_moved() }</p>
            <p class="slide-note">{ change.label() }</p>
            <p class="slide-note">{ handling::scene_size(&servers, &keys) }</p>
            if sample.is_some() { <p class="slide-note">{ long_work::sample() }</p> }
            <Scrolling label={text::all_schemes()}>
                <Table class="data" columns={headings}
                    rows={rows.iter().map(|row| cells(row, with_copies)).collect::<Rc<[_]>>()} />
            </Scrolling>
            for refusal in refusals { <p class="refusal">{ refusal }</p> }
            <p class="muted">{ sentences(&[&noise(model, *change), &text::method(&SAMPLED_LOOKUPS)]) }</p>
            if with_copies { <p class="muted">{ text::copies_explained() }</p> }
            if rows.iter().any(|row| row.scheme.id == SchemeId::Cassandra)
                && cassandra::servers_with_drawn_tokens(&model.scenario) > 0 {
                <p class="muted">{ systems::tokens_are_drawn() }</p>
            }
        </section>
    }
}

/// Says what spread K keys would have if they fell at random on N equal servers: √((N − 1) / K).
fn noise(model: &Model, change: ChosenChange) -> String {
    let before = model.scenario.live_servers().len();
    let servers = if change == ChosenChange::Join { before + 1 } else { before.saturating_sub(1) };
    if servers < 2 || model.key_count() == 0 {
        return String::new();
    }
    text::noise(&figures::percent(((servers - 1) as f64 / model.key_count() as f64).sqrt()))
}
