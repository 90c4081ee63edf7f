//! Access logs in the common and combined formats of Apache and nginx.

use super::escapes::{self, Hex};
use crate::formats::import::Irregularity;
use crate::formats::import::list::row::Row;

/// The columns have the names of nginx's variables, which is what its `hash` is given.
pub const FIELDS: [&str; 10] = [
    "$remote_addr",
    "$remote_user",
    "$time_local",
    "$request_method",
    "$request_uri",
    "$status",
    "$body_bytes_sent",
    "$http_referer",
    "$http_user_agent",
    "$http_x_forwarded_for",
];
pub const REQUEST_URI: usize = 4;

/// A container's log has the server's own messages among the requests.
pub fn fits(lines: &[&str]) -> bool {
    lines.iter().filter(|line| fields(line, &mut Row::default()).is_some()).count() * 4 >= lines.len().max(1)
}

pub fn cut<'a>(line: &'a str, row: &mut Row<'a>) {
    if fields(line, row).is_none() {
        row.cells.clear();
        row.remark = Some(Irregularity::NoRequest);
    }
}

fn fields<'a>(line: &'a str, row: &mut Row<'a>) -> Option<()> {
    let (who, rest) = line.split_once('[').filter(|(who, _)| who.ends_with(' '))?;
    // The name of a virtual host or of a container may come first.
    let mut words = who.split_ascii_whitespace();
    let (user, client) = (words.next_back()?, words.nth_back(1)?);
    let (time, rest) = rest.split_once(']')?;
    let (request, rest) = next_quoted(rest)?;
    let mut words = request.split(' ');
    let (method, uri) = (words.next()?, words.next()?);
    let mut words = rest.split_ascii_whitespace();
    let (status, bytes) = (words.next()?, words.next()?);
    if !method.bytes().all(|letter| letter.is_ascii_uppercase()) || status.parse::<u16>().is_err() {
        return None;
    }
    row.remark = uri.contains('\\').then_some(Irregularity::Escaped);
    let uri = escapes::unescape(uri, Hex::Byte).ok().filter(|uri| !uri.is_empty())?;
    row.cells.extend([
        client.into(),
        user.into(),
        time.into(),
        method.into(),
        uri,
        status.into(),
        bytes.into(),
    ]);
    let mut rest = &rest[rest.find('"').unwrap_or(rest.len())..];
    while let Some((field, after)) = next_quoted(rest).filter(|_| row.cells.len() < FIELDS.len()) {
        row.push(field);
        rest = after;
    }
    Some(())
}

fn next_quoted(text: &str) -> Option<(&str, &str)> {
    escapes::split_quoted(Some(text.trim_ascii_start()).filter(|text| text.starts_with('"'))?).ok()
}
