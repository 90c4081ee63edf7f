//! The table of who gives how much to whom.

use std::sync::Arc;

use yew::prelude::*;

use super::{grid, heading, lists, server};
use ringside_core::analysis::plan::{Matrix, Party, Plan};
use ringside_core::analysis::{Measure, Model};
use ringside_teach::text::{figures, plan as text};
use crate::web::views::widgets::{block, disclosure, scrolling, when, words};

const MOST_PARTIES: usize = 8;
/// The percentage of the accent colour in the largest cell. Its figure must stay readable.
const DEEPEST_SHADE: f64 = 36.0;

pub fn view(plan: &Arc<Plan>, measure: Measure) -> Html {
    let (change, flows) = (&plan.change, &plan.change.movement.flows);
    let by_share = plan.has_ranges() && (measure == Measure::Share || change.moved_keys() == 0);
    let Matrix { givers, takers, amounts } =
        Matrix::new(flows, if by_share { Measure::Share } else { Measure::Keys }, MOST_PARTIES);
    if givers.is_empty() {
        return words(
            "p",
            "muted",
            if plan.kept_keys > 0 || plan.has_ranges() {
                text::nothing_moves()
            } else {
                text::no_kept_keys()
            },
        );
    }
    let figure = |amount: u128| match amount {
        0 => "–".into(),
        _ if by_share => figures::percent(change.after.space().share(amount)),
        _ => figures::grouped(amount as i128),
    };
    // A sum over many servers is left unshaded, or it would outshine every single pair.
    let is_pair = |row: usize, column: usize| {
        matches!((givers[row], takers[column]), (Party::Server(_), Party::Server(_)))
    };
    let single =
        |row: usize, column: usize| if is_pair(row, column) { amounts[row][column] as f64 } else { 0.0 };
    let largest = (0..givers.len())
        .flat_map(|row| (0..takers.len()).map(move |column| single(row, column)))
        .fold(1.0, f64::max);
    let cell = |row: usize, column: usize| {
        let shade = (DEEPEST_SHADE * single(row, column) / largest).ceil() as u32;
        html! { <td style={format!("--shade:{shade}%")}>{ figure(amounts[row][column]) }</td> }
    };
    let sum = |amount: u128| words("td", "sum", &figure(amount));

    let row = |(row, &giver): (usize, &Party)| {
        let cells = (0..takers.len()).map(|column| cell(row, column)).collect();
        block("tr", "", [heading("row", party(&change.before, giver)), cells, sum(amounts[row].iter().sum())])
    };
    let taken = (0..takers.len()).map(|column| sum(amounts.iter().map(|row| row[column]).sum())).collect();
    let foot =
        block("tr", "", [heading("row", text::total().into()), taken, sum(amounts.iter().flatten().sum())]);
    let rows = givers.iter().enumerate().map(row).chain([foot]).collect();
    let named = takers.iter().map(|&taker| party(&change.after, taker));
    let columns = [text::corner().into()].into_iter().chain(named).chain([text::total().into()]).collect();

    let is_folded = [&givers, &takers].iter().any(|parties| matches!(parties.last(), Some(Party::Others(_))));
    let parts = [
        scrolling(text::matrix(), grid("data matrix", columns, rows)),
        words("p", "muted", if by_share { text::matrix_of_shares() } else { text::matrix_of_keys() }),
        when(is_folded, || {
            disclosure(&text::all_pairs(&figures::count(flows.len())), vec![lists::pairs(plan)])
        }),
    ];
    block("div", "stack", parts)
}

fn party(model: &Model, party: Party) -> Html {
    match party {
        Party::Server(index) => server(model, index),
        Party::Others(count) => text::others(&figures::count(count)).into(),
    }
}
