//! What a list without a header holds, by how its rows look.

use super::amount::{self, Amount};
use super::rows::TextRow;
use super::server_names::{is_cache_port, is_like_a_server};
use super::shape::TableShape;
use super::{Kind, Note, Refusal, secrets, tidy};

/// Guesses whether a list holds servers or keys, when its header does not say.
pub fn kind_of_list(sample: &[TextRow], column: usize) -> Kind {
    let servers = sample.iter().filter(|row| is_like_a_server(row.cell(column))).count();
    let is_lightly_weighted = |row: &TextRow| {
        !row.cell(column).contains([':', '/'])
            && matches!(amount::read(row.cell(1)), Some(Amount::Plain(..=10.0, _)))
    };
    let is_small_cluster = sample.len() <= 50 && sample.iter().all(is_lightly_weighted);
    if !sample.is_empty() && (servers * 2 > sample.len() || is_small_cluster) {
        Kind::Servers
    } else {
        Kind::Keys
    }
}

/// Any text is a list of lines. This keeps what is plainly something else from becoming keys.
pub fn unknown_format(text: &str, shape: &TableShape) -> Option<Refusal> {
    let first = shape.sample.first()?;
    let is_reply = |row: &TextRow| {
        row.text.trim_start().split_once(") \"").is_some_and(|(number, _)| number.parse::<u32>().is_ok())
    };
    if shape.sample.iter().all(is_reply) {
        return Some(Refusal::at(first.line, Note::NumberedReply));
    }
    if let Some(row) = shape.sample.iter().find(|row| may_end_in_a_password(row.cell(0))) {
        return Some(Refusal::at(row.line, Note::Unlabelled));
    }
    let is_setting = |row: &&TextRow| {
        let line = row.text.trim();
        let is_assignment = line.split_once('=').is_some_and(|(name, _)| {
            name.ends_with(' ') || name.bytes().all(|letter| letter.is_ascii_uppercase() || letter == b'_')
        });
        is_assignment
            || line.contains(": ")
            || line.starts_with("- ")
            || line.starts_with('<')
            || line.ends_with([':', '{', '['])
            || matches!(line, "}" | "]")
    };
    let is_json = tidy::head(text, 200).trim_start().starts_with("[\"");
    (is_json || shape.sample.iter().filter(is_setting).count() * 2 > shape.sample.len())
        .then(|| Refusal::at(first.line, Note::UnknownFormat))
}

/// Recognises `10.0.0.1:6379 word` and `10.0.0.1:6379:word`, which would otherwise pass for a key.
fn may_end_in_a_password(cell: &str) -> bool {
    let parts: Vec<&str> = cell.trim().splitn(3, [':', ' ']).collect();
    matches!(parts[..], [host, port, rest] if is_like_a_server(host)
        && port.parse::<u16>().is_ok_and(|port| is_cache_port(port.into()))
        && amount::read(rest).is_none()
        && !secrets::sets_a_password(rest))
}
