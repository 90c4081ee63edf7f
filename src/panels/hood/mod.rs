//! Under the hood: the sorted table and the code, which both follow the player.

mod code;
mod following;
mod program;
mod table;

use ringside_core::hash::COURSE;
use ringside_core::placement::{SchemeId, Search};
use ringside_core::scenario::Command;
use ringside_state::{NavigationAction, PlaybackAction};
use ringside_teach::hood::CodeLanguage;
use ringside_teach::text::{hood, schemes};
use yew::prelude::*;

pub use self::code::Code;
use self::program::ProgramButtons;
pub use self::table::PointTable;
use super::tools::{self, ToolButton};
use crate::app::{App, use_app};
use crate::widgets::{Button, Toggle, icons};

/// The option of a link that names the programming language.
const LANGUAGE_OPTION: &str = "code";

#[component]
pub fn Hood() -> Html {
    let (app, state) = use_app();
    let scheme = state.model().scheme.id;
    let offered = CodeLanguage::offered_for(scheme);
    let asked = offered.iter().find(|language| state.options.get(LANGUAGE_OPTION) == Some(&language.id()));
    let Some(&language) = asked.or(offered.first()) else {
        let hash = state.model().keys.hasher.hash;
        let kept_hash = COURSE.contains(&hash).then(|| hash.name.into());
        return html! {
            <div class="hood stack">
                <PointTable />
                <p>{ hood::no_listing(&schemes::name(scheme)) }</p>
                <div class="buttons">
                    <Button label={hood::use_ring()}
                        onclick={app.on_click(Command::SetScheme(SchemeId::Ring.as_str(), kept_hash))} />
                </div>
            </div>
        };
    };
    let run = if scheme == SchemeId::Ring { hood::run_search() } else { hood::run_lookup() };
    html! {
        <div class="hood stack">
            <PointTable />
            <Code {language}>
                <div class="steps">
                    <ToolButton tool={&tools::STEP_BACK} />
                    <ToolButton tool={&tools::PLAY} icon={state.is_playing().then_some(icons::PAUSE)} />
                    <ToolButton tool={&tools::STEP_FORWARD} />
                </div>
                <div class="segments" role="group" aria-label={hood::language()}>
                    for other in offered {
                        <Toggle label={other.name()} is_pressed={other == language}
                            onclick={app.on_click(NavigationAction::SetOption(LANGUAGE_OPTION, other.id()))} />
                    }
                </div>
            </Code>
            <ProgramButtons {language}>
                <Button label={run} onclick={app.handler(|app, _| run_lookup(app))} />
            </ProgramButtons>
        </div>
    }
}

/// Looks up the key on show, or else the scene's first. On the ring it shows each round of the search.
fn run_lookup(app: &App) {
    let state = app.state();
    let scenario = &state.model().scenario;
    let first =
        || scenario.key_ids().next().map_or_else(|| scenario.next_key_name(), |id| scenario.key_name(id));
    let name = state.sought_key().map_or_else(first, |key| key.name.clone());
    if state.model().scheme.id == SchemeId::Ring {
        app.dispatch(PlaybackAction::SetSearch(Search::Binary));
    }
    app.dispatch(PlaybackAction::LookUp(name));
}
