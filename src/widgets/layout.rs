//! Wrappers that arrange their children.

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct LabelledProps {
    pub label: AttrValue,
    pub children: Html,
}

/// A section that starts closed.
#[component]
pub fn Disclosure(LabelledProps { label, children }: &LabelledProps) -> Html {
    html! { <details><summary>{ label }</summary><div class="stack">{ children.clone() }</div></details> }
}

/// A term and its value, within a `dl`.
#[component]
pub fn Fact(LabelledProps { label, children }: &LabelledProps) -> Html {
    html! { <div><dt>{ label }</dt><dd>{ children.clone() }</dd></div> }
}

/// It holds a table that is wider than a phone. The keyboard can scroll it too.
#[component]
pub fn Scrolling(LabelledProps { label, children }: &LabelledProps) -> Html {
    html! { <div class="scrolls" role="region" aria-label={label} tabindex="0">{ children.clone() }</div> }
}
