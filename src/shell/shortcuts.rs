//! The list of keyboard shortcuts.

use ringside_state::PreferenceAction;
use ringside_teach::text::{page, presenting as text};
use yew::prelude::*;

use super::menu;
use crate::app::use_app;
use crate::panels::{Tool, tools};
use crate::widgets::{Checkbox, Fact};

/// A row says what some keys do.
type Row = (&'static str, &'static [&'static str]);

#[component]
pub fn Shortcuts() -> Html {
    let (app, state) = use_app();
    let rows_of =
        |tools: &[&Tool]| tools.iter().map(|tool| ((tool.label)(), tool.keys)).collect::<Vec<Row>>();
    let in_the_picture: Vec<Row> = vec![
        (page::choose_item(), &["↑", "↓"]),
        (page::move_item(), &["←", "→"]),
        (page::remove_item(), &["Delete"]),
        (page::activate_item(), &["Enter"]),
        (page::cancel_gesture(), &["Esc"]),
    ];
    let presenting: Vec<Row> = vec![
        (text::present(), &["F5"]),
        (text::forward(), &["Page Down", "→", "↓"]),
        (text::back(), &["Page Up", "←", "↑"]),
        (text::blank(), &["B", "."]),
        (text::end_presenting(), &["Esc", "Shift+F5"]),
    ];
    let groups = [
        (text::anywhere(), rows_of(menu::ANYWHERE)),
        (page::in_the_picture(), in_the_picture),
        (text::zoom(), rows_of(tools::ZOOM)),
        (text::animation(), rows_of(tools::ANIMATION)),
        (text::presenting(), presenting),
    ];
    html! {
        <div class="stack">
            <Checkbox label={page::character_shortcuts()} checked={state.preferences.has_character_shortcuts}
                onchange={app.callback(PreferenceAction::UseCharacterShortcuts)} />
            <div class="shortcut-groups">
                for (title, rows) in groups {
                    <section>
                        <h3>{ title }</h3>
                        <dl class="shortcuts">
                            for (label, keys) in rows {
                                <Fact {label}>
                                    <span class="buttons">for key in keys { <kbd>{ *key }</kbd> }</span>
                                </Fact>
                            }
                        </dl>
                    </section>
                }
            </div>
        </div>
    }
}
