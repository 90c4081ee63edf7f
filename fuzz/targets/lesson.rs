//! A lesson, with each step opened and its text filled in, and stored progress.

#![no_main]

use std::pin::pin;
use std::sync::Arc;
use std::task::{Context, Waker};

use ringside_core::pace::Pace;
use ringside_teach::lessons::{Progress, Scene, is_lesson, read_lesson, write_lesson};
use ringside_teach::text::problem::message;

/// A few bytes can ask for ten million keys. Work that keeps pausing is no hang, so it is cancelled.
const MOST_PAUSES: usize = 400;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(progress) = Progress::read(text) {
        assert_eq!(Progress::read(&progress.write()), Ok(progress));
    }
    is_lesson(text);
    let pace = Pace::new(|| 0.0);
    pace.begin_slice(0.0);
    let mut work = pin!(async {
        let lesson = match read_lesson(text, &pace).await {
            Ok(lesson) => lesson,
            Err(problem) => return assert!(!message(&problem).is_empty()),
        };
        assert_eq!(read_lesson(&write_lesson(&lesson, &pace).await, &pace).await.as_ref(), Ok(&lesson));
        for (index, step) in lesson.steps.iter().enumerate() {
            let start = Arc::new(lesson.start(index, None, &pace).await.expect("a step that was read opens"));
            let readings = Scene::at(start.clone()).read(&step.figures(), &pace).await;
            step.texts().iter().for_each(|text| drop(text.filled(&readings)));
            if let Some(unmet) = step.goal.as_ref().and_then(|goal| goal.unmet(&readings)) {
                unmet.shortfall(&readings, &start.scenario);
            }
        }
    });
    (0..MOST_PAUSES).any(|_| work.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready());
});
