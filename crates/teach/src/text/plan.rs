//! Planning a change, and the CSV exports.

use super::{change, figures, sentences};
use ringside_core::analysis::plan::Plan;

phrases! {
    begin => "Plan a change", "规划变更";
    tab => "Plan", "变更计划";
    since_baseline => "Since the baseline", "与基线相比";
    details => "See the plan", "查看计划";
    title => "What the change would move", "这次变更会迁移什么";
    go_back => "Return to the baseline", "回到基线";
    rebase => "Make this the baseline", "以当前状态为基线";
    drop_baseline => "Drop the baseline", "取消基线";
    returned => "Back at the baseline. Undo brings your edits back.", "已回到基线。撤销即可找回刚才的改动。";
    not_shelved => "This browser’s storage is full or blocked, so the baseline could not be kept under “Earlier work”.",
        "浏览器的存储已满或被禁用，基线未能保留在“以前的场景”中。";
    shelved => "The old baseline is kept under “Earlier work”.", "原来的基线保留在“以前的场景”中。";
    not_stored => "The baseline does not fit in this browser’s storage, so a reload would lose it. To keep it, return to it and save a file.",
        "浏览器的存储放不下这条基线，刷新后它会丢失。要保留它，请回到基线并保存为文件。";
    no_total(cause) => "There is no total. {cause}", "无法给出合计。{cause}";

    unchanged => "This is the baseline. Edit it in the sandbox, and what moves is added up here.", "当前状态就是基线。在沙盒中修改它，这里会合计迁移量。";
    keys_move(moved, total, share) => "{moved} of {total} would move ({share}).", "{total}中将迁移 {moved} 个（{share}）。";
    no_kept_keys => "No key is in both states.", "没有前后都存在的键。";
    positions_move(share) => "{share} of the hash space would change owner.",
        "哈希空间的 {share} 将改变归属。";
    keys_added(keys) => "Not counted: {keys} added.", "未计入新增的 {keys}。";
    keys_removed(keys) => "Not counted: {keys} removed.", "未计入移除的 {keys}。";
    keys_differ(added, removed) => "Not counted: {added} added and {removed} removed.", "未计入新增的 {added}和移除的 {removed}。";
    copies_to_make(copies) => "Copies to make, with replicas: {copies}.", "算上副本，需要新建 {copies} 份拷贝。";

    moved_keys => "Keys that move", "迁移的键";
    moved_positions => "Positions that change owner", "改变归属的位置";
    least => "Fewest keys that had to move", "最少须迁移的键";
    new_copies => "Copies to make", "需新建的拷贝";
    exact_of(total) => "exact, of {total}", "精确值，共 {total}";
    exact => "exact", "精确值";
    estimated => "estimated from the keys", "根据键估算";
    for_these_counts => "exact, to reach the same loads", "精确值，指达到同样的负载";
    with_replicas => "exact, with replicas", "精确值，含副本";
    by_first_owner => "The keys, positions and ranges that move are those whose first owner changes.", "迁移的键、位置和区间，指的是首个归属服务器发生变化的那些。";
    lost_keys => "Keys lost", "丢失的键";
    if_together => "exact, if all fail at once", "精确值，假设这些服务器同时宕机";
    would_lose(keys) => "If the failures come together, they lose {keys}.", "如果这些服务器同时宕机，将丢失 {keys}。";
    would_lose_none => "No key would be lost.", "不会丢失任何键。";
    copies_counted => "They count every copy that a server holds.", "服务器持有的每份副本都计算在内。";
    matrix_of_copies => "Exact counts of the copies that each server sends.", "各服务器传送的副本数，精确值。";
    none_can_send => "Where no holder is left to send a key, its new holder starts empty.", "如果一个键已经没有持有者能传送它，新的持有者上就没有它的数据。";
    matrix_of_first_owners => "They follow first owners only. To see the copies, count by keys.", "这里只看首个归属服务器。要看副本，请改为按键的数量统计。";

    shares => "Before and after", "变更前后";
    chart => "Chart of each server’s load in the baseline and now. The table has the same figures.", "各服务器在基线和当前状态下的负载图，表格给出相同的数据。";
    before_legend => "Baseline (thin)", "基线（细）";
    after_legend => "Now (thick, in the server’s colour)", "当前（粗，用服务器的颜色）";
    share_before => "Share before", "原占比";
    share_after => "Share after", "现占比";
    keys_before => "Keys before", "原键数";
    keys_after => "Keys after", "现键数";
    key_difference => "Change", "增减";
    joins => "new", "新增";
    leaves => "removed", "已移除";
    was_called(name) => "was {name}", "原名 {name}";
    all_exact => "Shares and counts are exact.", "占比和键数都是精确值。";
    some_estimated => "Counts are exact. Shares marked ≈ are estimated from the keys.", "键数是精确值，标有 ≈ 的占比是根据键估算的。";
    most_changed(shown, servers) => "The chart has the {shown} that change most, of {servers}.", "图中是 {servers}里变化最大的 {shown} 台。";
    more_rows(servers) => "Search for the other {servers}, or download the CSV.", "其余 {servers}可以搜索，或下载 CSV 查看。";

    matrix => "From whom to whom", "从哪里迁到哪里";
    corner => "From ↓  To →", "迁出 ↓  迁入 →";
    others(count) => "{count} others", "其余 {count} 台";
    total => "Total", "合计";
    matrix_of_keys => "Exact counts of keys.", "键数，精确值。";
    matrix_of_shares => "Exact shares of the hash space.", "占哈希空间的比例，精确值。";
    all_pairs(count) => "All {count} pairs, the most keys first", "全部 {count} 对，键多的排在前面";
    nothing_moves => "Nothing moves.", "没有任何迁移。";

    ranges => "Ranges that change owner", "改变归属的区间";
    ranges_exact(count) => "Exactly {count}, with both ends included.", "共 {count} 个，精确值，包含两个端点。";
    other_hash => "The hash function changed, so the old ranges and the new cannot be compared.", "哈希函数变了，新旧区间无法比较。";
    no_ranges(scheme) => "Under {scheme}, owners do not follow ranges of positions.", "在“{scheme}”方案中，归属不按位置区间划分。";
    keys_exact(keys) => "Exactly {keys}, in order of position.", "共 {keys}，精确值，按位置排列。";
    passes_to => "to", "迁到";

    export => "Export as CSV…", "导出为 CSV…";
    export_title => "Export as CSV", "导出为 CSV";
    assignments_file => "Assignments", "键的归属";
    assignments_explained => "Every key, with its position and its owners.", "每个键及其位置和归属的服务器。";
    shares_file => "Shares", "占比";
    shares_explained => "Every server, with its keys and its share.", "每台服务器及其键数和占比。";
    plan_file => "Plan", "变更计划";
    plan_explained => "The pairs of servers, the ranges and the keys that move.", "发生迁移的服务器对、区间和键。";
    too_long_for_excel(rows) => "The file has {rows} rows, and Excel opens only the first 1,048,576.", "文件有 {rows} 行，而 Excel 只能打开前 1,048,576 行。";
    not_exported => "The browser had no room for the file.", "浏览器没有足够的空间生成这个文件。";
}

