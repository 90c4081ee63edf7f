//! The Compare view.

phrases! {
    tab => "Compare", "对比";
    title => "One change, two schemes", "同一次变动，两种方案";
    change => "What happens", "发生什么";
    join => "A server joins", "一台服务器加入";
    failure => "A server fails", "一台服务器宕机";
    leave => "A server leaves", "一台服务器离开";
    which_server => "Which server", "哪一台";
    first_scheme => "First scheme", "第一种方案";
    second_scheme => "Second scheme", "第二种方案";
    picture(scheme, headline) => "{scheme}: {headline}", "{scheme}：{headline}";
    moved(share) => "{share} moved", "迁移了 {share}";
    all_schemes => "Every scheme, measured", "所有方案的实测结果";
    chart => "Chart of the keys that each scheme moves. The table has the same figures.", "各方案迁移键数的图表，表格给出相同的数据。";
    necessary => "To or from the server that changed", "进出发生变动的服务器";
    needless_legend => "Needless: between servers that stayed", "多余：在未变动的服务器之间";
    least_legend => "The least that gives the same counts", "达到同样分布的最少迁移";
    keys_moved => "Keys moved", "迁移的键";
    least => "Minimum", "最少须迁移";
    needless => "Needless", "多余迁移";
    effort => "Steps per lookup", "每次查找的步数";
    memory => "Memory", "内存";
    memory_in_bytes => "Memory (bytes)", "内存（字节）";
    copies_per_key => "Copies of a key", "每个键的副本数";
    copies_sent => "Copies sent", "传送的副本";
    keys_lost => "Keys lost", "丢失的键";
    held_spread => "Spread with copies", "离散度（含副本）";
    copies_explained => "The last four columns count every copy, and the others follow each key’s first owner. A scheme without replicas keeps one copy.",
        "最后四列计入每一份副本，其余各列只看每个键的首个归属服务器。不支持副本的方案只存一份。";
    copying(copies, sent, lost) => "{copies} of each key · {sent} sent · {lost} lost", "每个键 {copies} · 传送 {sent} · 丢失 {lost}";
    refusal => "Refusal", "无法使用的原因";
    method(servers, keys, lookups) =>
        "Exact counts on your {servers} and {keys}, which this view does not change. Balance and memory are after the change. Steps are comparisons, table reads and further hashes, averaged over a sample of up to {lookups} keys.",
        "基于你的 {servers}和 {keys}精确计数，这个视图不会改动它们。均衡度和内存是变动之后的。步数指比较、读表和额外哈希的次数，取至多 {lookups} 个键的抽样平均。";
}
