//! Ringside's page. docs/architecture.md is the map.
//!
//! Each folder uses only those after it in this order: `shell`, `features`, `panels`, `stage`, `app`,
//! `widgets`, `platform`.

#![cfg(target_arch = "wasm32")]

mod app;
mod features;
mod panels;
mod platform;
mod shell;
mod stage;
mod widgets;

#[doc(hidden)]
pub use shell::start;
