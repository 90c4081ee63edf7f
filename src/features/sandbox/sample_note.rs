//! Marks a scenario whose keys are a sample.

use ringside_teach::text::{figures, long_work as text};
use yew::prelude::*;

use crate::app::use_app;
use crate::widgets::Button;

#[component]
pub fn SampleNote() -> Html {
    let (app, state) = use_app();
    let Some(sample) = state.sample() else { return Html::default() };
    let (keys, all) = (figures::keys(sample.part.key_count()), figures::keys(sample.whole.key_count()));
    html! {
        <section class="example-note">
            <p class="to-try"><strong>{ text::sample() }</strong>{ " " }{ text::sample_explained(&keys, &all) }</p>
            <div class="buttons">
                <Button label={text::choose_all()} onclick={app.on_click(sample.widening(&state.model().scenario))} />
            </div>
        </section>
    }
}
