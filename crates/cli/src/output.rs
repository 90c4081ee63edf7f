//! The three forms of output, and the table for people.

use std::io::{self, Write};

use clap::Args;
use unicode_width::UnicodeWidthStr;

#[derive(Args)]
#[group(multiple = false)]
pub struct FormatFlags {
    /// Write JSON
    #[arg(long)]
    json: bool,
    /// Write CSV, as the page exports it
    #[arg(long)]
    csv: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Text,
    Json,
    Csv,
}

impl FormatFlags {
    pub fn chosen(&self) -> Format {
        match (self.json, self.csv) {
            (true, _) => Format::Json,
            (_, true) => Format::Csv,
            _ => Format::Text,
        }
    }
}

pub fn json(out: &mut dyn Write, value: &serde_json::Value) -> io::Result<()> {
    writeln!(out, "{value:#}")
}

/// The page starts its files with a byte-order mark for Excel. A program would take it for part of a heading.
pub fn csv(out: &mut dyn Write, piece: &str) -> io::Result<()> {
    out.write_all(piece.trim_start_matches('\u{feff}').as_bytes())
}

/// Returns the cells of the columns that are shown.
pub fn row<const COLUMNS: usize>(cells: [String; COLUMNS], shown: [bool; COLUMNS]) -> Vec<String> {
    cells.into_iter().zip(shown).filter_map(|(cell, shown)| shown.then_some(cell)).collect()
}

/// The first `names` columns are aligned to the left, and the figures after them to the right.
pub fn table(out: &mut dyn Write, names: usize, rows: &[Vec<String>]) -> io::Result<()> {
    let rows: Vec<Vec<String>> =
        rows.iter().map(|row| row.iter().map(|cell| printable(cell)).collect()).collect();
    let width = |column: usize| rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows.first().map_or(0, Vec::len)).map(width).collect();
    for row in &rows {
        let padded = row.iter().zip(&widths).enumerate().map(|(column, (cell, width))| {
            let padding = " ".repeat(width - cell.width());
            if column < names { format!("{cell}{padding}") } else { format!("{padding}{cell}") }
        });
        writeln!(out, "{}", padded.collect::<Vec<_>>().join("  ").trim_end())?;
    }
    Ok(())
}

/// A name from a file must not be able to send commands to the terminal.
fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}
