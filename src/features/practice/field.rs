//! The field for an answer. Pointing and the buttons only fill it in, so there is one thing to read.

use std::rc::Rc;

use ringside_teach::practice::{Form, Offer, Question, Unclear};
use ringside_teach::scene::Item;
use ringside_teach::text::practice as text;
use yew::prelude::*;

use crate::widgets::{Badge, Button, Same, Toggle, input_value, use_language};

const HINT_ID: &str = "answer-hint";

#[derive(PartialEq, Properties)]
pub struct AnswerFieldProps {
    pub question: Same<Rc<Question>>,
    pub typed: AttrValue,
    pub unclear: Option<Unclear>,
    pub ontype: Callback<String>,
    /// The button that Enter presses has this label.
    pub submit: &'static str,
    pub onsubmit: Callback<()>,
    /// These are further buttons.
    pub children: Html,
}

#[component]
pub fn AnswerField(
    AnswerFieldProps { question, typed, unclear, ontype, submit, onsubmit, children }: &AnswerFieldProps,
) -> Html {
    use_language();
    let (offers, picked, is_sequence) =
        (question.offers(), question.picks_so_far(typed), question.form() == Form::Sequence);
    let types = |typed: String| ontype.reform(move |_: MouseEvent| typed.clone());
    let offer = |(pick, offer): (u8, &Offer)| {
        let is_pressed = (!is_sequence).then(|| picked.contains(&pick).to_string());
        html! {
            <button type="button" aria-pressed={is_pressed} onclick={types(question.with_pick(typed, pick))}>
                if let Some(Item::Server(tag)) = offer.item { <Badge {tag} /> } else { { &offer.name } }
            </button>
        }
    };
    // Enter clicks the button too. Unlike a submit event, that also happens in a sandboxed frame.
    let onclick = onsubmit.reform(|event: MouseEvent| event.prevent_default());
    let is_none = question.read(typed).is_ok_and(|answer| answer.picks().is_empty());
    html! {
        <form class="stack answering">
            <p id={HINT_ID} class="muted">{ question.hint() }</p>
            if !offers.is_empty() {
                <div class="buttons offers">
                    { for (0..).zip(&offers).map(offer) }
                    if question.takes_none() { <Toggle label={text::none()} is_pressed={is_none} onclick={types(text::none().into())} /> }
                    if is_sequence { <Button class="quiet" label={text::clear()} onclick={types(String::new())} /> }
                </div>
            }
            <label class="field">
                <span>{ text::your_answer() }</span>
                <input type="text" value={typed} aria-describedby={HINT_ID} aria-invalid={unclear.is_some().to_string()}
                    maxlength="200" autocomplete="off" autocapitalize="off" spellcheck="false"
                    oninput={ontype.reform(|event: InputEvent| input_value(&event))} />
            </label>
            if let Some(unclear) = unclear { <p class="refusal" role="alert">{ unclear.message() }</p> }
            <div class="buttons"><button class="leading" {onclick}>{ *submit }</button>{ children.clone() }</div>
        </form>
    }
}
