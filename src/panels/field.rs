//! A text field that edits the scenario, and keeps what was typed when the edit is refused.

use std::rc::Rc;

use ringside_core::scenario::{Command, Fault, Problem};
use ringside_state::DocumentAction;
use yew::prelude::*;

use crate::app::use_dispatch;
use crate::widgets::{Refusal, input_value};

#[derive(PartialEq, Properties)]
pub struct EditFieldProps {
    pub label: AttrValue,
    pub value: AttrValue,
    pub parse: Callback<String, Result<Command, Fault>>,
    /// The label goes beside a short field.
    #[prop_or_default]
    pub is_inline: bool,
}

/// What was typed over a value, and why it was refused.
#[derive(Clone, PartialEq)]
struct Typed {
    over: AttrValue,
    text: String,
    refusal: Option<Fault>,
}

#[component]
pub fn EditField(EditFieldProps { label, value, parse, is_inline }: &EditFieldProps) -> Html {
    let (app, kept) = (use_dispatch(), use_state_eq(|| None::<Typed>));
    // What was typed is dropped when the value changes under it, as by undo.
    let typed = (*kept).clone().filter(|typed| typed.over == *value);
    if kept.is_some() && typed.is_none() {
        kept.set(None);
    }
    let refusal = typed.as_ref().and_then(|typed| typed.refusal.clone());

    let oninput = {
        // Typing the refused text again is no change to the browser, so the refusal stays until there is one.
        let (kept, over, refusal) = (kept.setter(), value.clone(), refusal.clone());
        move |event: InputEvent| {
            kept.set(Some(Typed { over: over.clone(), text: input_value(&event), refusal: refusal.clone() }))
        }
    };
    let onchange = {
        let (kept, over, parse) = (kept.setter(), value.clone(), parse.clone());
        move |event: Event| {
            let (kept, over, text) = (kept.clone(), over.clone(), input_value(&event));
            let parsed = parse.emit(text.clone());
            let reply = move |outcome: Result<(), Problem>| {
                let refused = |problem: Problem| Typed {
                    over: over.clone(),
                    text: text.clone(),
                    refusal: Some(problem.fault),
                };
                kept.set(outcome.err().map(refused));
            };
            match parsed {
                Ok(command) => app.dispatch(DocumentAction::EditAndReply(command, Rc::new(reply))),
                Err(fault) => reply(Err(fault.into())),
            }
        }
    };
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            kept.set(None);
        }
    };

    html! {
        <div class={classes!("field", is_inline.then_some("inline"))}>
            <label>
                <span>{ label }</span>
                <input type="text" value={typed.map_or_else(|| value.clone(), |typed| typed.text.into())}
                    {oninput} {onchange} {onkeydown} aria-invalid={refusal.is_some().to_string()}
                    autocomplete="off" autocapitalize="off" spellcheck="false" />
            </label>
            <Refusal fault={refusal} />
        </div>
    }
}
