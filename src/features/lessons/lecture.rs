//! Giving a lesson from a remote. Each press waits for the class: the question, the task, the act, the
//! answer, the recap.

use ringside_state::{
    Action, Demonstration, Job, LessonAction, LessonSource, NoticeAction, OpenStep, PlaybackAction,
    StepChoice, work,
};
use ringside_teach::lessons::demonstration::{Act, demonstration};
use ringside_teach::text::presenting as text;

use crate::app::App;
use crate::platform::dom;

/// Says whether the press was used. An impatient one must not skip what is about to be shown.
pub fn press(app: &App, is_forward: bool) -> bool {
    let state = app.state();
    let Some(open) = state.step().filter(|open| open.demonstration != Demonstration::Running) else {
        return false;
    };
    let (step, is_met) = (open.step(), open.meets_goal(&open.live));
    let is_goal_due = !open.is_done() && (is_met || open.demonstration == Demonstration::NotTried);
    match step.goal.as_ref().filter(|_| is_goal_due) {
        _ if !is_forward => app.dispatch(LessonAction::Go(StepChoice::Previous)),
        _ if step.question.is_some() && !open.is_past_question() => app.dispatch(LessonAction::PassQuestion),
        Some(_) if is_met => app.dispatch(LessonAction::Check),
        Some(goal) if open.is_challenge() && !open.shows_hint && !goal.hint.is_empty() => {
            app.dispatch(LessonAction::ToggleHint)
        }
        Some(_) => demonstrate(app, open.serial),
        None if open_recap() => {}
        None => {
            app.dispatch(onward(open).unwrap_or_else(|| NoticeAction::Tell(text::last_step().into()).into()))
        }
    }
    true
}

/// Says whether there was a recap still to open.
fn open_recap() -> bool {
    let Some(recap) = dom::elements(".recap:not([open])").pop() else { return false };
    dom::set_attribute(&recap, "open", Some(""));
    true
}

/// Goes to the next step, or to the next lesson of the course.
pub fn onward(open: &OpenStep) -> Option<Action> {
    if !open.is_last() {
        return Some(LessonAction::Go(StepChoice::Next).into());
    }
    Some(LessonAction::Open { source: LessonSource::built_in(open.source.place()? + 1)?, index: 0 }.into())
}

/// Does what the goal asks for, where one edit or lookup can.
fn demonstrate(app: &App, serial: u32) {
    app.dispatch(LessonAction::DemonstrationBegan);
    let job = Job::in_order(async move |state, pace| {
        let Some(open) = state.step().filter(|open| open.serial == serial) else { return Ok(Vec::new()) };
        let mut actions =
            match demonstration(open.step(), &open.scene(state.model()), &pace.part(0.0, 0.8)).await {
                Some(Act::Edit(command)) => work::edit(&state, command, &pace.part(0.8, 1.0)).await?,
                Some(Act::LookUp(key)) => vec![PlaybackAction::LookUp(key).into()],
                None => return Ok(vec![NoticeAction::Tell(text::needs_a_hand().into()).into()]),
            };
        actions.push(LessonAction::Check.into());
        Ok(actions)
    });
    app.start(
        job.on_end(|outcome| [vec![LessonAction::DemonstrationEnded.into()], Job::report(outcome)].concat()),
    );
}
