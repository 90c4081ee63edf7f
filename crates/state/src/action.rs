//! Everything that can happen to the page: what a user does, and what a job has worked out.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::plan::Baseline;
use ringside_core::analysis::{Change, Holdings, Measure, Model};
use ringside_core::hash::Position;
use ringside_core::placement::Search;
use ringside_core::scenario::{Command, KeyId, Problem, Scenario, Tag};
use ringside_teach::lessons::draft::Field;
use ringside_teach::lessons::{Given, Progress, Readings, Step};
use ringside_teach::scene::handling::{Held, Target, TrayItem};
use ringside_teach::scene::{Item, Reassignment, Show, Viewport, Xy};
use ringside_teach::text::Language;

use crate::state::{
    Dialog, KeysUsed, LessonSource, LongEdit, OpenedDraft, Options, Sample, SaveTicket, Theme, TrafficClock,
    View,
};

#[derive(Clone)]
pub enum Action {
    Document(DocumentAction),
    Gesture(GestureAction),
    Selection(SelectionAction),
    Playback(PlaybackAction),
    Zoom(ZoomAction),
    Navigation(NavigationAction),
    Lesson(LessonAction),
    Editor(EditorAction),
    Plan(PlanAction),
    Traffic(TrafficAction),
    Preference(PreferenceAction),
    Presenting(PresentingAction),
    Notice(NoticeAction),
    OpenDialog(Dialog),
    CloseDialog,
    /// Does something once the edits that were asked for before it have been made.
    InTurn(Box<Action>),
    /// Cancels the job whose progress is showing.
    Cancel,
    Saved {
        ticket: SaveTicket,
        is_stored: bool,
    },
    /// Saved work and the address have been dealt with.
    Started,
}

/// Hears how an edit ended, so that a field can keep what was typed and show why it was refused.
pub type Reply = Rc<dyn Fn(Result<(), Problem>)>;

