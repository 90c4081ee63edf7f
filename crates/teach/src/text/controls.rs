//! The sandbox's controls and its load panel.

phrases! {
    tray => "Drag onto the ring", "拖到环上";
    tray_hint => "Drag onto the ring, or click to add it at its hash", "拖到环上，或点击以按哈希添加";
    server => "Server", "服务器";
    virtual_node => "Virtual node", "虚拟节点";
    key => "Key", "键";
    picture => "The ring", "哈希环";

    servers => "Servers", "服务器";
    no_servers => "No servers yet.", "还没有服务器。";
    down => "down", "宕机";
    fail_named(server) => "Fail {server}", "让 {server} 宕机";
    restore_named(server) => "Restore {server}", "恢复 {server}";
    virtual_nodes => "Virtual nodes", "虚拟节点";
    keys => "Keys", "键";
    plus_listed(keys) => "and {keys} added by name", "另有按名称添加的 {keys}";

    memory(points, bytes) => "{points} in all, taking {bytes}", "共 {points}，占用 {bytes}";
    memory_explained(bytes) => "A client needs {bytes} to look keys up.", "客户端查找键需要 {bytes} 内存。";
    find_server => "Find a server", "搜索服务器";
    find_key => "Find a key", "搜索键";
    matches(count) => "{count} found", "找到 {count}";
    more_keys => "Type or find keys", "输入或搜索键";
    type_keys => "Keys to add, one to a line", "要添加的键，每行一个";
    add_keys => "Add", "添加";
    key_pattern => "Pattern of generated keys", "生成键的模式";
    shuffle => "Shuffle", "换一批";
    clear_keys => "Remove all keys", "移除全部键";

    more_settings => "More settings", "更多设置";
    scheme => "Scheme", "方案";
    shares_estimated => "This scheme has no exact shares, so they are estimated from the keys.", "这个方案算不出精确的占比，这里是根据键估算的。";
    hash => "Hash function", "哈希函数";
    replicas => "Replicas (copies of each key)", "副本数（每个键存几份）";
    label => "Label hashed for virtual node {i}", "第 {i} 个虚拟节点的标签";
    server_point => "Also give each server a virtual node at the hash of its plain name",
        "服务器名本身的哈希位置也算一个虚拟节点";
    presets => "Rings from tutorials", "教程里常见的环";
    unpin_all => "Put everything back where its hash says", "全部回到哈希位置";

    lookup => "Look up a key", "查找一个键";
    lookup_placeholder => "Look up a key…", "查找一个键…";
    binary_search => "Binary search", "二分查找";
    playback => "Playback", "播放控制";
    timeline => "Position in the animation", "动画进度";
    speed => "Speed", "速度";
    step_of(step, steps) => "Step {step} of {steps}", "第 {step} 步，共 {steps} 步";

    load => "Load", "负载";
    by_keys => "By keys", "键的数量";
    by_share => "By share", "占比";
    share => "Share of the ring", "环的占比";
    fair_share => "Fair share", "平均份额";
    spread => "Spread", "离散度";
    spread_hint => "How uneven the load is. At 0 % every server has exactly its fair share.",
        "负载有多不均匀。0% 表示每台服务器恰好分到平均份额。";
    busiest => "Busiest ÷ mean", "最忙 ÷ 平均";
    busiest_for_weight => "Busiest ÷ fair share", "最忙 ÷ 平均份额";
    busiest_hint => "The busiest server’s load, divided by its fair share.",
        "最忙的服务器的负载，除以它按权重应有的平均份额。";
    load_chart => "Chart of each server’s load. The table that follows has the same figures.", "各服务器的负载图。随后的表格给出相同的数据。";
    load_table => "Exact load of each server", "各服务器的精确负载";
    table_continues(servers) => "{servers} more are in the server list.", "另有 {servers}，见服务器列表。";
    busiest_first => "Servers, busiest first", "服务器（从忙到闲）";
    happened => "What just happened", "刚才发生了什么";
    nothing_in_step => "Nothing yet in this step.", "这一步还没有变化。";
    nothing_yet => "Nothing yet. Add, move or fail a server.", "还没有变化。试试添加、移动一台服务器，或让它宕机。";
}
