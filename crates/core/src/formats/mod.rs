//! Reads and writes links and files.

pub mod baseline;
pub mod csv;
pub mod exercise;
pub mod experiment_csv;
pub mod import;
pub mod json;
pub mod json_output;
pub mod key_csv;
pub mod link;

pub mod plan_csv;

mod scenario_reader;
mod scenario_writer;
mod text_file;
pub mod traffic_csv;

pub use scenario_reader::{read_scenario, read_stored_scenario};
pub use scenario_writer::write_scenario;
pub use text_file::{decode_text, starts_like_a_scenario};

/// The version of the scenario format, in files, links and browser storage.
pub const VERSION: u64 = 1;

/// Reads a decimal such as `-1.5e3`. Unlike `str::parse`, it refuses `inf` and `NaN`.
pub fn parse_decimal(text: &str) -> Option<f64> {
    text.parse().ok().filter(|_| text.bytes().any(|byte| byte.is_ascii_digit()))
}
