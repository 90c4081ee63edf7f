//! Language, theme and shortcuts. The first two are the browser's, until the user chooses.

use std::cell::Cell;

use super::app::app;
use super::{browser, frame, storage};
use ringside_teach::scene::{DARK, LIGHT};
use ringside_teach::text::{self, Language};

const LANGUAGE_KEY: &str = "ringside:language";
const THEME_KEY: &str = "ringside:theme";
const SHORTCUTS_KEY: &str = "ringside:character-shortcuts";
const DARK_QUERY: &str = "(prefers-color-scheme: dark)";

thread_local! {
    static HAS_CHARACTER_SHORTCUTS: Cell<bool> = Cell::new(storage::preference(SHORTCUTS_KEY).is_none());
}

pub fn start() {
    let chosen = [browser::query_parameter("lang"), storage::preference(LANGUAGE_KEY)];
    let preferred =
        browser::window().navigator().languages().iter().map(|tag| tag.as_string()).collect::<Vec<_>>();
    use_language(
        chosen
            .into_iter()
            .chain(preferred)
            .flatten()
            .find_map(|tag| Language::parse(&tag))
            .unwrap_or(Language::English),
    );
    follow_theme();
    if let Ok(Some(query)) = browser::window().match_media(DARK_QUERY) {
        browser::listen(&query, "change", |_| follow_theme());
    }
    // Zooming the page, or moving it to another screen, changes the pixel ratio.
    browser::listen(&browser::window(), "resize", |_| frame::request());
}

pub fn switch_language() {
    let language = text::language().other();
    storage::set_preference(LANGUAGE_KEY, Some(language.tag()));
    if browser::query_parameter("lang").is_some() {
        browser::replace_address(&browser::address(&|url| {
            url.search_params().set("lang", &language.tag()[..2])
        }));
    }
    app().notice.set(None);
    use_language(language);
}

/// Switching back to the system's theme follows the system again.
pub fn switch_theme() {
    let is_dark = app().palette.get() != &DARK;
    let is_override = is_dark != browser::media_matches(DARK_QUERY);
    storage::set_preference(THEME_KEY, is_override.then_some(theme_name(is_dark)));
    use_theme(is_dark);
}

/// Shortcuts of a single character, which speech input can set off by accident.
pub fn has_character_shortcuts() -> bool {
    HAS_CHARACTER_SHORTCUTS.get()
}

pub fn use_character_shortcuts(is_on: bool) {
    HAS_CHARACTER_SHORTCUTS.set(is_on);
    storage::set_preference(SHORTCUTS_KEY, (!is_on).then_some("off"));
    app().render();
}

fn follow_theme() {
    use_theme(
        storage::preference(THEME_KEY)
            .map_or_else(|| browser::media_matches(DARK_QUERY), |theme| theme == theme_name(true)),
    );
}

fn theme_name(is_dark: bool) -> &'static str {
    if is_dark { "dark" } else { "light" }
}

fn use_theme(is_dark: bool) {
    app().palette.set(if is_dark { &DARK } else { &LIGHT });
    mark_page("data-theme", theme_name(is_dark));
}

fn use_language(language: Language) {
    text::set_language(language);
    mark_page("lang", language.tag());
}

fn mark_page(attribute: &str, value: &str) {
    if let Some(page) = browser::document().document_element() {
        browser::set_attribute(&page, attribute, Some(value));
    }
    app().render();
}
