//! Adding, generating and listing keys.

use std::rc::Rc;

use ringside_core::scenario::{Command, Fault, Key, Problem};
use ringside_state::DocumentAction;
use ringside_teach::text::controls;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::app::{use_app, use_dispatch};
use crate::panels::{EditField, KeyList};
use crate::platform::dom;
use crate::widgets::{Button, Refusal, use_language};

#[component]
pub fn KeySettings() -> Html {
    let (app, state) = use_app();
    html! {
        <>
            <KeyEntry />
            <EditField label={controls::key_pattern()}
                value={state.model().scenario.generated.pattern.to_string()}
                parse={|text| Ok(Command::SetKeyPattern(text))} />
            <div class="buttons">
                <Button label={controls::shuffle()}
                    onclick={app.callback(|_: MouseEvent| Command::Shuffle(dom::random_seed()))} />
                <Button label={controls::clear_keys()} onclick={app.on_click(Command::ClearKeys)} />
            </div>
            <KeyList />
        </>
    }
}

/// Takes keys that are typed one to a line, and keeps them if they are refused.
#[component]
fn KeyEntry() -> Html {
    use_language();
    let (area, refusal) = (use_node_ref(), use_state(|| None));
    let (node, refuse) = (area.clone(), refusal.setter());
    let add = use_dispatch().handler(move |app, _: MouseEvent| {
        let (Some(area), refuse) = (node.cast::<HtmlTextAreaElement>(), refuse.clone()) else { return };
        // Spaces are part of a key, since they change its hash.
        let keys: Vec<Key> = area.value().lines().filter(|line| !line.is_empty()).map(Key::new).collect();
        if keys.is_empty() {
            return refuse.set(Some(Fault::EmptyName));
        }
        let reply = move |outcome: Result<(), Problem>| {
            if outcome.is_ok() {
                area.set_value("");
            }
            refuse.set(outcome.err().map(|problem| problem.fault));
        };
        app.dispatch(DocumentAction::EditAndReply(Command::AddKeys(keys), Rc::new(reply)));
    });
    html! {
        <div class="field">
            <label>
                <span>{ controls::type_keys() }</span>
                <textarea ref={area} rows="3" autocapitalize="off" spellcheck="false" />
            </label>
            <Refusal fault={(*refusal).clone()} />
            <Button label={controls::add_keys()} onclick={add} />
        </div>
    }
}
