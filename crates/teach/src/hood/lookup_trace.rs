//! Follows a lookup through the code and the table. It replays the steps up to the one on show, so going
//! backwards needs nothing more.

use std::ops::Range;

use ringside_core::hash::Position;
use ringside_core::placement::{ChordStep, LookupStep, Point};

use super::listing::{self, Routine};
use super::table::{RowMark, SortedTable, slot_of};
use super::trace::{Trace, quoted};
use crate::scene::Lookup;
use crate::text::figures::{self, count};
use crate::text::{haproxy, hood, names};

/// These exist only within one round of the binary search.
const ROUND: [&str; 4] = ["middle", "comparison", "raised", "lowered"];

struct Replay<'a> {
    lookup: &'a Lookup,
    trace: Trace,
    /// The search's `low` and `high`.
    bounds: Range<usize>,
}

impl Trace {
    /// Returns `None` if the scheme keeps no table.
    pub fn of_lookup(lookup: &Lookup, step: usize) -> Option<Self> {
        let table = SortedTable::of(&lookup.model)?;
        let mut replay =
            Replay { lookup, bounds: 0..table.row_count(), trace: Self::new(Routine::Lookup, table) };
        replay.trace.set("key", quoted(&lookup.key.name));
        for step in lookup.steps.iter().take(step + 1) {
            replay.trace.lit = replay.take(step);
        }
        Some(replay.trace)
    }
}

