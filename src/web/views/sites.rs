//! What only some systems know of a server, and Cassandra's replicas per datacenter.

use std::sync::Arc;

use yew::prelude::*;

use super::field::{field, parse_count};
use super::widgets::{block, checkbox, when, words};
use ringside_core::placement::schemes::topology;
use ringside_core::placement::{Scheme, Setting};
use ringside_core::scenario::limits::Limit;
use ringside_core::scenario::{Command, Fault, Scenario, Server, Tag};
use ringside_teach::text::{figures, names, stored_systems as text};
use crate::web::editing;

const MOST_DATACENTERS: usize = 24;
/// A longer list would stall a text field.
const MOST_TOKENS: usize = 4_096;

pub fn server_fields(scheme: &Scheme, server: &Server) -> Html {
    let tag = server.tag;
    // Emptied, a name takes its default again.
    let name = |label: &str, value: &str, command: fn(Tag, Option<Arc<str>>) -> Command| {
        let parse =
            move |typed: String| Ok(command(tag, (!typed.trim().is_empty()).then(|| typed.trim().into())));
        field("", label, value.into(), Callback::from(parse))
    };
    if scheme.has(Setting::Aliases) {
        return name(text::alias(), server.alias.as_deref().unwrap_or_default(), Command::SetAlias);
    }
    when(scheme.has(Setting::Tokens), || {
        let site = [
            name(text::datacenter(), topology::datacenter(server), Command::SetDatacenter),
            name(text::rack(), topology::rack(server), Command::SetRack),
        ];
        let tokens = when(server.tokens.len() <= MOST_TOKENS, || {
            let listed: Vec<String> = server.tokens.iter().map(i64::to_string).collect();
            let parse =
                move |typed: String| parse_tokens(&typed).map(|tokens| Command::SetTokens(tag, tokens));
            field("", text::tokens(), listed.join(", "), Callback::from(parse))
        });
        block("div", "stack", [block("div", "columns", site), tokens])
    })
}

/// As `initial_token` lists them.
fn parse_tokens(text: &str) -> Result<Vec<i64>, Fault> {
    let mut tokens = Vec::new();
    for word in text.split([',', '，', ' ']).filter(|word| !word.is_empty()) {
        let token = word.parse::<i128>().ok().and_then(|token| i64::try_from(token).ok());
        tokens.push(token.ok_or_else(|| Fault::out_of_range(word, i64::MIN, i64::MAX))?);
    }
    Ok(tokens)
}

pub fn datacenter_replicas(scenario: &Arc<Scenario>) -> Html {
    let is_on = !scenario.datacenter_replicas.is_empty();
    let switch = {
        let scenario = scenario.clone();
        Callback::from(move |on| {
            let replicas = if on { topology::datacenters(&scenario, scenario.replicas) } else { Vec::new() };
            editing::edit(Command::SetDatacenterReplicas(replicas));
        })
    };
    let mut parts =
        vec![when(is_on || !scenario.servers.is_empty(), || checkbox(text::by_datacenter(), is_on, switch))];
    let datacenters = Arc::new(if is_on { topology::datacenters(scenario, 0) } else { Vec::new() });
    for (place, (name, count)) in datacenters.iter().enumerate().take(MOST_DATACENTERS) {
        let datacenters = datacenters.clone();
        let parse = move |typed: String| {
            let mut replicas = datacenters.to_vec();
            replicas[place].1 = parse_count(&typed, 0, Limit::Servers)?;
            Ok(Command::SetDatacenterReplicas(replicas))
        };
        let label = text::replicas_in(&names::shortened(name, 16));
        parts.push(field("inline", &label, count.to_string(), Callback::from(parse)));
    }
    if datacenters.len() > MOST_DATACENTERS {
        parts.push(words(
            "p",
            "muted",
            &text::more_datacenters(&figures::count(datacenters.len() - MOST_DATACENTERS)),
        ));
    }
    block("div", "stack", parts)
}
