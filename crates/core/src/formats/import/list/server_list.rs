//! A list of servers, put into the current scenario.

use std::collections::HashSet;
use std::sync::Arc;

use super::entries::{self, Entry};
use super::irregularities::Irregularities;
use super::layout::Layout;
use super::row::has_unseen;
use super::table::Table;
use super::{Delimiter, Irregularity, Mode, Note, Refusal, Remarks, secrets};
use crate::pace::Pace;
use crate::placement::Scheme;
use crate::scenario::limits::Limit;
use crate::scenario::{Fault, Problem, Scenario, Server, Tag};

pub async fn read(
    text: &str,
    table: &Table<'_>,
    layout: &Layout,
    mode: Mode,
    current: &Scenario,
    remarks: &mut Remarks,
    pace: &Pace,
) -> Result<Scenario, Refusal> {
    let mut servers = if mode == Mode::Add { current.servers.clone() } else { Vec::new() };
    let mut names: HashSet<Arc<str>> = servers.iter().map(|server| server.name.clone()).collect();
    let mut lines = vec![0; servers.len()];
    let mut take = |entry: Entry, irregularities: &mut Irregularities| {
        let public = secrets::without_login(entry.name)
            .inspect(|_| irregularities.note(Irregularity::Login, entry.line));
        let name = public.as_deref().unwrap_or(entry.name).trim();
        let is_unsplit = table.shape.delimiter() == Delimiter::OneColumn
            && table.header.is_none()
            && name.contains([',', ';', '\t']);
        if name.is_empty() {
            return Err(Fault::EmptyName.into());
        } else if is_unsplit {
            return Err(Note::Unlabelled);
        } else if has_unseen(name) {
            return Err(Note::UnseenInName);
        } else if servers.len() as u64 == Limit::Servers.most() {
            return Err(Fault::PastLimit { limit: Limit::Servers, found: None }.into());
        }
        let server = Server { weight: entry.amount, ..Server::new(name, Tag::UNSET) };
        if !names.insert(server.name.clone()) {
            return Err(Fault::DuplicateServer(name.to_owned()).into());
        }
        servers.push(Arc::new(server));
        lines.push(entry.line);
        Ok(())
    };
    entries::read(text, table, layout, remarks, &mut take, pace).await?;
    let scenario = Scenario { servers, ..current.clone() };
    Scheme::of(&scenario)
        .and_then(|scheme| scheme.accepts(&scenario))
        .map_err(|problem| at_its_line(problem, &lines))?;
    Ok(scenario)
}

/// A scheme names a server by its place in the list, and the user knows it by its line.
fn at_its_line(problem: Problem, lines: &[usize]) -> Refusal {
    let index =
        problem.place.strip_prefix("servers[").and_then(|rest| rest.split(']').next()?.parse::<usize>().ok());
    match index.and_then(|index| lines.get(index)).filter(|&&line| line > 0) {
        Some(&line) => Refusal::at(line, problem.fault),
        None => Refusal::at(0, problem),
    }
}
