//! The one loader: files, links, storage and the page API all pass through here.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::VERSION;
use super::json::{self, Object, Value};
use crate::hash::{Position, Space};
use crate::pace::Pace;
use crate::placement::schemes::haproxy::HIGHEST_ID;
use crate::placement::{Scheme, schemes};
use crate::scenario::limits::Limit;
use crate::scenario::{
    Expected, Fault, GeneratedKeys, Key, NAME_POINT, Problem, RING_SIZES, Scenario, Server, Tag, excerpt,
};
use crate::scenario::{Past, PastEvent, SLOTS, SlotRange};

/// This many are enough to show that a field is misspelt, without a message as long as the file.
const MOST_IGNORED: usize = 8;

pub struct Read {
    /// The scenario is well formed, but not yet validated, and perhaps without tags: load it with a command.
    pub scenario: Scenario,
    /// Fields that mean nothing to Ringside.
    pub ignored: Ignored,
}

#[derive(Default)]
pub struct Ignored(pub Vec<String>);

impl Ignored {
    fn note_rest(&mut self, object: &Object) {
        for name in object.rest().map(|(name, _)| excerpt(name)) {
            if self.0.len() < MOST_IGNORED && !self.0.contains(&name) {
                self.0.push(name);
            }
        }
    }
}

pub async fn read_scenario(text: &str, pace: &Pace) -> Result<Read, Problem> {
    Limit::FileBytes.check(text.len() as u64)?;
    read_stored_scenario(text, pace).await
}

/// Reads what the page itself wrote. That may be longer than a file, since an imported list grows as it becomes JSON.
pub async fn read_stored_scenario(text: &str, pace: &Pace) -> Result<Read, Problem> {
    let document = json::parse(text)?;
    pace.tick(1, 10).await;
    let mut fields = document.object()?;
    pace.tick(2, 10).await;
    let version = fields.required("version")?.whole(1, i64::MAX.into())? as u64;
    if version > VERSION {
        return Err(Fault::NewerVersion(version).into());
    }

    let mut ignored = Ignored::default();
    let mut scenario = read_settings(&mut fields)?;
    for parameter in schemes::parameters() {
        if let Some(value) = fields.read(parameter.field, Value::number)? {
            scenario.set_parameter(parameter.field, value);
            parameter.check(&scenario)?;
        }
    }
    for mode in schemes::modes() {
        if let Some(value) = fields.optional(mode.field) {
            scenario.set_mode(mode.field, mode.parse(&value.text()?).map_err(|fault| value.refuse(fault))?);
        }
    }
    let (space, mut token_count) = (Scheme::pin_space(&scenario), 0);
    for server in fields.required("servers")?.list()?.within(Limit::Servers)?.values() {
        let mut fields = server.object()?;
        let mut tokens = Vec::new();
        if let Some(list) = fields.optional("tokens") {
            let listed = list.list()?;
            token_count += listed.count() as u64;
            Limit::Points.check(token_count).map_err(|fault| list.refuse(fault))?;
            let mut read = |index| token(&listed.get(index)).map(|token| tokens.push(token));
            pace.part(0.2, 0.2).try_each(listed.count(), &mut read).await?;
        }
        scenario.servers.push(Arc::new(read_server(fields, tokens, space, &mut ignored)?));
    }
    if let Some(generated) = fields.read("generatedKeys", Value::object)? {
        scenario.generated = Arc::new(read_generated_keys(generated, space, &mut ignored)?);
    }
    if let Some(history) = fields.optional("history") {
        scenario.past = read_history(&history, &mut ignored, &pace.part(0.2, 0.3)).await?;
    }
    if let Some(listed) = fields.read("keys", Value::list)? {
        let listed = listed.within(Limit::ListedKeys)?;
        let mut keys = Vec::with_capacity(listed.count());
        let mut read =
            |index| read_key(listed.get(index).object()?, space, &mut ignored).map(|key| keys.push(key));
        pace.part(0.3, 1.0).try_each(listed.count(), &mut read).await?;
        scenario.keys = Arc::new(keys);
    }
    ignored.note_rest(&fields);
    Ok(Read { scenario, ignored })
}

