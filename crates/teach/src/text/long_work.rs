//! Work that would take long, and the sample that can stand in for it.

use super::figures::counted;

phrases! {
    title => "This will take a while", "这需要一些时间";
    estimate(keys, servers, time) => "Placing {keys} on {servers} would take about {time}. You can cancel at any time.",
        "把 {keys}分配到 {servers}上大约需要 {time}，期间可以随时取消。";
    offer(keys) => "A sample keeps only the first {keys}, and takes a few seconds at most. Undo brings back what you have now, which is also kept under Earlier work.",
        "样本只保留前 {keys}，最多只需几秒。撤销即可回到现在的场景，它也会保存在“以前的场景”里。";
    choose_sample => "Use a sample", "使用样本";
    choose_all => "Use all keys", "使用全部的键";
    sample => "A sample", "这是样本";
    sample_explained(keys, all) => "Every figure counts only the first {keys} of your {all}. So do links and saved files.",
        "你共有 {all}，所有数字只统计前 {keys}，链接和保存的文件也只包含这些键。";
    compared_on_sample(all, time, keys) => "Comparing on all your {all} would take about {time}, so this is a sample: the first {keys}.",
        "用你全部的 {all}来对比大约需要 {time}，所以这里用的是样本：前 {keys}。";
    compared_on_all(all, time) => "Comparing on all your {all} takes about {time}.", "用你全部的 {all}来对比大约需要 {time}。";
    pictures_keep_sample(keys) => "The table counts them all, and the pictures show a sample: the first {keys}.",
        "表格统计全部的键，图中画的是样本：前 {keys}。";
    counted_on_sample(servers, keys, all) => "Counted on your {servers} and a sample of {keys}, out of {all}.",
        "按你的 {servers}和 {keys}的样本统计（共 {all}）。";
    sampled_keys => "Keys in the sample", "样本中的键数";
    all_keys => "Keys in the scenario", "场景中的键数";
}

/// Rounds a time as coarsely as an estimate deserves.
pub fn duration(seconds: f64) -> String {
    if seconds < 90.0 {
        counted((seconds / 5.0).round() as usize * 5, "second", "seconds", "秒")
    } else {
        counted((seconds / 60.0).round() as usize, "minute", "minutes", "分钟")
    }
}
