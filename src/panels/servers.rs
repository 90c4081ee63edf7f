//! The list of servers.

use std::sync::Arc;

use ringside_core::analysis::{Datacenter, Measure, Model, search};
use ringside_core::scenario::{Command, Server, Tag};
use ringside_state::{SelectionAction, State};
use ringside_teach::lessons::Control;
use ringside_teach::scene::Item;
use ringside_teach::text::{controls, figures, held, inspector, names};
use yew::prelude::*;

use crate::app::{use_app, use_dispatch, use_live, use_shown_model};
use crate::platform::pointer;
use crate::stage::on_item_key;
use crate::widgets::{Badge, IconButton, Same, SearchField, VirtualList, icons, use_language};

const MOST_ROWS: usize = 6;

#[component]
pub fn ServerList() -> Html {
    let ((_, state), sought) = (use_app(), use_state(String::new));
    let (shown, lit) = (use_shown_model(), use_live(State::highlighted));
    let count = state.model().scenario.servers.len();
    let entries =
        use_memo((Same(state.model().clone()), sought.to_string()), |(model, sought)| entries(model, sought));
    let found_count = entries.iter().filter(|entry| matches!(entry, Entry::Server(_))).count();
    let (entry_count, is_weighted) = (entries.len(), state.model().load.is_weighted());
    let most_rows = if entry_count > found_count { MOST_ROWS + 2 } else { MOST_ROWS };
    let figure_heading = figure_heading(state.model(), state.measure);
    let row = move |index: usize| {
        let server = match &entries[index] {
            Entry::Server(server) => server,
            Entry::Datacenter(name) => {
                let label = held::datacenter(&state.model().scenario, name);
                return html! { <div class="row datacenter"><h3 class="name">{ label }</h3></div> };
            }
        };
        html! {
            <ServerRow server={Same(server.clone())}
                weight={is_weighted.then(|| state.model().scheme.weight(server))}
                figure={figure_of(server.tag, &shown, state.measure).unwrap_or_else(|| "–".into())}
                is_selected={state.selection.and_then(Item::tag) == Some(server.tag)}
                is_lit={lit == Some(server.tag)}
                can_fail={state.shows(Control::Fail)} />
        }
    };
    html! {
        <section class="servers">
            <div class="heading">
                <h2>{ controls::servers() }</h2>
                if count > 0 { <span class="muted">{ figure_heading }</span> }
            </div>
            if count > MOST_ROWS + 2 || !sought.is_empty() {
                <SearchField label={controls::find_server()} sought={sought.clone()} />
            }
            if !sought.is_empty() {
                <p class="muted">{ controls::matches(&figures::servers(found_count)) }</p>
            }
            if count == 0 { <p class="muted">{ controls::no_servers() }</p> }
            <VirtualList label={controls::servers()} count={entry_count} {most_rows} {row} />
        </section>
    }
}

enum Entry {
    Datacenter(String),
    Server(Arc<Server>),
}

/// Returns the servers that match a search, under their datacenters where the figures go by those.
fn entries(model: &Model, sought: &str) -> Vec<Entry> {
    let servers = &model.scenario.servers;
    let entry = |server: &Arc<Server>| {
        let is_sought =
            search::contains(&server.name, sought) || server.tag.to_string().eq_ignore_ascii_case(sought);
        is_sought.then(|| Entry::Server(server.clone()))
    };
    let datacenters = Datacenter::groups(model);
    if datacenters.is_empty() {
        return servers.iter().filter_map(entry).collect();
    }
    let mut entries = Vec::new();
    for datacenter in datacenters {
        let mut found =
            datacenter.servers.iter().filter_map(|&server| entry(&servers[usize::from(server)])).peekable();
        entries.extend(found.peek().map(|_| Entry::Datacenter(datacenter.name.into())));
        entries.extend(found);
    }
    entries
}

fn figure_heading(model: &Model, measure: Measure) -> &'static str {
    match (measure == Measure::Keys && model.key_count() > 0, model.load.copies.is_some()) {
        (true, false) => held::of_keys(),
        (true, true) => held::keys_held(),
        (false, false) => held::of_positions(),
        (false, true) => held::positions_held(),
    }
}

/// A server that is being dragged off the ring has no figure.
fn figure_of(tag: Tag, model: &Model, measure: Measure) -> Option<String> {
    let server = usize::from(model.scenario.index_of(tag)?);
    Some(match measure {
        _ if model.scenario.servers[server].down => controls::down().into(),
        Measure::Keys if model.key_count() > 0 => {
            figures::percent(f64::from(model.load.held_keys()[server]) / model.key_count() as f64)
        }
        _ => figures::percent(model.load.held_shares()[server]),
    })
}

#[derive(PartialEq, Properties)]
struct ServerRowProps {
    server: Same<Arc<Server>>,
    weight: Option<f64>,
    figure: AttrValue,
    is_selected: bool,
    is_lit: bool,
    can_fail: bool,
}

#[component]
fn ServerRow(
    ServerRowProps { server, weight, figure, is_selected, is_lit, can_fail }: &ServerRowProps,
) -> Html {
    use_language();
    let (app, tag, item) = (use_dispatch(), server.tag, Item::Server(server.tag));
    let switch_label = if server.down { controls::restore_named } else { controls::fail_named };
    // A finger that has touched a row is not still over it.
    let onpointerenter =
        app.handler(move |app, event: PointerEvent| app.hover((!pointer::is_finger(&event)).then_some(item)));
    html! {
        <div class={classes!("row", server.down.then_some("down"))} data-server={tag.to_string()}
            data-lit={is_lit.then_some("")}
            {onpointerenter} onpointerleave={app.handler(|app, _| app.hover(None))}>
            <button type="button" class="quiet grow" aria-pressed={is_selected.to_string()}
                title={server.name.to_string()}
                onclick={app.on_click(SelectionAction::Select((!is_selected).then_some(item)))}
                onkeydown={app.handler(move |app, event| on_item_key(app, item, &event))}>
                <Badge {tag} />
                <span class="name">{ names::beside_badge(server) }</span>
                if let Some(weight) = weight {
                    <span class="weight" title={inspector::weight()}>{ figures::weight(*weight) }</span>
                }
                <span class="figure" data-live={tag.to_string()}>{ figure }</span>
            </button>
            if *can_fail {
                <IconButton icon={icons::POWER} label={switch_label(&server.name)}
                    onclick={app.on_click(Command::SetDown(tag, !server.down))} />
            }
        </div>
    }
}
