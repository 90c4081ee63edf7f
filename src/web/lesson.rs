//! What the rest of the page asks about a lesson. The player itself is among the [`extras`].

use std::cell::Cell;

use yew::Html;

use super::app::{app, report};
use super::jobs::{self, Outcome};
use super::views::tabs::View;
use super::{browser, extras};
use ringside_teach::lessons::{Control, Controls};
use ringside_core::pace::{Pace, Work};
use ringside_core::scenario::Command;
use ringside_teach::scene::{Item, Picture, Sketch, handling};

/// In the query: a built-in lesson's id.
pub const ID_PARAMETER: &str = "lesson";
/// In the fragment: the step, from 1.
pub const STEP_PARAMETER: &str = "step";
/// In the fragment: a teacher's lesson, packed.
pub const PACKED_PARAMETER: &str = "l";

pub struct Player {
    /// The Lessons tab.
    pub list: View,
    /// Takes the sandbox's place.
    pub step: View,
    /// Goes above a view that a step links to.
    pub way_back: fn() -> Html,
    /// Leaves for a tab, on the student's own scenario.
    pub leave_for: fn(&str),
    /// The same for the sandbox, from within a job.
    pub leave_now: fn(),
    /// To the open step, or to the view that it has led to.
    pub link: fn() -> Option<String>,
    pub follow_address: fn(Pace) -> Work<'static, Outcome>,
    /// A file's text, which may turn out to be a scenario.
    pub open_document: fn(String, Pace) -> Work<'static, Outcome>,
    pub allows: fn(&Command) -> bool,
    pub note_lookup: fn(&str),
    /// Names the keys that the step speaks of.
    pub annotate: fn(&dyn Picture, &mut Sketch),
}

thread_local! {
    /// Of the open step.
    static CONTROLS: Cell<Option<Controls>> = const { Cell::new(None) };
    static IS_AWAITED: Cell<bool> = const { Cell::new(false) };
}

/// While it is, the scenario on the page is the lesson's, and nothing is saved.
pub fn is_open() -> bool {
    CONTROLS.get().is_some()
}

/// Whether the address names a lesson that is still on its way.
pub fn is_awaited() -> bool {
    IS_AWAITED.get() && !is_open()
}

pub fn set_controls(controls: Option<Controls>) {
    CONTROLS.set(controls);
}

/// `None` outside a lesson.
pub fn player() -> Option<&'static Player> {
    Some(&is_open().then(extras::get)??.lessons)
}

/// `None` outside a lesson.
pub fn link() -> Option<String> {
    (player()?.link)()
}

/// Outside a lesson, every control is shown.
pub fn shows(control: Control) -> bool {
    CONTROLS.get().is_none_or(|controls| controls.has(control))
}

/// Outside a lesson, every edit is allowed.
pub fn allows(command: &Command) -> bool {
    player().is_none_or(|player| (player.allows)(command))
}

pub fn may_move(item: Item) -> bool {
    !is_open() || handling::pinning(item, &app().model.get(), None).is_some_and(|command| allows(&command))
}

pub fn may_remove(item: Item) -> bool {
    allows(&handling::removal(item))
}

fn is_in_address() -> bool {
    browser::query_parameter(ID_PARAMETER).or_else(|| browser::fragment_parameter(PACKED_PARAMETER)).is_some()
}

/// Opens the step that the address names, or leaves the lesson if it names none.
pub fn follow_address() {
    if !is_in_address() && !is_open() {
        return;
    }
    IS_AWAITED.set(true);
    let work = async |pace| (extras::downloaded().await?.lessons.follow_address)(pace).await;
    jobs::in_order(work, |outcome| {
        IS_AWAITED.set(false);
        app().render();
        report(outcome);
    });
}
