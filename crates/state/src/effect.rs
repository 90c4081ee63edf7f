//! What [`update`](crate::update()) asks of the world outside the state.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::plan::Baseline;
use ringside_core::scenario::Scenario;
use ringside_teach::lessons::draft::Field;
use ringside_teach::text::Language;

use crate::job::{Job, Lane};
use crate::state::{HeldBaseline, SaveTicket, Theme};

pub enum Effect {
    Start(Job),
    /// Drops the jobs in a lane, without their hearing of it.
    Stop(Lane),
    /// Cancels the job whose progress is showing.
    Cancel,
    /// Renders the components again, and then paints.
    Render,
    /// Paints the canvases in the next frame.
    Paint,
    Announce(String),
    AnnounceOnceSettled(String),
    ShowAddress(HistoryEntry),
    SetFullScreen(bool),
    FocusEditorField(Field),
    SaveWork(Arc<Scenario>, SaveTicket),
    /// Keeps a scenario under Earlier work, and makes the next save start a new entry.
    KeepAsEarlierWork(Arc<Scenario>),
    SaveBaseline(Rc<Baseline>, SaveTicket),
    /// Removes the baseline from storage. One that is given goes under Earlier work first.
    ReleaseBaseline(Option<HeldBaseline>),
    SaveDraft(SaveTicket),
    /// Notes which draft this tab is editing, for after a reload.
    SaveDraftKey(Option<Rc<str>>),
    SaveProgress {
        lesson: String,
        step: usize,
        is_done: bool,
    },
    SavePreference(Preference),
}

/// Which entry of the browser's history gets the address.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HistoryEntry {
    Current,
    New,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Preference {
    Language(Language),
    Theme(Option<Theme>),
    CharacterShortcuts(bool),
}
