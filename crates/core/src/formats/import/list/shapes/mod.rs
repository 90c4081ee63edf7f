//! The ways in which people and tools write a list. Each file recognises one, and cuts its rows into cells.
//!
//! A shape is recognised by the first lines that are neither blank nor comments.

pub mod access_log;
pub mod aligned;
pub mod bullets;
pub mod counted;
pub mod drawn;
mod escapes;
pub mod export;
pub mod item_signs;
pub mod items;
pub mod reply;
pub mod separated;
