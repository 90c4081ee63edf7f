//! Each scheme's name, what sets it apart, and its own settings.

use super::pick;
use ringside_core::placement::SchemeId;

/// Returns a scheme's name, and a few lines on how it works.
pub fn describe(id: SchemeId) -> (&'static str, &'static str) {
    match id {
        SchemeId::Ring => (
            pick("Ring", "哈希环"),
            pick(
                "A key belongs to the next virtual node clockwise, so a change moves only the keys beside it.",
                "键归顺时针方向的下一个虚拟节点所有，因此一次变动只影响它旁边的键。",
            ),
        ),
        SchemeId::Modulo => (
            "hash mod N",
            pick(
                "The remainder of the key’s hash picks a server. It is even, but nearly every key moves when N changes.",
                "用键的哈希值对服务器数取余。分布均匀，但 N 一变，几乎所有键都要迁移。",
            ),
        ),
        SchemeId::Directory => (
            pick("Directory", "目录表"),
            pick(
                "Keys are dealt in turn and a table remembers each. It costs a row per key, and a new server gets only later keys.",
                "键按顺序轮流分配，再用一张表逐个记下。每个键占一行，新服务器只能分到之后到来的键。",
            ),
        ),
        SchemeId::Jump => (
            pick("Jump hash", "跳跃哈希"),
            pick(
                "A key jumps forward through numbered buckets. It needs no memory, but has no weights, and only the last server can leave cheaply.",
                "键在编号的桶之间向前跳跃。不占内存，但没有权重，而且只有最后一台服务器能低代价地离开。",
            ),
        ),
        SchemeId::Rendezvous => (
            pick("Rendezvous", "Rendezvous 哈希"),
            pick(
                "Every server scores the key and the highest wins. It moves the least possible, but a lookup asks every server.",
                "每台服务器都给键打分，最高者胜出。迁移量最小，但每次查找都要问遍所有服务器。",
            ),
        ),
        SchemeId::Maglev => (
            "Maglev",
            pick(
                "Servers take turns to claim the slots of a table. A lookup is one read and the load is even, but a change moves a few extra keys.",
                "服务器轮流认领一张表的槽位。查找只需读一次表，负载均匀，但变动时会多迁移少量键。",
            ),
        ),
        SchemeId::MultiProbe => (
            pick("Multi-probe", "多探针哈希"),
            pick(
                "Each server has one point. A key tries several positions, and the one nearest to a point wins: less memory, more work per lookup.",
                "每台服务器只有一个节点。键试探多个位置，离节点最近的胜出：更省内存，但查找更费事。",
            ),
        ),
        SchemeId::BoundedLoads => (
            pick("Bounded loads", "有界负载"),
            pick(
                "A ring on which a full server passes keys on clockwise. No server is overloaded, but the order of arrival matters.",
                "在环上，已满的服务器把键顺时针传给下一台。没有服务器会过载，但结果取决于键到来的顺序。",
            ),
        ),
        SchemeId::GoZero => (
            "go-zero",
            pick(
                "A 64-bit ring where weight is a percentage of 100 virtual nodes. Similar names often collide, and a second hash then picks the server.",
                "64 位的环，权重是 100 个虚拟节点的百分比。名称相近时常会碰撞，这时由第二次哈希选出服务器。",
            ),
        ),
        SchemeId::Discord => (
            "Discord",
            pick(
                "ex_hash_ring: a 64-bit MD5 ring with 512 virtual nodes a server by default. The owner is the first one strictly after the key.",
                "ex_hash_ring：基于 MD5 的 64 位环，默认每台服务器 512 个虚拟节点。键归严格位于它之后的第一个所有。",
            ),
        ),
        SchemeId::EnvoyRing => (
            pick("Envoy ring hash", "Envoy 环哈希"),
            pick(
                "All healthy hosts share about 1,024 virtual nodes. When one comes or goes the rest are recounted, so keys also move between hosts that stay.",
                "所有健康的主机共分约 1,024 个虚拟节点。每有主机进出就重新分配，所以留下的主机之间也有键迁移。",
            ),
        ),
        SchemeId::Cassandra => (
            "Cassandra",
            pick(
                "Virtual nodes are signed tokens that each server stores. Replicas can be spread over datacenters and racks, and a server that is down keeps its keys.",
                "虚拟节点是各服务器存下的有符号令牌。副本可以分散到不同的数据中心和机架，宕机的服务器仍保有它的键。",
            ),
        ),
        SchemeId::RedisCluster => (
            "Redis Cluster",
            pick(
                "A key, or its {hash tag}, hashes to one of 16,384 slots, and a table gives the server. A change moves only as many slots as evenness needs.",
                "键（或其中的 {哈希标签}）映射到 16,384 个槽之一，再查表得到服务器。变动时只迁移达到均衡所需的槽。",
            ),
        ),
        SchemeId::Dynamo => (
            pick("Dynamo partitions", "Dynamo 分区"),
            pick(
                "The ring is cut into equal partitions that are handed over whole. It stays even, but who holds which must be stored.",
                "环被切成等长的分区，整块移交。始终均匀，但必须记录每个分区归谁。",
            ),
        ),
        SchemeId::Range => (
            pick("Key ranges", "范围分区"),
            pick(
                "Each server holds one stretch of the sorted keys. A scan stays on few servers, but keys that arrive in order all go to one.",
                "键排好序后，每台服务器负责连续的一段。范围扫描只涉及少数服务器，但按顺序到来的键会全部落到同一台上。",
            ),
        ),
        SchemeId::Chord => (
            "Chord",
            pick(
                "A ring that no server sees whole. Each knows a few others at doubling distances, its fingers, and a lookup hops along them.",
                "没有哪台服务器知道整个环。每台只记住距离成倍增加的少数几台（指针表），查找就沿着这些指针逐跳前进。",
            ),
        ),
        SchemeId::Libmemcached => (
            "libmemcached",
            pick(
                "Ketama: each MD5 digest gives four virtual nodes, and servers share about 160 each by weight. A count depends on all the others, so one change can disturb every server.",
                "即 ketama：每个 MD5 摘要给出四个虚拟节点，平均每台约 160 个，按权重分配。每台的数量取决于其他所有服务器，所以一处变动可能波及全部。",
            ),
        ),
        SchemeId::Twemproxy => (
            "twemproxy",
            pick(
                "Ketama’s virtual nodes, but keys have a hash of their own, and a hash tag keeps related keys together. By default a dead server keeps its keys; auto_eject_hosts acts like removing it.",
                "虚拟节点与 ketama 相同，但键另用一种哈希，还可以用哈希标签把相关的键放在一起。默认情况下宕机的服务器仍保留它的键；开启 auto_eject_hosts 则相当于把它移除。",
            ),
        ),
        SchemeId::Nginx => (
            "nginx",
            pick(
                "160 virtual nodes for each unit of weight, each the CRC-32 of the address and the one before. A server that is down keeps them, and lookups pass over them.",
                "每单位权重 160 个虚拟节点，每个都由地址和前一个节点经 CRC-32 算出。宕机的服务器仍保留这些节点，查找时会跳过它们。",
            ),
        ),
        SchemeId::Groupcache => (
            "groupcache",
            pick(
                "Nearly the textbook ring: 50 virtual nodes by default, each the CRC-32 of its number and then the peer’s URL. It has no weights, and so few nodes leave the shares uneven.",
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
        "partitions" => pick("Partitions", "分区数"),
        _ => field,
    }
}
