//! The text, with the line numbers that remarks refer to.

use js_sys::Reflect;
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use ringside_core::formats::import::Choices;
use ringside_teach::text::{figures, import, names};
use crate::web::import_source::{Examined, MOST_EDITABLE};
use crate::web::importing::{self, Draft, Source};
use crate::web::views::widgets::{block, button, on_click, when, words};
use crate::web::{browser, opening};

pub const TEXT_ID: &str = "import-text";

pub fn view(draft: &Draft, examined: Option<&Examined>, refused_line: Option<usize>) -> Html {
    let (text, is_whole, name) = match &draft.source {
        Source::Text(text) if text.length() as usize <= MOST_EDITABLE => (String::from(text), true, None),
        source => (
            examined.map_or_else(String::new, |examined| examined.shown.clone()),
            examined.is_some_and(|examined| examined.is_whole),
            Some(if let Source::File { name, .. } = source { name } else { import::pasted() }),
        ),
    };
    // As the field will have it.
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let caption = name.map(|name| {
        let size = examined
            .filter(|examined| examined.bytes > 0)
            .map(|examined| format!(" · {}", figures::bytes(examined.bytes)))
            .unwrap_or_default();
        names::shortened(name, 30) + &size
    });
    let tools = [
        button("", import::choose_file(), on_click(opening::pick_file)),
        when(caption.is_some() || !text.is_empty(), || {
            button("quiet", import::clear(), on_click(|| fill("")))
        }),
        words("p", "muted", &caption.unwrap_or_default()),
    ];
    let lines = text.matches('\n').count() + 1;
    let choices = draft.choices;
    let oninput = Callback::from(move |event: InputEvent| {
        let typed =
            event.target().and_then(|field| Reflect::get(&field, &"value".into()).ok()).unwrap_or_default();
        importing::revise(Source::Text(typed.unchecked_into()), Choices { encoding: None, ..choices });
    });
    html! {
        <div class="source">
            { block("div", "heading", tools) }
            <div class="sheet">
                <pre aria-hidden="true">{ for numbers(lines, refused_line.unwrap_or(0)) }</pre>
                <textarea id={TEXT_ID} aria-label={import::text_label()} placeholder={import::placeholder()} rows={(lines + 1).to_string()} wrap="off"
                    readonly={!is_whole} autocomplete="off" autocapitalize="off" spellcheck="false" value={text} {oninput} onpaste={on_paste} />
            </div>
            { when(!is_whole && examined.is_some(), || words("p", "muted", import::only_the_start())) }
        </div>
    }
}

/// For a button that goes away with its click, and would take the focus along.
pub fn fill(text: &str) {
    browser::focus(TEXT_ID);
    importing::begin_with(text);
}

pub fn select_line(line: usize) {
    let Some(field) = browser::element(TEXT_ID).map(JsCast::unchecked_into::<HtmlTextAreaElement>) else {
        return;
    };
    let text = field.value();
    let mut lengths = text.split('\n').map(|line| line.encode_utf16().count() as u32);
    let start = lengths.by_ref().take(line - 1).map(|length| length + 1).sum();
    browser::focus(TEXT_ID);
    _ = field.set_selection_range(start, start + lengths.next().unwrap_or(0));
    browser::elements(".import mark").iter().for_each(|mark| mark.scroll_into_view());
}

/// A click that reads the same draft again.
pub fn revising(draft: &Draft) -> Callback<MouseEvent> {
    let draft = draft.clone();
    on_click(move || importing::revise(draft.source.clone(), draft.choices))
}

fn numbers(lines: usize, marked: usize) -> [Html; 3] {
    let column = |first: usize, last: usize| {
        (first..=last.min(lines)).map(|line| format!("{line}\n")).collect::<String>()
    };
    let mark = when((1..=lines).contains(&marked), || words("mark", "", &column(marked, marked)));
    [column(1, marked.saturating_sub(1)).into(), mark, column(marked + 1, lines).into()]
}

/// A paste over everything is a new text, to which earlier corrections do not apply. A long one would
/// freeze the field.
fn on_paste(event: Event) {
    let field: HtmlTextAreaElement = event.target_unchecked_into();
    let is_over_all =
        field.selection_start() == Ok(Some(0)) && field.selection_end() == Ok(Some(field.text_length()));
    let fits = importing::pasted_text(event.unchecked_ref())
        .is_some_and(|text| text.length() as usize <= MOST_EDITABLE);
    if is_over_all || field.read_only() || !fits {
        importing::paste(event.unchecked_ref());
    }
}
