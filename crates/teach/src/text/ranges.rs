//! Range partitioning: its picture, its lookups and its edits.

use ringside_core::analysis::{Cause, Change, Located, Model};
use ringside_core::placement::RangeStep;
use ringside_core::scenario::ServerIndex;

use super::{figures, names};

phrases! {
    picture => "The keys in sorted order, cut into one range for each server", "按顺序排列的键，每台服务器负责其中一段";
    legend => "Keys stand in sorted order. Drag a server’s square to move the start of its range.",
        "键按顺序排成一行。拖动服务器的方块，可以移动其范围的起点。";
    no_hash => "The hash plays no part here. Keys are sorted byte by byte, so “user:10” comes before “user:9”.",
        "这里用不到哈希函数。键按字节逐个比较排序，所以“user:10”排在“user:9”前面。";
    keyboard_hint => "↑ ↓ choose. ← → move the start of a range. Delete removes.", "↑ ↓ 选择，← → 移动范围的起点，Delete 删除。";
    start_field => "Its range starts at", "范围的起点";
    split_evenly => "Split the keys evenly", "重新均分所有键";
    release_to_start(start) => "Release to start its range at {start}.", "松开后，它的范围从 {start} 开始。";
    drag_sideways => "Drag sideways to move the start of its range.", "左右拖动，可以移动其范围的起点。";
    stays_first => "The first range always starts at the beginning. Drag off the picture to remove its server.",
        "第一段范围总是从头开始。拖出图外可以移除这台服务器。";

    holds_all(keys) => "It holds the only range, with {keys}.", "它负责唯一的一段范围，共 {keys}。";
    holds_before(keys, end) => "It holds everything before {end}: {keys}.", "它负责 {end} 之前的范围，共 {keys}。";
    holds_from(keys, start) => "It holds everything from {start} on: {keys}.", "它负责从 {start} 起的范围，共 {keys}。";
    holds_between(keys, start, end) => "It holds everything from {start} to just before {end}: {keys}.",
        "它负责从 {start} 起、到 {end} 之前的范围，共 {keys}。";
    key_ranks(rank, server) => "It is number {rank} in sorted order, and belongs to {server}.", "它按顺序排在第 {rank} 位，归 {server} 所有。";

    take_title => "No hash is needed", "不需要哈希";
    take(key) => "{key} is compared with the boundaries, as a word is found in a dictionary.", "像查字典一样，把 {key} 与各个边界比较。";
    compare_title(start) => "Compare with {start}", "与 {start} 比较";
    goes_left(key) => "{key} sorts before this boundary, so its range is to the left.", "{key} 排在这个边界之前，所以它的范围在左边。";
    goes_right(key) => "{key} does not sort before this boundary, so its range is to the right.", "{key} 不在这个边界之前，所以它的范围在右边。";

    boundary_moved(server) => "The range of {server} has a new start", "{server} 的范围有了新的起点";
    boundaries_moved => "The boundaries moved", "边界移动了";
    split_title => "One range is cut in two", "一段范围被一分为二";
    split => "The newcomer takes one part. No other boundary moves.", "新服务器接手其中一部分，其他边界都不动。";
    merged_title => "A neighbour takes the range", "相邻的服务器接手这段范围";
    merged => "The whole range goes to one server, which now carries both.", "整段范围都交给同一台服务器，它要承担两份负载。";
    returned_title => "The range is handed back", "范围交还给它";
    returned => "Its neighbour gives up what it had taken over.", "相邻的服务器交回之前接手的部分。";
    passed_title => "Keys change sides", "一些键换到了边界的另一侧";
    passed => "Only the keys that a boundary has passed get a new owner.", "只有被边界越过的键才会改变归属。";
    unmoved_title => "No key changes sides", "没有键越过边界";
    unmoved => "Every key is still in the range of the same server.", "每个键仍在原来那台服务器的范围内。";
}

pub fn narrate(model: &Model, key: &Located, step: RangeStep) -> (String, String) {
    let key = names::key(&key.name);
    match (step, model.ranges()) {
        (RangeStep::Compare { at, is_before, .. }, Some(ranges)) => {
            let sentence = if is_before { goes_left } else { goes_right };
            (compare_title(&names::key(&ranges.list[at].start)), sentence(&key))
        }
        _ => (take_title().into(), take(&key)),
    }
}

/// Says which keys a server holds, if it has a range.
pub fn holdings(model: &Model, server: ServerIndex) -> Option<String> {
    let ranges = model.ranges()?;
    let place = ranges.place_of_server(server)?;
    let keys = figures::keys(ranges.list[place].ranks.len());
    let start =
        |place: usize| ranges.list.get(place).filter(|_| place > 0).map(|range| names::key(&range.start));
    Some(match (start(place), start(place + 1)) {
        (None, None) => holds_all(&keys),
        (None, Some(end)) => holds_before(&keys, &end),
        (Some(start), None) => holds_from(&keys, &start),
        (Some(start), Some(end)) => holds_between(&keys, &start, &end),
    })
}

/// Returns the title and sentence that say why an edit moves keys.
pub fn reason(change: &Change) -> (&'static str, &'static str) {
    match change.cause {
        Cause::Joined(_) => (split_title(), split()),
        Cause::Left(_) | Cause::Failed(_) if change.moved_keys() > 0 => (merged_title(), merged()),
        Cause::Restored(_) => (returned_title(), returned()),
        _ if change.moved_keys() > 0 => (passed_title(), passed()),
        _ => (unmoved_title(), unmoved()),
    }
}
