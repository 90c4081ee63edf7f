//! What HAProxy knows of a server: its number, and whether it is a backup.

use ringside_core::placement::Setting;
use ringside_core::placement::schemes::haproxy::{HIGHEST_ID, numbers};
use ringside_core::scenario::{Command, Fault, Tag};
use ringside_teach::text::haproxy as text;
use yew::prelude::*;

use super::field::EditField;
use super::numbers::without_grouping;
use crate::app::use_app;
use crate::widgets::Checkbox;

#[derive(PartialEq, Properties)]
pub struct ServerIdFieldsProps {
    pub tag: Tag,
}

#[component]
pub fn ServerIdFields(&ServerIdFieldsProps { tag }: &ServerIdFieldsProps) -> Html {
    let (app, state) = use_app();
    let (model, scenario) = (state.model(), &state.model().scenario);
    let Some(index) = scenario.index_of(tag).filter(|_| model.scheme.has(Setting::Ids)).map(usize::from)
    else {
        return Html::default();
    };
    let server = &scenario.servers[index];
    let label =
        if server.id.is_some() { text::id().into() } else { text::id_by_place(&numbers(scenario)[index]) };
    // When it is emptied, the number follows the server's place again.
    let parse = move |typed: String| {
        let digits = without_grouping(&typed);
        let id = (!digits.is_empty()).then(|| digits.parse()).transpose();
        id.map(|id| Command::SetServerId(tag, id)).map_err(|_| Fault::out_of_range(typed, 1, HIGHEST_ID))
    };
    html! {
        <>
            if model.ring().is_some() {
                <EditField {label} value={server.id.map(|id| id.to_string()).unwrap_or_default()} {parse} />
            }
            <Checkbox label={text::backup()} checked={server.backup}
                onchange={app.handler(move |app, backup| app.dispatch(Command::SetBackup(tag, backup)))} />
        </>
    }
}
