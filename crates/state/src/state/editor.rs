//! The lesson that a teacher is writing.

use std::rc::Rc;

use ringside_core::scenario::Problem;
use ringside_teach::lessons::draft::Field;
use ringside_teach::lessons::{Lesson, Step};
use ringside_teach::text::Language;

#[derive(Clone, Default)]
pub enum EditorState {
    #[default]
    Closed,
    /// Before a reload, this tab was editing the draft that has this key in storage.
    Unread(Rc<str>),
    Open(Rc<Editor>),
}

#[derive(Clone)]
pub struct Editor {
    /// The draft's key in storage.
    pub key: Rc<str>,
    pub draft: Draft,
    pub past: Vec<Draft>,
    pub future: Vec<Draft>,
    /// The language that the fields show.
    pub language: Language,
    /// Why the lesson reader refuses the draft as it stands.
    pub problem: Option<Problem>,
    /// What this tab last read from storage or wrote there. It tells whether another tab has written since.
    pub stored: Option<Rc<str>>,
    /// The field and step that were last typed in. Typing on in one field is one undo step.
    pub(crate) typed_in: Option<(Field, usize)>,
    pub(crate) after_save: Option<AfterSave>,
}

#[derive(Clone)]
pub struct Draft {
    pub lesson: Rc<Lesson>,
    /// The index of the step that is being edited.
    pub step: usize,
}

/// A lesson on its way into the editor.
#[derive(Clone)]
pub struct OpenedDraft {
    pub key: Rc<str>,
    pub lesson: Rc<Lesson>,
    /// The text that it was read from, if it is in storage already.
    pub stored: Option<Rc<str>>,
}

/// What would lose the open draft, and so waits until that is stored.
#[derive(Clone)]
pub enum AfterSave {
    Close,
    Open(OpenedDraft),
}

impl EditorState {
    pub fn key(&self) -> Option<&Rc<str>> {
        match self {
            Self::Closed => None,
            Self::Unread(key) => Some(key),
            Self::Open(editor) => Some(&editor.key),
        }
    }

    pub fn open(&self) -> Option<&Rc<Editor>> {
        match self {
            Self::Open(editor) => Some(editor),
            _ => None,
        }
    }

    pub(crate) fn open_mut(&mut self) -> Option<&mut Editor> {
        match self {
            Self::Open(editor) => Some(Rc::make_mut(editor)),
            _ => None,
        }
    }
}

impl Draft {
    pub fn current(&self) -> &Step {
        &self.lesson.steps[self.step]
    }
}
