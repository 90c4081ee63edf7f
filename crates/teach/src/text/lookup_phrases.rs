//! The phrases of a lookup on the textbook ring, which the other schemes use too.

phrases! {
    hash_title => "Hash the key", "计算键的哈希";
    hashed(hash, key, position) => "{hash}({key}) = {position}", "{hash}({key}) = {position}";
    only_tag(key) => "Only the hash tag in {key} counts.", "{key} 中只有哈希标签参与计算。";
    pinned(key, position) => "{key} was placed by hand, so it is at {position} and not at its hash.",
        "{key} 是手动放置的，所以位于 {position}，而不在它的哈希位置。";
    given_hash(key, hash) => "The hash of {key} is given: {hash}.", "{key} 的哈希值是给定的：{hash}。";
    reduce_title => "Fit it to the ring", "对环的大小取模";
    land_title => "Land on the ring", "落到环上";
    landed(share) => "That number is a position, {share} of the way round.", "这个数就是环上的位置，在一整圈的 {share} 处。";
    walk_title => "Go clockwise", "顺时针前进";
    walking => "Follow the ring to the next virtual node.", "沿着环寻找下一个虚拟节点。";
    wrapping => "No virtual node is left before the end, so wrap through 0.", "到终点都没有虚拟节点，于是越过 0 继续。";
    walking_to_server => "Follow the ring to the next server.", "沿着环寻找下一台服务器。";
    wrapping_to_server => "No server is left before the end, so wrap through 0.", "到终点都没有服务器，于是越过 0 继续。";
    reach_server_title => "Reach a server", "到达服务器";
    given_position(key, position) => "The position of {key} is given: {position}.", "{key} 的位置是给定的：{position}。";
    given_title => "Start from what is given", "从已知条件出发";
    probe_title => "Binary search", "二分查找";
    probe_passed(left, at) => "{left} left. The middle one, {at}, is before the key, so keep the later half.",
        "还剩 {left}。中间的 {at} 在键之前：保留后一半。";
    probe_kept(left, at) => "{left} left. The middle one, {at}, is at or after the key, so look for an earlier one.",
        "还剩 {left}。中间的 {at} 不在键之前：再往前找。";
    reach_title => "Reach a virtual node", "到达虚拟节点";
    reached(label, position) => "{label}, at {position}, is the first at or after the key.", "{label} 位于 {position}，是键所在位置起的第一个。";
    reached_by_wrapping(label, position) => "Past the end, the search starts again from 0 and meets {label}, at {position}.",
        "越过终点后从 0 重新开始，遇到位于 {position} 的 {label}。";
    contested(others) => "It wins a collision with {others}.", "它在与另外 {others}的碰撞中胜出。";
    pass_title => "Skip the servers that are down", "跳过宕机的服务器";
    passed_over(server, points, label) => "{server} is down. Skip {points} and stop at {label}.", "{server} 已宕机。跳过 {points}，停在 {label}。";
    would_give_up => "After 21 of them, nginx gives up and takes the servers in turn.",
        "跳过 21 个之后，nginx 其实会改用轮询。";
    owner_title(server) => "{server} owns it", "归 {server} 所有";
    resolved(label, server, key) => "{label} stands for {server}, so {key} is stored there.", "{label} 代表 {server}，所以 {key} 存放在那里。";
    stored(key, server) => "{key} is stored on {server}.", "{key} 存放在 {server} 上。";
    replica_title(copy, server) => "Copy {copy}: {server}", "第 {copy} 份副本：{server}";
    replica_found => "A replica goes to the next server clockwise that has no copy yet.", "副本交给顺时针方向下一台还没有副本的服务器。";
    replica_skipped(points) => "That skips {points}.", "途中跳过了 {points}。";
    too_few_title => "Too few servers", "服务器不够";
    too_few(wanted, found) => "{wanted} copies were asked for, but only {found} can hold one.", "需要 {wanted} 份副本，但只有 {found}可以存放。";
    remainder_title => "Take the remainder", "取余数";
    remainder_is(position, divisor, remainder) => "{position} mod {divisor} = {remainder}", "{position} mod {divisor} = {remainder}";
    no_server_title => "No owner", "没有归属";
    no_server => "No server is up, so nobody can store this key.", "没有在线的服务器，这个键无处存放。";
}
