//! Geometry, hit testing, and a frame at time t as a list of shapes.

mod animation;
mod bins;
pub mod boundary;
mod camera;
pub mod chart;
pub mod clients;
pub mod experiments;
mod geometry;
pub mod handling;
pub mod insets;
mod item;
mod line;
pub mod load_chart;
mod model_drawing;
pub mod movement_chart;
mod narration;
mod palette;
mod picture;
pub mod plan_chart;
pub mod quorum;
mod reassignment_words;
mod requests;
mod ring;
pub mod rule;
mod shape;
mod show;
mod sketch;
pub mod slide;
mod timeline;
pub mod traffic;
mod viewport;

use std::rc::Rc;
use std::sync::Arc;

use bins::BinsPicture;
use line::LinePicture;
use ring::RingPicture;
use ringside_core::analysis::Model;

pub use animation::{Lookup, Pair, Phase, Reassignment};
pub use camera::Camera;
pub use geometry::Geometry;
pub use item::Item;
pub use model_drawing::ModelDrawing;
pub use narration::Narration;
pub use palette::{Color, DARK, LIGHT, Palette, server_color};
pub use picture::{Hit, Picture};
pub use requests::Requests;
pub use ring::number_line;
pub use shape::{Align, Rect, Shape, Xy, shortest};
pub use show::{Script, Show};
pub use sketch::{Sketch, TEXT_SIZE};
pub use timeline::{Moment, Timeline};
pub use viewport::{Surface, Viewport};

pub fn picture_of(model: &Arc<Model>, surface: &Surface) -> Rc<dyn Picture> {
    if model.is_ring() {
        Rc::new(RingPicture::new(model.clone(), surface))
    } else if model.ranges().is_some() {
        Rc::new(LinePicture::new(model.clone(), surface))
    } else {
        Rc::new(BinsPicture::new(model.clone(), surface))
    }
}
