//! One text of the exercise form, with its help or its refusal.

use ringside_core::formats::exercise::Mistake;
use ringside_teach::text::exercise as text;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::widgets::input_value;

#[derive(PartialEq, Properties)]
pub struct ListFieldProps {
    pub id: &'static str,
    pub label: &'static str,
    /// The placeholder, and the line under the field.
    pub help: [&'static str; 2],
    pub value: AttrValue,
    pub mistake: Option<Mistake>,
    pub oninput: Callback<String>,
    #[prop_or_default]
    pub takes_focus: bool,
}

#[component]
pub fn ListField(props: &ListFieldProps) -> Html {
    let ListFieldProps { id, label, help: [placeholder, help], value, mistake, oninput, takes_focus } = props;
    let area = use_node_ref();
    // The form may arrive after its dialog has opened, which is too late for `autofocus`.
    use_effect_with((area.clone(), *takes_focus), |(area, takes_focus)| {
        if let Some(area) = area.cast::<HtmlElement>().filter(|_| *takes_focus) {
            _ = area.focus();
        }
    });
    html! {
        <div class="field">
            <label>
                <span>{ *label }</span>
                <textarea ref={area} rows="2" {value} placeholder={*placeholder} aria-describedby={*id}
                    autofocus={*takes_focus} aria-invalid={mistake.is_some().to_string()}
                    oninput={oninput.reform(|event: InputEvent| input_value(&event))}
                    autocomplete="off" autocapitalize="off" spellcheck="false" />
            </label>
            <p id={*id} class={if mistake.is_some() { "refusal" } else { "muted" }} aria-live="polite">
                { mistake.as_ref().map_or_else(|| help.to_string(), text::mistake) }
            </p>
        </div>
    }
}
