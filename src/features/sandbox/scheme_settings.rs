//! The scheme, and whatever settings it has.

use std::sync::Arc;

use ringside_core::placement::Setting;
use ringside_core::scenario::{Command, Preset};
use ringside_state::DocumentAction;
use ringside_teach::text::{self, controls, figures, names, systems};
use yew::prelude::*;

use super::ring_settings::RingSettings;
use crate::app::use_app;
use crate::panels::settings::{
    HashSelect, LabelField, MainModeSelect, ParameterFields, ReplicasField, SchemeSwitch,
};
use crate::panels::{DatacenterReplicas, EditField};
use crate::widgets::{Button, Checkbox, Toggle};

/// The three choices that are never behind a fold.
#[component]
pub fn SchemeChoice() -> Html {
    let (_, state) = use_app();
    let model = state.model();
    let counts_by_datacenter =
        model.scheme.has(Setting::Tokens) && !model.scenario.datacenter_replicas.is_empty();
    html! {
        <>
            <section class="scheme"><SchemeSwitch /></section>
            <section class="basics">
                <MainModeSelect />
                if model.ranges().is_none() { <HashSelect /> }
                if !counts_by_datacenter { <ReplicasField /> }
            </section>
        </>
    }
}

#[component]
pub fn SchemeSettings() -> Html {
    let (app, state) = use_app();
    let model = state.model();
    let (scenario, scheme) = (&model.scenario, model.scheme);
    let has_tokens = scheme.has(Setting::Tokens);
    let set_hash_tag = |text: String| Ok(Command::SetHashTag((!text.is_empty()).then(|| text.into())));
    html! {
        <>
            <p class="muted">{ text::modes::summary(model) }</p>
            if let Some(example) = scheme.example {
                <Button label={systems::show_example()}
                    onclick={app.callback(move |_: MouseEvent| DocumentAction::Open(Arc::new(example())))} />
            }
            <ParameterFields />
            if model.ranges().is_some() && scenario.has_range_starts() {
                <Button label={text::ranges::split_evenly()} onclick={app.on_click(Command::SplitEvenly)} />
            }
            if scheme.has(Setting::HashTag) {
                <EditField label={systems::hash_tag()}
                    value={scenario.hash_tag.as_deref().unwrap_or_default().to_owned()}
                    parse={set_hash_tag} />
            }
            if let Some(tip) = text::bins::tip(scheme.id) { <p class="muted">{ tip }</p> }
            <RingSettings />
            if has_tokens { <DatacenterReplicas /> }
            if scheme.has(Setting::Label) { <LabelSettings /> }
            <p class="muted">{ controls::memory_explained(&figures::bytes(model.placement.bytes())) }</p>
            if scenario.has_pins() {
                <Button label={controls::unpin_all()} onclick={app.on_click(Command::UnpinAll)} />
            }
        </>
    }
}

/// How a point's label is made, with the presets of well-known programs.
#[component]
fn LabelSettings() -> Html {
    let (app, state) = use_app();
    let scenario = &state.model().scenario;
    let is_used = |preset: Preset| {
        let applied = preset.applied_to(scenario);
        (&applied.label, applied.server_point, &applied.hash)
            == (&scenario.label, scenario.server_point, &scenario.hash)
    };
    html! {
        <div class="stack">
            <LabelField />
            <Checkbox label={controls::server_point()} checked={scenario.server_point}
                onchange={app.callback(Command::SetServerPoint)} />
            <p class="muted">{ controls::presets() }</p>
            <div class="buttons">
                for preset in Preset::ALL {
                    <Toggle label={names::preset(preset)} is_pressed={is_used(preset)}
                        onclick={app.on_click(Command::UsePreset(preset))} />
                }
            </div>
        </div>
    }
}
