//! A traffic run at a moment: each lane's picture, and the charts over time.

mod charts;
mod flow;

pub use charts::{Series, lane_color};
pub use flow::{STALE_COLOR, flow};
