//! Lists of servers or keys.

pub mod amount;
mod entries;
pub mod header;
mod key_list;
mod layout;
mod looks;
mod reading;
mod rows;
pub mod secrets;
mod server_list;
pub mod server_names;
mod shape;

pub use reading::read;

use super::{
    Choices, DecimalMark, Delimiter, Irregularity, Kind, Mode, Note, Preview, Reading, Refusal, Remarks,
    Role, tidy,
};
