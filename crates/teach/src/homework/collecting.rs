//! Finds the hand-ins in whatever a teacher pastes or drops, and names those that cannot count.

use std::collections::BTreeMap;
use std::rc::Rc;

use ringside_core::pace::Pace;

use super::assignment::Assignment;
use super::hand_in::{CODE_KIND, HandIn};
use super::seal::Unsealed;
use crate::text::{homework as text, names, problem};

/// No code is shorter, so a shorter word that begins like one is only a word.
const SHORTEST_CODE: usize = 12;
/// E-mail breaks a long code into lines. So many are joined again.
const MOST_PIECES: usize = 8;

/// A pasted text, or a file. A file that is not text has none.
#[derive(Clone, Debug, PartialEq)]
pub struct Source {
    pub file: Option<String>,
    pub text: Option<Rc<str>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    pub file: Option<String>,
    /// Lines are counted from 1.
    pub line: usize,
    pub trouble: Trouble,
}

/// Each has the line's text, or the student's id.
#[derive(Clone, Debug, PartialEq)]
pub enum Trouble {
    NotText,
    NoCode(String),
    Damaged(String),
    Newer,
    Foreign(String),
    Repeated(String),
    Replaced(String),
}

#[derive(Default)]
pub struct Collection {
    pub assignment: Option<Assignment>,
    pub hand_ins: Vec<HandIn>,
    pub remarks: Vec<Remark>,
}

/// A hand-in or its trouble, with its source and line.
type Found<'a> = (&'a Source, usize, Result<HandIn, Trouble>);

/// Without an assignment, it is the one that most hand-ins are for.
pub async fn collect(sources: &[Source], assignment: Option<Assignment>, pace: &Pace) -> Collection {
    let mut found = Vec::new();
    for (nth, source) in sources.iter().enumerate() {
        let [from, to] = [nth, nth + 1].map(|nth| nth as f64 / sources.len() as f64);
        find_codes(source, &mut found, &pace.part(from, to)).await;
    }
    let hand_ins = || found.iter().filter_map(|(.., hand_in)| hand_in.as_ref().ok());
    let mut votes = BTreeMap::new();
    hand_ins().for_each(|hand_in| *votes.entry(&hand_in.assignment).or_insert(0_usize) += 1);
    let assignment = assignment
        .or_else(|| votes.into_iter().max_by_key(|&(_, votes)| votes).map(|(chosen, _)| chosen.clone()));
    let ours = hand_ins().filter(|hand_in| Some(&hand_in.assignment) == assignment.as_ref());
    let mut last_of = BTreeMap::new();
    last_of.extend(ours.map(|hand_in| (hand_in.student.identity(), hand_in)));

    let mut remarks = Vec::new();
    for (source, line, hand_in) in &found {
        let trouble = match hand_in {
            Err(trouble) => trouble.clone(),
            Ok(hand_in) => {
                match (last_of.get(&hand_in.student.identity()), hand_in.student.as_str().to_owned()) {
                    (Some(&last), _) if std::ptr::eq(last, hand_in) => continue,
                    (_, student) if Some(&hand_in.assignment) != assignment.as_ref() => {
                        Trouble::Foreign(student)
                    }
                    (Some(last), student) if last.answers == hand_in.answers => Trouble::Repeated(student),
                    (_, student) => Trouble::Replaced(student),
                }
            }
        };
        remarks.push(Remark { file: source.file.clone(), line: *line, trouble });
    }
    Collection { hand_ins: last_of.into_values().cloned().collect(), assignment, remarks }
}

async fn find_codes<'a>(source: &'a Source, found: &mut Vec<Found<'a>>, pace: &Pace) {
    let Some(text) = &source.text else { return found.push((source, 1, Err(Trouble::NotText))) };
    let lines: Vec<&str> = text.trim_start_matches('\u{feff}').split_terminator('\n').collect();
    let (first_found, mut index) = (found.len(), 0);
    while let Some(line) = lines.get(index) {
        let (number, excerpt) = (index + 1, || names::shortened(line.trim(), 48));
        let codes: Vec<&str> = words(line).filter(|word| looks_like_a_code(word)).collect();
        if codes.is_empty() && line.contains(char::is_alphanumeric) {
            found.push((source, number, Err(Trouble::NoCode(excerpt()))));
        }
        for code in codes {
            let (hand_in, joined) = read_joining(code, &lines[number..]);
            let trouble = |unsealed| {
                if unsealed == Unsealed::Newer { Trouble::Newer } else { Trouble::Damaged(excerpt()) }
            };
            found.push((source, number, hand_in.map_err(trouble)));
            index += joined;
        }
        index += 1;
        pace.tick(index, lines.len()).await;
    }
    match &found[first_found..] {
        [] if source.file.is_some() => found.push((source, 1, Err(Trouble::NoCode(String::new())))),
        // A spreadsheet's first row is its header.
        [(_, 1, Err(Trouble::NoCode(header))), _, ..]
            if !header.contains(|character: char| character.is_ascii_digit()) =>
        {
            _ = found.remove(first_found);
        }
        _ => {}
    }
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|character: char| !character.is_ascii_alphanumeric()).filter(|word| !word.is_empty())
}

fn looks_like_a_code(word: &str) -> bool {
    // A student number such as RS2024001234 has digits that no code has.
    word.len() >= SHORTEST_CODE
        && word[..2].eq_ignore_ascii_case(CODE_KIND)
        && word.as_bytes()[2].is_ascii_digit()
        && word[3..].contains(char::is_alphabetic)
}

/// Reads a code, with as many of the following lines as it takes. It also returns how many those were.
fn read_joining(code: &str, following: &[&str]) -> (Result<HandIn, Unsealed>, usize) {
    let (alone, mut joined) = (HandIn::read(code), code.to_owned());
    if alone.is_err() {
        for (count, piece) in (1..MOST_PIECES).zip(following.iter().map_while(|line| words(line).next())) {
            joined += piece;
            if let Ok(hand_in) = HandIn::read(&joined) {
                return (Ok(hand_in), count);
            }
        }
    }
    (alone, 0)
}

impl Remark {
    pub fn message(&self) -> String {
        let place =
            self.file.as_ref().map_or_else(|| text::line(&self.line), |file| text::line_of(file, &self.line));
        let cause = match &self.trouble {
            Trouble::NotText => text::unreadable().into(),
            Trouble::NoCode(line) => text::no_code(&names::quoted(line)),
            Trouble::Damaged(line) => text::damaged(&names::quoted(line)),
            Trouble::Newer => text::newer().into(),
            Trouble::Foreign(student) => text::foreign(&names::quoted(student)),
            Trouble::Repeated(student) => text::repeated(&names::quoted(student)),
            Trouble::Replaced(student) => text::replaced(&names::quoted(student)),
        };
        problem::placed(&place, &cause)
    }
}
