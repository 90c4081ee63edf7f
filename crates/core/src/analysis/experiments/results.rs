//! The one shape of every experiment's figures, which charts, tables, findings and CSV all read.

use super::Experiment;
use crate::scenario::{Problem, Tag};

#[derive(Default)]
pub struct Results {
    pub experiment: Experiment,
    /// The number of trials that are done.
    pub trials: usize,
    /// The number of keys or other texts that were hashed, where any were.
    pub texts: usize,
    pub tables: [Table; 2],
    /// The schemes that would not take the scenario, by id.
    pub refusals: Vec<(&'static str, Problem)>,
}

#[derive(Default)]
pub struct Table {
    /// What the rows are, as the first heading of a CSV file.
    pub id: &'static str,
    pub rows: Vec<Heading>,
    pub columns: Vec<Column>,
}

#[derive(Clone, PartialEq)]
pub enum Heading {
    Count(usize),
    Server(Tag, String),
    /// The id of a hash, a scheme or a group of servers.
    Id(&'static str),
}

pub struct Column {
    /// The column's heading in a CSV file.
    pub id: &'static str,
    pub unit: Unit,
    /// A row that has no value holds NaN.
    pub values: Vec<f64>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    Fraction,
    Count,
    Times,
    Bytes,
    Decimal,
}

impl Results {
    pub fn new(experiment: &Experiment, trials: usize, tables: [Table; 2]) -> Self {
        Self { experiment: experiment.clone(), trials, tables, ..Self::default() }
    }
}

impl Table {
    pub fn new(id: &'static str, rows: Vec<Heading>) -> Self {
        Self { id, rows, columns: Vec::new() }
    }

    pub fn by_count(id: &'static str, counts: &[usize]) -> Self {
        Self::new(id, counts.iter().copied().map(Heading::Count).collect())
    }

    /// Adds a column, from the value in each row.
    pub fn with(mut self, id: &'static str, unit: Unit, value: &dyn Fn(usize) -> f64) -> Self {
        self.columns.push(Column { id, unit, values: (0..self.rows.len()).map(value).collect() });
        self
    }

    pub fn column(&self, id: &str) -> &[f64] {
        self.columns.iter().find(|column| column.id == id).map_or(&[], |column| &column.values)
    }

    /// Returns the number that heads a row, or 0.
    pub fn count(&self, row: usize) -> usize {
        if let Some(&Heading::Count(count)) = self.rows.get(row) { count } else { 0 }
    }

    pub fn last_count(&self) -> usize {
        self.count(self.rows.len().saturating_sub(1))
    }

    /// Returns the value in the row that a number heads, or NaN.
    pub fn at(&self, count: usize, id: &str) -> f64 {
        let row = (0..self.rows.len()).find(|&row| self.count(row) == count);
        row.and_then(|row| self.column(id).get(row).copied()).unwrap_or(f64::NAN)
    }
}
