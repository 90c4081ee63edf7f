//! The tests of the internal modules, one topic to a file. They are one binary, since linking takes time.

mod bad_input;
mod commands;
mod comparison;
mod configs;
mod edits;
mod experiments;
mod exports;
mod fast_paths;
mod fixtures;
mod import;
mod ketama;
mod limits;
mod lookup;
mod memory;
mod pacing;
mod past;
mod plan;
mod primitives;
mod quirks;
mod restoring;
mod ring_variants;
mod ringless;
mod stored_systems;
mod traffic;
mod vectors;
