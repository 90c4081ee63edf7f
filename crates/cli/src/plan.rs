//! `ringside plan` prints what a change would move, and can fail a pipeline for it.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::Args;
use ringside_core::analysis::Flow;
use ringside_core::analysis::plan::{Baseline, Plan};
use ringside_core::formats::{parse_decimal, plan_csv};
use ringside_core::scenario::Scenario;
use ringside_teach::text::figures;
use serde_json::{Value, json};

use crate::failure::Failure;
use crate::input::{self, ReadingFlags};
use crate::output::{self, Format, FormatFlags};
use crate::progress;

/// With this many keys, the estimate's standard error is at most 0.16 percentage points.
const SAMPLE_KEYS: u32 = 100_000;
const MOST_ROWS: usize = 40;

#[derive(Args)]
pub struct Arguments {
    old: PathBuf,
    new: PathBuf,
    /// End with status 1 if more than this moves, such as 25% or 0.25
    #[arg(long, value_name = "SHARE", value_parser = share)]
    max_moved: Option<f64>,
    /// Measure with the keys of this list
    #[arg(long, value_name = "FILE")]
    keys: Option<PathBuf>,
    #[command(flatten)]
    reading: ReadingFlags,
    #[command(flatten)]
    format: FormatFlags,
}

/// What the moved share is a share of.
#[derive(Clone, Copy, PartialEq)]
enum Basis {
    Positions,
    Keys,
    Sample,
}

fn share(text: &str) -> Result<f64, &'static str> {
    let (number, whole) = text.strip_suffix('%').map_or((text, 1.0), |percent| (percent.trim_end(), 100.0));
    let share = parse_decimal(number).map(|number| number / whole);
    share
        .filter(|share| (0.0..=1.0).contains(share))
        .ok_or("Write a percentage, such as 25%, or a fraction from 0 to 1.")
}

pub fn run(arguments: &Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    let (plan, basis) = measure(arguments)?;
    let moved = if basis == Basis::Positions {
        plan.change.movement.share
    } else {
        plan.moved_fraction().unwrap_or(0.0)
    };
    let written = match arguments.format.chosen() {
        Format::Text => write_table(out, &plan, basis, moved),
        Format::Json => output::json(out, &as_json(&plan, basis, moved)),
        Format::Csv => write_csv(out, &plan),
    };
    // A closed pipe must not let through a change that moves too much.
    match arguments.max_moved.filter(|&most| moved > most) {
        Some(most) => {
            let [moved, most] = [moved, most].map(|share| figures::decimal(100.0 * share, 3));
            Err(Failure::MovesTooMuch(format!("{moved} % would move, and --max-moved allows {most} %.")))
        }
        None => Ok(written?),
    }
}

fn measure(Arguments { old, new, keys, reading, .. }: &Arguments) -> Result<(Plan, Basis), Failure> {
    let keys = keys.as_deref().map(|path| reading.keys(path)).transpose()?;
    let scenarios = [reading.with_keys(old, keys.as_ref())?, reading.with_keys(new, keys.as_ref())?];
    let between = |[before, after]: [Scenario; 2]| -> Result<Plan, Failure> {
        let (baseline, after) =
            (Baseline::new(input::model(old, before)?, Vec::new()), input::model(new, after)?);
        Ok(progress::shown("Comparing", async |pace| Plan::new(&baseline, after, pace).await))
    };
    let plan = between(scenarios.clone())?;
    if keys.is_none() && plan.change.movement.share_is_exact {
        return Ok((plan, Basis::Positions));
    }
    if plan.kept_keys > 0 {
        return Ok((plan, Basis::Keys));
    }
    let sample = Scenario::uniform(0, 1, SAMPLE_KEYS);
    Ok((between(scenarios.map(|scenario| input::replace_keys(&scenario, &sample)))?, Basis::Sample))
}

fn share_of(plan: &Plan, flow: &Flow) -> Option<f64> {
    plan.has_ranges().then(|| plan.change.after.space().share(flow.positions))
}

fn write_table(out: &mut dyn Write, plan: &Plan, basis: Basis, moved: f64) -> io::Result<()> {
    let (change, moved, kept) = (&plan.change, figures::percent(moved), figures::keys(plan.kept_keys));
    match basis {
        Basis::Positions => writeln!(out, "{moved} of all positions would change owner. This is exact."),
        Basis::Keys => writeln!(out, "{moved} of the {kept} would change owner."),
        Basis::Sample => writeln!(
            out,
            "About {moved} would change owner. This is estimated from {kept} that were made up."
        ),
    }?;
    if let Some(copies) = plan.new_copies.filter(|_| plan.kept_keys > 0) {
        writeln!(out, "Copies to be made: {}.", figures::count(copies as usize))?;
    }
    if let Some(lost) = plan.lost_keys().filter(|_| plan.kept_keys > 0) {
        writeln!(out, "Keys lost if the servers that go down fail together: {}.", figures::count(lost))?;
    }
    let flows = &change.movement.flows;
    if flows.is_empty() {
        return Ok(());
    }
    let shown = [true, true, plan.has_ranges(), plan.kept_keys > 0];
    let row = |cells| output::row(cells, shown);
    let mut rows = vec![row(["From", "To", "Share", "Keys"].map(String::from))];
    rows.extend(flows.iter().take(MOST_ROWS).map(|flow| {
        row([
            change.before.scenario.server_name(flow.from).unwrap_or("(nobody)").into(),
            change.after.scenario.server_name(flow.to).unwrap_or("(nobody)").into(),
            share_of(plan, flow).map(figures::percent).unwrap_or_default(),
            figures::count(flow.keys as usize),
        ])
    }));
    writeln!(out)?;
    output::table(out, 2, &rows)?;
    if flows.len() > MOST_ROWS {
        writeln!(
            out,
            "These are {MOST_ROWS} of {} pairs. --csv and --json list them all.",
            figures::count(flows.len())
        )?;
    }
    Ok(())
}

fn as_json(plan: &Plan, basis: Basis, moved: f64) -> Value {
    let change = &plan.change;
    let transfers = change.movement.flows.iter().map(|flow| {
        let (from, to) =
            (change.before.scenario.server_name(flow.from), change.after.scenario.server_name(flow.to));
        json!({ "from": from, "to": to, "share": share_of(plan, flow), "keys": flow.keys })
    });
    json!({
        "moved": moved,
        "basis": match basis { Basis::Positions => "positions", Basis::Keys => "keys", Basis::Sample => "sample" },
        "keys": plan.kept_keys,
        "movedKeys": change.moved_keys(),
        "newCopies": plan.new_copies,
        "lostKeys": plan.lost_keys(),
        "transfers": transfers.collect::<Value>(),
    })
}

fn write_csv(out: &mut dyn Write, plan: &Plan) -> io::Result<()> {
    let mut written = Ok(());
    let mut deliver = |piece: String| {
        if written.is_ok() {
            written = output::csv(out, &piece);
        }
    };
    progress::shown("Writing", async |pace| plan_csv::plan(plan, &mut deliver, pace).await);
    written
}
