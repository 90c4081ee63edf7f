//! The same servers, keys and change under different schemes.

mod moves;
pub mod workload;

use std::sync::Arc;

use self::moves::Moves;
use super::{Balance, Change, Load, Measure, Model};
use crate::pace::Pace;
use crate::placement::{KeyIndex, Query, Scheme, schemes};
use crate::scenario::{Command, Problem, Scenario};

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

/// Holds one scheme's models at a time, since at the limits two schemes' would not fit in a tab.
pub async fn table(model: &Arc<Model>, command: &Command, pace: &Pace) -> Vec<Row> {
    let (mut rows, mut keys, count) = (Vec::new(), None, schemes::ALL.len() as f64);
    for (index, &scheme) in schemes::ALL.iter().enumerate() {
        let pace = pace.part(index as f64 / count, (index + 1) as f64 / count);
        rows.push(Row { scheme, figures: figures_under(scheme, model, &mut keys, command, &pace).await });
    }
    rows
}

/// `keys` passes from each scheme to the next, which need not hash them again if its hash is the same.
async fn figures_under(
    scheme: &Scheme,
    model: &Arc<Model>,
    keys: &mut Option<Arc<KeyIndex>>,
    command: &Command,
    pace: &Pace,
) -> Result<Figures, Problem> {
    let switched = Change::scenario_after(model, scheme.switch(&model.scenario))?;
    let hasher = Scheme::of(&switched)?.hasher(&switched)?;
    let similar = Model {
        scenario: model.scenario.clone(),
        scheme: model.scheme,
        keys: keys.take().filter(|keys| keys.hasher == hasher).unwrap_or_else(|| model.keys.clone()),
        placement: model.placement.clone(),
        load: Load::default(),
    };
    let before = model_under(scheme, model, &similar, &pace.part(0.0, 0.5)).await?;
    drop(similar);
    *keys = Some(before.keys.clone());

    let scenario = Arc::new(Change::scenario_after(&before, command.clone())?);
    let after = Arc::new(Model::build(scenario, Some(&before), &pace.part(0.5, 0.8)).await?);
    let has_copies = before.copies_per_key().max(after.copies_per_key()) > 1;
    let pace = pace.part(0.8, 1.0);
    let moves = if has_copies || after.arcs().is_some() || !Arc::ptr_eq(&before.keys, &after.keys) {
        Moves::of(&Change::between(&before, after.clone(), &pace).await)
    } else {
        Moves::key_by_key(&before, &after, &pace).await
    };
    Ok(Figures::of(&before, &after, moves, &pace.part(1.0, 1.0)).await)
}

impl Figures {
    async fn of(before: &Model, after: &Model, moves: Moves, pace: &Pace) -> Self {
        let Moves { moved, least, needless, copies_sent, lost } = moves;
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
            moved,
            least,
            needless,
            balance,
            effort: balance.filter(|_| lookups > 0).map(|_| effort as f64 / lookups as f64),
            bytes: after.placement.bytes(),
            copies_per_key: before.copies_per_key().max(after.copies_per_key()),
            copies_sent,
            lost,
            held_balance: after.load.held_balance(measure),
        }
    }
}
