//! The browser's edge. Nothing here knows of components or of the state.

pub mod address;
pub mod announcer;
pub mod canvas;
pub mod clipboard;
pub mod dom;
pub mod events;
pub mod files;
pub mod focus_keeper;
pub mod full_screen;
pub mod magnification;
pub mod next_task;
pub mod plot;
pub mod pointer;
pub mod recovery;
pub mod storage;
#[cfg_attr(not(feature = "split"), expect(dead_code))]
pub mod wasm_files;
