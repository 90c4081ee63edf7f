//! The list of servers.

use std::sync::Arc;

use ringside_core::analysis::{Measure, Model, search};
use ringside_core::scenario::{Command, Server, Tag};
use ringside_state::{SelectionAction, State};
use ringside_teach::lessons::Control;
use ringside_teach::scene::Item;
use ringside_teach::text::{controls, figures, inspector};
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
    let scenario = state.model().scenario.clone();
    let count = scenario.servers.len();
    let found = use_memo((Same(scenario), sought.to_string()), |(scenario, sought)| {
        let is_sought = |server: &&Arc<Server>| {
            search::contains(&server.name, sought) || server.tag.to_string().eq_ignore_ascii_case(sought)
        };
        scenario.servers.iter().filter(is_sought).cloned().collect::<Vec<_>>()
    });
    let (found_count, is_weighted) = (found.len(), state.model().load.is_weighted());
    let row = move |index: usize| {
        let server = &found[index];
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
            <h2>{ controls::servers() }</h2>
            if count > MOST_ROWS + 2 || !sought.is_empty() {
                <SearchField label={controls::find_server()} sought={sought.clone()} />
            }
            if !sought.is_empty() {
                <p class="muted">{ controls::matches(&figures::servers(found_count)) }</p>
            }
            if count == 0 { <p class="muted">{ controls::no_servers() }</p> }
            <VirtualList label={controls::servers()} count={found_count} most_rows={MOST_ROWS} {row} />
        </section>
    }
}

/// A server that is being dragged off the ring has no figure.
fn figure_of(tag: Tag, model: &Model, measure: Measure) -> Option<String> {
    let server = usize::from(model.scenario.index_of(tag)?);
    Some(match measure {
        _ if model.scenario.servers[server].down => controls::down().into(),
        Measure::Keys if model.key_count() > 0 => {
            figures::percent(f64::from(model.load.keys[server]) / model.key_count() as f64)
        }
        _ => figures::percent(model.load.shares[server]),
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
                <span class="name">{ &*server.name }</span>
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
