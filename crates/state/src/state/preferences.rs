//! How the user wants the page shown.

use ringside_teach::scene::{DARK, LIGHT, Palette};
use ringside_teach::text::Language;

#[derive(Clone, Copy, PartialEq)]
pub struct Preferences {
    pub language: Language,
    /// The page follows the system's theme until the user chooses the other.
    pub chosen_theme: Option<Theme>,
    pub system_theme: Theme,
    pub reduces_motion: bool,
    /// Speech input can set off shortcuts of a single character by accident.
    pub has_character_shortcuts: bool,
    /// Animations play at this multiple of their normal speed.
    pub speed: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Theme {
    Light,
    Dark,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Presenting {
    pub is_on: bool,
    pub is_blank: bool,
    pub shows_controls: bool,
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            language: Language::English,
            chosen_theme: None,
            system_theme: Theme::Light,
            reduces_motion: false,
            has_character_shortcuts: true,
            speed: 1.0,
        }
    }
}

impl Preferences {
    pub fn theme(&self) -> Theme {
        self.chosen_theme.unwrap_or(self.system_theme)
    }
}

impl Theme {
    /// Its name in storage and in the style sheet.
    pub fn name(self) -> &'static str {
        match self {
            Self::Light => "light",
            Self::Dark => "dark",
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::Light => Self::Dark,
            Self::Dark => Self::Light,
        }
    }

    pub fn palette(self) -> &'static Palette {
        match self {
            Self::Light => &LIGHT,
            Self::Dark => &DARK,
        }
    }
}
