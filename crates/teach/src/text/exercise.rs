//! Small rings, and typing an exercise as it is set.

use ringside_core::formats::exercise::{Exercise, MOST_ENTRIES, Mistake};
use ringside_core::placement::SchemeId;
use ringside_core::scenario::{Key, Scenario, Server};

use super::{figures, names, pick, problem, series};

/// The preview names this many servers, and as many keys.
const MOST_NAMED: usize = 4;
const MOST_NAME_CHARS: usize = 20;

phrases! {
    title => "Type an exercise", "输入一道习题";
    open => "Type an exercise…", "输入一道习题…";
    ring_size => "Positions on the ring", "环上的位置数";
    usual_sizes => "Usual sizes", "常用大小";
    scheme => "Scheme", "方案";
    servers => "Servers", "服务器";
    keys => "Keys", "键";
    replicas => "Copies of each key", "每个键的副本数";
    examples => "Examples", "示例";
    apply => "Show it", "显示";
    undoable => "This replaces the scene. Undo brings it back.", "这会替换当前场景，撤销即可恢复。";
    nothing_yet => "Type the servers and keys, or pick an example.", "请输入服务器和键，或选一个示例。";
    correct_it => "Correct what is marked above.", "请先改正上面标出的问题。";
    placed(name, position) => "{name} at {position}", "{name} 位于 {position}";
    with_hash(name, hash) => "{name} with hash {hash}", "{name}（哈希值 {hash}）";
    hashed(name) => "{name} (hashed)", "{name}（按名称哈希）";
    listed(count, items) => "{count}: {items}", "{count}：{items}";

    not_whole(item) => "“{item}” is not a whole number from 0 to 2⁶⁴ − 1.", "“{item}”不是 0 到 2⁶⁴ − 1 之间的整数。";
    split_number => "“000” looks like the end of a number. Write 1000 without a gap, or put a space after each comma of the list.",
        "“000”像是某个数的末尾。请把 1000 连着写，或在列表的每个逗号后加一个空格。";
    no_row(line) => "This looks like a table, but the line “{line}” is not one name and one number.",
        "这看起来是一张表，但“{line}”这一行不是一个名称加一个数字。";
    no_name(item) => "“={item}” needs a name before it, as in A=100.", "“={item}”前面缺少名称，应写成 A=100 这样。";
    no_number(item) => "“{item}=” needs a number after it.", "“{item}=”后面缺少数字。";
    no_start(item) => "“{item}=” needs the first key of its range after it.", "“{item}=”后面缺少这个范围的起始键。";
    starting(name, start) => "{name} from {start}", "{name} 从 {start} 开始";
    outside(item, size, last) => "{item} is outside the ring. Its {size} positions run from 0 to {last}.",
        "{item}，超出了环的范围。环上的 {size} 个位置是 0 到 {last}。";
    second_id(name) => "{name} is listed twice. Under Chord, each server has one id of its own.",
        "{name} 出现了两次。在 Chord 中，每台服务器只有一个 ID，且互不相同。";
    too_many(most) => "An exercise takes up to {most} of these. For a longer list, use Import in the menu.",
        "一道习题最多 {most} 项。更长的列表请用菜单中的导入。";
}

/// Returns what an empty field shows, and the line under it.
pub fn servers_help(scheme: SchemeId) -> [&'static str; 2] {
    match scheme {
        SchemeId::Modulo => [
            "A, B, C, D",
            pick(
                "Type their names, or just how many there are. The first gets remainder 0.",
                "输入名称，或只输入台数。第一台对应余数 0。",
            ),
        ],
        SchemeId::Chord => [
            "N1, N8, N14",
            pick(
                "Type ids such as 8, N8 or A=8. Any other name is hashed.",
                "输入 ID，如 8、N8 或 A=8。其他名称按哈希值放置。",
            ),
        ],
        SchemeId::Range => [
            "A, B=h, C=p",
            pick(
                "B=h starts B’s range at “h”. With names alone, the keys are split evenly.",
                "B=h 表示 B 的范围从“h”开始。只写名称则平分所有的键。",
            ),
        ],
        _ => [
            "100, 300, 500",
            pick(
                "Type positions such as 100 or A=100. Repeat a name to give it virtual nodes.",
                "输入位置，如 100 或 A=100。同一名称写多次，就有多个虚拟节点。",
            ),
        ],
    }
}

