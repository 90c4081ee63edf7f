//! The conditions of a goal or of a mistake.

use std::sync::Arc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::fields::{add_button, remove_button};
use super::figures;
use super::step::without;
use ringside_teach::lessons::draft::Field;
use ringside_teach::lessons::{Condition, Figure, Kind, MOST_ITEMS, Readings, Step};
use ringside_teach::text::{self, editor, lessons};
use crate::web::authoring::{self, Draft};
use crate::web::views::component::{State, component};
use crate::web::views::field::without_grouping;
use crate::web::views::widgets::{block, choice, on_click, when, words};

/// As much as the lesson reader takes.
const MOST: f64 = 2e19;

#[derive(Clone, Copy, PartialEq)]
pub enum Owner {
    Goal,
    Mistake(usize),
}

/// At least, and at most.
type Bounds = (Option<f64>, Option<f64>);

impl Owner {
    fn change(self, step: &mut Step, change: &dyn Fn(&mut Vec<Condition>)) {
        let conditions = step.goal.as_mut().and_then(|goal| match self {
            Self::Goal => Some(&mut goal.conditions),
            Self::Mistake(index) => Some(&mut goal.mistakes.get_mut(index)?.conditions),
        });
        conditions.into_iter().for_each(change);
    }
}

/// One that the present value just meets. On the step's own scene a count has to grow, or there would be nothing to do.
pub fn suggested(figure: Figure, now: Option<f64>) -> Condition {
    let now = now.filter(|now| now.abs() <= MOST).unwrap_or(0.0);
    let is_untouched = authoring::draft().is_some_and(|draft| super::scenes::is_on_show(draft.current()));
    let (at_least, at_most) = match figure.kind() {
        Kind::Truth => (Some(1.0), None),
        Kind::Count => (Some(now + f64::from(is_untouched)), None),
        _ => (None, Some((now * 100.0).ceil() / 100.0)),
    };
    Condition { figure, at_least, at_most }
}

pub fn list(draft: &Draft, owner: Owner, conditions: &[Condition]) -> Html {
    let readings = figures::of_step(draft);
    let add = move |figure, now| {
        let condition = suggested(figure, now);
        authoring::edit_step(&|step| owner.change(step, &|conditions| conditions.push(condition.clone())));
    };
    let can_go = owner != Owner::Goal || conditions.len() > 1;
    let row = |(index, condition): (usize, &Condition)| {
        let label = condition.figure.label(&draft.lesson.scenario(draft.step));
        let remove = remove_button(&editor::remove_condition(&label), can_go, Field::Goal, move |step| {
            owner.change(step, &|conditions| *conditions = without(conditions, index))
        });
        let set = Callback::from(move |bounds: Bounds| {
            authoring::edit_step(&|step| {
                owner.change(step, &|conditions| {
                    conditions.get_mut(index).map_or((), |it| (it.at_least, it.at_most) = bounds)
                })
            })
        });
        html! {
            <div class="condition" role="group" aria-label={label.clone()}>
                { block("div", "heading", [block("div", "", [words("b", "", &label), present(condition, &readings)]), remove]) }
                { block("div", "bounds", bounds(condition, set)) }
            </div>
        }
    };
    Html::from_iter([
        conditions.iter().enumerate().map(row).collect(),
        when(conditions.len() < MOST_ITEMS, || {
            add_button(editor::add_condition(), on_click(move || figures::ask(true, Arc::new(add))))
        }),
    ])
}

fn present(condition: &Condition, readings: &Readings) -> Html {
    let now = readings.written(&condition.figure);
    if condition.holds(readings) {
        words("p", "is-met", &editor::now_met(&now))
    } else {
        words("p", "muted", &editor::now_unmet(&now))
    }
}

fn bounds(condition: &Condition, set: Callback<Bounds>) -> Vec<Html> {
    let (kind, least, most) = (condition.figure.kind(), condition.at_least, condition.at_most);
    if kind == Kind::Truth {
        let answers = vec![lessons::yes().into(), lessons::no().into()];
        let chosen = usize::from(most.is_some_and(|most| most < 1.0));
        let set = set.reform(|answer: usize| [(Some(1.0), None), (None, Some(0.0))][answer]);
        return vec![choice("bare", editor::must_be(), answers, chosen, set)];
    }
    let bound = least.or(most).unwrap_or(0.0);
    let gap = if kind == Kind::Fraction { 0.1 } else { 1.0 };
    let forms = move |bound: f64| {
        let (it, above) = (Some(bound), Some(((bound + gap) * 1e8).round() / 1e8));
        [(None, it), (it, None), (it, it), (it, above)]
    };
    let form = match (least, most) {
        (None, _) => 0,
        (_, None) => 1,
        _ => 2 + usize::from(least != most),
    };
    let names =
        [editor::at_most(), editor::at_least(), editor::exactly(), editor::between()].map(String::from);
    let forms_list = choice(
        "bare",
        editor::must_be(),
        names.into(),
        form,
        set.reform(move |form: usize| forms(bound)[form]),
    );
    let Some(upper) = most.filter(|_| form == 3) else {
        let set = set.reform(move |bound| forms(bound)[form]);
        return vec![forms_list, amount(editor::value(), kind, bound, (-MOST, MOST), set)];
    };
    vec![
        forms_list,
        amount(editor::lowest(), kind, bound, (-MOST, upper), set.reform(move |bound| (Some(bound), most))),
        amount(editor::highest(), kind, upper, (bound, MOST), set.reform(move |upper| (least, Some(upper)))),
    ]
}

/// What was typed, over which value, and why it was refused.
type Typed = Option<(f64, String, &'static str)>;

/// A fraction is typed as a percentage. What is refused stays in the field, and the condition stays as it was.
fn amount(label: &'static str, kind: Kind, value: f64, range: (f64, f64), set: Callback<f64>) -> Html {
    let (scale, unit) = match kind {
        Kind::Fraction => (100.0, "%"),
        Kind::Ratio => (1.0, "×"),
        Kind::Bytes => (1.0, "B"),
        _ => (1.0, ""),
    };
    component(move |part| {
        let (state, set): (State<Typed>, _) = (part.state(), set.clone());
        let typed = state.get().filter(|(over, ..)| *over == value);
        let text_of = |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value();
        let (shown, refusal) = typed.map_or_else(
            || (text::figures::rounded(value * scale), ""),
            |(_, text, refusal)| (text, refusal),
        );
        let oninput = {
            let state = state.clone();
            Callback::from(move |event: InputEvent| state.set(Some((value, text_of(&event), refusal))))
        };
        let onchange = Callback::from(move |event: Event| {
            let typed = text_of(&event);
            let number = ringside_core::formats::parse_decimal(&without_grouping(typed.trim().trim_end_matches(unit)));
            match number
                .map(|number| (number * 1e6).round() / (1e6 * scale))
                .filter(|number| number.abs() <= MOST)
            {
                None => state.set(Some((value, typed, editor::not_a_number()))),
                Some(number) if number < range.0 || number > range.1 => {
                    state.set(Some((value, typed, editor::crossed())))
                }
                Some(number) => {
                    state.set(None);
                    set.emit(number);
                }
            }
        });
        html! {
            <>
                <label class="amount">
                    <input type="text" inputmode="decimal" aria-label={label} aria-invalid={(!refusal.is_empty()).to_string()} value={shown} {oninput} {onchange} autocomplete="off" />
                    { unit }
                </label>
                <p class="refusal" role="alert">{ (!refusal.is_empty()).then_some(refusal) }</p>
            </>
        }
    })
}