#[derive(Clone)]
pub enum DocumentAction {
    /// Makes one undoable edit. A refusal becomes a notice.
    Edit(Command),
    EditAndReply(Command, Reply),
    /// Shows what a command would do, without doing it.
    Preview(Command),
    EndPreview,
    Undo,
    Redo,
    /// Opens one of Ringside's own scenarios, and leaves the present one under Earlier work.
    Open(Arc<Scenario>),
    /// Answers the question about a long edit.
    GoOn(Rc<LongEdit>, KeysUsed),
    Sampled(Rc<Sample>),
    Previewed(Option<Rc<Reassignment>>),
    Commit(Arc<Change>, HistoryStep),
    /// The page starts with work from storage, which is no edit.
    Restore(Arc<Model>),
    /// Keeps the present scenario under Earlier work. The next save starts a new entry.
    StartNewEntry,
    /// Nothing is said to have moved, as after opening a file.
    ForgetLastChange,
    ForgetHistory,
    /// Saves the scenario though no edit has changed it.
    Save,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HistoryStep {
    New,
    Back,
    Forward,
}

#[derive(Clone)]
pub enum GestureAction {
    Press {
        held: Held,
        pointer: i32,
        spot: Xy,
    },
    PressTray {
        item: TrayItem,
        pointer: i32,
        spot: Xy,
    },
    /// The pressed pointer has moved too far for a click, or has moved on since.
    Drag {
        spot: Xy,
        target: Target,
    },
    Release,
    /// Drops whatever is in hand, and changes nothing.
    Cancel,
    /// Adds the item where its name hashes.
    ClickTray {
        item: TrayItem,
        is_by_pointer: bool,
    },
    /// Moves an item clockwise by a fraction of a turn, as it is drawn.
    Nudge {
        item: Item,
        turns: f64,
    },
    FinishNudge,
    Remove(Item),
    /// A click or Enter looks a key up, and selects anything else.
    Activate(Item),
}

#[derive(Clone)]
pub enum SelectionAction {
    Hover(Option<Item>),
    /// Selects an item, in place of any animation.
    Select(Option<Item>),
    SelectNeighbour {
        is_forward: bool,
    },
    HoldingsListed(Rc<Holdings>),
    /// Chooses what the chart and the list of servers measure.
    SetMeasure(Measure),
}

#[derive(Clone)]
pub enum PlaybackAction {
    LookUp(String),
    LookUpKey(KeyId),
    SetSearch(Search),
    /// Chooses the server at which lookups begin under Chord.
    SetStart(Tag),
    Begin {
        show: Rc<Show>,
        plays: bool,
    },
    /// This many seconds have passed since the last frame.
    Advance(f64),
    PlayOrPause,
    Pause,
    Replay,
    /// Pauses at a fraction of the whole animation.
    Scrub(f64),
    StepForward,
    StepBack,
}

#[derive(Clone, Copy)]
pub enum ZoomAction {
    In,
    Out,
    To(Viewport),
    PanClockwise,
    PanBack,
    /// Zooms until a position stands clear of its neighbours.
    JumpTo(Position),
}

#[derive(Clone)]
pub enum NavigationAction {
    /// A view shows the user's own scenario, so opening one ends a lesson.
    OpenView(View),
    /// An empty value removes the option.
    SetOption(&'static str, String),
    /// The address has changed, and holds these options.
    AdoptOptions(Options),
    /// Makes the address say what the page shows.
    RewriteAddress,
    LeaveLesson(AfterLesson),
}

/// What the page shows when a lesson ends.
#[derive(Clone, Copy)]
pub enum AfterLesson {
    /// It is the view that the lesson was opened from, or else the lesson editor or the list of lessons.
    WhereItBegan,
    View(View),
    /// It is the sandbox with no options, for a scenario that is about to open.
    BareSandbox,
    /// The address already says.
    AsAddressed,
}

#[derive(Clone)]
pub enum LessonAction {
    Open {
        source: Rc<LessonSource>,
        index: usize,
    },
    Go(StepChoice),
    /// Shows another view on the lesson's scene, or with no options, the step again.
    ShowView(Options),
    Answer(Given),
    /// Points at a server in answer to the question. Where several are asked for, it adds one or takes it away.
    PointAt(Tag),
    PassQuestion,
    ToggleHint,
    Check,
    /// Says whether the address names a lesson that is on its way.
    Await(bool),
    Show(PreparedStep),
    /// The figures of the step with this serial have been read.
    Read {
        serial: u32,
        readings: Rc<Readings>,
        occasion: ReadingOccasion,
    },
    DemonstrationBegan,
    DemonstrationEnded,
    /// Storage holds this progress, which other tabs add to.
    ProgressLoaded(Rc<Progress>),
}

/// It is worked out from the step that is open when its turn comes.
#[derive(Clone, Copy)]
pub enum StepChoice {
    Next,
    Previous,
    Again,
    At(usize),
}

#[derive(Clone)]
pub struct PreparedStep {
    pub source: Rc<LessonSource>,
    pub index: usize,
    pub start: Arc<Model>,
    pub readings: Rc<Readings>,
    /// A step that the address named has its entry in the browser's history already.
    pub is_addressed: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ReadingOccasion {
    Preview,
    Edit,
    Check,
}

#[derive(Clone)]
pub enum EditorAction {
    /// Opens a draft, once the one that is open has been stored.
    Open(OpenedDraft),
    /// Shows the draft that is open already.
    Resume,
    /// The draft that was open before a reload has been read.
    Restore(OpenedDraft),
    /// Closes the editor, once the draft has been stored.
    Close,
    /// Closes the editor whether or not the draft is stored, and stays in the present view.
    Discard,
    SetLanguage(Language),
    Type {
        field: Field,
        text: String,
    },
    ReplaceStep(Rc<Step>),
    /// Adds the sandbox's scene as a step after the current one.
    Capture,
    /// Makes the sandbox's scene the current step's.
    Recapture,
    MoveStep(usize),
    DeleteStep,
    ChooseStep(usize),
    /// Puts the current step's scene on the sandbox.
    ShowScene,
    Undo,
    Redo,
    Saved(SavedDraft),
}

#[derive(Clone)]
pub struct SavedDraft {
    pub ticket: SaveTicket,
    /// The key that the draft had when the save began.
    pub draft_key: Rc<str>,
    /// Why the lesson reader refuses the draft.
    pub problem: Option<Problem>,
    /// The key and the text that storage now has. The key is new if another tab had changed the draft.
    pub stored: Option<(Rc<str>, Rc<str>)>,
}

#[derive(Clone)]
pub enum PlanAction {
    /// Holds a baseline and shows the sandbox, or shows the plan if one is held already.
    Begin,
    /// Makes the present scenario the baseline.
    Hold,
    Drop,
    /// Returns to the baseline, as one undoable edit.
    GoBack,
    /// Storage has a baseline from before a reload.
    Restore(Rc<str>),
    /// The held baseline has been read, or knows more than it did.
    Refresh(Rc<Baseline>),
}

#[derive(Clone, Copy)]
pub enum TrafficAction {
    Set(TrafficClock),
    /// This many ticks have passed since the last frame.
    Advance(f64),
}

#[derive(Clone, Copy)]
pub enum PreferenceAction {
    SwitchLanguage,
    SwitchTheme,
    UseCharacterShortcuts(bool),
    SetSpeed(f64),
    SystemChanged { theme: Theme, reduces_motion: bool },
    SetExportTheme(Option<Theme>),
}

#[derive(Clone, Copy)]
pub enum PresentingAction {
    Begin,
    End,
    SwitchControls,
    SetBlank(bool),
}

#[derive(Clone)]
pub enum NoticeAction {
    /// Says something for a few seconds.
    Tell(String),
    /// Says something until it is dismissed.
    Warn(String),
    Report(Problem),
    Dismiss,
    /// Says something to screen readers.
    Announce(String),
    /// Does the same, unless something newer follows at once.
    AnnounceOnceSettled(String),
}

impl Action {
    pub fn in_turn(action: impl Into<Self>) -> Self {
        Self::InTurn(Box::new(action.into()))
    }
}

macro_rules! into_action {
    ($($variant:ident($part:ty)),+ $(,)?) => {
        $(impl From<$part> for Action {
            fn from(action: $part) -> Self {
                Self::$variant(action)
            }
        })+
    };
}

into_action!(
    Document(DocumentAction),
    Gesture(GestureAction),
    Selection(SelectionAction),
    Playback(PlaybackAction),
    Zoom(ZoomAction),
    Navigation(NavigationAction),
    Lesson(LessonAction),
    Editor(EditorAction),
    Plan(PlanAction),
    Traffic(TrafficAction),
    Preference(PreferenceAction),
    Presenting(PresentingAction),
    Notice(NoticeAction),
    OpenDialog(Dialog),
);

impl From<Command> for Action {
    fn from(command: Command) -> Self {
        DocumentAction::Edit(command).into()
    }
}
