//! The whole system in one picture: clients at the top, the caches with their keys, and the database behind them.

mod caches;
mod layout;
mod reads;
mod scenery;

use std::sync::Arc;

use ringside_core::analysis::{Located, Model};
use ringside_core::placement::SchemeId;
use ringside_core::scenario::{KeyId, Tag};

use self::caches::{Caches, Look};
use self::layout::Layout;
pub use self::reads::Reads;
use crate::scene::{Lookup, Moment, Narration, Phase, Reassignment, Rect, Sketch, Xy};
use crate::text::clients as text;
use crate::text::{figures, names, sentences};

/// A scene, set against the one that its step began with.
pub struct System {
    start: Arc<Model>,
    now: Arc<Model>,
    layout: Layout,
    caches: Caches,
}

impl System {
    pub fn new(start: Arc<Model>, now: Arc<Model>, width: f64, height: f64) -> Self {
        let layout = Layout::new(width, height, now.scheme.id == SchemeId::Directory);
        Self { caches: Caches::new(&now, &now, layout.caches), start, now, layout }
    }

    pub fn server_at(&self, spot: Xy) -> Option<Tag> {
        self.caches.boxes.iter().find(|(_, rect)| rect.contains(spot)).map(|(tag, _)| *tag)
    }

    /// Draws the system at rest. A key that the student is asked about waits with the clients.
    pub fn at_rest(&self, asked: Option<&Located>, sketch: &mut Sketch) -> Narration {
        self.draw_standing(asked.and_then(|key| key.id), None, sketch);
        if let Some(key) = asked {
            sketch.pill(self.layout.crossroads(), &caches::label(&self.now, key), sketch.palette.ink);
        }
        self.headline()
    }

    /// One request finds its cache. If the key is not there, it goes on to the database.
    pub fn lookup(&self, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) {
        let (key, layout, ink) = (&lookup.key, &self.layout, sketch.palette.ink);
        let sent = moment.progress(lookup.steps.len() - 1);
        self.draw_standing(
            key.id.filter(|_| sent < 1.0 && layout.directory.is_none()),
            key.id.filter(|_| moment.step > 0),
            sketch,
        );
        let Some(cache) = tag_of(&self.now, key).and_then(|tag| self.caches.box_of(tag)) else { return };
        let home = self.caches.places.iter().find(|place| Some(place.id) == key.id).map(|place| place.rect);
        let mut path = vec![layout.crossroads(), layout.above(cache), home.unwrap_or(cache).center()];
        if key.id.is_none() {
            path.extend([layout.below(cache), layout.database.at(0.5, 0.0).shifted(0.0, -8.0)]);
        }
        if sent > 0.0 {
            sketch.line(
                &[layout.client(1).at(0.5, 1.0), path[0], path[1], cache.at(0.5, 0.0)],
                2.5,
                ink.faded(sent),
            );
        }
        match home.filter(|_| sent >= 1.0) {
            Some(home) => sketch.outline(home.grown(1.5), 7.0, 2.5, ink),
            None => {
                let spot = layout.client(1).center().toward(along(&path, sent), moment.progress(0));
                let color = if key.id.is_none() && sent > 0.5 { sketch.palette.warning } else { ink };
                sketch.pill(spot, &caches::label(&self.now, key), color.faded(3.0 * moment.progress(0)));
            }
        }
    }

    /// The caches make room, and then the keys fly to their new owners.
    pub fn change(&self, shown: &Reassignment, moment: Moment, sketch: &mut Sketch) -> Narration {
        let (before, settled) = (&shown.change.before, shown.progress(Phase::Cause, moment));
        let flight = |nth| shown.flight(nth, self.caches.places.len(), moment);
        let [old, waiting] =
            [before, &self.now].map(|servers| Caches::new(servers, before, self.layout.caches));
        let mut frame = old.toward(&waiting, settled);
        let mut has_landed = Vec::new();
        for (nth, (place, goal)) in frame.places.iter_mut().zip(&self.caches.places).enumerate() {
            let is_moving = place.holder != goal.holder;
            let lift = if is_moving { -120.0 * flight(nth) * (1.0 - flight(nth)) } else { 0.0 };
            place.rect = caches::between(place.rect, goal.rect, flight(nth));
            place.rect = Rect { top: place.rect.top + lift, ..place.rect };
            has_landed.extend((!is_moving || flight(nth) > 0.0).then_some(place.id));
        }
        scenery::draw(&self.layout, &self.now, &frame, None, 0.0, sketch);
        frame.draw(
            &self.now,
            &|id| if has_landed.contains(&id) { self.look(id) } else { self.plain(id) },
            sketch,
        );
        let headline = self.headline();
        if self.layout.directory.is_some() || shown.progress(Phase::Keys, moment) >= 1.0 {
            return headline;
        }
        let [from, to] = [before, &self.now].map(|model| model.scenario.live_servers().len());
        Narration { title: text::servers_went(&from, &to), ..headline }
    }

