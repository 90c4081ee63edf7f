//! The code, with the step's lines lit and the variables' values beside them.

use ringside_teach::hood::{CodeLanguage, Line, Listing, Routine, Trace};
use ringside_teach::text::hood;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::following::use_trace;
use crate::app::use_app;
use crate::widgets::{Same, Toggle};

const KEYWORDS: [&str; 18] = [
    "break", "continue", "def", "else", "fn", "for", "func", "if", "in", "let", "mut", "not", "pub", "range",
    "return", "var", "void", "while",
];

#[derive(PartialEq, Properties)]
pub struct CodeProps {
    pub language: CodeLanguage,
    /// These controls go beside the choice of function.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Code(CodeProps { language, children }: &CodeProps) -> Html {
    let ((_, state), trace, lines_box) = (use_app(), use_trace(), use_node_ref());
    let listing =
        use_memo((Same(state.model().clone()), *language), |(model, language)| Listing::of(model, *language));
    // The user's choice of function holds until another animation begins.
    let show = state.playback.as_ref().map(|playback| Same(playback.show.clone()));
    let choice = use_state(|| None);
    let chosen = Option::as_ref(&choice).filter(|(during, _)| *during == show).map(|(_, routine)| *routine);
    let routine = chosen.or(trace.as_ref().map(|trace| trace.routine)).unwrap_or(Routine::Lookup);
    let trace = trace.filter(|trace| trace.routine == routine);
    let lines = Option::as_ref(&listing).map(|listing| listing.routine(routine)).unwrap_or_default();
    let last_lit = trace.as_ref().and_then(|trace| lines.iter().rposition(|line| trace.lights(line)));
    use_effect_with((last_lit, routine, *language, lines_box.clone()), |(line, .., lines_box)| {
        reveal(lines_box, *line);
    });
    let choose = |routine: Routine| {
        let (choice, show) = (choice.setter(), show.clone());
        move |_| choice.set(Some((show.clone(), routine)))
    };
    html! {
        <div class="listing">
            <div class="choices">
                <div class="segments" role="group" aria-label={hood::routine()}>
                    for other in Routine::ALL {
                        <Toggle label={other.name()} is_pressed={other == routine} onclick={choose(other)} />
                    }
                </div>
                { children.clone() }
            </div>
            <div ref={lines_box} class="lines" role="group" tabindex="0"
                aria-label={hood::code(&routine.name(), &language.name())}>
                for line in &lines { { code_line(line, trace.as_ref()) } }
            </div>
        </div>
    }
}

/// Scrolls the code's own box, and never the page, so that a line is in sight.
fn reveal(lines_box: &NodeRef, line: Option<usize>) -> Option<()> {
    let lines_box = lines_box.cast::<Element>()?;
    let line: HtmlElement =
        lines_box.query_selector(&format!(".line:nth-child({})", line? + 1)).ok()??.dyn_into().ok()?;
    let highest = line.offset_top() - line.offset_height();
    let lowest = line.offset_top() + 2 * line.offset_height() - lines_box.client_height();
    lines_box.set_scroll_top(lines_box.scroll_top().max(lowest).min(highest));
    Some(())
}

fn code_line(line: &Line, trace: Option<&Trace>) -> Html {
    let values = trace.map(|trace| trace.values_beside(line)).unwrap_or_default();
    let (indent, code) = line.code.split_at(line.code.len() - line.code.trim_start().len());
    html! {
        <div class="line" aria-current={trace.is_some_and(|trace| trace.lights(line)).then_some("step")}>
            <code lang="en" translate="no"><span class="indent">{ indent }</span><span>{ styled(code) }</span></code>
            if !values.is_empty() { <span class="values">{ values }</span> }
        </div>
    }
}

/// Makes keywords bold and a comment faint.
fn styled(code: &str) -> Html {
    // Python divides with two slashes, and a label may hold anything.
    let is_comment = |start: &usize| !code[*start..].contains('"') && !code[*start..].starts_with("// 2");
    let comment = code.find("  # ").or(code.find("// ")).filter(is_comment);
    let (code, comment) = code.split_at(comment.unwrap_or(code.len()));
    html! {
        <>
            for word in code.split_inclusive(' ') {
                if KEYWORDS.contains(&word.trim_end_matches([' ', ':', ';'])) { <b>{ word }</b> } else { { word } }
            }
            <span class="muted">{ comment }</span>
        </>
    }
}