pub fn keys_help(scheme: SchemeId) -> [&'static str; 2] {
    let on_ring = pick(
        "A number is a position, apple=1234 gives a hash, and a name alone is hashed.",
        "数字表示位置，apple=1234 表示给定哈希值，只写名称则计算它的哈希值。",
    );
    match scheme {
        SchemeId::Modulo => [
            "17, 42, apple=1234",
            pick(
                "Type hashes such as 17 or apple=1234. A name alone is hashed.",
                "输入哈希值，如 17 或 apple=1234。只写名称则计算它的哈希值。",
            ),
        ],
        SchemeId::Chord => ["K10, K54", on_ring],
        SchemeId::Range => [
            "apple, kiwi, plum",
            pick(
                "Keys sort as text, so write numbers with equal lengths: 007, 120.",
                "键按文本排序，所以数字要写成相同的位数，如 007、120。",
            ),
        ],
        _ => ["120, 480", on_ring],
    }
}

pub fn worked_examples() -> [(&'static str, Exercise); 4] {
    let exercise = |scheme, ring_size: &str, servers: &str, keys: &str| Exercise {
        scheme,
        ring_size: ring_size.into(),
        servers: servers.into(),
        keys: keys.into(),
        replicas: "1".into(),
    };
    let fruit =
        "apple=1204, banana=3817, cherry=5530, date=7063, fig=2948, grape=9121, kiwi=4406, lemon=6675";
    [
        (
            pick("Three servers", "三台服务器"),
            exercise(SchemeId::Ring, "1000", "100, 300, 500", "50, 120, 300, 350, 390, 480, 720"),
        ),
        (
            pick("Virtual nodes", "虚拟节点"),
            exercise(
                SchemeId::Ring,
                "360",
                "A=30, A=200, B=90, B=260, C=150, C=320",
                "10, 75, 120, 180, 240, 340",
            ),
        ),
        (pick("Eight hashes", "八个哈希值"), exercise(SchemeId::Modulo, "1000", "A, B, C, D", fruit)),
        (
            pick("Six-bit Chord", "6 位 Chord"),
            exercise(
                SchemeId::Chord,
                "64",
                "N1, N8, N14, N21, N32, N38, N42, N48, N51, N56",
                "K10, K24, K38, K54",
            ),
        ),
    ]
}

pub fn mistake(mistake: &Mistake) -> String {
    match mistake {
        Mistake::NotWhole(item) => not_whole(item),
        Mistake::NoStart(item) => no_start(item),
        Mistake::NoRow(line) => no_row(line),
        Mistake::SplitNumber => split_number().into(),
        Mistake::NoName(item) => no_name(item),
        Mistake::NoNumber(item) => no_number(item),
        Mistake::Outside { name, position, size } => {
            let item =
                name.as_ref().map_or_else(|| number(*position), |name| placed(name, &number(*position)));
            outside(&item, &number(*size), &number(size - 1))
        }
        Mistake::SecondId(name) => second_id(name),
        Mistake::TooMany => too_many(&figures::count(MOST_ENTRIES)),
        Mistake::Other(fault) => problem::cause(fault),
    }
}

/// Says how the servers were read, and how the keys were.
pub fn preview(scenario: &Scenario) -> [String; 2] {
    let is_range = &*scenario.scheme == SchemeId::Range.as_str();
    let has_positions = !is_range && &*scenario.scheme != SchemeId::Modulo.as_str();
    let server = |server: &Server| {
        let name = names::shortened(&server.name, MOST_NAME_CHARS);
        if let Some(start) = server.range_start.as_ref().filter(|start| is_range && !start.is_empty()) {
            return starting(&name, &names::brief_key(start));
        }
        let positions: Vec<String> = server.pins.values().take(MOST_NAMED).map(|&pin| number(pin)).collect();
        match (has_positions, positions.is_empty()) {
            (false, _) => name,
            (true, true) => hashed(&name),
            (true, false) => placed(&name, &positions.join(pick(" and ", " 和 "))),
        }
    };
    let key = |key: &Key| match (key.pin.filter(|_| has_positions), key.hash) {
        _ if is_range => names::shortened(&key.name, MOST_NAME_CHARS),
        (Some(value), _) | (None, Some(value)) if *key.name == value.to_string() => number(value),
        (Some(pin), _) => placed(&names::shortened(&key.name, MOST_NAME_CHARS), &number(pin)),
        (None, Some(hash)) => with_hash(&names::shortened(&key.name, MOST_NAME_CHARS), &number(hash)),
        (None, None) => hashed(&names::shortened(&key.name, MOST_NAME_CHARS)),
    };
    [
        summary(
            figures::servers(scenario.servers.len()),
            scenario.servers.iter().map(|one| server(one)).collect(),
        ),
        summary(figures::keys(scenario.keys.len()), scenario.keys.iter().map(key).collect()),
    ]
}

/// A long list keeps its last item, which is the one being typed.
fn summary(count: String, mut items: Vec<String>) -> String {
    if items.len() > MOST_NAMED {
        items.splice(MOST_NAMED - 2..items.len() - 1, ["…".into()]);
    }
    if items.is_empty() { count } else { listed(&count, &series(&items)) }
}

fn number(number: u64) -> String {
    figures::grouped(number.into())
}
