//! Seeded scenarios and commands. The pools are small, so that names, positions and keys often coincide.

use std::sync::Arc;

use super::Sandbox;
use ringside_core::analysis::Model;
use ringside_core::hash::{Position, Space, TEXTBOOK};
use ringside_core::random::Random;
use ringside_core::scenario::{
    Command, GeneratedKeys, Key, KeyId, NAME_POINT, Preset, Scenario, Server, Tag,
};

/// Under java-hashcode `Aa` is `BB`. Under `{name}{i}`, `node1` and `node11` share labels.
const NAMES: [&str; 14] = [
    "Aa",
    "BB",
    "AaAa",
    "AaBB",
    "BBBB",
    "node1",
    "node11",
    "cache-a",
    "cache-b",
    "<b>x</b>",
    "用户🙂",
    "{i}",
    "{name}",
    "a \"b\"\\\n",
];
const LABELS: [&str; 5] = ["{name}#{i}", "{name}{i}", "{i}-{name}-{i}", "{name}/{name}{i}", "same{i}"];
const PATTERNS: [&str; 4] = ["user:{i}", "user:1{i}", "{i}", "键{i}:{i}{name}"];
const WEIGHTS: [f64; 6] = [0.01, 0.5, 1.0, 1.5, 2.0, 3.3];

pub fn pick<T: Clone>(random: &mut Random, choices: &[T]) -> T {
    choices[random.below(choices.len())].clone()
}

pub fn one_in(random: &mut Random, chances: usize) -> bool {
    random.below(chances) == 0
}

pub fn shuffle<T>(random: &mut Random, items: &mut [T]) {
    for last in (1..items.len()).rev() {
        items.swap(last, random.below(last + 1));
    }
}

fn number(random: &mut Random, bound: usize) -> u32 {
    random.below(bound) as u32
}

fn hash_name(random: &mut Random) -> &'static str {
    match random.below(4) {
        0 => "java-hashcode",
        1 => "fnv32-mixed",
        _ => pick(random, &TEXTBOOK).name,
    }
}

fn key(random: &mut Random) -> Key {
    let name =
        if one_in(random, 2) { pick(random, &NAMES).into() } else { format!("user:{}", random.below(14)) };
    Key { weight: one_in(random, 4).then(|| pick(random, &WEIGHTS)), ..Key::new(&name) }
}

/// Returns a valid scenario whose servers have no tags yet, as if read from a file.
pub fn scenario(random: &mut Random, scheme: &str) -> Scenario {
    // The position is inside every hash's space.
    let pin = |random: &mut Random| edge_or_any(random, Space::of_bits(31));
    let mut names = NAMES;
    shuffle(random, &mut names);
    let count = random.below(8);
    let servers = names[..count].iter().map(|name| {
        let mut server = Server::new(name, Tag::UNSET);
        server.weight = one_in(random, 3).then(|| pick(random, &WEIGHTS));
        server.vnodes = one_in(random, 5).then(|| 1 + number(random, 14));
        server.down = one_in(random, 6);
        server.pins.extend(one_in(random, 4).then(|| (number(random, 4), pin(random))));
        server.added_points.extend(one_in(random, 6).then(|| number(random, 20)));
        server.removed_points.extend(one_in(random, 6).then(|| number(random, 3)));
        Arc::new(server)
    });
    let servers = servers.collect();

    let mut keys: Vec<Key> = Vec::new();
    for _ in 0..random.below(8) {
        let key = Key { pin: one_in(random, 3).then(|| pin(random)), ..key(random) };
        if keys.iter().all(|listed| listed.name != key.name) {
            keys.push(key);
        }
    }
    let generated = GeneratedKeys {
        pattern: pick(random, &PATTERNS).into(),
        count: pick(random, &[0, 1, 5, 12, 60, 130]),
        start: pick(random, &[0, 0, 0, 3, 95, u32::MAX - 3]),
        pins: (0..random.below(3)).map(|_| (number(random, 14), pin(random))).collect(),
        removed: (0..random.below(3)).map(|_| number(random, 14)).collect(),
    };
    Scenario {
        scheme: scheme.into(),
        hash: (!one_in(random, 4)).then(|| hash_name(random).into()),
        vnodes: (!one_in(random, 5)).then(|| 1 + number(random, 13)),
        label: pick(random, &LABELS).into(),
        server_point: one_in(random, 3),
        replicas: 1 + number(random, 4),
        seed: number(random, 3),
        datacenter_replicas: Vec::new(),
        hash_tag: None,
        ring_size: None,
        parameters: Vec::new(),
        modes: Vec::new(),
        past: Default::default(),
        servers,
        keys: Arc::new(keys),
        generated: Arc::new(generated),
    }
}

/// Picks mostly a ring, which has the most to go wrong.
pub fn textbook_scheme(random: &mut Random) -> &'static str {
    if one_in(random, 4) { "modulo" } else { "ring" }
}

pub fn sandbox(random: &mut Random) -> Sandbox {
    let scheme = textbook_scheme(random);
    Sandbox::showing(scenario(random, scheme))
}

fn edge_or_any(random: &mut Random, space: Space) -> Position {
    let any = random.bits() & space.last();
    pick(random, &[0, 1, space.last(), any, any, any])
}

