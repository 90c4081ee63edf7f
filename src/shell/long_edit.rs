//! The question that comes before a long edit.

use std::rc::Rc;

use ringside_core::analysis::cost::SAMPLE_KEYS;
use ringside_state::{DocumentAction, KeysUsed, LongEdit};
use ringside_teach::text::{figures, long_work as text, page};
use yew::prelude::*;

use crate::app::App;
use crate::platform::dom;
use crate::widgets::Button;

pub fn question(app: &App, edit: &Rc<LongEdit>) -> Html {
    let (keys, servers) = (figures::keys(edit.after.key_count()), figures::servers(edit.after.servers.len()));
    let answer = |keys| {
        let action = DocumentAction::GoOn(edit.clone(), keys);
        app.handler(move |app, _: MouseEvent| {
            // Closing it this way gives the focus back.
            dom::close_dialog();
            app.dispatch(action.clone());
        })
    };
    html! {
        <div class="stack">
            <p>{ text::estimate(&keys, &servers, &text::duration(edit.seconds)) }</p>
            <p>{ text::offer(&figures::keys(SAMPLE_KEYS)) }</p>
            <div class="buttons">
                <Button label={text::choose_sample()} onclick={answer(KeysUsed::Sample)} />
                <Button label={text::choose_all()} onclick={answer(KeysUsed::All)} />
                <Button label={page::cancel()} onclick={|_| dom::close_dialog()} />
            </div>
        </div>
    }
}
