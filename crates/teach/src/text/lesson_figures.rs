//! What each figure of a lesson is. `{name}` and `{key}` are filled in from what follows the figure's colon.

phrases! {
    at_start(label) => "{label}, at the start", "{label}（开始时）";

    servers => "Servers that are up", "在线的服务器数";
    down => "Servers that are down", "宕机的服务器数";
    added => "Servers added", "新增的服务器数";
    removed => "Servers removed", "移除的服务器数";
    keys => "Keys", "键的数量";
    points => "Virtual nodes in all", "虚拟节点总数";
    vnodes => "Virtual nodes per server", "每台服务器的虚拟节点数";
    replicas => "Replicas", "副本数";
    pins => "Items placed by hand", "手动放置的项数";
    bytes => "Size of the table", "表的大小";
    collisions => "Collisions", "碰撞次数";
    untouched => "The starting servers are as they were", "原有的服务器保持不变";
    keys_untouched => "The keys are as they were", "键保持不变";

    spread => "Spread of the shares", "占比的离散度";
    busiest => "Busiest server, by share", "最忙的服务器（按占比）";
    key_spread => "Spread of the keys", "键数的离散度";
    key_busiest => "Busiest server, by keys", "最忙的服务器（以键的数量计）";
    largest_share => "Largest share", "最大占比";
    smallest_share => "Smallest share", "最小占比";
    most_keys => "Most keys on one server", "单台服务器的最多键数";
    fewest_keys => "Fewest keys on one server", "单台服务器的最少键数";
    fair_keys => "Keys per server, on average", "平均每台服务器的键数";
    hottest_requests => "Requests for the hottest key", "最热的键占的请求";
    busiest_requests => "Requests to the busiest server", "最忙的服务器承担的请求";
    least_copies => "Fewest copies of a key", "键的最少副本数";
    failures_survived => "Failures that every key survives", "不丢数据时能承受的宕机台数";
    lost_keys => "Keys lost", "丢失的键数";

    moved => "Keys moved", "迁移的键数";
    moved_fraction => "Fraction of the keys moved", "迁移的键所占比例";
    moved_share => "Positions that changed owner", "改变归属的位置所占比例";
    least_moved => "Fewest keys that had to move", "至少需要迁移的键数";
    modulo_moved => "Keys that hash mod N would move", "哈希取模会迁移的键数";
    donors => "Servers that gave up keys", "交出键的服务器数";
    receivers => "Servers that received keys", "接收键的服务器数";

    share => "Share of {name}", "{name} 的占比";
    keys_of => "Keys on {name}", "{name} 上的键数";
    key_share => "Fraction of the keys on {name}", "{name} 持有的键所占比例";
    weight => "Weight of {name}", "{name} 的权重";
    points_of => "Virtual nodes of {name}", "{name} 的虚拟节点数";
    is_down => "{name} is down", "{name} 已宕机";

    position => "Position of {key}", "{key}的位置";
    probes => "Comparisons to find {key}", "查找{key}的比较次数";
    owner => "Owner of {key}", "{key}的归属服务器";
    owners => "Servers that hold {key}", "存有{key}的服务器";
    looked_up => "{key} has been looked up", "已查找{key}";
    owns => "{name} owns {key}", "{key}归 {name} 所有";
    looked_up_owner => "The key looked up last belongs to {name}", "最近查找的键归 {name} 所有";
    scheme => "The scheme is {name}", "方案是 {name}";
    hash => "The hash is {name}", "哈希函数是 {name}";
}
