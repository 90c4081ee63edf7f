//! The teacher's form, which ends in a link.

use ringside_state::NavigationAction;
use ringside_teach::homework::Assignment;
use ringside_teach::practice::{Kind, Level};
use ringside_teach::text::homework as text;
use ringside_teach::typed;
use yew::prelude::*;

use super::link::{self, HOMEWORK_OPTION, Part, TITLE_OPTION};
use crate::app::{sharing, use_app};
use crate::platform::dom;
use crate::widgets::{Button, Checkbox, input_value, select_all};

#[derive(PartialEq, Properties)]
pub struct SettingProps {
    /// The form begins as this, if the address has one.
    pub linked: Option<Assignment>,
    pub title: AttrValue,
}

#[component]
pub fn Setting(SettingProps { linked, title }: &SettingProps) -> Html {
    let ((app, _), linked) = (use_app(), linked.as_ref());
    let serial = *use_memo((), |()| linked.map_or_else(dom::random_seed, |linked| linked.serial));
    let kinds = use_state(|| linked.map_or(&Kind::ALL[..5], Assignment::kinds).to_vec());
    let levels = use_state(|| linked.map_or(&Level::ALL[..2], Assignment::levels).to_vec());
    let count = use_state(|| linked.map_or(10, Assignment::count).to_string());
    let wanted = typed::number(&count).filter(|count| count.fract() == 0.0).unwrap_or(0.0) as usize;
    let assignment = Assignment::new(serial, &kinds, &levels, wanted);
    let addressed = app.clone();
    use_effect_with(assignment.clone().ok(), move |assignment| {
        if let Some(assignment) = assignment {
            addressed.dispatch(NavigationAction::SetOption(HOMEWORK_OPTION, assignment.code()));
        }
    });

    let set_count = count.setter();
    let set_title =
        app.callback(|event: InputEvent| NavigationAction::SetOption(TITLE_OPTION, input_value(&event)));
    let show = |part| app.handler(move |app, _| link::show_part(app, part));
    let made = |assignment: Assignment| {
        let link = link::for_students(&assignment, title);
        let copied = link.clone();
        html! {
            <>
                <label class="field">
                    <span>{ text::link() }</span>
                    <textarea rows="3" readonly=true value={link} onfocus={select_all} />
                </label>
                <div class="buttons">
                    <Button class="leading" label={text::copy_link()}
                        onclick={app.handler(move |app, _| sharing::copy_link(app, copied.clone(), text::link_copied()))} />
                    <Button label={text::try_it()} onclick={show(Part::Work)} />
                    <Button label={text::print()} onclick={show(Part::Print)} />
                </div>
            </>
        }
    };
    html! {
        <section class="stack column">
            <h2>{ text::set() }</h2>
            <p class="lede">{ text::set_lede() }</p>
            <label class="field">
                <span>{ text::title() }</span>
                <input type="text" value={title} placeholder={text::homework()} maxlength="100" oninput={set_title} />
            </label>
            { ticks(text::kinds(), &Kind::ALL, Kind::label, &kinds) }
            { ticks(text::levels(), &Level::ALL, Level::label, &levels) }
            <label class="field count">
                <span>{ text::count() }</span>
                <input type="text" inputmode="numeric" value={count.to_string()}
                    oninput={move |event: InputEvent| set_count.set(input_value(&event))} />
            </label>
            { assignment.map_or_else(|flaw| html! { <p class="refusal" role="alert">{ flaw.message() }</p> }, made) }
            <p class="muted">{ text::not_for_exams() }</p>
        </section>
    }
}

fn ticks<T: Copy + PartialEq + 'static>(
    legend: &'static str,
    all: &[T],
    label: fn(T) -> &'static str,
    chosen: &UseStateHandle<Vec<T>>,
) -> Html {
    let tick = |&value: &T| {
        let (checked, chosen) = (chosen.contains(&value), chosen.clone());
        let onchange = move |is_ticked: bool| {
            chosen.set(
                chosen
                    .iter()
                    .copied()
                    .filter(|&other| other != value)
                    .chain(is_ticked.then_some(value))
                    .collect(),
            );
        };
        html! { <Checkbox label={label(value)} {checked} {onchange} /> }
    };
    html! { <fieldset><legend>{ legend }</legend>{ for all.iter().map(tick) }</fieldset> }
}
