//! Points outside the band: a badge each while there is room, then ticks, then nothing.

use std::ops::Range;

use crate::scene::sketch::{badge_rect, badge_rounding, numbered_badge_rect};
use crate::scene::{Geometry, Rect, Shape, Sketch, Xy, server_color};
use ringside_core::analysis::Model;
use ringside_core::placement::{Point, PointRing};
use ringside_core::scenario::ServerIndex;

pub const TICK_LENGTH: f64 = 7.0;
/// Badges may take this much of the way round. Any fuller, they sit far from their points.
const CROWDED: f64 = 0.72;
/// A gauge takes this much of the way round, in pixels.
const GAUGE_ROOM: f64 = 24.0;
const MOST_COLLISION_MARKS: usize = 300;

#[derive(Clone, Copy)]
pub struct Badge {
    pub point: Point,
    pub rect: Rect,
    turn: f64,
    is_lead: bool,
    is_pinned: bool,
    has_gauge: bool,
}

pub struct Markers {
    /// The badges are in clockwise order.
    pub badges: Vec<Badge>,
    slots: [Range<usize>; 2],
}

impl Markers {
    pub fn new(model: &Model, geometry: &Geometry) -> Self {
        let Some(ring) = model.ring() else {
            return Self { badges: Vec::new(), slots: [0..0, 0..0] };
        };
        let mut markers =
            Self { badges: Vec::new(), slots: ring.points.slots_around(geometry.first, geometry.last) };
        let room = geometry.sweep * CROWDED;
        let most = (room / angle_of(geometry, 24.0)) as usize + 1;
        let servers = 0..model.scenario.servers.len() as ServerIndex;
        let pinned = || servers.clone().flat_map(|server| ring.pinned_points(server));
        let leads =
            servers.clone().filter_map(|server| ring.lead(server).filter(|lead| !ring.is_pinned(*lead)));

        let badges_for = |points: &mut dyn Iterator<Item = Point>| {
            let badges: Vec<Badge> =
                points.filter_map(|point| Badge::at_its_point(model, geometry, point)).take(most).collect();
            (badges.iter().map(|badge| badge.angle(geometry)).sum::<f64>() <= room).then_some(badges)
        };
        let badges = badges_for(&mut markers.points(ring))
            .or_else(|| badges_for(&mut leads.chain(pinned())))
            .or_else(|| badges_for(&mut pinned()));
        markers.badges = badges.unwrap_or_default();
        markers.badges.sort_by(|one, other| one.turn.total_cmp(&other.turn));
        spread(&mut markers.badges, geometry);
        markers
    }

