use std::collections::HashMap;
use std::sync::{Arc, Weak};

use crate::analysis::{Change, Model};
use crate::scenario::{Command, NOBODY, Scenario, ServerIndex, Tag};

/// A state that later ones are measured against.
#[derive(Clone)]
pub struct Baseline {
    pub model: Arc<Model>,
    /// The renamings, oldest first. None is taken back by an undo, since it applies only while its tag has
    /// its new name.
    pub renamings: Vec<Renaming>,
    /// The scenarios that were left by returning here. Undoing a return renames nothing.
    left: Vec<Weak<Scenario>>,
}

/// A server of the baseline, under a later name. Two scenarios alone cannot tell this from a replacement.
#[derive(Clone, Debug, PartialEq)]
pub struct Renaming {
    /// The server's name in the baseline.
    pub from: Arc<str>,
    pub to: Arc<str>,
    /// The server's tag under the later name.
    pub tag: Tag,
}

impl Baseline {
    pub fn new(model: Arc<Model>, renamings: Vec<Renaming>) -> Self {
        Self { model, renamings, left: Vec::new() }
    }

    /// Takes note of an edit, and tells whether it renamed one of the baseline's servers. It must be called
    /// for every edit.
    pub fn follow(&mut self, change: &Change) -> bool {
        let (before, after) = (&change.before.scenario, &change.after.scenario);
        let renamed = (0..).zip(&before.servers).find_map(|(index, old)| {
            let new = after.server(change.movement.counterpart(index))?;
            (new.name != old.name).then_some((index, new))
        });
        let undoes_return = self.left.iter().any(|left| left.as_ptr() == Arc::as_ptr(after));
        let Some((index, new)) = renamed.filter(|_| !undoes_return) else { return false };
        let Some(held) = self.counterparts(before).iter().position(|&later| later == index) else {
            return false;
        };
        let from = self.model.scenario.servers[held].name.clone();
        self.renamings.retain(|earlier| (earlier.tag, &earlier.to) != (new.tag, &new.name));
        self.renamings.push(Renaming { from, to: new.name.clone(), tag: new.tag });
        true
    }

    /// Returns the edit that leads back here.
    pub fn return_from(&mut self, current: &Arc<Scenario>) -> Command {
        self.left.push(Arc::downgrade(current));
        Command::Open(self.model.scenario.clone())
    }

    /// Returns each of the baseline's servers' index in `later`, or [`NOBODY`].
    pub fn counterparts(&self, later: &Scenario) -> Vec<ServerIndex> {
        let (held, mut unmatched) = (by_name(&self.model.scenario), by_name(later));
        let mut counterparts = vec![NOBODY; held.len()];
        let renamed =
            self.renamings.iter().rev().map(|renaming| (&*renaming.from, &*renaming.to, Some(renaming.tag)));
        for (from, to, tag) in renamed.chain(held.keys().map(|&name| (name, name, None))) {
            if let Some((&old, &new)) = held.get(from).zip(unmatched.get(to))
                && counterparts[old as usize] == NOBODY
                && tag.is_none_or(|tag| tag == later.servers[new as usize].tag)
            {
                counterparts[old as usize] = new as ServerIndex;
                unmatched.remove(to);
            }
        }
        counterparts
    }
}

fn by_name(scenario: &Scenario) -> HashMap<&str, u32> {
    scenario.servers.iter().map(|server| &*server.name).zip(0..).collect()
}
