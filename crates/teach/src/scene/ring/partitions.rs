//! Equal partitions: their seams and tags, a lookup among them, and their changing hands.

use super::RingPicture;
use crate::scene::sketch::{TEXT_SIZE, text_width};
use crate::scene::timeline::eased;
use crate::scene::{Align, Lookup, Moment, Phase, Reassignment, Sketch, Xy};
use ringside_core::analysis::MovedArc;
use ringside_core::placement::PartitionStep;
use ringside_core::placement::{Arcs, LookupStep, RingArc};
use ringside_core::scenario::{ServerIndex, Tag};

/// Narrower partitions than this, in pixels, would be more seam than colour.
const NARROWEST_SEAMED: f64 = 3.5;
/// A lookup shows the servers of the latest copies, up to so many.
const MOST_HOLDERS: usize = 12;

impl RingPicture {
    /// Returns how wide a partition is drawn, in pixels.
    fn partition_width(&self, partitions: &Arcs) -> f64 {
        self.geometry.viewport.zoom / partitions.count() as f64 / self.geometry.turns(1.0)
    }

    /// Returns the angle of the middle of what is in sight of a partition.
    fn middle(&self, partition: RingArc) -> Option<f64> {
        self.geometry.spans(partition.first, partition.last).first().map(|(from, to)| (from + to) / 2.0)
    }

    /// Returns the owner's tag of every partition, or of every nth where they would not fit.
    pub(super) fn partition_tags(&self) -> Vec<(f64, Xy, Tag)> {
        let Some(partitions) = self.model.placement.partitions() else { return Vec::new() };
        let (geometry, scenario) = (&self.geometry, &self.model.scenario);
        let longest = scenario.servers.iter().map(|server| server.tag.0).max().unwrap_or(0);
        let room = text_width(&Tag(longest).to_string(), TEXT_SIZE) + 11.0;
        let stride = (room / self.partition_width(partitions)).ceil().max(1.0) as usize;
        let tag = |nth: usize| {
            let partition = partitions.get(nth * stride);
            let turn = geometry.turn(partition.first + (partition.last - partition.first) / 2)?;
            Some((turn, geometry.spot(turn, geometry.outer() + 17.0), scenario.server(partition.owner)?.tag))
        };
        (0..partitions.count() / stride).filter_map(tag).collect()
    }

    /// Draws every server's partitions, or only one's.
    pub(super) fn draw_partitions(&self, only: Option<ServerIndex>, sketch: &mut Sketch) {
        let (geometry, palette) = (&self.geometry, sketch.palette);
        self.draw_seams(geometry.radius, sketch);
        let only = only.and_then(|server| self.model.scenario.server(server));
        for &(turn, spot, tag) in &self.tags {
            if only.is_none_or(|server| server.tag == tag) {
                let tick = [1.0, 6.0].map(|length| geometry.spot(turn, geometry.outer() + length));
                sketch.line(&tick, 1.0, palette.muted);
                sketch.text(spot, &tag.to_string(), Align::Center, palette.ink);
            }
        }
    }

    fn draw_seams(&self, radius: f64, sketch: &mut Sketch) {
        let Some(partitions) = self.model.placement.partitions() else { return };
        let (geometry, width) = (&self.geometry, self.partition_width(partitions));
        let seams = partitions.lasts.iter().filter(|_| width >= NARROWEST_SEAMED);
        for turn in seams.filter_map(|&last| geometry.turn(last)) {
            let ends = [-0.5, 0.5]
                .map(|side| geometry.spot(turn + geometry.pitch / 2.0, radius + side * geometry.band_width));
            sketch.line(&ends, (width / 7.0).min(2.0), sketch.palette.paper);
        }
    }