    fn points<'a>(&self, ring: &'a PointRing) -> impl Iterator<Item = Point> + use<'a> {
        self.slots.clone().into_iter().flatten().map(|slot| ring.point(slot))
    }

    pub fn badge_of(&self, point: Point) -> Option<&Badge> {
        self.badges.iter().find(|badge| badge.point == point)
    }

    pub fn hit(&self, spot: Xy, reach: f64) -> Option<Point> {
        let near = self.badges.iter().filter(|badge| badge.rect.grown(reach).contains(spot));
        near.min_by(|one, other| {
            one.rect.center().distance(spot).total_cmp(&other.rect.center().distance(spot))
        })
        .map(|badge| badge.point)
    }

    /// Draws every server's points, or only one's.
    pub fn draw(&self, model: &Model, geometry: &Geometry, only: Option<ServerIndex>, sketch: &mut Sketch) {
        let Some(ring) = model.ring() else { return };
        let is_drawn = |point: &Point| only.is_none_or(|server| server == point.server);
        let most_ticks = geometry.cell_count(3.0);
        let ticks: Vec<Point> = self.points(ring).filter(is_drawn).take(most_ticks + 1).collect();
        for &point in
            ticks.iter().filter(|&&point| ticks.len() <= most_ticks && self.badge_of(point).is_none())
        {
            let turn = geometry.nearest_turn(point.position);
            let ends = [
                geometry.spot(turn, geometry.outer() + 2.0),
                geometry.spot(turn, geometry.outer() + 2.0 + TICK_LENGTH),
            ];
            sketch.line(
                &ends,
                1.5,
                sketch.palette.legible(sketch.palette.owner(&model.scenario, point.server)),
            );
        }
        if only.is_none() {
            self.draw_rivalries(geometry, sketch);
        }
        for badge in self.badges.iter().filter(|badge| is_drawn(&badge.point)) {
            badge.draw(model, geometry, 1.0, sketch);
        }
        let collisions =
            ring.collisions.iter().filter_map(|&slot| geometry.turn(ring.points.positions[slot as usize]));
        for turn in collisions.take(if only.is_none() { MOST_COLLISION_MARKS } else { 0 }) {
            let center = geometry.spot(turn, geometry.radius);
            for (size, color) in [(8.0, sketch.palette.paper), (5.5, sketch.palette.warning)] {
                let corners = [0.0, 0.25, 0.5, 0.75].map(|corner| center.polar(turn + corner, size)).to_vec();
                sketch.shapes.push(Shape::Polygon { corners, color });
            }
        }
    }

    /// Ties together the badges of points that share a position.
    fn draw_rivalries(&self, geometry: &Geometry, sketch: &mut Sketch) {
        let rivalries = self.badges.chunk_by(|one, other| one.point.position == other.point.position);
        for rivals in rivalries.filter(|rivals| rivals.len() > 1) {
            let wash = sketch.palette.paper.toward(sketch.palette.warning, 0.2);
            for (margin, color) in [(5.5, sketch.palette.warning), (4.0, wash)] {
                let through: Vec<Xy> = rivals.iter().map(|badge| badge.rect.center()).collect();
                let narrowest = rivals.iter().map(|badge| badge.rect.width).fold(f64::MAX, f64::min);
                sketch.line(&through, narrowest * 0.7 + 2.0 * margin, color);
                for badge in rivals {
                    let rounding = if badge.is_lead {
                        8.0
                    } else if geometry.is_small() {
                        15.0
                    } else {
                        12.0
                    };
                    sketch.fill(badge.rect.grown(margin), rounding + margin, color);
                }
            }
        }
    }

    /// Draws a point's badge. A point that has no badge gets one for the purpose.
    pub fn draw_plain(&self, model: &Model, geometry: &Geometry, point: Point, sketch: &mut Sketch) {
        if let Some(badge) = self.badge_for(model, geometry, point) {
            badge.draw(model, geometry, 1.0, sketch);
        }
    }

    fn badge_for(&self, model: &Model, geometry: &Geometry, point: Point) -> Option<Badge> {
        self.badge_of(point).copied().or_else(|| Badge::at_its_point(model, geometry, point))
    }

    /// Draws a point with a ring round it.
    pub fn draw_chosen(
        &self,
        model: &Model,
        geometry: &Geometry,
        point: Point,
        strength: f64,
        sketch: &mut Sketch,
    ) {
        let Some(badge) = self.badge_for(model, geometry, point) else {
            return;
        };
        let (halo, rounding) =
            (badge.rect.grown(3.0 + 8.0 * (1.0 - strength)), if badge.is_lead { 11.0 } else { 24.0 });
        sketch.fill(halo, rounding, sketch.palette.paper.faded(strength));
        sketch.outline(halo, rounding, 2.0, sketch.palette.ink.faded(strength));
        badge.draw(model, geometry, 1.0, sketch);
    }
}

impl Badge {
    fn at_its_point(model: &Model, geometry: &Geometry, point: Point) -> Option<Self> {
        let (turn, is_lead) =
            (geometry.turn(point.position)?, model.ring()?.lead(point.server) == Some(point));
        let (center, tag) = (geometry.spot(turn, orbit(geometry)), model.scenario.server(point.server)?.tag);
        let rect = if geometry.is_small() {
            numbered_badge_rect(center, tag, &point.position.to_string())
        } else {
            badge_rect(center, tag, is_lead)
        };
        let has_gauge = is_lead && model.capacity(point.server).is_some();
        Some(Self { point, rect, has_gauge, turn, is_lead, is_pinned: model.ring()?.is_pinned(point) })
    }

    /// Returns the middle of the badge's gauge, which is clockwise of it.
    pub fn gauge(&self, geometry: &Geometry) -> Option<Xy> {
        let turn =
            geometry.center.turn_to(self.rect.center()) + angle_of(geometry, self.rect.width / 2.0 + 17.0);
        self.has_gauge.then(|| geometry.spot(turn, orbit(geometry)))
    }

    /// Returns the angle that the badge needs, with its gauge.
    fn angle(&self, geometry: &Geometry) -> f64 {
        self.own_angle(geometry) + angle_of(geometry, f64::from(self.has_gauge) * GAUGE_ROOM)
    }

