//! Every sentence that a user sees, in English and Simplified Chinese. The Chinese is model-written.

/// Declares phrases as functions that answer in the current language.
///
/// A phrase without both languages, or whose wording leaves out an argument, does not compile.
macro_rules! phrases {
    ($($name:ident $(($($argument:ident),+))? => $english:literal, $chinese:literal;)+) => {
        $(phrases!(@one $name $(($($argument),+))? => $english, $chinese);)+
    };
    (@one $name:ident => $english:literal, $chinese:literal) => {
        pub fn $name() -> &'static str {
            $crate::text::pick($english, $chinese)
        }
    };
    (@one $name:ident ($($argument:ident),+) => $english:literal, $chinese:literal) => {
        pub fn $name($($argument: &dyn std::fmt::Display),+) -> String {
            match $crate::text::language() {
                $crate::text::Language::English => format!($english, $($argument = $argument),+),
                $crate::text::Language::Chinese => format!($chinese, $($argument = $argument),+),
            }
        }
    };
}

pub mod bins;
pub mod change;
pub mod checking;
pub mod chord;
pub mod clients;
pub mod compare;
pub mod configs;
pub mod controls;
pub mod copies;
pub mod editor;
pub mod embedding;
pub mod exercise;
pub mod experiments;
pub mod failures;
pub mod figures;
pub mod gallery;
pub mod glossary;
pub mod handling;
pub mod haproxy;
mod haproxy_config;
pub mod held;
pub mod homework;
pub mod hood;
pub mod import;
pub mod import_examples;
pub mod import_notes;
pub mod inspector;
pub mod key_table;
mod language;
pub mod lesson_figures;
pub mod lessons;
pub mod long_work;
pub mod lookup;
mod lookup_phrases;
pub mod losses;
pub mod modes;
pub mod names;
pub mod number_line;
pub mod page;
pub mod plan;
pub mod practice;
pub mod practice_questions;
pub mod practice_slips;
pub mod presenting;
pub mod problem;
pub mod quorum;
pub mod ranges;
pub mod ring_variants;
pub mod schemes;
pub mod slots;
mod store_configs;
pub mod stored_systems;
pub mod systems;
pub mod traffic;
pub mod welcome;
pub mod workload;

pub use language::{Language, conjunction, language, pick, sentences, series, set_language};
