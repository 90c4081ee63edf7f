//! A story played on one key's real preference list.

use std::sync::Arc;

use super::{MOST_COPIES, Rank, Refusal, Servers, Story, Turn, simulate};
use crate::analysis::{Located, Model};
use crate::hash::Position;
use crate::placement::Setting;
use crate::scenario::{NOBODY, Server, ServerIndex};

/// A server of the preference list, and where the walk from the key first meets it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Member {
    pub server: ServerIndex,
    pub position: Position,
}

pub struct Run {
    pub model: Arc<Model>,
    pub key: Located,
    pub story: Story,
    /// The servers that take part, by rank.
    pub members: Vec<Member>,
    pub turns: Vec<Turn>,
}

impl Run {
    pub fn new(model: Arc<Model>, key: &str, story: Story) -> Result<Self, Refusal> {
        if !model.scheme.has(Setting::Replicas) {
            return Err(Refusal::NoReplicas);
        }
        let key = model.locate_typed(key);
        let members = preference_list(&model, &key, story.reach());
        let turns = simulate(&story, members.len())?;
        Ok(Self { model, key, story, members, turns })
    }

    /// Returns the scenario's own number of copies, or three where it keeps only one.
    pub fn usual_copies(model: &Model) -> usize {
        let own = model.copies_per_key();
        if own > 1 { own.min(MOST_COPIES) } else { model.scenario.live_servers().len().clamp(1, 3) }
    }

    pub fn server(&self, rank: Rank) -> &Server {
        &self.model.scenario.servers[usize::from(self.members[rank].server)]
    }

    pub fn before(&self, turn: usize) -> &Servers {
        &self.turns[turn.saturating_sub(1)].after
    }

    pub fn end(&self) -> &Servers {
        self.before(self.turns.len())
    }
}

/// Returns the key's holders in the model, and then the other servers in clockwise order.
fn preference_list(model: &Model, key: &Located, length: usize) -> Vec<Member> {
    let mut servers: Vec<ServerIndex> = key.owners.iter().copied().take(length).collect();
    for Member { server, .. } in clockwise(model, key.position) {
        if servers.len() == length {
            break;
        }
        if server != NOBODY && !servers.contains(&server) {
            servers.push(server);
        }
    }
    let first_met = |server| clockwise(model, key.position).find(|member| member.server == server);
    servers.into_iter().filter_map(first_met).collect()
}

/// Goes once round the ring, by its points or else by the ends of its arcs.
fn clockwise(model: &Model, from: Position) -> Box<dyn Iterator<Item = Member> + '_> {
    if let Some(ring) = model.ring() {
        let points = ring.clockwise_from(from);
        return Box::new(points.map(|point| Member { server: point.server, position: point.position }));
    }
    Box::new(model.arcs().into_iter().flat_map(move |arcs| {
        let first = arcs.index_at(from);
        let indices = (first..arcs.count()).chain(0..first);
        indices.map(|index| Member { server: arcs.owners[index], position: arcs.lasts[index] })
    }))
}
