//! Listeners for what Yew's attributes cannot do: the window's events, capturing, and preventing the
//! default of touches and wheels. Each listens until it is dropped.

use gloo_events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, EventTarget, ResizeObserver};

pub struct SizeWatcher {
    observer: ResizeObserver,
    _callback: Closure<dyn Fn()>,
}

pub fn listen<E: JsCast>(
    target: &EventTarget,
    name: &'static str,
    handler: impl Fn(&E) + 'static,
) -> EventListener {
    add(target, name, EventListenerPhase::Bubble, Box::new(move |event| handler(event.unchecked_ref())))
}

/// The handler sees the event before its target does.
pub fn capture<E: JsCast>(
    target: &EventTarget,
    name: &'static str,
    handler: impl Fn(&E) + 'static,
) -> EventListener {
    add(target, name, EventListenerPhase::Capture, Box::new(move |event| handler(event.unchecked_ref())))
}

fn add(
    target: &EventTarget,
    name: &'static str,
    phase: EventListenerPhase,
    handler: Box<dyn Fn(&Event)>,
) -> EventListener {
    EventListener::new_with_options(target, name, EventListenerOptions { phase, passive: false }, handler)
}

/// Whether an event happened in an element that matches, or inside one.
pub fn is_within(event: &Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| target.closest(selector).is_ok_and(|found| found.is_some()))
}

impl SizeWatcher {
    pub fn new(element: &Element, resized: impl Fn() + 'static) -> Option<Self> {
        let callback = Closure::<dyn Fn()>::new(resized);
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for SizeWatcher {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
