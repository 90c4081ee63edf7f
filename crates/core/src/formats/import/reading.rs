//! Turns a text and the user's choices into the scenario that importing it would give.

use super::{Choices, Delimiter, Kind, Note, Preview, Reading, Refusal, Remarks};
use super::{detect, go_zero, libmemcached, list, nginx, nodetool, nutcracker, tidy};
use crate::formats::read_scenario;
use crate::pace::Pace;
use crate::placement::Scheme;
use crate::scenario::{Problem, Scenario, validate};

/// Reads a text of any kind. `current` keeps whatever the text does not replace.
pub async fn read(text: &str, choices: &Choices, current: &Scenario, pace: &Pace) -> Reading {
    let settled = Choices { kind: choices.kind, mode: choices.mode, ..Choices::default() };
    let mut reading = Reading::refused(Refusal::at(0, Note::NoRows), settled);
    reading.preview = preview(text, choices, current, &mut reading, pace).await;
    if let Ok(Preview { sections, .. }) = &reading.preview {
        let first_usable = || sections.iter().position(|section| section.scenario.is_ok());
        let chosen = choices.section.filter(|&index| index < sections.len());
        reading.settled.section = chosen.or_else(first_usable).or(Some(0));
    }
    reading
}

async fn preview(
    text: &str,
    choices: &Choices,
    current: &Scenario,
    reading: &mut Reading,
    pace: &Pace,
) -> Result<Preview, Refusal> {
    let mut text = tidy::with_plain_lines(text, &pace.part(0.0, 0.05)).await?;
    if let Some(zero) = tidy::head(&text, 1 << 16).find('\0') {
        return Err(Refusal::at(text[..zero].matches('\n').count() + 1, Note::ZeroByte));
    }
    if choices.delimiter != Some(Delimiter::WholeLines) || choices.kind.is_some_and(|kind| !kind.is_list()) {
        tidy::remove_frame(&mut text, &mut reading.remarks);
    }
    if matches!(choices.kind, None | Some(Kind::Scenario)) {
        tidy::remove_scenario_title(&mut text, &mut reading.remarks);
    }
    reading.settled.kind = choices.kind.or_else(|| detect::configuration(&text));
    if reading.settled.kind.is_some_and(|kind| !kind.is_list() && kind != Kind::Scenario) {
        tidy::replace_no_break_spaces(&mut text, &mut reading.remarks);
    }
    pace.tick(1, 20).await;
    let (text, pace) = (&text, &pace.part(0.05, 1.0));
    let preview = match reading.settled.kind {
        None | Some(Kind::Servers | Kind::Keys) => {
            return list::read(text, choices, current, reading, pace).await;
        }
        Some(Kind::Scenario) => return scenario_file(text, current, pace).await.map_err(unplaced),
        Some(Kind::Nginx) => nginx::read(text, pace).await,
        Some(Kind::Nutcracker) => nutcracker::read(text, pace).await,
        Some(Kind::Nodetool) => nodetool::read(text, pace).await,
        Some(Kind::Libmemcached) => libmemcached::read(text, pace).await,
        Some(Kind::GoZero) => go_zero::read(text, pace).await,
    };
    Ok(with_current_keys(preview?, current, pace).await)
}

async fn scenario_file(text: &str, current: &Scenario, pace: &Pace) -> Result<Preview, Problem> {
    let read = read_scenario(text, &pace.part(0.0, 0.7)).await?;
    check(&read.scenario, current, &pace.part(0.7, 1.0)).await?;
    let mut remarks = Remarks::default();
    for field in read.ignored.0 {
        remarks.ignored(0, Note::UnknownField(field));
    }
    Ok(Preview::single(read.scenario, remarks))
}

/// A configuration has no keys of its own. Pins are dropped, since the real system knows none.
async fn with_current_keys(mut preview: Preview, current: &Scenario, pace: &Pace) -> Preview {
    let mut keys =
        Scenario { keys: current.keys.clone(), generated: current.generated.clone(), ..Scenario::default() };
    if keys.has_key_pins() {
        keys.move_pins(&|_| None);
        preview.remarks.assumed(0, Note::KeysUnpinned);
    }
    for section in &mut preview.sections {
        let Ok(scenario) = &mut section.scenario else { continue };
        (scenario.keys, scenario.generated) = (keys.keys.clone(), keys.generated.clone());
        if let Err(problem) = check(scenario, &keys, pace).await {
            section.scenario = Err(Refusal { line: section.line, ..unplaced(problem) });
        }
        pace.tick(1, 1).await;
    }
    preview
}

async fn check(scenario: &Scenario, valid: &Scenario, pace: &Pace) -> Result<(), Problem> {
    let scheme = Scheme::of(scenario)?;
    validate(scenario, valid, pace).await?;
    scheme.accepts(scenario)
}

fn unplaced(problem: Problem) -> Refusal {
    Refusal::at(0, problem)
}
