//! Ringside's own tables of keys and servers, in which a name is guarded against spreadsheets.

use crate::formats::import::list::row;
use crate::formats::import::{Delimiter, head};

const KEY_COLUMNS: [&str; 6] = ["key", "hash", "position", "remainder", "owner", "moved"];
const OTHER_STARTS: [[&str; 4]; 2] = [["server", "state", "keys", "share"], ["kind", "from", "to", "keys"]];

/// Returns the delimiter if the text starts with the header of an export.
pub fn delimiter_of(text: &str) -> Option<Delimiter> {
    let header = row::first_line(head(text, 1 << 12).trim_start_matches(['\u{feff}', '\n'])).trim_end();
    [Delimiter::Comma, Delimiter::Tab, Delimiter::Semicolon].into_iter().find(|delimiter| {
        let columns: Vec<&str> = header.split(delimiter.mark()).collect();
        let is_known =
            |column: &&str| column.split('_').next().is_some_and(|word| KEY_COLUMNS.contains(&word));
        (columns[0] == "key" && columns.contains(&"owner") && columns.iter().all(is_known))
            || OTHER_STARTS.iter().any(|start| columns.starts_with(start))
    })
}
