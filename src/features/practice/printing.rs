//! Worksheets in several variants, and their answer key, for the browser to print.

use ringside_core::scenario::Tag;
use ringside_teach::homework::{Assignment, MOST_VARIANTS};
use ringside_teach::practice::Question;
use ringside_teach::text::homework as text;
use yew::prelude::*;

use super::link::title_or_default;
use crate::platform::dom;
use crate::widgets::{Button, Select, Toggle, use_language};

#[derive(PartialEq, Properties)]
pub struct PrintingProps {
    pub assignment: Assignment,
    pub title: AttrValue,
}

#[component]
pub fn Printing(PrintingProps { assignment, title }: &PrintingProps) -> Html {
    use_language();
    let (variants, is_key) = (use_state(|| 2_u32), use_state(|| false));
    let choice = |label: &'static str, wants_key: bool| {
        let setter = is_key.setter();
        html! { <Toggle {label} is_pressed={*is_key == wants_key} onclick={move |_| setter.set(wants_key)} /> }
    };
    let paper = |variant: u32| {
        let questions = assignment.printed_questions(variant).into_iter().map(Question::new);
        let subject = if *is_key { text::answer_key() } else { text::name_line() };
        html! {
            <section class={classes!("paper", is_key.then_some("key"))}>
                <header><h2>{ format!("{} · {}", title_or_default(title), text::variant(&Tag(variant))) }</h2><p>{ subject }</p></header>
                <ol>for question in questions { { if *is_key { answer(&question) } else { exercise(&question) } } }</ol>
            </section>
        }
    };
    let (counts, set_variants) =
        ((1..=MOST_VARIANTS).map(|count| count.to_string()).collect::<Vec<_>>(), variants.setter());
    html! {
        <>
            <div class="toolbar">
                <Select label={text::variants()} options={counts} chosen={*variants as usize - 1}
                    onchange={move |index: usize| set_variants.set(index as u32 + 1)} />
                <div class="segments" role="group" aria-label={text::what_to_print()}>
                    { choice(text::worksheets(), false) }{ choice(text::answer_key(), true) }
                </div>
                <Button class="leading" label={text::print_now()} onclick={|_| _ = dom::window().print()} />
            </div>
            { for (0..*variants).map(paper) }
        </>
    }
}

fn exercise(question: &Question) -> Html {
    html! {
        <li>
            <div>
                for given in question.givens() { <p>{ given }</p> }
                <p class="prompt">{ question.prompt() }</p>
                <p class="blank">{ text::answer_line() }</p>
            </div>
            // The drawing is ours, and its writer escapes every text.
            if let Some(svg) = question.printed_ring() { <figure>{ Html::from_html_unchecked(svg.into()) }</figure> }
        </li>
    }
}

fn answer(question: &Question) -> Html {
    html! { <li><div><p class="prompt">{ question.right_answers() }</p>for line in question.working() { <p>{ line }</p> }</div></li> }
}
