//! The tests that need words, pictures or lessons, one topic to a file. They are one binary, since linking takes time.

mod comparison;
mod configs;
mod contrast;
mod copies;
mod course;
mod experiments;
mod fast_paths;
mod gallery;
mod haproxy;
mod hood;
mod import;
mod ketama;
mod lessons;
mod newcomers;
mod pictures;
mod practice;
mod quirks;
mod ranges;
mod ring_variants;
mod ringless;
mod slides;
mod small_rings;
mod stored_systems;
mod traffic;
mod wording;
