use super::{Geometry, Item, Lookup, Moment, Reassignment, Rect, Sketch, Xy};
use ringside_core::analysis::{Change, Located};
use ringside_core::scenario::{KeyId, Tag};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hit {
    pub item: Item,
    /// This is false where the spot only belongs to the item, as an arc does to its server.
    pub is_handle: bool,
}

/// One model laid out on one surface. Everything but `at_rest` is an overlay on it, so that
/// hovering and animating never repaint the picture itself.
pub trait Picture {
    fn at_rest(&self, sketch: &mut Sketch);

    /// Makes an item stand out, with what belongs to it. `spotlight` also fades the rest.
    fn emphasis(&self, item: Item, spotlight: bool, sketch: &mut Sketch);

    /// Marks keys that a text speaks of, where the picture has room for their names.
    fn name_keys(&self, _keys: &[KeyId], _sketch: &mut Sketch) {}

    fn lookup(&self, lookup: &Lookup, moment: Moment, sketch: &mut Sketch);

    /// The picture is of the model after the change.
    fn reassignment(&self, reassignment: &Reassignment, moment: Moment, sketch: &mut Sketch);

    /// Marks the keys that the last change lost, while something else has the stage.
    fn losses(&self, _change: &Change, _sketch: &mut Sketch) {}

    /// Returns what is at a spot, or within `reach` of it.
    fn hit(&self, spot: Xy, reach: f64) -> Option<Hit>;

    /// Returns the space left free for words.
    fn narration_box(&self) -> Rect;

    /// Tells whether there are single keys to point at.
    fn shows_keys(&self) -> bool {
        true
    }

    /// Returns the rank of the key that begins nearest to a spot, where the picture is a line of sorted keys.
    fn rank_at(&self, _spot: Xy) -> Option<usize> {
        None
    }

    /// Returns where a request for a key comes from, where the scheme places it, and where it comes to rest as
    /// its server's nth of at most `most`.
    fn route(&self, key: &Located, _nth: usize, _most: usize) -> Option<[Xy; 3]> {
        let ring = self.geometry()?;
        let turn = ring.turn(key.position)?;
        Some([ring.outer() + 44.0, ring.radius, ring.inner() - 10.0].map(|radius| ring.spot(turn, radius)))
    }

    /// Makes a server stand out as one that requests go to. They have reached so many keys on it.
    fn receiver(&self, tag: Tag, _keys: usize, sketch: &mut Sketch) {
        self.emphasis(Item::Server(tag), false, sketch);
    }

    /// Returns the geometry, where the picture is a ring.
    fn geometry(&self) -> Option<&Geometry> {
        None
    }
}
