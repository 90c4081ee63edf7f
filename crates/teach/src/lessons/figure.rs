//! A figure as a lesson names it: `largestShare`, `start.keys`, `share:cache-a`.

use std::fmt;

use super::FigureKind;
use super::figures::{DEFINITIONS, Definition, Subject, server_and_key};
use crate::text::{lesson_figures, lessons, names};
use ringside_core::placement::schemes;
use ringside_core::scenario::limits::Limit;
use ringside_core::scenario::{Fault, Scenario, excerpt};

const AT_START: &str = "start.";

#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    /// If this is set, the figure is read from the scene as the step opened.
    pub at_start: bool,
    /// The figure's place in [`DEFINITIONS`].
    index: usize,
    /// The text that follows the colon.
    pub subject: String,
}

impl Figure {
    pub fn parse(text: &str) -> Result<Self, Fault> {
        let rest = text.strip_prefix(AT_START).unwrap_or(text);
        let (name, subject) = rest.split_once(':').unwrap_or((rest, ""));
        let known = || DEFINITIONS.iter().map(|definition| definition.name).collect();
        let index = DEFINITIONS.iter().position(|definition| definition.name == name);
        let index = index.ok_or_else(|| Fault::Unknown { found: excerpt(name), known: known() })?;
        check_subject(&DEFINITIONS[index], subject)?;
        Ok(Self { at_start: rest.len() < text.len(), index, subject: subject.into() })
    }

    pub fn definition(&self) -> &'static Definition {
        &DEFINITIONS[self.index]
    }

    pub fn kind(&self) -> FigureKind {
        self.definition().kind
    }

    /// Says what the figure is, in words. The scenario tells where a server's name ends and a key's begins.
    pub fn label(&self, scenario: &Scenario) -> String {
        let (subject, key) = match self.definition().subject {
            Subject::ServerAndKey => server_and_key(scenario, &self.subject),
            _ => (&*self.subject, &*self.subject),
        };
        let filled = |part: &str| part.replace("{key}", &names::key(key));
        let parts: Vec<String> = (self.definition().label)().split("{name}").map(filled).collect();
        let label = parts.join(&names::shortened(subject, 32));
        if self.at_start { lesson_figures::at_start(&label) } else { label }
    }
}

fn check_subject(definition: &Definition, subject: &str) -> Result<(), Fault> {
    Limit::NameBytes.check(subject.len() as u64)?;
    let example = match definition.subject {
        Subject::Nothing if !subject.is_empty() => "",
        Subject::Server if subject.is_empty() => ":cache-a",
        Subject::Key if subject.is_empty() => ":user:7",
        Subject::ServerAndKey if !subject.contains(':') => ":cache-a:user:7",
        Subject::Scheme | Subject::Hash => {
            let known = definition.subject.choices();
            let unknown = (!known.contains(&subject)).then(|| excerpt(subject));
            return unknown.map_or(Ok(()), |found| Err(Fault::Unknown { found, known }));
        }
        _ => return Ok(()),
    };
    Err(Fault::Worded(lessons::figure_form(&format!("{}{example}", definition.name))))
}

impl Subject {
    /// Returns the subjects that may be named. The list is empty unless they are a fixed set.
    pub fn choices(self) -> Vec<&'static str> {
        let mut names = Vec::new();
        for scheme in schemes::ALL {
            if self == Self::Scheme {
                names.push(scheme.id.as_str());
            }
            for hash in scheme.hashes.iter().filter(|_| self == Self::Hash) {
                if !names.contains(&hash.name) {
                    names.push(hash.name);
                }
            }
        }
        names
    }
}

impl fmt::Display for Figure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let start = if self.at_start { AT_START } else { "" };
        let colon = if self.subject.is_empty() { "" } else { ":" };
        write!(formatter, "{start}{}{colon}{}", self.definition().name, self.subject)
    }
}