fn read_settings(fields: &mut Object) -> Result<Scenario, Problem> {
    let defaults = Scenario::default();
    Ok(Scenario {
        scheme: fields.read("scheme", shared_text)?.unwrap_or(defaults.scheme.clone()),
        hash: fields.read("hash", shared_text)?,
        ring_size: fields.read("ringSize", |size| whole_within(size, RING_SIZES))?,
        vnodes: fields.read("vnodes", point_count)?,
        label: fields.read("label", shared_text)?.unwrap_or(defaults.label.clone()),
        server_point: fields.read("serverPoint", Value::boolean)?.unwrap_or_default(),
        replicas: fields
            .read("replicas", |value| value.count(1, Limit::Servers))?
            .unwrap_or(defaults.replicas),
        datacenter_replicas: fields.read("datacenterReplicas", read_datacenters)?.unwrap_or_default(),
        hash_tag: fields.read("hashTag", shared_text)?,
        seed: fields.read("seed", Value::unsigned)?.unwrap_or_default(),
        ..defaults
    })
}

fn read_datacenters(replicas: &Value) -> Result<Vec<(Arc<str>, u32)>, Problem> {
    let mut read = Vec::new();
    for (name, count) in replicas.object()?.rest() {
        read.push((name.into(), count.count(0, Limit::Servers)?));
        Limit::Servers.check(read.len() as u64).map_err(|fault| replicas.refuse(fault))?;
    }
    Ok(read)
}

fn read_server(
    mut fields: Object,
    tokens: Vec<i64>,
    space: Space,
    ignored: &mut Ignored,
) -> Result<Server, Problem> {
    let read_tag = |value: &Value| Tag::parse(&value.text()?).ok_or_else(|| value.unexpected(Expected::Tag));
    let server = Server {
        name: shared_text(&fields.required("name")?)?,
        tag: fields.read("tag", read_tag)?.unwrap_or(Tag::UNSET),
        weight: read_weight(&mut fields)?,
        vnodes: fields.read("vnodes", point_count)?,
        down: fields.read("down", Value::boolean)?.unwrap_or_default(),
        id: fields.read("id", |id| whole_within(id, 1..=HIGHEST_ID.into()))?.map(|id| id as u32),
        backup: fields.read("backup", Value::boolean)?.unwrap_or_default(),
        alias: fields.read("alias", shared_text)?,
        tokens: Arc::new(tokens),
        datacenter: fields.read("datacenter", shared_text)?,
        rack: fields.read("rack", shared_text)?,
        range_start: fields.read("rangeStart", shared_text)?,
        pins: read_pins(&mut fields, point_index, space)?,
        added_points: fields
            .read("addedPoints", |list| read_indices(list, numbered_index))?
            .unwrap_or_default(),
        removed_points: fields
            .read("removedPoints", |list| read_indices(list, point_index))?
            .unwrap_or_default(),
    };
    ignored.note_rest(&fields);
    Ok(server)
}

fn read_key(mut fields: Object, space: Space, ignored: &mut Ignored) -> Result<Key, Problem> {
    let name = shared_text(&fields.required("name")?)?;
    let key = Key {
        name,
        weight: read_weight(&mut fields)?,
        pin: fields.optional("pin").map(|pin| position(&pin, space)).transpose()?,
        hash: fields.read("hash", |hash| whole_within(hash, 0..=u64::MAX))?,
    };
    ignored.note_rest(&fields);
    Ok(key)
}

fn read_generated_keys(
    mut fields: Object,
    space: Space,
    ignored: &mut Ignored,
) -> Result<GeneratedKeys, Problem> {
    let generated = GeneratedKeys {
        pattern: fields.read("pattern", shared_text)?.unwrap_or(GeneratedKeys::default().pattern),
        count: fields.required("count")?.count(0, Limit::GeneratedKeys)?,
        start: fields.read("start", Value::unsigned)?.unwrap_or_default(),
        pins: read_pins(&mut fields, numbered_index, space)?,
        removed: fields.read("removed", |list| read_indices(list, numbered_index))?.unwrap_or_default(),
    };
    ignored.note_rest(&fields);
    Ok(generated)
}

/// Null is refused here, since it is what JavaScript writes for a weight that is not a number.
fn read_weight(fields: &mut Object) -> Result<Option<f64>, Problem> {
    let read =
        |value: Value| value.number().map_err(|_| value.refuse(Fault::BadWeight(excerpt(value.source()))));
    fields.nullable("weight").map(read).transpose()
}

