//! A question's ring in black and white, for paper.

use ringside_core::scenario::Tag;

use super::question::Question;
use super::task::{Edit, Task};
use crate::scene::slide::svg::Svg;
use crate::scene::{Align, Color, LIGHT, Rect, Sketch, Xy};
use crate::text::{controls, language};

const SIDE: f64 = 330.0;
const RADIUS: f64 = 110.0;
const CENTER: Xy = Xy::new(SIDE / 2.0, SIDE / 2.0);
const BLACK: Color = Color::hex(0);
const WHITE: Color = Color::hex(0xffffff);

impl Question {
    /// Returns the SVG. There is none unless the positions are given.
    pub fn printed_ring(&self) -> Option<String> {
        let scenario = &self.model.scenario;
        let (size, mut sketch) = (scenario.ring_size?, Sketch::new(&LIGHT));
        let turn = |position: u64| position as f64 / size as f64;
        draw_dial(size, &mut sketch);
        for server in &scenario.servers {
            for &position in server.pins.values() {
                draw_server(server.tag, position, turn(position), false, &mut sketch);
            }
        }
        if let Task::Moves(Edit::Join(positions)) = &self.task {
            for &position in positions {
                draw_server(Tag(self.newcomer().into()), position, turn(position), true, &mut sketch);
            }
        }
        let mut taken = Vec::new();
        for id in scenario.key_ids() {
            draw_key(&scenario.key_name(id), turn(self.model.key_position(id)), &mut taken, &mut sketch);
        }
        let mut svg = Svg::new(Xy::default());
        svg.draw_all(&sketch.shapes);
        Some(svg.finish(controls::picture(), language().tag(), SIDE, SIDE, WHITE))
    }
}

fn draw_dial(size: u64, sketch: &mut Sketch) {
    sketch.circle(CENTER, RADIUS, 1.5, BLACK);
    let ticks = match size {
        ..=64 => size,
        360 => 36,
        _ => 20,
    };
    for tick in 0..ticks {
        let lengths = if tick == 0 { [-9.0, 9.0] } else { [0.0, 4.0] };
        sketch.line(
            &lengths.map(|length| CENTER.polar(tick as f64 / ticks as f64, RADIUS + length)),
            1.0,
            BLACK,
        );
    }
    sketch.text(CENTER.shifted(0.0, -22.0), "0", Align::Center, BLACK);
    sketch.arc(CENTER, 22.0, (0.08, 0.6), 1.0, BLACK);
    sketch.arrowhead(CENTER.polar(0.6, 22.0), 0.85, 5.0, BLACK);
}

/// A server that is still to join is hollow.
fn draw_server(tag: Tag, position: u64, turn: f64, is_joining: bool, sketch: &mut Sketch) {
    let badge = Rect::around(CENTER.polar(turn, RADIUS + 18.0), 18.0, 18.0);
    sketch.line(&[CENTER.polar(turn, RADIUS - 3.0), badge.center()], 1.5, BLACK);
    sketch.fill(badge, 4.0, if is_joining { WHITE } else { BLACK });
    sketch.outline(badge, 4.0, 1.5, BLACK);
    sketch.bold_text(badge.center(), &tag.to_string(), 14.0, if is_joining { BLACK } else { WHITE });
    sketch.text(CENTER.polar(turn, RADIUS + 42.0), &position.to_string(), Align::Center, BLACK);
}

/// A name moves inwards until it is clear of the earlier ones.
fn draw_key(name: &str, turn: f64, taken: &mut Vec<Rect>, sketch: &mut Sketch) {
    let (dot, width) = (CENTER.polar(turn, RADIUS), 8.0 * name.len() as f64);
    let half_depth = 7.0 + (turn * std::f64::consts::TAU).sin().abs() * (width / 2.0 - 7.0);
    let place = |depth: f64| Rect::around(CENTER.polar(turn, RADIUS - 8.0 - half_depth - depth), width, 14.0);
    let mut depths = [0.0, 16.0, 32.0].into_iter();
    let depth = depths.find(|&depth| !taken.iter().any(|other| other.overlaps(place(depth)))).unwrap_or(44.0);
    sketch.line(&[dot, CENTER.polar(turn, RADIUS - 6.0 - depth)], 0.75, BLACK);
    sketch.disc(dot, 3.5, BLACK);
    sketch.text(place(depth).center(), name, Align::Center, BLACK);
    taken.push(place(depth));
}
