//! What stands round the caches: the clients, the wires, the database and the directory.

use std::f64::consts::TAU;

use ringside_core::analysis::Model;
use ringside_core::scenario::KeyId;

use super::caches::Caches;
use super::layout::Layout;
use super::tag_of;
use crate::scene::{Align, Rect, Shape, Sketch, TEXT_SIZE, Xy, server_color};
use crate::text::clients as text;
use crate::text::{figures, names};

/// `sought` is marked in the directory, and `strain`, from 0 to 1, reddens the database.
pub fn draw(
    layout: &Layout,
    model: &Model,
    caches: &Caches,
    sought: Option<KeyId>,
    strain: f64,
    sketch: &mut Sketch,
) {
    let palette = sketch.palette;
    let wire = palette.rule.toward(palette.muted, 0.25);
    for &(_, cache) in &caches.boxes {
        sketch.line(&[layout.crossroads(), layout.above(cache), cache.at(0.5, 0.0)], 1.5, wire);
        sketch.line(&[layout.below(cache), layout.database.at(0.5, 0.1)], 1.5, wire);
    }
    for client in (0..3).map(|nth| layout.client(nth)) {
        sketch.line(&[client.at(0.5, 0.9), layout.above(client), layout.crossroads()], 1.5, wire);
        let screen = Rect::around(client.at(0.5, 0.42), client.width * 0.8, client.height * 0.72);
        sketch.fill(screen, 3.0, palette.paper.toward(palette.muted, 0.12));
        sketch.outline(screen, 3.0, 2.0, palette.muted);
        sketch.line(&[client.at(0.0, 0.92), client.at(1.0, 0.92)], 3.0, palette.muted);
    }
    sketch.text(layout.client(2).at(1.0, 0.5).shifted(8.0, 0.0), text::clients(), Align::Left, palette.muted);
    if let Some(table) = layout.directory {
        let client = layout.client(0).at(0.0, 0.45);
        let color = if sought.is_some() { palette.ink } else { wire };
        sketch.line(&[Xy::new(table.left + table.width, client.y), client], 1.5, color);
        draw_directory(table, model, sought, sketch);
    }
    draw_database(layout.database, strain, sketch);
}

fn draw_database(rect: Rect, strain: f64, sketch: &mut Sketch) {
    let (palette, rim) = (sketch.palette, rect.height * 0.13);
    let edge = palette.muted.toward(palette.warning, (2.0 * strain).min(1.0));
    let oval = |y: f64, from: f64, turns: f64| {
        (0..=32).map(move |nth| {
            let (sine, cosine) = (TAU * (from + turns * f64::from(nth) / 32.0)).sin_cos();
            Xy::new(rect.center().x + cosine * rect.width / 2.0, y + sine * rim)
        })
    };
    let (top, bottom) = (rect.top + rim, rect.top + rect.height - rim);
    let outline: Vec<Xy> =
        oval(bottom, 0.0, 0.5).chain(oval(top, 0.5, 0.5)).chain(oval(bottom, 0.0, 0.1)).collect();
    let color = palette.paper.toward(edge, 0.08 + 0.14 * strain);
    sketch.shapes.push(Shape::Polygon { corners: outline.clone(), color });
    sketch.line(&outline, 2.0, edge);
    sketch.line(&oval(top, 0.0, 0.5).collect::<Vec<_>>(), 2.0, edge);
    sketch.bold_text(rect.at(0.5, 0.62), text::database(), TEXT_SIZE, palette.ink);
}

/// Draws as many rows as fit. The rest are sheets behind it, one for each tenfold.
fn draw_directory(area: Rect, model: &Model, sought: Option<KeyId>, sketch: &mut Sketch) {
    let (palette, keys) = (sketch.palette, model.key_count());
    let row = if area.height < 320.0 { 19.0 } else { 28.0 };
    let room = (((area.height - 20.0) / row) as usize).max(3) - 1;
    let listed = if keys <= room { keys } else { room - 1 };
    let sheet = Rect { height: (keys.min(room) + 1) as f64 * row + 6.0, ..area };
    for behind in (0..=(keys / room).checked_ilog10().map_or(0, |tens| tens + 1)).rev() {
        let shift = 2.5 * f64::from(behind);
        let sheet = Rect { left: sheet.left + shift, top: sheet.top + shift, ..sheet };
        sketch.fill(sheet, 6.0, palette.paper);
        sketch.outline(sheet, 6.0, 1.0, palette.muted);
    }
    let line = |nth: usize| Rect {
        left: area.left + 3.0,
        top: area.top + 3.0 + nth as f64 * row,
        width: area.width - 6.0,
        height: row,
    };
    sketch.bold_text(line(0).center(), text::directory(), TEXT_SIZE, palette.ink);
    for (nth, id) in model.scenario.key_ids().take(listed).enumerate() {
        let (rect, key) = (line(nth + 1), model.locate_id(id));
        let name = names::shortened(&key.name, (area.width / 14.0) as usize);
        sketch.text(rect.at(0.0, 0.5).shifted(6.0, 0.0), &name, Align::Left, palette.ink);
        if let Some(tag) = tag_of(model, &key) {
            let cell = Rect::around(rect.at(1.0, 0.5).shifted(-row * 0.65, 0.0), row, row * 0.82);
            sketch.fill(cell, 4.0, server_color(tag));
            sketch.bold_text(cell.center(), &tag.to_string(), TEXT_SIZE, server_color(tag).lettering());
        }
        if sought == Some(id) {
            sketch.outline(rect, 5.0, 2.0, palette.ink);
        }
    }
    if listed < keys {
        let more = text::more_rows(&figures::count(keys - listed));
        sketch.bold_text(line(listed + 1).center(), &more, TEXT_SIZE, palette.accent);
    }
}
