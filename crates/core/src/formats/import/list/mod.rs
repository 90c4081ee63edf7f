//! Lists of servers or keys.
//!
//! A `Shape` cuts the text into rows of cells, and a `Table` is what the first rows show. `evidence` decides
//! whether that is a list at all, a `Layout` gives the columns their roles, and `entries` checks every row.

pub mod amount;
mod amount_cell;
mod describing;

mod entries;
mod evidence;
pub mod header;
mod heading;
mod irregularities;
mod key_list;
mod layout;
mod looks;
mod reading;
mod row;
mod rows;
pub mod secrets;
mod server_list;
pub mod server_names;
mod shape;
mod shapes;
mod table;

pub use reading::read;

use super::{
    Choices, DecimalMark, Delimiter, Irregularity, Kind, Mode, Note, Preview, Reading, Refusal, Remarks, Role,
};

/// Tells whether a text is a table that Ringside wrote.
pub fn is_export(text: &str) -> bool {
    shapes::export::delimiter_of(text).is_some()
}
