//! The glossary, opened at one of its terms.

use ringside_teach::text::glossary::TERMS;
use ringside_teach::text::language;
use yew::prelude::*;

use crate::platform::dom;
use crate::widgets::use_language;

const SOUGHT_ID: &str = "sought-term";

#[derive(PartialEq, Properties)]
pub struct GlossaryProps {
    pub sought: Option<&'static str>,
}

#[component]
pub fn Glossary(&GlossaryProps { sought }: &GlossaryProps) -> Html {
    use_language();
    use_effect_with(sought, |_| {
        // A child's effect runs before its dialog has opened, when nothing in it can take the focus.
        yew::platform::spawn_local(async { dom::focus_and_scroll_to(SOUGHT_ID) });
    });
    let other = language().other();
    html! {
        <dl class="glossary" tabindex="0" aria-label={ringside_teach::text::glossary::title()}>
            for term in TERMS {
                <div id={(sought == Some(term.id)).then_some(SOUGHT_ID)} tabindex="-1">
                    <dt>{ term.entry().name }<span lang={other.tag()}>{ term.entry_in(other).name }</span></dt>
                    <dd>{ term.entry().meaning }</dd>
                </div>
            }
        </dl>
    }
}
