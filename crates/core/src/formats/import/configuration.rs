//! Finds the systems' configurations in a text, and has their readers read them.

use super::config::Sections;
use super::unwrap::{self, Part};
use super::{Finding, Kind, Note, Preview, Refusal, Remarks, Section};
use super::{detect, envoy, go_zero, haproxy, libmemcached, nginx, nodetool, nutcracker, redis, template};
use crate::pace::Pace;

/// Unwrapping cannot pause, and nothing longer is a script or a manifest.
pub const MOST_WRAPPED_BYTES: usize = 1 << 20;
/// This is enough for a ConfigMap in a here-document in a code fence.
const MOST_DEPTH: usize = 4;
const MOST_PARTS: usize = 200;

/// Returns the innermost texts that a reader recognises, each with its kind. The text itself is not among them.
pub async fn wrapped_in(text: &Part, pace: &Pace) -> Vec<(Kind, Part)> {
    let mut found = Vec::new();
    if text.text.len() <= MOST_WRAPPED_BYTES {
        for part in unwrap::parts_of(text) {
            search(part, 1, &mut found);
            pace.tick(0, 1).await;
        }
    }
    found
}

fn search(part: Part, depth: usize, found: &mut Vec<(Kind, Part)>) {
    let before = found.len();
    if depth < MOST_DEPTH {
        unwrap::parts_of(&part).into_iter().for_each(|inner| search(inner, depth + 1, found));
    }
    if found.len() == before
        && let Ok(Some(kind)) = detect::configuration(&part.text)
        && kind != Kind::Scenario
    {
        found.push((kind, part));
    }
}

/// Reads texts of one kind as one preview. A text that has nothing to read is passed over if another has.
pub async fn read(kind: Kind, parts: Vec<Part>, pace: &Pace) -> Result<Preview, Refusal> {
    if parts.len() > MOST_PARTS {
        return Err(Refusal::at(0, Finding::TooManySections(MOST_PARTS)));
    }
    // HAProxy reads its files as one, and the defaults of one hold in the next.
    let parts = if kind == Kind::Haproxy && parts.len() > 1 { vec![Part::joined(&parts)] } else { parts };
    let (mut sections, mut remarks, mut refusals) = (Sections::default(), Remarks::default(), Vec::new());
    let share = 1.0 / parts.len() as f64;
    for (index, part) in (0..).map(f64::from).zip(parts) {
        let (holder, start) = (part.holder, part.origin(part.holder.map_or(0, |_| 1)));
        match read_part(kind, part, &pace.part(index * share, (index + 1.0) * share)).await {
            Ok(preview) => {
                holder.inspect(|&holder| remarks.understood(start, Finding::Unwrapped(holder)));
                remarks.append(preview.remarks);
                for section in preview.sections {
                    sections.add(Section {
                        line: if section.line == 0 { start } else { section.line },
                        ..section
                    })?;
                }
            }
            Err(refusal) => refusals.push(refusal),
        }
    }
    let is_mistake =
        |refusal: &Refusal| refusal.line > 0 && refusal.cause != Note::Config(Finding::NodetoolStatus);
    if sections.is_empty() {
        let first = refusals.into_iter().min_by_key(|refusal| !is_mistake(refusal));
        return Err(first.unwrap_or(Refusal::at(0, Note::NoRows)));
    }
    for refusal in refusals.into_iter().filter(is_mistake) {
        let line = refusal.line;
        sections.add(Section {
            name: String::new(),
            line,
            scenario: Err(refusal),
            remarks: Remarks::default(),
        })?;
    }
    Ok(Preview { sections: sections.at_least_one(Finding::NoServers)?, remarks })
}

async fn read_part(kind: Kind, part: Part, pace: &Pace) -> Result<Preview, Refusal> {
    let is_short = part.text.len() <= MOST_WRAPPED_BYTES;
    let joined = (kind == Kind::Nginx && is_short).then(|| unwrap::with_includes(&part));
    let part = joined.flatten().unwrap_or(part).aligned();
    let text = &part.text;
    let read = match kind {
        Kind::Nginx => nginx::read(text, pace).await,
        Kind::Haproxy => haproxy::read(text, pace).await,
        Kind::Nutcracker => nutcracker::read(text, pace).await,
        Kind::Nodetool => nodetool::read(text, pace).await,
        Kind::Libmemcached => libmemcached::read(text, pace).await,
        Kind::GoZero => go_zero::read(text, pace).await,
        Kind::RedisNodes => redis::read(text, pace).await,
        Kind::Envoy => envoy::read(text, pace).await,
        Kind::Servers | Kind::Keys | Kind::Scenario => Err(Refusal::at(0, Note::UnknownFormat)),
    };
    let mut read = if is_short { template::blame(text, read) } else { read };
    match &mut read {
        Ok(preview) => preview.renumber(&|line| part.origin(line)),
        Err(refusal) => refusal.line = part.origin(refusal.line),
    }
    read
}
