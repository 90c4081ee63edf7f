//! A scenario's `history` field.

use std::sync::Arc;

use super::json::{self, Object, Value, Writer, quoted};
use super::scenario_reader::Ignored;
use crate::pace::Pace;
use crate::scenario::limits::Limit;
use crate::scenario::{Event, Past, Problem};

pub async fn read_history(history: &Value<'_>, ignored: &mut Ignored, pace: &Pace) -> Result<Past, Problem> {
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

fn read_event(mut fields: Object, ignored: &mut Ignored) -> Result<Event, Problem> {
    let places =
        |list: &Value| list.list()?.within(Limit::History)?.values().map(|place| place.unsigned()).collect();
    let event = Event {
        join: fields.read("join", read_names)?.unwrap_or_default(),
        leave: fields.read("leave", read_names)?.unwrap_or_default(),
        drop: fields.read("drop", places)?.unwrap_or_default(),
        generated: fields.read("generated", |count| count.count(0, Limit::GeneratedKeys))?,
        listed: fields.read("listed", |count| count.count(0, Limit::ListedKeys))?,
    };
    ignored.note_rest(&fields);
    Ok(event)
}

fn read_names(names: &Value) -> Result<Vec<Arc<str>>, Problem> {
    names.list()?.within(Limit::Servers)?.values().map(|name| name.text().map(Arc::from)).collect()
}

pub fn write_event(event: &Event) -> String {
    let list = |items: Vec<String>| (!items.is_empty()).then(|| json::list(items));
    let names = |names: &[Arc<str>]| list(names.iter().map(|name| quoted(name)).collect());
    Writer::inline()
        .maybe("join", names(&event.join))
        .maybe("leave", names(&event.leave))
        .maybe("drop", list(event.drop.iter().map(u32::to_string).collect()))
        .maybe("generated", event.generated)
        .maybe("listed", event.listed)
        .finish()
}
