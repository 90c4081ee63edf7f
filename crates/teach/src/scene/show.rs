//! Whichever animation is playing, with its words and its frames.

use std::rc::Rc;

use super::{Lookup, Narration, Pair, Reassignment};
use super::{Moment, Picture, Sketch, Timeline};
use crate::text::{compare, lookup, schemes, sentences};

pub enum Show {
    Lookup(Lookup),
    Reassignment(Reassignment),
    Pair(Rc<Pair>),
    Script(Rc<dyn Script>),
}

/// An animation that its own view draws. The player only times and announces it, so its code can be downloaded later.
pub trait Script {
    fn timeline(&self) -> &Timeline;

    fn spoken(&self, moment: Moment) -> String;
}

impl Show {
    pub fn timeline(&self) -> &Timeline {
        match self {
            Self::Lookup(lookup) => &lookup.timeline,
            Self::Reassignment(reassignment) => &reassignment.timeline,
            Self::Pair(pair) => &pair.leader().timeline,
            Self::Script(script) => script.timeline(),
        }
    }

    pub fn narrate(&self, moment: Moment) -> Narration {
        match self {
            Self::Lookup(shown) => {
                let (title, sentence) = lookup::narrate(&shown.model, &shown.key, &shown.steps[moment.step]);
                Narration { title, sentence, note: String::new() }
            }
            Self::Reassignment(shown) => shown.narrate_at(moment),
            Self::Pair(pair) => pair.leader().narrate_at(moment),
            Self::Script(_) => Narration::default(),
        }
    }

    /// Returns the words for a screen reader. For a pair, they describe both sides.
    pub fn spoken(&self, moment: Moment) -> String {
        let pair = match self {
            Self::Pair(pair) => pair,
            Self::Script(script) => return script.spoken(moment),
            _ => return self.narrate(moment).spoken(),
        };
        let [first, second] = [0, 1].map(|side| {
            let shown = &pair.sides[side];
            let narration =
                Narration { note: String::new(), ..shown.narrate_at(pair.moment_of(side, moment)) };
            compare::picture(&schemes::name(shown.change.after.scheme.id), &narration.spoken())
        });
        sentences(&[&first, &second])
    }

    pub fn draw(&self, picture: &dyn Picture, moment: Moment, sketch: &mut Sketch) {
        match self {
            Self::Lookup(lookup) => picture.lookup(lookup, moment, sketch),
            Self::Reassignment(reassignment) => picture.reassignment(reassignment, moment, sketch),
            // Each side has a picture of its own.
            Self::Pair(_) | Self::Script(_) => {}
        }
    }
}
