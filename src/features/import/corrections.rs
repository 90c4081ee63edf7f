//! What was detected, as lists in which the user can choose otherwise.

use std::rc::Rc;

use ringside_core::formats::import::{Choices, DecimalMark, Delimiter, Encoding, Kind, Mode, Note, Section};
use ringside_state::{Dialog, ImportInput};
use ringside_teach::text::{import as text, import_notes, names};
use yew::prelude::*;

use super::examining::Examined;
use crate::app::use_app;
use crate::widgets::{Same, Select};

const MODES: [Mode; 2] = [Mode::Replace, Mode::Add];
const MARKS: [DecimalMark; 2] = [DecimalMark::Point, DecimalMark::Comma];

#[derive(PartialEq, Properties)]
pub struct CorrectionsProps {
    pub input: Same<Rc<ImportInput>>,
    pub examined: Same<Rc<Examined>>,
}

#[component]
pub fn Corrections(CorrectionsProps { input, examined }: &CorrectionsProps) -> Html {
    let (app, _) = use_app();
    let (reading, settled) = (&examined.reading, &examined.reading.settled);
    let choosing = |choose: fn(&mut Choices, usize)| {
        let input = input.clone();
        app.callback(move |index| {
            let mut choices = input.choices;
            choose(&mut choices, index);
            Dialog::Import(Rc::new(ImportInput { source: input.source.clone(), choices }))
        })
    };

    let mut kinds = owned(&Kind::ALL.map(text::kind));
    kinds.extend(settled.kind.is_none().then(|| text::unknown_kind().to_owned()));
    let sections: Vec<String> =
        reading.preview.iter().flat_map(|preview| &preview.sections).map(section_name).collect();
    let section_label = match settled.kind {
        Some(Kind::Nginx) => text::upstream_label(),
        Some(Kind::Nutcracker) => text::pool_label(),
        Some(Kind::Libmemcached) => ringside_teach::text::modes::distribution_in_clients(),
        _ => text::section_label(),
    };
    let columns: Vec<String> = (1..).zip(&reading.columns).map(column_name).collect();
    let amounts = [owned(&[text::no_column()]), columns.clone()].concat();
    let mut name_columns = columns;
    name_columns.extend(settled.column.is_none().then(|| text::unknown_kind().to_owned()));
    let is_mark_open =
        matches!(reading.scenario(), Err(refusal) if matches!(refusal.cause, Note::EitherMark(_)));
    let mut marks = owned(&MARKS.map(text::decimal_mark));
    marks.extend(is_mark_open.then(|| text::unknown_kind().to_owned()));
    let mark = if is_mark_open { Some(MARKS.len()) } else { settled.decimal_mark.map(|mark| mark as usize) };

    html! {
        <div class="corrections">
            <Select label={text::kind_label()} options={kinds}
                chosen={settled.kind.map_or(Kind::ALL.len(), |kind| kind as usize)}
                onchange={choosing(choose_kind)} />
            if let Some(chosen) = settled.section.filter(|_| sections.len() > 1) {
                <div class="wide">
                    <Select label={section_label} options={sections} {chosen}
                        onchange={choosing(|choices, index| choices.section = Some(index))} />
                </div>
            }
            if let Some(kind) = settled.kind.filter(|kind| kind.is_list()) {
                <Select label={text::mode_label(kind)} options={owned(&MODES.map(text::mode))}
                    chosen={settled.mode as usize}
                    onchange={choosing(|choices, index| choices.mode = MODES[index])} />
            }
            if let Some(encoding) = settled.encoding {
                <Select label={text::encoding_label()} options={owned(&Encoding::ALL.map(Encoding::name))}
                    chosen={encoding as usize}
                    onchange={choosing(|choices, index| choices.encoding = Encoding::ALL.get(index).copied())} />
            }
            if let Some(delimiter) = settled.delimiter {
                <Select label={text::delimiter_label()} options={owned(&Delimiter::ALL.map(text::delimiter))}
                    chosen={delimiter as usize}
                    onchange={choosing(choose_delimiter)} />
            }
            if let Some(has_header) = settled.header {
                <Select label={text::header_label()}
                    options={owned(&[text::without_header(), text::with_header()])}
                    chosen={usize::from(has_header)}
                    onchange={choosing(|choices, index| choices.header = Some(index == 1))} />
            }
            if let Some((kind, amount)) = settled.kind.zip(settled.amount) {
                <Select label={text::column_label()} options={name_columns}
                    chosen={settled.column.unwrap_or(reading.columns.len())}
                    onchange={choosing(|choices, index| choices.column = Some(index))} />
                <Select label={text::amount_label(kind)} options={amounts}
                    chosen={amount.map_or(0, |column| column + 1)}
                    onchange={choosing(|choices, index| choices.amount = Some(index.checked_sub(1)))} />
            }
            if let Some(chosen) = mark {
                <Select label={text::mark_label()} options={marks} {chosen}
                    onchange={choosing(|choices, index| choices.decimal_mark = MARKS.get(index).copied())} />
            }
            if let Some(trims) = settled.trim {
                <Select label={text::trim_label()}
                    options={owned(&[text::keep_spaces(), text::remove_spaces()])} chosen={usize::from(trims)}
                    onchange={choosing(|choices, index| choices.trim = Some(index == 1))} />
            }
        </div>
    }
}

/// Another kind of text has other sections.
fn choose_kind(choices: &mut Choices, index: usize) {
    (choices.kind, choices.section) = (Kind::ALL.get(index).copied(), None);
}

/// Another delimiter makes other columns.
fn choose_delimiter(choices: &mut Choices, index: usize) {
    (choices.delimiter, choices.column, choices.amount) = (Delimiter::ALL.get(index).copied(), None, None);
}

fn column_name((number, label): (usize, &String)) -> String {
    if label.is_empty() { text::numbered_column(&number) } else { format!("{number}. {label}") }
}

fn owned(texts: &[&str]) -> Vec<String> {
    texts.iter().map(|&text| text.to_owned()).collect()
}

fn section_name(section: &Section) -> String {
    let name = if section.name.is_empty() {
        import_notes::line(&section.line)
    } else {
        names::shortened(&section.name, 40)
    };
    if section.scenario.is_ok() { name } else { text::unusable(&name) }
}
