//! The scenario's settings, one component each. One shows nothing where the scheme has no such setting.

use ringside_core::placement::{Mode, Parameter, Scheme, SchemeId, Setting};
use ringside_core::scenario::Command;
use ringside_core::scenario::limits::Limit;
use ringside_teach::text::{self, controls, failures, figures};
use yew::prelude::*;

use super::field::EditField;
use super::numbers::{parse_count, parse_number};
use super::selects::SchemeSelect;
use super::slider::{Scale, Slider};
use crate::app::{use_app, use_shown_model};
use crate::widgets::{Same, Select, use_language};

/// The opening scene's points cost too little to mention.
const UNREMARKABLE_POINTS: usize = 15;

static VNODES: Scale = Scale {
    stops: &[1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 30, 50, 75, 100, 150, 200, 300, 500, 1_000],
    limit: Limit::Points,
    command: Command::SetVnodes,
};

static KEYS: Scale = Scale {
    stops: &[
        0, 1, 5, 10, 20, 30, 40, 60, 80, 100, 150, 200, 300, 500, 1_000, 2_000, 5_000, 10_000, 20_000,
        50_000, 100_000, 200_000, 500_000, 1_000_000,
    ],
    limit: Limit::GeneratedKeys,
    command: Command::SetKeyCount,
};

#[component]
pub fn VnodesSlider() -> Html {
    let (_, state) = use_app();
    let model = state.model();
    html! {
        <>
            if model.scheme.has(Setting::Vnodes) {
                <Slider label={controls::virtual_nodes()} value={model.scheme.vnodes(&model.scenario)}
                    scale={Same(&VNODES)} />
            }
            <PointsMemory />
        </>
    }
}

/// Says what the points cost, even while the slider moves.
#[component]
fn PointsMemory() -> Html {
    use_language();
    let model = use_shown_model();
    // Under Chord, no server keeps all the points.
    let points = model
        .ring()
        .filter(|_| model.scheme.id != SchemeId::Chord)
        .map(|ring| ring.points.len())
        .filter(|&points| points > UNREMARKABLE_POINTS);
    let cost = points
        .map(|points| controls::memory(&figures::points(points), &figures::bytes(model.placement.bytes())));
    html! { <p class="muted" data-live="points">{ cost.unwrap_or_default() }</p> }
}

#[component]
pub fn KeysSlider() -> Html {
    let (_, state) = use_app();
    let value = state.model().scenario.generated.present() as u32;
    html! { <Slider label={controls::keys()} {value} scale={Same(&KEYS)} /> }
}

#[component]
pub fn SchemeSwitch() -> Html {
    let (app, state) = use_app();
    let onchange = use_memo((), |()| {
        app.handler(|app, scheme: &'static Scheme| app.dispatch(scheme.switch(&app.state().model().scenario)))
    });
    html! {
        <SchemeSelect label={controls::scheme()} chosen={Same(state.model().scheme)}
            onchange={(*onchange).clone()} />
    }
}

/// The lesser modes and the numbers that only the present scheme has.
#[component]
pub fn ParameterFields() -> Html {
    let (_, state) = use_app();
    let model = state.model();
    let parser = |parameter: &'static Parameter| {
        Callback::from(move |text: String| match parse_number(&text) {
            Some(value) => Ok(Command::SetParameter(parameter.field, value)),
            None => Err(parameter.refuse(text)),
        })
    };
    html! {
        <div class="stack">
            for &mode in model.scheme.modes.iter().skip(1) { <ModeSelect key={mode.field} mode={Same(mode)} /> }
            for &parameter in model.scheme.parameters {
                <EditField is_inline=true label={text::schemes::parameter(parameter.field)}
                    value={figures::rounded(parameter.value(&model.scenario))} parse={parser(parameter)} />
            }
        </div>
    }
}

/// A scheme's first mode decides most keys' owners, so it is never behind a fold.
#[component]
pub fn MainModeSelect() -> Html {
    let (_, state) = use_app();
    html! { if let Some(&mode) = state.model().scheme.modes.first() { <ModeSelect mode={Same(mode)} /> } }
}

#[derive(PartialEq, Properties)]
struct ModeSelectProps {
    mode: Same<&'static Mode>,
}

#[component]
fn ModeSelect(props: &ModeSelectProps) -> Html {
    let (app, state) = use_app();
    let mode = props.mode.0;
    let (label, options) = text::modes::labels(mode);
    let options: Vec<String> = options.into_iter().map(String::from).collect();
    let onchange = app.handler(move |app, index: usize| {
        let model = app.state().model().clone();
        app.dispatch(model.scheme.switch_mode(&model.scenario, mode, mode.values[index]))
    });
    html! { <Select {label} {options} chosen={mode.chosen(&state.model().scenario)} {onchange} /> }
}

#[component]
pub fn HashSelect() -> Html {
    let (app, state) = use_app();
    let (scheme, used) = (state.model().scheme, state.model().keys.hasher.hash);
    let options: Vec<String> = scheme.hashes.iter().map(|hash| hash.name.into()).collect();
    let chosen = scheme.hashes.iter().position(|hash| *hash == used).unwrap_or(0);
    let onchange =
        use_memo(Same(scheme), |_| app.callback(|index: usize| Command::SetHash(scheme.hashes[index].name)));
    html! {
        if options.len() > 1 {
            <Select label={controls::hash()} {options} {chosen} onchange={(*onchange).clone()} />
        }
    }
}

#[component]
pub fn ReplicasField() -> Html {
    let (_, state) = use_app();
    let model = state.model();
    let parse = |text: String| parse_count(&text, 1, Limit::Servers).map(Command::SetReplicas);
    // Cassandra's servers are replicas even while they are down.
    let holders =
        model.scenario.servers.iter().filter(|server| !server.down || model.scheme.has(Setting::Tokens));
    let shortage = failures::server_shortage(model.scenario.replicas as usize, holders.count());
    html! {
        if model.scheme.has(Setting::Replicas) {
            <EditField is_inline=true label={controls::replicas()} value={model.scenario.replicas.to_string()}
                {parse} />
            if let Some(shortage) = shortage { <p class="muted" role="status">{ shortage }</p> }
        }
    }
}

#[component]
pub fn LabelField() -> Html {
    let (_, state) = use_app();
    let model = state.model();
    html! {
        if model.scheme.has(Setting::Label) {
            <EditField label={controls::label()} value={model.scenario.label.to_string()}
                parse={|text| Ok(Command::SetLabel(text))} />
        }
    }
}
