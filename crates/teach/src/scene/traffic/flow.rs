//! One lane: clients above, a gauge of requests for each server, and the database below.

use crate::scene::{Align, Color, Palette, Rect, Sketch, Xy, server_color};
use crate::text::{controls, figures, traffic};
use ringside_core::analysis::traffic::{Answer, Lane, Run, TICKS};

pub const STALE_COLOR: Color = Color::hex(0xb04fd6);

/// The ticks that a dot takes over one leg of its way.
const FLIGHT: f64 = 4.0;
const GAUGE_HEIGHT: f64 = 56.0;

/// Draws a lane. `time` is in ticks. Only the dots move within a tick.
pub fn flow(
    run: &Run,
    lane: &Lane,
    time: f64,
    has_dots: bool,
    area: Rect,
    palette: &'static Palette,
) -> Sketch {
    let mut sketch = Sketch::new(palette);
    let now = lane.at(time as usize);
    let others = run.servers.len() - run.featured.len();
    // The servers that are not featured share a place of double width.
    let places = run.featured.len() + if others > 0 { 2 } else { 0 };
    let pitch = (area.width / places.max(1) as f64).min(120.0);
    let (clients, database) = (area.at(0.5, 0.0).shifted(0.0, 14.0), area.at(0.5, 1.0).shifted(0.0, -16.0));
    let gauge = |place: usize| {
        let across = place as f64 + if place == run.featured.len() { 1.0 } else { 0.5 } - places as f64 / 2.0;
        Rect::around(area.center().shifted(across * pitch, -9.0), (pitch - 6.0).min(54.0), GAUGE_HEIGHT)
    };
    let (inlet, outlet) =
        (|place| gauge(place).at(0.5, 0.0), |place| gauge(place).at(0.5, 1.0).shifted(0.0, 22.0));
    let is_up = |place: usize| {
        run.featured.get(place).map_or(others > 0, |&server| now.down.get(server) == Some(&false))
    };

    for place in (0..=run.featured.len()).filter(|&place| is_up(place)) {
        sketch.line(&[clients, inlet(place)], 1.0, palette.rule);
        sketch.line(&[outlet(place), database], 1.0, palette.rule);
    }
    if !now.down.contains(&false) {
        sketch.line(&[clients, database], 2.0, palette.warning.faded(0.4));
    }
    let nearby = (time - FLIGHT) as usize..((time + FLIGHT) as usize + 1).min(TICKS);
    for at in nearby.filter(|_| has_dots) {
        let samples = &lane.ticks[at].samples;
        for (nth, &(server, answer)) in samples.iter().enumerate() {
            // This is -1 at the clients, 0 at the server, and 1 at the end of the second leg.
            let way = (time - at as f64 - nth as f64 / samples.len() as f64) / FLIGHT;
            let server = usize::from(server);
            let place =
                run.featured.iter().position(|&featured| featured == server).unwrap_or(run.featured.len());
            let (spot, radius, color) = match (run.servers.get(server), answer) {
                _ if way.abs() >= 1.0 || answer == Answer::Write => continue,
                (None, _) => (clients.toward(database, (way + 1.0) / 2.0), 3.5, palette.warning),
                (Some(&tag), _) if way < 0.0 => (inlet(place).toward(clients, -way), 2.75, server_color(tag)),
                (_, Answer::Miss) => (outlet(place).toward(database, way), 3.5, palette.warning),
                (_, Answer::Stale) => {
                    sketch.circle(inlet(place).toward(clients, way), 5.5, 2.5, STALE_COLOR);
                    continue;
                }
                _ => continue,
            };
            sketch.disc(spot, radius, color);
        }
    }

    let most = run.most_requests();
    for (place, &server) in run.featured.iter().enumerate() {
        let (rect, tag, requests) = (gauge(place), run.servers[server], now.requests_of(server));
        let Some(&is_down) = now.down.get(server) else {
            sketch.outline(rect, 6.0, 1.0, palette.rule);
            continue;
        };
        let (height, foot) = (rect.height * requests / most, rect.at(0.5, 1.0).shifted(0.0, 11.0));
        let is_over = run.capacity > 0 && requests > f64::from(run.capacity);
        sketch.fill(rect, 6.0, palette.paper.toward(server_color(tag), if is_down { 0.0 } else { 0.14 }));
        sketch.fill(Rect { top: rect.top + rect.height - height, height, ..rect }, 4.0, server_color(tag));
        if is_down || is_over {
            sketch.outline(rect, 6.0, if is_over { 3.0 } else { 1.0 }, palette.warning);
        }
        if is_down {
            for side in [-8.0, 8.0] {
                let ends = [rect.center().shifted(side, -8.0), rect.center().shifted(-side, 8.0)];
                sketch.line(&ends, 2.0, palette.warning);
            }
        } else if run.capacity > 0 {
            let level = 1.0 - f64::from(run.capacity) / most;
            sketch.line(&[rect.at(0.0, level), rect.at(1.0, level)], 1.5, palette.warning);
        }
        let figure = if is_down { controls::down().into() } else { figures::brief(requests) };
        let caption = if pitch < 70.0 { tag.to_string() } else { format!("{tag} · {figure}") };
        sketch.text(foot, &caption, Align::Center, if is_down { palette.warning } else { palette.ink });
    }
    if others > 0 {
        let rect = gauge(run.featured.len());
        sketch.fill(rect, 6.0, palette.rule);
        sketch.text(rect.center(), "…", Align::Center, palette.ink);
        let caption = format!("+{}", figures::count(others));
        sketch.text(rect.at(0.5, 1.0).shifted(0.0, 11.0), &caption, Align::Center, palette.ink);
    }

    sketch.pill(clients, traffic::clients(), palette.rule);
    let (rect, load) = (Rect::around(database, 170.0, 30.0), now.database() / run.rate as f64);
    sketch.fill(rect, 8.0, palette.paper);
    sketch.fill(Rect { width: rect.width * load, ..rect }, 8.0, palette.warning.faded(0.35));
    sketch.outline(rect, 8.0, 1.5, palette.muted);
    sketch.bold_text(database, &traffic::database(&figures::decimal(now.database(), 0)), 14.0, palette.ink);
    let hits = traffic::hits(&figures::percent(now.hit_rate()));
    sketch.text(Xy::new(area.left, clients.y), &hits, Align::Left, palette.ink);
    let stale_color = if now.stale > 0 { palette.ink } else { palette.muted };
    sketch.text(
        Xy::new(area.left + area.width, clients.y),
        &traffic::stale(&now.stale),
        Align::Right,
        stale_color,
    );
    sketch
}
