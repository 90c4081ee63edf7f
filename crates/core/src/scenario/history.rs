use std::collections::VecDeque;
use std::sync::Arc;

use super::{Key, Scenario};

/// Past this, the oldest steps are forgotten. It takes edits to huge key lists to get there.
const MOST_BYTES: usize = 256 << 20;

/// Undo and redo, as snapshots. The current scenario is held by the caller.
#[derive(Clone, Default)]
pub struct History {
    /// The earlier scenarios, oldest first, each with the bytes that it does not share with the next.
    past: VecDeque<(Arc<Scenario>, usize)>,
    /// The next redo is last.
    future: Vec<Arc<Scenario>>,
    bytes: usize,
}

impl History {
    pub fn previous(&self) -> Option<&Arc<Scenario>> {
        self.past.back().map(|(scenario, _)| scenario)
    }

    pub fn next(&self) -> Option<&Arc<Scenario>> {
        self.future.last()
    }

    /// Notes that an edit led from `before` to `after`.
    pub fn record(&mut self, before: Arc<Scenario>, after: &Scenario) {
        self.future.clear();
        self.push(before, after);
    }

    /// Notes that `left` gave way to [`History::previous`].
    pub fn step_back(&mut self, left: Arc<Scenario>) {
        if let Some((_, bytes)) = self.past.pop_back() {
            self.bytes -= bytes;
            self.future.push(left);
        }
    }

    /// Notes that `left` gave way to [`History::next`].
    pub fn step_forward(&mut self, left: Arc<Scenario>) {
        if let Some(reached) = self.future.pop() {
            self.push(left, &reached);
        }
    }

    fn push(&mut self, before: Arc<Scenario>, after: &Scenario) {
        let own_keys = if Arc::ptr_eq(&before.keys, &after.keys) { 0 } else { before.keys.len() };
        let bytes =
            size_of::<Scenario>() + before.servers.len() * size_of::<usize>() + own_keys * size_of::<Key>();
        self.past.push_back((before, bytes));
        self.bytes += bytes;
        while self.bytes > MOST_BYTES && self.past.len() > 1 {
            self.bytes -= self.past.pop_front().map_or(0, |(_, bytes)| bytes);
        }
    }
}
