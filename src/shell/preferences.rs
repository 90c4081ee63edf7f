//! Reading, storing and showing the language and the theme. Both are the browser's, until the user chooses.

use ringside_state::{Preference, PreferenceAction, Preferences, Theme};
use ringside_teach::text::{self, Language};
use web_sys::Event;

use crate::app::App;
use crate::platform::address::{self, LANGUAGE_PARAMETER};
use crate::platform::dom;
use crate::platform::events::listen;
use crate::platform::storage::Area;

const LANGUAGE_KEY: &str = "ringside:language";
const THEME_KEY: &str = "ringside:theme";
const SHORTCUTS_KEY: &str = "ringside:character-shortcuts";
const DARK_QUERY: &str = "(prefers-color-scheme: dark)";
const MOTION_QUERY: &str = "(prefers-reduced-motion: reduce)";

pub fn read() -> Preferences {
    let chosen = [address::query_parameter(LANGUAGE_PARAMETER), Area::Local.get(LANGUAGE_KEY)];
    let preferred = dom::window().navigator().languages();
    let mut tags = chosen.into_iter().chain(preferred.iter().map(|tag| tag.as_string())).flatten();
    Preferences {
        language: tags.find_map(|tag| Language::parse(&tag)).unwrap_or(Language::English),
        chosen_theme: Area::Local
            .get(THEME_KEY)
            .map(|name| if name == Theme::Dark.name() { Theme::Dark } else { Theme::Light }),
        system_theme: system_theme(),
        reduces_motion: dom::media_matches(MOTION_QUERY),
        has_character_shortcuts: Area::Local.get(SHORTCUTS_KEY).is_none(),
        ..Preferences::default()
    }
}

pub fn save(preference: Preference) {
    match preference {
        Preference::Language(language) => {
            Area::Local.set(LANGUAGE_KEY, language.tag());
            let url = address::current();
            if url.search_params().has(LANGUAGE_PARAMETER) {
                url.search_params().set(LANGUAGE_PARAMETER, &language.tag()[..2]);
                address::replace(&url);
            }
        }
        Preference::Theme(theme) => Area::Local.set_or_remove(THEME_KEY, theme.map(Theme::name)),
        Preference::CharacterShortcuts(is_on) => {
            Area::Local.set_or_remove(SHORTCUTS_KEY, (!is_on).then_some("off"))
        }
    }
}

/// Tells the phrases and the style sheet.
pub fn show(preferences: &Preferences) {
    text::set_language(preferences.language);
    dom::set_attribute(&dom::root(), "lang", Some(preferences.language.tag()));
    dom::set_attribute(&dom::root(), "data-theme", Some(preferences.theme().name()));
}

pub fn follow_system(app: &App) {
    for query in
        [DARK_QUERY, MOTION_QUERY].into_iter().filter_map(|query| dom::window().match_media(query).ok()?)
    {
        let app = app.clone();
        let follow = move |_: &Event| {
            app.dispatch(PreferenceAction::SystemChanged {
                theme: system_theme(),
                reduces_motion: dom::media_matches(MOTION_QUERY),
            });
            show(&app.state().preferences);
        };
        listen(&query, "change", follow).forget();
    }
    // Zooming the page, or moving it to another screen, changes the pixel ratio.
    let app = app.clone();
    listen(&dom::window(), "resize", move |_: &Event| app.request_frame()).forget();
}

fn system_theme() -> Theme {
    if dom::media_matches(DARK_QUERY) { Theme::Dark } else { Theme::Light }
}
