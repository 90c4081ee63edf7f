//! What only some systems know of a server, and Cassandra's replicas per datacenter.

use std::sync::Arc;

use ringside_core::placement::Setting;
use ringside_core::placement::schemes::topology;
use ringside_core::scenario::limits::Limit;
use ringside_core::scenario::{Command, Fault, Server, Tag};
use ringside_teach::text::{failures, figures, names, stored_systems as text};
use yew::prelude::*;

use super::field::EditField;
use super::numbers::parse_count;
use crate::app::use_app;
use crate::widgets::{Checkbox, Same};

const MOST_DATACENTERS: usize = 24;
/// A longer list would stall a text field.
const MOST_TOKENS: usize = 4_096;

#[derive(PartialEq, Properties)]
pub struct SiteFieldsProps {
    pub server: Same<Arc<Server>>,
}

#[component]
pub fn SiteFields(SiteFieldsProps { server }: &SiteFieldsProps) -> Html {
    let (_, state) = use_app();
    let (scheme, tag) = (state.model().scheme, server.tag);
    // When it is emptied, a name takes its default again.
    let naming = |command: fn(Tag, Option<Arc<str>>) -> Command| {
        Callback::from(move |typed: String| {
            Ok(command(tag, (!typed.trim().is_empty()).then(|| typed.trim().into())))
        })
    };
    let set_tokens = move |typed: String| parse_tokens(&typed).map(|tokens| Command::SetTokens(tag, tokens));
    let tokens = || server.tokens.iter().map(i64::to_string).collect::<Vec<_>>().join(", ");
    html! {
        if scheme.has(Setting::Aliases) {
            <EditField label={text::alias()} value={server.alias.as_deref().unwrap_or_default().to_owned()}
                parse={naming(Command::SetAlias)} />
        } else if scheme.has(Setting::Tokens) {
            <div class="stack">
                <div class="columns">
                    <EditField label={text::datacenter()} value={topology::datacenter(server).to_owned()}
                        parse={naming(Command::SetDatacenter)} />
                    <EditField label={text::rack()} value={topology::rack(server).to_owned()}
                        parse={naming(Command::SetRack)} />
                </div>
                if server.tokens.len() <= MOST_TOKENS {
                    <EditField label={text::tokens()} value={tokens()} parse={set_tokens} />
                }
            </div>
        }
    }
}

/// Reads tokens as Cassandra's `initial_token` lists them.
fn parse_tokens(text: &str) -> Result<Vec<i64>, Fault> {
    let words = text.split([',', '，', ' ']).filter(|word| !word.is_empty());
    words.map(|word| word.parse().map_err(|_| Fault::out_of_range(word, i64::MIN, i64::MAX))).collect()
}

#[component]
pub fn DatacenterReplicas() -> Html {
    let (app, state) = use_app();
    let scenario = state.model().scenario.clone();
    let shortage = |name: &str, copies: u32| {
        failures::datacenter_shortage(&state.model().scenario, name, copies as usize)
    };
    let (is_on, has_servers) = (!scenario.datacenter_replicas.is_empty(), !scenario.servers.is_empty());
    let datacenters = if is_on { topology::datacenters(&scenario, 0) } else { Vec::new() };
    let switch = app.callback(move |is_on| {
        Command::SetDatacenterReplicas(if is_on {
            topology::datacenters(&scenario, scenario.replicas)
        } else {
            Vec::new()
        })
    });
    let set_count = |place: usize| {
        let datacenters = datacenters.clone();
        Callback::from(move |typed: String| {
            let mut replicas = datacenters.clone();
            replicas[place].1 = parse_count(&typed, 0, Limit::Servers)?;
            Ok(Command::SetDatacenterReplicas(replicas))
        })
    };
    html! {
        <div class="stack">
            if is_on || has_servers {
                <Checkbox label={text::by_datacenter()} checked={is_on} onchange={switch} />
            }
            for (place, (name, count)) in datacenters.iter().enumerate().take(MOST_DATACENTERS) {
                <EditField is_inline=true label={text::replicas_in(&names::shortened(name, 16))}
                    value={count.to_string()} parse={set_count(place)} />
                if let Some(shortage) = shortage(name, *count) { <p class="muted" role="status">{ shortage }</p> }
            }
            if datacenters.len() > MOST_DATACENTERS {
                <p class="muted">
                    { text::more_datacenters(&figures::count(datacenters.len() - MOST_DATACENTERS)) }
                </p>
            }
        </div>
    }
}