    /// The key's partition stands out, and then those of its replicas, each with its server.
    pub(super) fn draw_preference_list(&self, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) {
        let Some(partitions) = self.model.placement.partitions() else { return };
        let (geometry, scenario, palette) = (&self.geometry, &self.model.scenario, sketch.palette);
        let center = |index: usize| partitions.get(index).first.midpoint(partitions.lasts[index]);
        // This holds each partition, how far it stands out, and how far its server has appeared.
        let mut holders: Vec<(usize, f64, f64)> = Vec::new();
        let mut walk = None;
        for (index, step) in lookup.steps.iter().enumerate().take(moment.step + 1) {
            let (&LookupStep::Partition(step), progress) = (step, moment.progress(index)) else { continue };
            match step {
                PartitionStep::Divide { partition } => holders.push((partition, progress, 0.0)),
                PartitionStep::Read { partition, .. } => holders = vec![(partition, 1.0, progress)],
                PartitionStep::Replica { from, partition, .. } => {
                    walk = Some((center(from), center(partition), progress));
                    holders.push((partition, progress * 4.0 - 3.0, progress * 4.0 - 3.0));
                }
            }
        }
        sketch.dim += 0.25 * holders.first().map_or(0.0, |holder| holder.1);
        let mut free = f64::MIN;
        let start = holders.first().map_or(0, |holder| holder.0);
        for &(index, raised, named) in &holders[holders.len().saturating_sub(MOST_HOLDERS)..] {
            let partition = partitions.get(index);
            let color = palette.owner(scenario, partition.owner);
            for (from, to) in geometry.spans(partition.first, partition.last) {
                for (margin, color) in [(1.5, palette.ink), (0.0, color)] {
                    let extra =
                        geometry.turns(margin + if to - from < geometry.turns(2.0) { 1.0 } else { 0.0 });
                    let width = geometry.band_width + 6.0 + 2.0 * margin;
                    sketch.arc(
                        geometry.center,
                        geometry.radius,
                        (from - extra, to + extra),
                        width,
                        color.faded(raised),
                    );
                }
            }
            let (Some(turn), Some(server)) = (self.middle(partition), scenario.server(partition.owner))
            else {
                continue;
            };
            // Neighbouring partitions are narrower than a badge, so later badges give way clockwise.
            let wish = turn + f64::from(index < start && !geometry.viewport.is_zoomed());
            free = wish.max(free + geometry.turns(40.0));
            let spot = geometry.spot(free, super::markers::orbit(geometry));
            sketch.line(&[geometry.spot(turn, geometry.outer() + 4.0), spot], 2.0, color.faded(named));
            sketch.badge(spot, server.tag, true, named);
        }
        if let Some((from, to, progress)) = walk.filter(|walk| walk.2 < 1.0) {
            self.draw_walk(from, to, progress, sketch);
        }
    }

    /// Partitions are lifted out of the band, take their new owner's colour one by one, and go back.
    pub(super) fn draw_handover(
        &self,
        shown: &Reassignment,
        moved: &[((f64, f64), &MovedArc)],
        moment: Moment,
        sketch: &mut Sketch,
    ) {
        let (geometry, change, palette) = (&self.geometry, &*shown.change, sketch.palette);
        let (marked, unsettled) =
            (shown.progress(Phase::Cause, moment), 1.0 - shown.progress(Phase::Result, moment));
        let (width, lift) = (geometry.band_width, marked * unsettled);
        let radius = geometry.radius + (width + 4.0) * lift;
        for (nth, &((from, to), arc)) in moved.iter().enumerate() {
            let span = (from.min(to - geometry.turns(1.5)), to);
            let passed =
                eased(shown.progress(Phase::Arcs, moment) * 3.0 - 2.0 * nth as f64 / moved.len() as f64);
            let (holder, owner) =
                if passed < 0.5 { (&change.before, arc.from) } else { (&change.after, arc.to) };
            let color = (palette.owner(&change.before.scenario, arc.from))
                .toward(palette.owner(&change.after.scenario, arc.to), passed);
            sketch.arc(
                geometry.center,
                geometry.outer() + 2.5,
                span,
                2.0,
                palette.ink.faded(1.0 - unsettled),
            );
            if unsettled > 0.0 {
                sketch.arc(geometry.center, geometry.radius, span, width + 1.0, palette.paper);
                sketch.arc(geometry.center, radius, span, width, color);
                let tag =
                    holder.scenario.server(owner).map(|server| server.tag.to_string()).unwrap_or_default();
                if to - from > geometry.turns(text_width(&tag, TEXT_SIZE) + 4.0) {
                    sketch.bold_text(
                        geometry.spot((from + to) / 2.0, radius),
                        &tag,
                        TEXT_SIZE,
                        color.lettering(),
                    );
                }
            }
        }
        if unsettled > 0.0 {
            self.draw_seams(radius, sketch);
        }
    }
}
