//! What import says about haproxy.cfg, in Chinese. The English is that of ringside-core's `HaproxyFinding`.

use ringside_core::formats::import::{HaproxyFinding as Found, HaproxyKey as Key};

use super::names;

pub fn in_chinese(finding: &Found) -> String {
    match finding {
        Found::NoHashing(method) => format!("使用“balance {method}”时，HAProxy 不对键做哈希，键也就没有固定的服务器。"),
        Found::NotModelled(name) => format!("Ringside 没有模拟 {name}。", name = names::quoted(name)),
        Found::HashKey(value) => format!("Ringside 没有模拟“hash-key {value}”，只模拟由服务器 id 算出的虚拟节点。"),
        Found::Override(name) => format!("HAProxy 运行时，{name} 可能把请求送到别的服务器。Ringside 显示的是按哈希和所列权重选出的结果。"),
        Found::Weightless(name) => format!("{name} 的权重是 0：它仍占一个编号，但分不到键，所以显示为宕机。", name = names::quoted(name)),
        Found::Key(found) => key(*found).into(),
        Found::NoBackend => "没有找到带服务器的 backend 或 listen 段。".into(),
        Found::OutsideBackends => "defaults、backend 和 listen 段以外的全部内容。".into(),
        Found::UnknownDefaults => "“from”后面指名的 defaults 段不在这一行之前，请把它一并粘贴。".into(),
        Found::Conditional => "这个 .if 块决定服务器或均衡方式，而 Ringside 无法判断它的条件。请只保留实际生效的分支。".into(),
        Found::Template => "这一行是模板或省略，可能还会添加服务器。请粘贴 HAProxy 实际读取的文件。".into(),
        Found::Variable => "决定服务器或均衡方式的地方是变量或模板，请填入实际的值。".into(),
        Found::UnclosedQuote => "这一行有引号没有闭合。".into(),
        Found::NoBalance => "这一段和它的 defaults 都没有 balance，所以 HAProxy 不对键做哈希。".into(),
        Found::UnknownBalance => "Ringside 不认识这种 balance 方式。".into(),
        Found::SampleIsNotText => "Ringside 只模拟对文本做哈希的“balance hash”，如 req.hdr(…) 或 path。地址和数字是按字节做哈希的。".into(),
        Found::UnknownParameter => "这一行有 Ringside 不认识的服务器参数。".into(),
        Found::BadWeight => "权重必须是 0 到 256 的整数。".into(),
        Found::BadId => "id 必须是 1 到 2,147,483,647 的整数。".into(),
        Found::SharedId => "一个 id 只属于一台服务器，所以只能写在 server 行上。".into(),
        Found::Consistent => "一致性哈希。虚拟节点由服务器的 id 或它在列表中的次序算出，与名称和地址无关。".into(),
        Found::Version => "HAProxy 的版本低于 3.0，或不低于 3.3。3.0 至 3.2 建出的是另一个环，可在设置中选择。".into(),
        Found::MapBased => "map-based 哈希：由余数在服务器表中选出一个槽位。".into(),
        Found::NoHashType => "这里和 defaults 中都没有 hash-type，所以用的是 map-based：服务器一增减，大多数键都要迁移。".into(),
        Found::SlotsAreFilled => "这个 server-template 的每台服务器都在线，权重如这里所写。DNS 没有填上的请标为宕机；SRV 记录给出的权重请自行设置。".into(),
    }
}

fn key(key: Key) -> &'static str {
    match key {
        Key::Source => "这里的键是客户端的 IP 地址，如 192.0.2.7。",
        Key::Uri { is_cut: true, .. } => {
            "这里的键是 URI 经 len 和 depth 截取后的部分。Ringside 对整个键做哈希，请先截好。"
        }
        Key::Uri { has_query: true, .. } => "这里的键是带查询串的 URI，如 /a.png?v=2。",
        Key::Uri { .. } => {
            "这里的键是 URI 中“?”之前的部分，如 /a.png。Ringside 对整个键做哈希，请先去掉查询串。"
        }
        Key::Parameter => "这里的键是这个 URL 参数的值。不带它的请求轮流分配。",
        Key::Header => "这里的键是这个请求头的值，到逗号为止。不带它的请求轮流分配。",
        Key::Domain => "这里的键是请求头经 use_domain_only 截取后的部分。Ringside 对整个键做哈希，请先截好。",
        Key::Cookie => "这里的键是 RDP cookie 的值。不带它的连接轮流分配。",
        Key::Sample => "这里的键是这一行的表达式对某个请求求出的值。",
        Key::Variable => "这个变量存的是文本，也就是键。若是地址或数字，则按字节做哈希，归属会不同。",
    }
}
