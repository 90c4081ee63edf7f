//! Where the code is at one moment of an animation.

use super::listing::Routine;
use super::table::SortedTable;
use super::template::Line;
use crate::text::names;

pub struct Trace {
    pub routine: Routine,
    pub table: SortedTable,
    /// The marks of the lines that the step runs. Each listing has those that suit its language.
    pub(super) lit: &'static [&'static str],
    variables: Vec<(&'static str, String)>,
}

impl Trace {
    pub(super) fn new(routine: Routine, table: SortedTable) -> Self {
        Self { routine, table, lit: &[], variables: Vec::new() }
    }

    pub fn lights(&self, line: &Line) -> bool {
        self.lit.contains(&line.mark)
    }

    /// Returns the present values to show beside a line, or nothing.
    pub fn values_beside(&self, line: &Line) -> String {
        let show = |variable: &str| match variable.strip_prefix(':') {
            Some(unnamed) => self.value(unnamed).map(str::to_owned),
            None => self.value(variable).map(|value| format!("{variable} = {value}")),
        };
        line.variables.split(' ').filter_map(show).collect::<Vec<_>>().join(", ")
    }

    pub fn value(&self, variable: &str) -> Option<&str> {
        self.variables.iter().find(|(name, _)| *name == variable).map(|(_, value)| value.as_str())
    }

    pub(super) fn set(&mut self, variable: &'static str, value: impl Into<String>) {
        self.unset(&[variable]);
        self.variables.push((variable, value.into()));
    }

    pub(super) fn unset(&mut self, variables: &[&str]) {
        self.variables.retain(|(name, _)| !variables.contains(name));
    }
}

pub(super) fn quoted(name: &str) -> String {
    format!("\"{}\"", names::shortened(name, 24))
}
