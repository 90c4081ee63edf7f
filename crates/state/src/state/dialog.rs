//! The dialogs, each with what it was opened for.

use std::rc::Rc;

use ringside_core::formats::import::Choices;
use ringside_core::scenario::Fault;
use ringside_teach::lessons::draft::Field;

use super::long_edit::LongEdit;

#[derive(Clone)]
pub enum Dialog {
    Shortcuts,
    EarlierWork,
    Examples,
    /// It opens at the term that has this id.
    Glossary(Option<&'static str>),

    /// The browser would not put this text on the clipboard.
    CopyByHand(Rc<str>),
    Import(Rc<ImportInput>),
    Exercise,
    Export,
    Pictures,
    /// This is the address to embed.
    Embed(Rc<str>),
    Figures(FigureUse),
    LongEdit(Rc<LongEdit>),
}

/// It is kept only while the dialog is open, since it may hold passwords.
pub struct ImportInput {
    pub source: ImportSource,
    pub choices: Choices,
}

#[derive(Clone)]
pub enum ImportSource {
    Text(Result<Rc<String>, Fault>),
    File { name: Rc<str>, bytes: Result<Rc<Vec<u8>>, Fault> },
}

/// What the lesson editor will do with the figure that is chosen.
#[derive(Clone, Copy, PartialEq)]
pub enum FigureUse {
    InText(Field),
    NewCondition(ConditionList),
    /// A goal cannot be without a condition, so it begins with one.
    NewGoal,
    /// The figure is the answer to the step's question.
    Answer,
}

/// One of the lists of conditions in a step.
#[derive(Clone, Copy, PartialEq)]
pub enum ConditionList {
    Goal,
    Mistake(usize),
}

impl Dialog {
    pub fn import(source: ImportSource) -> Self {
        Self::Import(Rc::new(ImportInput { source, choices: Choices::default() }))
    }
}

impl ImportSource {
    pub fn text(text: impl Into<String>) -> Self {
        Self::Text(Ok(Rc::new(text.into())))
    }
}
