//! What an import would bring, and what was understood, assumed and ignored on the way.

use std::rc::Rc;

use ringside_core::formats::import::{Bearing, Kind, Mode, Remark, Remarks};
use ringside_core::scenario::{Key, Scenario, Server};
use ringside_teach::text::{figures, import as text, import_examples, import_notes, names, series};
use yew::prelude::*;

use super::examining::Examined;
use super::source::{on_fill, select_line};
use crate::app::use_app;
use crate::widgets::{Button, Same, Table};

const SHOWN_ROWS: usize = 5;
const SHOWN_CHARS: usize = 48;

/// Offers an example of each kind of text, while the dialog has none.
#[component]
pub fn Kinds() -> Html {
    let (app, _) = use_app();
    html! {
        <div class="stack tight">
            <div><h3>{ text::accepted() }</h3><p class="muted">{ text::try_one() }</p></div>
            <div class="kinds">
                for kind in Kind::ALL {
                    <button type="button" class="quiet"
                        onclick={on_fill(&app, import_examples::example(kind))}>
                        <span>{ text::kind(kind) }</span><code>{ text::sample(kind) }</code>
                    </button>
                }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct PreviewProps {
    pub examined: Same<Rc<Examined>>,
}

#[component]
pub fn Preview(PreviewProps { examined }: &PreviewProps) -> Html {
    let (_, state) = use_app();
    let (reading, current) = (&examined.reading, &*state.model().scenario);
    let (outcome, details) = match reading.scenario() {
        Ok(scenario) => {
            let (kind, mode) = (reading.settled.kind.unwrap_or(Kind::Scenario), reading.settled.mode);
            let (brings, keeps) = text::outcome(kind, mode, current, scenario);
            let kept = Some(current).filter(|_| kind.is_list() && mode == Mode::Add);
            (
                html! { <div class="outcome"><h3>{ brings }</h3><p class="muted">{ keeps }</p></div> },
                first_rows(kind, scenario, kept),
            )
        }
        Err(refusal) => {
            let line = refusal.line;
            let outcome = html! {
                <div class="outcome refused">
                    <h3>{ text::refused() }</h3><p>{ import_notes::refusal(refusal) }</p>
                </div>
            };
            let buttons = html! {
                <div class="buttons">
                    if line > 0 && examined.shown.lines().nth(line - 1).is_some() {
                        <Button label={text::show_line()} onclick={move |_| select_line(line)} />
                    }
                </div>
            };
            (outcome, buttons)
        }
    };
    let mut sources = vec![&reading.remarks];
    sources.extend(reading.section().map(|section| &section.remarks));
    sources.extend(reading.preview.iter().map(|preview| &preview.remarks));
    html! {
        <div class="stack">
            <div role="status">{ outcome }</div>
            { details }
            for bearing in [Bearing::Assumed, Bearing::Understood, Bearing::Ignored] {
                { remarks(bearing, &sources) }
            }
        </div>
    }
}

/// The rows of `kept` were there before the import, and are left out.
fn first_rows(kind: Kind, scenario: &Scenario, kept: Option<&Scenario>) -> Html {
    let (mut columns, mut rows, count): (_, Vec<Vec<String>>, _) = if kind == Kind::Keys {
        let keys = scenario.keys.get(kept.map_or(0, |kept| kept.keys.len())..).unwrap_or_default();
        (vec![text::key(), text::requests()], keys.iter().take(SHOWN_ROWS).map(key_row).collect(), keys.len())
    } else {
        let servers = scenario.servers.get(kept.map_or(0, |kept| kept.servers.len())..).unwrap_or_default();
        let rows = servers.iter().take(SHOWN_ROWS).map(|server| server_row(server)).collect();
        (vec![text::server(), text::weight(), text::details()], rows, servers.len())
    };
    for column in (1..columns.len()).rev() {
        if rows.iter().all(|row| row[column].is_empty()) {
            columns.remove(column);
            rows.iter_mut().for_each(|row| drop(row.remove(column)));
        } else if column == 1 {
            rows.iter_mut()
                .filter(|row| row[1].is_empty())
                .for_each(|row| row[1] = text::by_default().into());
        }
    }
    html! {
        if count > 0 {
            <div class="stack tight">
                <Table class="data" {columns} rows={Rc::<[_]>::from(rows)} />
                { rest(count.saturating_sub(SHOWN_ROWS)) }
            </div>
        }
    }
}

fn rest(count: usize) -> Html {
    html! { if count > 0 { <p class="muted">{ text::and_more(&figures::count(count)) }</p> } }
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
    details.extend((!server.tokens.is_empty()).then(|| text::tokens(server.tokens.len())));
    details.extend(server.id.map(|id| format!("id {id}")));
    details.extend(server.backup.then(|| "backup".to_owned()));
    details.extend(server.down.then(|| text::down().to_owned()));
    vec![names::shortened(&server.name, SHOWN_CHARS), amount(server.weight), series(&details)]
}

/// It has every decimal, so that 1.234 is not mistaken for a rounded 1,234.
fn amount(amount: Option<f64>) -> String {
    let written = |amount: f64| {
        if amount.fract() == 0.0 { figures::grouped(amount as i128) } else { amount.to_string() }
    };
    amount.map(written).unwrap_or_default()
}

fn remarks(bearing: Bearing, sources: &[&Remarks]) -> Html {
    let mut listed: Vec<&Remark> =
        sources.iter().flat_map(|source| &source.listed).filter(|remark| remark.bearing == bearing).collect();
    listed.sort_by_key(|remark| remark.line);
    let count: usize = sources.iter().map(|source| source.counts[bearing as usize]).sum();
    html! {
        if count > 0 {
            <div class="remarks">
                <h3>{ text::bearing(bearing) }</h3>
                <ul>
                    for remark in &listed { <li>{ import_notes::at_line(remark.line, &remark.note) }</li> }
                </ul>
                { rest(count - listed.len()) }
            </div>
        }
    }
}
