//! The page's one state. Everything here is data: only `update` changes it.

mod baseline;
mod dialog;
mod document;
mod editor;
mod gesture;
mod lesson;
mod long_edit;
mod options;
mod playback;
mod preferences;
mod saving;

use std::rc::Rc;
use std::sync::Arc;

pub use baseline::HeldBaseline;
pub use dialog::{ConditionList, Dialog, FigureUse, ImportInput, ImportSource};
pub use document::Document;
pub use editor::{AfterSave, Draft, Editor, EditorState, OpenedDraft};
pub use gesture::{Drag, Gesture};
pub use lesson::{Demonstration, LessonOrigin, LessonSource, Lessons, OpenStep, OwnWork};
pub use long_edit::{KeysUsed, LongEdit, Sample};
pub use options::{Options, SidePanel, View};
pub use playback::{Playback, TrafficClock};
pub use preferences::{Preferences, Presenting, Theme};
use ringside_core::analysis::{Change, Holdings, Located, Measure, Model};
use ringside_core::placement::{SchemeId, Search};
use ringside_core::scenario::{Command, ServerIndex, Tag};
use ringside_teach::lessons::{Control, Step, draft};
use ringside_teach::scene::{Camera, Item, ModelDrawing, Palette, Reassignment, Show, Viewport, handling};
pub use saving::{SaveStatus, SaveSubject, SaveTicket, Saving};

/// Cloning is cheap, because the large parts are shared. Components and jobs hold such snapshots.
#[derive(Clone, Default)]
pub struct State {
    pub document: Document,
    /// The edit that the gesture in progress would make.
    pub preview: Option<Rc<Reassignment>>,
    pub gesture: Gesture,
    pub selection: Option<Item>,
    /// What the selected server holds, once that is worked out.
    pub holdings: Option<Rc<Holdings>>,
    pub hover: Option<Item>,
    pub viewport: Viewport,
    /// While a lookup steers the viewport, this is its camera and the viewport to return to.
    pub lookup_camera: Option<(Rc<Camera>, Viewport)>,
    pub playback: Option<Playback>,
    pub measure: Measure,
    pub search: Search,
    /// Under Chord, lookups begin at the server that was last selected or chosen.
    pub lookup_start: Option<Tag>,
    pub options: Options,
    pub lessons: Lessons,
    pub editor: EditorState,
    pub baseline: Option<HeldBaseline>,
    pub traffic: TrafficClock,
    pub notice: Option<Rc<Notice>>,
    pub dialog: Option<Dialog>,
    pub preferences: Preferences,
    pub presenting: Presenting,
    /// While pictures are taken for slides, the page renders in this theme instead of its own.
    pub export_theme: Option<Theme>,
    pub saving: Saving,
    /// An embedded page is a guest in another's frame. Storage, the address and scrolling are not its own.
    pub is_embedded: bool,
    /// Whether saved work and the address have been dealt with.
    pub has_started: bool,
}

#[derive(Debug, PartialEq)]
pub struct Notice {
    pub message: String,
    /// An error stays until it is dismissed or overtaken. Anything else goes after a few seconds.
    pub is_error: bool,
}

impl State {
    pub fn model(&self) -> &Arc<Model> {
        &self.document.model
    }

    /// The user's own document, even while a lesson has set it aside.
    pub fn own_document(&self) -> &Document {
        self.lessons.own_work.as_ref().map_or(&self.document, |work| &work.document)
    }

    /// The sample that the scenario's keys are, if they are one.
    pub fn sample(&self) -> Option<&Sample> {
        self.document.sample.as_deref().filter(|sample| sample.has_keys_of(&self.model().scenario))
    }

    /// The model that the picture and the figures show. During a gesture it is the preview's.
    pub fn shown_model(&self) -> &Arc<Model> {
        self.preview.as_ref().map_or(self.model(), |preview| &preview.change.after)
    }

    /// The edit that the figures describe: the one in hand, or else the last.
    pub fn shown_change(&self) -> Option<&Arc<Change>> {
        self.preview.as_ref().map(|preview| &preview.change).or(self.document.last_change.as_ref())
    }

    /// The server to highlight everywhere.
    pub fn highlighted(&self) -> Option<Tag> {
        self.hover.or(self.selection).and_then(Item::tag).filter(|_| self.preview.is_none())
    }

    /// The key whose lookup is on show.
    pub fn sought_key(&self) -> Option<&Located> {
        match &*self.playback.as_ref()?.show {
            Show::Lookup(lookup) => Some(&lookup.key),
            _ => None,
        }
    }

    /// The server at which a lookup begins under Chord. It is the first that is up, unless one was chosen.
    pub fn start_server(&self) -> Option<ServerIndex> {
        let (scenario, live) = (&self.model().scenario, self.model().scenario.live_servers());
        let chosen =
            self.lookup_start.and_then(|tag| scenario.index_of(tag)).filter(|server| live.contains(server));
        chosen.or(live.first().copied()).filter(|_| self.model().scheme.id == SchemeId::Chord)
    }

    pub fn is_playing(&self) -> bool {
        self.playback.as_ref().is_some_and(Playback::is_playing)
    }

    pub fn palette(&self) -> &'static Palette {
        self.export_theme.unwrap_or(self.preferences.theme()).palette()
    }

    pub fn view(&self) -> View {
        match self.options.view() {
            View::Plan if self.held_baseline().is_none() => View::Sandbox,
            view => view,
        }
    }

    /// A lesson sets the baseline aside with the rest of the user's work.
    pub fn held_baseline(&self) -> Option<&HeldBaseline> {
        self.baseline.as_ref().filter(|_| !self.is_in_lesson())
    }

    pub fn step(&self) -> Option<&OpenStep> {
        self.lessons.step.as_deref()
    }

    /// In a lesson the scenario on the page is the lesson's, and it is not saved.
    pub fn is_in_lesson(&self) -> bool {
        self.step().is_some()
    }

    /// Whether the address names a lesson that has not opened yet.
    pub fn awaits_lesson(&self) -> bool {
        self.lessons.is_awaited && !self.is_in_lesson()
    }

    /// Whether a prediction is open that the owners would give away. They appear as a lookup reaches its owner.
    pub fn hides_owners(&self) -> bool {
        let is_found = self.playback.as_ref().is_some_and(|playback| match &*playback.show {
            Show::Lookup(lookup) => playback.moment().step + 1 == lookup.steps.len(),
            _ => true,
        });
        self.step().is_some_and(|open| open.step().hides_owners() && !open.is_revealed && !is_found)
    }

    /// Outside a lesson, every control is shown.
    pub fn shows(&self, control: Control) -> bool {
        self.step().is_none_or(|open| open.step().controls.has(control))
    }

    /// Outside a lesson, every edit is allowed.
    pub fn allows(&self, command: &Command) -> bool {
        self.step().is_none_or(|open| open.step().controls.allow(command, &open.start))
    }

    pub fn may_move(&self, item: Item) -> bool {
        !self.is_in_lesson()
            || handling::pinning(item, self.model(), None).is_some_and(|command| self.allows(&command))
    }

    pub fn may_remove(&self, item: Item) -> bool {
        self.allows(&handling::removal(item))
    }

    pub fn can_zoom(&self) -> bool {
        self.model().is_ring() && self.view() == View::Sandbox && !self.awaits_lesson()
    }

    /// Whether the sandbox holds the scene of a step that is being edited.
    pub fn has_scene_of(&self, step: &Step) -> bool {
        step.scenario.as_ref().is_some_and(|scenario| draft::is_same(scenario, &self.model().scenario))
    }
}
