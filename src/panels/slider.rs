//! A count with a slider and a field. Sliding shows each value live, letting go is one edit, and Esc cancels.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use ringside_core::scenario::Command;
use ringside_core::scenario::limits::Limit;
use ringside_state::{DocumentAction, Job};
use ringside_teach::text::figures;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::field::EditField;
use super::numbers::parse_count;
use crate::app::use_dispatch;
use crate::platform::{dom, events};
use crate::widgets::Same;

pub struct Scale {
    /// They ascend. The field takes any value between and beyond them.
    pub stops: &'static [u32],
    pub limit: Limit,
    pub command: fn(u32) -> Command,
}

#[derive(Clone, Copy, PartialEq)]
enum Slide {
    Idle,
    /// The thumb is held at this count.
    At(u32),
    /// The thumb was let go at this count, and the edit is being worked out.
    Released(u32),
    /// The browser goes on moving the thumb until the pointer lets go, which must now change nothing.
    Cancelled,
}

#[derive(PartialEq, Properties)]
pub struct SliderProps {
    pub label: &'static str,
    pub value: u32,
    pub scale: Same<&'static Scale>,
}

impl Scale {
    fn place_of(&self, count: u32) -> usize {
        self.stops.partition_point(|&stop| stop < count).min(self.stops.len() - 1)
    }

    fn count_at(&self, event: &Event) -> u32 {
        let place = event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize;
        self.stops[place.min(self.stops.len() - 1)]
    }
}

#[component]
pub fn Slider(&SliderProps { label, value, scale: Same(scale) }: &SliderProps) -> Html {
    let (app, slide) = (use_dispatch(), use_state(|| Slide::Idle));
    use_slide_ending(&slide, value);
    let is_cancelled = *slide == Slide::Cancelled;

    let sliding = slide.setter();
    let oninput = app.handler(move |app, event: InputEvent| match scale.count_at(&event) {
        // Rendering again puts the thumb back.
        _ if is_cancelled => sliding.set(Slide::Cancelled),
        // Letting go where it began is no change to the browser, so nothing else would end the preview.
        count if scale.place_of(count) == scale.place_of(value) => {
            sliding.set(Slide::At(value));
            app.dispatch(DocumentAction::EndPreview);
        }
        count => {
            sliding.set(Slide::At(count));
            app.dispatch(DocumentAction::Preview((scale.command)(count)));
        }
    });
    let sliding = slide.setter();
    let onchange = app.handler(move |app, event: Event| {
        if is_cancelled {
            return;
        }
        let (count, replied, sliding) = (scale.count_at(&event), app.clone(), sliding.clone());
        sliding.set(Slide::Released(count));
        let reply = move |outcome| {
            sliding.set(Slide::Idle);
            Job::report(outcome).into_iter().for_each(|action| replied.dispatch(action));
        };
        app.dispatch(DocumentAction::EditAndReply((scale.command)(count), Rc::new(reply)));
    });

    let shown = if let Slide::At(count) | Slide::Released(count) = *slide { count } else { value };
    let parse = move |text: String| parse_count(&text, scale.stops[0], scale.limit).map(scale.command);
    html! {
        <div class="slider">
            <EditField is_inline=true {label} value={figures::count(shown as usize)} {parse} />
            <input type="range" min="0" max={(scale.stops.len() - 1).to_string()}
                value={scale.place_of(shown).to_string()}
                aria-label={label} aria-valuetext={shown.to_string()} {oninput} {onchange} />
        </div>
    }
}

/// Lets Esc cancel a slide, and ends a slide that no `change` event will. It listens on the window, since
/// Safari does not focus a slider that is dragged.
#[hook]
fn use_slide_ending(slide: &UseStateHandle<Slide>, value: u32) {
    let (app, setter) = (use_dispatch(), slide.setter());
    use_effect_with((**slide, value), move |&(slide, value)| {
        let window = dom::window();
        let cancelled = setter.clone();
        let on_key = matches!(slide, Slide::At(_)).then(|| {
            events::capture(&window, "keydown", move |event: &KeyboardEvent| {
                if event.key() == "Escape" {
                    event.prevent_default();
                    cancelled.set(Slide::Cancelled);
                    app.dispatch(DocumentAction::EndPreview);
                }
            })
        });
        let changes_nothing = slide == Slide::Cancelled || slide == Slide::At(value);
        let on_release = changes_nothing.then(|| {
            ["pointerup", "touchend"].map(|name| {
                let setter = setter.clone();
                events::capture(&window, name, move |_: &Event| {
                    // A `change` event may still follow in this task.
                    let setter = setter.clone();
                    Timeout::new(0, move || setter.set(Slide::Idle)).forget();
                })
            })
        });
        move || drop((on_key, on_release))
    });
}
