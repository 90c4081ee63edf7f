//! The lines of code that the page shows, which differ with the scene's settings.

use ringside_core::analysis::Model;
use ringside_core::placement::{SchemeId, Setting};
use ringside_core::scenario::{NAME_POINT, PointIndex, ServerIndex};

use super::code_language::CodeLanguage;
use super::template::{Filling, Line};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Routine {
    Lookup,
    Add,
    Remove,
}

#[derive(Debug, PartialEq)]
pub struct Listing {
    lines: Vec<Line>,
}

impl Routine {
    pub const ALL: [Self; 3] = [Self::Lookup, Self::Add, Self::Remove];

    /// Returns the function's name, which is the same in every listing.
    pub fn name(self) -> &'static str {
        match self {
            Self::Lookup => "lookup",
            Self::Add => "add",
            Self::Remove => "remove",
        }
    }
}

impl Listing {
    /// Returns `None` if the scheme has no listing in this language.
    pub fn of(model: &Model, language: CodeLanguage) -> Option<Self> {
        let template = language.template(model.scheme.id)?;
        Some(Self { lines: settings(model, language).expand(template) })
    }

    /// Returns a routine's lines, without the indentation that they all share.
    pub fn routine(&self, routine: Routine) -> Vec<Line> {
        let lines = self.lines.iter().filter(|line| line.routine == routine.name());
        let first = lines.clone().next().map_or("", |line| &line.code);
        let margin = &first[..first.len() - first.trim_start().len()];
        let outdent = |code: &str| code.strip_prefix(margin).unwrap_or(code).to_owned();
        lines.map(|line| Line { code: outdent(&line.code), ..*line }).collect()
    }
}

/// Returns all that a template needs but the lists of servers and keys.
pub(super) fn settings(model: &Model, language: CodeLanguage) -> Filling {
    let (scenario, hash) = (&*model.scenario, model.keys.hasher.hash);
    let has_name_point = model.scheme.has(Setting::Label) && scenario.server_point;
    let has_pins =
        model.scheme.has(Setting::Pins) && scenario.servers.iter().any(|server| !server.pins.is_empty());
    let has_gaps = scenario.all_servers().into_iter().any(|server| gaps(model, server).next().is_some());
    let features = [
        ("whole", hash.whole.is_some()),
        ("copies", has_copies(model)),
        ("given", !model.keys.pinned.is_empty()),
        ("pins", has_pins),
        ("gaps", has_gaps),
        ("name-point", has_name_point),
    ];
    let mut conditions = vec![model.scheme.id.as_str(), hash.name];
    conditions.extend(features.into_iter().filter(|(_, is_used)| *is_used).map(|(name, _)| name));
    let digest = hash.name.trim_end_matches("-whole");
    let values = vec![
        ("file", language.file_name(model.scheme.id)),
        ("size", model.space().size().to_string()),
        ("copies", scenario.replicas.to_string()),
        ("first", if has_name_point { "-1" } else { "0" }.into()),
        ("label", language.interpolate(&scenario.label, true)),
        ("pattern", language.interpolate(&scenario.generated.pattern, false)),
        ("digest", digest.into()),
        ("DIGEST", digest.to_ascii_uppercase().replace("SHA", "SHA-")),
        ("sum", if digest == "sha256" { "Sum256" } else { "Sum" }.into()),
    ];
    Filling { conditions, values, lists: Vec::new() }
}

pub(super) fn has_copies(model: &Model) -> bool {
    model.scheme.has(Setting::Replicas) && model.scenario.replicas > 1
}

/// Returns the `count` that `add` is called with: one more than the server's highest `i`.
pub(super) fn count(model: &Model, server: ServerIndex) -> u32 {
    let given = model.ring().map_or(0, |ring| ring.given_count(server));
    model.scenario.servers[usize::from(server)].point_reach(given)
}

/// Returns each `i` below the count at which a server has no point.
pub(super) fn gaps(model: &Model, index: ServerIndex) -> impl Iterator<Item = PointIndex> + '_ {
    let server = &model.scenario.servers[usize::from(index)];
    let is_edited = !server.added_points.is_empty() || !server.removed_points.is_empty();
    let ring = model.ring().filter(|_| is_edited && model.scheme.id == SchemeId::Ring);
    ring.into_iter().flat_map(move |ring| {
        let given = ring.given_count(index);
        let name_point = server.removed_points.get(&NAME_POINT).copied();
        (0..server.point_reach(given)).filter(move |&point| !server.has_point(point, given)).chain(name_point)
    })
}

/// Returns a point's `i`. The listings count the point at the bare name as -1.
pub(super) fn number(point: PointIndex) -> i64 {
    if point == NAME_POINT { -1 } else { point.into() }
}
