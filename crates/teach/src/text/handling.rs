//! What the middle of the ring says while something is pointed at or held.

phrases! {
    invitation => "Drag a server onto the ring and watch which keys move.", "把一台服务器拖到环上，看看哪些键会迁移。";
    empty_ring => "The ring is empty. Drag a server onto it.", "环是空的，拖一台服务器上来吧。";
    all_down => "Every server is down. Restore one, or add another.", "所有服务器都宕机了。恢复一台，或者再加一台。";
    no_keys => "There are no keys. Drag one in, or use the Keys slider.", "还没有键。拖一个进来，或者拉动“键”滑块。";
    scene_size(servers, keys) => "{servers} · {keys}", "{servers} · {keys}";
    in_sight(first, last) => "{first} to {last}", "{first} 至 {last}";
    zoom_hint => "Scroll or pinch to zoom in, down to single positions.", "滚动或双指缩放，可一直放大到单个位置。";
    zoomed_in => "Zoomed in on part of the ring.", "已放大到环上的一小段。";
    pan_hint => "Drag beside the ring to look along it.", "在环旁拖动，可沿环查看。";
    click_a_key => "Click a key to follow it to its server.", "点一个键，看它如何找到服务器。";

    server_holds(keys, share) => "{keys} · {share} of the hash space",
        "{keys} · 占哈希空间的 {share}";
    server_holds_keys(keys) => "It holds {keys}.", "它持有 {keys}。";
    server_down => "Down: it holds nothing.", "已宕机，不持有任何键。";
    point_at(server, position) => "A virtual node of {server}, at {position}.", "{server} 的虚拟节点，位于 {position}。";
    key_at(position, server) => "At {position}, owned by {server}.", "位于 {position}，归 {server} 所有。";
    by_hand => "Placed by hand.", "手动放置。";
    position_given => "Its position is given, not hashed.", "它的位置是给定的，不是算出来的。";
    hash_given => "Its hash is given, not computed.", "它的哈希值是给定的，不是算出来的。";
    ring_of(size) => "A ring of {size} positions.", "环上共 {size} 个位置。";
    pins_are_given => "A pin marks what is given.", "图钉表示给定的位置。";
    in_reserve => "Another virtual node has the same position, and owns the arc. This one waits in reserve.",
        "另一个虚拟节点也在这个位置，并拥有这段弧。这一个留作后备。";

    drop_on_ring => "Drop it on the ring to pin it there, or in the middle to let its hash decide.",
        "放到环上可固定在那里；放到中间则由哈希决定位置。";
    drop_to_add => "Drop it on the picture to add it.", "放到图上即可添加。";
    release_to_pin(position) => "Release to pin it at {position}.", "松开即固定在 {position}。";
    others_follow_hashes => "Its other virtual nodes go where their hashes say.", "它的其余虚拟节点各按哈希值落位。";
    release_to_add => "Release to add it. This scheme decides what it gets.", "松开即添加，它分到什么由方案决定。";
    release_to_hash => "Release to add it where its name hashes.", "松开即按名称的哈希添加。";
    release_to_remove(name) => "Release to remove {name}.", "松开即移除 {name}。";
    drag_off_to_remove => "This scheme decides where things go. Drag it off the picture to remove it.",
        "位置由这个方案决定。拖出图外即可移除。";
    keep_on_ring => "In this step it stays on the ring.", "在这一步里，它只能留在环上。";
    only_removable => "In this step it can only be dragged off, to remove it.", "在这一步里，只能把它拖出去移除。";
    keys_to_choose => "↑ ↓ choose", "↑ ↓ 选择";
    keys_to_move => "↑ ↓ choose · ← → move", "↑ ↓ 选择 · ← → 移动";
    needs_a_server => "A virtual node belongs to a server. Add or restore one first.", "虚拟节点必须属于某台服务器。请先添加或恢复一台。";
    keyboard_hint => "↑ ↓ choose · ← → move · Delete removes", "↑ ↓ 选择 · ← → 移动 · Delete 移除";
}
