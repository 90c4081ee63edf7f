//! The same servers and keys under two schemes, with one change or one workload playing in both.

mod card;
mod change;
mod played;
mod sampling;
mod sheet;
mod table;
mod tally;
mod workload;

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::comparison::workload::Workload;
use ringside_core::analysis::{comparison, cost};
use ringside_core::placement::{Scheme, SchemeId, schemes::ALL};
use ringside_state::{PlaybackAction, State};
use ringside_teach::scene::{Pair, Reassignment, Requests};
use ringside_teach::text::{compare as text, workload as words};
use yew::prelude::*;

use self::card::{Card, SCHEME_OPTIONS};
use self::change::{ChangeSelects, ChosenChange};
use self::played::Played;
use self::sampling::{SampleChoice, sample_of, wants_all_keys};
use self::table::AllSchemes;
use self::workload::{ScanEnd, SequenceSelect, WorkloadToggles, chosen_workload};
use crate::app::{StudyRun, use_app, use_study};
use crate::panels::{Findings, Transport};
use crate::widgets::Same;

#[component]
pub fn Compare() -> Html {
    let (_, state) = use_app();
    let (change, workload) = (ChosenChange::of(&state), chosen_workload(&state));
    let schemes = [0, 1].map(|side| chosen_scheme(&state, side, workload.is_some()));
    let has_table = workload.is_none();
    let long = cost::of_long_comparison(&state.model().scenario, if has_table { ALL } else { &schemes });
    let is_sample = long.is_some() && !wants_all_keys(&state);
    // The pictures' four models and the table's, each with all the keys, would not fit in a tab.
    let pictures_sample = is_sample || long.is_some() && has_table;
    let settings = (change, workload.clone(), schemes.map(|scheme| scheme.id), pictures_sample);
    let asked = workload.clone();
    let study = use_study(settings, async move |run: StudyRun<Played>| {
        let model =
            &if pictures_sample { sample_of(&run.model, &run.pace.part(0.0, 0.0)).await? } else { run.model };
        let mut sides = Vec::new();
        if let Some(workload) = asked {
            let outcome = workload.run(model, &schemes, &run.pace).await?;
            return Ok(Played::Requests(Rc::new(Requests::new(outcome))));
        }
        for (scheme, from) in schemes.into_iter().zip([0.0, 0.5]) {
            let pace = run.pace.part(from, from + 0.5);
            let played = comparison::under(scheme, model, model, change.command(model), &pace).await?;
            sides.push(Reassignment::new(Arc::new(played)));
        }
        Ok(Played::Change(Rc::new(Pair { sides })))
    });
    let played = study.shown().cloned().map(Same);
    use_playing(played.clone());
    let scanned = match study.latest.as_deref() {
        Some(Played::Requests(requests)) if requests.is_scan() => requests.outcome.ends.clone(),
        _ => Default::default(),
    };
    let (title, fields) = match workload {
        None => (text::title(), html! { <ChangeSelects {change} /> }),
        Some(Workload::Arrivals(_)) => (words::arrivals_heading(), html! { <SequenceSelect /> }),
        Some(Workload::Scan { .. }) => (
            words::scan_heading(),
            html! {
                for (end, (label, value)) in [words::from(), words::to()].into_iter().zip(scanned).enumerate() {
                    <ScanEnd {end} {label} {value} />
                }
            },
        ),
    };
    html! {
        <div class="page compare">
            <div class="toolbar">
                <div class="topic"><h2>{ title }</h2><WorkloadToggles /></div>
                { fields }
                <Transport />
            </div>
            if let Some(seconds) = long { <SampleChoice {seconds} {has_table} /> }
            <div class="cards">
                for (side, scheme) in schemes.into_iter().enumerate() {
                    <Card {side} scheme={Same(scheme)} played={played.clone()} />
                }
            </div>
            if played.is_none() { <Findings study={&study} /> }
            if has_table { <AllSchemes {change} {is_sample} pictured={schemes.map(|scheme| scheme.id)} /> }
        </div>
    }
}

/// By default the scenario's own scheme is set against hash mod N, or for a workload against ranges.
fn chosen_scheme(state: &State, side: usize, has_workload: bool) -> &'static Scheme {
    let rival = if has_workload { SchemeId::Range } else { SchemeId::Modulo };
    let own = Some(state.model().scheme.id).filter(|&id| id != rival).unwrap_or(SchemeId::Ring);
    let chosen = state.options.get(SCHEME_OPTIONS[side]).and_then(SchemeId::parse);
    chosen.unwrap_or([own, rival][side]).scheme()
}

/// Keeps the sides on show. New ones play, and those that Esc or an edit has displaced come back at their end.
#[hook]
fn use_playing(played: Option<Same<Rc<Played>>>) {
    let ((app, _), last) = (use_app(), use_mut_ref(|| None));
    use_effect(move || {
        if let Some(played) = played.filter(|played| played.moment(&app.state()).is_none()) {
            let plays = last.replace(Some(played.clone())).as_ref() != Some(&played);
            app.dispatch(PlaybackAction::Begin { show: Rc::new(played.show()), plays });
        }
    });
}
