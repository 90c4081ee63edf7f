//! Reads a list of servers or keys into the current scenario.

use super::describing::describe;
use super::layout::Layout;
use super::row::Row;
use super::table::Table;
use super::{Choices, Irregularity, Kind, Note, Preview, Reading, Refusal, Remarks};
use super::{evidence, key_list, looks, server_list};
use crate::pace::Pace;
use crate::placement::schemes::cassandra;
use crate::placement::{Scheme, SchemeId};
use crate::scenario::{Scenario, excerpt};

pub async fn read(
    text: &str,
    choices: &Choices,
    current: &Scenario,
    reading: &mut Reading,
    pace: &Pace,
) -> Result<Preview, Refusal> {
    let table = Table::of(text, choices);
    if choices.kind.is_none() {
        check_unasked(text, &table)?;
    }
    let layout = Layout::of(&table, choices);
    let Reading { settled, columns, remarks, .. } = reading;
    settled.kind = Some(layout.kind);
    settled.delimiter = Some(table.shape.delimiter());
    settled.header =
        (!table.shape.is_all_data() && !table.shape.has_bullets()).then_some(table.header.is_some());
    settled.decimal_mark = choices.decimal_mark;
    if layout.roles.len() > 1 {
        let label =
            |column| table.labels.get(column).map_or_else(String::new, |label: &String| excerpt(label));
        *columns = (0..layout.roles.len()).map(label).collect();
        (settled.column, settled.amount) = (layout.name, Some(layout.amount));
    }
    if layout.name.is_none() {
        let first = table.header.as_ref().or(table.sample.first());
        return Err(Refusal::at(first.map_or(0, |row| row.line), Note::NoNames));
    }
    describe(&table, &layout, remarks);
    let scenario = match layout.kind {
        Kind::Keys => key_list::read(text, &table, &layout, choices.mode, current, remarks, pace).await,
        _ => server_list::read(text, &table, &layout, choices.mode, current, remarks, pace).await,
    };
    if layout.kind != Kind::Keys && scenario.as_ref().is_ok_and(has_drawn_tokens) {
        remarks.assumed(0, Note::DrawnTokens);
    }
    for remark in &remarks.listed {
        match remark.note {
            Note::Odd { irregularity: Irregularity::Mark(mark), .. } => settled.decimal_mark = Some(mark),
            Note::Odd { irregularity: Irregularity::Padded | Irregularity::Trimmed, .. } => {
                settled.trim = Some(layout.trims)
            }
            _ => {}
        }
    }
    if scenario.as_ref().is_err_and(|refusal| refusal.cause == Note::Unlabelled) && layout.width < usize::MAX
    {
        // The guess has failed, so the dialog shows the columns as still to be chosen.
        (settled.column, settled.amount) = (None, settled.amount.and(Some(None)));
    }
    Ok(Preview::single(scenario?, Remarks::default()))
}

fn has_drawn_tokens(scenario: &Scenario) -> bool {
    Scheme::of(scenario).is_ok_and(|scheme| scheme.id == SchemeId::Cassandra)
        && cassandra::servers_with_drawn_tokens(scenario) > 0
}

/// Refuses what becomes a list only if the user says that it is one.
fn check_unasked(text: &str, table: &Table) -> Result<(), Refusal> {
    let is_risky = |row: &&Row| table.labels.is_empty() && looks::may_end_in_a_password(row.cell(0));
    if let Some(row) = table.sample.iter().find(is_risky) {
        return Err(Refusal::at(row.line, Note::Unlabelled));
    }
    let first = table.titles.first().or(table.header.as_ref()).or(table.sample.first());
    if evidence::is_a_list(text, table) {
        Ok(())
    } else {
        Err(Refusal::at(first.map_or(0, |row| row.line), Note::UnknownFormat))
    }
}
