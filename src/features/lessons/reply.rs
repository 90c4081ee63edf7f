//! What the parts of a step's panel share.

use std::rc::Rc;

use ringside_state::OpenStep;
use yew::prelude::*;

use crate::widgets::Same;

#[derive(PartialEq, Properties)]
pub struct StepProps {
    pub open: Same<Rc<OpenStep>>,
}

#[derive(PartialEq, Properties)]
pub struct ReplyProps {
    pub class: &'static str,
    pub verdict: &'static str,
    pub children: Html,
}

#[component]
pub fn Reply(ReplyProps { class, verdict, children }: &ReplyProps) -> Html {
    html! {
        <div class={classes!("reply", *class)}>
            <p class="verdict">{ *verdict }</p>
            <div class="prose">{ children.clone() }</div>
        </div>
    }
}
