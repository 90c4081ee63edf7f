//! The command `ringside`. docs/command.md is its manual.

mod failure;
mod input;
mod link;
mod locate;
mod mark;
mod output;
mod plan;
mod progress;
mod shares;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

use crate::failure::Failure;

/// Consistent hashing as textbooks and real systems do it.
///
/// A FILE is anything that the Ringside page imports: a scenario, a system's configuration or a list of servers.
#[derive(Parser)]
#[command(name = "ringside", version)]
enum Command {
    /// Read keys from standard input, one a line, and write each with a tab and its owners
    Locate(locate::Arguments),
    /// Print each server's share of the load
    Shares(shares::Arguments),
    /// Print what would move if OLD were replaced by NEW
    Plan(plan::Arguments),
    /// Print the address that opens FILE in the page
    Link(link::Arguments),
    /// Turn homework hand-ins into a gradebook
    Mark(mark::Arguments),
}

fn main() -> ExitCode {
    let command = Command::parse();
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let ended = match command {
        Command::Locate(arguments) => locate::run(&arguments, &mut out),
        Command::Shares(arguments) => shares::run(&arguments, &mut out),
        Command::Plan(arguments) => plan::run(&arguments, &mut out),
        Command::Link(arguments) => link::run(&arguments, &mut out),
        Command::Mark(arguments) => mark::run(&arguments, &mut out),
    };
    let flushed = out.flush().map_err(Failure::Output);
    ended.and(flushed).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}