    fn draw_standing(&self, away: Option<KeyId>, sought: Option<KeyId>, sketch: &mut Sketch) {
        scenery::draw(&self.layout, &self.now, &self.caches, sought, 0.0, sketch);
        self.caches.draw(
            &self.now,
            &|id| if Some(id) == away { Look::Absent } else { self.look(id) },
            sketch,
        );
    }

    /// Returns the key's owner as the step began, or its present one if the key is new.
    fn first_owner(&self, id: KeyId) -> Option<Tag> {
        let model = if self.start.scenario.has_key(id) { &self.start } else { &self.now };
        tag_of(model, &model.locate_id(id))
    }

    fn has_moved(&self, id: KeyId) -> bool {
        self.first_owner(id) != tag_of(&self.now, &self.now.locate_id(id))
    }

    fn plain(&self, id: KeyId) -> Look {
        self.first_owner(id).map_or(Look::Absent, Look::Pale)
    }

    fn look(&self, id: KeyId) -> Look {
        let stands_out = self.has_moved(id) || !self.start.scenario.has_key(id);
        self.first_owner(id).filter(|_| stands_out).map_or(self.plain(id), Look::Strong)
    }

    pub fn headline(&self) -> Narration {
        let (now, keys) = (&self.now, figures::keys(self.now.key_count()));
        let moved = self.caches.places.iter().filter(|place| self.has_moved(place.id)).count();
        let held_at_start = |tag| {
            self.start.scenario.index_of(tag).map_or(0, |index| self.start.load.keys[usize::from(index)])
        };
        let newcomer = (0..).zip(&now.scenario.servers).find(|(_, server)| held_at_start(server.tag) == 0);
        let rows = text::rows(&figures::count(now.key_count()));
        let (title, sentence) = match (now.scheme.id, newcomer) {
            (SchemeId::Directory, Some((index, _))) => {
                let held = figures::count(now.load.keys[usize::from(index)] as usize);
                (text::holds(&names::server(&now.scenario, index), &held, &keys), String::new())
            }
            (SchemeId::Directory, None) => (rows, text::table_size(&figures::bytes(now.placement.bytes()))),
            _ if moved > 0 => (text::moved(&moved, &keys), text::old_colours().into()),
            (SchemeId::Modulo, _) => {
                (text::rule(&now.scenario.live_servers().len()), text::numbers_are_hashes().into())
            }
            _ => (keys, String::new()),
        };
        Narration { title, sentence, note: String::new() }
    }
}

/// Returns the words for a lookup's first step. The sandbox's own speak of hashes that a student has yet to meet.
pub fn request(lookup: &Lookup) -> Narration {
    let (name, is_hashed) = (names::key(&lookup.key.name), lookup.model.scheme.id != SchemeId::Directory);
    let sentence =
        if is_hashed { text::its_hash(&figures::hash(lookup.key.hash)) } else { text::who_has_it().into() };
    Narration { title: text::wants(&name), sentence, note: String::new() }
}

/// Says what each cache holds, for those who cannot see it.
pub fn description(model: &Model) -> String {
    let holdings = (0..).zip(&model.load.keys).take(caches::MOST_CACHES).map(|(server, &held)| {
        let own = model.scenario.key_ids().take(caches::MOST_NAMED).map(|id| model.locate_id(id));
        let own: Vec<String> =
            own.filter(|key| key.owner() == server).map(|key| caches::label(model, &key)).collect();
        let is_all = held > 0 && own.len() == held as usize;
        let keys = if is_all { crate::text::series(&own) } else { figures::keys(held as usize) };
        text::cache_holds(&names::server(&model.scenario, server), &keys)
    });
    let holdings: Vec<String> = holdings.collect();
    sentences(&holdings.iter().map(String::as_str).collect::<Vec<_>>())
}

fn tag_of(model: &Model, key: &Located) -> Option<Tag> {
    model.scenario.server(key.owner()).map(|server| server.tag)
}

/// Returns the spot at a fraction of a path's length.
fn along(path: &[Xy], fraction: f64) -> Xy {
    let mut left = fraction * path.windows(2).map(|leg| leg[0].distance(leg[1])).sum::<f64>();
    for leg in path.windows(2) {
        let length = leg[0].distance(leg[1]);
        if left < length {
            return leg[0].toward(leg[1], left / length);
        }
        left -= length;
    }
    path.last().copied().unwrap_or_default()
}
