//! Texts with a number in them: `user:{i}`, `{name}#{i}`.

use std::fmt::Write;

use crate::hash::{Hash, Position, XXH32, has_decades, xxh32_decade};

/// The literal pieces around each `{i}`.
#[derive(Clone, Debug)]
pub struct Template(Vec<String>);

impl Template {
    /// The name goes in after splitting, so a server called `{i}` is just text.
    pub fn new(pattern: &str, name: Option<&str>) -> Self {
        let literal =
            |piece: &str| name.map_or_else(|| piece.to_owned(), |name| piece.replace("{name}", name));
        Self(pattern.split("{i}").map(literal).collect())
    }

    pub fn fill(&self, number: u64) -> String {
        self.0.join(&number.to_string())
    }

    /// Does the same as [`Template::fill`], in a text that is used again and again.
    pub fn fill_into(&self, number: u64, text: &mut String) {
        text.clone_from(&self.0[0]);
        for piece in &self.0[1..] {
            // Writing to a string cannot fail.
            let _ = write!(text, "{number}{piece}");
        }
    }

    /// Returns the number that gives this text, if there is one.
    pub fn number_in(&self, text: &str) -> Option<u64> {
        let literal_bytes: usize = self.0.iter().map(String::len).sum();
        let digits = text.len().checked_sub(literal_bytes)?.checked_div(self.0.len() - 1)?;
        let number = text.get(self.0[0].len()..)?.get(..digits)?.parse().ok()?;
        (self.fill(number) == text).then_some(number)
    }

    pub fn count_from(self, number: u64) -> Counter {
        let mut counter =
            Counter { template: self, number, longer_at: 0, text: Vec::new(), units: Vec::new() };
        counter.rewrite();
        counter
    }
}

/// A template's texts for consecutive numbers, edited in place: formatting each one would cost more
/// than hashing it.
pub struct Counter {
    template: Template,
    number: u64,
    /// The next power of ten.
    longer_at: u64,
    text: Vec<u8>,
    /// The place of the last digit of each copy of the number.
    units: Vec<usize>,
}

impl Counter {
    /// Hashes the current text and moves on to the next.
    #[inline]
    pub fn hash_next<T>(&mut self, hash: impl Fn(&[u8]) -> T) -> T {
        let value = hash(&self.text);
        self.advance();
        value
    }

    /// Fills `hashes` as repeated calls of [`Counter::hash_next`] would.
    pub fn hash_into(&mut self, hash: &Hash, mut hashes: &mut [Position]) {
        let ends_in_number = *hash == XXH32 && matches!(&self.template.0[..], [_, end] if end.is_empty());
        while !hashes.is_empty() {
            let (text, mut done) = (&mut self.text[..], 1);
            hashes[0] = (hash.function)(text);
            if ends_in_number
                && has_decades(text.len())
                && text[text.len() - 1] == b'0'
                && let Some(decade) = hashes.first_chunk_mut()
            {
                xxh32_decade(decade, text.len());
                text[text.len() - 1] = b'9';
                self.number += 9;
                done = 10;
            }
            self.advance();
            hashes = &mut hashes[done..];
        }
    }

    fn advance(&mut self) {
        self.number += 1;
        if self.number == self.longer_at {
            return self.rewrite();
        }
        let text = &mut self.text[..];
        for &last_digit in &self.units {
            let mut place = last_digit;
            while text[place] == b'9' {
                text[place] = b'0';
                place -= 1;
            }
            text[place] += 1;
        }
    }

    /// Writes the text afresh. That is needed at the start, and at each power of ten, where the number grows
    /// a digit.
    #[cold]
    fn rewrite(&mut self) {
        let digits = self.number.to_string().len();
        self.text = self.template.fill(self.number).into_bytes();
        self.longer_at = 10u64.saturating_pow(digits as u32);
        self.units.clear();
        let mut end = 0;
        for piece in &self.template.0[..self.template.0.len() - 1] {
            end += piece.len() + digits;
            self.units.push(end - 1);
        }
    }
}
