//! What presenter mode adds to the page.

use yew::prelude::*;

use super::icons;
use super::widgets::{icon, on_click, when};
use ringside_teach::text::presenting as text;
use crate::web::presenting;

/// For the header.
pub fn buttons() -> Html {
    when(presenting::is_on(), || {
        html! {
            <>
                <button type="button" class="more-controls" aria-pressed={presenting::shows_controls().to_string()} onclick={on_click(presenting::switch_controls)}>
                    { text::controls() }
                </button>
                <button type="button" aria-label={text::end_presenting()} onclick={on_click(presenting::end)}>
                    { icon(icons::CLOSE) }{ text::end() }
                </button>
            </>
        }
    })
}

pub fn blank() -> Html {
    when(presenting::is_blank(), || {
        html! { <button id="blank" type="button" aria-label={text::unblank()} onclick={on_click(|| presenting::set_blank(false))} /> }
    })
}
