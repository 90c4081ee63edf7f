//! The conditions of a goal or of a mistake.

use ringside_state::{ConditionList, Dialog, FigureUse};
use ringside_teach::lessons::draft::Field;
use ringside_teach::lessons::{Condition, Figure, FigureKind, MOST_ITEMS, Step};
use ringside_teach::text::{editor as text, figures, lessons};
use yew::prelude::*;

use super::fields::{AddButton, on_remove};
use super::form::{Form, edit_step, remove_at, use_form};
use crate::panels::numbers::parse_number;
use crate::widgets::{IconButton, Select, icons, input_value, use_language};

/// The lesson reader takes no bound that is further from 0 than this.
const LARGEST_BOUND: f64 = 2e19;

/// These are the least and the most that a figure may be.
type Bounds = (Option<f64>, Option<f64>);

pub fn change_conditions(step: &mut Step, list: ConditionList, change: impl FnOnce(&mut Vec<Condition>)) {
    let conditions = step.goal.as_mut().and_then(|goal| match list {
        ConditionList::Goal => Some(&mut goal.conditions),
        ConditionList::Mistake(index) => Some(&mut goal.mistakes.get_mut(index)?.conditions),
    });
    if let Some(conditions) = conditions {
        change(conditions);
    }
}

/// A condition that the present value just meets. On the step's own scene a count has to grow, or there
/// would be nothing to do.
pub fn suggested(figure: Figure, now: Option<f64>, is_own_scene: bool) -> Condition {
    let now = now.filter(|now| now.abs() <= LARGEST_BOUND).unwrap_or(0.0);
    let (at_least, at_most) = match figure.kind() {
        FigureKind::Truth => (Some(1.0), None),
        FigureKind::Count => (Some(now + f64::from(is_own_scene)), None),
        _ => (None, Some((now * 100.0).ceil() / 100.0)),
    };
    Condition { figure, at_least, at_most }
}

#[derive(PartialEq, Properties)]
pub struct ConditionsProps {
    pub list: ConditionList,
    pub conditions: Vec<Condition>,
}

