//! One folder for each thing that the page offers. None uses another: the shell puts them together.

pub mod compare;
pub mod editor;
pub mod embedding;
pub mod exercise;
pub mod experiments;
pub mod gallery;
pub mod glossary;
pub mod import;
pub mod lessons;
pub mod pictures;
pub mod plan;
pub mod practice;
pub mod presenting;
pub mod quorum;
pub mod sandbox;
pub mod traffic;
