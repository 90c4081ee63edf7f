//! The sandbox: the picture, with every panel around it.

mod key_settings;
mod quirks;
mod ring_settings;
mod scheme_settings;
mod side_panel;

use ringside_teach::text::{controls, exercise, figures};
use yew::prelude::*;

use self::key_settings::KeySettings;
use self::quirks::Quirks;
use self::ring_settings::RingSettings;
use self::scheme_settings::SchemeSettings;
use self::side_panel::SidePanels;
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
}

#[component]
pub fn Sandbox(SandboxProps { editor, plan, side_panel, fingers, failures }: &SandboxProps) -> Html {
    html! {
        <>
            { editor.clone() }
            <Tray />
            <Pinned gauges={html! { <MovedGauge /> }}><Center /></Pinned>
            <Player />
            <div class="side left">
                <ServerList /><Failures>{ failures.clone() }</Failures><Inspector /><Settings />
            </div>
            <div class="side right">
                { plan.clone() }{ fingers.clone() }<Quirks /><LoadPanel /><Happened /><ServerHoldings />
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
            <Disclosure is_lazy=true label={exercise::small_rings()}><RingSettings /></Disclosure>
            <Disclosure label={controls::more_settings()}><SchemeSettings /></Disclosure>
            <Collisions />
        </section>
    }
}
