//! The list of keyboard shortcuts.

use yew::prelude::*;

use super::widgets::{block, checkbox, fact, words};
use ringside_teach::text::{page, presenting as text};
use crate::web::actions::{self, Action};
use crate::web::preferences;

pub fn view() -> Html {
    let rows =
        |actions: &[&Action]| actions.iter().map(|action| row((action.label)(), action.keys)).collect();
    let in_the_picture = vec![
        row(page::choose_item(), &["↑", "↓"]),
        row(page::move_item(), &["←", "→"]),
        row(page::remove_item(), &["Delete"]),
        row(page::activate_item(), &["Enter"]),
        row(page::cancel_gesture(), &["Esc"]),
    ];
    let presenting = vec![
        row(text::present(), &["F5"]),
        row(text::forward(), &["Page Down", "→", "↓"]),
        row(text::back(), &["Page Up", "←", "↑"]),
        row(text::blank(), &["B", "."]),
        row(text::end_presenting(), &["Esc", "Shift+F5"]),
    ];
    let groups = [
        group(text::anywhere(), rows(actions::ANYWHERE)),
        group(page::in_the_picture(), in_the_picture),
        group(text::zoom(), rows(actions::ZOOM)),
        group(text::animation(), rows(actions::ANIMATION)),
        group(text::presenting(), presenting),
    ];
    let switch = checkbox(
        page::character_shortcuts(),
        preferences::has_character_shortcuts(),
        Callback::from(preferences::use_character_shortcuts),
    );
    block("div", "stack", [switch, block("div", "shortcut-groups", groups)])
}

fn group(title: &str, rows: Vec<Html>) -> Html {
    block("section", "", [words("h3", "", title), block("dl", "shortcuts", rows)])
}

fn row(label: &str, keys: &[&str]) -> Html {
    fact(label, block("span", "buttons", keys.iter().map(|key| words("kbd", "", key)).collect::<Vec<_>>()))
}
