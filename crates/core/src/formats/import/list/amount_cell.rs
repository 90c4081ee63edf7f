//! Checks a row's weight or requests.

use super::amount::{self, Amount};
use super::layout::Layout;
use super::{DecimalMark, Delimiter, Irregularity, Kind, Note, row, server_names};
use crate::scenario::{Fault, WEIGHTS, excerpt};

pub fn check(
    cell: &str,
    layout: &Layout,
    delimiter: Delimiter,
    note: &mut dyn FnMut(Irregularity),
) -> Result<Option<f64>, Note> {
    if row::is_blank(cell) {
        if layout.is_labelled {
            note(Irregularity::NoAmount);
        }
        return Ok(None);
    }
    let quoted = || excerpt(cell.trim());
    let value = match (amount::read(cell), layout.decimal_mark) {
        (None, _) if layout.is_labelled => return Err(Note::NotANumber(quoted())),
        // It may be anything, such as a password, and is not quoted.
        (None, _) => return Err(Note::Unlabelled),
        (Some(Amount::Plain(value, _)), _) => value,
        (Some(Amount::Either(point, comma)), mark) => {
            // Programs that put commas or spaces between cells write decimal points.
            let is_plain =
                matches!(delimiter, Delimiter::Comma | Delimiter::Spaces | Delimiter::Items) && point < comma;
            let mark =
                mark.or(is_plain.then_some(DecimalMark::Point)).ok_or_else(|| Note::EitherMark(quoted()))?;
            note(Irregularity::Mark(mark));
            if mark == DecimalMark::Point { point } else { comma }
        }
    };
    if layout.kind == Kind::Servers && !layout.is_labelled && server_names::is_cache_port(value) {
        return Err(Note::PortOrWeight(quoted()));
    }
    match layout.kind {
        _ if WEIGHTS.contains(&value) => Ok(Some(value)),
        Kind::Keys if value == 0.0 => Ok(Some(0.0)),
        Kind::Keys => Err(Note::BadRequests(quoted())),
        _ => Err(Fault::BadWeight(quoted()).into()),
    }
}