/// Picks a position that is often on or beside a point or a key, where an error of one would show.
pub fn position(random: &mut Random, model: &Model) -> Position {
    let taken = match model.ring().filter(|_| one_in(random, 2)) {
        Some(ring) => &ring.points.positions,
        None => &model.keys.sorted.positions,
    };
    if taken.is_empty() || one_in(random, 2) {
        return edge_or_any(random, model.space());
    }
    model.space().step(pick(random, taken), pick(random, &[-1, 0, 0, 1]))
}

/// Picks any edit. A few are refused, for a duplicate name or something that is gone.
pub fn command(random: &mut Random, model: &Model) -> Command {
    let current = &model.scenario;
    let tag = if current.servers.is_empty() { Tag(0) } else { pick(random, &current.servers).tag };
    let point = if one_in(random, 6) { NAME_POINT } else { pick(random, &[0, 0, 1, 2, 3, 11, 17]) };
    let pin = (!one_in(random, 4)).then(|| position(random, model));
    let key_id = if one_in(random, 2) {
        KeyId::listed(number(random, current.keys.len()))
    } else {
        KeyId::generated(number(random, 14))
    };
    match random.below(34) {
        0..=2 => Command::AddServer(Server {
            name: pick(random, &NAMES).into(),
            pins: pin.map(|pin| (0, pin)).into_iter().collect(),
            ..current.next_server()
        }),
        3 | 4 => Command::RemoveServer(tag),
        5 => Command::RenameServer(tag, pick(random, &NAMES).into()),
        6 => Command::SetWeight(tag, pick(random, &WEIGHTS)),
        7 => Command::SetOwnVnodes(tag, one_in(random, 2).then(|| 1 + number(random, 14))),
        8 | 9 => Command::SetDown(tag, one_in(random, 2)),
        10 => Command::AddPoint(tag, point, pin),
        11 | 12 => Command::PinPoint(tag, point, pin),
        13 => Command::RemovePoint(tag, point),
        14 | 15 => Command::AddKeys((0..=random.below(2)).map(|_| key(random)).collect()),
        16..=18 => Command::PinKey(key_id, pin),
        19 | 20 => Command::RemoveKey(key_id),
        21 => pick(random, &[Command::ClearKeys, Command::UnpinAll]),
        22 | 23 => Command::SetKeyCount(pick(random, &[0, 3, 11, 12, 59, 60, 130])),
        24 => Command::SetKeyPattern(pick(random, &PATTERNS).into()),
        25 => Command::Shuffle(pick(random, &[0, 2, 7, 99_990, u32::MAX])),
        26 => Command::SetHash(hash_name(random)),
        27 => Command::SetVnodes(1 + number(random, 13)),
        28 => Command::SetLabel(pick(random, &LABELS).into()),
        29 => Command::SetServerPoint(one_in(random, 2)),
        30 => Command::SetReplicas(1 + number(random, 9)),
        31 => Command::UsePreset(pick(random, &Preset::ALL)),
        _ => {
            let scheme = textbook_scheme(random);
            let mut loaded = scenario(random, scheme);
            // Part of the current scenario stays, as when a script edits it and loads it back.
            match random.below(4) {
                0 => {
                    loaded.hash = current.hash.clone();
                    loaded.generated = current.generated.clone();
                }
                1 => {
                    loaded =
                        Scenario { keys: loaded.keys, generated: loaded.generated, ..(**current).clone() }
                }
                2 => loaded = Scenario { scheme: loaded.scheme, ..(**current).clone() },
                _ => {}
            }
            Command::Load(Arc::new(loaded))
        }
    }
}

/// Damages bytes, or swaps one word or number for another, which more often leaves valid JSON.
pub fn mutate(random: &mut Random, text: &str) -> String {
    const WORDS: [&str; 18] = [
        "0",
        "-1",
        "-0",
        "0.5",
        "1e999",
        "1e-999",
        "65535",
        "2147483648",
        "4294967295",
        "4294967296",
        "18446744073709551616",
        "null",
        "true",
        "[]",
        "{}",
        "name",
        "{i}",
        "",
    ];
    let mut bytes = text.as_bytes().to_vec();
    let at = random.below(bytes.len());
    match random.below(6) {
        0 => bytes[at] = random.bits() as u8,
        1 => _ = bytes.remove(at),
        _ => {
            let run = |bytes: &mut dyn Iterator<Item = &u8>| {
                bytes.take_while(|byte| byte.is_ascii_alphanumeric()).count()
            };
            let start = at + bytes[at..].iter().position(u8::is_ascii_alphanumeric).unwrap_or(0);
            let word = start - run(&mut bytes[..start].iter().rev())..start + run(&mut bytes[start..].iter());
            bytes.splice(word, pick(random, &WORDS).bytes());
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Returns a join, a departure, a failure or a return.
pub fn membership_edit(random: &mut Random, scenario: &Scenario) -> Command {
    if scenario.servers.is_empty() || one_in(random, 3) {
        return Command::AddServer(scenario.next_server());
    }
    let server = pick(random, &scenario.servers);
    pick(random, &[Command::RemoveServer(server.tag), Command::SetDown(server.tag, !server.down)])
}
