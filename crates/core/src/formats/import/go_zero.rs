//! go-zero's cache and kv sections: lists of nodes with a `Host`, wherever they are in a YAML or JSON file.

use super::config::{self, Sections, ServerList};
use super::go_zero_evidence::{self, HARMLESS, USED};
use super::yaml::{self, FoundNode, Node};
use super::{Finding, Preview, Refusal, Remarks, Section};
use crate::pace::Pace;
use crate::placement::SchemeId;
use crate::scenario::Scenario;
use crate::scenario::limits::Limit;

const HOST_FORM: &str = "Host: host:port";

/// Tells whether the lines have a list of hosts that is named or written as go-zero's are.
pub fn recognises(lines: &[&str]) -> bool {
    go_zero_evidence::has_cache_list(lines)
}

pub async fn read(text: &str, pace: &Pace) -> Result<Preview, Refusal> {
    let (mut sections, mut outside) = (Sections::default(), Remarks::default());
    let root = yaml::load(text, &mut outside, pace).await?;
    // The root is a list too, but of documents, whose `Host` is where the service itself listens.
    let lists = root
        .items
        .iter()
        .flat_map(|document| document.search(|node| node.items.iter().any(|item| item.has("Host"))));
    for list in lists.filter(go_zero_evidence::is_cache_list) {
        let mut remarks = Remarks::default();
        let scenario = read_nodes(&list, &mut remarks, &pace.part(0.5, 1.0)).await;
        sections.add(Section { name: list.path, line: list.line, scenario, remarks })?;
    }
    if root.items.iter().any(|document| document.entries.len() > 1) {
        outside.ignored(0, Finding::OutsideCaches);
    }
    Ok(Preview { sections: sections.at_least_one(Finding::NoCacheSection)?, remarks: outside })
}

async fn read_nodes(list: &FoundNode<'_>, remarks: &mut Remarks, pace: &Pace) -> Result<Scenario, Refusal> {
    let (nodes, mut server_list) = (&list.node.items, ServerList::default());
    pace.try_each(nodes.len(), &mut |index| add_node(&nodes[index], &mut server_list, remarks)).await?;
    server_list.into_scenario(SchemeId::GoZero, list.line)
}

fn add_node(node: &Node, server_list: &mut ServerList, remarks: &mut Remarks) -> Result<(), Refusal> {
    let host = node.entry("Host")?.ok_or(Refusal::at(node.line, Finding::NoHost))?;
    let (line, name) = (host.line(), host.value.text());
    Limit::NameBytes.check(name.len() as u64).map_err(|fault| Refusal::at(line, fault))?;
    if name.contains('@') {
        return Err(Refusal::at(line, Finding::Credentials));
    }
    // A Redis cluster is one node, named by all its addresses.
    name.split(',')
        .try_for_each(|address| config::check_address(line, address.trim(), HOST_FORM).map(|_| ()))?;
    node.note_unused(USED, HARMLESS, remarks);

    let weight = match node.entry("Weight")?.map(|entry| (entry.line(), entry.value.text())) {
        None => {
            remarks.assumed(line, Finding::Default { setting: "Weight", value: "100" });
            None
        }
        Some((line, text)) if text == "0" || text.strip_prefix('-').and_then(config::whole).is_some() => {
            remarks.ignored(line, Finding::Weightless(name.into()));
            return Ok(());
        }
        // A leading zero means octal in YAML 1.1, and decimal in 1.2.
        Some((line, text)) if text.starts_with('0') => return Err(Refusal::at(line, Finding::BadWeight)),
        Some((line, text)) => Some(config::weight(line, text)?),
    };
    server_list.add(line, name, weight).map(|_| ())
}
