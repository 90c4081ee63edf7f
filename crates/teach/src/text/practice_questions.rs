//! The sentences of generated questions, and of their working.

phrases! {
    between_entries => "; ", "；";
    at(name, position) => "{name} at {position}", "{name} 位于 {position}";
    with_hash(name, hash) => "{name} {hash}", "{name} {hash}";
    with_weight(name, weight) => "{name} has weight {weight}", "{name} 的权重是 {weight}";
    numbered(name, number) => "{name} is number {number}", "{name} 是 {number} 号";
    ring(last) => "The ring has the positions 0 to {last}. A key belongs to the first server at or after it, clockwise.",
        "环上的位置是 0 到 {last}。从键的位置起（含该位置）顺时针遇到的第一台服务器，就是它的归属。";
    chord_ring(bits, last) => "A Chord ring has {bits} bits, so its positions are 0 to {last}.",
        "一个 Chord 环有 {bits} 位，位置是 0 到 {last}。";
    servers(list) => "Servers: {list}.", "服务器：{list}。";
    points(list) => "Virtual nodes: {list}.", "虚拟节点：{list}。";
    keys(list) => "Keys: {list}.", "键：{list}。";
    modulo_rule(count, list) => "There are {count} servers, and a key goes to the one whose number is its hash mod N: {list}. Each key below is followed by its hash.",
        "有 {count} 台服务器，键的哈希值对 N 取模，得到几就归几号：{list}。下面每个键后面是它的哈希值。";
    points_per_weight(count) => "On a ring, each server gets {count} virtual nodes for each unit of weight.",
        "在一个哈希环上，每单位权重对应 {count} 个虚拟节点。";
    search_rule(rows) => "The sorted table has A in row 0. A binary search starts with low = 0 and high = {rows}, and while low < high it looks at row (low + high) ÷ 2, rounded down. If that server is before the key, low becomes the next row; otherwise high becomes this row.",
        "有序表的第 0 行是 A。二分查找从 low = 0、high = {rows} 开始；只要 low < high，就查看第 (low + high) ÷ 2 行（向下取整）。如果这台服务器在键之前，low 改为下一行；否则 high 改为这一行。";
    route_rule => "Each server passes a lookup to its furthest finger that is still before the key. If it has none, its successor is the owner.",
        "每台服务器把查找转给仍在键之前的最远的指针；如果没有这样的指针，它的后继就是键的归属。";
    quorum(key, holders, copies, reads, writes) => "{key} is held by {holders}. The quorum is strict, with N = {copies}, R = {reads} and W = {writes}, and nothing repairs a missed write.",
        "{key}由 {holders} 持有。采用严格法定人数：N = {copies}，R = {reads}，W = {writes}；错过的写入不会被修复。";
    missed_write(servers) => "A client writes a new value while these are down: {servers}. They then come back.",
        "客户端写入新值时，{servers} 正处于宕机状态，之后恢复。";
    then_down(servers) => "Next, these go down: {servers}.", "接着，{servers} 宕机。";
    then_read(order) => "If the write succeeded, a client now reads the key. The holders that are up answer in this order: {order}.",
        "如果写入成功，客户端随后读取这个键。在线的副本按这个顺序应答：{order}。";

    who_owns(key, position) => "The key {key} is at {position}. Which server owns it?",
        "键{key}位于 {position}，它归哪台服务器？";
    who_holds(copies, key, position) => "Each key has {copies} copies, each on a different server. Which servers hold the key {key}, at {position}?",
        "每个键有 {copies} 份副本，分别在不同的服务器上。位于 {position} 的键{key}由哪些服务器持有？";
    which_probes(key, position) => "The key {key} is at {position}. Which servers does the search look at, in order?",
        "键{key}位于 {position}。查找依次查看哪些服务器？";
    joins(server, positions) => "A new server, {server}, joins at {positions}. Which keys move?",
        "新服务器 {server} 加入，位于 {positions}。哪些键要迁移？";
    joins_modulo(server, number) => "A new server, {server}, joins as number {number}. Which keys move?",
        "新服务器 {server} 加入，编号为 {number}。哪些键要迁移？";
    leaves_modulo(server) => "The last server, {server}, leaves. Which keys move?",
        "最后一台服务器 {server} 退出。哪些键要迁移？";
    fails(server) => "{server} fails. Which keys get a new owner?",
        "{server} 宕机了。哪些键会换归属？";
    which_lost(copies, servers) => "Each key has {copies} copies, on the next different servers clockwise. {servers} fail at the same moment. Which keys are lost, if any?",
        "每个键有 {copies} 份副本，放在顺时针接下来的几台不同的服务器上。{servers} 同时宕机。哪些键会丢失（也可能没有）？";
    what_share(server) => "What share of the ring does {server} own?",
        "{server} 拥有整个环的多大比例？";
    take_keys(server, keys) => "A new server, {server}, should take {keys} and no other key. At which position could it join?",
        "要让新服务器 {server} 恰好接手{keys}，而不接手别的键，它可以放在哪个位置？";
    take_positions(server, count, donor) => "A new server, {server}, should take exactly {count} positions from {donor}. At which position must it join?",
        "要让新服务器 {server} 恰好接手 {count} 个原属 {donor} 的位置，它必须放在哪里？";
    how_many_points => "How many virtual nodes does the ring have in all?", "环上一共有多少个虚拟节点？";
    what_fair_share(server) => "What share of the keys can {server} expect, on average?",
        "平均而言，{server} 能分到多大比例的键？";
    what_moves(server, weight) => "A new server, {server}, joins with weight {weight}. What share of the keys do you expect to move, on average?",
        "新服务器 {server} 加入，权重为 {weight}。平均而言，有多大比例的键要迁移？";
    which_fingers(server, bits) => "Finger i of a server points to the owner of its position plus 2^(i − 1). For {server}, which servers do fingers 1 to {bits} point to?",
        "服务器的第 i 个指针，指向“它的位置加 2^(i − 1)”处的归属。{server} 的第 1 到第 {bits} 个指针分别指向哪台服务器？";
    which_route(server, key, position) => "{server} is asked for the key {key}, at {position}. Which servers does the lookup visit, in order, from the first to the owner?",
        "向 {server} 查找位于 {position} 的键{key}。从起点到键的归属，查找依次经过哪些服务器？";
    how_it_ends => "How does it end: is the write refused, is the read refused, or does the read give the old value or the new one?",
        "结果如何：写入被拒绝、读取被拒绝、读到旧值，还是读到新值？";

    hint_server => "Point at a server, or type its letter.", "点一台服务器，或输入它的字母。";
    hint_servers => "Point at the servers, or type their letters in any order.",
        "点选服务器，或输入它们的字母，顺序不限。";
    hint_sequence => "Point at the servers in order, or type their letters.",
        "依次点选服务器，或按顺序输入它们的字母。";
    hint_keys => "Choose the keys, or type their names in any order.",
        "点选键，或输入它们的名称，顺序不限。";
    hint_outcome => "Choose an ending, or type it.", "选一种结果，或直接输入。";
    hint_share => "Type a fraction, or a percentage to the nearest whole one.",
        "输入分数或百分数，百分数精确到个位即可。";
    hint_count => "Type a whole number.", "输入一个整数。";
    hint_position => "Point at a place on the ring, or type its number.",
        "点环上的一个位置，或输入位置的数字。";

    anywhere_between(first, last) => "anywhere clockwise from {first} to {last}",
        "从 {first} 顺时针到 {last} 的任何位置";
    first_after(key, server, position) => "The first server at or after {key} is {server}, at {position}.",
        "从 {key} 起遇到的第一台服务器是 {server}，位于 {position}。";
    wraps_to(key, server, position) => "No server is at or after {key}, so go on past 0 to {server}, at {position}.",
        "从 {key} 到终点都没有服务器，于是越过 0，遇到 {server}，它位于 {position}。";
    next_different(position, servers) => "Clockwise from {position}, the first different servers are {servers}.",
        "从 {position} 起顺时针，最先遇到的几台不同的服务器是 {servers}。";
    passes(key, position, from, to) => "{key}, at {position}, goes from {from} to {to}.",
        "{key} 位于 {position}，从 {from} 转到 {to}。";
    remainders_differ(key, before, after) => "{key}: {before} and {after}, so it moves.",
        "{key}：{before}，{after}，所以要迁移。";
    remainders_agree(key, before, after) => "{key}: {before} and {after}, so it stays.",
        "{key}：{before}，{after}，所以不动。";
    held_and_lost(key, holders) => "{key} is held by {holders}, so it is lost.",
        "{key} 由 {holders} 持有，所以丢失。";
    held_and_safe(key, holders) => "{key} is held by {holders}, so a copy survives.",
        "{key} 由 {holders} 持有，仍有副本幸存。";
    arc(from, to, length) => "The arc from just after {from} to {to} has {length} positions.",
        "从 {from} 之后到 {to} 的这段弧有 {length} 个位置。";
    between_keys(wanted, other) => "A new server takes the arc behind it. So it must be at or after {wanted}, and before the next key, at {other}.",
        "新服务器接手的是它身后的那段弧。所以它必须在 {wanted} 或其后，又在下一个键的位置 {other} 之前。";
    count_on(donor, from, count, at) => "The arc of {donor} begins just after {from}, and {count} positions on from there is {at}.",
        "{donor} 的弧从 {from} 之后开始，再数 {count} 个位置就是 {at}。";
    total_weight(total) => "The weights add up to {total}.", "权重之和是 {total}。";
    total_weight_after(total) => "Only the new server’s keys move. With it, the weights add up to {total}.",
        "只有分给新服务器的键需要迁移。算上它，权重之和是 {total}。";
    probe(low, high, middle, server, comparison) => "low = {low} and high = {high}, so look at row {middle}, which is {server}: {comparison}.",
        "low = {low}，high = {high}，查看第 {middle} 行，即 {server}：{comparison}。";
    finger(position, step, start, server) => "{position} + {step} leads to {start}, which belongs to {server}.",
        "{position} + {step} 来到 {start}，它归 {server}。";
    hop(from, finger, to) => "{from} uses its finger {finger}, which points to {to}.",
        "{from} 使用第 {finger} 个指针，它指向 {to}。";
    last_hop(server, owner) => "{server} has no finger before the key, so its successor, {owner}, is the owner.",
        "{server} 没有位于键之前的指针，所以它的后继 {owner} 就是归属。";
    write_confirmed(count, needed) => "Holders that confirm the write: {count}. It needs W = {needed}.",
        "确认写入的副本有 {count} 个，需要 W = {needed} 个。";
    read_unanswered(count, needed) => "Holders that answer the read: {count}. It needs R = {needed}.",
        "应答读取的副本有 {count} 个，需要 R = {needed} 个。";
    read_answered(needed, answers) => "The read waits for R = {needed} and takes the newest answer: {answers}.",
        "读取等到 R = {needed} 个应答，取其中最新的：{answers}。";
    has_new(server) => "{server} has the new value", "{server} 是新值";
    has_old(server) => "{server} has the old value", "{server} 是旧值";

    arc_title(from, to) => "From {from} to {to}", "从 {from} 到 {to}";
    positions(count) => "This arc has {count} positions.", "这段弧有 {count} 个位置。";
    finger_title(number) => "Finger {number}", "第 {number} 个指针";
    points_and_share(points, share) => "It has {points}, which is {share} of them all.",
        "它有 {points}，占全部的 {share}。";
}
