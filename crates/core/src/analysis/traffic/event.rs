//! What happens to the servers during a run, and how a link writes it.

use super::TICKS;
use crate::scenario::Tag;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Intervention {
    Fail(Tag),
    Restore(Tag),
    Add,
}

/// An intervention at a tick. It happens before that tick's requests.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Event {
    pub tick: usize,
    pub intervention: Intervention,
}

impl Event {
    /// Writes events as a link has them, such as `20.fail.B_60.restore.B_80.add`.
    pub fn write(events: &[Self]) -> String {
        let write = |Self { tick, intervention }: &Self| match intervention {
            Intervention::Fail(tag) => format!("{tick}.fail.{tag}"),
            Intervention::Restore(tag) => format!("{tick}.restore.{tag}"),
            Intervention::Add => format!("{tick}.add"),
        };
        if events.is_empty() { "none".into() } else { events.iter().map(write).collect::<Vec<_>>().join("_") }
    }

    pub(super) fn read(text: &str) -> Option<Self> {
        let mut parts = text.split('.');
        let tick = parts.next()?.parse::<u32>().ok()? as usize;
        let intervention = match (parts.next()?, parts.next().and_then(Tag::parse)) {
            ("fail", Some(tag)) => Intervention::Fail(tag),
            ("restore", Some(tag)) => Intervention::Restore(tag),
            ("add", _) => Intervention::Add,
            _ => return None,
        };
        (tick < TICKS).then_some(Self { tick, intervention })
    }
}
