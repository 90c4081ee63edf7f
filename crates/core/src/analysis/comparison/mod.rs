//! The same servers, keys and change under different schemes.

pub mod workload;

use std::sync::Arc;

use super::{Balance, Change, Measure, Model};
use crate::pace::Pace;
use crate::placement::{Query, Scheme, schemes};
use crate::scenario::{Command, NOBODY, Problem, Scenario};

/// The cost of a lookup is the mean over this many keys, evenly spaced round the ring.
pub const SAMPLED_LOOKUPS: usize = 200;

/// With this many keys, chance changes a small cluster's figures by only a percent or two.
pub const ENOUGH_KEYS: usize = 10_000;

#[derive(Clone)]
pub struct Row {
    pub scheme: &'static Scheme,
    /// A scheme may refuse the scenario.
    pub figures: Result<Figures, Problem>,
}

/// One scheme's figures. All but the movement describe the cluster after the change.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Figures {
    pub moved: usize,
    /// The fewest moves that would give the same counts.
    pub least: usize,
    /// The keys that moved between two servers that were up both before and after.
    pub needless: usize,
    pub balance: Option<Balance>,
    pub effort: Option<f64>,
    pub bytes: usize,
    /// The most copies that a key has, before or after.
    pub copies_per_key: usize,
    pub copies_sent: u64,
    /// The keys whose every holder failed.
    pub lost: usize,
    /// The balance when every copy counts. `balance` follows first owners.
    pub held_balance: Option<Balance>,
}

/// Returns a command's effect on a model's servers and keys, as it would be under a scheme. `similar` is a
/// model that may have hashed the keys already.
pub async fn under(
    scheme: &Scheme,
    model: &Arc<Model>,
    similar: &Model,
    command: Command,
    pace: &Pace,
) -> Result<Change, Problem> {
    let before = model_under(scheme, model, similar, &pace.part(0.0, 0.5)).await?;
    Change::by_command(&before, command, &pace.part(0.5, 1.0)).await
}

/// Returns a model's servers and keys under a scheme.
async fn model_under(
    scheme: &Scheme,
    model: &Arc<Model>,
    similar: &Model,
    pace: &Pace,
) -> Result<Arc<Model>, Problem> {
    if scheme.id == model.scheme.id {
        return Ok(model.clone());
    }
    let scenario = Change::scenario_after(model, scheme.switch(&model.scenario))?;
    let has_keys = Scheme::of(&scenario)?.hasher(&scenario)? == similar.keys.hasher;
    Ok(Arc::new(Model::build(Arc::new(scenario), Some(if has_keys { similar } else { model }), pace).await?))
}

/// Returns a scenario with further keys from its pattern, if it has too few to judge by and can have more.
pub fn with_enough_keys(scenario: &Scenario) -> Option<Scenario> {
    if scenario.key_count() >= ENOUGH_KEYS {
        return None;
    }
    Command::SetKeyCount((ENOUGH_KEYS - scenario.keys.len()) as u32).apply(scenario).ok()
}

pub async fn table(model: &Arc<Model>, command: &Command, pace: &Pace) -> Vec<Row> {
    let (mut rows, mut similar, count) = (Vec::new(), model.clone(), schemes::ALL.len() as f64);
    for (index, &scheme) in schemes::ALL.iter().enumerate() {
        let pace = pace.part(index as f64 / count, (index + 1) as f64 / count);
        let figures = match under(scheme, model, &similar, command.clone(), &pace).await {
            Ok(change) => {
                similar = change.after.clone();
                Ok(Figures::of(&change, &pace.part(1.0, 1.0)).await)
            }
            Err(problem) => Err(problem),
        };
        rows.push(Row { scheme, figures });
    }
    rows
}

impl Figures {
    async fn of(change: &Change, pace: &Pace) -> Self {
        let (before, after) = (&change.before, &change.after);
        let is_up = |model: &Model, server| model.scenario.server(server).is_some_and(|server| !server.down);
        let earlier = after.scenario.counterparts(&before.scenario);
        let needless = change.movement.flows.iter().filter(|flow| {
            is_up(after, change.movement.counterpart(flow.from))
                && is_up(before, earlier.get(usize::from(flow.to)).copied().unwrap_or(NOBODY))
        });
        let (keys, lookups, mut effort) = (&after.keys.sorted, after.key_count().min(SAMPLED_LOOKUPS), 0);
        pace.chunks(lookups, 8, &mut |chunk| {
            for slot in chunk.map(|nth| (nth as u64 * keys.len() as u64 / lookups as u64) as usize) {
                effort += after.placement.effort(&Query {
                    position: keys.positions[slot],
                    id: Some(keys.items[slot]),
                    name: None,
                });
            }
        })
        .await;
        let measure = if after.key_count() > 0 { Measure::Keys } else { Measure::Share };
        let balance = after.load.balance(measure);
        Self {
            moved: change.moved_keys(),
            least: change.least_keys(),
            needless: needless.map(|flow| flow.keys as usize).sum(),
            balance,
            effort: balance.filter(|_| lookups > 0).map(|_| effort as f64 / lookups as f64),
            bytes: after.placement.bytes(),
            copies_per_key: before.copies_per_key().max(after.copies_per_key()),
            copies_sent: change.copying.sent(),
            lost: change.copying.lost as usize,
            held_balance: after.load.held_balance(measure),
        }
    }
}
