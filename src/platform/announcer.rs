//! Speaks to screen readers, through a live region.

use std::cell::RefCell;

use gloo_timers::callback::Timeout;

use super::dom;

pub const REGION_ID: &str = "announcer";
/// A step has to stay on show this long to be announced.
const SETTLING_MILLISECONDS: u32 = 400;

#[derive(Default)]
pub struct Announcer {
    waiting: RefCell<Option<Timeout>>,
}

impl Announcer {
    pub fn say(&self, message: &str) {
        self.waiting.take();
        write(message);
    }

    /// Says nothing if something newer follows at once, as it does under a slider or at high speed.
    pub fn say_once_settled(&self, message: String) {
        self.waiting.replace(Some(Timeout::new(SETTLING_MILLISECONDS, move || write(&message))));
    }
}

fn write(message: &str) {
    if let Some(region) = dom::element(REGION_ID) {
        region.set_text_content(Some(message));
    }
}
