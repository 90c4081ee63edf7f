//! What a gesture means: from the thing in hand and where it is let go, to a command.

use std::sync::Arc;

use super::boundary::{self, Boundary};
use super::{Geometry, Item, Narration, Xy};
use crate::text::{change, figures, handling, names, ranges};
use ringside_core::analysis::{Change, Model};
use ringside_core::hash::Position;
use ringside_core::placement::schemes::chord;
use ringside_core::placement::{SchemeId, Setting};
use ringside_core::scenario::{Command, Key, KeyId, PointIndex, Server, Tag};

/// A drag this far outside the band still counts as on the ring.
const OUTER_REACH: f64 = 76.0;
/// Inside this fraction of the radius is the middle.
const MIDDLE: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrayItem {
    Server,
    Point,
    Key,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Held {
    NewServer(Server),
    NewPoint(Tag, PointIndex),
    NewKey(String),
    Placed(Item),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    Ring(Position),
    /// The spot is on a line of sorted keys, just before the key of this rank.
    Line(usize),
    /// The spot is on the picture, but at no position.
    Middle,
    Outside,
}

impl Target {
    pub fn on_ring(geometry: &Geometry, spot: Xy) -> Self {
        match geometry.center.distance(spot) {
            distance if distance > geometry.outer() + OUTER_REACH => Self::Outside,
            distance if distance < geometry.radius * MIDDLE => Self::Middle,
            _ => Self::Ring(geometry.position_at(geometry.center.turn_to(spot))),
        }
    }
}

impl Held {
    /// Returns the new thing, or `None` for a virtual node when no server is up. A virtual node joins the
    /// selected server, or the least loaded.
    pub fn from_tray(item: TrayItem, model: &Model, selected: Option<Item>) -> Option<Self> {
        Some(match item {
            TrayItem::Server if model.scheme.id == SchemeId::Chord => {
                Self::NewServer(chord::next_server(&model.scenario))
            }
            TrayItem::Server => Self::NewServer(model.scenario.next_server()),
            TrayItem::Key => Self::NewKey(model.scenario.next_key_name()),
            TrayItem::Point => {
                let is_up = |&server: &_| model.scenario.server(server).is_some_and(|server| !server.down);
                let server = selected
                    .and_then(|item| item.server(model))
                    .filter(is_up)
                    .or_else(|| model.least_loaded())?;
                Self::NewPoint(model.scenario.server(server)?.tag, model.ring()?.free_index(server))
            }
        })
    }

    /// Returns the item that is held, or that it will be once it is added.
    pub fn item(&self, model: &Model) -> Item {
        match *self {
            Self::NewServer(ref server) => Item::Server(server.tag),
            Self::NewPoint(tag, index) => Item::Point(tag, index),
            Self::NewKey(_) => Item::Key(KeyId::listed(model.scenario.keys.len() as u32)),
            Self::Placed(item) => item,
        }
    }

    /// Returns the edit that letting go there makes, or `None` if it changes nothing.
    pub fn command(&self, model: &Model, target: Target) -> Option<Command> {
        let can_pin = model.scheme.has(Setting::Pins);
        let pin = match target {
            Target::Ring(position) if can_pin => Some(position),
            _ => None,
        };
        match self.clone() {
            Self::Placed(Item::Server(tag)) if matches!(target, Target::Line(_)) => {
                Some(Command::SetRangeStart(tag, self.range_start(model, target)?))
            }
            Self::Placed(item) if pin.is_some() => pinning(item, model, pin),
            Self::Placed(item) => (can_pin || target == Target::Outside).then(|| removal(item)),
            _ if target == Target::Outside => None,
            Self::NewServer(mut server) => {
                server.pins.extend(model.ring().map(|ring| ring.lead_index()).zip(pin));
                server.range_start = self.range_start(model, target);
                Some(Command::AddServer(server))
            }
            Self::NewPoint(tag, index) => Some(Command::AddPoint(tag, index, pin)),
            Self::NewKey(name) => Some(Command::AddKeys(vec![Key { pin, ..Key::new(&name) }])),
        }
    }

    /// Returns the new start that letting go there gives a server's range.
    fn range_start(&self, model: &Model, target: Target) -> Option<Arc<str>> {
        match (self, target) {
            (Self::Placed(Item::Server(tag)), Target::Line(rank)) => {
                Boundary::of(model, *tag)?.start_near(model, rank)
            }
            (Self::NewServer(_), Target::Line(rank)) => boundary::free_start(model, rank),
            _ => None,
        }
    }

    /// Says what letting go would do. `preview` is that edit, once it is worked out.
    pub fn narrate(&self, model: &Model, target: Target, preview: Option<&Change>) -> Narration {
        let can_pin = model.scheme.has(Setting::Pins);
        let name = match self {
            Self::NewServer(server) => server.name.to_string(),
            Self::NewPoint(tag, _) => Item::Server(*tag).name(model),
            Self::NewKey(name) => names::key(name),
            Self::Placed(item) => item.name(model),
        };
        let start = self.range_start(model, target);
        let note = match (self, target) {
            _ if start.is_some() => ranges::release_to_start(&names::key(&start.unwrap_or_default())),
            (Self::Placed(Item::Server(tag)), Target::Line(_)) => {
                Boundary::of(model, *tag).map_or(ranges::stays_first(), |_| ranges::drag_sideways()).into()
            }
            (Self::NewServer(_), Target::Ring(position)) if preview.is_some_and(change::brings_siblings) => {
                let release = handling::release_to_pin(&figures::position(model.space(), position));
                crate::text::sentences(&[&release, handling::others_follow_hashes()])
            }
            (_, Target::Ring(position)) if can_pin => {
                handling::release_to_pin(&figures::position(model.space(), position))
            }
            (Self::Placed(_), _) if can_pin || target == Target::Outside => {
                handling::release_to_remove(&name)
            }
            (Self::Placed(_), _) => handling::drag_off_to_remove().into(),
            (_, Target::Outside) => {
                if can_pin { handling::drop_on_ring() } else { handling::drop_to_add() }.into()
            }
            (Self::NewServer(_), _) if model.ring().is_none() || model.scheme.has(Setting::Ids) => {
                handling::release_to_add().into()
            }
            _ => handling::release_to_hash().into(),
        };
        let outcome = |preview: &Change| match self.item(model) {
            Item::Key(_)
                if matches!(self, Self::Placed(_)) && preview.after.key_count() < model.key_count() =>
            {
                None
            }
            key @ Item::Key(_) => key.describe(&preview.after).map(|described| described.sentence),
            _ => Some(change::would_move(
                &figures::count(preview.moved_keys()),
                &figures::keys(preview.after.key_count()),
            )),
        };
        Narration { title: name, sentence: preview.and_then(outcome).unwrap_or_default(), note }
    }
}

/// Pins an item at a position, or returns it to its hash.
pub fn pinning(item: Item, model: &Model, pin: Option<Position>) -> Option<Command> {
    match item {
        Item::Key(id) => Some(Command::PinKey(id, pin)),
        Item::Point(tag, index) => Some(Command::PinPoint(tag, index, pin)),
        Item::Server(tag) => Some(Command::PinPoint(tag, item.point(model)?.index, pin)),
    }
}

pub fn removal(item: Item) -> Command {
    match item {
        Item::Server(tag) => Command::RemoveServer(tag),
        Item::Point(tag, index) => Command::RemovePoint(tag, index),
        Item::Key(id) => Command::RemoveKey(id),
    }
}

/// Returns the next or previous item, for the keyboard: every point clockwise, and then every key
/// in the order of the picture.
pub fn neighbour(model: &Model, from: Option<Item>, forward: bool) -> Option<Item> {
    let servers = &model.scenario.servers;
    let before_keys = model.ring().map_or(servers.len(), |ring| ring.points.len());
    let order = model.ranges().map(|ranges| &ranges.order);
    let total = before_keys + model.key_count();
    let place = from.and_then(|item| match (item, model.ring()) {
        (Item::Key(id), _) if order.is_some() => {
            let order = order?;
            let first = order.rank_of(&model.scenario.key_name(id));
            Some(before_keys + (first..model.key_count()).find(|&rank| order.id(rank) == id)?)
        }
        (Item::Key(id), _) => Some(before_keys + model.keys.slot_of(id, item.position(model)?)?),
        (_, Some(ring)) => item.point(model).and_then(|point| {
            ring.points.slots(point.position, point.position).find(|&slot| ring.point(slot) == point)
        }),
        _ => item.server(model).map(usize::from),
    });
    let next =
        place.map_or(0, |place| if forward { place + 1 } else { place + total - 1 }).checked_rem(total)?;
    Some(match (next.checked_sub(before_keys), model.ring()) {
        (Some(slot), _) => Item::Key(order.map_or(model.keys.sorted.items[slot], |order| order.id(slot))),
        (None, Some(ring)) => Item::of_point(model, ring.point(next)),
        (None, None) => Item::Server(servers[next].tag),
    })
}
