//! The real systems, and their quirks.

use super::{figures, names, pick};
use ringside_core::analysis::Model;
use ringside_core::placement::{Quirk, Tie};

phrases! {
    textbook => "Textbook", "教科书方案";
    real_systems => "Real systems", "真实系统";
    show_example => "Show an example", "查看示例";
    hash_tag => "Hash tag, such as {}", "哈希标签，如 {}";
    quirks_of(system) => "Quirks of {system}", "{system} 的特殊之处";
    collisions_explained => "Virtual nodes at the same position, the winner first.", "位置相同的虚拟节点，胜出者排在最前。";
    collisions(positions, rule) => "Virtual nodes collide at {positions}. {rule}", "虚拟节点在 {positions}上发生碰撞。{rule}";
    fewer_points(servers, points) =>
        "Each of the {servers} gets {points} virtual nodes instead of 160, because a 32-bit float falls just short and is rounded down.",
        "这 {servers}每台只有 {points} 个虚拟节点，而不是 160 个：32 位浮点数算出的结果略小，又被向下取整。";
    no_points(servers) => "These weigh too little to get a single virtual node, so they get no keys: {servers}.",
        "权重太小，分不到虚拟节点，也就分不到键：{servers}。";
    capped_weight(servers) => "A weight above 100 counts as 100. That caps {servers}.", "权重超过 100 一律按 100 计算，受影响的有：{servers}。";
    dead_keeps_points(servers, points) => "Down, but still on the ring: {servers}, with {points} that lookups pass over.",
        "已宕机但仍在环上：{servers}，共 {points}，查找时会跳过它们。";
    unusual_count(points, usual) => "This scenario asks for {points} per server. The real system’s default is {usual}.",
        "当前场景设为每台服务器 {points}，而真实系统默认是 {usual} 个。";
    small_weight(servers) => "A weight here is a percentage of 100 virtual nodes, which leaves fewer than 10 for {servers}.",
        "这里的权重是 100 个虚拟节点的百分比，因此 {servers} 分到的不足 10 个。";
    harmful_remove => "With names like these, go-zero’s own Remove can also delete a neighbour’s virtual nodes. This is the ring that a fresh process builds.",
        "名称如此相近时，go-zero 自带的 Remove 可能连带删掉邻居的虚拟节点。图中是新启动的进程建出的环。";
    panic_mode(up, servers) => "With {up} of {servers} healthy, Envoy would by default panic and use them all. That is not shown.",
        "{servers}中只有 {up} 台健康，Envoy 默认会进入恐慌模式，把它们全部用上。图中没有模拟这一点。";
    stored_tokens(servers) => "Tokens are stored for {servers}. The number of virtual nodes applies only to servers without any.",
        "{servers}的令牌已经存下。虚拟节点数只对没有存下令牌的服务器有效。";
    random_tokens(servers) => "The tokens of {servers} are drawn at random. Cassandra by default chooses its 16 to even out the load, so a real cluster is far more even.",
        "{servers}的令牌是随机抽取的。Cassandra 默认会挑选 16 个让负载均匀的令牌，所以真实集群要均匀得多。";
    tokens_are_drawn => "Cassandra’s tokens are drawn at random here. By default it chooses them to even out the load, so a real cluster is far more even.",
        "这里 Cassandra 的令牌是随机抽取的。它默认会挑选让负载均匀的令牌，所以真实集群要均匀得多。";
    no_copies(servers) => "Without tokens in a datacenter that has replicas, nothing is stored on {servers}.",
        "{servers} 在设有副本的数据中心里没有令牌，因此不存放任何数据。";
    missing_copies(placed, asked) => "Each key has {placed} of the {asked} copies asked for, because a datacenter has too few servers.",
        "要求 {asked} 份副本，每个键却只有 {placed} 份：有的数据中心服务器不够。";
    scattered_slots(ranges, masters) => "Rebalancing has left {ranges} ranges of slots on {masters}. A new cluster would have one each.",
        "几经再均衡，{masters}上的槽分成了 {ranges} 个区间。新建的集群每台只有一个。";
    no_failover(servers) => "With {servers} down, Redis would promote replicas and move no slot. Here the slots move, as for a removal.",
        "{servers}宕机时，Redis 会提升从节点，而不迁移槽。这里则按移除处理，把槽迁走。";
    round_robin(share) =>
        "On {share} of the ring a key meets 21 dead virtual nodes in a row. There nginx falls back on round robin, so the owner shown is only one of those possible.",
        "在环的 {share} 上，键会连续遇到 21 个宕机的虚拟节点。这时 nginx 改用轮询，图中的归属只是可能的结果之一。";
    narrow_hash(share, server) =>
        "This crc32 keeps only 15 bits, so every key lands at the very start of the ring and {server} gets {share} of them. crc32a keeps all 32.",
        "这个 crc32 只保留 15 位，所有键都落在环的最开头，其中 {share} 归了 {server}。crc32a 才保留全部 32 位。";
    clumping(arcs, expected) => "Similar keys clump under this hash: they lie on {arcs}, where scattered keys would lie on about {expected}.",
        "相似的键在这个哈希下扎堆：它们只落在 {arcs}上，而均匀散开时约为 {expected} 段。";
    dead_keeps_keys(servers, keys) => "Here a server keeps its keys while it is down, so nobody answers for {keys} on {servers}.",
        "服务器宕机后，它的键不会转交出去：仍有 {keys}归 {servers} 所有。";
    moved_between_stayers(keys) => "The last edit moved {keys} between servers that it did not touch. A textbook ring would move none.",
        "上一次改动让 {keys}在未被改动的服务器之间迁移。教科书式的环一个也不会动。";
    hand_made(changes) => "With {changes} made by hand, this differs from what the real system would build.",
        "有 {changes}是手动做的，因此它与真实系统算出的结果不同。";
    and_others(server, others) => "{server} and {others} more", "{server} 及另外 {others} 台";
}

