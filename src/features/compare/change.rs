//! The change that both schemes undergo.

use ringside_core::analysis::Model;
use ringside_core::placement::schemes::chord;
use ringside_core::scenario::{Command, Tag};
use ringside_state::State;
use ringside_teach::text::{compare as text, names};
use yew::prelude::*;

use crate::app::use_app;
use crate::panels::OptionSelect;

const KIND_OPTION: &str = "change";
const SERVER_OPTION: &str = "server";

#[derive(Clone, Copy, PartialEq)]
pub enum ChosenChange {
    Join,
    Fail(Tag),
    Leave(Tag),
}

impl ChosenChange {
    /// With no server up, only a join is possible.
    pub fn of(state: &State) -> Self {
        let live =
            || state.model().scenario.servers.iter().filter(|server| !server.down).map(|server| server.tag);
        let wanted = state.options.get(SERVER_OPTION).and_then(Tag::parse);
        let Some(tag) = live().find(|&tag| Some(tag) == wanted).or_else(|| live().next()) else {
            return Self::Join;
        };
        let named = [Self::Fail(tag), Self::Leave(tag)]
            .into_iter()
            .find(|kind| Some(kind.id()) == state.options.get(KIND_OPTION));
        named.unwrap_or(Self::Join)
    }

    pub fn command(self, model: &Model) -> Command {
        match self {
            // One newcomer joins under every scheme, and only Chord is particular about its name.
            Self::Join => Command::AddServer(chord::next_server(&model.scenario)),
            Self::Fail(tag) => Command::SetDown(tag, true),
            Self::Leave(tag) => Command::RemoveServer(tag),
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Join => text::join(),
            Self::Fail(_) => text::failure(),
            Self::Leave(_) => text::leave(),
        }
    }

    fn id(self) -> &'static str {
        match self {
            Self::Join => "join",
            Self::Fail(_) => "fail",
            Self::Leave(_) => "leave",
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct ChangeProps {
    pub change: ChosenChange,
}

#[component]
pub fn ChangeSelects(&ChangeProps { change }: &ChangeProps) -> Html {
    let (_, state) = use_app();
    let live = || state.model().scenario.servers.iter().filter(|server| !server.down);
    let of_a_server =
        live().take(1).flat_map(|server| [ChosenChange::Fail(server.tag), ChosenChange::Leave(server.tag)]);
    let kinds: Vec<_> = [ChosenChange::Join]
        .into_iter()
        .chain(of_a_server)
        .map(|kind| (kind.id().to_owned(), kind.label().to_owned()))
        .collect();
    let servers = || {
        live().map(|server| (server.tag.to_string(), names::shortened(&server.name, 28))).collect::<Vec<_>>()
    };
    html! {
        <>
            <OptionSelect label={text::change()} name={KIND_OPTION} entries={kinds} chosen={change.id()} />
            if let ChosenChange::Fail(tag) | ChosenChange::Leave(tag) = change {
                <OptionSelect label={text::which_server()} name={SERVER_OPTION} entries={servers()}
                    chosen={tag.to_string()} />
            }
        </>
    }
}
