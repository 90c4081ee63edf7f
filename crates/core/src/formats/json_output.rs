//! Lays out JSON so that people can read it, and writes long lists without holding up the page.

use std::io::{self, Write};

use serde::{Serialize, Serializer};
use serde_json::ser::Formatter;

use crate::pace::{HEAVY_CHUNK, Pace};

/// Writes a value on one line, with a space after each comma and colon.
pub fn on_one_line(value: &impl Serialize) -> String {
    written(value, false)
}

/// Writes an object with each of its own fields on a line.
pub fn field_per_line(value: &impl Serialize) -> String {
    written(value, true)
}

/// Writes a list with each item on a line, for a field of [`field_per_line`]. It pauses between items.
pub async fn item_per_line<T: Serialize>(count: usize, item: impl Fn(usize) -> T, pace: &Pace) -> Verbatim {
    let mut json = b"[".to_vec();
    pace.chunks(count, HEAVY_CHUNK, &mut |chunk| {
        for index in chunk {
            json.extend_from_slice(if index == 0 { b"\n    " } else { b",\n    " });
            append(&mut json, &item(index), false);
        }
    })
    .await;
    json.extend_from_slice(if count == 0 { b"]" } else { b"\n  ]" });
    Verbatim(json)
}

/// JSON that is already written, and that the functions of this module copy as it is.
///
/// serde_json's `RawValue` would parse it again, which cannot pause.
pub struct Verbatim(Vec<u8>);

impl From<String> for Verbatim {
    fn from(json: String) -> Self {
        Self(json.into_bytes())
    }
}

impl Serialize for Verbatim {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(&self.0)
    }
}

fn written(value: &impl Serialize, has_lines: bool) -> String {
    let mut json = Vec::new();
    append(&mut json, value, has_lines);
    String::from_utf8(json).expect("serde_json writes UTF-8")
}

fn append(json: &mut Vec<u8>, value: &impl Serialize, has_lines: bool) {
    let mut serializer = serde_json::Serializer::with_formatter(json, Spacing { has_lines, depth: 0 });
    value.serialize(&mut serializer).expect("every field has a text for its name, and a vector has room");
}

struct Spacing {
    /// The outermost object has a line for each field if this is set.
    has_lines: bool,
    /// The number of objects that are open.
    depth: usize,
}

impl Spacing {
    fn breaks_lines(&self) -> bool {
        self.has_lines && self.depth == 1
    }
}

impl Formatter for Spacing {
    fn begin_object<W: Write + ?Sized>(&mut self, json: &mut W) -> io::Result<()> {
        self.depth += 1;
        json.write_all(b"{")
    }

    fn end_object<W: Write + ?Sized>(&mut self, json: &mut W) -> io::Result<()> {
        let end: &[u8] = if self.breaks_lines() { b"\n}" } else { b"}" };
        self.depth -= 1;
        json.write_all(end)
    }

    fn begin_object_key<W: Write + ?Sized>(&mut self, json: &mut W, is_first: bool) -> io::Result<()> {
        json.write_all(match (self.breaks_lines(), is_first) {
            (true, true) => b"\n  ",
            (true, false) => b",\n  ",
            (false, true) => b"",
            (false, false) => b", ",
        })
    }

    fn begin_object_value<W: Write + ?Sized>(&mut self, json: &mut W) -> io::Result<()> {
        json.write_all(b": ")
    }

    fn begin_array_value<W: Write + ?Sized>(&mut self, json: &mut W, is_first: bool) -> io::Result<()> {
        json.write_all(if is_first { b"" } else { b", " })
    }

    /// A whole weight is written as `2`, as a person would write it, and not as `2.0`.
    fn write_f64<W: Write + ?Sized>(&mut self, json: &mut W, number: f64) -> io::Result<()> {
        write!(json, "{number}")
    }

    /// Only [`Verbatim`] is serialised as bytes.
    fn write_byte_array<W: Write + ?Sized>(&mut self, json: &mut W, bytes: &[u8]) -> io::Result<()> {
        json.write_all(bytes)
    }
}
