//! The page's own tools, and the menu that holds most of them.

use std::sync::Arc;

use ringside_core::formats::write_scenario;
use ringside_core::scenario::Scenario;
use ringside_core::scenario::limits::Limit;
use ringside_state::{
    Dialog, DocumentAction, ImportSource, Job, NavigationAction, PlanAction, PreferenceAction,
    PresentingAction, State, View,
};
use ringside_teach::text::{embedding, exercise, gallery, glossary, page, plan, presenting, quorum, traffic};
use yew::prelude::*;

use crate::app::{App, sharing, use_dispatch};
use crate::features::embedding::open_snippet;
use crate::panels::{LOOKUP_ID, Tool, tools};
use crate::platform::{dom, files};
use crate::widgets::{Icon, icons, use_language};

static SAVE: Tool =
    Tool::new(page::save, icons::DOWNLOAD, save_file).keys(&["Ctrl+S"]).enabled_when(is_whole_page);
static OPEN: Tool = Tool::new(page::open, icons::UPLOAD, |_| files::pick(files::PICKER_ID))
    .keys(&["Ctrl+O"])
    .enabled_when(is_whole_page);
static SHORTCUTS: Tool = Tool::new(page::shortcuts, icons::KEYBOARD, |app| app.dispatch(Dialog::Shortcuts))
    .keys(&["?"])
    .enabled_when(is_whole_page);
static GO_TO_LOOKUP: Tool =
    Tool::new(page::go_to_lookup, icons::SEARCH, |_| dom::focus_and_scroll_to(LOOKUP_ID)).keys(&["/"]);
static PRESENT: Tool =
    Tool::new(presenting::present, icons::SCREEN, |app| app.dispatch(PresentingAction::Begin));
static END_PRESENTING: Tool =
    Tool::new(presenting::end_presenting, icons::SCREEN, |app| app.dispatch(PresentingAction::End));
static SWITCH_THEME: Tool =
    Tool::new(page::switch_theme, icons::THEME, |app| app.dispatch(PreferenceAction::SwitchTheme));
static IMPORT: Tool =
    Tool::new(page::import, icons::PASTE, |app| app.dispatch(Dialog::import(ImportSource::text(""))));
static EXERCISE: Tool = Tool::new(exercise::open, icons::KEYBOARD, |app| app.dispatch(Dialog::Exercise));
static GLOSSARY: Tool = Tool::new(glossary::open, icons::BOOK, |app| app.dispatch(Dialog::Glossary(None)));
static EARLIER_WORK: Tool =
    Tool::new(page::earlier_work, icons::CLOCK, |app| app.dispatch(Dialog::EarlierWork));
static PICTURES: Tool = Tool::new(embedding::pictures, icons::PICTURE, |app| app.dispatch(Dialog::Pictures));
static EXPORT: Tool = Tool::new(plan::export, icons::TABLE, |app| app.dispatch(Dialog::Export));
static EMBED: Tool = Tool::new(embedding::embed, icons::CODE, open_snippet);
static ONE_FILE: Tool = Tool::new(page::download_one_file, icons::DOWNLOAD, |_| {
    one_file().inspect(|address| files::download_from("ringside.html", address));
});
static PLAN: Tool = Tool::new(plan::begin, icons::FLAG, |app| app.dispatch(PlanAction::Begin));
static QUORUMS: Tool = Tool::new(quorum::follow_a_key, icons::SEARCH, |app| {
    app.dispatch(NavigationAction::OpenView(View::Quorums))
});
static TRAFFIC: Tool =
    Tool::new(traffic::open, icons::PLAY, |app| app.dispatch(NavigationAction::OpenView(View::Traffic)));
static EXAMPLES: Tool = Tool::new(gallery::open, icons::GRID, |app| app.dispatch(Dialog::Examples));
static START_OVER: Tool = Tool::new(page::start_over, icons::REPLAY, |app| open(app, Scenario::opening()));

/// These have shortcuts that work in every view.
pub static ANYWHERE: &[&Tool] = &[&tools::UNDO, &tools::REDO, &SAVE, &OPEN, &GO_TO_LOOKUP, &SHORTCUTS];

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub is_in_lesson: bool,
    pub is_presenting: bool,
    pub is_planning: bool,
}

