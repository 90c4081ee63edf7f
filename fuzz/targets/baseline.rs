//! A stored baseline, and the plan that leads from it to the opening scenario.

#![no_main]

use std::pin::pin;
use std::sync::Arc;
use std::task::{Context, Waker};

use ringside_core::analysis::{Model, plan::Plan};
use ringside_core::formats::baseline;
use ringside_core::pace::{Pace, finish};
use ringside_core::scenario::Scenario;

/// A few bytes can ask for ten million keys. Work that keeps pausing is no hang, so it is cancelled.
const MOST_PAUSES: usize = 100;

thread_local! {
    static CURRENT: Arc<Model> =
        Arc::new(finish(async |pace| Model::build(Arc::new(Scenario::opening()), None, pace).await).unwrap());
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (current, pace) = (CURRENT.with(Arc::clone), Pace::new(|| 0.0));
    pace.begin_slice(0.0);
    let mut work = pin!(async {
        baseline::scenario_in(text);
        if let Ok(held) = baseline::read(text, &current, &pace).await {
            Plan::new(&held, current.clone(), &pace).await;
            let stored = baseline::write(&held, &pace).await;
            let again = baseline::read(&stored, &current, &pace).await.expect("a stored baseline opens");
            assert_eq!((&again.model.scenario, again.renamings), (&held.model.scenario, held.renamings));
        }
    });
    (0..MOST_PAUSES).any(|_| work.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready());
});
