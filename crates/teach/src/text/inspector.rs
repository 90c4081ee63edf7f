//! The details of what is selected, and the collisions.

phrases! {
    details => "Details", "详情";
    name => "Name", "名称";
    weight => "Weight", "权重";
    own_count => "Virtual nodes", "虚拟节点数";
    fail => "Fail", "宕机";
    restore => "Restore", "恢复";
    remove => "Remove", "移除";
    return_to_hash => "Return to its hash", "回到哈希位置";
    look_up => "Look up", "查找";
    add_this_key => "Add to the ring", "添加到环上";
    position => "Position", "位置";
    pinned_position => "Position (placed by hand)", "位置（手动放置）";
    hash => "Hash", "哈希值";
    given_hash => "Given hash", "给定哈希值";
    point => "Virtual node", "虚拟节点";
    server => "Server", "服务器";
    owner => "Owner", "归属";
    owners => "Owners", "归属";
    holds(server) => "{server} holds", "{server} 持有";
    arc_holds(range, keys) => "{range}: {keys}", "{range}：{keys}";
    collisions(count) => "Collisions ({count})", "碰撞（{count}）";
    collisions_explained => "Virtual nodes at the same position. The first owns the arc, and the others wait in reserve.",
        "位置相同的虚拟节点。排在最前的拥有这段弧，其余留作后备。";
}
