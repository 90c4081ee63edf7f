//! While pictures are being exported, what would be painted on a canvas is handed over instead.
//!
//! Easels and charts all pass through here, so a new one can be exported with no code of its own.

use std::cell::Cell;

use super::canvas::{Canvas, Size};
use ringside_core::analysis::Model;
use ringside_teach::scene::chart::Chart;
use ringside_teach::scene::{Narration, Picture, Sketch};

pub enum Painting<'a> {
    Picture { model: &'a Model, picture: &'a dyn Picture, overlay: &'a Sketch, narration: &'a Narration },
    Sketch(&'a Sketch),
    Chart(&'a Chart),
}

pub type Taker = fn(&Canvas, Size, Painting);

thread_local! {
    static TAKER: Cell<Option<Taker>> = const { Cell::new(None) };
}

pub fn divert(taker: Option<Taker>) {
    TAKER.set(taker);
}

pub fn is_on() -> bool {
    TAKER.get().is_some()
}

/// If so, the canvas is to be left as it is.
pub fn takes(canvas: &Canvas, size: Size, painting: Painting) -> bool {
    TAKER.get().map(|take| take(canvas, size, painting)).is_some()
}
