//! What the picture shows of a question: its marks while it is open, and then its worked solution.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::analysis::quorum::Run;
use ringside_core::placement::Search;
use ringside_core::scenario::{KeyId, Tag};

use super::answer::{Answer, Form, Pick};
use super::question::Question;
use super::task::{Edit, Task};
use super::tour::{Stop, Tour};
use crate::scene::{Item, Lookup, Picture, Reassignment, Show, Sketch};

#[derive(Clone)]
pub enum Solution {
    /// One of the sandbox's own animations, on a picture of this model.
    Show(Arc<Model>, Rc<Show>),
    Tour(Rc<Tour>),
    Quorum(Rc<Run>),
}

impl Solution {
    pub fn lookup(model: &Arc<Model>, key: &str, search: Search) -> Self {
        Self::Show(
            model.clone(),
            Rc::new(Show::Lookup(Lookup::new(model.clone(), model.locate(key), search))),
        )
    }
}

impl Question {
    pub fn solution(&self) -> Solution {
        if let Some(change) = self.change() {
            let after = change.after.clone();
            return Solution::Show(after, Rc::new(Show::Reassignment(Reassignment::new(Arc::new(change)))));
        }
        let lookup = |search| Solution::lookup(&self.model, &self.first_key().name, search);
        let tour = |stops| Solution::Tour(Rc::new(Tour::new(self.model.clone(), stops)));
        match self.task {
            Task::Quorum(ref story) => Solution::Quorum(Rc::new(self.run(story))),
            Task::Share(server) => {
                tour(self.arcs_of(server).map(|(from, to)| Stop::Arc { from, to }).collect())
            }
            Task::Fingers(server) => {
                let from = self.point_of(server).position;
                tour(
                    self.ring()
                        .fingers(self.point_of(server))
                        .map(|finger| Stop::Finger { from, finger })
                        .collect(),
                )
            }
            Task::PointCount => {
                tour((0..self.newcomer()).map(|server| Stop::Server(server.into())).collect())
            }
            Task::FairShare(server) => tour(vec![Stop::Server(server.into())]),
            Task::Route(server) => lookup(Search::From(server.into())),
            Task::Search => lookup(Search::Binary),
            _ => lookup(Search::Walk),
        }
    }

    /// Marks what the open question speaks of, and what the student has typed or pointed at so far.
    pub fn draw_open(&self, typed: &str, picture: &dyn Picture, sketch: &mut Sketch) {
        let Some(geometry) = picture.geometry() else { return };
        let spoken_of = match &self.task {
            Task::TakeKeys { keys, .. } => keys.clone(),
            task if task.asks_for_keys() => self.picks_so_far(typed),
            _ => self.key().map(|_| 0).into_iter().collect(),
        };
        picture
            .name_keys(&spoken_of.iter().map(|&key| KeyId::listed(key.into())).collect::<Vec<_>>(), sketch);
        if !self.task.asks_for_keys() {
            let offers = self.offers();
            let picked =
                self.picks_so_far(typed).into_iter().filter_map(|pick| offers.get(usize::from(pick))?.item);
            picked.for_each(|item| picture.emphasis(item, false, sketch));
        }
        let (failing, joining): (&[Pick], Vec<u64>) = match (&self.task, self.form(), self.read(typed)) {
            (Task::Lost(failed), ..) => (failed, Vec::new()),
            (Task::Moves(Edit::Fail(failed)), ..) => (std::slice::from_ref(failed), Vec::new()),
            (Task::Moves(Edit::Join(positions)), ..) => (&[], positions.clone()),
            (_, Form::Position, Ok(Answer::Number(position))) => (&[], vec![position.into()]),
            _ => (&[], Vec::new()),
        };
        for turn in
            failing.iter().flat_map(|&server| self.arcs_of(server)).filter_map(|(_, at)| geometry.turn(at))
        {
            sketch.cross(geometry.spot(turn, geometry.radius), 7.0, 1.0);
        }
        for (position, turn) in
            joining.into_iter().filter_map(|position| Some((position, geometry.turn(position)?)))
        {
            let ends = [geometry.inner(), geometry.outer() + 16.0].map(|radius| geometry.spot(turn, radius));
            sketch.line(&ends, 2.5, sketch.palette.accent);
            let (center, tag) = (geometry.spot(turn, geometry.outer() + 28.0), Tag(self.newcomer().into()));
            sketch.numbered_badge(center, tag, &position.to_string(), false, 1.0);
        }
    }

    /// Returns the offer that an item of the picture stands for.
    pub fn pick_of(&self, item: Item) -> Option<Pick> {
        let item = item.tag().map_or(item, Item::Server);
        self.offers().iter().position(|offer| offer.item == Some(item)).map(|pick| pick as Pick)
    }
}
