//! The sandbox: the picture, with every panel around it.

mod key_settings;
mod quirks;
mod ring_settings;
mod sample_note;
mod scheme_settings;
mod side_panel;
mod welcome;

use ringside_teach::text::{controls, figures};
use yew::prelude::*;

use self::key_settings::KeySettings;
use self::quirks::Quirks;
use self::sample_note::SampleNote;

use self::scheme_settings::{SchemeChoice, SchemeSettings};
use self::side_panel::SidePanels;
use self::welcome::Welcome;
use crate::app::use_app;
use crate::panels::settings::{KeysSlider, VnodesSlider};
use crate::panels::{
    Center, Collisions, Failures, Happened, Inspector, LoadPanel, MovedGauge, Pinned, Player, ServerHoldings,
    ServerList, Tray,
};
use crate::widgets::Disclosure;

#[derive(PartialEq, Properties)]
pub struct SandboxProps {
    /// The lesson editor goes beside the sandbox while it is open.
    pub editor: Html,
    /// The plan's summary goes above the figures while a baseline is held.
    pub plan: Html,
    /// The contents of the side panel that is open.
    pub side_panel: Html,
    /// Chord's finger tables go above the figures.
    pub fingers: Html,
    /// The choice of servers that are to fail together.
    pub failures: Html,
    /// The note of the example that is open.
    pub example: Html,
    /// Opens the first lesson.
    pub onlesson: Callback<MouseEvent>,
}

#[component]
pub fn Sandbox(
    SandboxProps { editor, plan, side_panel, fingers, failures, example, onlesson }: &SandboxProps,
) -> Html {
    html! {
        <>
            { editor.clone() }
            <Tray />
            <Pinned gauges={html! { <MovedGauge /> }}><Center /></Pinned>
            <Player />
            <div class="side left">
                <SchemeChoice />
                <ServerList /><Failures>{ failures.clone() }</Failures><Inspector /><Settings />
            </div>
            <div class="side right">
                <SampleNote />
                { example.clone() }{ plan.clone() }{ fingers.clone() }<Quirks /><LoadPanel /><Happened /><ServerHoldings />
                <Welcome {onlesson} />
                <SidePanels>{ side_panel.clone() }</SidePanels>
            </div>
        </>
    }
}

/// The sliders, and the settings that are one click away.
#[component]
fn Settings() -> Html {
    let (_, state) = use_app();
    let listed = state.model().scenario.keys.len();
    html! {
        <section class="settings">
            <VnodesSlider />
            <KeysSlider />
            if listed > 0 { <p class="muted">{ controls::plus_listed(&figures::keys(listed)) }</p> }
            <Disclosure is_lazy=true label={controls::more_keys()}><KeySettings /></Disclosure>
            <Disclosure label={controls::more_settings()}><SchemeSettings /></Disclosure>
            <Collisions />
        </section>
    }
}
