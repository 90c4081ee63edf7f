//! The bodies of jobs that change the document. Each works on a snapshot, and returns the actions
//! that apply its result.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::{Change, Model, cost};
use ringside_core::formats;
use ringside_core::pace::Pace;
use ringside_core::placement::Scheme;
use ringside_core::scenario::{Command, Fault, Problem, Scenario, validate};
use ringside_teach::lessons::{Control, Scene};
use ringside_teach::text::{self, names, page};

use crate::action::{
    Action, AfterLesson, DocumentAction, HistoryStep, LessonAction, NavigationAction, NoticeAction,
    PreparedStep,
};
use crate::job::JobResult;
use crate::state::{Dialog, KeysUsed, LessonSource, LongEdit, Sample, State};

/// Makes one undoable edit, whether or not an open lesson would allow it.
pub async fn edit(state: &State, command: Command, pace: &Pace) -> JobResult {
    let (scenario, is_load) = outcome_of(state.model(), command)?;
    edit_model(state, state.model(), scenario, is_load, pace).await
}

/// Makes a user's edit. Outside a lesson, one that would take long is put to the user first.
pub async fn edit_or_ask(state: &State, command: Command, pace: &Pace) -> JobResult {
    let (scenario, is_load) = outcome_of(state.model(), command)?;
    match cost::of_long_edit(state.model(), &scenario).filter(|_| !state.is_in_lesson()) {
        Some(seconds) => {
            ask(
                LongEdit { before: state.model().scenario.clone(), after: scenario, seconds, opens: false },
                pace,
            )
            .await
        }
        None => edit_model(state, state.model(), scenario, is_load, pace).await,
    }
}

/// Makes a long edit that the user has agreed to.
pub async fn go_on(state: &State, edit: &LongEdit, keys: KeysUsed, pace: &Pace) -> JobResult {
    if !edit.opens && !Arc::ptr_eq(&edit.before, &state.model().scenario) {
        return Err(Fault::Gone.into());
    }
    let is_sample = keys == KeysUsed::Sample;
    let scenario = if is_sample { Arc::new(cost::sample(&edit.after)) } else { edit.after.clone() };
    let mut actions = Vec::new();
    if edit.opens {
        actions = open_now(state, scenario.clone(), pace).await?;
    } else {
        // The keys that a sample leaves out must outlast a reload, which Undo does not.
        actions.extend(is_sample.then(|| DocumentAction::StartNewEntry.into()));
        actions.extend(edit_model(state, state.model(), scenario.clone(), false, pace).await?);
    }
    if is_sample {
        actions.push(
            DocumentAction::Sampled(Rc::new(Sample { part: scenario, whole: edit.after.clone() })).into(),
        );
    }
    Ok(actions)
}

/// Undoes or redoes one edit, if there is one.
pub async fn travel(state: &State, step: HistoryStep, pace: &Pace) -> JobResult {
    let history = &state.document.history;
    let reached = if step == HistoryStep::Back { history.previous() } else { history.next() };
    let Some(scenario) = reached else { return Ok(Vec::new()) };
    let change = Change::to_scenario(state.model(), scenario.clone(), &pace.part(0.0, 0.95)).await?;
    Ok(vec![commit(state, change, step, &pace.part(0.95, 1.0)).await])
}

/// Loads a scenario's JSON as one edit of the scenario on the page.
pub async fn load_json(state: &State, json: &str, pace: &Pace) -> JobResult {
    let (scenario, warning) = read(json, &pace.part(0.0, 0.2)).await?;
    let mut actions = edit(state, Command::Load(scenario), &pace.part(0.2, 1.0)).await?;
    actions.extend(warning);
    Ok(actions)
}

/// Reads a scenario's JSON and [opens](open) it.
pub async fn open_json(state: &State, json: &str, pace: &Pace) -> JobResult {
    let (scenario, warning) = read(json, &pace.part(0.0, 0.2)).await?;
    let mut actions = open(state, scenario, &pace.part(0.2, 1.0)).await?;
    actions.extend(warning);
    Ok(actions)
}

/// Opens a scenario in place of the user's own, which stays under Earlier work. This ends any lesson.
/// If it would take long, it is put to the user first.
pub async fn open(state: &State, scenario: Arc<Scenario>, pace: &Pace) -> JobResult {
    let before = &state.own_document().model;
    let (after, _) = outcome_of(before, Command::Open(scenario))?;
    match cost::of_long_edit(before, &after) {
        Some(seconds) => {
            ask(LongEdit { before: before.scenario.clone(), after, seconds, opens: true }, pace).await
        }
        None => open_now(state, after, pace).await,
    }
}

