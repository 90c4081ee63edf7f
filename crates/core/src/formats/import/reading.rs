//! Turns a text and the user's choices into the scenario that importing it would give.

use super::layout::TableLayout;
use super::{Choices, Delimiter, Irregularity, Kind, Note, Preview, Refusal, Remarks, Section};
use super::{detect, go_zero, key_list, libmemcached, nginx, nodetool, nutcracker, server_list, tidy};
use crate::formats::read_scenario;
use crate::pace::Pace;
use crate::placement::Scheme;
use crate::scenario::{Problem, Scenario, validate};

pub struct Reading {
    /// What was chosen or detected. `None` is a choice that does not arise.
    pub settled: Choices,
    /// The cells of a table's header.
    pub columns: Vec<String>,
    /// The remarks that hold even if the text is refused.
    pub remarks: Remarks,
    pub preview: Result<Preview, Refusal>,
}

impl Reading {
    pub fn refused(refusal: Refusal, settled: Choices) -> Self {
        Self { settled, columns: Vec::new(), remarks: Remarks::default(), preview: Err(refusal) }
    }

    pub fn section(&self) -> Option<&Section> {
        self.preview.as_ref().ok()?.sections.get(self.settled.section?)
    }

    /// Returns what the page would show.
    pub fn scenario(&self) -> Result<&Scenario, &Refusal> {
        let section = self.preview.as_ref()?.sections.get(self.settled.section.unwrap_or(0));
        section.ok_or(&Refusal { line: 0, cause: Note::NoRows })?.scenario.as_ref()
    }
}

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
        None | Some(Kind::Servers | Kind::Keys) => return list(text, choices, current, reading, pace).await,
        Some(Kind::Scenario) => return scenario_file(text, current, pace).await.map_err(unplaced),
        Some(Kind::Nginx) => nginx::read(text, pace).await,
        Some(Kind::Nutcracker) => nutcracker::read(text, pace).await,
        Some(Kind::Nodetool) => nodetool::read(text, pace).await,
        Some(Kind::Libmemcached) => libmemcached::read(text, pace).await,
        Some(Kind::GoZero) => go_zero::read(text, pace).await,
    };
    Ok(with_current_keys(preview?, current, pace).await)
}

async fn list(
    text: &str,
    choices: &Choices,
    current: &Scenario,
    reading: &mut Reading,
    pace: &Pace,
) -> Result<Preview, Refusal> {
    let Reading { settled, columns, remarks, .. } = reading;
    let mut layout = TableLayout::of(text, choices, remarks);
    if let Some(refusal) = layout.refusal.take_if(|refusal| refusal.cause != Note::NoNames) {
        return Err(refusal);
    }
    settled.kind = Some(layout.kind);
    settled.delimiter = Some(layout.delimiter);
    settled.header = Some(!layout.columns.is_empty());
    let spare_columns = layout.columns.len() > 1 + layout.amount.iter().chain(&layout.port).count();
    settled.column = (spare_columns || choices.column.is_some())
        .then_some(layout.name)
        .filter(|_| layout.columns.len() > 1);
    settled.decimal_mark = choices.decimal_mark;
    columns.clone_from(&layout.columns);
    if let Some(refusal) = layout.refusal.take() {
        settled.column = None;
        return Err(refusal);
    }
    let scenario = match layout.kind {
        Kind::Keys => key_list::read(text, &layout, choices.mode, current, remarks, pace).await,
        _ => server_list::read(text, &layout, choices.mode, current, remarks, pace).await,
    };
    for remark in &remarks.listed {
        match remark.note {
            Note::Odd { irregularity: Irregularity::Mark(mark), .. } => settled.decimal_mark = Some(mark),
            Note::Odd { irregularity: Irregularity::Padded | Irregularity::Trimmed, .. } => {
                settled.trim = Some(layout.trims)
            }
            _ => {}
        }
    }
    Ok(Preview::single(scenario?, Remarks::default()))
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
