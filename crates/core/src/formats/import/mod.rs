//! Other systems' configurations and plain lists, read into a preview of a scenario.
//!
//! `decode` makes text of a file, and [`read`] does the rest. Each configuration has a reader,
//! `async fn read(text: &str, pace: &Pace) -> Result<Preview, Refusal>`.
//! Its text is decoded, has no byte-order mark, and ends its lines with `\n` alone.

mod amount;
mod choices;
mod config;
mod decode;
mod detect;
mod encoding_guess;
mod entries;
mod finding;
pub mod go_zero;
mod header;
mod key_list;
mod layout;
pub mod libmemcached;
pub mod nginx;
mod nginx_words;
pub mod nodetool;
mod note;
pub mod nutcracker;
mod owns;
mod preview;
mod reading;
mod rows;
mod secrets;
mod server_list;
mod server_names;
mod shape;
mod tidy;
pub mod yaml;

pub use choices::{Choices, DecimalMark, Delimiter, Encoding, Kind, Mode, Role};
pub use decode::decode;
pub use finding::Finding;

pub use note::{Bearing, Irregularity, Note};
pub use preview::{Preview, Refusal, Remark, Remarks, Section};
pub use reading::{Reading, read};
pub use tidy::head;
