//! A waker that calls back in a task of its own, so that the browser has a turn first.
//!
//! It posts a message, which unlike a timer is neither delayed nor throttled.

use std::cell::Cell;
use std::sync::Arc;
use std::task::{Wake, Waker};

use gloo_events::EventListener;
use web_sys::MessageChannel;

thread_local! {
    /// A waker has to be `Send`, so it cannot hold the channel itself. The flag says that a message is
    /// on its way.
    static CHANNEL: (MessageChannel, Cell<bool>) =
        (MessageChannel::new().expect("browsers have message channels"), Cell::new(false));
}

struct PostMessage;

impl Wake for PostMessage {
    fn wake(self: Arc<Self>) {
        CHANNEL.with(|(channel, is_posted)| {
            if !is_posted.replace(true) {
                _ = channel.port2().post_message(&0.into());
            }
        });
    }
}

pub fn waker() -> Waker {
    Arc::new(PostMessage).into()
}

pub fn on_wake(callback: impl Fn() + 'static) {
    let port = CHANNEL.with(|(channel, _)| channel.port1());
    let listener = EventListener::new(&port, "message", move |_| {
        CHANNEL.with(|(_, is_posted)| is_posted.set(false));
        callback();
    });
    listener.forget();
    port.start();
}
