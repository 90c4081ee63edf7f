//! The glossary's terms, in the order in which the course meets them.

use super::{Entry, Term};

pub static TERMS: &[Term] = &[
    Term {
        id: "consistent-hashing",
        english: Entry {
            name: "consistent hashing",
            linked: &["consistent hashing"],
            meaning: "A way to assign keys to servers so that few keys move when a server joins or leaves.",
        },
        chinese: Entry {
            name: "一致性哈希",
            linked: &["一致性哈希"],
            meaning: "一种把键分配给服务器的方法：服务器加入或退出时，只有少量的键需要迁移。",
        },
    },
    Term {
        id: "key",
        english: Entry {
            name: "key",
            linked: &[],
            meaning: "The name under which a value is stored, such as user:42. Its value is the data itself.",
        },
        chinese: Entry {
            name: "键",
            linked: &[],
            meaning: "存放一份数据时所用的名字，例如 user:42。数据本身叫作“值”。",
        },
    },
    Term {
        id: "hash",
        english: Entry {
            name: "hash function",
            linked: &["hash function"],
            meaning: "A function that turns any text into a number that looks random. The same text always gives the same number, which is called its hash.",
        },
        chinese: Entry {
            name: "哈希函数",
            linked: &["哈希函数"],
            meaning: "把任意文本变成一个看似随机的数的函数。同样的文本总是得到同样的数，这个数叫作哈希值。",
        },
    },
    Term {
        id: "modulo",
        english: Entry {
            name: "hash mod N",
            linked: &["hash mod N"],
            meaning: "Divide a key’s hash by the number of servers, N, and let the remainder choose the server. When N changes, most keys move.",
        },
        chinese: Entry {
            name: "哈希取模",
            linked: &["哈希取模"],
            meaning: "用键的哈希值除以服务器的台数 N，由余数决定服务器。N 一变，大多数键都要迁移。",
        },
    },
    Term {
        id: "ring",
        english: Entry {
            name: "ring",
            linked: &[],
            meaning: "All possible positions, bent into a circle so that 0 follows the largest. Keys and servers both have positions on it.",
        },
        chinese: Entry {
            name: "哈希环",
            linked: &["哈希环"],
            meaning: "把所有可能的位置首尾相接成一个圆，最大的位置之后是 0。键和服务器在环上都有位置。",
        },
    },
    Term {
        id: "owner",
        english: Entry {
            name: "owner",
            linked: &[],
            meaning: "The server that stores a key. On a ring it is the first server at or after the key, going clockwise. Papers call it the key’s successor.",
        },
        chinese: Entry {
            name: "归属",
            linked: &[],
            meaning: "存放某个键的服务器。在环上，它是从键的位置起顺时针遇到的第一台服务器，论文里称为键的后继。",
        },
    },
    Term {
        id: "arc",
        english: Entry {
            name: "arc",
            linked: &["arc"],
            meaning: "The stretch of the ring that leads up to a server’s position. The server owns every key on it.",
        },
        chinese: Entry {
            name: "弧",
            linked: &[],
            meaning: "环上通向某台服务器的那一段。落在这一段上的键都归这台服务器。",
        },
    },
    Term {
        id: "virtual-node",
        english: Entry {
            name: "virtual node",
            linked: &["virtual node"],
            meaning: "One of a server’s positions on the ring. With many of them, a server owns many small arcs, and the load evens out. nginx calls it a point, and Cassandra a token.",
        },
        chinese: Entry {
            name: "虚拟节点",
            linked: &["虚拟节点"],
            meaning: "服务器在环上的一个位置。虚拟节点多了，服务器就拥有许多段小弧，负载也更均匀。nginx 称之为“点”，Cassandra 称之为 token。",
        },
    },
    Term {
        id: "share",
        english: Entry {
            name: "fair share",
            linked: &["fair share"],
            meaning: "What a server would own if the ring were divided exactly in proportion to the servers’ weights. With four equal servers it is 25 %.",
        },
        chinese: Entry {
            name: "平均份额",
            linked: &["平均份额"],
            meaning: "如果严格按权重划分整个环，每台服务器应占的比例。四台相同的服务器，各占 25%。",
        },
    },
    Term {
        id: "weight",
        english: Entry {
            name: "weight",
            linked: &["weight"],
            meaning: "How large a server is, next to the others. A server of weight 2 gets twice the virtual nodes, and so about twice the keys.",
        },
        chinese: Entry {
            name: "权重",
            linked: &["权重"],
            meaning: "服务器相对于其他服务器的大小。权重为 2 的服务器得到两倍的虚拟节点，因而得到大约两倍的键。",
        },
    },
    Term {
        id: "balance",
        english: Entry {
            name: "balance",
            linked: &["balance"],
            meaning: "Every server gets about its fair share of the keys.",
        },
        chinese: Entry {
            name: "均衡性",
            linked: &["均衡性", "平衡性"],
            meaning: "每台服务器分到的键都接近它的平均份额。",
        },
    },
    Term {
        id: "skew",
        english: Entry {
            name: "skew",
            linked: &["skew"],
            meaning: "The opposite of balance: some servers have far more keys, or requests, than others.",
        },
        chinese: Entry {
            name: "数据倾斜",
            linked: &["数据倾斜"],
            meaning: "均衡的反面：有些服务器的键或请求远多于其他服务器。",
        },
    },
    Term {
        id: "spread",
        english: Entry {
            name: "spread",
            linked: &[],
            meaning: "How uneven the load is: the standard deviation of the servers’ loads, divided by their mean. At 0 % all are equal. At 30 % a typical server is about 30 % above or below its fair share.",
        },
        chinese: Entry {
            name: "离散度",
            linked: &["离散度"],
            meaning: "衡量负载有多不均匀：各服务器负载的标准差除以平均值。0% 表示完全相等；30% 表示一台服务器通常比平均份额多或少约 30%。",
        },
    },
    Term {
        id: "monotonicity",
        english: Entry {
            name: "monotonicity",
            linked: &["monotonicity", "monotone"],
            meaning: "When a server joins, keys move only to the new server, and never from one old server to another.",
        },
        chinese: Entry {
            name: "单调性",
            linked: &["单调性"],
            meaning: "有服务器加入时，键只会迁往新服务器，不会在原有的服务器之间迁移。",
        },
    },
    Term {
        id: "miss",
        english: Entry {
            name: "cache miss",
            linked: &["cache miss"],
            meaning: "A cache is asked for a key that it does not have, so the slower database must answer.",
        },
        chinese: Entry {
            name: "缓存未命中",
            linked: &["缓存未命中", "未命中"],
            meaning: "缓存里没有所请求的键，只好由较慢的数据库来回答。",
        },
    },
    Term {
        id: "avalanche",
        english: Entry {
            name: "cache avalanche",
            linked: &["cache avalanche"],
            meaning: "So many requests miss the cache at the same moment that they overwhelm the database behind it.",
        },
        chinese: Entry {
            name: "缓存雪崩",
            linked: &["缓存雪崩"],
            meaning: "大量请求在同一时刻都未命中缓存，压垮了后面的数据库。",
        },
    },
    Term {
        id: "binary-search",
        english: Entry {
            name: "binary search",
            linked: &["binary search"],
            meaning: "Finding a place in a sorted table by halving the rows that are left. A thousand rows take ten comparisons.",
        },
        chinese: Entry {
            name: "二分查找",
            linked: &["二分查找"],
            meaning: "在排好序的表里查找，每次排除剩下的一半。一千行只需比较十次。",
        },
    },
    Term {
        id: "collision",
        english: Entry {
            name: "collision",
            linked: &["collision"],
            meaning: "Two virtual nodes land on the same position. Only one of them can own the keys before it.",
        },
        chinese: Entry {
            name: "碰撞",
            linked: &["碰撞", "哈希冲突"],
            meaning: "两个虚拟节点落在同一个位置上，它前面的键只能归其中一个。",
        },
    },
    Term {
        id: "hot-key",
        english: Entry {
            name: "hot key",
            linked: &["hot key"],
            meaning: "A key that gets far more requests than the others. However many servers there are, its requests all go to those that hold it.",
        },
        chinese: Entry {
            name: "热点键",
            linked: &["热点键", "热键"],
            meaning: "请求量远多于其他键的键。不管有多少台服务器，它的请求都只落在存有它的那几台上。",
        },
    },
    Term {
        id: "replica",
        english: Entry {
            name: "replica",
            linked: &["replica"],
            meaning: "A copy of a key’s value. With three replicas, the owner and the next two different servers clockwise each hold one.",
        },
        chinese: Entry {
            name: "副本",
            linked: &["副本"],
            meaning: "键的值的一份拷贝。有三个副本时，键的归属服务器和顺时针接下来的两台不同的服务器各存一份。",
        },
    },
    Term {
        id: "rack",
        english: Entry {
            name: "rack",
            linked: &["rack"],
            meaning: "A group of servers that share power and a network switch, and so may all fail together.",
        },
        chinese: Entry {
            name: "机架",
            linked: &["机架"],
            meaning: "共用电源和交换机的一组服务器，它们可能同时宕机。",
        },
    },
    Term {
        id: "quorum",
        english: Entry {
            name: "quorum",
            linked: &["quorum"],
            meaning: "The number of a key’s N holders that must answer: W for a write, and R for a read. If R + W is more than N, a read meets at least one holder of the latest write.",
        },
        chinese: Entry {
            name: "法定人数",
            linked: &["法定人数", "仲裁"],
            meaning: "在键的 N 个副本中，必须作出应答的个数：写要 W 个，读要 R 个。只要 R + W 大于 N，每次读就至少会遇到一个存有最新写入的副本。",
        },
    },
    Term {
        id: "sloppy-quorum",
        english: Entry {
            name: "sloppy quorum",
            linked: &["sloppy quorum", "hinted handoff"],
            meaning: "While a holder is down, the next server clockwise takes its writes with a hint of whose they are, and hands them back later. That is called hinted handoff.",
        },
        chinese: Entry {
            name: "宽松法定人数",
            linked: &["宽松法定人数", "提示移交"],
            meaning: "某个副本所在的服务器宕机时，顺时针的下一台代它接收写入，记下本该写给谁，等它恢复后再交还。这叫作提示移交（hinted handoff）。",
        },
    },
    Term {
        id: "finger-table",
        english: Entry {
            name: "finger table",
            linked: &["finger table"],
            meaning: "In Chord, the few servers that one server knows: the owners of the positions 1, 2, 4, 8 and so on ahead of it.",
        },
        chinese: Entry {
            name: "指针表",
            linked: &["指针表"],
            meaning: "在 Chord 中，一台服务器所知道的少数几台服务器：从它起往前 1、2、4、8……个位置处的归属。",
        },
    },
    Term {
        id: "range-partitioning",
        english: Entry {
            name: "range partitioning",
            linked: &["range partitioning"],
            meaning: "Keys are kept in sorted order, and each server has one stretch of them. Neighbouring keys are read together, but may also overload one server together.",
        },
        chinese: Entry {
            name: "范围分区",
            linked: &["范围分区"],
            meaning: "键按顺序排列，每台服务器负责其中一段。相邻的键可以一起读取，但也可能一起压垮同一台服务器。",
        },
    },
];
