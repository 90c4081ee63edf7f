//! The baseline that a plan is measured against.

use std::rc::Rc;

use ringside_core::analysis::Model;
use ringside_core::analysis::plan::Baseline;
use ringside_core::formats;
use ringside_core::pace::Pace;
use ringside_core::scenario::Problem;

#[derive(Clone)]
pub enum HeldBaseline {
    Ready(Rc<Baseline>),
    /// It came from storage as this text, which has not been read yet, or could not be.
    Unread(Rc<str>),
}

impl HeldBaseline {
    /// A baseline that has to be read shares with `current` what they have in common.
    pub async fn read(&self, current: &Model, pace: &Pace) -> Result<Rc<Baseline>, Problem> {
        match self {
            Self::Ready(baseline) => Ok(baseline.clone()),
            Self::Unread(stored) => Ok(Rc::new(formats::baseline::read(stored, current, pace).await?)),
        }
    }
}

impl PartialEq for HeldBaseline {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Ready(one), Self::Ready(other)) => Rc::ptr_eq(one, other),
            (Self::Unread(one), Self::Unread(other)) => Rc::ptr_eq(one, other),
            _ => false,
        }
    }
}
