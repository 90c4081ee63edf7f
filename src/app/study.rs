//! A result that a component works out from the current scenario, in the background.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::pace::Pace;
use ringside_core::scenario::Problem;
use ringside_state::Job;
use yew::prelude::*;

use super::hooks::use_app;
use crate::widgets::Same;

pub struct Study<T> {
    /// While a newer result is worked out, this is the earlier one. Showing it keeps the page from jumping.
    pub latest: Option<Rc<T>>,
    /// Whether `latest` is what the current work has published so far.
    pub is_partial: bool,
    pub is_working: bool,
    /// Why there is no current result: the work was cancelled or refused.
    pub stopped: Option<Problem>,
    pub run_again: Callback<MouseEvent>,
}

/// What a study's work is given.
pub struct StudyRun<T> {
    pub model: Arc<Model>,
    pub pace: Pace,
    /// Shows what the work has found so far.
    pub publish: Callback<T>,
}

#[derive(Default)]
struct Attempt {
    is_partial: bool,
    ending: Option<Result<(), Problem>>,
}

impl<T> Study<T> {
    /// The result to show, which a cancel or a refusal takes away.
    pub fn shown(&self) -> Option<&Rc<T>> {
        self.latest.as_ref().filter(|_| self.stopped.is_none())
    }
}

/// Runs `work` again whenever the scenario or `settings` change, and stops it when the component goes.
#[hook]
pub fn use_study<S, T, W, F>(settings: S, work: W) -> Study<T>
where
    S: PartialEq + 'static,
    T: 'static,
    W: FnOnce(StudyRun<T>) -> F + 'static,
    F: Future<Output = Result<T, Problem>> + 'static,
{
    let (app, state) = use_app();
    let (update, retries) = (use_force_update(), use_state(|| 0_u32));
    let (lane, latest) = (*use_memo((), |()| app.new_lane()), use_mut_ref(|| None));
    let model = state.model().clone();
    let attempt = use_memo((Same(model.clone()), settings, *retries), |_| RefCell::new(Attempt::default()));

    let found = latest.clone();
    use_effect_with(Same(attempt.clone()), move |Same(attempt)| {
        let publish = {
            let (attempt, update) = (attempt.clone(), update.clone());
            Callback::from(move |result| {
                found.replace(Some(Rc::new(result)));
                attempt.borrow_mut().is_partial = true;
                update.force_update();
            })
        };
        let job = Job::new(lane, async move |_, pace| {
            publish.emit(work(StudyRun { model, pace, publish: publish.clone() }).await?);
            Ok(Vec::new())
        });
        let attempt = attempt.clone();
        app.start(job.on_end(move |ending| {
            let is_partial = attempt.borrow().is_partial && ending.is_err();
            attempt.replace(Attempt { is_partial, ending: Some(ending) });
            update.force_update();
            Vec::new()
        }));
        move || app.stop(lane)
    });

    let (attempt, latest) = (attempt.borrow(), latest.borrow().clone());
    Study {
        latest,
        is_partial: attempt.is_partial,
        is_working: attempt.ending.is_none(),
        stopped: attempt.ending.clone().and_then(Result::err),
        run_again: Callback::from(move |_| retries.set(*retries + 1)),
    }
}
