//! Inputs that hold no rule of their own.

use ringside_core::scenario::Fault;
use ringside_teach::text::problem;
use web_sys::{File, HtmlInputElement, HtmlSelectElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::language::use_language;

/// The text of the input or text area that an event came from.
pub fn input_value(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

/// Selects the whole of a text area as it gets the focus, ready for copying.
pub fn select_all(event: FocusEvent) {
    event.target_unchecked_into::<HtmlTextAreaElement>().select();
}

#[derive(PartialEq, Properties)]
pub struct CheckboxProps {
    pub label: AttrValue,
    pub checked: bool,
    pub onchange: Callback<bool>,
}

#[component]
pub fn Checkbox(CheckboxProps { label, checked, onchange }: &CheckboxProps) -> Html {
    let onchange =
        onchange.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().checked());
    html! { <label class="check"><input type="checkbox" checked={*checked} {onchange} />{ label }</label> }
}

/// Each group has a heading and its options.
type SelectGroups = Vec<(&'static str, Vec<String>)>;

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    pub label: AttrValue,
    #[prop_or_default]
    pub options: Vec<String>,
    /// These follow the options, and indices count on through them.
    #[prop_or_default]
    pub groups: SelectGroups,
    pub chosen: usize,
    pub onchange: Callback<usize>,
    /// Only screen readers get the label.
    #[prop_or_default]
    pub is_bare: bool,
}

/// A drop-down list.
#[component]
pub fn Select(SelectProps { label, options, groups, chosen, onchange, is_bare }: &SelectProps) -> Html {
    let select = use_node_ref();
    // Once a user has chosen, the options' attributes no longer decide what shows.
    let (node, chosen) = (select.clone(), *chosen as i32);
    use_effect(move || {
        if let Some(select) = node.cast::<HtmlSelectElement>() {
            select.set_selected_index(chosen);
        }
    });
    let onchange = onchange.reform(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize
    });
    let listed = |options: &[String]| {
        options.iter().map(|option| html! { <option>{ option }</option> }).collect::<Html>()
    };
    html! {
        <label class={classes!("field", is_bare.then_some("bare"))}>
            <span>{ label }</span>
            <select ref={select} {onchange} aria-label={label}>
                { listed(options) }
                for (heading, options) in groups {
                    <optgroup label={*heading}>{ listed(options) }</optgroup>
                }
            </select>
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct SearchFieldProps {
    pub label: &'static str,
    pub sought: UseStateHandle<String>,
}

/// A field that narrows a list.
#[component]
pub fn SearchField(SearchFieldProps { label, sought }: &SearchFieldProps) -> Html {
    let setter = sought.setter();
    let oninput = move |event: InputEvent| setter.set(input_value(&event));
    html! {
        <input type="search" aria-label={*label} placeholder={*label} value={sought.to_string()} {oninput}
            autocapitalize="off" spellcheck="false" />
    }
}

#[derive(PartialEq, Properties)]
pub struct FileInputProps {
    pub id: &'static str,
    pub onpick: Callback<File>,
}

/// It is hidden, and [`files::pick`](crate::platform::files::pick) opens it.
#[component]
pub fn FileInput(FileInputProps { id, onpick }: &FileInputProps) -> Html {
    let onpick = onpick.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            onpick.emit(file);
        }
        // Otherwise choosing the same file again would be no change.
        input.set_value("");
    };
    html! { <input id={*id} type="file" hidden=true {onchange} /> }
}

#[derive(PartialEq, Properties)]
pub struct RefusalProps {
    pub fault: Option<Fault>,
}

/// Says why input was refused, beside where it was typed.
#[component]
pub fn Refusal(RefusalProps { fault }: &RefusalProps) -> Html {
    use_language();
    html! {
        if let Some(fault) = fault {
            <p class="refusal" role="alert">{ problem::cause(fault) }</p>
        }
    }
}
