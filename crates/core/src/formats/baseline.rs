//! A baseline as the browser keeps it. docs/plan.md has the format.

use std::sync::Arc;

use super::json::{self, Value};
use super::json_output::{Verbatim, on_one_line};
use super::{VERSION, read_stored_scenario, write_scenario};
use crate::analysis::Model;
use crate::analysis::plan::{Baseline, Renaming};
use crate::pace::Pace;
use crate::scenario::{Command, Expected, Fault, Problem, Tag};
use serde::Serialize;

#[derive(Serialize)]
struct SavedBaseline<'a> {
    version: u64,
    renamings: Vec<SavedRenaming<'a>>,
    scenario: Verbatim,
}

#[derive(Serialize)]
struct SavedRenaming<'a> {
    from: &'a str,
    to: &'a str,
    tag: String,
}

pub async fn write(baseline: &Baseline, pace: &Pace) -> String {
    let scenario = write_scenario(&baseline.model.scenario, pace).await.into();
    let renamings = baseline
        .renamings
        .iter()
        .map(|Renaming { from, to, tag }| SavedRenaming { from, to, tag: tag.to_string() })
        .collect();
    on_one_line(&SavedBaseline { version: VERSION, renamings, scenario })
}

/// Reads a stored baseline. Its model shares with `current` what they have in common.
pub async fn read(stored: &str, current: &Model, pace: &Pace) -> Result<Baseline, Problem> {
    let mut fields = json::parse(stored)?.object()?;
    let version = fields.required("version")?.whole(1, i64::MAX.into())? as u64;
    if version > VERSION {
        return Err(Fault::NewerVersion(version).into());
    }
    let renamings =
        fields.required("renamings")?.list()?.values().map(read_renaming).collect::<Result<_, _>>()?;
    let read = read_stored_scenario(fields.required("scenario")?.source(), &pace.part(0.0, 0.3)).await?;
    let scenario = Command::Open(Arc::new(read.scenario)).apply(&current.scenario)?;
    let model = Model::build(Arc::new(scenario), Some(current), &pace.part(0.3, 1.0)).await?;
    Ok(Baseline::new(Arc::new(model), renamings))
}

/// Returns the scenario's JSON, or everything if it cannot be found.
pub fn scenario_in(stored: &str) -> &str {
    let scenario = || json::parse(stored)?.object()?.required("scenario");
    scenario().map_or(stored, |scenario| scenario.source())
}

fn read_renaming(value: Value) -> Result<Renaming, Problem> {
    let mut fields = value.object()?;
    let tag = fields.required("tag")?;
    Ok(Renaming {
        from: fields.required("from")?.text()?.into(),
        to: fields.required("to")?.text()?.into(),
        tag: Tag::parse(&tag.text()?).ok_or_else(|| tag.unexpected(Expected::Tag))?,
    })
}
