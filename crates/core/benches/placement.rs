//! The placement code beside the `hashring` crate, natively, on the large scene. scripts/bench runs it.

use std::fmt::Write;
use std::hash::{BuildHasherDefault, Hasher};
use std::hint::black_box;

use std::sync::Arc;
use std::time::Instant;

use ringside_core::analysis::{Change, Locator, Model};
use ringside_core::hash::XXH32;
use ringside_core::pace::finish;

use ringside_core::scenario::{Command, Scenario, Server, Tag};

const SERVERS: u32 = 100;
const POINTS: u32 = 1_000;
const KEYS: u32 = 1_000_000;
const ROUNDS: usize = 9;

/// Gives `hashring` the same hash of the same texts, so that both must arrive at the same counts.
#[derive(Default)]
struct Xxh32(u64);

impl Hasher for Xxh32 {
    fn write(&mut self, text: &[u8]) {
        self.0 = (XXH32.function)(text);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

struct Text<'a>(&'a [u8]);

impl std::hash::Hash for Text<'_> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write(self.0);
    }
}

struct Node {
    server: usize,
    label: String,
}

impl std::hash::Hash for Node {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write(self.label.as_bytes());
    }
}

type Ring = hashring::HashRing<Node, BuildHasherDefault<Xxh32>>;

fn server(index: u32) -> Server {
    Server::new(&format!("node-{index}"), Tag(index))
}

fn model(keys: u32) -> Model {
    let servers = (0..SERVERS).map(|index| Arc::new(server(index))).collect();
    let mut scenario = Scenario { servers, vnodes: Some(POINTS), ..Scenario::default() };
    Arc::make_mut(&mut scenario.generated).count = keys;
    finish(async |pace| Model::build(Arc::new(scenario), None, pace).await).expect("the scene is valid")
}

fn nodes(server: u32) -> impl Iterator<Item = Node> {
    (0..POINTS).map(move |index| Node { server: server as usize, label: format!("node-{server}#{index}") })
}

fn ring() -> Ring {
    let mut ring = Ring::with_hasher(BuildHasherDefault::default());
    ring.batch_add((0..SERVERS).flat_map(nodes).collect());
    ring
}

/// Looks each key up by name.
fn count(servers: u32, owner: impl Fn(&str) -> usize) -> Vec<u32> {
    let (mut counts, mut name) = (vec![0; servers as usize], String::new());
    for key in 0..KEYS {
        name.clear();
        write!(name, "user:{key}").expect("a string has room");
        counts[owner(&name)] += 1;
    }
    counts
}

/// Looks up keys that are written already, so that only the lookups are timed.
fn look_up_all(keys: &[String], owner: impl Fn(&str) -> usize) -> f64 {
    milliseconds(|| keys.iter().map(|key| owner(key)).sum::<usize>())
}

fn count_on(ring: &Ring, servers: u32) -> Vec<u32> {
    count(servers, |name| ring.get(&Text(name.as_bytes())).expect("the ring has points").server)
}

fn milliseconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    start.elapsed().as_secs_f64() * 1e3
}

/// Each contender times itself. They take turns, so that a busy spell slows both.
fn compare(job: &str, ours: impl Fn() -> f64, theirs: impl Fn() -> f64) {
    let samples: (Vec<f64>, Vec<f64>) = (0..ROUNDS).map(|_| (ours(), theirs())).unzip();
    let [ours, theirs] = [samples.0, samples.1].map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[ROUNDS / 2]
    });
    println!("| {job} | {ours:.1} ms | {theirs:.1} ms | {:.1} × |", theirs / ours);
}

fn main() {
    let (large, built) = (Arc::new(model(KEYS)), ring());
    // This is what `Cluster::owner` calls.
    let locator = Locator::new(large.clone());
    let look_up = |name: &str| usize::from(locator.owner(name));
    assert_eq!(count(SERVERS, look_up), large.load.keys);
    // Where two points collide, `hashring` may pick either.
    let differences = count_on(&built, SERVERS)
        .into_iter()
        .zip(&large.load.keys)
        .map(|(theirs, &ours)| theirs.abs_diff(ours));
    assert!(differences.sum::<u32>() <= 200 * large.ring().expect("a ring").collisions.len() as u32);

    let keys: Vec<String> = (0..KEYS).map(|key| format!("user:{key}")).collect();
    println!("\n| natively | Ringside | `hashring` crate | speed |\n| --- | --- | --- | --- |");
    compare("build the ring", || milliseconds(|| model(0)), || milliseconds(ring));
    compare(
        "look up 1,000,000 keys one by one",
        || look_up_all(&keys, look_up),
        || look_up_all(&keys, |key| built.get(&Text(key.as_bytes())).expect("the ring has points").server),
    );
    compare(
        "from nothing to exact counts",
        || milliseconds(|| model(KEYS)),
        || milliseconds(|| count_on(&ring(), SERVERS)),
    );
    let join =
        || finish(async |pace| Change::by_command(&large, Command::AddServer(server(SERVERS)), pace).await);
    compare(
        "add a server, to exact counts",
        || milliseconds(|| join().expect("the join is valid")),
        || {
            let mut ring = ring();
            milliseconds(|| {
                ring.batch_add(nodes(SERVERS).collect());
                count_on(&ring, SERVERS + 1)
            })
        },
    );
}
