//! The modes that schemes have: their labels, and what is said of a scheme in another mode than its default.

use super::{pick, schemes};
use ringside_core::analysis::Model;
use ringside_core::hash::address_bytes;
use ringside_core::placement::schemes::envoy_ring::PointHash;
use ringside_core::placement::schemes::haproxy;
use ringside_core::placement::schemes::redis_cluster::Dealing;
use ringside_core::placement::schemes::{libmemcached, nginx, twemproxy};
use ringside_core::placement::{Mode, SchemeId};

phrases! {
    distribution => "Distribution", "分布方式";
    distribution_in_clients => "Distribution (PHP / pylibmc)", "分布方式（PHP / pylibmc）";
    assumed_ketama =>
        "Weighted ketama is assumed: PHP’s OPT_LIBKETAMA_COMPATIBLE, or pylibmc’s ketama_weighted. A client that sets nothing uses modula, and places most keys elsewhere. Check “Distribution”.",
        "这里假定使用加权 ketama，即 PHP 的 OPT_LIBKETAMA_COMPATIBLE 或 pylibmc 的 ketama_weighted。不做任何设置的客户端用的是 modula，大多数键会落在别处。请核对“分布方式”。";
    retries_run_out(keys) =>
        "For {keys}, 21 slots in a row are dead. There nginx falls back on round robin, so the owner shown is only one of those possible.",
        "有 {keys}连续遇到 21 个宕机的槽位。这时 nginx 改用轮询，图中的归属只是可能的结果之一。";
    not_an_address(key) =>
        "nginx hashes the bytes of a client’s IP address here, so look up one such as 192.0.2.7. {key} is not an address, and is hashed as text.",
        "这里 nginx 哈希的是客户端 IP 地址的字节，请查找 192.0.2.7 这样的地址。{key} 不是地址，只能按文本哈希。";
    as_bytes(count, bytes) => "The address is hashed as its {count} bytes: {bytes}.", "地址按它的 {count} 个字节参与哈希：{bytes}。";
    equal_ketama =>
        "Each server gets 100 virtual nodes, whatever its weight, from the same hash function as the keys. This is PHP’s DISTRIBUTION_CONSISTENT, and pylibmc’s ketama.",
        "不论权重，每台服务器都有 100 个虚拟节点，所用的哈希函数与键相同。这就是 PHP 的 DISTRIBUTION_CONSISTENT 和 pylibmc 的 ketama。";
    libmemcached_modula =>
        "The library’s default has no ring: it is hash mod N, in list order and without weights. A server that is down keeps its keys, and adding or removing one moves most keys.",
        "这个库默认不用环，而是按列表顺序做 hash mod N，不考虑权重。宕机的服务器仍保留它的键；增删一台服务器会让大多数键迁移。";
    twemproxy_modula =>
        "There is no ring. The servers are sorted by name, each takes as many slots as its weight, and the hash’s remainder picks a slot. Adding, removing or ejecting one moves most keys.",
        "没有环。服务器按名称排序，权重是几就占几个槽位，再用哈希值的余数选出槽位。增加、移除或剔除一台都会让大多数键迁移。";
    nginx_plain =>
        "There is no ring. Each server takes as many slots as its weight, and the remainder of 15 bits of CRC-32 picks one. Marking a server down moves only its own keys, but deleting its line moves most.",
        "没有环。权重是几就占几个槽位，再用 CRC-32 中 15 位的余数选出槽位。把服务器标为宕机只影响它自己的键，删掉那一行却会让大多数键迁移。";
}

/// Returns the label of a mode, and those of its values in their order.
pub fn labels(mode: &Mode) -> (&'static str, Vec<&'static str>) {
    match mode.field {
        field if field == libmemcached::Distribution::MODE.field => {
            (distribution(), vec![pick("weighted", "加权的环"), pick("unweighted", "不加权的环"), "modula"])
        }
        field if field == twemproxy::Distribution::MODE.field => (distribution(), vec!["ketama", "modula"]),
        field if field == twemproxy::Ejection::MODE.field => (
            pick("A dead server (auto_eject_hosts)", "宕机的服务器（auto_eject_hosts）"),
            vec![
                pick("Keeps its keys (false)", "保留它的键（false）"),
                pick("Is ejected (true)", "被剔除（true）"),
            ],
        ),
        field if field == nginx::Method::MODE.field => {
            (pick("Method", "方式"), vec!["consistent", pick("plain hash", "普通 hash")])
        }
        field if field == nginx::KeyForm::MODE.field => (
            pick("What is hashed", "哈希的内容"),
            vec![pick("The key’s text", "键的文本"), "$binary_remote_addr"],
        ),
        field if field == haproxy::HashType::MODE.field => ("hash-type", mode.values.to_vec()),
        field if field == haproxy::Version::MODE.field => (
            pick("HAProxy’s version", "HAProxy 的版本"),
            vec![pick("Before 3.0, or from 3.3", "低于 3.0，或 3.3 起"), pick("3.0 to 3.2", "3.0 至 3.2")],
        ),
        field if field == haproxy::Backups::MODE.field => (
            pick("Backups that stand in", "由哪些备用服务器顶替"),
            vec![pick("The first", "第一台"), pick("All: option allbackups", "全部：option allbackups")],
        ),
        field if field == PointHash::MODE.field => {
            (pick("Hash of virtual nodes", "虚拟节点的哈希"), vec!["XX_HASH", "MURMUR_HASH_2"])
        }
        field if field == Dealing::MODE.field => (
            pick("Slots are dealt", "槽的分配方式"),
            vec![
                pick("With the fewest moves", "迁移最少"),
                pick("As redis-cli deals them", "与 redis-cli 相同"),
            ],
        ),
        field => (field, mode.values.to_vec()),
    }
}

/// Describes a model's scheme as its modes make it.
pub fn summary(model: &Model) -> &'static str {
    let (id, has_slots) = (model.scheme.id, model.placement.slots().is_some());
    let is_unweighted = libmemcached::Distribution::of(&model.scenario) == libmemcached::Distribution::Ketama;
    match id {
        SchemeId::Libmemcached if has_slots => libmemcached_modula(),
        SchemeId::Libmemcached if is_unweighted => equal_ketama(),
        SchemeId::Twemproxy if has_slots => twemproxy_modula(),
        SchemeId::Nginx if has_slots => nginx_plain(),
        _ => schemes::summary(id),
    }
}

/// Says so if a key is hashed as the bytes of an address.
pub fn address_note(model: &Model, key: &str) -> String {
    let is_binary =
        model.scheme.id == SchemeId::Nginx && nginx::KeyForm::of(&model.scenario) == nginx::KeyForm::Address;
    let Some(bytes) = address_bytes(key.as_bytes()).filter(|_| is_binary) else { return String::new() };
    as_bytes(&bytes.len(), &bytes.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(" "))
}
