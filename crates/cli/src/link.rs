//! `ringside link` prints the address of a scenario.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;
use ringside_core::formats::{link, write_scenario};
use ringside_core::scenario::Scenario;

use crate::failure::Failure;
use crate::input::ReadingFlags;
use crate::progress;

#[derive(Args)]
pub struct Arguments {
    file: PathBuf,
    /// The address of the page
    #[arg(long, value_name = "URL", env = "RINGSIDE_SITE", default_value = "http://127.0.0.1:8080/")]
    site: String,
    #[command(flatten)]
    reading: ReadingFlags,
}

pub fn run(Arguments { file, site, reading }: &Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    // A configuration has no keys, and the opening scene's give the picture some.
    let scenario = reading.scenario(file, Scenario::opening())?;
    let packed = progress::shown("Packing", async |pace| {
        link::pack(&write_scenario(&scenario, &pace.part(0.0, 0.3)).await, &pace.part(0.3, 1.0)).await
    });
    let packed = packed.map_err(|problem| Failure::at(file.display(), 0, problem))?;
    let page = site.split('#').next().unwrap_or_default();
    Ok(writeln!(out, "{page}#{}={packed}", link::SCENARIO_PARAMETER)?)
}
