//! What servers hold when every copy counts.

use crate::text::{figures, names};
use ringside_core::scenario::Scenario;

phrases! {
    of_keys => "% of keys", "键的占比";
    of_positions => "% of positions", "位置的占比";
    keys_held => "% of keys held", "持有键的占比";
    positions_held => "% of ring held", "持有环的占比";
    first_owner => "As first owner", "作为首个归属";
    further_copies => "Further copies", "其余副本";
    with_copies => "Keys held, with copies", "持有的键（含副本）";
    share_with_copies => "Share of the ring held, with copies", "持有环的占比（含副本）";
    keys_first => "Keys as first owner", "作为首个归属的键";
    share_first => "Share as first owner", "作为首个归属的占比";
    server_holds(keys, share) => "Holds {keys} · {share} of the ring", "持有 {keys} · 占环的 {share}";
    split(first, copies) => "{first} as first owner, {copies} as a further copy.", "其中 {first} 个以它为首个归属，{copies} 个是其余副本。";
    arcs_first(arcs) => "{arcs} as first owner", "作为首个归属的 {arcs}";
    arcs_copied(arcs) => "{arcs} as a further copy", "存有副本的另外 {arcs}";
    copy_of(owner) => "copy · first owner {owner}", "副本 · 首个归属 {owner}";
}

pub fn copies(count: usize) -> String {
    figures::counted(count, "copy", "copies", "份副本")
}

/// Names a datacenter, with the copies of each key that it has where their number is set.
pub fn datacenter(scenario: &Scenario, name: &str) -> String {
    let short = names::shortened(name, 18);
    if scenario.datacenter_replicas.is_empty() {
        return short;
    }
    let asked = scenario.datacenter_replicas.iter().find(|(other, _)| **other == *name);
    format!("{short} · {}", copies(asked.map_or(0, |(_, count)| *count as usize)))
}