pub fn quirk(model: &Model, quirk: Quirk) -> String {
    let name = |server| names::server(&model.scenario, server);
    let some = |first, count: usize| {
        if count > 1 { and_others(&name(first), &figures::count(count - 1)) } else { name(first) }
    };
    match quirk {
        Quirk::Collisions { positions, tie } => {
            collisions(&figures::counted(positions, "position", "positions", "个位置"), &rule(tie))
        }
        Quirk::FewerPoints { servers, points } => fewer_points(&figures::servers(servers), &points),
        Quirk::NoPoints { server, servers } => no_points(&some(server, servers)),
        Quirk::CappedWeight { server, servers } => capped_weight(&some(server, servers)),
        Quirk::DeadKeepsPoints { server, servers, points } => {
            dead_keeps_points(&some(server, servers), &figures::points(points))
        }
        Quirk::UnusualCount { points, usual } => unusual_count(&figures::points(points as usize), &usual),
        Quirk::SmallWeight { server, servers } => small_weight(&some(server, servers)),
        Quirk::NumberedByPlace => super::haproxy::numbered_by_place().into(),
        Quirk::IdleBackups { server, servers } => super::haproxy::idle_backups(&some(server, servers)),
        Quirk::KeysAreNotAddresses => super::haproxy::keys_are_not_addresses().into(),
        Quirk::HarmfulRemove => harmful_remove().into(),
        Quirk::PanicMode { up, servers } => panic_mode(&figures::count(up), &figures::servers(servers)),
        Quirk::StoredTokens { servers } => stored_tokens(&figures::servers(servers)),
        Quirk::RandomTokens { servers } => random_tokens(&figures::servers(servers)),
        Quirk::NoCopies { server, servers } => no_copies(&some(server, servers)),
        Quirk::MissingCopies { asked, placed } => missing_copies(&placed, &asked),
        Quirk::ScatteredSlots { ranges, masters } => {
            scattered_slots(&figures::count(ranges), &figures::servers(masters))
        }
        Quirk::NoFailover { servers } => no_failover(&figures::servers(servers)),
        Quirk::RoundRobin { share } => round_robin(&figures::percent(share)),
        Quirk::RetriesRunOut { keys } => super::modes::retries_run_out(&figures::keys(keys)),
        Quirk::NotAnAddress { key } => {
            super::modes::not_an_address(&names::key(&model.scenario.key_name(key)))
        }
        Quirk::AssumedKetama => super::modes::assumed_ketama().into(),
        Quirk::NarrowHash { server, share } => narrow_hash(&figures::percent(share), &name(server)),
        Quirk::Clumping { arcs, expected } => clumping(&figures::arcs(arcs), &figures::count(expected)),
        Quirk::DeadKeepsKeys { server, servers, keys } => {
            dead_keeps_keys(&some(server, servers), &figures::keys(keys))
        }
        Quirk::MovedBetweenStayers { keys } => moved_between_stayers(&figures::keys(keys)),
        Quirk::HandMade { count } => hand_made(&figures::counted(count, "change", "changes", "处改动")),
    }
}

fn rule(tie: Tie) -> &'static str {
    match tie {
        Tie::FirstListed => pick("The server listed first wins.", "列表中靠前的服务器胜出。"),
        Tie::LastListed => pick("The server added last wins.", "最后加入的服务器胜出。"),
        Tie::ShortestName => pick(
            "The server with the shorter name wins, or else the one that sorts first.",
            "名称较短的服务器胜出；一样长时，排序靠前的胜出。",
        ),
        Tie::SecondHash => pick(
            "A second hash of the key picks among their servers.",
            "对键再做一次哈希，从这些服务器中选出一台。",
        ),
        Tie::Forbidden => pick(
            "Cassandra would not let the second server join. Here the first listed comes first.",
            "Cassandra 不会允许第二台服务器加入。这里以列表中靠前的为先。",
        ),
        Tie::Undetermined => pick(
            "Which one survives is undetermined, so the real ring may differ there.",
            "哪一个留下并不确定，真实的环在那里可能不同。",
        ),
    }
}