/// Returns the total, in a sentence or a few.
pub fn summary(plan: &Plan) -> String {
    let (change, movement) = (&plan.change, &plan.change.movement);
    if change.before.scenario.same_as(&change.after.scenario) {
        return unchanged().into();
    }
    let has_share = movement.share_is_exact && movement.share > 0.0;
    let keys = match plan.moved_fraction() {
        None => no_kept_keys().into(),
        Some(0.0) => change::none_moved().into(),
        Some(fraction) => keys_move(
            &figures::count(change.moved_keys()),
            &figures::keys(plan.kept_keys),
            &figures::percent(fraction),
        ),
    };
    let share = if has_share { positions_move(&figures::percent(movement.share)) } else { String::new() };
    let copies = plan.new_copies.map(|copies| copies_to_make(&figures::grouped(copies.into())));
    let lost = match plan.lost_keys() {
        Some(0) if change.copying.unreachable == 0 => would_lose_none().into(),
        Some(0) | None => String::new(),
        Some(lost) => would_lose(&figures::keys(lost)),
    };
    sentences(&[&keys, &share, &copies.unwrap_or_default(), &lost, &uncounted(plan)])
}

/// Says which keys are not counted. The text is empty if both states have the same keys.
pub fn uncounted(plan: &Plan) -> String {
    match (plan.added_keys(), plan.removed_keys()) {
        (0, 0) => String::new(),
        (added, 0) => keys_added(&figures::keys(added)),
        (0, removed) => keys_removed(&figures::keys(removed)),
        (added, removed) => keys_differ(&figures::keys(added), &figures::keys(removed)),
    }
}
