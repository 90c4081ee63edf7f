//! A text that was found in another, and remembers where each of its lines came from.

/// A line, with its number in the text that the user gave.
pub type Line<'a> = (usize, &'a str);

/// What was found at a line, and how many lines it takes up with its holder.
pub type Found = (Part, usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holder {
    /// The text stands between prompts or code fences.
    Output,
    Command,
    YamlBlock,
    QuotedString,
}

#[derive(Clone, Debug, Default)]
pub struct Part {
    pub text: String,
    /// The whole text has no holder.
    pub holder: Option<Holder>,
    /// The number that each line has in the whole text. The whole text itself needs none.
    origins: Vec<usize>,
}

impl Part {
    pub fn whole(text: String) -> Self {
        Self { text, ..Self::default() }
    }

    pub(super) fn of_lines<'a>(holder: Holder, lines: impl IntoIterator<Item = Line<'a>>) -> Self {
        let mut part = Self::within(Some(holder));
        lines.into_iter().for_each(|line| part.push(line));
        part
    }

    pub(super) fn within(holder: Option<Holder>) -> Self {
        Self { holder, ..Self::default() }
    }

    /// Adds a line, or several that stood on one.
    pub(super) fn push(&mut self, (origin, lines): Line) {
        for line in lines.split('\n') {
            self.text.extend([line, "\n"]);
            self.origins.push(origin);
        }
    }

    /// Returns the parts as one text, under the holder of the first.
    pub fn joined(parts: &[Self]) -> Self {
        let mut joined = Self::within(parts.first().and_then(|first| first.holder));
        parts.iter().flat_map(Self::lines).for_each(|line| joined.push(line));
        joined
    }

    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        (1..).zip(self.text.lines()).map(|(number, line)| (self.origin(number), line))
    }

    /// Returns the number that one of its lines has in the whole text. 0 stays 0, which stands for no line.
    pub fn origin(&self, line: usize) -> usize {
        match (line, self.origins.last()) {
            (0, _) | (_, None) => line,
            (_, Some(last)) => *self.origins.get(line - 1).unwrap_or(last),
        }
    }

    /// Adds blank lines so that lines have their old numbers wherever they can, since a message may mention another line.
    pub fn aligned(self) -> Self {
        if self.origins.is_empty() {
            return self;
        }
        let mut aligned = Self::within(self.holder);
        for (origin, line) in self.lines() {
            for blank in aligned.origins.len() + 1..origin {
                aligned.push((blank, ""));
            }
            aligned.push((origin, line));
        }
        aligned
    }
}
