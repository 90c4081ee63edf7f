//! A word that leads to its entry in the glossary.

use ringside_state::Dialog;
use yew::prelude::*;

use crate::app::use_dispatch;

#[derive(PartialEq, Properties)]
pub struct TermProps {
    /// The id of one of [`TERMS`](ringside_teach::text::glossary::TERMS).
    pub id: &'static str,
    #[prop_or_default]
    pub hint: Option<&'static str>,
    pub children: Html,
}

#[component]
pub fn Term(TermProps { id, hint, children }: &TermProps) -> Html {
    let onclick = use_dispatch().on_click(Dialog::Glossary(Some(id)));
    html! { <button type="button" class="term" title={*hint} aria-haspopup="dialog" {onclick}>{ children.clone() }</button> }
}
