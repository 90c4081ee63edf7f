//! Opening a lesson's steps, and judging what the student does in them.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::pace::Pace;
use ringside_core::scenario::Tag;
use ringside_teach::lessons::{Answer, Given, Illustration, Readings};
use ringside_teach::scene::Viewport;

use super::{Effects, navigation, playback};
use crate::action::{LessonAction, PlaybackAction, PreparedStep, ReadingOccasion, StepChoice};
use crate::effect::{Effect, HistoryEntry};
use crate::job::{BackgroundId, Job, JobResult, Lane};
use crate::state::{Demonstration, Document, OpenStep, Options, OwnWork, State};
use crate::work;

const FIGURES_LANE: Lane = Lane::Background(BackgroundId::LessonFigures);

pub fn update(state: &mut State, action: LessonAction, effects: &mut Effects) {
    match action {
        LessonAction::Open { source, index } => {
            let job =
                Job::in_order(async move |state, pace| work::open_step(&state, source, index, &pace).await);
            effects.push(Effect::Start(job));
        }
        LessonAction::Go(choice) => {
            effects
                .push(Effect::Start(Job::in_order(async move |state, pace| go(&state, choice, &pace).await)));
        }
        LessonAction::ShowView(options) if state.is_in_lesson() => {
            navigation::clear_stage(state, effects);
            navigation::show_options(state, options, HistoryEntry::New, effects);
        }
        LessonAction::ShowView(_) => {}
        LessonAction::Answer(given) => commit(state, Some(given), effects),
        LessonAction::PointAt(server) => point_at(state, server, effects),
        LessonAction::PassQuestion => commit(state, None, effects),
        LessonAction::ToggleHint => change_step(state, |open| open.shows_hint = !open.shows_hint),
        LessonAction::Check => {
            effects.push(Effect::Start(Job::in_order(async |state, pace| match state.step() {
                Some(open) => read(open, state.model(), ReadingOccasion::Check, &pace).await,
                None => Ok(Vec::new()),
            })))
        }
        LessonAction::Await(is_awaited) => state.lessons.is_awaited = is_awaited,
        LessonAction::Show(prepared) => show(state, prepared, effects),
        LessonAction::Read { serial, readings, occasion } => {
            if state.step().is_some_and(|open| open.serial == serial) {
                judge(state, readings, occasion, effects);
            }
        }
        LessonAction::DemonstrationBegan => {
            change_step(state, |open| open.demonstration = Demonstration::Running)
        }
        LessonAction::DemonstrationEnded => change_step(state, |open| {
            if open.demonstration == Demonstration::Running {
                open.demonstration = Demonstration::Tried;
            }
        }),
        LessonAction::ProgressLoaded(progress) => state.lessons.course_progress = progress,
    }
}

/// Commits to an answer, or with `None` goes on without one. A lookup that would have given it away then plays.
fn commit(state: &mut State, given: Option<Given>, effects: &mut Effects) {
    let Some(open) = state.lessons.step.as_mut().map(Rc::make_mut) else { return };
    if open.step().answer().is_some() && !open.takes_answers() {
        return;
    }
    let waiting =
        open.step().lookup.clone().filter(|_| open.step().hides_owners() && !open.is_past_question());
    let story_goes_on = open.step().illustration == Some(Illustration::Quorum) && !open.is_past_question();
    open.is_question_passed |= given.is_none();
    open.given = given.or(open.given.take());
    if let Some(key) = waiting {
        playback::show_lookup(state, state.model().locate(&key), effects);
    } else if story_goes_on {
        // The view is about to add the story's ending, and the verdict must wait for it.
        playback::update(state, PlaybackAction::Replay, effects);
    }
    record_progress(state, effects);
}

pub fn point_at(state: &mut State, server: Tag, effects: &mut Effects) {
    let Some(open) = state.lessons.step.as_mut().filter(|open| open.takes_answers()).map(Rc::make_mut) else {
        return;
    };
    let takes_several = open.step().answer().is_some_and(Answer::takes_several);
    let is_taken_back = takes_several && open.pointed_at.contains(&server);
    open.pointed_at.retain(|&other| takes_several && other != server);
    open.pointed_at.extend((!is_taken_back).then_some(server));
    if !takes_several || open.is_past_question() {
        let given = open.pointed_answer();
        commit(state, Some(given), effects);
    }
}

/// The verdict waits until the scene has shown the answer. A challenge was checked on request, and does not wait.
pub fn reveal_when_seen(state: &mut State) {
    let is_playing = state.playback.as_ref().is_some_and(|playback| !playback.is_over());
    let is_due = |open: &OpenStep| open.is_done() && (open.is_revealed || open.is_challenge() || !is_playing);
    if state.step().is_some_and(|open| open.is_revealed != is_due(open)) {
        change_step(state, |open| open.is_revealed = !open.is_revealed);
    }
}

