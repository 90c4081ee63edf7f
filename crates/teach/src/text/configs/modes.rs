//! The Chinese of what import finds about the modes of nginx and libmemcached.

use crate::text::{figures, names};
use ringside_core::formats::import::{LibmemcachedFinding, NginxFinding};
use ringside_core::placement::schemes::libmemcached::Distribution;
use ringside_core::scenario::limits::Limit;

pub fn nginx(finding: &NginxFinding) -> String {
    let most = figures::grouped(Limit::Points.most().into());
    match finding {
        NginxFinding::PlainHash => "没有“consistent”时不用环，而是用哈希值的余数选出槽位。这里的键就是这一行的表达式在某个请求上的取值。".into(),
        NginxFinding::AddressKeys => "键是客户端的 IP 地址。照常输入即可，它会像 $binary_remote_addr 那样按字节参与哈希。".into(),
        NginxFinding::PartlyBinary => "这个键把 $binary_remote_addr 的原始字节和其他文本拼在一起，手工输入的键算不出同样的哈希值。".into(),
        NginxFinding::BackupAfterHash => "hash 这一行之后出现“backup”服务器时，nginx 无法启动。请删去它，或把 hash 移到服务器列表之后。".into(),
        NginxFinding::Drains(name) => format!("{name} 正在排空（drain），对哈希而言等同于宕机。", name = names::key(name)),
        NginxFinding::Service => "使用“service=”时，服务器及其权重来自 DNS，文本里看不到。请直接列出这些服务器。".into(),
        NginxFinding::NameOnRing(name) => format!("每个主机名（如 {name}）算一台服务器。如果它解析出多个地址，它的键会在这些地址之间轮询，不再固定。", name = names::key(name)),
        NginxFinding::NameInTable(name) => format!("每个主机名（如 {name}）只有一个地址。如果有多个，每个地址都会各占槽位，大多数键会落在别处，请直接列出地址。", name = names::key(name)),
        NginxFinding::MoreSlots(name) => format!("这台服务器重复出现，会再占一段槽位。这一项命名为 {name}。", name = names::key(name)),
        NginxFinding::TooManyPoints => format!("每单位权重产生 160 个虚拟节点，加上这个权重后，环超过了 {most} 个虚拟节点的上限。"),
        NginxFinding::TooManySlots => format!("每单位权重占一个槽位，加上这个权重后，表超过了 {most} 个槽位的上限。"),
    }
}

pub fn libmemcached(finding: &LibmemcachedFinding) -> String {
    let name = |distribution| match distribution {
        Distribution::WeightedKetama => "加权 ketama",
        Distribution::Ketama => "不加权 ketama",
        Distribution::Modula => "取余的 modula",
    };
    match *finding {
        LibmemcachedFinding::Unstated(distribution) => {
            let ([php, python], name) = (LibmemcachedFinding::client_names(distribution), name(distribution));
            format!("客户端使用{name}（PHP 的 {php}，pylibmc 的 {python}），这一点从列表里看不出来。不做任何设置的客户端用的是 modula；选错了，大多数键都会放错。")
        }
        LibmemcachedFinding::Chosen(distribution, hash) => format!("按这些设置，分布方式是{name}，键用 {hash} 哈希。", name = name(distribution)),
        LibmemcachedFinding::LibraryDefault => "这里没有设置分布方式，因此使用库的默认值 modula。".into(),
        LibmemcachedFinding::SessionDefault => "未设置 memcached.sess_consistent_hash。它从 php-memcached 3 起默认开启，此前默认关闭。".into(),
        LibmemcachedFinding::WeightsIgnored => "各台的权重。只有加权 ketama 才使用权重；不加权的 ketama 只有在随后加入权重大于 1 的服务器时才会转为加权。".into(),
        LibmemcachedFinding::SecondClient => "这里是第二个客户端，它有自己的服务器和设置。请只粘贴需要的那一个。".into(),
        LibmemcachedFinding::Sorted => "服务器按主机名和端口排序。".into(),
        LibmemcachedFinding::OtherClient => "这是给别的客户端用的，例如 PHP 的 memcache 扩展（不带 d）。它不使用 libmemcached，有自己的分配方式。".into(),
        LibmemcachedFinding::ComputedSetting => "这项设置决定键的去向，但它的值没有直接写出。请把值填上。".into(),
    }
}
