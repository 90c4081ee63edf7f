//! What is pointed at and what is selected.

use std::rc::Rc;

use ringside_core::analysis::Holdings;
use ringside_teach::scene::{Item, handling};

use super::{Effects, zoom};
use crate::action::SelectionAction;
use crate::effect::Effect;
use crate::job::{BackgroundId, Job, Lane};
use crate::state::State;

const HOLDINGS_LANE: Lane = Lane::Background(BackgroundId::Holdings);

pub fn update(state: &mut State, action: SelectionAction, effects: &mut Effects) {
    match action {
        SelectionAction::Hover(item) => state.hover = item,
        SelectionAction::Select(item) => select(state, item, effects),
        SelectionAction::SelectNeighbour { is_forward } => select_neighbour(state, is_forward, effects),
        SelectionAction::HoldingsListed(holdings) => state.holdings = Some(holdings),
        SelectionAction::SetMeasure(measure) => state.measure = measure,
    }
}

pub fn select(state: &mut State, item: Option<Item>, effects: &mut Effects) {
    state.selection = item;
    state.lookup_start = item.and_then(Item::tag).or(state.lookup_start);
    state.playback = None;
    zoom::return_from_lookup(state);
    // A server has many points, so selecting it does not lead to any one of them.
    let single = item.filter(|item| !matches!(item, Item::Server(_)));
    if let Some(position) = single.and_then(|item| item.position(state.model())) {
        zoom::reveal(state, position);
    }
    list_holdings(state, effects);
}

pub fn list_holdings(state: &mut State, effects: &mut Effects) {
    state.holdings = None;
    let model = state.model().clone();
    let Some(server) = state.selection.and_then(|item| item.server(&model)) else {
        return effects.push(Effect::Stop(HOLDINGS_LANE));
    };
    let job = Job::new(HOLDINGS_LANE, async move |_, pace| {
        Ok(vec![SelectionAction::HoldingsListed(Rc::new(Holdings::of(&model, server, &pace).await)).into()])
    });
    effects.push(Effect::Start(job.silent()));
}

fn select_neighbour(state: &mut State, is_forward: bool, effects: &mut Effects) {
    let model = state.model().clone();
    let item = handling::neighbour(&model, state.selection, is_forward);
    select(state, item, effects);
    if let Some(position) = item.and_then(|item| item.position(&model)) {
        zoom::reveal(state, position);
    }
    if let Some(described) = item.and_then(|item| item.describe(&model)) {
        effects.push(Effect::Announce(described.spoken()));
    }
}
