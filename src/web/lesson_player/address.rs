//! Where a lesson comes from, and the address of each of its steps.

use std::cell::RefCell;
use std::sync::Arc;

use wasm_bindgen::JsValue;

use ringside_core::formats::link;
use ringside_teach::lessons::{BUILT_IN, Lesson, Progress, built_in, read_lesson};
use ringside_core::pace::Pace;
use ringside_core::scenario::{Fault, Problem};
use ringside_teach::text::{lessons as text, names, problem};
use crate::web::app::Slot;
use crate::web::lesson::{ID_PARAMETER, PACKED_PARAMETER, STEP_PARAMETER};
use crate::web::{browser, embed, options};

/// Browsers refuse an address of a few megabytes. A longer lesson stays in memory, and `l=` stands for it.
const LONGEST_PACKED: usize = 500_000;

pub struct Source {
    pub lesson: Arc<Lesson>,
    /// `None` for a built-in lesson.
    packed: Option<String>,
    /// Of a teacher's lesson, which is not stored.
    pub(super) progress: Slot<Progress>,
}

thread_local! {
    static COURSE: Arc<[Arc<Source>]> =
        BUILT_IN.iter().filter_map(|(id, _)| Some(Source::new(built_in(id)?, None))).collect();
    static LATEST_OWN: RefCell<Option<Arc<Source>>> = const { RefCell::new(None) };
}

impl Source {
    fn new(lesson: Lesson, packed: Option<String>) -> Arc<Self> {
        let source = Arc::new(Self { lesson: Arc::new(lesson), packed, progress: Slot::default() });
        if !source.is_built_in() {
            LATEST_OWN.set(Some(source.clone()));
        }
        source
    }

    /// The built-in lessons, in order.
    pub fn course() -> Arc<[Arc<Self>]> {
        COURSE.with(Arc::clone)
    }

    /// A teacher's lesson, with the JSON that it was read from.
    pub(super) async fn own(lesson: Lesson, document: &str, pace: &Pace) -> Result<Arc<Self>, Problem> {
        Ok(Self::new(lesson, Some(link::pack(document, pace).await?)))
    }

    pub(super) async fn addressed(pace: &Pace) -> Result<Option<Arc<Self>>, Problem> {
        if let Some(packed) = browser::fragment_parameter(PACKED_PARAMETER) {
            let known = LATEST_OWN.with_borrow(Clone::clone).filter(|own| own.in_address() == Some(&packed));
            if known.is_some() {
                return Ok(known);
            }
            let refusal = |refusal| Fault::Worded(text::could_not_open(&problem::message(&refusal)));
            let document = link::unpack(&packed, &pace.part(0.0, 0.3)).await?;
            let lesson = read_lesson(&document, &pace.part(0.3, 1.0)).await.map_err(refusal)?;
            return Ok(Some(Self::new(lesson, Some(packed))));
        }
        let Some(id) = browser::query_parameter(ID_PARAMETER) else { return Ok(None) };
        let found = Self::course().iter().find(|source| source.lesson.id == id).cloned();
        found.map(Some).ok_or_else(|| Fault::Worded(text::no_such_lesson(&names::key(&id))).into())
    }

    pub fn is_built_in(&self) -> bool {
        self.packed.is_none()
    }

    /// Its place in the course, from 0.
    pub fn place(&self) -> Option<usize> {
        Self::course().iter().position(|source| std::ptr::eq(&**source, self))
    }

    /// For someone else, whose own language should apply.
    pub fn link(&self, step: usize, options: &str) -> String {
        browser::address(&|url| {
            url.set_search("");
            self.name_in(url, step, options, self.packed.as_deref());
        })
    }

    /// On this page, with its other query parameters.
    pub fn address(&self, step: usize) -> String {
        address(Some((self, step)), "")
    }

    fn in_address(&self) -> Option<&str> {
        self.packed.as_deref().map(|packed| if packed.len() > LONGEST_PACKED { "" } else { packed })
    }

    /// The lesson comes last, so that its checksum catches a link that is cut off.
    fn name_in(&self, url: &web_sys::Url, step: usize, options: &str, packed: Option<&str>) {
        let mut fragment =
            format!("{options}{}{STEP_PARAMETER}={}", if options.is_empty() { "" } else { "&" }, step + 1);
        match packed {
            Some(packed) => fragment.extend(["&", PACKED_PARAMETER, "=", packed]),
            None => url.search_params().set(ID_PARAMETER, &self.lesson.id),
        }
        url.set_hash(&fragment);
    }
}

fn address(step: Option<(&Source, usize)>, options: &str) -> String {
    browser::address(&|url| {
        url.search_params().delete(ID_PARAMETER);
        match step {
            Some((source, step)) => source.name_in(url, step, options, source.in_address()),
            None => url.set_hash(options),
        }
    })
}

/// Adds an entry to the browser's history, unless it would repeat this one. `None` is outside any lesson.
pub(super) fn push(step: Option<(&Source, usize)>, options: &str) {
    let options = options::only_options(options);
    let address = address(step, &options);
    // A frame's entries would go into its host's history.
    if !embed::is_on() && address != browser::address(&|_| ()) {
        let history = browser::window().history();
        _ = history.and_then(|history| history.push_state_with_url(&JsValue::NULL, "", Some(&address)));
    }
    options::replace(&options);
}

pub(super) fn replace(step: Option<(&Source, usize)>, options: &str) {
    browser::replace_address(&address(step, options));
    options::replace(options);
}
