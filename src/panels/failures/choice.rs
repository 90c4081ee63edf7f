//! Ticking the servers that are to fail. The picture shows their failure until it is made or dropped.

use std::collections::BTreeSet;
use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::{Change, search};
use ringside_core::scenario::{Command, Scenario, Server, Tag};
use ringside_state::DocumentAction;
use ringside_teach::text::{controls, failures as text, figures, names};
use yew::prelude::*;

use super::sites::sites;
use crate::app::{use_app, use_dispatch, use_live};
use crate::platform::dom;
use crate::widgets::{Badge, Button, Same, SearchField, VirtualList};

const MOST_SITE_ROWS: usize = 4;
/// Up to this many servers are all in sight, as badges. More get a list with a search field.
const MOST_BADGES: usize = 16;
const MOST_SERVER_ROWS: usize = 4;

type Ticked = Rc<BTreeSet<Tag>>;

#[component]
pub fn FailureChoice() -> Html {
    let ((app, state), sought) = (use_app(), use_state(String::new));
    let scenario = state.model().scenario.clone();
    let preview = use_live(|state| state.preview.as_ref().map(|preview| Same(preview.change.clone())));
    let (ticked, set_ticked) = use_ticks(&scenario, preview.is_some());
    use_effect_with((), |()| dom::reveal(".failures"));
    let sites = use_memo(Same(scenario.clone()), |scenario| sites(scenario));
    let listed = use_memo((Same(scenario.clone()), sought.to_string()), |(scenario, sought)| {
        let is_sought = |server: &Server| {
            search::contains(&server.name, sought) || server.tag.to_string().eq_ignore_ascii_case(sought)
        };
        scenario
            .servers
            .iter()
            .filter(|server| !server.down && is_sought(server))
            .cloned()
            .collect::<Vec<_>>()
    });
    let ticks = Ticks { ticked: ticked.clone(), set: set_ticked.clone() };
    let (site_count, server_count, site_ticks) = (sites.len(), listed.len(), ticks.clone());
    let site_row = move |index: usize| {
        let site = &sites[index];
        html! {
            <label class="check row" title={site.name.clone()}>
                { site_ticks.checkbox(site.servers.clone(), &site.name) }
                <span class="name">{ &site.name }</span>
                <span class="figure">{ figures::servers(site.servers.len()) }</span>
            </label>
        }
    };

    let down: Vec<Tag> =
        scenario.servers.iter().filter(|server| server.down).map(|server| server.tag).collect();
    let editing = |command: Command| {
        app.handler(move |app, _: MouseEvent| {
            app.dispatch(command.clone());
            // On a phone the picture is far above the button.
            dom::reveal(".center");
        })
    };
    let forecast = preview.filter(|change| !ticked.is_empty() && !change.copying.failed.is_empty());
    let clear = set_ticked.reform(|()| Ticked::default());
    let (escape, has_ticks) = (clear.clone(), !ticked.is_empty());
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" && has_ticks {
            event.prevent_default();
            escape.emit(());
        }
    };
    let fail_label =
        if has_ticks { text::fail(&figures::servers(ticked.len())) } else { text::fail_none().into() };
    html! {
        <div class="stack" {onkeydown}>
            if site_count > 0 {
                <VirtualList label={text::sites()} count={site_count} most_rows={MOST_SITE_ROWS} row={site_row} />
            }
            if scenario.servers.len() <= MOST_BADGES && sought.is_empty() {
                <div class="badges" role="group" aria-label={text::to_fail()}>
                    for server in listed.iter() { { ticks.server(server, false) } }
                </div>
            } else {
                <SearchField label={controls::find_server()} sought={sought.clone()} />
                <VirtualList label={text::to_fail()} count={server_count} most_rows={MOST_SERVER_ROWS}
                    row={move |index: usize| ticks.server(&listed[index], true)} />
            }
            <div class="decision stack">
                <div class="forecast" role="status">{ in_words(forecast.as_ref().map(|change| &*change.0)) }</div>
                <div class="buttons">
                    <Button class="danger" label={fail_label} disabled={!has_ticks}
                        onclick={editing(failing(&ticked))} />
                    if has_ticks {
                        <Button class="quiet" label={text::untick()} onclick={clear.reform(|_| ())} />
                    } else if !down.is_empty() {
                        <Button label={text::restore_all()} onclick={editing(Command::SetAllDown(down, false))} />
                    }
                </div>
            </div>
        </div>
    }
}

/// Keeps the ticks and their preview together: when either goes, so does the other.
#[hook]
fn use_ticks(scenario: &Arc<Scenario>, has_preview: bool) -> (Ticked, Callback<Ticked>) {
    let (app, ticked) = (use_dispatch(), use_state_eq(Ticked::default));
    let (ended, edited) = (ticked.setter(), ticked.setter());
    use_effect_with(has_preview, move |&has_preview| {
        if !has_preview {
            ended.set(Ticked::default());
        }
    });
    use_effect_with(Same(scenario.clone()), move |_| edited.set(Ticked::default()));
    let closed = app.clone();
    use_effect_with((), move |()| move || closed.dispatch(DocumentAction::EndPreview));
    let setter = ticked.setter();
    let set = app.handler(move |app, ticked: Ticked| {
        app.dispatch(if ticked.is_empty() {
            DocumentAction::EndPreview
        } else {
            DocumentAction::Preview(failing(&ticked))
        });
        setter.set(ticked);
    });
    ((*ticked).clone(), set)
}

fn failing(ticked: &Ticked) -> Command {
    Command::SetAllDown(ticked.iter().copied().collect(), true)
}

fn in_words(forecast: Option<&Change>) -> Html {
    let Some(change) = forecast else { return html! { <p class="muted">{ text::tick_some() }</p> } };
    let [headline, sentence] = text::forecast(change);
    let loses = change.copying.lost + change.copying.unreachable > 0;
    html! { <><p class={classes!("headline", loses.then_some("loses"))}>{ headline }</p><p>{ sentence }</p></> }
}

#[derive(Clone)]
struct Ticks {
    ticked: Ticked,
    set: Callback<Ticked>,
}

impl Ticks {
    fn server(&self, server: &Server, shows_name: bool) -> Html {
        html! {
            <label class={classes!("check", shows_name.then_some("row"))} title={server.name.to_string()}>
                { self.checkbox([server.tag].into(), &server.name) }
                <Badge tag={server.tag} />
                if shows_name { <span class="name">{ names::beside_badge(server) }</span> }
            </label>
        }
    }

    /// Returns a box that is ticked while all of some servers are.
    fn checkbox(&self, servers: BTreeSet<Tag>, name: &str) -> Html {
        let (ticked, checked) = (self.ticked.clone(), servers.is_subset(&self.ticked));
        let onchange = self
            .set
            .reform(move |_: Event| Rc::new(if checked { &*ticked - &servers } else { &*ticked | &servers }));
        html! { <input type="checkbox" aria-label={name.to_owned()} {checked} {onchange} /> }
    }
}
