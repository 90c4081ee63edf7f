//! What the Practice view keeps in the address.

use ringside_state::{NavigationAction, Options, View};
use ringside_teach::homework::{Assignment, Unsealed};
use ringside_teach::text::homework as text;

use crate::app::App;
use crate::platform::address;

pub const HOMEWORK_OPTION: &str = "homework";
pub const TITLE_OPTION: &str = "title";

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Questions,
    Set,
    Work,
    Mark,
    Print,
    Check,
}

impl Part {
    pub const OPTION: &str = "practice";
    const ALL: [Self; 6] = [Self::Questions, Self::Set, Self::Work, Self::Mark, Self::Print, Self::Check];

    pub fn id(self) -> &'static str {
        ["", "set", "work", "mark", "print", "check"][self as usize]
    }

    pub fn of(options: &Options) -> Self {
        Self::ALL[options.index_among(Self::OPTION, &Self::ALL.map(Self::id))]
    }
}

pub fn linked_assignment(options: &Options) -> Result<Assignment, Unsealed> {
    Assignment::read(options.get(HOMEWORK_OPTION).unwrap_or_default())
}

pub fn title(options: &Options) -> &str {
    options.get(TITLE_OPTION).unwrap_or_default()
}

pub fn title_or_default(title: &str) -> &str {
    if title.trim().is_empty() { text::homework() } else { title }
}

/// The code comes last, so that its checksum catches a link that is cut off.
pub fn for_students(assignment: &Assignment, title: &str) -> String {
    let options = Options::default().with_view(View::Practice).with(Part::OPTION, Part::Work.id());
    let options = options.with(TITLE_OPTION, title).with(HOMEWORK_OPTION, &assignment.code());
    address::for_sharing(&options.to_string()).href()
}

pub fn show_part(app: &App, part: Part) {
    app.dispatch(NavigationAction::SetOption(Part::OPTION, part.id().into()));
}
