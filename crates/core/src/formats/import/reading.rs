//! Turns a text and the user's choices into the scenario that importing it would give.

use super::configuration::{self, MOST_WRAPPED_BYTES};
use super::unwrap::{self, Part};
use super::{Choices, Delimiter, Finding, Foreign, Kind, Note, Preview, Reading, Reason, Refusal, Remarks};
use super::{detect, list, sample, tidy};
use crate::formats::{read_scenario, starts_like_a_scenario};
use crate::pace::{Pace, Work};
use crate::placement::{Scheme, Setting};
use crate::scenario::limits::Limit;
use crate::scenario::{Problem, Scenario, validate};

/// Reads a text of any kind. `current` keeps whatever the text does not replace.
pub fn read<'a>(
    text: &'a str,
    choices: &'a Choices,
    current: &'a Scenario,
    pace: &'a Pace,
) -> Work<'a, Reading> {
    Box::pin(async move {
        let settled = Choices { kind: choices.kind, mode: choices.mode, ..Choices::default() };
        let mut reading = Reading::refused(Refusal::at(0, Note::NoRows), settled);
        reading.preview = preview(text, choices, current, &mut reading, pace).await;
        if let Ok(Preview { sections, .. }) = &reading.preview {
            let first_usable = || sections.iter().position(|section| section.scenario.is_ok());
            let first_ring =
                || sections.iter().position(|section| section.scenario.as_ref().is_ok_and(is_ring));
            let chosen = choices.section.filter(|&index| index < sections.len());
            reading.settled.section = chosen.or_else(first_ring).or_else(first_usable).or(Some(0));
        }
        reading
    })
}

/// Only a ring has points to pin.
fn is_ring(scenario: &Scenario) -> bool {
    Scheme::of(scenario).is_ok_and(|scheme| scheme.has(Setting::Pins))
}

async fn preview(
    text: &str,
    choices: &Choices,
    current: &Scenario,
    reading: &mut Reading,
    pace: &Pace,
) -> Result<Preview, Refusal> {
    Limit::FileBytes.check(text.len() as u64).map_err(|fault| Refusal::at(0, fault))?;
    // The keys in one of our own exports may look like anything, and may have carriage returns in them.
    if list::is_export(text)
        && choices.delimiter != Some(Delimiter::WholeLines)
        && choices.kind.is_none_or(Kind::is_list)
    {
        return list::read(text.trim_start_matches('\u{feff}'), choices, current, reading, pace).await;
    }
    let mut text = tidy::with_plain_lines(text, &pace.part(0.0, 0.05)).await;
    if let Some(zero) = sample::head(&text, 1 << 16).find('\0') {
        return Err(Refusal::at(text[..zero].matches('\n').count() + 1, Note::ZeroByte));
    }
    let pace = &pace.part(0.05, 1.0);
    if let Some(read) = wrapped(&text, choices, reading, pace).await {
        return Ok(with_current_keys(read?, current, pace).await);
    }
    if choices.delimiter != Some(Delimiter::WholeLines) || choices.kind.is_some_and(|kind| !kind.is_list()) {
        tidy::remove_frame(&mut text, &mut reading.remarks);
    }
    if matches!(choices.kind, None | Some(Kind::Scenario)) {
        tidy::remove_scenario_title(&mut text, &mut reading.remarks);
    }
    reading.settled.kind = match choices.kind {
        None => recognise(&text)?,
        chosen => chosen,
    };
    pace.tick(0, 1).await;
    match reading.settled.kind {
        None | Some(Kind::Servers | Kind::Keys) => list::read(&text, choices, current, reading, pace).await,
        Some(Kind::Scenario) => scenario_file(&text, current, pace).await.map_err(unplaced),
        Some(kind) => {
            tidy::replace_no_break_spaces(&mut text, &mut reading.remarks);
            let preview = configuration::read(kind, vec![Part::whole(text)], pace).await?;
            Ok(with_current_keys(preview, current, pace).await)
        }
    }
}

/// Reads the configurations that the text holds, if it holds any. Of several kinds, the first that is usable is read.
async fn wrapped(
    text: &str,
    choices: &Choices,
    reading: &mut Reading,
    pace: &Pace,
) -> Option<Result<Preview, Refusal>> {
    let is_ruled_out = choices.kind.is_some_and(|kind| kind.is_list() || kind == Kind::Scenario);
    if is_ruled_out || text.len() > MOST_WRAPPED_BYTES || starts_like_a_scenario(text.as_bytes()) {
        return None;
    }
    let (mut whole, mut remarks) = (Part::whole(text.into()), Remarks::default());
    tidy::replace_no_break_spaces(&mut whole.text, &mut remarks);
    let mut found = configuration::wrapped_in(&whole, pace).await;
    found.retain(|(kind, _)| choices.kind.is_none_or(|chosen| chosen == *kind));
    if found.is_empty() {
        let second =
            unwrap::second_output(&whole).filter(|_| choices.kind.is_none() && recognise(text) == Ok(None));
        return second.map(|line| Err(Refusal::at(line, Finding::SeveralOutputs)));
    }
    reading.remarks = remarks;
    let mut best = None;
    while let Some(&(kind, _)) = found.first() {
        let parts = found.extract_if(.., |(other, _)| *other == kind).map(|(_, part)| part).collect();
        let read = configuration::read(kind, parts, pace).await;
        let is_usable =
            read.iter().flat_map(|preview| &preview.sections).any(|section| section.scenario.is_ok());
        if is_usable || best.is_none() {
            (reading.settled.kind, best) = (Some(kind), Some(read));
        }
        if is_usable {
            break;
        }
    }
    best
}

fn recognise(text: &str) -> Result<Option<Kind>, Refusal> {
    // A key may be in double braces, but is hardly also spaced like a statement.
    let is_statement = |line: &str| line.trim().contains(' ') && tidy::is_template_statement(line);
    match (detect::configuration(text), sample::head(text, 1 << 16).lines().position(is_statement)) {
        (Ok(None) | Err(Foreign { reason: Reason::NoServers(_), .. }), Some(index)) => {
            Err(Refusal::at(index + 1, Finding::Template))
        }
        (Err(foreign), _) => Err(Refusal::at(0, Finding::Foreign(foreign))),
        (Ok(kind), _) => Ok(kind),
    }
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
