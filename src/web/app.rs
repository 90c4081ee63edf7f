//! The page's state. The document is `model` and `history`; the rest is view state.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use super::importing::Draft;
use super::playback::Playback;
use super::{browser, frame, jobs, zoom};
use ringside_core::analysis::{Change, Holdings, Measure, Model};
use ringside_core::pace;
use ringside_core::placement::Search;
use ringside_core::scenario::{History, Problem, Scenario, Tag};
use ringside_teach::scene::{Item, LIGHT, Palette, Reassignment, Viewport};
use ringside_teach::text;

const NEWS_MILLISECONDS: i32 = 6_000;

/// A value that is only ever copied in and out, so that a handler which runs inside another cannot
/// find it borrowed.
pub struct Slot<T>(RefCell<T>);

impl<T: Clone> Slot<T> {
    pub const fn new(value: T) -> Self {
        Self(RefCell::new(value))
    }

    pub fn get(&self) -> T {
        self.0.borrow().clone()
    }

    pub fn set(&self, value: T) {
        self.0.replace(value);
    }
}

impl<T: Clone + Default> Default for Slot<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

#[derive(Clone, PartialEq)]
pub struct Notice {
    pub message: Arc<str>,
    /// An error stays until it is dismissed or overtaken.
    pub is_error: bool,
}

#[derive(Clone)]
pub enum Dialog {
    Shortcuts,
    EarlierWork,
    CopyByHand(Arc<str>),
    Import(Draft),
    Export,
    Pictures,
    /// With the address to embed.
    Embed(yew::AttrValue),
    Figures,
}

pub struct App {
    pub model: Slot<Arc<Model>>,
    pub history: RefCell<History>,
    /// The last edit.
    pub change: Slot<Option<Arc<Change>>>,
    /// The edit that a gesture in progress would make.
    pub preview: Slot<Option<Arc<Reassignment>>>,
    pub playback: Slot<Option<Playback>>,
    pub speed: Cell<f64>,
    pub selection: Cell<Option<Item>>,
    /// Of the selected server.
    pub holdings: Slot<Option<Arc<Holdings>>>,
    pub hover: Cell<Option<Item>>,
    pub viewport: Cell<Viewport>,
    pub measure: Cell<Measure>,
    pub search: Cell<Search>,
    pub palette: Cell<&'static Palette>,
    pub notice: Slot<Option<Notice>>,
    pub dialog: Slot<Option<Dialog>>,
    pub rerender: Slot<yew::Callback<()>>,
}

pub fn app() -> &'static App {
    thread_local! {
        static APP: &'static App = Box::leak(Box::new(App::new()));
    }
    APP.with(|app| *app)
}

impl App {
    fn new() -> Self {
        let opening = pace::finish(async |pace| Model::build(Arc::new(Scenario::opening()), None, pace).await);
        Self {
            model: Slot::new(Arc::new(opening.expect("the opening scenario is valid"))),
            history: RefCell::default(),
            change: Slot::default(),
            preview: Slot::default(),
            playback: Slot::default(),
            speed: Cell::new(1.0),
            selection: Cell::default(),
            holdings: Slot::default(),
            hover: Cell::default(),
            viewport: Cell::default(),
            measure: Cell::default(),
            search: Cell::default(),
            palette: Cell::new(&LIGHT),
            notice: Slot::default(),
            dialog: Slot::default(),
            rerender: Slot::default(),
        }
    }

    /// The edit that the figures describe: the one in hand, or else the last.
    pub fn shown_change(&self) -> Option<Arc<Change>> {
        self.preview.get().map(|preview| preview.change.clone()).or_else(|| self.change.get())
    }

    pub fn shown_model(&self) -> Arc<Model> {
        self.preview.get().map_or_else(|| self.model.get(), |preview| preview.change.after.clone())
    }

    /// The server to highlight everywhere.
    pub fn highlighted(&self) -> Option<Tag> {
        self.hover.get().or(self.selection.get()).and_then(Item::tag).filter(|_| self.preview.get().is_none())
    }

    /// Renders the components again. Frames and drags need only [`frame::request`].
    pub fn render(&self) {
        self.rerender.get().emit(());
        frame::request();
    }

    pub fn point_at(&self, item: Option<Item>) {
        if self.hover.replace(item) != item {
            frame::request();
        }
    }

    /// Selects an item, in place of any animation.
    pub fn select(&self, item: Option<Item>) {
        self.selection.set(item);
        self.playback.set(None);
        zoom::take_back();
        if let Some(position) = item
            .filter(|item| !matches!(item, Item::Server(_)))
            .and_then(|item| item.position(&self.model.get()))
        {
            zoom::reveal(position);
        }
        self.list_holdings();
        self.render();
    }

    pub fn list_holdings(&self) {
        let model = self.model.get();
        self.holdings.set(None);
        let Some(server) = self.selection.get().and_then(|item| item.server(&model)) else {
            return jobs::stop("holdings");
        };
        jobs::in_background("holdings", async move |pace| {
            app().holdings.set(Some(Arc::new(Holdings::of(&model, server, &pace).await)));
            app().render();
            Ok(())
        });
    }

    pub fn open_dialog(&self, dialog: Option<Dialog>) {
        self.dialog.set(dialog);
        self.render();
    }

    /// Says something for a few seconds.
    pub fn tell(&self, message: &str) {
        let message: Arc<str> = message.into();
        self.notice.set(Some(Notice { message: message.clone(), is_error: false }));
        self.render();
        browser::after(NEWS_MILLISECONDS, move || {
            if app().notice.get().is_some_and(|notice| Arc::ptr_eq(&notice.message, &message)) {
                app().dismiss_notice();
            }
        });
    }

    pub fn warn(&self, message: &str) {
        self.notice.set(Some(Notice { message: message.into(), is_error: true }));
        self.render();
    }

    pub fn dismiss_notice(&self) {
        self.notice.set(None);
        self.render();
    }
}

/// The usual end of a job: a refusal becomes a notice.
pub fn report(outcome: Result<(), Problem>) {
    match outcome {
        Err(problem) if problem.fault == ringside_core::scenario::Fault::Cancelled => {
            app().tell(text::problem::cancelled())
        }
        Err(problem) => app().warn(&text::problem::message(&problem)),
        Ok(()) => {}
    }
}
