//! The Compare view.

phrases! {
    tab => "Compare", "对比";
    title => "One change, two schemes", "同一次变动，两种方案";
    change => "What happens", "变动类型";
    join => "A server joins", "一台服务器加入";
    failure => "A server fails", "一台服务器宕机";
    leave => "A server leaves", "一台服务器退出";
    which_server => "Which server", "哪一台";
    first_scheme => "First scheme", "第一种方案";
    second_scheme => "Second scheme", "第二种方案";
    picture(scheme, headline) => "{scheme}: {headline}", "{scheme}：{headline}";
    moved(share) => "{share} moved", "迁移了 {share}";
    all_schemes => "The same change under each scheme", "同一次变动在各方案下的结果";
    with_real_systems => "Include real systems", "包含真实系统";
    counted_on => "Keys to count", "统计所用的键";
    enough_keys(keys) => "At least {keys}", "至少 {keys}";
    own_keys(keys) => "Only your {keys}", "只用你的 {keys}";
    counted_on_own(servers, keys) => "These are exact counts for your {servers} and {keys}.",
        "以下是按你的 {servers}和 {keys}精确统计的结果。";
    counted_on_more(servers, keys, own) =>
        "Counted on your {servers} and {keys}. The pictures above show your own {own}, which are too few to judge a scheme by, so more were made from your key pattern.",
        "按你的 {servers}和 {keys}统计。上图画的是你自己的 {own}，数量太少，不足以评判方案，所以这里依照键的模式补充了更多的键。";
    noise(spread) => "With this many keys, chance alone gives a spread of about {spread}, so smaller differences mean little.",
        "在这个键数下，仅随机波动就会带来约 {spread} 的离散度，比这更小的差别意义不大。";
    chart => "Chart of the keys that each scheme moves. The table has the same figures.", "各方案迁移键数的图表，表格给出相同的数据。";
    necessary => "Moved to or from the server that changed", "迁入或迁出发生变动的那台服务器";
    needless_legend => "Moved needlessly, between the other servers", "在其他服务器之间的多余迁移";
    least_legend => "Fewest moves that would give the same load", "达到同样的负载所需的最少迁移";
    keys_moved => "Keys moved", "迁移的键";
    least => "Fewest possible", "最少需迁移";
    needless => "Needless moves", "多余迁移";
    effort => "Steps per lookup", "每次查找的步数";
    memory => "Memory", "内存";
    memory_in_bytes => "Memory (bytes)", "内存（字节）";
    copies_per_key => "Copies of a key", "每个键的副本数";
    copies_sent => "Copies sent", "传送的副本";
    keys_lost => "Keys lost", "丢失的键";
    held_spread => "Spread with copies", "离散度（含副本）";
    copies_explained => "The last four columns count every copy of a key. The other columns count each key once, at its owner. A scheme without replicas keeps one copy.",
        "最后四列计入键的每一个副本；其余各列每个键只算一次，记在它的归属服务器上。不支持副本的方案只存一份。";
    copying(copies, sent, lost) => "{copies} of each key · {sent} sent · {lost} lost", "每个键 {copies} · 传送 {sent} · 丢失 {lost}";
    refusal => "Why it cannot be used", "无法使用的原因";
    method(lookups) => "Spread and memory are measured after the change. A step is one comparison, table read or extra hash, and the steps are averaged over up to {lookups} keys. Nothing here changes your scenario.",
        "离散度和内存是变动之后的数值。一次比较、一次读表或一次额外的哈希算作一步，步数取至多 {lookups} 个键的平均值。这里的操作不会改动你的场景。";
}
