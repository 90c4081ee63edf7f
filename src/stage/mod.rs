//! The canvases that features share. They are painted in frames, and so bypass the virtual DOM.

mod chart;
mod context;
mod dragging;
mod easel;
mod keys;
mod overlay;
mod painter;
mod picture;
mod pointing;
mod ring;
mod zooming;

pub use chart::{ChartCanvas, use_live_chart};
pub use context::{ExportedCanvas, ExportedDrawing, Stage, use_stage};
pub use dragging::{Ghost, use_dragging};
pub use keys::on_item_key;
pub use overlay::Decoration;
pub use painter::{Painter, use_canvas};
pub use picture::{Caption, Subject, use_picture};
pub use ring::{DecorationProps, RingCanvas};

/// The sandbox's canvas has this id.
pub const RING_ID: &str = "ring";
