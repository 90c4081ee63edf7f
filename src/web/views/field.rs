//! A text field that edits the scenario, and keeps what was typed when the edit is refused.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::component::{State, component};
use super::widgets::words;
use ringside_core::scenario::{Command, Expected, Fault};
use crate::web::editing;

/// Beyond this a number is rounded, and a refusal would quote one that nobody typed.
const LARGEST_EXACT: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;

pub type Parser = Callback<String, Result<Command, Fault>>;

/// `class` is for the layout: `inline` puts the label beside a short field.
pub fn field(class: &'static str, label: &str, value: String, parse: Parser) -> Html {
    let label = label.to_owned();
    component(move |part| view(part.state(), class, &label, &value, &parse))
}

/// A count as people type it: `100000`, `100,000` or `1e5`. Limits are for the model to check.
pub fn parse_count(text: &str, least: u32, limit: ringside_core::scenario::limits::Limit) -> Result<u32, Fault> {
    let number = ringside_core::formats::parse_decimal(&without_grouping(text))
        .filter(|number| number.fract() == 0.0 && (f64::from(least)..=LARGEST_EXACT).contains(number));
    let expected = Expected::WholeNumber { least: least.into(), most: limit.most().into() };
    let count = number.ok_or_else(|| Fault::Unexpected { expected, found: text.to_owned() })? as u64;
    limit.check(count).map(|()| count as u32)
}

/// Commas are dropped only between groups of three, so that `1,5` is not read as 15, nor `0,500` as 500.
pub fn without_grouping(text: &str) -> String {
    let text = text.trim();
    let is_group = |group: &str| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit());
    if !text.starts_with(['0', ',']) && text.split(',').skip(1).all(is_group) {
        text.replace(',', "")
    } else {
        text.to_owned()
    }
}

/// What was typed over a value, and why it was refused.
#[derive(Clone)]
struct Draft {
    over: String,
    text: String,
    refusal: Option<Fault>,
}

fn view(state: State<Option<Draft>>, class: &'static str, label: &str, value: &str, parse: &Parser) -> Html {
    // A draft is dropped when the value changes under it, as by undo.
    let draft = state.get().filter(|draft| draft.over == value);
    if state.get().is_some() && draft.is_none() {
        state.set(None);
    }
    let typed = {
        // Typing the refused text again is no change to the browser, so the refusal stays until one.
        let (over, refusal) = (value.to_owned(), draft.as_ref().and_then(|draft| draft.refusal.clone()));
        move |event: &Event| Draft {
            over: over.clone(),
            text: event.target_unchecked_into::<HtmlInputElement>().value(),
            refusal: refusal.clone(),
        }
    };
    let oninput = {
        let (state, typed) = (state.clone(), typed.clone());
        Callback::from(move |event: InputEvent| state.set(Some(typed(&event))))
    };
    let onchange = {
        let (state, parse) = (state.clone(), parse.clone());
        Callback::from(move |event: Event| {
            let (state, draft) = (state.clone(), typed(&event));
            let parsed = parse.emit(draft.text.clone());
            let settle = move |refusal: Option<Fault>| {
                state.set(refusal.is_some().then_some(Draft { refusal, ..draft }))
            };
            match parsed {
                Ok(command) => editing::edit_then(command, move |outcome| {
                    settle(outcome.err().map(|problem| problem.fault))
                }),
                Err(fault) => settle(Some(fault)),
            }
        })
    };
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            state.set(None);
        }
    });
    let refusal = draft.as_ref().and_then(|draft| draft.refusal.clone());
    html! {
        <div class={classes!("field", class)}>
            <label>
                { words("span", "", label) }
                <input type="text" value={draft.map_or_else(|| value.to_owned(), |draft| draft.text)} {oninput} {onchange} {onkeydown}
                    aria-invalid={refusal.is_some().to_string()} autocomplete="off" autocapitalize="off" spellcheck="false" />
            </label>
            { super::notices::refusal(refusal.as_ref()) }
        </div>
    }
}
