//! Cuts PHP, Python or C into the few tokens that tell how a client is set up. Comments and other marks are dropped.

use crate::formats::import::{Finding, LibmemcachedFinding, Note, Refusal};

/// Code that sets a client up is short. The limit keeps a huge text from taking much memory.
const MOST_TOKENS: usize = 200_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Token<'a> {
    /// A name, a number or a variable.
    Word(&'a str),
    Quoted(&'a str),
    /// A round or square bracket.
    Open,
    Close,
    OpenBrace,
    CloseBrace,
    Assign,
}

/// Lines of code, with the line of each token.
#[derive(Default)]
pub struct Code<'a> {
    pub(super) tokens: Vec<Token<'a>>,
    pub(super) lines: Vec<usize>,
    is_in_comment: bool,
}

impl<'a> Code<'a> {
    pub fn push_line(&mut self, line: usize, mut rest: &'a str) -> Result<(), Refusal> {
        while !rest.is_empty() {
            let token;
            (token, rest) = self.cut(rest);
            match (self.tokens.last(), token) {
                // An object's own field is treated as a variable, and defining a method does not call it.
                (_, Some(Token::Word("$this" | "self")))
                | (Some(Token::Word("function")), Some(Token::Word(_))) => {}
                _ => self.tokens.extend(token),
            }
            if self.tokens.len() > MOST_TOKENS {
                return Err(Refusal::at(line, Finding::Malformed("host[:port[:weight]]")));
            }
        }
        self.lines.resize(self.tokens.len(), line);
        Ok(())
    }

    /// Returns the token that the text starts with, if any, and what follows.
    fn cut(&mut self, text: &'a str) -> (Option<Token<'a>>, &'a str) {
        let is_word = |letter: char| letter.is_alphanumeric() || "_$".contains(letter);
        if self.is_in_comment {
            let after = text.split_once("*/").map(|(_, after)| after);
            self.is_in_comment = after.is_none();
            return (None, after.unwrap_or_default());
        }
        let mut letters = text.chars();
        let (Some(first), after) = (letters.next(), letters.as_str()) else { return (None, "") };
        match first {
            '#' => (None, ""),
            '/' if after.starts_with('/') => (None, ""),
            '/' if after.starts_with('*') => {
                self.is_in_comment = true;
                (None, &after[1..])
            }
            '(' | '[' => (Some(Token::Open), after),
            ')' | ']' => (Some(Token::Close), after),
            '{' => (Some(Token::OpenBrace), after),
            '}' => (Some(Token::CloseBrace), after),
            '=' | '!' | '<' | '>' if after.starts_with(['=', '>']) => {
                (None, after.trim_start_matches(['=', '>']))
            }
            '=' => (Some(Token::Assign), after),
            '"' | '\'' => {
                let (string, after) = after.split_once(first).unwrap_or((after, ""));
                // PHP reads a server's row by position, whatever its keys are.
                let is_key = after.trim_start().starts_with("=>");
                ((!is_key).then_some(Token::Quoted(string)), after)
            }
            _ if is_word(first) => {
                let (word, after) = text.split_at(text.find(|letter| !is_word(letter)).unwrap_or(text.len()));
                (Some(Token::Word(word)), after)
            }
            _ => (None, after),
        }
    }

    pub(super) fn refusal(&self, place: usize, finding: impl Into<Note>) -> Refusal {
        let line = self.lines.get(place).or(self.lines.last());
        Refusal::at(line.copied().unwrap_or_default(), finding)
    }

    /// Returns each token's place, and the tokens from there on.
    pub(super) fn tails(&self) -> impl Iterator<Item = (usize, &[Token<'a>])> {
        (0..self.tokens.len()).map(|place| (place, &self.tokens[place..]))
    }
}

/// Reads a switch, as Python, PHP and C write it.
pub fn is_on(line: usize, value: &str) -> Result<bool, Refusal> {
    match &*value.to_ascii_lowercase() {
        "true" | "1" => Ok(true),
        "false" | "0" => Ok(false),
        _ => Err(Refusal::at(line, LibmemcachedFinding::ComputedSetting)),
    }
}
