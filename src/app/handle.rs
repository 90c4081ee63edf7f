//! The store, joined to the browser's frames and to the components.

use std::cell::Cell;
use std::rc::Rc;

use ringside_state::{
    Action, Activity, Effect, Host, Job, Lane, PlaybackAction, SelectionAction, State, Store,
};
use ringside_teach::scene::Item;
use wasm_bindgen::prelude::*;
use yew::{Callback, MouseEvent};

use super::listeners::Listeners;
use crate::platform::{dom, next_task, recovery};

/// After a longer gap between frames, as in a hidden tab, an animation goes on from where it was.
const LONGEST_FRAME_SECONDS: f64 = 0.25;

#[derive(Clone)]
pub struct App(pub(super) Rc<Shared>);

type Perform = Box<dyn Fn(&App, Effect)>;

pub(super) struct Shared {
    store: Store,
    perform: Perform,
    pub on_render: Listeners<()>,
    pub on_frame: Listeners<Frame>,
    pub on_activity: Listeners<()>,
    pub on_remote: Listeners<bool, bool>,
    pub activity: Cell<Activity>,
    is_frame_requested: Cell<bool>,
    /// The time from which the next frame counts, or `None` while the page is idle.
    frame_clock: Cell<Option<f64>>,
}

#[derive(Clone)]
pub struct Frame {
    pub state: Rc<State>,
    /// This much time has passed since the frame before.
    pub seconds: f64,
}

impl App {
    /// `perform` carries out every effect but rendering and painting.
    pub fn new(state: State, perform: impl Fn(&App, Effect) + 'static) -> Self {
        let app = Self(Rc::new(Shared {
            store: Store::new(state, dom::now, next_task::waker()),
            perform: Box::new(perform),
            on_render: Listeners::default(),
            on_frame: Listeners::default(),
            on_activity: Listeners::default(),
            on_remote: Listeners::default(),
            activity: Cell::default(),
            is_frame_requested: Cell::default(),
            frame_clock: Cell::default(),
        }));
        let woken = app.clone();
        next_task::on_wake(move || woken.unless_stopped(|store| store.resume(&woken)));
        app
    }

    /// The state as it is now, for event handlers. A render takes it from [`use_app`](super::use_app).
    pub fn state(&self) -> Rc<State> {
        self.0.store.state()
    }

    pub fn dispatch(&self, action: impl Into<Action>) {
        self.dispatch_action(action.into());
    }

    pub fn start(&self, job: Job) {
        self.unless_stopped(|store| store.start(job, self));
    }

    pub fn stop(&self, lane: Lane) {
        self.0.store.stop(lane);
    }

    pub fn new_lane(&self) -> Lane {
        self.0.store.new_lane()
    }

    pub fn on_click(&self, action: impl Into<Action>) -> Callback<MouseEvent> {
        self.on_click_of(action.into())
    }

    /// A callback that makes an action of its argument.
    pub fn callback<T, A: Into<Action>>(&self, make: impl Fn(T) -> A + 'static) -> Callback<T> {
        self.handler(move |app, value| app.dispatch(make(value)))
    }

    /// A callback that needs the app for more than one action.
    pub fn handler<T>(&self, handle: impl Fn(&App, T) + 'static) -> Callback<T> {
        let app = self.clone();
        Callback::from(move |value| handle(&app, value))
    }

    /// A pointer that moves within one item paints nothing.
    pub fn hover(&self, item: Option<Item>) {
        if self.state().hover != item {
            self.dispatch(SelectionAction::Hover(item));
        }
    }

    /// Offers a press of a presenter's remote to the view on the page, and says whether it had a use for it.
    pub fn press_remote(&self, is_forward: bool) -> bool {
        self.0.on_remote.emit(is_forward).contains(&true)
    }

    /// There is one paint in each frame, and none while nothing changes.
    pub fn request_frame(&self) {
        if self.0.is_frame_requested.replace(true) {
            return;
        }
        self.0.frame_clock.set(self.0.frame_clock.get().or_else(|| Some(dom::now())));
        let app = self.clone();
        _ = dom::window().request_animation_frame(Closure::once_into_js(move || app.paint()).unchecked_ref());
    }

    fn unless_stopped(&self, act: impl FnOnce(&Store)) {
        if !recovery::has_stopped() {
            act(&self.0.store);
        }
    }

    fn dispatch_action(&self, action: Action) {
        self.unless_stopped(|store| store.dispatch(action, self));
    }

    fn on_click_of(&self, action: Action) -> Callback<MouseEvent> {
        self.callback(move |_| action.clone())
    }

    fn paint(&self) {
        if recovery::has_stopped() {
            return;
        }
        let now = dom::now();
        let before = self.0.frame_clock.replace(Some(now)).unwrap_or(now);
        let seconds = ((now - before) / 1000.0).min(LONGEST_FRAME_SECONDS);
        self.0.is_frame_requested.set(false);
        if self.state().is_playing() {
            self.dispatch(PlaybackAction::Advance(seconds));
        }
        self.0.on_frame.emit(Frame { state: self.state(), seconds });
        if !self.0.is_frame_requested.get() {
            self.0.frame_clock.set(None);
        }
    }
}

impl Host for App {
    fn perform(&self, effect: Effect) {
        match effect {
            Effect::Render => {
                self.0.on_render.emit(());
                self.request_frame();
            }
            Effect::Paint => self.request_frame(),
            effect => (self.0.perform)(self, effect),
        }
    }

    fn show_activity(&self, activity: Activity) {
        if self.0.activity.replace(activity) != activity {
            self.0.on_activity.emit(());
        }
    }
}

impl PartialEq for App {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
