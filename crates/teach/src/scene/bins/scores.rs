//! Rendezvous: each server's score for one key, as a bar.

use std::any::Any;

use super::board::{Board, Side, tinted};
use super::grid::{ROOMY, between};
use crate::scene::sketch::{TEXT_SIZE, text_width};
use crate::scene::{Align, Lookup, Moment, Reassignment, Rect, Sketch, Xy};
use crate::text::{bins, names};
use ringside_core::analysis::Located;
use ringside_core::placement::schemes::rendezvous::Rendezvous;
use ringside_core::scenario::ServerIndex;

pub static BOARD: Board = Board { needs_example: true, lookup, change };

/// Servers whose bars would be closer than this share one, which shows their best.
const NARROWEST: f64 = 4.0;

#[derive(Clone, Copy, Default)]
struct Bar<'a> {
    side: Option<&'a Side<'a>>,
    server: ServerIndex,
    score: f64,
    /// The bar's height as a fraction of the room that there is.
    height: f64,
    /// The height that the bar had, if its server has dropped out.
    lost: f64,
}

/// Returns a bar for each server, with no height for one that is down.
fn bars<'a>(side: &'a Side<'a>, key: &Located) -> Vec<Bar<'a>> {
    let mut bars = vec![Bar::default(); side.columns.len()];
    if let Some(placement) = (&*side.model.placement as &dyn Any).downcast_ref::<Rendezvous>() {
        let scores = placement.scores(key.position);
        let best = scores.iter().map(|scored| scored.1).fold(0.0, f64::max);
        let full = if placement.is_weighted { best } else { 1.0 };
        for (server, score) in scores {
            bars[usize::from(server)] =
                Bar { side: Some(side), server, score, height: score / full, lost: 0.0 };
        }
    }
    bars
}

/// Draws the bars. `judged` is how far the highest stands out. Returns the top of that bar.
fn draw(frame: &Side, key: &Located, bars: &[Bar], judged: f64, sketch: &mut Sketch) -> Option<Xy> {
    let (area, palette, name) = (frame.area, sketch.palette, names::brief_key(&key.name));
    let group = (NARROWEST / frame.pitch).ceil().max(1.0) as usize;
    frame
        .caption(&if group > 1 { bins::best_scores(&name, &group) } else { bins::scores_for(&name) }, sketch);
    let floor = frame.bottom() - if (20.0..ROOMY).contains(&frame.pitch) { 18.0 } else { 0.0 };
    let width = (frame.pitch * group as f64 * 0.72).min(72.0);
    let rect = |bar: &Bar, side: &Side| {
        let height = bar.height * (floor - area.top - 26.0).max(0.0);
        Rect { left: side.column(bar.server) - width / 2.0, top: floor - height, width, height }
    };
    let rule = |y: f64| [Xy::new(area.left, y), Xy::new(area.left + area.width, y)];
    let (best, mut top) = (highest(bars)?, None);
    sketch.line(&rule(floor), 1.0, palette.rule);
    sketch.line(&rule(rect(best, best.side?).top), 1.0, palette.muted.faded(judged * 0.6));
    for bar in bars.iter().filter(|bar| bar.lost > 0.0) {
        let side = bar.side?;
        sketch.outline(
            rect(&Bar { height: bar.lost, ..*bar }, side),
            5.0,
            1.5,
            side.color(bar.server, sketch).faded(frame.vacancy),
        );
    }
    for bar in bars.chunks(group).filter_map(highest).filter(|bar| bar.height > 0.0) {
        let Some(side) = bar.side else { continue };
        let (rect, color, is_best) =
            (rect(bar, side), side.color(bar.server, sketch), std::ptr::eq(bar, best));
        let strength = if is_best { 1.0 } else { between(1.0, 0.25, judged) };
        sketch.fill(rect, (width / 4.0).min(5.0), tinted(color, strength, sketch));
        let (score, above) =
            (bins::score(bar.score, frame.live.len()), rect.at(0.5, 0.0).shifted(0.0, -14.0));
        let has_room = text_width(&score, TEXT_SIZE) < frame.pitch;
        if is_best && judged > 0.0 {
            let label = if has_room { score } else { format!("{} · {score}", side.tag(bar.server)) };
            side.pill(above, &label, palette.ink.faded(judged), sketch);
            top = Some(rect.center());
        } else if has_room {
            sketch.fill(
                Rect::around(above.shifted(0.0, 3.0), text_width(&score, TEXT_SIZE), 16.0),
                0.0,
                palette.paper,
            );
            sketch.text(above.shifted(0.0, 3.0), &score, Align::Center, palette.ink);
        }
        if floor < frame.bottom() {
            sketch.text(Xy::new(above.x, floor + 11.0), &side.tag(bar.server), Align::Center, palette.muted);
        }
    }
    top
}

fn highest<'a, 'b>(bars: &'a [Bar<'b>]) -> Option<&'a Bar<'b>> {
    bars.iter().reduce(|best, bar| if bar.height > best.height { bar } else { best })
}

fn lookup(side: &Side, lookup: &Lookup, moment: Moment, sketch: &mut Sketch) -> Option<Xy> {
    let mut bars = bars(side, &lookup.key);
    // The servers are asked one after another.
    let asked = moment.progress(1) * (bars.len() as f64 + 1.0);
    for (nth, bar) in bars.iter_mut().enumerate() {
        bar.height *= ((asked - nth as f64) / 2.0).clamp(0.0, 1.0);
    }
    draw(side, &lookup.key, &bars, moment.progress(2), sketch)
}

/// For one moved key, a newcomer's bar rises or a leaver's sinks, and the others stand still.
fn change(before: &Side, after: &Side, shown: &Reassignment, progress: f64, sketch: &mut Sketch) {
    let key = super::example(after.model, shown.sample.first().map(|key| key.id));
    let mut all = bars(after, &key);
    for bar in &mut all {
        bar.height *= progress;
    }
    for old in bars(before, &key).into_iter().filter(|bar| bar.side.is_some()) {
        let left = old.height * (1.0 - progress);
        let counterpart = usize::from(shown.change.movement.counterpart(old.server));
        match all.get_mut(counterpart).filter(|bar| bar.side.is_some()) {
            Some(bar) if progress < 0.5 => (bar.height, bar.score) = (bar.height + left, old.score),
            Some(bar) => bar.height += left,
            None => all.push(Bar { height: left, lost: old.height, ..old }),
        }
    }
    draw(after, &key, &all, 1.0, sketch);
}
