//! Each scheme's name, what sets it apart, and its own settings.

use super::pick;
use ringside_core::placement::SchemeId;

/// Returns a scheme's name, and a few lines on how it works.
pub fn describe(id: SchemeId) -> (&'static str, &'static str) {
    match id {
        SchemeId::Ring => (
            pick("Ring", "哈希环"),
            pick(
                "A key belongs to the next virtual node clockwise. When a server joins or leaves, only the keys on its arcs move.",
                "键归顺时针方向的下一个虚拟节点。服务器加入或退出时，只有它的弧上的键需要迁移。",
            ),
        ),
        SchemeId::Modulo => (
            pick("hash mod N", "哈希取模"),
            pick(
                "Divide the key’s hash by the number of servers, N, and the remainder picks the server. The load is even, but most keys move when N changes.",
                "用键的哈希值除以服务器台数 N，由余数决定服务器。负载均匀，但 N 一变，大多数键都要迁移。",
            ),
        ),
        SchemeId::Directory => (
            pick("Directory", "目录表"),
            pick(
                "Servers take turns to get each new key, and a table records where it went. The table needs a row for every key, and a new server gets only keys that come later.",
                "键按顺序轮流分配，再用一张表逐个记下。每个键占一行，新服务器只能分到之后到来的键。",
            ),
        ),
        SchemeId::Jump => (
            pick("Jump hash", "跳跃哈希"),
            pick(
                "The servers are numbered, and a key jumps forward through the numbers until it would pass the last. No table is needed, but there are no weights, and removing any server but the last moves many keys.",
                "服务器依次编号，键沿着编号向前跳，直到再跳就会越过最后一台。不需要查找表，但不支持权重，而且移除最后一台以外的服务器会迁移大量的键。",
            ),
        ),
        SchemeId::Rendezvous => (
            pick("Rendezvous", "Rendezvous 哈希"),
            pick(
                "The key is hashed with each server’s name, and the highest score wins. No key moves needlessly, but a lookup must compute a score for every server.",
                "把键和每台服务器的名称一起哈希，得分最高的服务器胜出。没有多余的迁移，但每次查找都要为所有服务器算一遍得分。",
            ),
        ),
        SchemeId::Maglev => (
            "Maglev",
            pick(
                "Servers take turns to claim the slots of a table. A lookup reads one slot and the load is even, but a change also moves a few keys between the other servers.",
                "服务器轮流认领一张表的槽位。查找只需读一次表，负载均匀，但变动时会多迁移少量键。",
            ),
        ),
        SchemeId::MultiProbe => (
            pick("Multi-probe", "多探针哈希"),
            pick(
                "Each server has one position on the ring. A key is hashed several times, and the hash that lands closest before a server wins. This saves memory, but each lookup does more work.",
                "每台服务器在环上只有一个位置。键被哈希多次，顺时针离服务器最近的那一次胜出。这样更省内存，但每次查找的计算量更大。",
            ),
        ),
        SchemeId::BoundedLoads => (
            pick("Bounded loads", "有界负载"),
            pick(
                "A ring on which each server has a capacity. When a key’s server is full, the key goes on clockwise. No server is overloaded, but a key’s owner depends on the order in which keys arrive.",
                "在环上，已满的服务器把键顺时针传给下一台。没有服务器会过载，但结果取决于键到来的顺序。",
            ),
        ),
        SchemeId::GoZero => (
            "go-zero",
            pick(
                "A 64-bit ring on which a server gets up to 100 virtual nodes, according to its weight. Servers with similar names often collide, and a second hash then picks between them.",
                "64 位的环，每台服务器按权重得到至多 100 个虚拟节点。名称相近的服务器时常发生碰撞，这时再哈希一次来决定归属。",
            ),
        ),
        SchemeId::Discord => (
            "Discord",
            pick(
                "Discord’s ex_hash_ring library builds a 64-bit ring with MD5, and gives each server 512 virtual nodes by default. A key belongs to the first virtual node strictly after it.",
                "Discord 的 ex_hash_ring 库用 MD5 建立 64 位的环，默认每台服务器 512 个虚拟节点。键归严格位于它之后的第一个虚拟节点。",
            ),
        ),
        SchemeId::EnvoyRing => (
            pick("Envoy ring hash", "Envoy 环哈希"),
            pick(
                "The servers that are up divide a number of virtual nodes between them, about 1,024 by default. When one joins or leaves, they are divided again, so keys also move between the other servers.",
                "在线的服务器共同分配一批虚拟节点，默认约 1,024 个。每当有服务器加入或退出就重新分配，所以其他服务器之间也会有键迁移。",
            ),
        ),
        SchemeId::Cassandra => (
            "Cassandra",
            pick(
                "Each server stores the positions of its virtual nodes, which Cassandra calls tokens. Replicas can be spread over datacenters and racks, and a server that is down keeps its keys.",
                "每台服务器自己保存其虚拟节点的位置，Cassandra 称之为 token。副本可以分散到不同的数据中心和机架，宕机的服务器仍保留它的键。",
            ),
        ),
        SchemeId::RedisCluster => (
            "Redis Cluster",
            pick(
                "A key, or the part of it in {braces}, is hashed to one of 16,384 slots, and a table gives each slot’s server. A change moves whole slots to even out the load.",
                "键（或其中 {花括号} 里的部分）被哈希到 16,384 个槽之一，再查表得到服务器。变动时按整槽迁移，以恢复均衡。",
            ),
        ),
        SchemeId::Dynamo => (
            pick("Dynamo partitions", "Dynamo 分区"),
            pick(
                "The ring is cut into equal partitions, and a change moves whole partitions. The load stays even, but a table must record each partition’s server.",
                "环被切成等长的分区，整块移交。始终均匀，但必须记录每个分区归谁。",
            ),
        ),
        SchemeId::Range => (
            pick("Key ranges", "范围分区"),
            pick(
                "The keys are sorted, and each server holds one range of them. A scan needs only a few servers, but keys that arrive in order all go to the same one.",
                "键排好序后，每台服务器负责连续的一段。范围扫描只涉及少数服务器，但按顺序到来的键会全部落到同一台上。",
            ),
        ),
        SchemeId::Chord => (
            "Chord",
            pick(
                "A ring on which no server knows all the others. Each has a finger table of servers at distances 1, 2, 4, 8 and so on, and a lookup hops from server to server through these tables.",
                "没有哪台服务器知道整个环。每台只记住距离成倍增加的少数几台（指针表），查找就沿着这些指针逐跳前进。",
            ),
        ),
        SchemeId::Libmemcached => (
            "libmemcached",
            pick(
                "This is the ketama ring. Servers get about 160 virtual nodes each, divided by weight, and each MD5 hash gives four. A server’s number depends on all the weights, so one change can affect every server.",
                "即 ketama：每个 MD5 摘要给出四个虚拟节点，平均每台约 160 个，按权重分配。每台的数量取决于其他所有服务器，所以一处变动可能波及全部。",
            ),
        ),
        SchemeId::Twemproxy => (
            "twemproxy",
            pick(
                "The ring is ketama’s, but keys use a different hash function, and a hash tag can keep related keys together. A server that is down keeps its keys, unless auto_eject_hosts is on.",
                "虚拟节点与 ketama 相同，但键另用一种哈希，还可以用哈希标签把相关的键放在一起。默认情况下宕机的服务器仍保留它的键；开启 auto_eject_hosts 后才会把它剔除。",
            ),
        ),
        SchemeId::Nginx => (
            "nginx",
            pick(
                "A server gets 160 virtual nodes for each unit of weight. Each is the CRC-32 of the server’s address and the previous virtual node. Lookups skip the virtual nodes of a server that is down.",
                "每单位权重 160 个虚拟节点，每个都由地址和前一个节点经 CRC-32 算出。宕机的服务器仍保留这些节点，查找时会跳过它们。",
            ),
        ),
        SchemeId::Haproxy => ("HAProxy", super::haproxy::summary()),
        SchemeId::Groupcache => (
            "groupcache",
            pick(
                "This is nearly the textbook ring. A server gets 50 virtual nodes by default, each the CRC-32 of its number and the server’s URL. There are no weights, and with only 50 the load is somewhat uneven.",
                "最接近教科书的环：默认 50 个虚拟节点，由编号加上服务器的 URL 经 CRC-32 算出。没有权重，节点又少，所以份额不太均匀。",
            ),
        ),
    }
}

pub fn name(id: SchemeId) -> &'static str {
    describe(id).0
}

pub fn summary(id: SchemeId) -> &'static str {
    describe(id).1
}

/// Returns the label of a scheme's own number.
pub fn parameter(field: &'static str) -> &'static str {
    match field {
        "tableSize" => pick("Table slots (a prime)", "表的槽位数（质数）"),
        "probes" => pick("Probes per key", "每个键的探针数"),
        "loadFactor" => pick("Capacity ÷ mean load", "容量 ÷ 平均负载"),
        "minimumRingSize" => pick("Minimum ring size", "环的最小节点数"),
        "maximumRingSize" => pick("Maximum ring size", "环的最大节点数"),
        "partitions" => pick("Partitions", "分区数"),
        _ => field,
    }
}
