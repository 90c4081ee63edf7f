use super::Narration;
use super::geometry::is_small;
use crate::scene::ModelDrawing;
use crate::text::{
    bins, conjunction, copies, figures, handling, held, names, ranges, ring_variants, sentences,
    stored_systems,
};
use ringside_core::analysis::{Change, Harm, Model};
use ringside_core::hash::Position;
use ringside_core::placement::Point;
use ringside_core::scenario::{KeyId, PointIndex, ServerIndex, Tag};

/// More holders of a key than this are counted, and not named.
const MOST_HOLDERS: usize = 5;

/// Something that can be pointed at, selected or dragged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    /// On a ring, its leading point stands for it.
    Server(Tag),
    Point(Tag, PointIndex),
    Key(KeyId),
}

impl Item {
    pub fn of_point(model: &Model, point: Point) -> Self {
        let tag = model.scenario.servers[usize::from(point.server)].tag;
        let is_lead = model.ring().and_then(|ring| ring.lead(point.server)) == Some(point);
        if is_lead { Self::Server(tag) } else { Self::Point(tag, point.index) }
    }

    pub fn tag(self) -> Option<Tag> {
        match self {
            Self::Server(tag) | Self::Point(tag, _) => Some(tag),
            Self::Key(_) => None,
        }
    }

    pub fn server(self, model: &Model) -> Option<ServerIndex> {
        model.scenario.index_of(self.tag()?)
    }

    pub fn point(self, model: &Model) -> Option<Point> {
        let (ring, server) = (model.ring()?, self.server(model)?);
        match self {
            Self::Point(_, index) => ring.find(server, index),
            _ => ring.lead(server),
        }
    }

    pub fn position(self, model: &Model) -> Option<Position> {
        match self {
            Self::Key(id) => model.scenario.has_key(id).then(|| model.key_position(id)),
            _ => self.point(model).map(|point| point.position),
        }
    }

    pub fn is_pinned(self, model: &Model) -> bool {
        match self {
            Self::Key(id) => model.keys.hasher.pin(&model.scenario, id).is_some(),
            _ => model.ring().zip(self.point(model)).is_some_and(|(ring, point)| ring.is_pinned(point)),
        }
    }

    /// Tells whether this is a key of the later model that has no surviving holder.
    pub fn was_lost_in(self, change: &Change) -> bool {
        let (Self::Key(id), Some(position)) = (self, self.position(&change.after)) else { return false };
        let fate = change.after.keys.slot_of(id, position).and_then(|slot| change.judge().of_slot(slot));
        fate.is_some_and(|fate| fate.harm == Harm::Lost)
    }

    /// Returns the same thing after an edit, if it is still there.
    pub fn through(self, change: &Change) -> Option<Self> {
        let after = &change.after;
        match self {
            Self::Key(id) => {
                after.keys.find(&after.scenario, &change.before.scenario.key_name(id)).0.map(Self::Key)
            }
            Self::Point(..) if self.point(after).is_some() => Some(self),
            _ => self.server(after).and(self.tag()).map(Self::Server),
        }
    }

    pub fn name(self, model: &Model) -> String {
        match (self, model.ring().zip(self.point(model))) {
            (Self::Key(id), _) => names::key(&model.scenario.key_name(id)),
            (Self::Point(..), Some((ring, point))) => names::key(&ring.label(point)),
            _ => self.server(model).map(|server| names::server(&model.scenario, server)).unwrap_or_default(),
        }
    }

    /// Tells the keys that a server owns first from its further copies.
    fn copies_note(self, model: &Model) -> Option<String> {
        let server = usize::from(self.server(model).filter(|_| matches!(self, Self::Server(_)))?);
        let (all, first) =
            (model.load.copies.as_ref()?.keys[server] as usize, model.load.keys[server] as usize);
        (all > 0).then(|| held::split(&figures::count(first), &figures::count(all - first)))
    }

    /// Describes the item, or returns `None` if the model does not have it.
    pub fn describe(self, model: &Model) -> Option<Narration> {
        let position = || self.position(model).map(|position| figures::position(model.space(), position));
        let sentence = match self {
            Self::Server(_) => {
                let server = usize::from(self.server(model)?);
                let (keys, share) = (
                    figures::keys(model.load.held_keys()[server] as usize),
                    figures::percent(model.load.held_shares()[server]),
                );
                if model.scenario.servers[server].down && model.load.held_positions()[server] == 0 {
                    handling::server_down().into()
                } else if model.scenario.servers[server].backup && model.load.fair[server] == 0.0 {
                    crate::text::haproxy::stands_by().into()
                } else if model.load.copies.is_some() {
                    held::server_holds(&keys, &share)
                } else if let Some(sentence) = ranges::holdings(model, server as ServerIndex) {
                    sentence
                } else if let Some(capacity) = model.capacity(server as ServerIndex) {
                    ring_variants::holds(&keys, &figures::count(capacity as usize))
                } else if !model.load.shares_are_exact {
                    handling::server_holds_keys(&keys)
                } else {
                    handling::server_holds(&keys, &share)
                }
            }
            Self::Point(..) => {
                handling::point_at(&names::server(&model.scenario, self.server(model)?), &position()?)
            }
            Self::Key(id) if model.copies_per_key() > 1 => {
                let holders = model.locate_id(id).owners;
                let named: Vec<String> = holders
                    .iter()
                    .take(MOST_HOLDERS)
                    .map(|&holder| names::server(&model.scenario, holder))
                    .collect();
                let holders = if holders.len() > MOST_HOLDERS {
                    figures::servers(holders.len())
                } else {
                    conjunction(&named)
                };
                copies::held_by(&position()?, &holders)
            }
            Self::Key(id) => {
                let (position, owner) = (position()?, model.locate_id(id).owner());
                let server = names::server(&model.scenario, owner);
                match model.ranges() {
                    Some(sorted) => ranges::key_ranks(
                        &figures::count(sorted.order.rank_of(&model.scenario.key_name(id)) + 1),
                        &server,
                    ),
                    None if model.is_ring() => handling::key_at(&position, &server),
                    None => bins::key_hashes(&position, &server),
                }
            }
        };
        let lost = model
            .ring()
            .zip(self.point(model))
            .is_some_and(|(ring, point)| ring.points_at(point.position).next() != Some(point));
        let note = sentences(&[
            &self.copies_note(model).unwrap_or_default(),
            match self {
                _ if self.is_pinned(model) && is_small(model.space()) => handling::position_given(),
                _ if self.is_pinned(model) => handling::by_hand(),
                Self::Key(id) if model.locate_id(id).is_hash_given => handling::hash_given(),
                _ => "",
            },
            match model.placement.shared_ring().zip(self.point(model)) {
                Some((ring, point)) if ring.points_at(point.position).len() > 1 => {
                    stored_systems::shares_arc()
                }
                _ if lost => handling::in_reserve(),
                _ => "",
            },
        ]);
        Some(Narration { title: self.name(model), sentence, note })
    }
}
