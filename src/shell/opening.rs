//! Opening what comes from outside: the address, files, and pasted text.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::formats::{self, link};
use ringside_core::pace::Pace;
use ringside_core::scenario::Scenario;
use ringside_state::{
    Action, AfterLesson, Dialog, DocumentAction, ImportSource, Job, JobResult, LessonAction,
    NavigationAction, NoticeAction, Options, SelectionAction, State, View, ZoomAction, work,
};
use ringside_teach::scene::Viewport;
use ringside_teach::text::page;
use web_sys::{ClipboardEvent, DragEvent, Event, File};

use super::deferred::Downloads;
use super::services::Services;
use crate::app::lesson_address::AddressedStep;
use crate::app::{App, open_file_with};
use crate::features::import;
use crate::platform::events::listen;
use crate::platform::storage::Shelf;
use crate::platform::{address, clipboard, dom};

/// A file's kind is told from this many of its first bytes.
const TELLING_BYTES: usize = 1 << 16;

type Handler<E> = fn(&App, &Rc<Services>, &E);

/// The scenario that a link holds or names.
enum Linked {
    Packed(String),
    Example(String),
}

impl Linked {
    async fn open(&self, state: &State, downloads: &Downloads, pace: &Pace) -> JobResult {
        match self {
            Self::Packed(packed) => {
                work::open_json(
                    state,
                    &link::unpack(packed, &pace.part(0.0, 0.1)).await?,
                    &pace.part(0.1, 1.0),
                )
                .await
            }
            Self::Example(id) => (downloads.course.finished().await?.open_example)(state, id, pace).await,
        }
    }
}

/// Opens what the address names, and listens for more.
pub fn start(app: &App, services: &Rc<Services>) {
    follow_address(app, services, !Shelf::candidates().is_empty());
    app.dispatch(Action::in_turn(Action::Started));

    on(app, services, "hashchange", |app, services, _: &Event| {
        follow_address(app, services, !app.state().is_embedded)
    });
    // Going back or forward may change only the query, which names a lesson.
    on(app, services, "popstate", |app, services, _: &Event| {
        if linked_scenario().is_none() {
            follow_address(app, services, true);
        }
    });
    on(app, services, "dragover", |_, _, event: &DragEvent| {
        if event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
        }
    });
    on(app, services, "drop", |app, services, event: &DragEvent| {
        let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) else { return };
        event.prevent_default();
        if !app.state().is_embedded {
            open_file(app, services, file);
        }
    });
    on(app, services, "paste", paste);
}

/// A scenario or a lesson opens at once. Any other file goes to the import dialog.
pub fn open_file(app: &App, services: &Rc<Services>, file: File) {
    let (name, downloads) = (file.name(), services.downloads.clone());
    open_file_with(app, file, async move |state, bytes, pace| {
        let is_foreign =
            |bytes: &Vec<u8>| !formats::starts_like_a_scenario(&bytes[..bytes.len().min(TELLING_BYTES)]);
        if matches!(state.dialog, Some(Dialog::Import(_))) || bytes.as_ref().is_ok_and(is_foreign) {
            // What is imported goes into the user's own scenario.
            let dialog = Dialog::import(ImportSource::File { name: name.into(), bytes: bytes.map(Rc::new) });
            return Ok(vec![NavigationAction::LeaveLesson(AfterLesson::BareSandbox).into(), dialog.into()]);
        }
        let json = formats::decode_text(bytes?)?;
        if json.as_bytes().windows(7).take(TELLING_BYTES).any(|bytes| bytes == b"\"steps\"") {
            return (downloads.course.finished().await?.open_lesson_file)(&state, &json, &pace).await;
        }
        work::open_json(&state, &json, &pace).await
    });
}

pub fn open_first_lesson(app: &App, services: &Services) {
    let downloads = services.downloads.clone();
    app.start(Job::in_order(async move |state, pace| {
        (downloads.course.finished().await?.open_first_lesson)(&state, &pace).await
    }));
}

