use crate::scene::chart::{Axis, Chart, Mark};
use crate::scene::sketch::text_width;
use crate::scene::{Align, Color, Palette, TEXT_SIZE, Xy, server_color};
use crate::text::{figures, traffic};
use ringside_core::analysis::traffic::{Intervention, Lane, ONSET, Popularity, Run, Story, TICKS, Tick};

/// The opacity of what is still to come.
const FUTURE: f64 = 0.4;

#[derive(Clone, Copy)]
pub enum Series {
    HitRate,
    Database,
    Stale,
    Busiest,
    /// The requests to each server of one lane.
    Servers(usize),
}

pub fn lane_color(lane: usize, palette: &Palette) -> Color {
    if lane == 0 { palette.accent } else { Color::hex(0xe0701a) }
}

impl Series {
    /// Returns the three series that compare the lanes, and then each lane's servers.
    pub fn of(run: &Run) -> [Self; 5] {
        let has_stale = run.simulation.story == Story::Stale || run.peak(&|tick| tick.stale.into()) > 0.0;
        let third = if has_stale { Self::Stale } else { Self::Busiest };
        [Self::HitRate, Self::Database, third, Self::Servers(0), Self::Servers(1)]
    }

    pub fn chart(self, run: &Run, now: usize, width: f64, palette: &Palette) -> Chart {
        let figure: fn(&Tick) -> f64 = match self {
            Self::HitRate => |tick| tick.hit_rate() * 100.0,
            Self::Database => Tick::database,
            Self::Stale => |tick| tick.stale.into(),
            Self::Busiest | Self::Servers(_) => |tick| tick.busiest.into(),
        };
        let y = match self {
            Self::HitRate => {
                Axis::from_zero(100.0, 2, &|value| figures::with_percent_sign(&figures::rounded(value)))
            }
            Self::Servers(_) => Axis::from_zero(run.most_requests(), 4, &figures::brief),
            _ => Axis::from_zero(run.peak(&figure).max(4.0), 4, &figures::brief),
        };
        // A narrow chart has room for every other label.
        let tick_label = |tick: f64| {
            if width < 300.0 && tick % 40.0 != 0.0 { String::new() } else { figures::rounded(tick) }
        };
        let x = Axis::from_zero(TICKS as f64, 6, &tick_label);
        let mut chart = Chart { x, y, margins: [48.0, 24.0, 28.0, 24.0], ..Chart::default() };
        let lane = if let Self::Servers(lane) = self { run.lanes.get(lane) } else { None };
        mark_events(&mut chart, run, lane, width, palette);

        let mut plot = |lane: &Lane, figure: &dyn Fn(&Tick) -> f64, width: f64, color: Color| {
            let spots: Vec<Xy> =
                (0..).zip(&lane.ticks).map(|(at, tick)| Xy::new(f64::from(at), figure(tick))).collect();
            let now = now.min(TICKS - 1);
            chart.marks.extend([
                Mark::Line {
                    through: spots[now..].to_vec(),
                    width,
                    dashed: false,
                    color: color.faded(FUTURE),
                },
                Mark::Line { through: spots[..=now].to_vec(), width, dashed: false, color },
                Mark::Dot { at: spots[now], radius: width + 1.5, color },
            ]);
        };
        let Some(lane) = lane else {
            // The first is wider, so that it shows where the two agree.
            for (side, lane) in run.lanes.iter().enumerate() {
                plot(lane, &figure, 3.0 - 1.25 * side as f64, lane_color(side, palette));
            }
            return chart;
        };
        if run.featured.len() < run.servers.len() {
            plot(lane, &figure, 3.0, palette.ink);
        }
        for &server in &run.featured {
            plot(
                lane,
                &|tick| tick.requests_of(server),
                1.75,
                palette.legible(server_color(run.servers[server])),
            );
        }
        name_lines(&mut chart, run, lane, palette);
        if run.capacity > 0 {
            let ends = [0.0, TICKS as f64].map(|x| Xy::new(x, run.capacity.into()));
            chart.marks.extend([
                Mark::Line { through: ends.to_vec(), width: 1.5, dashed: true, color: palette.warning },
                label(ends[1], traffic::capacity_line().into(), Align::Right, palette.warning),
            ]);
        }
        chart
    }
}

/// A line gets its server's tag at its end, unless another ends too near.
fn name_lines(chart: &mut Chart, run: &Run, lane: &Lane, palette: &Palette) {
    let mut taken: Vec<f64> = Vec::new();
    for &server in &run.featured {
        let end = lane.at(TICKS).requests_of(server);
        if end > 0.0 && taken.iter().all(|other| (other - end).abs() > chart.y.to / 7.0) {
            taken.push(end);
            chart.marks.push(Mark::Label {
                at: Xy::new(TICKS as f64, end),
                offset: Xy::new(1.0, 0.0),
                text: run.servers[server].to_string(),
                align: Align::Left,
                color: palette.ink,
            });
        }
    }
}

fn label(at: Xy, text: String, align: Align, color: Color) -> Mark {
    Mark::Label { at, offset: Xy::new(0.0, -12.0), text, align, color }
}

/// Each event gets a line, and a label if there is room. A lane's own chart also marks its overloads.
fn mark_events(chart: &mut Chart, run: &Run, lane: Option<&Lane>, width: f64, palette: &Palette) {
    let (pixels_per_tick, mut free_from) = (chart.plot(width, 1.0).width / TICKS as f64, f64::MIN);
    for tick in 0..TICKS {
        let event = run.events.iter().find(|(event, _)| event.tick == tick);
        let (text, color) = match (event, lane.and_then(|lane| lane.ticks[tick].overloaded.first())) {
            (Some((event, tag)), _) => {
                let sign = match event.intervention {
                    Intervention::Fail(_) => '↓',
                    Intervention::Restore(_) => '↑',
                    Intervention::Add => '+',
                };
                (format!("{sign}{tag}"), palette.ink)
            }
            (_, Some(tag)) => (format!("↓{tag}"), palette.warning),
            _ if tick == ONSET && run.simulation.popularity == Popularity::Celebrity => {
                (traffic::hot_key().into(), palette.ink)
            }
            _ => continue,
        };
        let ends = [0.0, chart.y.to].map(|y| Xy::new(tick as f64, y));
        chart.marks.push(Mark::Line {
            through: ends.to_vec(),
            width: 1.0,
            dashed: true,
            color: color.faded(0.6),
        });
        let (middle, half) = (tick as f64 * pixels_per_tick, text_width(&text, TEXT_SIZE) / 2.0 + 2.0);
        if middle - half >= free_from {
            free_from = middle + half;
            chart.marks.push(label(ends[1], text, Align::Center, color));
        }
    }
}
