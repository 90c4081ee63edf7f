use std::sync::Arc;

use super::bins::BinsPicture;
use super::ring::RingPicture;
use super::{Geometry, Item, Lookup, Moment, Reassignment, Rect, Sketch, Viewport, Xy};
use crate::scene::ModelDrawing;
use ringside_core::analysis::Model;
use ringside_core::scenario::KeyId;

/// Where a picture is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Surface {
    pub width: f64,
    pub height: f64,
    pub viewport: Viewport,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hit {
    pub item: Item,
    /// False where the spot only belongs to the item, as an arc does to its server.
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

    /// What is at a spot, or within `reach` of it.
    fn hit(&self, spot: Xy, reach: f64) -> Option<Hit>;

    /// The space left free for words.
    fn narration_box(&self) -> Rect;

    /// Whether there are single keys to point at.
    fn shows_keys(&self) -> bool {
        true
    }

    /// Where the picture is a ring.
    fn geometry(&self) -> Option<&Geometry> {
        None
    }
}

pub fn picture_of(model: &Arc<Model>, surface: &Surface) -> Arc<dyn Picture> {
    if model.is_ring() {
        Arc::new(RingPicture::new(model.clone(), surface))
    } else {
        Arc::new(BinsPicture::new(model.clone(), surface))
    }
}
