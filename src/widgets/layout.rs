//! Wrappers that arrange their children.

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct LabelledProps {
    pub label: AttrValue,
    pub children: Html,
}

#[derive(PartialEq, Properties)]
pub struct DisclosureProps {
    pub label: AttrValue,
    pub children: Html,
    /// Contents that are costly to render wait until the section is first opened.
    #[prop_or_default]
    pub is_lazy: bool,
}

/// A section that starts closed.
#[component]
pub fn Disclosure(DisclosureProps { label, children, is_lazy }: &DisclosureProps) -> Html {
    let is_rendered = use_state_eq(|| !is_lazy);
    // A click comes before the section opens, so that it never shows empty.
    let (clicked, toggled) = (is_rendered.setter(), is_rendered.setter());
    html! {
        <details ontoggle={move |_| toggled.set(true)}>
            <summary onclick={move |_| clicked.set(true)}>{ label }</summary>
            <div class="stack">if *is_rendered { { children.clone() } }</div>
        </details>
    }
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