#[component]
pub fn Conditions(ConditionsProps { list, conditions }: &ConditionsProps) -> Html {
    let ((app, Form { editor, readings }), list) = (use_form(), *list);
    let scenario = editor.draft.lesson.scenario(editor.draft.step);
    let is_needed = list == ConditionList::Goal && conditions.len() == 1;
    let row = |(index, condition): (usize, &Condition)| {
        let (label, now) = (condition.figure.label(&scenario), readings.written(&condition.figure));
        let remove = on_remove(&app, Field::Goal, move |step| {
            change_conditions(step, list, |all| remove_at(all, index))
        });
        let onchange = app.handler(move |app, bounds: Bounds| {
            let set = |all: &mut Vec<Condition>| {
                all.get_mut(index).into_iter().for_each(|it| (it.at_least, it.at_most) = bounds)
            };
            edit_step(app, |step| change_conditions(step, list, set));
        });
        html! {
            <div class="condition" role="group" aria-label={label.clone()}>
                <div class="heading">
                    <div>
                        <b>{ &label }</b>
                        if condition.holds(&readings) {
                            <p class="is-met">{ text::now_met(&now) }</p>
                        } else {
                            <p class="muted">{ text::now_unmet(&now) }</p>
                        }
                    </div>
                    <IconButton icon={icons::BIN} label={text::remove_condition(&label)} disabled={is_needed}
                        onclick={remove} />
                </div>
                <div class="bounds">
                    <BoundsFields kind={condition.figure.kind()}
                        bounds={(condition.at_least, condition.at_most)} {onchange} />
                </div>
            </div>
        }
    };
    html! {
        <>
            <>{ for conditions.iter().enumerate().map(row) }</>
            if conditions.len() < MOST_ITEMS {
                <AddButton label={text::add_condition()}
                    onclick={app.on_click(Dialog::Figures(FigureUse::NewCondition(list)))} />
            }
        </>
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Relation {
    AtMost,
    AtLeast,
    Exactly,
    Between,
}

impl Relation {
    const ALL: [Self; 4] = [Self::AtMost, Self::AtLeast, Self::Exactly, Self::Between];

    fn of(bounds: Bounds) -> Self {
        match bounds {
            (None, _) => Self::AtMost,
            (_, None) => Self::AtLeast,
            (least, most) if least == most => Self::Exactly,
            _ => Self::Between,
        }
    }

    fn label(self) -> String {
        match self {
            Self::AtMost => text::at_most(),
            Self::AtLeast => text::at_least(),
            Self::Exactly => text::exactly(),
            Self::Between => text::between(),
        }
        .into()
    }

    /// A new range begins at the value, and is one natural step wide.
    fn bounds(self, value: f64, kind: FigureKind) -> Bounds {
        let width = if kind == FigureKind::Fraction { 0.1 } else { 1.0 };
        match self {
            Self::AtMost => (None, Some(value)),
            Self::AtLeast => (Some(value), None),
            Self::Exactly => (Some(value), Some(value)),
            Self::Between => (Some(value), Some(((value + width) * 1e8).round() / 1e8)),
        }
    }
}

#[derive(PartialEq, Properties)]
struct BoundsFieldsProps {
    kind: FigureKind,
    bounds: Bounds,
    onchange: Callback<Bounds>,
}

#[component]
fn BoundsFields(BoundsFieldsProps { kind, bounds, onchange }: &BoundsFieldsProps) -> Html {
    use_language();
    let (kind, (least, most), relation) = (*kind, *bounds, Relation::of(*bounds));
    if kind == FigureKind::Truth {
        let options = vec![lessons::yes().to_owned(), lessons::no().to_owned()];
        let onchange = onchange.reform(|answer: usize| [(Some(1.0), None), (None, Some(0.0))][answer]);
        let chosen = usize::from(most.is_some_and(|most| most < 1.0));
        return html! { <Select is_bare=true label={text::must_be()} {options} {chosen} {onchange} /> };
    }
    let value = least.or(most).unwrap_or(0.0);
    html! {
        <>
            <Select is_bare=true label={text::must_be()} options={Relation::ALL.map(Relation::label).to_vec()}
                chosen={relation as usize}
                onchange={onchange.reform(move |index: usize| Relation::ALL[index].bounds(value, kind))} />
            if let (Relation::Between, Some(upper)) = (relation, most) {
                <Amount label={text::lowest()} {kind} {value} most={upper}
                    onchange={onchange.reform(move |value| (Some(value), most))} />
                <Amount label={text::highest()} {kind} value={upper} least={value}
                    onchange={onchange.reform(move |value| (least, Some(value)))} />
            } else {
                <Amount label={text::value()} {kind} {value}
                    onchange={onchange.reform(move |value| relation.bounds(value, kind))} />
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct AmountProps {
    label: &'static str,
    kind: FigureKind,
    value: f64,
    #[prop_or(-LARGEST_BOUND)]
    least: f64,
    #[prop_or(LARGEST_BOUND)]
    most: f64,
    onchange: Callback<f64>,
}

/// What was typed over a value, and why it was refused.
#[derive(Clone)]
struct Typed {
    over: f64,
    text: String,
    refusal: Option<&'static str>,
}

/// A fraction is typed as a percentage. What is refused stays in the field, and the condition stays as
/// it was.
#[component]
fn Amount(props: &AmountProps) -> Html {
    let (AmountProps { label, kind, value, least, most, .. }, kept) = (props, use_state(|| None::<Typed>));
    let (value, allowed) = (*value, *least..=*most);
    let (scale, unit) = match kind {
        FigureKind::Fraction => (100.0, "%"),
        FigureKind::Ratio => (1.0, "×"),
        FigureKind::Bytes => (1.0, "B"),
        _ => (1.0, ""),
    };
    let typed = (*kept).clone().filter(|typed| typed.over == value);
    let (shown, refusal) =
        typed.map_or_else(|| (figures::rounded(value * scale), None), |typed| (typed.text, typed.refusal));
    let setter = kept.setter();
    let oninput =
        move |event: InputEvent| setter.set(Some(Typed { over: value, text: input_value(&event), refusal }));
    let accept = props.onchange.clone();
    let onchange = move |event: Event| {
        let typed = input_value(&event);
        let number = parse_number(typed.trim().trim_end_matches(unit))
            .map(|number| (number * 1e6).round() / (1e6 * scale));
        let refuse =
            |refusal| kept.set(Some(Typed { over: value, text: typed.clone(), refusal: Some(refusal) }));
        match number.filter(|number| number.abs() <= LARGEST_BOUND) {
            None => refuse(text::not_a_number()),
            Some(number) if !allowed.contains(&number) => refuse(text::crossed()),
            Some(number) => {
                kept.set(None);
                accept.emit(number);
            }
        }
    };
    html! {
        <>
            <label class="amount">
                <input type="text" inputmode="decimal" aria-label={*label}
                    aria-invalid={refusal.is_some().to_string()}
                    value={shown} {oninput} {onchange} autocomplete="off" />
                { unit }
            </label>
            <p class="refusal" role="alert">{ refusal }</p>
        </>
    }
}
