//! Buttons.

use ringside_teach::text::page;
use yew::prelude::*;

use super::language::use_language;
use super::marks::Icon;

#[derive(PartialEq, Properties)]
pub struct ButtonProps {
    pub label: AttrValue,
    pub onclick: Callback<MouseEvent>,
    #[prop_or_default]
    pub class: Option<&'static str>,
    #[prop_or_default]
    pub disabled: bool,
}

#[component]
pub fn Button(ButtonProps { label, onclick, class, disabled }: &ButtonProps) -> Html {
    html! { <button type="button" class={*class} disabled={*disabled} {onclick}>{ label }</button> }
}

#[derive(PartialEq, Properties)]
pub struct IconButtonProps {
    pub icon: &'static str,
    pub label: AttrValue,
    pub onclick: Callback<MouseEvent>,
    #[prop_or_default]
    pub disabled: bool,
}

#[component]
pub fn IconButton(IconButtonProps { icon, label, onclick, disabled }: &IconButtonProps) -> Html {
    html! {
        <button type="button" class="quiet square" aria-label={label} title={label} disabled={*disabled}
            {onclick}>
            <Icon path={*icon} />
        </button>
    }
}

#[derive(PartialEq, Properties)]
pub struct ToggleProps {
    pub label: AttrValue,
    pub is_pressed: bool,
    pub onclick: Callback<MouseEvent>,
}

/// A button that stays pressed.
#[component]
pub fn Toggle(ToggleProps { label, is_pressed, onclick }: &ToggleProps) -> Html {
    html! { <button type="button" aria-pressed={is_pressed.to_string()} {onclick}>{ label }</button> }
}

#[derive(PartialEq, Properties)]
pub struct DeleteButtonProps {
    pub ondelete: Callback<MouseEvent>,
}

/// It takes a second click, since what it deletes cannot be brought back.
#[component]
pub fn DeleteButton(DeleteButtonProps { ondelete }: &DeleteButtonProps) -> Html {
    use_language();
    let is_armed = use_state(|| false);
    if *is_armed {
        html! { <Button class="danger" label={page::confirm_delete()} onclick={ondelete} /> }
    } else {
        html! { <Button label={page::delete_entry()} onclick={move |_| is_armed.set(true)} /> }
    }
}