impl Replay<'_> {
    /// Returns the marks of the lines that the step runs.
    fn take(&mut self, step: &LookupStep) -> &'static [&'static str] {
        let (model, key) = (&*self.lookup.model, &self.lookup.key);
        match *step {
            LookupStep::Hash => {
                let hash = figures::hash(key.hash);
                if key.hash == key.position.into() {
                    self.trace.set("position", &hash);
                }
                self.trace.set("hash", hash);
                &["hash"]
            }
            LookupStep::Reduce => {
                let (hash, size) = (figures::hash(key.hash), figures::ring_size(model.space()));
                self.trace.set("position", format!("{hash} % {size} = {}", self.position(key.position)));
                &["hash"]
            }
            LookupStep::Land => {
                let position = self.position(key.position);
                let seeking = if haproxy::takes_nearest(model) { haproxy::seeking } else { hood::seeking };
                self.trace.table.caption = seeking(&names::brief_key(&key.name), &position);
                self.trace.set("position", position);
                &["hash"]
            }
            LookupStep::Walk { .. } => {
                self.end_search();
                &["search", "middle", "compare"]
            }
            LookupStep::Probe { at, passed, left, .. } if left == self.bounds.len() => self.probe(at, passed),
            LookupStep::Reach { point, wrapped, .. } => self.reach(point, wrapped),
            LookupStep::LookBothWays(neighbours) => {
                self.end_search();
                self.trace.table.marks.clear();
                let [before, after] = [neighbours.before, neighbours.after]
                    .map(|point| model.ring().and_then(|ring| slot_of(ring, point)).unwrap_or(0));
                self.trace.table.caption = haproxy::between(&count(before), &count(after));
                &[]
            }
            LookupStep::TakeNearer(neighbours) => {
                self.mark_only(neighbours.nearer(), RowMark::Owner);
                self.trace.table.caption =
                    haproxy::nearer_row(&count(self.trace.table.followed.unwrap_or(0)));
                &[]
            }
            LookupStep::PassOver { point, .. } => {
                self.mark_only(point, RowMark::Owner);
                &[]
            }
            LookupStep::Resolve { .. } | LookupStep::Own { .. } => {
                self.hold(1);
                if listing::has_copies(model) { &["answer", "copy"] } else { &["answer"] }
            }
            LookupStep::Replica { point, copy, .. } => {
                self.hold(copy);
                self.mark(point, RowMark::Copy(copy));
                &["copy"]
            }
            LookupStep::TooFewServers { .. } => &["done"],
            LookupStep::Remainder { divisor, remainder } => {
                self.trace.set("divisor", count(divisor));
                self.trace.set("row", count(remainder));
                self.trace.table.marks = vec![(remainder, RowMark::Owner)];
                self.trace.table.followed = Some(remainder);
                &["count", "divide"]
            }
            LookupStep::Chord(step) => self.ask(step),
            _ => &[],
        }
    }

    fn probe(&mut self, at: Position, passed: bool) -> &'static [&'static str] {
        let Range { start: low, end: high } = self.bounds;
        let (middle, sought) = (low + (high - low) / 2, self.position(self.lookup.key.position));
        let comparison = format!("{} {} {sought}", self.position(at), if passed { '<' } else { '≥' });
        let trace = &mut self.trace;
        trace.unset(&ROUND);
        trace.set("low", count(low));
        trace.set("high", count(high));
        trace.set("middle", count(middle));
        trace.set("comparison", comparison);
        trace.table.marks = vec![(low, RowMark::Low), (middle, RowMark::Middle), (high, RowMark::High)];
        trace.table.caption = hood::probing(&count(low), &count(middle), &count(high));
        (trace.table.candidates, trace.table.followed) = (Some(low..high), Some(middle));
        if passed {
            self.bounds.start = middle + 1;
            trace.set("raised", format!("low → {}", count(middle + 1)));
            &["search", "compare", "raise"]
        } else {
            self.bounds.end = middle;
            trace.set("lowered", format!("high → {}", count(middle)));
            &["search", "compare", "lower"]
        }
    }

    /// Leaves the variables as the search does, whether or not its rounds were shown.
    fn end_search(&mut self) {
        let Some(ring) = self.lookup.model.ring() else { return };
        let found = ring.points.positions.partition_point(|&at| at < self.lookup.key.position);
        let ceiling = ring.points.positions.get(found).map_or("null".into(), |&at| self.position(at));
        self.trace.unset(&ROUND);
        for variable in ["low", "high", "found"] {
            self.trace.set(variable, count(found));
        }
        self.trace.set("ceiling", ceiling);
        (self.trace.table.candidates, self.trace.table.followed) = (None, Some(found));
    }

    fn reach(&mut self, point: Point, wrapped: bool) -> &'static [&'static str] {
        self.end_search();
        self.mark_only(point, RowMark::Owner);
        let (row, sought) =
            (count(self.trace.table.followed.unwrap_or(0)), self.position(self.lookup.key.position));
        self.trace.table.caption =
            if wrapped { hood::wrapped(&sought) } else { hood::reached(&row, &sought) };
        self.trace.set("row", row);
        self.trace.set("is_past_end", wrapped.to_string());
        if !wrapped {
            return &["wrap"];
        }
        self.trace.set("lowest", self.position(point.position));
        &["wrap", "wrapped"]
    }

    fn ask(&mut self, step: ChordStep) -> &'static [&'static str] {
        let (space, target) = (self.lookup.model.space(), self.lookup.key.position);
        let node = match step {
            ChordStep::Ask { point } => point,
            ChordStep::Hop(hop) => hop.from,
            ChordStep::Answer { from, .. } => from,
        };
        let distance = |to: Position| space.distance(space.step(node.position, 1), to) + 1;
        let distance = |to: Position| figures::grouped(distance(to).into());
        let gap = distance(target);
        self.trace.unset(&["finger", "precedence", "next_node"]);
        self.trace.set("node", self.position(node.position));
        self.trace.set("gap", &gap);
        self.trace.table.caption = hood::chord_knows_less().into();
        self.mark_only(node, RowMark::Asked);
        match step {
            ChordStep::Ask { .. } => &["ask", "gap"],
            ChordStep::Hop(hop) => {
                self.trace.set("finger", format!("table[{}]", hop.finger - 1));
                self.trace.set("precedence", format!("{} < {gap}", distance(hop.to.position)));
                self.trace.set("next_node", format!("node → {}", self.position(hop.to.position)));
                self.mark_only(hop.to, RowMark::Asked);
                &["precede", "hop"]
            }
            ChordStep::Answer { owner, .. } => {
                self.trace.set("arrival", format!("{gap} ≤ {}", distance(owner.position)));
                self.mark(owner, RowMark::Owner);
                &["arrive"]
            }
        }
    }

    /// Notes the servers that have been found so far.
    fn hold(&mut self, copies: usize) {
        let scenario = &self.lookup.model.scenario;
        let owners = self.lookup.key.owners.iter().take(copies);
        let names: Vec<_> =
            owners.filter_map(|&owner| scenario.server(owner)).map(|owner| quoted(&owner.name)).collect();
        self.trace.set("owners", format!("[{}]", names.join(", ")));
        self.trace.set("owner", names.into_iter().next().unwrap_or_default());
    }

    fn mark_only(&mut self, point: Point, mark: RowMark) {
        self.trace.table.marks.clear();
        self.mark(point, mark);
    }

    fn mark(&mut self, point: Point, mark: RowMark) {
        let row = self.lookup.model.ring().and_then(|ring| slot_of(ring, point));
        self.trace.table.marks.extend(row.map(|row| (row, mark)));
        self.trace.table.followed = row;
    }

    fn position(&self, position: Position) -> String {
        figures::position(self.lookup.model.space(), position)
    }
}
