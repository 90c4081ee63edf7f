//! An nginx configuration as words and the marks between them, cut as nginx cuts it.

pub struct Word<'a> {
    pub line: usize,
    pub starts_line: bool,
    pub kind: WordKind<'a>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum WordKind<'a> {
    /// A word without its quotes. Escapes stay, since no address has one.
    Text(&'a str),
    Semicolon,
    Open,
    Close,
    /// A quote ends with its line, so that a stray one in a title or in Lua hides nothing.
    UnclosedQuote,
    /// Spaces or a comment. They count as words, so that reading can pause within a long run of them.
    Blank,
}

pub struct Words<'a> {
    pub rest: &'a str,
    line: usize,
    starts_line: bool,
}

impl<'a> Words<'a> {
    pub fn of(text: &'a str) -> Self {
        Self { rest: text, line: 1, starts_line: true }
    }
}

impl<'a> Iterator for Words<'a> {
    type Item = Word<'a>;

    fn next(&mut self) -> Option<Word<'a>> {
        let rest = self.rest;
        let first = rest.chars().next()?;
        let (kind, length) = match first {
            ';' => (WordKind::Semicolon, 1),
            '{' => (WordKind::Open, 1),
            '}' => (WordKind::Close, 1),
            '#' => (WordKind::Blank, rest.find('\n').unwrap_or(rest.len())),
            '"' | '\'' => {
                let end = 1 + length_until(&rest[1..], &|_, letter| letter == first);
                if rest[end..].starts_with(first) {
                    (WordKind::Text(&rest[1..end]), end + 1)
                } else {
                    (WordKind::UnclosedQuote, end)
                }
            }
            _ if first.is_whitespace() => (WordKind::Blank, first.len_utf8()),
            _ => {
                let end = length_until(rest, &|before, letter| {
                    letter.is_whitespace() || letter == ';' || (letter == '{' && before != '$')
                });
                (WordKind::Text(&rest[..end]), end)
            }
        };
        let word = Word { line: self.line, starts_line: self.starts_line, kind };
        self.rest = &rest[length..];
        self.line += usize::from(first == '\n');
        self.starts_line = first == '\n' || (self.starts_line && kind == WordKind::Blank);
        Some(word)
    }
}

/// Returns the length up to the end of the line, or an unescaped letter that `ends` accepts along with the
/// one before it.
fn length_until(text: &str, ends: &dyn Fn(char, char) -> bool) -> usize {
    let (mut before, mut escaped) = (' ', false);
    for (index, letter) in text.char_indices() {
        if letter == '\n' || (!escaped && ends(before, letter)) {
            return index;
        }
        (before, escaped) = (letter, !escaped && letter == '\\');
    }
    text.len()
}
