//! Reads a list of servers or keys into the current scenario.

use super::layout::TableLayout;
use super::{Choices, Irregularity, Kind, Note, Preview, Reading, Refusal, Remarks, key_list, server_list};
use crate::pace::Pace;
use crate::scenario::Scenario;

pub async fn read(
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
