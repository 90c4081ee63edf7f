//! The address of a lesson's step.

use ringside_state::{LessonOrigin, LessonSource, Options, State};
use web_sys::Url;

use crate::platform::address;

/// In the query, this holds a built-in lesson's id.
const ID_PARAMETER: &str = "lesson";
/// Browsers refuse an address of a few megabytes. A longer lesson stays in memory, and an empty
/// parameter stands for it.
const LONGEST_PACKED: usize = 500_000;

/// The step that an address names, as it is written there.
pub struct AddressedStep {
    pub lesson: NamedLesson,
    pub step: Option<String>,
}

pub enum NamedLesson {
    /// A built-in lesson goes by its id.
    BuiltIn(String),
    Packed(String),
}

impl AddressedStep {
    pub fn current() -> Option<Self> {
        let packed = address::fragment_parameter(Options::LESSON_PARAMETER).map(NamedLesson::Packed);
        let lesson = packed.or_else(|| address::query_parameter(ID_PARAMETER).map(NamedLesson::BuiltIn))?;
        Some(Self { lesson, step: address::fragment_parameter(Options::STEP_PARAMETER) })
    }
}

/// The address that says what the page shows. It keeps the page's other query parameters.
pub fn of_page(state: &State) -> Url {
    match state.step() {
        Some(open) => of_step(&open.source, open.index, &state.options),
        None => without_lesson(&state.options),
    }
}

pub fn of_step(source: &LessonSource, index: usize, options: &Options) -> Url {
    let url = without_lesson(options);
    name_step(&url, source, index, options, in_address);
    url
}

/// A link for someone else, which holds the whole lesson however long it is.
pub fn link(source: &LessonSource, index: usize, options: &Options) -> String {
    let url = address::for_sharing("");
    name_step(&url, source, index, options, |packed| packed);
    url.href()
}

/// What the page's own address holds of a teacher's lesson.
pub fn in_address(packed: &str) -> &str {
    if packed.len() > LONGEST_PACKED { "" } else { packed }
}

fn without_lesson(options: &Options) -> Url {
    let url = address::current();
    url.search_params().delete(ID_PARAMETER);
    url.set_hash(&options.to_string());
    url
}

/// The lesson comes last, so that its checksum catches a link that is cut off.
fn name_step(url: &Url, source: &LessonSource, index: usize, options: &Options, shorten: fn(&str) -> &str) {
    let fragment = options.clone().with(Options::STEP_PARAMETER, &(index + 1).to_string());
    match &source.origin {
        LessonOrigin::Packed(packed) => {
            url.set_hash(&format!("{fragment}&{}={}", Options::LESSON_PARAMETER, shorten(packed)));
        }
        LessonOrigin::BuiltIn(_) => {
            url.search_params().set(ID_PARAMETER, &source.lesson.id);
            url.set_hash(&fragment.to_string());
        }
    }
}
