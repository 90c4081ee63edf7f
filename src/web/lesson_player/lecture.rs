//! Giving a lesson from a remote. Each press waits for the class: the question, the task, the act, the answer.

use std::cell::Cell;
use std::sync::Arc;

use super::{Session, Source, session};
use ringside_teach::lessons::demonstration::{Act, demonstration};
use ringside_core::pace::Pace;
use ringside_teach::text::presenting as text;
use crate::web::app::{app, report};
use crate::web::{editing, jobs, playback};

thread_local! {
    /// The serial of the step whose goal was last attempted. A goal is attempted once, so it never holds a lecture up.
    static ATTEMPTED: Cell<Option<u32>> = const { Cell::new(None) };
    /// An impatient press must not skip what is about to be shown.
    static IS_ACTING: Cell<bool> = const { Cell::new(false) };
}

pub fn step(is_forward: bool) -> bool {
    let Some(session) = session().filter(|_| !IS_ACTING.get()) else { return false };
    let step = session.step();
    let is_met = is_met(&session);
    let is_due = !session.is_done() && (is_met || ATTEMPTED.get() != Some(session.serial));
    match step.goal.as_ref().filter(|_| is_due) {
        _ if !is_forward => super::previous(),
        _ if step.question.is_some() && !session.is_past_question() => session.pass_question(),
        Some(_) if is_met => session.clone().check(),
        Some(goal) if session.is_challenge() && !session.shows_hint.get() && !goal.hint.is_empty() => {
            session.toggle_hint()
        }
        Some(_) => demonstrate(session.clone()),
        None if session.index + 1 < session.lesson().steps.len() => super::next(),
        None => match session.source.place().and_then(|place| Source::course().get(place + 1).cloned()) {
            Some(following) => super::open_built_in(following, 0),
            None => app().tell(text::last_step()),
        },
    }
    true
}

fn is_met(session: &Session) -> bool {
    session.step().goal.as_ref().is_some_and(|goal| goal.is_met(&session.live.get()))
}

fn demonstrate(session: Arc<Session>) {
    ATTEMPTED.set(Some(session.serial));
    let work = async move |pace: Pace| {
        if !super::session().is_some_and(|open| Arc::ptr_eq(&open, &session)) {
            return Ok(());
        }
        let scene = session.scene(app().model.get());
        match demonstration(session.step(), &scene, &pace.part(0.0, 0.8)).await {
            Some(Act::Edit(command)) => editing::apply(command, &pace.part(0.8, 1.0)).await?,
            Some(Act::LookUp(key)) => playback::look_up(app().model.get().locate(&key)),
            None => {
                app().tell(text::needs_a_hand());
                return Ok(());
            }
        }
        session.check();
        Ok(())
    };
    IS_ACTING.set(true);
    jobs::in_order(work, |outcome| {
        IS_ACTING.set(false);
        report(outcome);
    });
}
