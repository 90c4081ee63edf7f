//! The ring that is written to be read agrees with the ring that is written to be fast.

use std::sync::Arc;

use ringside_core::hash::TEXTBOOK;
use ringside_core::scenario::{Command, Scenario, Server, Tag};
use ringside_core::textbook_ring::TextbookRing;
use ringside_test_support::generate::{one_in, pick};
use ringside_test_support::{Sandbox, for_seeds};

#[test]
fn the_textbook_ring_gives_the_same_owners_as_servers_come_and_go() {
    // Under java-hashcode, the names made of "Aa" and "BB" share all their positions.
    const NAMES: [&str; 9] =
        ["Aa", "BB", "AaAa", "BBBB", "AaBB", "cache-a", "cache-b", "10.0.0.1:80", "用户"];
    for_seeds(150, |random| {
        let (hash, copies) = (pick(random, &TEXTBOOK), 1 + random.below(4));
        let mut sandbox = Sandbox::showing(Scenario {
            hash: Some(Arc::from(hash.name)),
            replicas: copies as u32,
            ..Scenario::default()
        });
        let mut ring = TextbookRing::new(hash.function);
        for _ in 0..12 {
            let name = pick(random, &NAMES);
            if sandbox.scenario().servers.iter().any(|server| &*server.name == name) {
                sandbox.edit(Command::RemoveServer(sandbox.tag_of(name)));
                ring.remove(name);
            } else {
                let vnodes = pick(random, &[1, 2, 7, 40]);
                sandbox.edit(Command::AddServer(Server {
                    vnodes: Some(vnodes),
                    ..Server::new(name, Tag::UNSET)
                }));
                ring.add(name, vnodes);
            }
            for _ in 0..20 {
                // A key with the text of a label lands exactly on a point.
                let key = if one_in(random, 4) {
                    format!("{}#{}", pick(random, &NAMES), random.below(3))
                } else {
                    format!("{:x}", random.bits())
                };
                let expected = sandbox.look_up(&key);
                assert_eq!(ring.owners(&key, copies), expected, "{key}");
                assert_eq!(ring.owner(&key), expected.first().map(String::as_str), "{key}");
            }
        }
    });
}