type IndexParser = fn(&str, &Value) -> Result<u32, Problem>;

fn read_pins(
    fields: &mut Object,
    parse: IndexParser,
    space: Space,
) -> Result<BTreeMap<u32, Position>, Problem> {
    let mut read = BTreeMap::new();
    let Some(pins) = fields.read("pins", Value::object)? else { return Ok(read) };
    for (index, pin) in pins.rest() {
        read.insert(parse(index, &pin)?, position(&pin, space)?);
    }
    Ok(read)
}

fn read_indices(indices: &Value, parse: IndexParser) -> Result<BTreeSet<u32>, Problem> {
    let mut read = BTreeSet::new();
    for index in indices.list()?.values() {
        read.insert(parse(index.source().trim_matches('"'), &index)?);
    }
    Ok(read)
}

fn point_index(text: &str, place: &Value) -> Result<u32, Problem> {
    if text == "name" { Ok(NAME_POINT) } else { numbered_index(text, place) }
}

fn numbered_index(text: &str, place: &Value) -> Result<u32, Problem> {
    let most = Limit::GeneratedKeys.most() as u32;
    let index = text.parse().ok().filter(|&index| index <= most);
    index.ok_or_else(|| place.refuse(Fault::out_of_range(text, 0, most)))
}

fn shared_text(value: &Value) -> Result<Arc<str>, Problem> {
    value.text().map(Arc::from)
}

fn point_count(value: &Value) -> Result<u32, Problem> {
    value.count(1, Limit::Points)
}

fn whole_within(value: &Value, range: RangeInclusive<u64>) -> Result<u64, Problem> {
    Ok(value.whole((*range.start()).into(), (*range.end()).into())? as u64)
}

fn token(value: &Value) -> Result<i64, Problem> {
    Ok(value.whole(i64::MIN.into(), i64::MAX.into())? as i64)
}

fn position(value: &Value, space: Space) -> Result<Position, Problem> {
    Ok((value.whole(space.value(0), space.value(space.last()))? - space.value(0)) as Position)
}

async fn read_history(history: &Value<'_>, ignored: &mut Ignored, pace: &Pace) -> Result<Past, Problem> {
    let events = history.list()?.within(Limit::History)?;
    let (mut past, mut entries) = (Past::default(), 0);
    pace.try_each(events.count(), &mut |index| {
        let event = read_event(events.get(index).object()?, ignored)?;
        entries += event.entries() as u64;
        past.events.push(Arc::new(event));
        Limit::History.check(entries).map_err(|fault| history.refuse(fault))
    })
    .await?;
    Ok(past)
}

fn read_event(mut fields: Object, ignored: &mut Ignored) -> Result<PastEvent, Problem> {
    let places =
        |list: &Value| list.list()?.within(Limit::History)?.values().map(|place| place.unsigned()).collect();
    let event = PastEvent {
        join: fields.read("join", read_names)?.unwrap_or_default(),
        slots: fields.read("slots", read_slots)?.unwrap_or_default(),
        leave: fields.read("leave", read_names)?.unwrap_or_default(),
        drop: fields.read("drop", places)?.unwrap_or_default(),
        generated: fields.read("generated", |count| count.count(0, Limit::GeneratedKeys))?,
        listed: fields.read("listed", |count| count.count(0, Limit::ListedKeys))?,
    };
    ignored.note_rest(&fields);
    Ok(event)
}

fn read_slots(texts: &Value) -> Result<Vec<Vec<SlotRange>>, Problem> {
    let ranges = |text: Value| {
        // With more ranges than slots, some slot is repeated among these already.
        let ranges: Option<_> =
            text.text()?.split_whitespace().take(SLOTS + 1).map(SlotRange::parse).collect();
        ranges.ok_or_else(|| text.unexpected(Expected::SlotRanges))
    };
    texts.list()?.within(Limit::Servers)?.values().map(ranges).collect()
}

fn read_names(names: &Value) -> Result<Vec<Arc<str>>, Problem> {
    names.list()?.within(Limit::Servers)?.values().map(|name| name.text().map(Arc::from)).collect()
}