    /// A square needs its diagonal where the ring runs at a slant.
    fn own_angle(&self, geometry: &Geometry) -> f64 {
        let side = self.rect.width.max(self.rect.height)
            * if self.is_lead || geometry.is_small() { 1.2 } else { 1.0 };
        angle_of(geometry, side + if self.is_pinned { 16.0 } else { 3.0 })
    }

    /// Strikes the badge through, as that of a server that is down.
    pub fn strike(&self, opacity: f64, sketch: &mut Sketch) {
        let slash = [self.rect.at(0.0, 1.0), self.rect.at(1.0, 0.0)];
        sketch.line(&slash, 2.5, sketch.palette.warning.faded(opacity));
    }

    pub fn draw(&self, model: &Model, geometry: &Geometry, opacity: f64, sketch: &mut Sketch) {
        let (Some(ring), Some(server)) = (model.ring(), model.scenario.server(self.point.server)) else {
            return;
        };
        let (center, color) = (self.rect.center(), server_color(server.tag));
        let (foot, knee) =
            (geometry.spot(self.turn, geometry.inner()), geometry.spot(self.turn, geometry.outer() + 4.0));
        sketch.line(
            &[foot, geometry.spot(self.turn, geometry.outer())],
            2.0,
            sketch.palette.paper.faded(opacity),
        );
        sketch.line(&[geometry.spot(self.turn, geometry.outer()), knee, center], 2.0, color.faded(opacity));
        let is_in_reserve = ring.points_at(self.point.position).next() != Some(self.point);
        let strength = if is_in_reserve || server.down { 0.55 } else { 1.0 };
        if strength < 1.0 {
            // Without this, the stem would show through.
            sketch.fill(self.rect, badge_rounding(self.is_lead), sketch.palette.paper.faded(opacity));
        }
        if geometry.is_small() {
            let number = self.point.position.to_string();
            sketch.numbered_badge(center, server.tag, &number, self.is_lead, opacity * strength);
        } else {
            sketch.badge(center, server.tag, self.is_lead, opacity * strength);
        }
        if server.down {
            self.strike(opacity, sketch);
        }
        if self.is_pinned && opacity > 0.5 {
            let corner = if self.is_lead { 0.86 } else { 0.8 };
            sketch.pin(self.rect.at(corner, 1.0 - corner), 0.125);
        }
    }
}

/// Returns the radius at which badges sit.
pub fn orbit(geometry: &Geometry) -> f64 {
    let gap = if geometry.is_compact() { 19.5 } else { 27.0 };
    geometry.outer() + if geometry.is_small() { gap + 6.5 } else { gap }
}

fn angle_of(geometry: &Geometry, pixels: f64) -> f64 {
    pixels / (std::f64::consts::TAU * orbit(geometry))
}

/// Moves badges apart by as little as possible, keeping their order.
fn spread(badges: &mut [Badge], geometry: &Geometry) {
    let count = badges.len();
    let gap_before =
        |index: usize| badges[index].turn - badges[(index + count - 1) % count].turn + f64::from(index == 0);
    // Cut open at its widest gap, the ring is a line.
    let Some(cut) = (0..count).max_by(|&one, &other| gap_before(one).total_cmp(&gap_before(other))) else {
        return;
    };
    let start = badges[cut].turn - gap_before(cut) / 2.0;

    // Badges that would overlap pool into a run, which sits at the mean of where they wish to be.
    let (mut runs, mut taken): (Vec<(f64, usize)>, f64) = (Vec::new(), 0.0);
    for index in cut..cut + count {
        let badge = &badges[index % count];
        let mut run = (badge.turn + f64::from(index >= count) - taken - badge.own_angle(geometry) / 2.0, 1);
        taken += badge.angle(geometry);
        while let Some(earlier) = runs.pop_if(|earlier| earlier.0 / earlier.1 as f64 > run.0 / run.1 as f64) {
            run = (run.0 + earlier.0, run.1 + earlier.1);
        }
        runs.push(run);
    }
    let shifts = runs.into_iter().flat_map(|(sum, size)| {
        std::iter::repeat_n((sum / size as f64).min(start + 1.0 - taken).max(start), size)
    });
    let mut before = 0.0;
    for (index, shift) in (cut..).zip(shifts) {
        let badge = &mut badges[index % count];
        let center = geometry.spot(shift + before + badge.own_angle(geometry) / 2.0, orbit(geometry));
        before += badge.angle(geometry);
        badge.rect = Rect::around(center, badge.rect.width, badge.rect.height);
    }
}
