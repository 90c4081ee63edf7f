//! The end of a student's homework: the code to copy or save.

use ringside_teach::homework::HandIn;
use ringside_teach::text::{homework as text, series};
use yew::prelude::*;

use super::sheet::HEADING_ID;
use crate::app::{sharing, use_dispatch};
use crate::platform::files;
use crate::widgets::{Button, select_all, use_language};

#[derive(PartialEq, Properties)]
pub struct HandingInProps {
    pub work: HandIn,
}

#[component]
pub fn HandingIn(HandingInProps { work }: &HandingInProps) -> Html {
    use_language();
    let (app, code) = (use_dispatch(), work.code());
    let blank: Vec<String> = (1..)
        .zip(&work.answers)
        .filter(|(_, answer)| answer.is_none())
        .map(|(number, _): (usize, _)| number.to_string())
        .collect();
    let (copied, saved) = (code.clone(), format!("{code}\n"));
    let name = format!(
        "ringside-{}.txt",
        work.student.identity().replace(|character: char| !character.is_alphanumeric(), "-")
    );
    html! {
        <section class="stack column">
            <h2 id={HEADING_ID} tabindex="-1">{ text::hand_in() }</h2>
            if blank.is_empty() { <p>{ text::all_answered() }</p> } else { <p class="refusal">{ text::unanswered(&series(&blank)) }</p> }
            <p>{ text::hand_in_explained() }</p>
            <label class="field">
                <span>{ text::code() }</span>
                <textarea class="code" rows="3" readonly=true value={code} onfocus={select_all} />
            </label>
            <div class="buttons">
                <Button class="leading" label={text::copy_code()}
                    onclick={app.handler(move |app, _| sharing::copy_link(app, copied.clone(), text::code_copied()))} />
                <Button label={text::save_file()} onclick={move |_| files::download(&name, "text/plain", &saved)} />
            </div>
        </section>
    }
}
