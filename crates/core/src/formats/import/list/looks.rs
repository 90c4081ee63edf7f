//! What a list holds, by how its names look, when no header says.

use super::amount::{self, Amount};
use super::row::Row;
use super::server_names::{is_cache_port, is_like_a_server};
use super::table::Table;
use super::{Kind, secrets};

pub fn kind_of(table: &Table, column: usize) -> Kind {
    let sample = &table.sample;
    let is_server = |name: &&str| is_like_a_server(name.trim().trim_matches(['`', '\'']));
    let servers = table.column(column).filter(is_server).count();
    let is_lightly_weighted = |row: &Row| {
        !row.cell(column).contains([':', '/'])
            && matches!(amount::read(row.cell(column + 1)), Some(Amount::Plain(..=10.0, _)))
    };
    let is_small_cluster = sample.len() <= 50 && sample.iter().all(is_lightly_weighted);
    if !sample.is_empty() && (servers * 2 > sample.len() || is_small_cluster) {
        Kind::Servers
    } else {
        Kind::Keys
    }
}

/// Recognises `10.0.0.1:6379 word` and `10.0.0.1:6379:word`, which would otherwise pass for a key.
pub fn may_end_in_a_password(cell: &str) -> bool {
    let parts: Vec<&str> = cell.trim().splitn(3, [':', ' ']).collect();
    matches!(parts[..], [host, port, rest] if is_like_a_server(host)
        && port.parse::<u16>().is_ok_and(|port| is_cache_port(port.into()))
        && amount::read(rest).is_none()
        && !secrets::sets_a_password(rest))
}
