//! The words, pictures and lessons of Ringside. Nothing here touches the browser.

pub mod checking;
pub mod gallery;
pub mod homework;
pub mod hood;
pub mod lessons;
pub mod markup;
pub mod practice;
pub mod scene;
pub mod text;
pub mod typed;
