//! The Chinese of what import says about Redis's and Envoy's texts.

use super::{figures, names};
use ringside_core::formats::import::{EnvoyFinding, RedisFinding};

pub fn redis_in_chinese(finding: &RedisFinding) -> String {
    match finding {
        RedisFinding::NoNodes => {
            "没有哪一行描述节点。请粘贴 redis-cli cluster nodes 的输出或 nodes.conf。".into()
        }
        RedisFinding::BadLine => "这不是 CLUSTER NODES 输出的完整一行，可能被截断或折行了。".into(),
        RedisFinding::BadSlots => "这里应是 0 到 16383 之间的槽，如 0-5460。这一行可能被截断了。".into(),
        RedisFinding::NodeRepeated { first_line } => {
            format!("这个节点已在第 {first_line} 行出现过。请只粘贴一次 CLUSTER NODES 的输出。")
        }
        RedisFinding::SlotRepeated { slot, first_line } => {
            format!("槽 {slot} 在第 {first_line} 行已经有主节点了。")
        }
        RedisFinding::Unassigned { slots, first } => format!(
            "16,384 个槽中有 {} 个没有主节点，第一个是槽 {first}。可能是文本被截断了，也可能是集群不完整，这时它默认不提供服务。",
            figures::count(*slots)
        ),
        RedisFinding::Replica(name) => format!("{} 是从节点，没有自己的槽。", names::key(name)),
        RedisFinding::NotJoined(name) => format!("{} 还不是主节点或从节点。", names::key(name)),
        RedisFinding::Replaced(name) => format!("{} 已无法连接，也不再拥有槽。", names::key(name)),
        RedisFinding::Failed(name) => {
            format!("{} 已宕机。在从节点接替之前，它仍拥有自己的槽。", names::key(name))
        }
        RedisFinding::Suspected(name) => format!("{} 只是疑似宕机，按在线处理。", names::key(name)),
        RedisFinding::NoSlots(name) => {
            format!("{} 是没有槽的主节点，下次再均衡时才会分到。", names::key(name))
        }
        RedisFinding::NoAddress => "这个主节点没有地址，因此用它的 ID 作名称。".into(),
        RedisFinding::Migrating => "正在迁移的槽。迁移完成之前，它们仍归原来的主节点。".into(),
    }
}

pub fn envoy_in_chinese(finding: &EnvoyFinding) -> String {
    match finding {
        EnvoyFinding::NoCluster => "没有找到 Envoy 集群。请粘贴带有 lb_policy 和 load_assignment 的集群。".into(),
        EnvoyFinding::OnlyEndpoints => "只有端点，看不出键如何分配。请把它们所属的集群连同 lb_policy 一起粘贴。".into(),
        EnvoyFinding::OtherPolicy(Some(name)) => format!("这个集群使用 {name}。只有 RING_HASH 和 MAGLEV 按哈希分配键。"),
        EnvoyFinding::OtherPolicy(None) => "这种策略既不是 RING_HASH 也不是 MAGLEV，而 Ringside 只模拟这两种。".into(),
        EnvoyFinding::NoPolicy => "这个集群没有 lb_policy，因此使用轮询，没有环。".into(),
        EnvoyFinding::OtherClusters(count) => format!("既不用 RING_HASH 也不用 MAGLEV 的集群，共 {count} 个。"),
        EnvoyFinding::OldApi(name) => format!("{name} 属于 Envoy 已经移除的 API，而旧版本分配键的方式不同。请改用 lb_policy 和 load_assignment。"),
        EnvoyFinding::Eds => "这个集群的端点来自 EDS，文本里没有。请粘贴 Envoy 管理页面 /config_dump?include_eds 的输出。".into(),
        EnvoyFinding::EdsFound { line } => format!("端点取自第 {line} 行。如果 Envoy 内部的顺序不同，个别主机可能多或少一个虚拟节点。"),
        EnvoyFinding::ResolvedName(name) => format!("Envoy 哈希的是 {} 解析出的 IP 地址，而不是这个名称。请换成这些地址，管理页面的 /clusters 会列出它们。", names::key(name)),
        EnvoyFinding::OneAddress(name) => format!("{} 只解析出一个地址。如果有多个，它们会用同一个名称参与哈希。", names::key(name)),
        EnvoyFinding::HostnameWithoutDns => "只有集群类型为 STRICT_DNS 时，Envoy 才接受这里的 use_hostname_for_hashing。".into(),
        EnvoyFinding::NoHostname => "开启了 use_hostname_for_hashing，这个端点却没有 hostname。".into(),
        EnvoyFinding::HashedAs { address, setting } => format!("{} 以它的 {setting} 参与哈希，这里就用它作名称。", names::key(address)),
        EnvoyFinding::HashKeyNotText => "Envoy 会忽略不是字符串的 hash_key。请给它加上引号，或者删去。".into(),
        EnvoyFinding::MinimumAboveMaximum => "minimum_ring_size 大于 maximum_ring_size，Envoy 不接受这样的配置。".into(),
        EnvoyFinding::RedisProxy => "redis_proxy 把键发往这个集群，并用 MurmurHash2 对键做哈希。Ringside 只模拟 hash_policy 所用的 XXH64。".into(),
        EnvoyFinding::LocalityWeights => "locality_weighted_lb_config 按权重在各区域之间分配键，Ringside 没有模拟这一点。".into(),
        EnvoyFinding::LocalityWeightUnused => "区域的权重。没有 locality_weighted_lb_config 时它不起作用。".into(),
        EnvoyFinding::Standby => "priority 不为 0 的端点。只有首选端点中健康的太少时，它们才会分到键。".into(),
        EnvoyFinding::SpillsOver => "priority 为 0 的端点接不下所有的键，所以这一优先级的端点可能也会分到。Ringside 只模拟一个优先级。".into(),
        EnvoyFinding::Unhealthy(name) => format!("{} 不健康，因此标记为宕机。", names::key(name)),
        EnvoyFinding::Panic => "健康的端点太少，Envoy 可能已进入恐慌模式，把它们全部用上。删去各个 health_status 即可看到那种情形。".into(),
        EnvoyFinding::HealthChecks => "所有端点都通过了健康检查。把服务器标记为宕机，可以看到检查失败的效果。".into(),
        EnvoyFinding::BalanceFactor => "没有主机过载。hash_balance_factor 会把繁忙主机的请求转给别的主机，这里不显示。".into(),
        EnvoyFinding::HashPolicy => "这里的键就是 hash_policy 从请求中取出的值。".into(),
        EnvoyFinding::SeveralHashPolicies => "每个请求只匹配这个 hash_policy 中的一项，其值就是键。匹配多项时，Envoy 会合并它们的哈希。".into(),
        EnvoyFinding::NoHashPolicy => "别处的 hash_policy 会从请求中取出键。这段文本里没有它，而缺少它时 Envoy 会随机选择主机。".into(),
    }
}