/// Reads the step's figures again if its scene has changed, as it does in every frame of a drag.
pub fn follow_scene(state: &mut State, effects: &mut Effects) {
    let (model, is_preview) = (state.shown_model().clone(), state.preview.is_some());
    let is_stale = |open: &&mut Rc<OpenStep>| {
        let (read, was_preview) = &open.read_from;
        read.as_ptr() != Arc::as_ptr(&model) || *was_preview != is_preview
    };
    let Some(open) = state.lessons.step.as_mut().filter(is_stale) else { return };
    Rc::make_mut(open).read_from = (Arc::downgrade(&model), is_preview);
    let open = open.clone();
    let occasion = if is_preview { ReadingOccasion::Preview } else { ReadingOccasion::Edit };
    let job = Job::new(FIGURES_LANE, async move |_, pace| read(&open, &model, occasion, &pace).await);
    effects.push(Effect::Start(job.silent()));
}

async fn go(state: &State, choice: StepChoice, pace: &Pace) -> JobResult {
    let Some(open) = state.step() else { return Ok(Vec::new()) };
    let index = match choice {
        StepChoice::Next => Some(open.index + 1),
        StepChoice::Previous => open.index.checked_sub(1),
        StepChoice::Again => Some(open.index),
        StepChoice::At(index) => Some(index),
    };
    match index.filter(|&index| index < open.lesson().steps.len()) {
        Some(index) => work::open_step(state, open.source.clone(), index, pace).await,
        None => Ok(Vec::new()),
    }
}

async fn read(open: &OpenStep, model: &Arc<Model>, occasion: ReadingOccasion, pace: &Pace) -> JobResult {
    let readings = Rc::new(open.scene(model).read(&open.figures, pace).await);
    Ok(vec![LessonAction::Read { serial: open.serial, readings, occasion }.into()])
}

/// Puts a step's scene on the page. What it replaces is set aside, unless that is another step's.
fn show(state: &mut State, prepared: PreparedStep, effects: &mut Effects) {
    let PreparedStep { source, index, start, readings, is_addressed } = prepared;
    let step = &source.lesson.steps[index];
    let scene = OwnWork {
        document: Document::new(start.clone()),
        viewport: Viewport::WHOLE,
        measure: step.measure,
        search: step.search,
        options: Options::default(),
    };
    let mut replaced = navigation::swap_work(state, scene, effects);
    if is_addressed {
        // The options on the page came with the lesson's address, and are not the user's own.
        replaced.options = Options::default();
    } else {
        navigation::show_options(state, Options::default(), HistoryEntry::New, effects);
    }

    let lessons = &mut state.lessons;
    lessons.own_work.get_or_insert_with(|| Rc::new(replaced));
    let is_known = lessons.teachers_lesson.as_ref().is_some_and(|(known, _)| Rc::ptr_eq(known, &source));
    if source.place().is_none() && !is_known {
        lessons.teachers_lesson = Some((source.clone(), Rc::default()));
    }
    lessons.steps_opened += 1;
    lessons.step = Some(Rc::new(OpenStep {
        source: source.clone(),
        index,
        start: start.clone(),
        serial: lessons.steps_opened,
        is_by_request: state.has_started,
        given: None,
        pointed_at: Vec::new(),
        is_revealed: false,
        is_question_passed: false,
        shows_hint: false,
        demonstration: Demonstration::NotTried,
        live: readings.clone(),
        met: None,
        refused: None,
        figures: step.figures().into(),
        looked_up: Vec::new(),
        read_from: (Arc::downgrade(&start), false),
    }));

    effects.push(Effect::Stop(FIGURES_LANE));
    if let Some(key) = step.lookup.as_ref().filter(|_| !step.hides_owners()) {
        playback::show_lookup(state, start.locate(key), effects);
    }
    judge(state, readings, ReadingOccasion::Edit, effects);
    record_progress(state, effects);
}

/// A challenge is judged only when it is checked. Any other goal ticks by itself.
fn judge(state: &mut State, readings: Rc<Readings>, occasion: ReadingOccasion, effects: &mut Effects) {
    let Some(open) = state.lessons.step.as_mut().map(Rc::make_mut) else { return };
    let is_checked = occasion == ReadingOccasion::Check;
    if !is_checked {
        open.live = readings.clone();
    }
    if occasion == ReadingOccasion::Preview {
        return;
    }
    let is_met = open.meets_goal(&readings);
    let is_refused = !is_met && (is_checked || open.refused.as_ref() == Some(&readings));
    open.refused = is_refused.then(|| readings.clone());
    if is_met && (is_checked || !open.is_challenge()) {
        open.met = Some(readings);
        record_progress(state, effects);
    } else if is_checked {
        open.met = None;
    }
}

fn change_step(state: &mut State, change: impl FnOnce(&mut OpenStep)) {
    if let Some(open) = &mut state.lessons.step {
        change(Rc::make_mut(open));
    }
}

fn record_progress(state: &mut State, effects: &mut Effects) {
    let lessons = &mut state.lessons;
    let Some(open) = &lessons.step else { return };
    let (lesson, step, is_done) = (open.lesson().id.clone(), open.index, open.is_done());
    match &mut lessons.teachers_lesson {
        Some((_, progress)) if open.source.place().is_none() => {
            Rc::make_mut(progress).visit(&lesson, step, is_done)
        }
        _ => {
            Rc::make_mut(&mut lessons.course_progress).visit(&lesson, step, is_done);
            effects.push(Effect::SaveProgress { lesson, step, is_done });
        }
    }
}
