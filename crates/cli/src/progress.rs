//! Progress bars. They are drawn on standard error, and only if that is a terminal.

use std::pin::pin;
use std::sync::LazyLock;
use std::task::{Context, Poll, Waker};
use std::time::Instant;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use ringside_core::pace::Pace;

const STEPS: u64 = 1_000;
const MILLISECONDS_BETWEEN_DRAWS: f64 = 100.0;

/// Without a length, it is a spinner.
pub fn bar(length: Option<u64>) -> ProgressBar {
    let (bar, template) = match length {
        Some(length) => (ProgressBar::new(length), "{msg} {wide_bar} {percent:>3} % {eta}"),
        None => (ProgressBar::new_spinner(), "{spinner} {msg}"),
    };
    let style = ProgressStyle::with_template(template).expect("the template is valid");
    bar.with_style(style).with_finish(ProgressFinish::AndClear)
}

/// Runs work to its end. Work that ends within its first slice shows no bar.
pub fn shown<T>(label: &'static str, work: impl AsyncFnOnce(&Pace) -> T) -> T {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    let pace = Pace::new(|| START.elapsed().as_secs_f64() * 1e3);
    let (mut future, mut drawn) = (pin!(work(&pace)), None);
    loop {
        pace.begin_slice(MILLISECONDS_BETWEEN_DRAWS);
        if let Poll::Ready(result) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
        let bar = drawn.get_or_insert_with(|| bar(Some(STEPS)).with_message(label));
        bar.set_position((pace.progress() * STEPS as f64) as u64);
    }
}
