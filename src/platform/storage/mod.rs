//! What survives a reload. docs/scenario.md has the format.
//!
//! Every item is in Web Storage, which is synchronous and so lets tabs see each other's writes at once.
//! A long document is in IndexedDB, and its item refers to it.

mod area;
mod database;
mod documents;
mod shelf;

pub use area::Area;
pub use documents::{Documents, StoredText};
pub use shelf::{Entry, Shelf};
