//! Language, theme, shortcuts and speed.

use super::Effects;
use crate::action::PreferenceAction;
use crate::effect::{Effect, Preference};
use crate::state::State;

pub fn update(state: &mut State, action: PreferenceAction, effects: &mut Effects) {
    let preferences = &mut state.preferences;
    match action {
        PreferenceAction::SwitchLanguage => {
            preferences.language = preferences.language.other();
            // A notice is already worded in the other language.
            state.notice = None;
            effects.push(Effect::SavePreference(Preference::Language(preferences.language)));
        }
        PreferenceAction::SwitchTheme => {
            // Switching back to the system's theme follows the system again.
            let theme = preferences.theme().other();
            preferences.chosen_theme = (theme != preferences.system_theme).then_some(theme);
            effects.push(Effect::SavePreference(Preference::Theme(preferences.chosen_theme)));
        }
        PreferenceAction::UseCharacterShortcuts(is_on) => {
            preferences.has_character_shortcuts = is_on;
            effects.push(Effect::SavePreference(Preference::CharacterShortcuts(is_on)));
        }
        PreferenceAction::SetSpeed(speed) => preferences.speed = speed,
        PreferenceAction::SystemChanged { theme, reduces_motion } => {
            (preferences.system_theme, preferences.reduces_motion) = (theme, reduces_motion);
            if let Some(playback) = &mut state.playback {
                playback.skips_motion = reduces_motion;
            }
        }
        PreferenceAction::SetExportTheme(theme) => state.export_theme = theme,
    }
}
