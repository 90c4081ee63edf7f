//! What was detected, as lists in which the user can choose otherwise.

use yew::prelude::*;

use ringside_core::formats::import::{Choices, DecimalMark, Delimiter, Encoding, Kind, Mode, Note, Reading, Section};
use ringside_teach::text::{import, import_notes, names};
use crate::web::importing::{self, Draft};
use crate::web::views::widgets::{block, choice};

const MODES: [Mode; 2] = [Mode::Replace, Mode::Add];
const MARKS: [DecimalMark; 2] = [DecimalMark::Point, DecimalMark::Comma];

type Setter = fn(&mut Choices, usize);

pub fn view(draft: &Draft, reading: &Reading) -> Html {
    let settled = &reading.settled;
    // A list that is absent keeps its place, so that the others keep the focus.
    let list = |label: &str, options: &[&str], chosen: Option<usize>, set: Setter| {
        let draft = draft.clone();
        let changed = Callback::from(move |index| {
            let mut choices = draft.choices;
            set(&mut choices, index);
            importing::revise(draft.source.clone(), choices);
        });
        let options = options.iter().map(|&option| option.to_owned()).collect();
        chosen.map_or_else(Html::default, |chosen| choice("", label, options, chosen, changed))
    };
    let mut kinds = Kind::ALL.map(import::kind).to_vec();
    kinds.extend(settled.kind.is_none().then(import::unknown_kind));
    let sections = reading.preview.as_ref().map_or(&[][..], |preview| &preview.sections);
    let section_names: Vec<String> = sections.iter().map(section_name).collect();
    let section_label = match settled.kind {
        Some(Kind::Nginx) => import::upstream_label(),
        Some(Kind::Nutcracker) => import::pool_label(),
        _ => import::section_label(),
    };
    let columns: Vec<String> =
        (1..).zip(&reading.columns).map(|(number, name)| format!("{number}. {name}")).collect();
    let list_kind = settled.kind.filter(|kind| kind.is_list());
    let is_mark_open =
        matches!(reading.scenario(), Err(refusal) if matches!(refusal.cause, Note::EitherMark(_)));
    let mut marks = MARKS.map(import::decimal_mark).to_vec();
    marks.extend(is_mark_open.then(import::unknown_kind));
    let mark = if is_mark_open { Some(MARKS.len()) } else { settled.decimal_mark.map(|mark| mark as usize) };
    let lists = [
        list(
            import::kind_label(),
            &kinds,
            Some(settled.kind.map_or(Kind::ALL.len(), |kind| kind as usize)),
            |choices, index| {
                (choices.kind, choices.section) = (Kind::ALL.get(index).copied(), None);
            },
        ),
        list(
            section_label,
            &borrowed(&section_names),
            settled.section.filter(|_| sections.len() > 1),
            |choices, index| choices.section = Some(index),
        ),
        list(
            list_kind.map_or("", import::mode_label),
            &MODES.map(import::mode),
            list_kind.map(|_| settled.mode as usize),
            |choices, index| {
                choices.mode = MODES.get(index).copied().unwrap_or_default();
            },
        ),
        list(
            import::encoding_label(),
            &Encoding::ALL.map(Encoding::name),
            settled.encoding.map(|encoding| encoding as usize),
            |choices, index| {
                choices.encoding = Encoding::ALL.get(index).copied();
            },
        ),
        list(
            import::delimiter_label(),
            &Delimiter::ALL.map(import::delimiter),
            settled.delimiter.map(|delimiter| delimiter as usize),
            |choices, index| {
                (choices.delimiter, choices.column) = (Delimiter::ALL.get(index).copied(), None);
            },
        ),
        list(
            import::header_label(),
            &[import::without_header(), import::with_header()],
            settled.header.map(usize::from),
            |choices, index| {
                choices.header = Some(index == 1);
            },
        ),
        list(import::column_label(), &borrowed(&columns), settled.column, |choices, index| {
            choices.column = Some(index)
        }),
        list(import::mark_label(), &marks, mark, |choices, index| {
            choices.decimal_mark = MARKS.get(index).copied()
        }),
        list(
            import::trim_label(),
            &[import::keep_spaces(), import::remove_spaces()],
            settled.trim.map(usize::from),
            |choices, index| {
                choices.trim = Some(index == 1);
            },
        ),
    ];
    block("div", "corrections", lists)
}

fn borrowed(texts: &[String]) -> Vec<&str> {
    texts.iter().map(String::as_str).collect()
}

fn section_name(section: &Section) -> String {
    let name = if section.name.is_empty() {
        import_notes::line(&section.line)
    } else {
        names::shortened(&section.name, 40)
    };
    if section.scenario.is_ok() { name } else { import::unusable(&name) }
}
