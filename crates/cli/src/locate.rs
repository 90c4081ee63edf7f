//! `ringside locate` streams keys, and holds one at a time.

use std::io::{self, BufRead, BufReader, IsTerminal, Read, Write};
use std::path::PathBuf;

use clap::Args;
use indicatif::ProgressBar;
use ringside_core::analysis::Locator;
use ringside_core::formats::plan_csv;
use ringside_teach::text::figures;

use crate::failure::Failure;
use crate::input::{self, ReadingFlags};
use crate::output::{self, Format, FormatFlags};
use crate::progress;

const INPUT: &str = "standard input";
/// Without a limit, input that has no line breaks would fill the memory.
const MOST_KEY_BYTES: usize = 1 << 20;
const KEYS_BETWEEN_DRAWS: usize = 1 << 14;

#[derive(Args)]
pub struct Arguments {
    file: PathBuf,
    #[command(flatten)]
    reading: ReadingFlags,
    #[command(flatten)]
    format: FormatFlags,
}

pub fn run(arguments: &Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    if arguments.file.as_os_str() == "-" {
        return Err(Failure::at(
            INPUT,
            0,
            "The keys come from here, so the servers need a file of their own.",
        ));
    }
    let model = input::model(&arguments.file, arguments.reading.with_keys(&arguments.file, None)?)?;
    let (format, mut csv) = (arguments.format.chosen(), plan_csv::assignments_heading(&model));
    let locator = Locator::new(model.clone());
    // A bar would be mixed up with keys that are typed, or with answers on the same screen.
    let is_watched = io::stdin().is_terminal() || io::stdout().is_terminal();
    let bar = if is_watched { ProgressBar::hidden() } else { progress::bar(input_length()) };
    let (mut keys, mut line, mut bytes) = (BufReader::with_capacity(1 << 16, io::stdin()), Vec::new(), 0);
    for number in 1.. {
        if format == Format::Csv {
            output::csv(out, &csv.take())?;
        }
        // Whoever waits for an answer before sending the next key must get it.
        if keys.buffer().is_empty() {
            out.flush()?;
        }
        line.clear();
        let read = keys.by_ref().take(MOST_KEY_BYTES as u64 + 1).read_until(b'\n', &mut line);
        match read.map_err(|error| Failure::at(INPUT, number, error))? {
            0 => break,
            length => bytes += length as u64,
        }
        match (key_in(&line, number)?, format) {
            ("", _) => {}
            (key, Format::Text) => write_line(out, &locator, key)?,
            (key, Format::Json) => write_json(out, &locator, key)?,
            (key, Format::Csv) => plan_csv::assignment(&mut csv, &model, &model.locate(key)),
        }
        if number % KEYS_BETWEEN_DRAWS == 0 {
            bar.set_position(bytes);
            bar.set_message(figures::keys(number));
        }
    }
    Ok(())
}

/// Only a file that was redirected has a length, and only Unix tells it.
fn input_length() -> Option<u64> {
    std::fs::metadata("/dev/stdin").ok().filter(|input| input.is_file()).map(|input| input.len())
}

/// A key is its line as it stands, but for the line's ending and the input's byte-order mark.
fn key_in(line: &[u8], number: usize) -> Result<&str, Failure> {
    if line.len() > MOST_KEY_BYTES {
        return Err(Failure::at(
            INPUT,
            number,
            "This line is longer than 1 MB. Put each key on a line of its own.",
        ));
    }
    let line = str::from_utf8(line).map_err(|_| Failure::at(INPUT, number, "This line is not UTF-8."))?;
    let key = line.strip_suffix('\n').map_or(line, |key| key.strip_suffix('\r').unwrap_or(key));
    Ok(key.strip_prefix('\u{feff}').filter(|_| number == 1).unwrap_or(key))
}

fn write_line(out: &mut dyn Write, locator: &Locator, key: &str) -> io::Result<()> {
    out.write_all(key.as_bytes())?;
    out.write_all(b"\t")?;
    for (index, owner) in locator.owner_names(key).enumerate() {
        if index > 0 {
            out.write_all(b",")?;
        }
        out.write_all(owner.as_bytes())?;
    }
    out.write_all(b"\n")
}

fn write_json(out: &mut dyn Write, locator: &Locator, key: &str) -> io::Result<()> {
    let position = locator.model.space().value(locator.model.locate(key).position).to_string();
    let owners: Vec<&str> = locator.owner_names(key).collect();
    writeln!(out, "{}", serde_json::json!({ "key": key, "position": position, "owners": owners }))
}