async fn open_now(state: &State, scenario: Arc<Scenario>, pace: &Pace) -> JobResult {
    let edit = edit_model(state, &state.own_document().model, scenario, true, pace).await?;
    let mut actions = vec![
        NavigationAction::LeaveLesson(AfterLesson::BareSandbox).into(),
        DocumentAction::StartNewEntry.into(),
    ];
    actions.extend(edit);
    actions.push(DocumentAction::ForgetLastChange.into());
    Ok(actions)
}

/// Makes stored work the scenario that the page starts with.
pub async fn restore(state: &State, json: &str, pace: &Pace) -> JobResult {
    let scenario = Arc::new(formats::read_stored_scenario(json, &pace.part(0.0, 0.2)).await?.scenario);
    let change = Change::by_command(state.model(), Command::Open(scenario), &pace.part(0.2, 1.0)).await?;
    Ok(vec![DocumentAction::Restore(change.after).into()])
}

/// Builds a step's scene and reads its figures.
pub async fn prepare_step(
    state: &State,
    source: Rc<LessonSource>,
    index: usize,
    pace: &Pace,
) -> Result<PreparedStep, Problem> {
    let start = Arc::new(source.lesson.start(index, Some(state.model()), &pace.part(0.0, 0.8)).await?);
    let figures = source.lesson.steps[index].figures();
    let readings = Rc::new(Scene::at(start.clone()).read(&figures, &pace.part(0.8, 1.0)).await);
    Ok(PreparedStep { source, index, start, readings, is_addressed: false })
}

/// Opens a step, as a new entry in the browser's history. Past the last step, the last one opens.
pub async fn open_step(state: &State, source: Rc<LessonSource>, index: usize, pace: &Pace) -> JobResult {
    let index = index.min(source.lesson.steps.len() - 1);
    Ok(vec![LessonAction::Show(prepare_step(state, source, index, pace).await?).into()])
}

/// Whether some actions change the scenario. An edit that would leave it as it is does not.
pub fn commits(actions: &[Action]) -> bool {
    actions.iter().any(|action| matches!(action, Action::Document(DocumentAction::Commit(..))))
}

/// Returns the scenario that a command leads to, and whether the command is a load.
fn outcome_of(before: &Model, command: Command) -> Result<(Arc<Scenario>, bool), Problem> {
    let is_load = command.replaces_all();
    Ok((Arc::new(Change::scenario_after(before, command)?), is_load))
}

/// What would be refused anyway is refused without a question.
async fn ask(edit: LongEdit, pace: &Pace) -> JobResult {
    validate(&edit.after, &edit.before, pace).await?;
    Scheme::of(&edit.after)?.accepts(&edit.after)?;
    Ok(vec![DocumentAction::EndPreview.into(), Dialog::LongEdit(Rc::new(edit)).into()])
}

async fn edit_model(
    state: &State,
    before: &Arc<Model>,
    scenario: Arc<Scenario>,
    is_load: bool,
    pace: &Pace,
) -> JobResult {
    if scenario.same_as(&before.scenario) {
        let forget = is_load.then_some(DocumentAction::ForgetLastChange);
        return Ok(forget.into_iter().chain([DocumentAction::EndPreview]).map(Action::from).collect());
    }
    // A preview of this very edit has already hashed and sorted everything.
    let previewed = state.preview.as_ref().map(|preview| &preview.change.after);
    let change = match previewed.filter(|model| model.scenario.same_as(&scenario)) {
        Some(after) => Change::between(before, after.clone(), &pace.part(0.0, 0.95)).await,
        None => Change::to_scenario(before, scenario, &pace.part(0.0, 0.95)).await?,
    };
    Ok(vec![commit(state, change, HistoryStep::New, &pace.part(0.95, 1.0)).await])
}

async fn commit(state: &State, mut change: Change, step: HistoryStep, pace: &Pace) -> Action {
    // A step that does not ask what happened may come before hash mod N is taught.
    if state.shows(Control::Happened) {
        change.compare_with_modulo(pace).await;
    }
    DocumentAction::Commit(Arc::new(change), step).into()
}

/// The scenario comes with a warning if it has fields that Ringside does not know.
async fn read(json: &str, pace: &Pace) -> Result<(Arc<Scenario>, Option<Action>), Problem> {
    let read = formats::read_scenario(json, pace).await?;
    let ignored: Vec<String> = read.ignored.0.iter().map(|field| names::key(field)).collect();
    let warning =
        (!ignored.is_empty()).then(|| NoticeAction::Warn(page::ignored_fields(&text::series(&ignored))));
    Ok((Arc::new(read.scenario), warning.map(Action::from)))
}
