//! `window.ringside`. docs/api.md is its reference.

mod calls;
mod chord;
mod values;

use std::cell::Cell;
use std::rc::Rc;

use js_sys::{Object, Promise, Reflect};
use ringside_core::scenario::Problem;
use ringside_state::Job;
use ringside_teach::text::problem;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use self::calls::{CALLS, Call, Surroundings};
use super::services::use_services;
use crate::app::{App, Frame, use_dispatch, use_frame};
use crate::platform::{dom, recovery};
use crate::stage::use_stage;

/// The API appears with the first frame after saved work and the address have been dealt with.
#[hook]
pub fn use_page_api() {
    let surroundings = Surroundings { stage: use_stage(), downloads: use_services().downloads.clone() };
    let (app, is_due) = (use_dispatch(), use_mut_ref(|| false));
    // Yew may run effects a task after the first render. Until it has, the page has no listeners.
    let (mounted, became_due) = (app.clone(), is_due.clone());
    use_effect_with((), move |()| {
        became_due.replace(true);
        mounted.request_frame();
    });
    use_frame(app.handler(move |app, frame: Frame| {
        if frame.state.has_started && is_due.replace(false) {
            publish(app, &surroundings);
        }
    }));
}

fn publish(app: &App, surroundings: &Surroundings) {
    let api = Object::new();
    for &(name, read_call) in CALLS {
        let (app, surroundings) = (app.clone(), surroundings.clone());
        let function = move |first, second| enqueue(&app, read_call(first, second), surroundings.clone());
        _ = Reflect::set(
            &api,
            &name.into(),
            &Closure::<dyn Fn(JsValue, JsValue) -> Promise>::new(function).into_js_value(),
        );
    }
    _ = Reflect::set(&dom::window(), &"ringside".into(), &recovery::guard(&api));
}

/// Calls wait their turn behind edits, so each sees the result of those made before it.
fn enqueue(app: &App, call: Result<Call, Problem>, surroundings: Surroundings) -> Promise {
    // The job starts outside the promise's executor, which would turn a trap into a mere rejection.
    let mut settlers = None;
    let promise = Promise::new(&mut |resolve, reject| settlers = Some((resolve, reject)));
    let (resolve, reject) = settlers.expect("a promise runs its executor at once");
    let result = Rc::new(Cell::new(JsValue::UNDEFINED));
    let answered = result.clone();
    let job = Job::in_order(async move |state, pace| {
        let (value, actions) = call?.answer(&state, &surroundings, &pace).await?;
        answered.set(value);
        Ok(actions)
    });
    app.start(job.on_end(move |outcome| {
        _ = match outcome {
            Ok(()) => resolve.call1(&JsValue::NULL, &result.take()),
            Err(refusal) => reject.call1(&JsValue::NULL, &js_sys::Error::new(&problem::message(&refusal))),
        };
        Vec::new()
    }));
    promise
}
