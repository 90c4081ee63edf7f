//! Entering a lesson, moving between its steps, and leaving. Reached only through `extras`.

mod address;
mod aside;
pub mod lecture;
pub mod progress;
mod session;

use std::sync::Arc;

pub use address::Source;
pub use session::{Session, refresh, session};

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::app::{app, report};
use super::jobs::{self, Outcome};
use super::lesson::{ID_PARAMETER, Player, STEP_PARAMETER};
use super::views::{lessons as views, tabs};
use super::{browser, opening, options, playback, sharing};
use ringside_core::formats::link::SCENARIO_PARAMETER;
use ringside_teach::lessons::{Lesson, is_lesson, read_lesson, write_lesson};
use ringside_core::pace::Pace;
use ringside_core::scenario::Problem;
use ringside_teach::scene::{Picture, Sketch};
use ringside_teach::text::lessons as text;

pub const PLAYER: Player = Player {
    list: views::LIST,
    step: views::STEP,
    way_back: views::way_back,
    leave_for,
    leave_now,
    link: || session().map(|session| session.source.link(session.index, &options::encoded())),
    follow_address: |pace| Box::pin(follow_address(pace)),
    open_document: |document, pace| Box::pin(open_document(document, pace)),
    allows: |command| session().is_none_or(|session| session.step().controls.allow(command, &session.start)),
    note_lookup: |key| session().map_or((), |session| session.note_lookup(key)),
    annotate,
};

/// Opens any lesson at a step, counted from 0. It is validated as a file would be. Closing it comes back
/// to the view that is on the page now.
pub fn open(lesson: Arc<Lesson>, step: usize) {
    let work = async move |pace: Pace| {
        let document = write_lesson(&lesson, &pace.part(0.0, 0.1)).await;
        open_own(&document, step, &pace.part(0.1, 1.0)).await
    };
    jobs::in_order(work, report);
}

pub fn open_built_in(source: Arc<Source>, step: usize) {
    jobs::in_order(async move |pace| visit(source, step, &pace).await, report);
}

pub fn next() {
    go(|step| Some(step + 1));
}

pub fn previous() {
    go(|step| step.checked_sub(1));
}

/// To the step that follows from the one that is open when its turn comes, if the lesson has it.
pub fn go(choose: impl Fn(usize) -> Option<usize> + 'static) {
    let work = async move |pace: Pace| {
        let Some(session) = session() else { return Ok(()) };
        let step = choose(session.index).filter(|&step| step < session.lesson().steps.len());
        let Some(step) = step else { return Ok(()) };
        visit(session.source.clone(), step, &pace).await
    };
    jobs::in_order(work, report);
}

/// Shows another view on the lesson's scene, or with no options, the step again.
pub fn show_view(options: &str) {
    if let Some(session) = session() {
        tabs::put_down();
        address::push(Some((&session.source, session.index)), options);
    }
}

/// Back to the view that the lesson was opened from, or else to the lesson editor or the list.
pub fn close() {
    let work = async |_| {
        let before = aside::options();
        // The button that had the focus is about to go.
        for tab in browser::elements("nav [aria-current]") {
            _ = tab.unchecked_into::<HtmlElement>().focus();
        }
        leave(&if before.is_empty() && super::drafts::edited().is_none() {
            format!("view={}", tabs::LESSONS)
        } else {
            before
        });
        Ok(())
    };
    jobs::in_order(work, report);
}

/// Whether a teacher's lesson was opened from the editor.
pub fn is_preview(session: &Session) -> bool {
    !session.source.is_built_in() && super::drafts::edited().is_some() && aside::options().is_empty()
}

pub fn copy_link() {
    if let Some(session) = session() {
        sharing::copy_address(session.source.link(session.index, ""), text::step_link_copied());
    }
}

/// A lookup draws its own key, which moves.
fn annotate(picture: &dyn Picture, sketch: &mut Sketch) {
    let Some(session) = session() else { return };
    let sought = playback::sought_key().and_then(|key| key.id);
    let mut named = session.step().named_keys(&app().shown_model());
    named.retain(|&id| Some(id) != sought);
    picture.name_keys(&named, sketch);
}

fn leave_for(tab: &str) {
    let tab = tab.to_owned();
    let work = async move |_| {
        leave(&aside::options());
        tabs::open(&tab);
        Ok(())
    };
    jobs::in_order(work, report);
}

/// A link to a scenario has made its own entry in the history, and has options of its own.
fn leave_now() {
    if browser::fragment_parameter(SCENARIO_PARAMETER).is_none() {
        return leave("");
    }
    session::end();
    browser::replace_address(&browser::address(&|url| url.search_params().delete(ID_PARAMETER)));
}

fn leave(options: &str) {
    session::end();
    address::push(None, options);
}

/// Opens a step, as a new entry in the browser's history.
async fn visit(source: Arc<Source>, step: usize, pace: &Pace) -> Outcome {
    session::begin(source.clone(), step, options::encoded(), pace).await?;
    address::push(Some((&source, step)), "");
    Ok(())
}

async fn open_document(document: String, pace: Pace) -> Outcome {
    if is_lesson(&document) {
        open_own(&document, 0, &pace).await
    } else {
        opening::open(&document, &pace).await
    }
}

async fn open_own(document: &str, step: usize, pace: &Pace) -> Outcome {
    let lesson = read_lesson(document, &pace.part(0.0, 0.2)).await?;
    let step = step.min(lesson.steps.len() - 1);
    let source = Source::own(lesson, document, &pace.part(0.2, 0.3)).await?;
    visit(source, step, &pace.part(0.3, 1.0)).await
}

async fn follow_address(pace: Pace) -> Outcome {
    let asked = browser::address(&|_| ());
    let outcome = open_addressed(&pace).await;
    // The address goes back to saying what the page shows.
    match (session(), &outcome) {
        // Another was asked for meanwhile, and has its turn next.
        _ if browser::address(&|_| ()) != asked => {}
        (Some(session), _) => address::replace(Some((&session.source, session.index)), &options::encoded()),
        (None, Err(_)) => address::replace(None, &format!("view={}", tabs::LESSONS)),
        (None, Ok(())) => {}
    }
    outcome
}

async fn open_addressed(pace: &Pace) -> Result<(), Problem> {
    let asked = browser::fragment_parameter(STEP_PARAMETER);
    let Some(source) = Source::addressed(&pace.part(0.0, 0.3)).await? else {
        session::end();
        return Ok(());
    };
    let count = source.lesson.steps.len();
    let number = asked.as_ref().map_or(Some(1), |asked| asked.parse::<usize>().ok());
    let step = number.unwrap_or(1).clamp(1, count) - 1;
    if !session().is_some_and(|session| Arc::ptr_eq(&session.source, &source) && session.index == step) {
        session::begin(source, step, String::new(), &pace.part(0.3, 1.0)).await?;
    }
    if let Some(asked) = asked.filter(|_| number != Some(step + 1)) {
        app().tell(&text::no_such_step(&ringside_teach::text::names::key(&asked), &(step + 1), &count));
    }
    Ok(())
}
