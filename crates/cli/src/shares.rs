//! `ringside shares` prints the load.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::Args;
use ringside_core::analysis::{Measure, Model};
use ringside_core::formats::plan_csv;
use ringside_teach::text::{figures, schemes};
use serde_json::{Value, json};

use crate::failure::Failure;
use crate::input::{self, ReadingFlags};
use crate::output::{self, Format, FormatFlags};

#[derive(Args)]
pub struct Arguments {
    file: PathBuf,
    /// Count the keys of this list, in place of the file's own
    #[arg(long, value_name = "FILE")]
    keys: Option<PathBuf>,
    #[command(flatten)]
    reading: ReadingFlags,
    #[command(flatten)]
    format: FormatFlags,
}

pub fn run(
    Arguments { file, keys, reading, format }: &Arguments,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let keys = keys.as_deref().map(|path| reading.keys(path)).transpose()?;
    let model = input::model(file, reading.with_keys(file, keys.as_ref())?)?;
    Ok(match format.chosen() {
        Format::Text => write_table(out, &model),
        Format::Json => output::json(out, &as_json(&model)),
        Format::Csv => output::csv(out, &plan_csv::shares(&model).finish()),
    }?)
}

fn write_table(out: &mut dyn Write, model: &Model) -> io::Result<()> {
    let (load, has_keys, has_copies) = (&model.load, model.key_count() > 0, model.load.copies.is_some());
    let shown = [true, true, true, true, has_keys, has_copies, has_keys && has_copies];
    let row = |cells| output::row(cells, shown);
    let heading = ["Server", "State", "Share", "Fair", "Keys", "With copies", "Copies"];
    let mut rows = vec![row(heading.map(String::from))];
    for (index, server) in model.scenario.servers.iter().enumerate() {
        rows.push(row([
            server.name.to_string(),
            if server.down { "down" } else { "up" }.into(),
            figures::percent(load.shares[index]),
            figures::percent(load.fair[index]),
            figures::count(load.keys[index] as usize),
            figures::percent(load.held_shares()[index]),
            figures::count(load.held_keys()[index] as usize),
        ]));
    }
    output::table(out, 2, &rows)?;
    let exactness = if load.shares_are_exact { "exact" } else { "estimated" };
    write!(out, "\nScheme: {}. The shares are {exactness}.", schemes::name(model.scheme.id))?;
    if let Some(balance) = load.held_balance(Measure::Share) {
        let (spread, busiest) = (figures::percent(balance.spread), figures::times(balance.busiest));
        write!(out, " The spread is {spread}, and the busiest server has {busiest} its fair share.")?;
    }
    writeln!(out)
}

fn as_json(model: &Model) -> Value {
    let load = &model.load;
    let servers = model.scenario.servers.iter().enumerate().map(|(index, server)| {
        json!({
            "name": &*server.name,
            "down": server.down,
            "share": load.shares[index],
            "fairShare": load.fair[index],
            "keys": load.keys[index],
            "copyShare": load.held_shares()[index],
            "copies": load.held_keys()[index],
        })
    });
    json!({ "scheme": model.scheme.id.as_str(), "exact": load.shares_are_exact, "servers": servers.collect::<Value>() })
}
