//! Things that a user can ask for by name. One description feeds a button, a shortcut and its help.

use ringside_state::{DocumentAction, PlaybackAction, State, ZoomAction};
use ringside_teach::scene::Viewport;
use ringside_teach::text::page;
use yew::prelude::*;

use crate::app::{App, use_app};
use crate::widgets::{IconButton, icons};

pub struct Tool {
    pub label: fn() -> &'static str,
    pub icon: &'static str,
    /// Ctrl stands for Command too.
    pub keys: &'static [&'static str],
    pub is_enabled: fn(&State) -> bool,
    pub run: fn(&App),
}

impl Tool {
    pub const fn new(label: fn() -> &'static str, icon: &'static str, run: fn(&App)) -> Self {
        Self { label, icon, keys: &[], is_enabled: |_| true, run }
    }

    pub const fn keys(self, keys: &'static [&'static str]) -> Self {
        Self { keys, ..self }
    }

    pub const fn enabled_when(self, is_enabled: fn(&State) -> bool) -> Self {
        Self { is_enabled, ..self }
    }

    pub fn on_click(&'static self, app: &App) -> Callback<MouseEvent> {
        app.handler(|app, _| (self.run)(app))
    }
}

impl PartialEq for Tool {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

pub static UNDO: Tool = Tool::new(page::undo, icons::UNDO, |app| app.dispatch(DocumentAction::Undo))
    .keys(&["Ctrl+Z"])
    .enabled_when(|state| state.document.history.previous().is_some());
pub static REDO: Tool = Tool::new(page::redo, icons::REDO, |app| app.dispatch(DocumentAction::Redo))
    .keys(&["Ctrl+Shift+Z", "Ctrl+Y"])
    .enabled_when(|state| state.document.history.next().is_some());

pub static PLAY: Tool =
    animation(page::play_or_pause, icons::PLAY, |app| app.dispatch(PlaybackAction::PlayOrPause))
        .keys(&["Space"]);
pub static STEP_BACK: Tool =
    animation(page::step_back, icons::STEP_BACK, |app| app.dispatch(PlaybackAction::StepBack)).keys(&[","]);
pub static STEP_FORWARD: Tool =
    animation(page::step_forward, icons::STEP_FORWARD, |app| app.dispatch(PlaybackAction::StepForward))
        .keys(&["."]);
pub static REPLAY: Tool =
    animation(page::replay, icons::REPLAY, |app| app.dispatch(PlaybackAction::Replay)).keys(&["<"]);
pub static SKIP: Tool =
    animation(page::skip, icons::SKIP, |app| app.dispatch(PlaybackAction::Scrub(1.0))).keys(&[">"]);

pub static ZOOM_IN: Tool = Tool::new(page::zoom_in, icons::PLUS, |app| app.dispatch(ZoomAction::In))
    .keys(&["+", "="])
    .enabled_when(State::can_zoom);
pub static ZOOM_OUT: Tool =
    while_zoomed(page::zoom_out, icons::MINUS, |app| app.dispatch(ZoomAction::Out)).keys(&["-"]);
pub static WHOLE_RING: Tool =
    while_zoomed(page::whole_ring, icons::RING, |app| app.dispatch(ZoomAction::To(Viewport::WHOLE)))
        .keys(&["0"]);
pub static PAN_BACK: Tool =
    while_zoomed(page::pan_back, icons::LEFT, |app| app.dispatch(ZoomAction::PanBack)).keys(&["["]);
pub static PAN_ON: Tool =
    while_zoomed(page::pan_on, icons::RIGHT, |app| app.dispatch(ZoomAction::PanClockwise)).keys(&["]"]);

pub static ANIMATION: &[&Tool] = &[&PLAY, &STEP_BACK, &STEP_FORWARD, &REPLAY, &SKIP];
pub static ZOOM: &[&Tool] = &[&ZOOM_IN, &ZOOM_OUT, &WHOLE_RING, &PAN_BACK, &PAN_ON];

const fn animation(label: fn() -> &'static str, icon: &'static str, run: fn(&App)) -> Tool {
    Tool::new(label, icon, run).enabled_when(|state| state.playback.is_some())
}

const fn while_zoomed(label: fn() -> &'static str, icon: &'static str, run: fn(&App)) -> Tool {
    Tool::new(label, icon, run).enabled_when(|state| state.viewport.is_zoomed())
}

#[derive(PartialEq, Properties)]
pub struct ToolButtonProps {
    pub tool: &'static Tool,
    /// It takes the place of the tool's own.
    #[prop_or_default]
    pub icon: Option<&'static str>,
}

#[component]
pub fn ToolButton(&ToolButtonProps { tool, icon }: &ToolButtonProps) -> Html {
    let (app, state) = use_app();
    let onclick = use_memo(tool, |tool| tool.on_click(&app));
    html! {
        <IconButton icon={icon.unwrap_or(tool.icon)} label={(tool.label)()}
            disabled={!(tool.is_enabled)(&state)}
            onclick={(*onclick).clone()} />
    }
}
