//! Geometry, hit testing, and a frame at time t as a list of shapes.

mod bins;
mod camera;
pub mod chart;
pub mod experiments;
mod geometry;
pub mod handling;
mod item;
pub mod load_chart;
mod model_drawing;
pub mod movement_chart;
mod palette;
mod picture;
pub mod plan_chart;
mod ring;
mod shape;
mod show;
mod sketch;
pub mod slide;
mod timeline;
pub mod traffic;
mod viewport;

pub use camera::Camera;
pub use geometry::Geometry;
pub use item::Item;
pub use model_drawing::ModelDrawing;
pub use palette::{Color, DARK, LIGHT, Palette, server_color};
pub use picture::{Hit, Picture, Surface, picture_of};
pub use shape::{Align, Rect, Shape, Xy, shortest};
pub use show::{Beat, Lookup, Narration, Pair, Reassignment, Show};
pub use sketch::{Sketch, TEXT_SIZE};
pub use timeline::{Moment, Timeline};
pub use viewport::Viewport;
