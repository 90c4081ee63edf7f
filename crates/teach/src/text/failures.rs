//! Failing several servers at once, and asking for more copies than there is room for.

use std::collections::HashSet;

use ringside_core::analysis::Change;
use ringside_core::placement::schemes::topology;
use ringside_core::scenario::Scenario;

use super::{copies, figures, sentences};

phrases! {
    title => "Fail several at once", "让多台同时宕机";
    to_fail => "Servers to fail", "要宕机的服务器";
    sites => "Racks and datacenters", "机架与数据中心";
    tick_some => "Tick servers to see what their failure would lose.", "勾选服务器，先看看它们宕机会丢失什么。";
    fail_none => "Fail them", "让它们宕机";
    fail(servers) => "Fail {servers}", "让 {servers}宕机";
    untick => "Clear", "清除";
    restore_all => "Restore all", "全部恢复";
    would_lose(lost, total) => "{lost} of {total} would be lost", "{total}中将丢失 {lost} 个";
    would_cut_off(keys) => "Would be out of reach: {keys}", "{keys}将无法访问";
    would_lose_none => "No key would be lost", "不会丢失任何键";
    would_be_short(keys) => "Short of a copy: {keys}.", "{keys}将缺少副本。";
    would_happen => "What the failure would do", "如果宕机，会发生什么";
    nothing_failed_yet => "Nothing has failed yet.", "这只是预览，还没有服务器宕机。";
    too_few_servers(asked, servers) => "{asked} copies need {asked} servers. With only {servers}, each server holds every key once.",
        "{asked} 份副本需要 {asked} 台服务器。现在只有 {servers}，所以每台各存一份全部的键。";
    no_servers_here => "No server is in this datacenter, so it holds no copies.", "这个数据中心没有服务器，所以不存放副本。";
    too_few_racks(asked, racks) => "There are {asked} copies and only {racks}, so some copies of a key share a rack.",
        "副本有 {asked} 份，却只有 {racks}，所以同一个键会有几份副本放在同一个机架上。";
}

/// Returns a headline and a sentence on what failures that are not yet made would do to the data.
pub fn forecast(change: &Change) -> [String; 2] {
    let (copying, keys) = (&change.copying, |count: u32| figures::keys(count as usize));
    let headline = match (copying.lost, copying.unreachable) {
        (0, 0) => would_lose_none().into(),
        (lost, 0) => would_lose(&figures::count(lost as usize), &figures::keys(change.before.key_count())),
        (lost, unreachable) => would_cut_off(&keys(lost + unreachable)),
    };
    let short = if copying.short > 0 { would_be_short(&keys(copying.short)) } else { String::new() };
    let to_make = match copying.sent() {
        sent if sent > 0 && change.has_copies() => copies::copies_to_make(&figures::grouped(sent.into())),
        _ => String::new(),
    };
    [headline, sentences(&[&short, &to_make])]
}

/// Explains what becomes of more copies than servers, if that many are asked for.
pub fn server_shortage(copies: usize, servers: usize) -> Option<String> {
    (servers > 0 && copies > servers)
        .then(|| too_few_servers(&figures::count(copies), &figures::servers(servers)))
}

/// Explains what becomes of more copies than racks, if that many are asked for.
pub fn rack_shortage(copies: usize, racks: usize) -> Option<String> {
    (copies > racks)
        .then(|| too_few_racks(&figures::count(copies), &figures::counted(racks, "rack", "racks", "个机架")))
}

/// Explains what becomes of more copies than a datacenter has servers or racks.
pub fn datacenter_shortage(scenario: &Scenario, datacenter: &str, copies: usize) -> Option<String> {
    let servers = scenario.servers.iter().filter(|server| topology::datacenter(server) == datacenter);
    let racks: HashSet<&str> = servers.clone().map(|server| topology::rack(server)).collect();
    if racks.is_empty() {
        return (copies > 0).then(|| no_servers_here().into());
    }
    server_shortage(copies, servers.count()).or_else(|| rack_shortage(copies, racks.len()))
}
