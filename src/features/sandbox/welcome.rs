//! The legend of the first screen, and the way to the first lesson.

use ringside_state::{Dialog, Options};
use ringside_teach::text::{controls, lessons, welcome as text};
use yew::prelude::*;

use crate::app::use_app;
use crate::panels::Term;
use crate::widgets::Button;

#[derive(PartialEq, Properties)]
pub struct WelcomeProps {
    pub onlesson: Callback<MouseEvent>,
}

/// The legend lasts until the first edit, and the invitation until a lesson has been opened.
#[component]
pub fn Welcome(WelcomeProps { onlesson }: &WelcomeProps) -> Html {
    let (app, state) = use_app();
    let is_untouched = state.document.is_untouched();
    let is_busy = state.options.get(Options::EXAMPLE_NOTE).is_some() || state.held_baseline().is_some();
    let is_new = state.lessons.course_progress.latest().is_none() && !is_busy;
    if state.presenting.is_on || state.editor.key().is_some() || !(is_untouched || is_new) {
        return Html::default();
    }
    html! {
        <section class="welcome">
            if is_untouched {
                <h2>{ text::marks() }</h2>
                <ul class="marks">
                    <li><span class="glyph server" /><p><b>{ controls::server() }</b>{ " " }{ text::server_is() }</p></li>
                    <li>
                        <span class="glyph point" />
                        <p><Term id="virtual-node">{ controls::virtual_node() }</Term>{ " " }{ text::virtual_node_is() }</p>
                    </li>
                    <li><span class="glyph key" /><p><Term id="key">{ controls::key() }</Term>{ " " }{ text::key_is() }</p></li>
                </ul>
            } else {
                <h2>{ text::new_here() }</h2>
            }
            <div class="buttons">
                <Button class={is_untouched.then_some("primary")} label={lessons::begin()} onclick={onlesson} />
                if is_untouched { <Button label={text::see_examples()} onclick={app.on_click(Dialog::Examples)} /> }
            </div>
        </section>
    }
}
