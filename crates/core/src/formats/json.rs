//! Reads JSON one field at a time, so that every refusal names its place.
//!
//! Values stay raw text until asked for: a million keys never become a tree, and 64-bit numbers never pass
//! through a float.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use serde_json::value::RawValue;

use crate::scenario::limits::Limit;
use crate::scenario::{Expected, Fault, Problem, excerpt};

pub struct Value<'a> {
    raw: &'a RawValue,
    place: String,
}

pub struct Object<'a> {
    fields: BTreeMap<String, &'a RawValue>,
    place: String,
}

pub struct List<'a> {
    source: &'a str,
    count: usize,
    /// The list is split on first use, so that a list past its limit is refused without allocating.
    items: OnceCell<Vec<&'a RawValue>>,
    place: String,
}

pub fn parse(text: &str) -> Result<Value<'_>, Problem> {
    let text = text.trim_start_matches('\u{feff}');
    let raw = serde_json::from_str(text).map_err(|error| Fault::NotJson {
        line: error.line(),
        column: error.column(),
        cut_off: error.is_eof() || is_cut_inside_a_value(text),
    })?;
    Ok(Value { raw, place: String::new() })
}

/// serde_json sees a syntax error, not an early end, in half a number or in a cut string followed by
/// a line break.
fn is_cut_inside_a_value(text: &str) -> bool {
    let start = text.trim_end().trim_end_matches(['.', '-', '+', 'e', 'E']);
    (1..text.len()).contains(&start.len())
        && serde_json::from_str::<&RawValue>(start).is_err_and(|error| error.is_eof())
}

/// Returns the length of a list, from what follows its opening bracket. The JSON is known to be valid.
fn count_items(rest: &str) -> usize {
    let mut count = usize::from(!rest.trim_start().starts_with(']'));
    let (mut bytes, mut depth, mut in_text) = (rest.bytes(), 0, false);
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' => in_text = !in_text,
            b'\\' => _ = bytes.next(),
            _ if in_text => {}
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth -= 1,
            b',' if depth == 0 => count += 1,
            _ => {}
        }
    }
    count
}

impl<'a> Value<'a> {
    pub fn source(&self) -> &'a str {
        self.raw.get()
    }

    pub fn refuse(&self, fault: Fault) -> Problem {
        fault.at(&*self.place)
    }

    pub fn unexpected(&self, expected: Expected) -> Problem {
        self.refuse(Fault::Unexpected { expected, found: excerpt(self.source()) })
    }

    pub fn object(&self) -> Result<Object<'a>, Problem> {
        let fields = serde_json::from_str(self.source()).map_err(|_| self.unexpected(Expected::Object))?;
        Ok(Object { fields, place: self.place.clone() })
    }

    pub fn list(&self) -> Result<List<'a>, Problem> {
        let source = self.source();
        let count = count_items(source.strip_prefix('[').ok_or_else(|| self.unexpected(Expected::List))?);
        Ok(List { source, count, items: OnceCell::new(), place: self.place.clone() })
    }

    pub fn text(&self) -> Result<String, Problem> {
        serde_json::from_str(self.source()).map_err(|_| self.unexpected(Expected::Text))
    }

    pub fn boolean(&self) -> Result<bool, Problem> {
        self.source().parse().map_err(|_| self.unexpected(Expected::Boolean))
    }

    pub fn number(&self) -> Result<f64, Problem> {
        crate::formats::parse_decimal(self.source()).ok_or_else(|| self.unexpected(Expected::Number))
    }

    /// Reads a whole number. It may also be a decimal string, which is how JavaScript keeps 64 bits whole.
    pub fn whole(&self, least: i128, most: i128) -> Result<i128, Problem> {
        let written_as_float = || {
            self.number()
                .ok()
                .filter(|number| number.fract() == 0.0 && number.abs() < 9e15)
                .map(|number| number as i128)
        };
        let value = self.source().trim_matches('"').parse().ok().or_else(written_as_float);
        value
            .filter(|value| (least..=most).contains(value))
            .ok_or_else(|| self.unexpected(Expected::WholeNumber { least, most }))
    }

    pub fn unsigned(&self) -> Result<u32, Problem> {
        Ok(self.whole(0, u32::MAX.into())? as u32)
    }

    /// Reads a number of things, from `least` up to a limit, which the refusal names.
    pub fn count(&self, least: u32, limit: Limit) -> Result<u32, Problem> {
        let found = crate::formats::parse_decimal(self.source().trim_matches('"')).unwrap_or(0.0);
        limit.check(found as u64).map_err(|fault| self.refuse(fault))?;
        Ok(self.whole(least.into(), limit.most().into())? as u32)
    }
}

impl<'a> Object<'a> {
    /// Takes a field out. Null counts as absent.
    pub fn optional(&mut self, name: &str) -> Option<Value<'a>> {
        self.nullable(name).filter(|value| value.source() != "null")
    }

    pub fn nullable(&mut self, name: &str) -> Option<Value<'a>> {
        self.fields.remove(name).map(|raw| Value { raw, place: self.place_of(name) })
    }

    pub fn required(&mut self, name: &str) -> Result<Value<'a>, Problem> {
        self.optional(name).ok_or_else(|| Fault::Missing.at(self.place_of(name)))
    }

    /// Reads an optional field with one of [`Value`]'s methods.
    pub fn read<T>(
        &mut self,
        name: &str,
        reader: fn(&Value<'a>) -> Result<T, Problem>,
    ) -> Result<Option<T>, Problem> {
        self.optional(name).as_ref().map(reader).transpose()
    }

    /// Returns the fields that were not taken out.
    pub fn rest(&self) -> impl Iterator<Item = (&str, Value<'a>)> {
        self.fields.iter().map(|(name, raw)| (name.as_str(), Value { raw, place: self.place_of(name) }))
    }

    fn place_of(&self, name: &str) -> String {
        let name = excerpt(name);
        if self.place.is_empty() { name } else { format!("{}.{name}", self.place) }
    }
}

impl<'a> List<'a> {
    pub fn count(&self) -> usize {
        self.count
    }

    pub fn get(&self, index: usize) -> Value<'a> {
        // The whole document was parsed once, so this cannot fail.
        let items = self.items.get_or_init(|| serde_json::from_str(self.source).unwrap_or_default());
        Value { raw: items[index], place: format!("{}[{index}]", self.place) }
    }

    pub fn values(&self) -> impl Iterator<Item = Value<'a>> {
        (0..self.count()).map(|index| self.get(index))
    }

    pub fn within(self, limit: Limit) -> Result<Self, Problem> {
        limit.check(self.count() as u64).map_err(|fault| fault.at(&*self.place))?;
        Ok(self)
    }
}
