//! The parts of the sandbox that a step shows.

use ringside_core::placement::schemes::cassandra;
use ringside_teach::hood::CodeLanguage;
use ringside_teach::lessons::{Control, Controls, Illustration};
use ringside_teach::text::lessons as text;
use ringside_teach::text::systems;
use yew::prelude::*;

use super::requests::Requests;
use crate::app::use_app;
use crate::panels::settings::{
    HashSelect, KeysSlider, LabelField, MainModeSelect, ParameterFields, ReplicasField, SchemeSwitch,
    VnodesSlider,
};
use crate::panels::{
    Code, FailureChoice, Failures, FingerTable, Happened, Inspector, KeyTable, LoadPanel, Player, PointTable,
    ServerList, Tray,
};

const TRAY: [Control; 3] = [Control::Server, Control::Vnode, Control::Key];
/// All but the first need a wide column.
const TABLES: [Control; 4] = [Control::Fingers, Control::KeyTable, Control::Table, Control::Code];
pub const SETTINGS: [Control; 6] =
    [Control::Scheme, Control::Hash, Control::Vnodes, Control::Keys, Control::Label, Control::Replicas];

#[derive(PartialEq, Properties)]
pub struct ControlsProps {
    pub controls: Controls,
    /// A lookup plays when the step opens.
    #[prop_or_default]
    pub has_lookup: bool,
}

/// The tray and the player, under the picture.
#[component]
pub fn Dock(&ControlsProps { controls, has_lookup }: &ControlsProps) -> Html {
    let (_, state) = use_app();
    let can_play = controls.has_any(&[Control::Lookup, Control::Search]) || controls.can_edit() || has_lookup;
    html! {
        <div class={classes!("dock", state.playback.is_none().then_some("idle"))}>
            if controls.has_any(&TRAY) { <Tray /> }
            if can_play { <Player /> }
        </div>
    }
}

/// The column is there for the whole step, so that the picture does not jump when something is selected.
#[component]
pub fn SideColumn(&ControlsProps { controls, .. }: &ControlsProps) -> Html {
    let (_, state) = use_app();
    let has = |control| controls.has(control);
    let has_settings = controls.has_any(&SETTINGS);
    let has_sections = has_settings
        || controls.has_any(&[
            Control::Servers,
            Control::Chart,
            Control::Bars,
            Control::Requests,
            Control::Happened,
        ])
        || controls.has_any(&TABLES);
    // Nothing can be selected in the picture of clients.
    let is_selectable =
        state.step().is_none_or(|open| open.step().illustration != Some(Illustration::Clients));
    let can_change = controls.has_any(&TRAY)
        || controls.has_any(&[Control::Move, Control::Remove, Control::Weight])
        || (has(Control::Fail) && !has(Control::Servers));
    let has_details = is_selectable && can_change;
    // Each step gets a new column. Yew loses its place when sections come and go round one that is empty.
    let serial = state.step().map_or(0, |open| open.serial);
    let model = state.model();
    let draws_tokens = cassandra::draws_tokens(&model.scenario);
    html! {
        if has_sections || has_details {
            <div key={serial} class={classes!("side", "right", controls.has_any(&TABLES[1..]).then_some("wide"))}>
                if has(Control::Fingers) { <FingerTable /> }
                if has(Control::KeyTable) { <section><KeyTable /></section> }
                if controls.has_any(&[Control::Table, Control::Code]) {
                    <section class="hood stack">
                        if has(Control::Table) { <PointTable /> }
                        if has(Control::Code) { <Code language={CodeLanguage::Python} /> }
                    </section>
                }
                if has(Control::Servers) { <ServerList /> }
                <Failures><FailureChoice /></Failures>
                if has_settings {
                    <section class="settings">
                        if has(Control::Scheme) { <SchemeSwitch /><MainModeSelect /><ParameterFields /> }
                        if draws_tokens { <p class="muted">{ systems::tokens_are_drawn() }</p> }
                        if has(Control::Hash) { <HashSelect /> }
                        if has(Control::Vnodes) { <VnodesSlider /> }
                        if has(Control::Keys) { <KeysSlider /> }
                        if has(Control::Label) { <LabelField /> }
                        if has(Control::Replicas) { <ReplicasField /> }
                    </section>
                }
                if has_details { <Inspector /> }
                if controls.has_any(&[Control::Chart, Control::Bars]) { <LoadPanel /> }
                if has(Control::Requests) { <Requests /> }
                if has(Control::Happened) { <Happened /> }
                if !has_sections && state.selection.is_none() {
                    <section><p class="muted">{ text::select_for_details() }</p></section>
                }
            </div>
        }
    }
}
