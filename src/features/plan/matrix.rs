//! The table of who gives how much to whom.

use ringside_core::analysis::plan::{Matrix, Party};
use ringside_core::analysis::{Measure, Model};
use ringside_core::scenario::NOBODY;
use ringside_teach::text::{figures, plan as text, sentences};
use yew::prelude::*;

use super::lists::ServerPairs;
use super::parts::{PlanProps, counts_copies, named_server};
use crate::widgets::{Disclosure, Scrolling, use_language};

const MOST_PARTIES: usize = 8;
/// The largest cell has this percentage of the accent colour. Its figure must stay readable.
const DEEPEST_SHADE: f64 = 36.0;

#[component]
pub fn MovementMatrix(PlanProps { plan, measure }: &PlanProps) -> Html {
    use_language();
    let (change, of_copies) = (&plan.change, counts_copies(plan, *measure));
    let flows = if of_copies { &change.copying.flows } else { &change.movement.flows };
    let by_share =
        !of_copies && plan.has_ranges() && (*measure == Measure::Share || change.moved_keys() == 0);
    let Matrix { givers, takers, amounts } =
        Matrix::new(flows, if by_share { Measure::Share } else { Measure::Keys }, MOST_PARTIES);
    if givers.is_empty() {
        let can_move = plan.kept_keys > 0 || plan.has_ranges();
        return html! {
            <p class="muted">{ if can_move { text::nothing_moves() } else { text::no_kept_keys() } }</p>
        };
    }
    let figure = |amount: u128| match amount {
        0 => "–".into(),
        _ if by_share => figures::percent(change.after.space().share(amount)),
        _ => figures::grouped(amount as i128),
    };
    // A sum over many servers is left unshaded, or it would outshine every single pair.
    let of_pair = |row: usize, column: usize| match (givers[row], takers[column]) {
        (Party::Server(_), Party::Server(_)) => amounts[row][column] as f64,
        _ => 0.0,
    };
    let columns = 0..takers.len();
    let largest = (0..givers.len())
        .flat_map(|row| columns.clone().map(move |column| of_pair(row, column)))
        .fold(1.0, f64::max);
    let shade =
        |row, column| format!("--shade:{}%", (DEEPEST_SHADE * of_pair(row, column) / largest).ceil() as u32);
    let note = match (of_copies, by_share) {
        (true, _) if flows.iter().any(|flow| flow.from == NOBODY) => {
            sentences(&[text::matrix_of_copies(), text::none_can_send()])
        }
        (true, _) => text::matrix_of_copies().into(),
        (false, true) if change.has_copies() => {
            sentences(&[text::matrix_of_shares(), text::matrix_of_first_owners()])
        }
        (false, true) => text::matrix_of_shares().into(),
        (false, false) => text::matrix_of_keys().into(),
    };
    let is_folded = [&givers, &takers].iter().any(|parties| matches!(parties.last(), Some(Party::Others(_))));
    html! {
        <div class="stack">
            <Scrolling label={text::matrix()}>
                <table class="data matrix">
                    <thead>
                        <tr>
                            <th scope="col">{ text::corner() }</th>
                            for &taker in &takers { <th scope="col">{ party(&change.after, taker) }</th> }
                            <th scope="col">{ text::total() }</th>
                        </tr>
                    </thead>
                    <tbody>
                        for (row, &giver) in givers.iter().enumerate() {
                            <tr>
                                <th scope="row">{ party(&change.before, giver) }</th>
                                for column in columns.clone() {
                                    <td style={shade(row, column)}>{ figure(amounts[row][column]) }</td>
                                }
                                <td class="sum">{ figure(amounts[row].iter().sum()) }</td>
                            </tr>
                        }
                        <tr>
                            <th scope="row">{ text::total() }</th>
                            for column in columns.clone() {
                                <td class="sum">{ figure(amounts.iter().map(|row| row[column]).sum()) }</td>
                            }
                            <td class="sum">{ figure(amounts.iter().flatten().sum()) }</td>
                        </tr>
                    </tbody>
                </table>
            </Scrolling>
            <p class="muted">{ note }</p>
            if is_folded {
                <Disclosure label={text::all_pairs(&figures::count(flows.len()))}>
                    <ServerPairs plan={plan.clone()} measure={*measure} />
                </Disclosure>
            }
        </div>
    }
}

fn party(model: &Model, party: Party) -> Html {
    match party {
        Party::Server(index) => named_server(model, index),
        Party::Others(count) => text::others(&figures::count(count)).into(),
    }
}
