//! What the page says about lookups and refusals under libmemcached, twemproxy, nginx and groupcache.

use ringside_core::placement::Search;
use ringside_core::scenario::Command;
use ringside_teach::text;
use ringside_test_support::{Sandbox, document, systems::cluster};

fn narration(sandbox: &Sandbox, key: &str) -> Vec<String> {
    let (model, key) = (&sandbox.model, sandbox.model.locate(key));
    let steps = model.lookup_steps(&key, Search::Walk);
    steps.iter().map(|step| text::lookup::narrate(model, &key, step).1).collect()
}

#[test]
fn only_a_hash_tag_with_something_in_it_counts() {
    let plain = Sandbox::showing(cluster("twemproxy", &["a", "b"]));
    let mut tagged = Sandbox::showing(plain.scenario().clone());
    for (tag, key, hashed) in [
        ("{}", "x{apple}y{z}", "apple"),
        ("{}", "}{{apple}}", "{apple"),
        ("{}", "x{}{apple}", "x{}{apple}"),
        ("{}", "x{apple", "x{apple"),
        ("$$", "x$apple$y", "apple"),
    ] {
        tagged.edit(Command::SetHashTag(Some(tag.into())));
        assert_eq!(tagged.model.locate(key).position, plain.model.locate(hashed).position, "{key}");
    }
    assert_eq!(
        narration(&tagged, "x$apple$y")[0],
        "Only the hash tag in “x$apple$y” counts. fnv1a_64(“apple”) = 1,488,911,807"
    );
    tagged.edit(Command::SetKeyPattern("$apple${i}".into()));
    assert_eq!(tagged.model.keys.sorted.positions, [1488911807; 300]);
    let change = tagged.edit(Command::SetHashTag(None));
    assert!(!change.movement.share_is_exact, "keys moved, though no arc did");
}

#[test]
fn what_the_real_system_would_refuse_is_refused_by_place() {
    for (scheme, second, message) in [
        (
            "libmemcached",
            r#""name": "b", "weight": 1.5"#,
            "servers[1].weight: Expected a whole number from 1",
        ),
        ("twemproxy", r#""name": "b", "weight": 0.5"#, "servers[1].weight: Expected a whole number from 1"),
        (
            "twemproxy",
            r#""name": "b", "alias": "a""#,
            "servers[1].alias: There is already a server called “a”",
        ),
        ("twemproxy", r#""name": "a:11211""#, "servers[1].name: There is already a server called “a”"),
        (
            "nginx",
            r#""name": "b", "weight": 1e15"#,
            "servers[1].weight: Expected a whole number from 1 to 12,500",
        ),
        ("nginx", r#""name": "b", "weight": 12500"#, "servers: The limit is 2,000,000 virtual nodes"),
    ] {
        let fields = format!(r#""scheme": "{scheme}", "servers": [{{"name": "a"}}, {{{second}}}]"#);
        let found = text::problem::message(&Sandbox::empty().open_file(&document(&fields)).err().unwrap());
        assert!(found.starts_with(message), "{found}");
    }
}
