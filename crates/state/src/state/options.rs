//! The view and its settings. They go in the address's fragment, so a reload keeps them and a link
//! carries them beside the scenario.

use std::fmt;

use ringside_core::formats::link::SCENARIO_PARAMETER;
use ringside_core::formats::parse_decimal;
use ringside_teach::text::{compare, experiments, hood, key_table, page, plan, practice, quorum, traffic};

const VIEW_OPTION: &str = "view";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum View {
    Sandbox,
    Lessons,
    Practice,

    Compare,
    Experiments,
    Traffic,
    Quorums,
    Plan,
}

/// A panel beside the sandbox's picture. At most one is open, and none at first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SidePanel {
    KeyTable,
    Hood,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options(Vec<(String, String)>);

impl View {
    pub const ALL: [Self; 8] = [
        Self::Sandbox,
        Self::Lessons,
        Self::Practice,
        Self::Compare,
        Self::Experiments,
        Self::Traffic,
        Self::Quorums,
        Self::Plan,
    ];

    /// Its name in a link. The sandbox needs none.
    pub fn id(self) -> &'static str {
        match self {
            Self::Sandbox => "",
            Self::Lessons => "lessons",
            Self::Practice => "practice",
            Self::Compare => "compare",
            Self::Experiments => "experiments",
            Self::Traffic => "traffic",
            Self::Quorums => "quorums",
            Self::Plan => "plan",
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Sandbox => page::sandbox(),
            Self::Lessons => page::lessons(),
            Self::Practice => practice::tab(),
            Self::Compare => compare::tab(),
            Self::Experiments => experiments::tab(),
            Self::Traffic => traffic::tab(),
            Self::Quorums => quorum::tab(),
            Self::Plan => plan::tab(),
        }
    }
}

impl SidePanel {
    pub const ALL: [Self; 2] = [Self::KeyTable, Self::Hood];
    pub const OPTION: &str = "panel";

    /// Its name in a link.
    pub fn id(self) -> &'static str {
        match self {
            Self::KeyTable => "keys",
            Self::Hood => "hood",
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::KeyTable => key_table::title(),
            Self::Hood => hood::title(),
        }
    }
}

impl Options {
    /// In a fragment, this names a lesson's step, counted from 1.
    pub const STEP_PARAMETER: &str = "step";
    /// In a fragment, this holds a teacher's lesson.
    pub const LESSON_PARAMETER: &str = "l";
    /// In a fragment, this names an example to open.
    pub const EXAMPLE_PARAMETER: &str = "example";
    /// This option names the example whose note is shown. It opens nothing, so a reload keeps later edits.
    pub const EXAMPLE_NOTE: &str = "about";

    /// Reads a fragment, without the scenario or the lesson that it may also hold.
    pub fn parse(fragment: &str) -> Self {
        let not_options =
            [SCENARIO_PARAMETER, Self::STEP_PARAMETER, Self::LESSON_PARAMETER, Self::EXAMPLE_PARAMETER];
        let pairs = form_urlencoded::parse(fragment.trim_start_matches(['#', '?']).as_bytes());
        let options = pairs.filter(|(name, _)| !not_options.contains(&&**name));
        Self(options.map(|(name, value)| (name.into_owned(), value.into_owned())).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(other, _)| other == name).map(|(_, value)| value.as_str())
    }

    /// Which of some words an option is. Anything else counts as the first.
    pub fn index_among(&self, name: &str, words: &[&str]) -> usize {
        words.iter().position(|&word| Some(word) == self.get(name)).unwrap_or(0)
    }

    pub fn number(&self, name: &str) -> Option<f64> {
        self.get(name).and_then(parse_decimal)
    }

    pub fn view(&self) -> View {
        View::ALL[self.index_among(VIEW_OPTION, &View::ALL.map(View::id))]
    }

    pub fn side_panel(&self) -> Option<SidePanel> {
        SidePanel::ALL.into_iter().find(|panel| Some(panel.id()) == self.get(SidePanel::OPTION))
    }

    /// An empty value removes the option.
    pub fn with(mut self, name: &str, value: &str) -> Self {
        let place = self.0.iter().position(|(other, _)| other == name).unwrap_or(self.0.len());
        self.0.retain(|(other, _)| other != name);
        if !value.is_empty() {
            self.0.insert(place, (name.to_owned(), value.to_owned()));
        }
        self
    }

    pub fn with_view(self, view: View) -> Self {
        self.with(VIEW_OPTION, view.id())
    }
}

impl fmt::Display for Options {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.0).finish())
    }
}
