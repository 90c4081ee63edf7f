use ringside_teach::text::page;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::buttons::IconButton;
use super::icons;
use crate::platform::dom;

#[derive(PartialEq, Properties)]
pub struct ModalProps {
    pub title: &'static str,
    pub onclose: Callback<Event>,
    pub children: Html,
}

#[component]
pub fn Modal(ModalProps { title, onclose, children }: &ModalProps) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        if let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
            _ = dialog.show_modal();
        }
    });
    html! {
        <dialog ref={dialog} aria-label={*title} {onclose}>
            <div class="heading">
                <h2>{ *title }</h2>
                <IconButton icon={icons::CLOSE} label={page::close()} onclick={|_| dom::close_dialog()} />
            </div>
            { children.clone() }
        </dialog>
    }
}
