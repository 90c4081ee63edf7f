//! The parts of the page that are downloaded only when first used.
//!
//! `scripts/build` moves all code and text that is reachable only through [`Extras`] into a second
//! wasm file. So the rest of the page must not call these parts directly.

use std::cell::Cell;
use std::future::poll_fn;
use std::task::Poll;

use js_sys::JsString;
use wasm_bindgen_futures::spawn_local;
use yew::Html;

use super::app::app;
use super::importing::Draft;
use super::jobs::Outcome;
use super::views::tabs::View;
use super::views::{compare, experiments, import, plan, traffic};
use super::{import_source, lesson, lesson_player};
use ringside_core::pace::{Pace, Work};
use ringside_core::scenario::Fault;

pub struct Extras {
    pub compare: View,
    pub experiments: View,
    pub traffic: View,
    pub plan: plan::Planning,
    pub lessons: lesson::Player,
    pub pictures_dialog: fn() -> Html,
    pub begin_embedding: fn(),
    pub embed_dialog: fn(yew::AttrValue) -> Html,
    pub import_dialog: fn(Draft) -> Html,
    pub import_text: fn(JsString, Pace) -> Work<'static, Outcome>,
    /// A press of a presenter's remote, which is forward or back.
    pub remote: fn(bool),
    pub editor: super::views::editor::Editing,
}

static EXTRAS: Extras = Extras {
    compare: compare::VIEW,
    experiments: experiments::VIEW,
    traffic: traffic::VIEW,
    plan: plan::PLANNING,
    lessons: lesson_player::PLAYER,
    pictures_dialog: super::views::pictures::dialog,
    begin_embedding: super::views::snippet::begin,
    embed_dialog: super::views::snippet::dialog,
    import_dialog: import::view,
    import_text: import_source::accept_text,
    remote: super::remote::step,
    editor: super::views::editor::EDITING,
};

#[derive(Clone, Copy)]
enum Download {
    NotAsked,
    UnderWay,
    Failed,
    Done(&'static Extras),
}

thread_local! {
    static DOWNLOAD: Cell<Download> = const { Cell::new(Download::NotAsked) };
    /// The latest that the user asked for during the download.
    static WAITING: Cell<Option<fn(&Extras)>> = const { Cell::new(None) };
}

/// The first call starts the download, and the page renders again when it ends.
pub fn get() -> Option<&'static Extras> {
    match DOWNLOAD.get() {
        Download::Done(extras) => return Some(extras),
        Download::NotAsked => start(),
        Download::UnderWay | Download::Failed => {}
    }
    None
}

/// Acts at once, or when the download ends. A failure becomes a notice.
pub fn then(action: fn(&Extras)) {
    try_again();
    match get() {
        Some(extras) => action(extras),
        None => WAITING.set(Some(action)),
    }
}

/// For a job, which is polled without being woken, and keeps its turn while it waits.
pub async fn downloaded() -> Result<&'static Extras, Fault> {
    try_again();
    poll_fn(|_| match get() {
        None if !has_failed() => Poll::Pending,
        extras => Poll::Ready(extras.ok_or(Fault::NotDownloaded)),
    })
    .await
}

pub fn has_failed() -> bool {
    matches!(DOWNLOAD.get(), Download::Failed)
}

pub fn try_again() {
    if has_failed() {
        start();
        app().render();
    }
}

fn start() {
    DOWNLOAD.set(Download::UnderWay);
    spawn_local(async {
        DOWNLOAD.set(link::load().await.map_or(Download::Failed, Download::Done));
        if let Some(action) = WAITING.take() {
            get().map_or_else(|| app().warn(ringside_teach::text::problem::not_downloaded()), action);
        }
        app().render();
    });
}

#[cfg(not(feature = "split"))]
mod link {
    pub async fn load() -> Option<&'static super::Extras> {
        Some(&super::EXTRAS)
    }
}

/// wasm-split-cli cuts the program between an import and an export that are named like these.
#[cfg(feature = "split")]
mod link {
    use js_sys::{Object, Promise, Reflect};
    use wasm_bindgen::prelude::*;
    use wasm_bindgen_futures::JsFuture;
    use web_sys::Response;

    use super::{EXTRAS, Extras};
    use crate::web::browser;

    #[link(wasm_import_module = "__wasm_split_placeholder__")]
    unsafe extern "C" {
        #[link_name = "__wasm_split_00extras00_import_00000000000000000000000000000000"]
        fn imported() -> *const ();
    }

    #[unsafe(export_name = "__wasm_split_00extras00_export_00000000000000000000000000000000")]
    extern "C" fn exported() -> *const () {
        (&raw const EXTRAS).cast()
    }

    #[wasm_bindgen(js_namespace = WebAssembly)]
    extern "C" {
        fn instantiate(bytes: &JsValue, imports: &Object) -> Promise;
    }

    pub async fn load() -> Option<&'static Extras> {
        let address = browser::element("extras")?.get_attribute("href")?;
        let response: Response =
            JsFuture::from(browser::window().fetch_with_str(&address)).await.ok()?.unchecked_into();
        let bytes = JsFuture::from(response.array_buffer().ok()?).await.ok()?;
        let imports = Object::new();
        Reflect::set(&imports, &"__wasm_split".into(), &wasm_bindgen::exports()).ok()?;
        JsFuture::from(instantiate(&bytes, &imports)).await.ok()?;
        // SAFETY: instantiating has put the second file's functions and data in place.
        unsafe { imported().cast::<Extras>().as_ref() }
    }
}
