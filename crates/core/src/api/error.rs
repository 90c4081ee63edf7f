use std::fmt;

use crate::formats::import::{Finding, Note, Refusal};
use crate::scenario::Problem;
use crate::wording::quoted;

/// The reason why a scenario or a configuration was refused.
///
/// It displays the place and the cause in English. The wording may change between releases. It never quotes
/// a whole line of a configuration, since that could hold a password.
///
/// ```
/// use ringside_core::Cluster;
///
/// let text = "upstream cache {\n hash $uri consistent;\n server 10.0.0.1:80 weight=0;\n}";
/// let error = Cluster::from_configuration(text).unwrap_err();
/// assert_eq!(error.line(), Some(3));
/// assert!(error.to_string().starts_with("Line 3: The weight must be"));
/// ```
#[derive(Clone, Debug)]
pub struct Error {
    line: Option<usize>,
    cause: Cause,
}

#[derive(Clone, Debug)]
pub(super) enum Cause {
    Problem(Box<Problem>),
    Finding(Finding),
    UnknownField(String),
    UnknownFormat,
    SeveralSections(Vec<String>),
    NoSuchSection { wanted: String, found: Vec<String> },
}

impl Error {
    /// Returns the line of a configuration that is at fault, counted from 1.
    ///
    /// It is `None` if the text as a whole is at fault. It is also `None` for a scenario, whose errors name
    /// their place in the message, as in `servers[2].weight`.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    pub(super) fn new(cause: Cause) -> Self {
        Self { line: None, cause }
    }

    pub(super) fn from_problem(problem: Problem) -> Self {
        Self::new(Cause::Problem(Box::new(problem)))
    }

    pub(super) fn from_refusal(refusal: Refusal) -> Self {
        match refusal.cause {
            Note::Problem(problem) => Self::at(refusal.line, Cause::Problem(problem)),
            Note::Config(finding) => Self::at(refusal.line, Cause::Finding(finding)),
            // The other notes are about lists and encodings, which the library does not read.
            _ => Self::new(Cause::UnknownFormat),
        }
    }

    fn at(line: usize, cause: Cause) -> Self {
        Self { line: Some(line).filter(|&line| line > 0), cause }
    }
}

impl std::error::Error for Error {}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(formatter, "Line {line}: ")?;
        }
        let list = |names: &[String]| names.iter().map(|name| quoted(name)).collect::<Vec<_>>().join(", ");
        match &self.cause {
            Cause::Problem(problem) => problem.fmt(formatter),
            Cause::Finding(finding) => finding.fmt(formatter),
            Cause::UnknownField(name) => write!(formatter, "A scenario has no field {}.", quoted(name)),
            Cause::UnknownFormat => formatter.write_str(
                "This is not a configuration of nginx, HAProxy, Envoy, twemproxy, libmemcached or go-zero, \
                 nor the output of nodetool ring or CLUSTER NODES.",
            ),
            Cause::SeveralSections(names) => {
                write!(formatter, "This has several sections, so choose one of: {}.", list(names))
            }
            Cause::NoSuchSection { wanted, found } if found.is_empty() => write!(
                formatter,
                "There is no section called {}. This text has no named sections.",
                quoted(wanted)
            ),
            Cause::NoSuchSection { wanted, found } => write!(
                formatter,
                "There is no section called {}. Choose one of: {}.",
                quoted(wanted),
                list(found)
            ),
        }
    }
}
