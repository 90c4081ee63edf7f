//! Opening a lesson from the address or from a file.

use std::rc::Rc;

use ringside_core::formats::link;
use ringside_core::pace::Pace;
use ringside_core::scenario::{Fault, Problem};
use ringside_state::{
    JobResult, LessonAction, LessonOrigin, LessonSource, NoticeAction, PreparedStep, State, work,
};
use ringside_teach::lessons::{BUILT_IN, is_lesson, read_lesson};
use ringside_teach::text::{lessons as text, names, problem};

use crate::app::lesson_address::{self, AddressedStep, NamedLesson};

/// A file that speaks of steps may still turn out to be a scenario.
pub async fn open_file(state: &State, json: &str, pace: &Pace) -> JobResult {
    if !is_lesson(json) {
        return work::open_json(state, json, pace).await;
    }
    let lesson = read_lesson(json, &pace.part(0.0, 0.2)).await?;
    let origin = LessonOrigin::Packed(link::pack(json, &pace.part(0.2, 0.3)).await?);
    work::open_step(state, Rc::new(LessonSource { lesson, origin }), 0, &pace.part(0.3, 1.0)).await
}

/// Opens the step that the address names, or the nearest that the lesson has.
pub async fn open_addressed(state: &State, addressed: AddressedStep, pace: &Pace) -> JobResult {
    let source = find(state, addressed.lesson, &pace.part(0.0, 0.3)).await?;
    let count = source.lesson.steps.len();
    let number = addressed.step.as_ref().map_or(Some(1), |asked| asked.parse::<usize>().ok());
    let index = number.unwrap_or(1).clamp(1, count) - 1;
    let mut actions = Vec::new();
    if !state.step().is_some_and(|open| open.source.origin == source.origin && open.index == index) {
        let prepared = work::prepare_step(state, source, index, &pace.part(0.3, 1.0)).await?;
        actions.push(LessonAction::Show(PreparedStep { is_addressed: true, ..prepared }).into());
    }
    if let Some(asked) = addressed.step.filter(|_| number != Some(index + 1)) {
        actions
            .push(NoticeAction::Tell(text::no_such_step(&names::key(&asked), &(index + 1), &count)).into());
    }
    Ok(actions)
}

async fn find(state: &State, named: NamedLesson, pace: &Pace) -> Result<Rc<LessonSource>, Problem> {
    let packed = match named {
        NamedLesson::Packed(packed) => packed,
        NamedLesson::BuiltIn(id) => {
            let source = BUILT_IN.iter().position(|(known, _)| *known == id).and_then(LessonSource::built_in);
            return source.ok_or_else(|| Fault::Worded(text::no_such_lesson(&names::key(&id))).into());
        }
    };
    if let Some((known, _)) = &state.lessons.teachers_lesson
        && matches!(&known.origin, LessonOrigin::Packed(whole) if lesson_address::in_address(whole) == packed)
    {
        return Ok(known.clone());
    }
    let json = link::unpack(&packed, &pace.part(0.0, 0.3)).await?;
    let refused = |refusal| Fault::Worded(text::could_not_open(&problem::message(&refusal)));
    let lesson = read_lesson(&json, &pace.part(0.3, 1.0)).await.map_err(refused)?;
    Ok(Rc::new(LessonSource { lesson, origin: LessonOrigin::Packed(packed) }))
}
