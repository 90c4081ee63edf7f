//! The pools of twemproxy's nutcracker.yml.

use std::collections::BTreeSet;

use super::config::{self, Sections, ServerList};
use super::yaml::{self, FoundNode, Node};
use super::{Finding, Preview, Refusal, Remarks, Section};
use crate::pace::Pace;
use crate::placement::Scheme;
use crate::placement::SchemeId;
use crate::placement::schemes::twemproxy::{Distribution, Ejection};
use crate::scenario::{Fault, Scenario, excerpt};

const SERVER_FORM: &str = "host:port:weight [alias]";
const USED: &[&str] = &["servers", "distribution", "hash", "hash_tag", "auto_eject_hosts"];
const HARMLESS: &[&str] = &[
    "listen",
    "timeout",
    "backlog",
    "preconnect",
    "tcpkeepalive",
    "redis",
    "redis_db",
    "client_connections",
    "server_connections",
    "server_retry_timeout",
    "server_failure_limit",
];

pub async fn read(text: &str, pace: &Pace) -> Result<Preview, Refusal> {
    let (mut sections, mut outside) = (Sections::default(), Remarks::default());
    let root = yaml::load(text, &mut outside, pace).await?;
    for pool in root.search(|node| node.has("servers") || node.has("listen")) {
        let mut remarks = Remarks::default();
        let scenario = read_pool(&pool, &mut remarks, &pace.part(0.5, 1.0)).await;
        sections.add(Section { name: pool.path, line: pool.line, scenario, remarks })?;
    }
    Ok(Preview { sections: sections.at_least_one(Finding::NoPool)?, remarks: outside })
}

async fn read_pool(pool: &FoundNode<'_>, remarks: &mut Remarks, pace: &Pace) -> Result<Scenario, Refusal> {
    let settings = read_settings(pool, remarks)?;
    pool.node.note_unused(USED, HARMLESS, remarks);
    let servers = pool.node.entry("servers")?.ok_or(Refusal::at(pool.line, Finding::NoServers))?;
    let (lines, mut server_list) = (&servers.value.items, ServerList::default());
    let mut aliases = BTreeSet::new();
    pace.try_each(lines.len(), &mut |index| {
        add_server(&lines[index], &mut server_list, &mut aliases, remarks)
    })
    .await?;
    Ok(Scenario {
        servers: server_list.into_scenario(SchemeId::Twemproxy, servers.line())?.servers,
        ..settings
    })
}

fn read_settings(pool: &FoundNode, remarks: &mut Remarks) -> Result<Scenario, Refusal> {
    let mut scenario = Scenario { scheme: SchemeId::Twemproxy.into(), ..Scenario::default() };
    let chosen = |setting, value: &str| Finding::Chosen { setting, value: value.into() };
    let setting = |name| Ok(pool.node.entry(name)?.map(|entry| (entry.line(), entry.value.text())));
    let refuse = |line, finding: Finding| Err(Refusal::at(line, finding));

    match setting("distribution")? {
        None => remarks.assumed(pool.line, Finding::Default { setting: "distribution", value: "ketama" }),
        Some((line, "ketama")) => remarks.understood(line, chosen("distribution", "ketama")),
        Some((line, "random")) => return refuse(line, Finding::Unsupported("distribution: random")),
        Some((line, "modula")) => {
            Distribution::Modula.set_in(&mut scenario);
            remarks.understood(line, chosen("distribution", "modula"));
        }
        Some((line, _)) => return refuse(line, Finding::Malformed("distribution: ketama | modula")),
    }
    match setting("hash")? {
        None => remarks.assumed(pool.line, Finding::Default { setting: "hash", value: "fnv1a_64" }),
        Some((line, name)) => {
            if name.is_empty() || !name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') {
                return refuse(line, Finding::Malformed("hash: NAME"));
            }
            scenario.hash = Some(name.into());
            let hasher = Scheme::of(&scenario).and_then(|scheme| scheme.hasher(&scenario));
            hasher.map_err(|problem| Refusal::at(line, problem))?;
            remarks.understood(line, chosen("hash", name));
        }
    }
    if let Some((line, tag)) = setting("hash_tag")? {
        if tag.len() != 2 || !tag.is_ascii() {
            return refuse(line, Finding::Malformed("hash_tag: \"{}\""));
        }
        scenario.hash_tag = Some(tag.into());
        remarks.understood(line, chosen("hash_tag", tag));
    }
    match setting("auto_eject_hosts")? {
        Some((line, "true")) => {
            Ejection::Ejected.set_in(&mut scenario);
            remarks.understood(line, Finding::Ejects);
        }
        Some((line, "false")) => remarks.understood(line, Finding::NeverEjects),
        Some((line, _)) => return refuse(line, Finding::Malformed("auto_eject_hosts: true | false")),
        None => remarks.assumed(pool.line, Finding::NeverEjects),
    }
    Ok(scenario)
}

/// Reads a server from the right, as twemproxy reads it, so that an IPv6 address needs no brackets.
fn add_server<'a>(
    node: &'a Node,
    server_list: &mut ServerList,
    aliases: &mut BTreeSet<&'a str>,
    remarks: &mut Remarks,
) -> Result<(), Refusal> {
    let malformed = || Refusal::at(node.line, Finding::Malformed(SERVER_FORM));
    let (server, alias) =
        node.text().split_once(' ').map_or((node.text(), None), |(server, alias)| (server, Some(alias)));
    if alias.is_some_and(|alias| alias.contains(['$', '{', '<'])) {
        return Err(Refusal::at(node.line, Finding::Placeholder));
    }
    // An alias is hashed in the place of the address, which may then be a variable.
    let stand_in = alias.filter(|_| server.contains('$'));
    config::check_plain(node.line, stand_in.unwrap_or(server), SERVER_FORM)?;
    let (address, weight) = server.rsplit_once(':').ok_or_else(malformed)?;
    let address = stand_in.unwrap_or(address);
    if stand_in.is_none() && !address.starts_with('/') {
        let (host, port) = address.rsplit_once(':').ok_or_else(malformed)?;
        let is_host = !host.is_empty() && host.matches(':').count() != 1;
        if !is_host || !config::is_port(port) {
            return Err(malformed());
        }
    }
    let weight = Some(config::weight(node.line, weight)?);
    let Some(alias) = alias else { return server_list.add(node.line, address, weight).map(|_| ()) };

    if alias.is_empty() || alias.contains(char::is_whitespace) {
        return Err(malformed());
    }
    if !aliases.insert(alias) {
        return Err(Refusal::at(node.line, Fault::DuplicateServer(excerpt(alias))));
    }
    let mut name = address.to_owned();
    if server_list.find(address).is_some() {
        name = format!("{address} {alias}");
        remarks.understood(node.line, Finding::SharedAddress(name.clone()));
    }
    server_list.add(node.line, &name, weight)?.alias = Some(alias.into());
    Ok(())
}
