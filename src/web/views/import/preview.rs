//! What an import would bring, and what was understood, assumed and ignored on the way.

use yew::prelude::*;

use super::source;
use ringside_core::formats::import::{Bearing, Kind, Mode, Remark, Remarks};
use ringside_core::scenario::{Key, Scenario, Server};
use ringside_teach::text::{figures, import, import_examples, import_notes, names, series};
use crate::web::app::app;
use crate::web::import_source::Examined;
use crate::web::views::widgets::{block, button, on_click, table, when, words};

const SHOWN_ROWS: usize = 5;
const SHOWN_CHARS: usize = 48;

/// For a dialog that has no text yet.
pub fn kinds() -> Html {
    let offer = |kind| {
        let onclick = on_click(move || source::fill(import_examples::example(kind)));
        html! {
            <button type="button" class="quiet" {onclick}>
                { words("span", "", import::kind(kind)) }{ words("code", "", import::sample(kind)) }
            </button>
        }
    };
    let heading = [words("h3", "", import::accepted()), words("p", "muted", import::try_one())];
    block("div", "stack tight", [block("div", "", heading), block("div", "kinds", Kind::ALL.map(offer))])
}

pub fn view(examined: &Examined) -> Html {
    let reading = &examined.reading;
    let (outcome, rows) = match reading.scenario() {
        Ok(scenario) => {
            let (kind, mode) = (reading.settled.kind.unwrap_or(Kind::Scenario), reading.settled.mode);
            let current = app().model.get().scenario.clone();
            let (brings, keeps) = import::outcome(kind, mode, &current, scenario);
            let kept = Some(&*current).filter(|_| kind.is_list() && mode == Mode::Add);
            (
                block("div", "outcome", [words("h3", "", &brings), words("p", "muted", &keeps)]),
                first_rows(kind, scenario, kept),
            )
        }
        Err(refusal) => {
            let parts = [words("h3", "", import::refused()), words("p", "", &import_notes::refusal(refusal))];
            let line = refusal.line;
            let is_shown = line > 0 && examined.shown.lines().nth(line - 1).is_some();
            let show = || button("", import::show_line(), on_click(move || source::select_line(line)));
            (block("div", "outcome refused", parts), block("div", "buttons", [when(is_shown, show)]))
        }
    };
    let mut sources = vec![&reading.remarks];
    sources.extend(reading.section().map(|section| &section.remarks));
    sources.extend(reading.preview.iter().map(|preview| &preview.remarks));
    let remarks =
        [Bearing::Assumed, Bearing::Understood, Bearing::Ignored].map(|bearing| remarks(bearing, &sources));
    block("div", "stack", [html! { <div role="status">{ outcome }</div> }, rows, Html::from_iter(remarks)])
}

fn first_rows(kind: Kind, scenario: &Scenario, kept: Option<&Scenario>) -> Html {
    let (mut columns, mut rows, count): (_, Vec<Vec<String>>, _) = if kind == Kind::Keys {
        let keys = scenario.keys.get(kept.map_or(0, |kept| kept.keys.len())..).unwrap_or_default();
        (
            vec![import::key(), import::requests()],
            keys.iter().take(SHOWN_ROWS).map(key_row).collect(),
            keys.len(),
        )
    } else {
        let servers = scenario.servers.get(kept.map_or(0, |kept| kept.servers.len())..).unwrap_or_default();
        let rows = servers.iter().take(SHOWN_ROWS).map(|server| server_row(server)).collect();
        (vec![import::server(), import::weight(), import::details()], rows, servers.len())
    };
    for column in (1..columns.len()).rev() {
        if rows.iter().all(|row| row[column].is_empty()) {
            columns.remove(column);
            rows.iter_mut().for_each(|row| drop(row.remove(column)));
        } else if column == 1 {
            rows.iter_mut()
                .filter(|row| row[1].is_empty())
                .for_each(|row| row[1] = import::by_default().into());
        }
    }
    when(count > 0, || {
        block(
            "div",
            "stack tight",
            [table("data", "", &columns, rows), rest(count.saturating_sub(SHOWN_ROWS))],
        )
    })
}

fn rest(count: usize) -> Html {
    when(count > 0, || words("p", "muted", &import::and_more(&figures::count(count))))
}

/// Spaces at the ends and control characters are drawn, since they change the hash.
fn key_row(key: &Key) -> Vec<String> {
    let name = names::shortened(&key.name, SHOWN_CHARS);
    let words = name.len() - name.trim_start().len()..name.trim_end().len();
    let drawn = |(index, letter): (usize, char)| match letter {
        '\0'..' ' => char::from_u32(0x2400 + letter as u32).unwrap_or(letter),
        _ if !words.contains(&index) => '␣',
        _ => letter,
    };
    vec![name.char_indices().map(drawn).collect(), amount(key.weight)]
}

fn server_row(server: &Server) -> Vec<String> {
    let named = [&server.alias, &server.datacenter, &server.rack].into_iter().flatten();
    let mut details: Vec<String> = named.map(|name| names::shortened(name, SHOWN_CHARS / 2)).collect();
    details.extend((!server.tokens.is_empty()).then(|| import::tokens(server.tokens.len())));
    details.extend(server.down.then(|| import::down().to_owned()));
    vec![names::shortened(&server.name, SHOWN_CHARS), amount(server.weight), series(&details)]
}

/// With every decimal, so that 1.234 is not mistaken for a rounded 1,234.
fn amount(amount: Option<f64>) -> String {
    let written = |amount: f64| match amount.fract() {
        0.0 => figures::grouped(amount as i128),
        _ => js_sys::Number::from(amount).to_string_with_radix(10).map(String::from).unwrap_or_default(),
    };
    amount.map(written).unwrap_or_default()
}

fn remarks(bearing: Bearing, sources: &[&Remarks]) -> Html {
    let mut listed: Vec<&Remark> = Vec::new();
    for remark in sources.iter().flat_map(|source| &source.listed).filter(|remark| remark.bearing == bearing)
    {
        listed.insert(listed.partition_point(|other| other.line <= remark.line), remark);
    }
    let count: usize = sources.iter().map(|source| source.counts[bearing as usize]).sum();
    let items: Vec<Html> = listed
        .iter()
        .map(|remark| words("li", "", &import_notes::at_line(remark.line, &remark.note)))
        .collect();
    when(count > 0, || {
        block(
            "div",
            "remarks",
            [words("h3", "", import::bearing(bearing)), block("ul", "", items), rest(count - listed.len())],
        )
    })
}