/// Opens an embedded page's own scene again, as one edit.
pub fn return_to_link(app: &App, services: &Services) {
    app.dispatch(SelectionAction::Select(None));
    app.dispatch(ZoomAction::To(Viewport::WHOLE));
    match linked_scenario() {
        Some(linked) => {
            let downloads = services.downloads.clone();
            app.start(Job::in_order(async move |state, pace| linked.open(&state, &downloads, &pace).await))
        }
        None => app.dispatch(DocumentAction::Open(Arc::new(Scenario::opening()))),
    }
}

fn on<E: wasm_bindgen::JsCast + 'static>(
    app: &App,
    services: &Rc<Services>,
    name: &'static str,
    handler: Handler<E>,
) {
    let (app, services) = (app.clone(), services.clone());
    listen(&dom::window(), name, move |event| handler(&app, &services, event)).forget();
}

fn paste(app: &App, services: &Rc<Services>, event: &ClipboardEvent) {
    if app.state().is_embedded || !import::wants_paste(&app.state(), event) {
        return;
    }
    // Spreadsheets put a picture of the cells beside their text.
    match (clipboard::pasted_text(event), event.clipboard_data().and_then(|data| data.files()?.get(0))) {
        (Some(text), _) => import::open_pasted(app, text),
        (None, Some(file)) => open_file(app, services, file),
        (None, None) => return,
    }
    event.prevent_default();
}

fn linked_scenario() -> Option<Linked> {
    let packed = address::fragment_parameter(link::SCENARIO_PARAMETER).map(Linked::Packed);
    packed.or_else(|| address::fragment_parameter(Options::EXAMPLE_PARAMETER).map(Linked::Example))
}

fn follow_address(app: &App, services: &Services, had_work: bool) {
    let options = Options::parse(&address::fragment());
    if let Some(linked) = linked_scenario() {
        return open_link(app, services, linked, options, had_work);
    }
    app.dispatch(NavigationAction::AdoptOptions(options));
    match AddressedStep::current() {
        Some(addressed) => open_step(app, services, addressed),
        None => app.dispatch(Action::in_turn(NavigationAction::LeaveLesson(AfterLesson::AsAddressed))),
    }
}

fn open_link(app: &App, services: &Services, linked: Linked, options: Options, had_work: bool) {
    let adopt_options = NavigationAction::AdoptOptions(match &linked {
        Linked::Example(id) => options.with(Options::EXAMPLE_NOTE, id),
        Linked::Packed(_) => options,
    });
    let downloads = services.downloads.clone();
    let job = Job::in_order(async move |state, pace| {
        // The link has made its own entry in the history already.
        let mut actions = vec![NavigationAction::LeaveLesson(AfterLesson::AsAddressed).into()];
        actions.extend(linked.open(&state, &downloads, &pace).await?);
        let has_warning = actions.iter().any(|action| matches!(action, Action::Notice(_)));
        if had_work && work::commits(&actions) && !has_warning {
            actions.push(NoticeAction::Tell(page::link_opened().into()).into());
        }
        if state.is_embedded {
            // Undo must not lead to a scene that the author never chose.
            actions.push(DocumentAction::ForgetHistory.into());
        }
        Ok(actions)
    });
    // If it were left in the address, the link would replace later edits at each reload.
    let settled = vec![adopt_options.into(), NavigationAction::RewriteAddress.into()];
    app.start(job.on_end(move |outcome| [settled, Job::report(outcome)].concat()));
}

fn open_step(app: &App, services: &Services, addressed: AddressedStep) {
    app.dispatch(LessonAction::Await(true));
    let (downloads, ended, asked) = (services.downloads.clone(), app.clone(), address::current().href());
    let job = Job::in_order(async move |state, pace| {
        (downloads.course.finished().await?.open_addressed_step)(&state, addressed, &pace).await
    });
    app.start(job.on_end(move |outcome| {
        let mut actions = vec![LessonAction::Await(false).into()];
        // If another address was asked for meanwhile, it has its turn next.
        if address::current().href() == asked {
            if !ended.state().is_in_lesson() {
                actions
                    .push(NavigationAction::AdoptOptions(Options::default().with_view(View::Lessons)).into());
            }
            actions.push(NavigationAction::RewriteAddress.into());
        }
        [actions, Job::report(outcome)].concat()
    }));
}