#[component]
pub fn Menu(&MenuProps { is_in_lesson, is_presenting, is_planning }: &MenuProps) -> Html {
    use_language();
    let app = use_dispatch();
    // The groups are for showing the page, bringing work in, taking it out, and beginning something.
    let showing = vec![
        if is_presenting { &END_PRESENTING } else { &PRESENT },
        &tools::ZOOM_IN,
        &SWITCH_THEME,
        &GLOSSARY,
        &SHORTCUTS,
    ];
    let mut taking_out = vec![&SAVE, &PICTURES, &EXPORT, &EMBED];
    taking_out.extend(one_file().map(|_| &ONE_FILE));
    // A lesson's menu leaves out what would replace its scene, or touch the student's own work.
    let groups = if is_in_lesson {
        vec![showing, vec![&OPEN], taking_out]
    } else {
        vec![
            showing,
            vec![&EXAMPLES, &OPEN, &IMPORT, &EXERCISE, &EARLIER_WORK],
            taking_out,
            vec![&PLAN, &TRAFFIC, &QUORUMS, &START_OVER],
        ]
    };
    // Where the header has room, these stand in it under a shorter name, and the menu leaves them out.
    let prominent = [
        (&EXAMPLES, gallery::title(), !is_in_lesson),
        (&IMPORT, page::import_title(), !is_in_lesson),
        (&PLAN, page::plan_briefly(), !is_in_lesson && !is_planning),
        (&PRESENT, presenting::present(), true),
    ];
    let prominent: Vec<_> =
        prominent.into_iter().filter(|(_, _, is_offered)| *is_offered && !is_presenting).collect();
    let is_prominent = |tool: &Tool| prominent.iter().any(|(other, ..)| std::ptr::eq(*other, tool));
    html! {
        <>
            <div class="prominent">
                for &(tool, short_label, _) in &prominent {
                    <button key={short_label} type="button" class="quiet" aria-label={(tool.label)()} title={(tool.label)()}
                        onclick={tool.on_click(&app)}>
                        <Icon path={tool.icon} /><span>{ short_label }</span>
                    </button>
                }
            </div>
            <button type="button" class="quiet square" popovertarget="menu" aria-label={page::menu()}
                title={page::menu()}>
                <Icon path={icons::MORE} />
            </button>
            <div id="menu" popover="auto">
                for (index, group) in groups.into_iter().enumerate() {
                    if index > 0 { <hr /> }
                    for tool in group {
                        <button type="button" class={classes!("quiet", is_prominent(tool).then_some("in-header"),
                            std::ptr::eq(tool, &TRAFFIC).then_some("has-tab"))}
                            popovertarget="menu" popovertargetaction="hide"
                            onclick={tool.on_click(&app)}>
                            <Icon path={tool.icon} />{ (tool.label)() }
                        </button>
                    }
                }
            </div>
        </>
    }
}

pub fn copy_link(app: &App) {
    let copier = app.clone();
    app.start(Job::in_order(async move |state, pace| {
        sharing::copy_link(&copier, sharing::scenario_link(&state, &pace).await?, page::link_copied());
        Ok(Vec::new())
    }));
}

pub fn download_scenario(json: &str) {
    files::download("ringside.json", files::JSON, json);
}

fn save_file(app: &App) {
    app.start(Job::in_order(async |state, pace| {
        let json = write_scenario(&state.model().scenario, &pace).await + "\n";
        // A file past the limit could not be opened again.
        Limit::FileBytes.check(json.len() as u64)?;
        download_scenario(&json);
        Ok(Vec::new())
    }));
}

/// Only the hosted page of scripts/build has this link.
fn one_file() -> Option<String> {
    dom::element("one-file")?.get_attribute("href")
}

fn open(app: &App, scenario: Scenario) {
    app.dispatch(DocumentAction::Open(Arc::new(scenario)));
}

fn is_whole_page(state: &State) -> bool {
    !state.is_embedded
}
