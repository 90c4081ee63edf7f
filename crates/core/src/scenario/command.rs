use std::sync::Arc;

use super::{
    Fault, GeneratedKeys, Key, KeyId, NAME_POINT, PointIndex, Preset, Problem, Scenario, Server, Tag,
};
use crate::hash::Position;

/// Shuffled keys start below this, so that their names stay short enough to read.
const SHUFFLE_RANGE: u32 = 100_000;

/// Every edit, whether it comes from a gesture, a control or the page API.
#[derive(Clone, Debug)]
pub enum Command {
    /// This loads a document, which may be the current one with an edit: a server more is then a join.
    Load(Arc<Scenario>),
    /// This opens a file, a link or saved work, which owes nothing to what was on the page.
    Open(Arc<Scenario>),
    AddServer(Server),
    RemoveServer(Tag),
    RenameServer(Tag, String),
    SetWeight(Tag, f64),
    SetOwnVnodes(Tag, Option<u32>),
    SetDown(Tag, bool),
    /// Several servers fail, or are restored, at one moment.
    SetAllDown(Vec<Tag>, bool),
    SetServerId(Tag, Option<u32>),
    SetBackup(Tag, bool),
    SetAlias(Tag, Option<Arc<str>>),
    SetDatacenter(Tag, Option<Arc<str>>),
    SetRack(Tag, Option<Arc<str>>),
    SetTokens(Tag, Vec<i64>),
    SetRangeStart(Tag, Arc<str>),
    /// This forgets where ranges start, so that the keys are divided equally again.
    SplitEvenly,
    AddPoint(Tag, PointIndex, Option<Position>),
    /// `None` returns the point to its hash.
    PinPoint(Tag, PointIndex, Option<Position>),
    RemovePoint(Tag, PointIndex),
    AddKeys(Vec<Key>),
    /// `None` returns the key to its hash.
    PinKey(KeyId, Option<Position>),
    RemoveKey(KeyId),
    ClearKeys,
    UnpinAll,
    SetKeyCount(u32),
    SetKeyPattern(String),
    Shuffle(u32),
    /// This sets the scheme, and the hash that it will use.
    SetScheme(&'static str, Option<Arc<str>>),
    SetParameter(&'static str, f64),
    /// This sets a mode's field to a value, and the hash that the scheme will then use.
    SetMode(&'static str, &'static str, Option<Arc<str>>),
    SetHash(&'static str),
    SetHashTag(Option<Arc<str>>),
    SetRingSize(Option<u64>),
    SetVnodes(u32),
    SetLabel(String),
    SetServerPoint(bool),
    SetReplicas(u32),
    SetDatacenterReplicas(Vec<(Arc<str>, u32)>),
    UsePreset(Preset),
}

impl Command {
    pub fn replaces_all(&self) -> bool {
        matches!(self, Self::Load(_) | Self::Open(_))
    }

    /// Returns the edited scenario. It still has to pass [`super::validate`].
    pub fn apply(self, before: &Scenario) -> Result<Scenario, Problem> {
        let mut after = before.clone();
        match self {
            Self::Load(loaded) | Self::Open(loaded) => {
                after = Arc::unwrap_or_clone(loaded);
                after.assign_tags(before);
            }
            Self::AddServer(server) => {
                after.servers.push(Arc::new(server));
                after.assign_tags(before);
            }
            Self::RemoveServer(tag) => {
                after.servers.remove(before.index_of(tag).ok_or(Fault::Gone)?.into());
            }
            Self::RenameServer(tag, name) => after.server_mut(tag)?.name = name.into(),
            Self::SetWeight(tag, weight) => {
                let server = after.server_mut(tag)?;
                // Its own count would override the weight, and the edit would do nothing.
                (server.weight, server.vnodes) = (Some(weight), None);
            }
            Self::SetOwnVnodes(tag, count) => {
                let server = after.server_mut(tag)?;
                server.vnodes = count;
                server.added_points.clear();
                server.removed_points.clear();
            }
            Self::SetDown(tag, down) => after.server_mut(tag)?.down = down,
            Self::SetAllDown(tags, down) => {
                let mut tags = std::collections::BTreeSet::from_iter(tags);
                for server in after.servers.iter_mut().filter(|server| tags.remove(&server.tag)) {
                    Arc::make_mut(server).down = down;
                }
                if !tags.is_empty() {
                    return Err(Fault::Gone.into());
                }
            }
            Self::SetServerId(tag, id) => after.server_mut(tag)?.id = id,
            Self::SetBackup(tag, backup) => after.server_mut(tag)?.backup = backup,
            Self::SetAlias(tag, alias) => after.server_mut(tag)?.alias = alias,
            Self::SetDatacenter(tag, name) => after.server_mut(tag)?.datacenter = name,
            Self::SetRack(tag, name) => after.server_mut(tag)?.rack = name,
            Self::SetRangeStart(tag, start) => after.server_mut(tag)?.range_start = Some(start),
            Self::SplitEvenly => after.forget_range_starts(),
            Self::SetTokens(tag, tokens) => {
                // Its own count, or points edited by hand, would override some of them.
                after = Self::SetOwnVnodes(tag, None).apply(before)?;
                let server = after.server_mut(tag)?;
                server.pins.clear();
                server.tokens = Arc::new(tokens);
            }
            Self::AddPoint(tag, index, pin) => {
                let server = after.server_mut(tag)?;
                server.removed_points.remove(&index);
                if index != NAME_POINT {
                    server.added_points.insert(index);
                }
                set_pin(&mut server.pins, index, pin);
            }
            Self::PinPoint(tag, index, pin) => set_pin(&mut after.server_mut(tag)?.pins, index, pin),
            Self::RemovePoint(tag, index) => {
                let server = after.server_mut(tag)?;
                server.pins.remove(&index);
                server.added_points.remove(&index);
                server.removed_points.insert(index);
            }
            Self::AddKeys(keys) => after.add_keys(keys)?,
            Self::PinKey(id, _) | Self::RemoveKey(id) if !before.has_key(id) => {
                return Err(Fault::Gone.into());
            }
            Self::PinKey(id, pin) if id.is_listed() => {
                Arc::make_mut(&mut after.keys)[id.index() as usize].pin = pin
            }
            Self::PinKey(id, pin) => set_pin(&mut Arc::make_mut(&mut after.generated).pins, id.index(), pin),
            Self::RemoveKey(id) if id.is_listed() => {
                Arc::make_mut(&mut after.keys).remove(id.index() as usize);
            }
            Self::RemoveKey(id) => {
                let generated = Arc::make_mut(&mut after.generated);
                generated.pins.remove(&id.index());
                generated.removed.insert(id.index());
            }
            Self::ClearKeys => {
                after.keys = Arc::default();
                after.regenerate(before.generated.pattern.clone(), 0, 0);
            }
            Self::UnpinAll => after.move_pins(&|_| None),
            Self::SetKeyCount(count) => {
                let generated = Arc::make_mut(&mut after.generated);
                generated.count = count;
                generated.removed.clear();
            }
            Self::SetKeyPattern(pattern) => after.regenerate(pattern.into(), before.generated.count, 0),
            Self::Shuffle(seed) => {
                after.seed = seed;
                after.regenerate(
                    before.generated.pattern.clone(),
                    before.generated.count,
                    seed % SHUFFLE_RANGE,
                );
            }
            Self::SetScheme(id, hash) => (after.scheme, after.hash) = (id.into(), hash),
            Self::SetParameter(field, value) => after.set_parameter(field, value),
            Self::SetMode(field, value, hash) => {
                after.set_mode(field, value);
                after.hash = hash;
            }
            Self::SetHash(name) => after.hash = Some(name.into()),
            Self::SetHashTag(tag) => after.hash_tag = tag,
            Self::SetRingSize(size) => after.ring_size = size,
            Self::SetVnodes(count) => after.vnodes = Some(count),
            Self::SetLabel(label) => after.label = label.into(),
            Self::SetServerPoint(on) => after.server_point = on,
            Self::SetReplicas(count) => after.replicas = count,
            Self::SetDatacenterReplicas(replicas) => after.datacenter_replicas = replicas,
            Self::UsePreset(preset) => after = preset.applied_to(before),
        }
        after.share_with(before);
        Ok(after)
    }
}

fn set_pin(pins: &mut std::collections::BTreeMap<u32, Position>, index: u32, pin: Option<Position>) {
    match pin {
        Some(position) => pins.insert(index, position),
        None => pins.remove(&index),
    };
}

impl Scenario {
    fn server_mut(&mut self, tag: Tag) -> Result<&mut Server, Fault> {
        let index = self.index_of(tag).ok_or(Fault::Gone)?;
        Ok(Arc::make_mut(&mut self.servers[usize::from(index)]))
    }

    fn regenerate(&mut self, pattern: Arc<str>, count: u32, start: u32) {
        self.generated = Arc::new(GeneratedKeys { pattern, count, start, ..GeneratedKeys::default() });
    }

    fn add_keys(&mut self, keys: Vec<Key>) -> Result<(), Fault> {
        super::limits::Limit::ListedKeys.check((self.keys.len() + keys.len()) as u64)?;
        let template = self.generated.template();
        if let Some(key) = keys.iter().find(|key| self.generated.index_of(&template, &key.name).is_some()) {
            return Err(Fault::DuplicateKey(key.name.to_string()));
        }
        Arc::make_mut(&mut self.keys).extend(keys);
        Ok(())
    }

    pub fn has_range_starts(&self) -> bool {
        self.servers.iter().any(|server| server.range_start.is_some())
    }

    pub fn forget_range_starts(&mut self) {
        for server in self.servers.iter_mut().filter(|server| server.range_start.is_some()) {
            Arc::make_mut(server).range_start = None;
        }
    }

    /// Moves every pin, or drops it for `None`.
    pub fn move_pins(&mut self, moved: &dyn Fn(Position) -> Option<Position>) {
        let mut keep = |_: &u32, pin: &mut Position| moved(*pin).map(|position| *pin = position).is_some();
        for server in self.servers.iter_mut().filter(|server| !server.pins.is_empty()) {
            Arc::make_mut(server).pins.retain(&mut keep);
        }
        Arc::make_mut(&mut self.generated).pins.retain(&mut keep);
        if self.keys.iter().any(|key| key.pin.is_some()) {
            for key in Arc::make_mut(&mut self.keys) {
                key.pin = key.pin.and_then(moved);
            }
        }
    }

    /// Makes equal parts share one copy, so that history stays small and later comparisons are by pointer.
    fn share_with(&mut self, other: &Scenario) {
        if !Arc::ptr_eq(&self.keys, &other.keys) && self.keys == other.keys {
            self.keys = other.keys.clone();
        }
        if self.generated == other.generated {
            self.generated = other.generated.clone();
        }
        let counterparts = self.counterparts(other);
        for (server, counterpart) in self.servers.iter_mut().zip(counterparts) {
            if let Some(same) = other.servers.get(usize::from(counterpart)).filter(|theirs| *theirs == server)
            {
                *server = same.clone();
            }
        }
    }

    pub fn differs_only_in_keys(&self, other: &Scenario) -> bool {
        let without_keys = |scenario: &Scenario| Scenario {
            keys: Arc::default(),
            generated: Arc::default(),
            ..scenario.clone()
        };
        without_keys(self) == without_keys(other)
    }

    /// Tests equality without reading a million keys that both share.
    pub fn same_as(&self, other: &Scenario) -> bool {
        Arc::ptr_eq(&self.keys, &other.keys)
            && self.generated == other.generated
            && self.differs_only_in_keys(other)
    }
}
