//! A user at a page that has no screen. Storage and the address are what the effects made of them.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;
use std::task::Waker;

use ringside_core::hash::Position;
use ringside_core::scenario::{Command, Scenario, Tag};
use ringside_state::*;
use ringside_teach::lessons::BUILT_IN;
use ringside_teach::scene::handling::{Held, Target, TrayItem};
use ringside_teach::scene::{Item, Xy};

pub const QUARTER: Position = 1 << 30;
pub const EAST: Tag = Tag(0);
pub const WEST: Tag = Tag(1);

/// East owns the first quarter of the ring, and with it `k0` and `k1`. West owns the other three keys.
const HAND_PLACED: &str = r#"{"version": 1,
    "servers": [{"name": "east", "pins": {"0": 1073741823}}, {"name": "west", "pins": {"0": 4294967295}}],
    "keys": [{"name": "k0", "pin": 100}, {"name": "k1", "pin": 1000000000}, {"name": "k2", "pin": 1500000000},
             {"name": "k3", "pin": 2500000000}, {"name": "k4", "pin": 4000000000}]}"#;

thread_local! {
    /// The time in milliseconds, and how much each look at the clock adds to it.
    static CLOCK: Cell<(f64, f64)> = const { Cell::new((0.0, 0.0)) };
}

pub struct User {
    pub store: Store,
    pub is_storage_full: Cell<bool>,
    pub stored_work: RefCell<Option<Arc<Scenario>>>,
    pub earlier_work: RefCell<Vec<Arc<Scenario>>>,
    pub history_entries: Cell<usize>,
    pub renders: Cell<usize>,
    pub activity: Cell<Activity>,
}

impl User {
    pub fn new() -> Self {
        let clock = || {
            let (now, step) = CLOCK.get();
            CLOCK.set((now + step, step));
            now
        };
        Self {
            store: Store::new(State::default(), clock, Waker::noop().clone()),
            is_storage_full: Cell::default(),
            stored_work: RefCell::default(),
            earlier_work: RefCell::default(),
            history_entries: Cell::default(),
            renders: Cell::default(),
            activity: Cell::default(),
        }
    }

    pub fn with_hand_placed_ring() -> Self {
        let user = Self::new();
        user.start(Job::in_order(async |state, pace| work::restore(&state, HAND_PLACED, &pace).await));
        user
    }

    pub fn does(&self, action: impl Into<Action>) {
        self.store.dispatch(action.into(), self);
    }

    pub fn start(&self, job: Job) {
        self.store.start(job, self);
    }

    /// From now on, a job's slice ends after a few of its chunks.
    pub fn has_a_slow_machine(&self) {
        CLOCK.set((CLOCK.get().0, 3.0));
    }

    pub fn waits_a_moment(&self) {
        self.store.resume(self);
    }

    pub fn waits(&self) {
        CLOCK.set((CLOCK.get().0, 0.0));
        self.waits_a_moment();
    }

    pub fn takes_from_tray(&self, item: TrayItem) {
        self.does(GestureAction::PressTray { item, pointer: 1, spot: Xy::default() });
    }

    pub fn takes_hold_of(&self, item: Item) {
        self.does(GestureAction::Press { held: Held::Placed(item), pointer: 1, spot: Xy::default() });
    }

    pub fn drags_to(&self, target: Target) {
        self.does(GestureAction::Drag { spot: Xy::new(50.0, 50.0), target });
    }

    pub fn drops(&self) {
        self.does(GestureAction::Release);
    }

    pub fn adds_a_server(&self) {
        self.does(GestureAction::ClickTray { item: TrayItem::Server, is_by_pointer: false });
    }

    pub fn fails(&self, server: Tag) {
        self.does(Command::SetDown(server, true));
    }

    pub fn undoes(&self) {
        self.does(DocumentAction::Undo);
    }

    pub fn opens_lesson(&self, id: &str, index: usize) {
        let place = BUILT_IN.iter().position(|(known, _)| *known == id).unwrap();
        self.does(LessonAction::Open { source: LessonSource::built_in(place).unwrap(), index });
    }

    pub fn leaves_lesson(&self) {
        self.does(Action::in_turn(NavigationAction::LeaveLesson(AfterLesson::WhereItBegan)));
    }

    pub fn state(&self) -> Rc<State> {
        self.store.state()
    }

    pub fn servers(&self) -> Vec<String> {
        names_in(&self.state().model().scenario)
    }

    /// How many keys each server holds in the picture.
    pub fn sees_keys(&self) -> Vec<u32> {
        self.state().shown_model().load.keys.clone()
    }

    pub fn notice(&self) -> Option<String> {
        self.state().notice.as_ref().map(|notice| notice.message.clone())
    }

    pub fn stored_servers(&self) -> Vec<String> {
        self.stored_work.borrow().as_deref().map(names_in).unwrap_or_default()
    }

    /// A save takes as long as writing its scenario does, and then ends in the action that `end` makes.
    fn save(&self, ticket: SaveTicket, scenario: Arc<Scenario>, end: fn(SaveTicket, bool) -> Action) {
        let is_stored = !self.is_storage_full.get();
        self.start(Job::new(Lane::Save(ticket.subject), async move |_, pace| {
            ringside_core::formats::write_scenario(&scenario, &pace).await;
            Ok(vec![end(ticket, is_stored)])
        }));
    }
}

pub fn names_in(scenario: &Scenario) -> Vec<String> {
    scenario.servers.iter().map(|server| server.name.to_string()).collect()
}

impl Host for User {
    fn perform(&self, effect: Effect) {
        let saved = |ticket, is_stored| Action::Saved { ticket, is_stored };
        match effect {
            Effect::Render => self.renders.set(self.renders.get() + 1),
            Effect::ShowAddress(HistoryEntry::New) => {
                self.history_entries.set(self.history_entries.get() + 1)
            }
            Effect::SaveWork(scenario, ticket) => {
                if !self.is_storage_full.get() {
                    self.stored_work.replace(Some(scenario.clone()));
                }
                self.save(ticket, scenario, saved);
            }
            Effect::SaveBaseline(baseline, ticket) => {
                self.save(ticket, baseline.model.scenario.clone(), saved)
            }
            Effect::SaveDraft(ticket) => self.save(ticket, Arc::default(), |ticket, is_stored| {
                let stored = is_stored.then(|| ("draft".into(), "{}".into()));
                EditorAction::Saved(SavedDraft { ticket, draft_key: "draft".into(), problem: None, stored })
                    .into()
            }),
            Effect::KeepAsEarlierWork(scenario) => self.earlier_work.borrow_mut().push(scenario),
            Effect::ReleaseBaseline(Some(HeldBaseline::Ready(baseline))) => {
                self.earlier_work.borrow_mut().push(baseline.model.scenario.clone());
            }
            _ => {}
        }
    }

    fn show_activity(&self, activity: Activity) {
        self.activity.set(activity);
    }
}
