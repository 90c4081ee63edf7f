//! The view and its settings, as parameters of the address's fragment. So a reload keeps them, and a
//! link carries them beside the scenario.

use web_sys::UrlSearchParams;

use super::app::app;
use super::browser;
use super::lesson::{PACKED_PARAMETER, STEP_PARAMETER};
use ringside_core::formats::link::SCENARIO_PARAMETER;

thread_local! {
    /// The address bar may refuse an update, as Safari does when there are many.
    static OPTIONS: super::app::Slot<String> = const { super::app::Slot::new(String::new()) };
}

fn parameters(encoded: &str) -> Option<UrlSearchParams> {
    UrlSearchParams::new_with_str(encoded).ok()
}

/// As they go in a link.
pub fn encoded() -> String {
    OPTIONS.with(|options| options.get())
}

/// Takes them from the address, and drops a scenario from it.
pub fn adopt() {
    let fragment = browser::window().location().hash().unwrap_or_default();
    replace(&only_options(fragment.trim_start_matches('#')));
}

/// A fragment without the scenario or the lesson that it may hold.
pub fn only_options(fragment: &str) -> String {
    edited(fragment, &|options| {
        [SCENARIO_PARAMETER, STEP_PARAMETER, PACKED_PARAMETER]
            .into_iter()
            .for_each(|name| options.delete(name))
    })
}

pub fn get(name: &str) -> Option<String> {
    parameters(&encoded())?.get(name)
}

/// Which of some words an option is. Anything else is the first.
pub fn among(name: &str, words: &[&str]) -> usize {
    get(name).and_then(|value| words.iter().position(|word| *word == value)).unwrap_or(0)
}

/// A link can hold anything, so the value is brought within a range.
pub fn number(name: &str, default: f64, least: f64, most: f64) -> f64 {
    get(name).and_then(|value| ringside_core::formats::parse_decimal(&value)).map_or(default, |value| value.clamp(least, most))
}

/// An empty value removes it.
pub fn set(name: &str, value: &str) {
    replace(&edited(&encoded(), &|options| {
        if value.is_empty() { options.delete(name) } else { options.set(name, value) }
    }));
}

/// A lesson keeps its place in the address, after them.
pub fn replace(encoded: &str) {
    let fragment = edited(encoded, &|fragment| {
        for name in [STEP_PARAMETER, PACKED_PARAMETER] {
            if let Some(value) = browser::fragment_parameter(name) {
                fragment.set(name, &value);
            }
        }
    });
    browser::replace_address(&browser::address(&|url| url.set_hash(&fragment)));
    OPTIONS.with(|options| options.set(encoded.into()));
    app().render();
}

fn edited(encoded: &str, change: &dyn Fn(&UrlSearchParams)) -> String {
    parameters(encoded).inspect(change).map(|options| String::from(options.to_string())).unwrap_or_default()
}
