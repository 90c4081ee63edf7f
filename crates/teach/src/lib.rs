//! The words, pictures and lessons of Ringside. Nothing here touches the browser.

pub mod gallery;
pub mod hood;
pub mod lessons;
pub mod markup;
pub mod scene;
pub mod text;
pub mod typed;
