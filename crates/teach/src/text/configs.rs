//! What import says about other systems' configurations. The English is that of ringside-core's `Finding`.

mod modes;

use super::{Language, figures, language, names};
use ringside_core::formats::import::{Finding, Holder, Reason};

pub fn finding(finding: &Finding) -> String {
    match language() {
        Language::English => finding.to_string(),
        Language::Chinese => in_chinese(finding),
    }
}

fn in_chinese(finding: &Finding) -> String {
    match finding {
        Finding::Setting(name) => format!("{name} 不影响环。"),
        Finding::Malformed(form) => format!("应写成这样的形式：{form}"),
        Finding::Unsupported(name) => format!("使用 {name} 时，键不是按 Ringside 为该系统建模的环来分配的。", name = names::quoted(name)),
        Finding::TooManySections(most) => format!("upstream、池或配置段最多 {most} 个，请只粘贴需要的那一个。", most = figures::count(*most)),
        Finding::TooManyServers(most) => format!("所有配置段合计最多 {most}，请只粘贴需要的那一段。", most = figures::servers(*most)),
        Finding::NotYaml { column } => format!("第 {column} 列不是有效的 YAML。请检查缩进（要用空格，不能用制表符）、引号和冒号。"),
        Finding::YamlTooLong { megabytes } => format!("YAML 的上限是 {megabytes} MB，请只粘贴需要的那一段。"),
        Finding::TooDeep(most) => format!("YAML 嵌套过深，上限是 {most} 层。"),
        Finding::TooManyValues(most) => format!("YAML 在展开所有别名后最多只能有 {most} 个值。", most = figures::count(*most)),
        Finding::Repeated(name) => format!("{name} 在这里重复设置了，请只保留一个。"),
        Finding::Chosen { setting, value } => format!("{setting} 为 {value}。", value = names::key(value)),
        Finding::Default { setting, value } => format!("未设置 {setting}，使用默认值 {value}。"),
        Finding::TokenRepeated { first_line } => format!("这个 token 已在第 {first_line} 行出现过。"),
        Finding::Backup(name) => format!("{name} 是备用服务器，不在环上。", name = names::key(name)),
        Finding::ListedAgain(name) => format!("{name} 重复出现。它们的虚拟节点互相重合，所以只有较大的权重起作用。", name = names::key(name)),
        Finding::NoPort(name) => format!("{name} 按不带端口的写法参与哈希，加上 :80 会得到另一个环。", name = names::key(name)),
        Finding::SharedAddress(name) => format!("这个地址还有别的别名，因此这一项命名为 {name}。", name = names::key(name)),
        Finding::Weightless(name) => format!("{name} 的权重不大于 0，go-zero 不会给它分配键。", name = names::key(name)),
        Finding::Inconsistent(name) => format!("{name} 的数据中心、机架或状态与前面的行不一致。", name = names::key(name)),
        Finding::Joining(name) => format!("{name} 仍在加入集群，还不拥有任何范围。", name = names::key(name)),
        Finding::StillOwns(name) => format!("{name} 正在离开或移动，完成之前仍拥有原来的范围。", name = names::key(name)),
        Finding::StatusUnknown(name) => format!("{name} 的状态未知，按在线处理。", name = names::key(name)),
        Finding::Foreign(foreign) => match foreign.reason {
            Reason::NotModelled => format!("这是 {} 的配置，Ringside 没有为它的分配方式建模。想在别的方案下试试这些服务器，请把它们作为列表粘贴。", foreign.name),
            Reason::NoServers(command) => format!("这是 {} 的配置，其中没有可用来分配键的服务器地址。请粘贴 {command} 的输出。", foreign.name),
            Reason::NoEndpoints => format!("这是 {} 的配置，其中没有端点。请粘贴这个服务在 Envoy 中的 cluster，并带上端点。", foreign.name),
        },
        Finding::Template => "这是模板，要先填好内容才会交给真正的程序。请粘贴由它生成的文件。".into(),
        Finding::SeveralOutputs => "从这里开始是另一条命令的输出。请只粘贴需要的那份列表。".into(),
        Finding::Unwrapped(Holder::Output) => "从这里开始，到下一个命令提示符或代码围栏为止的文字。".into(),
        Finding::Unwrapped(Holder::Command) => "命令写出的文件，从这里开始。脚本的其余部分不读取。".into(),
        Finding::Unwrapped(Holder::YamlBlock) => "YAML 里包含的文件，从这里开始。外层的 YAML 不读取。".into(),
        Finding::Unwrapped(Holder::QuotedString) => "从这里开始的引号内文字。引号之外的内容不读取。".into(),
        Finding::UnknownSetting => "Ringside 不使用这项设置。如果它本应影响环，请检查拼写。".into(),
        Finding::Password => "这是密码，不会保留。".into(),
        Finding::OtherText => "标题、命令提示符或其他不含服务器的文字。".into(),
        Finding::NoServers => "这里没有能分到键的服务器。".into(),
        Finding::Credentials => "这个地址里带有用户名或密码，请删去 @ 及其之前的部分。".into(),
        Finding::Placeholder => "这个地址是变量或模板。参与哈希的是真实地址，请先填上。".into(),
        Finding::BadWeight => "权重必须是 1 到 4,294,967,295 之间的普通整数。".into(),
        Finding::NoUpstream => "没有找到 upstream 块。如果它在 include 的文件里，请粘贴 nginx -T 的输出。".into(),
        Finding::OutsideUpstreams => "upstream 块之外的所有内容。".into(),
        Finding::RoundRobin => "这个 upstream 没有“hash KEY”这一行，因此使用轮询，没有环。".into(),
        Finding::Nginx(finding) => modes::nginx(finding),
        Finding::ConsistentHash => "一致性哈希。这里的键就是这一行的表达式在某个请求上的取值。".into(),
        Finding::MethodReplaced => "这种负载均衡方式被后面的一行取代了。".into(),
        Finding::Include => "这条 include 可能引入这里看不到的服务器，请用该文件的内容替换它。".into(),
        Finding::Unclosed => "从这里开始的内容缺少分号、右引号或右花括号。".into(),
        Finding::UnknownParameter => "这台服务器带有 Ringside 不认识的参数，或者缺少分号。".into(),
        Finding::NoPool => "没有找到带 servers 列表的池。".into(),
        Finding::Ejects => "twemproxy 会剔除宕机的服务器，因此标记为宕机后，它的键会转给其他服务器。".into(),
        Finding::NeverEjects => "所有服务器都保留原来的位置。未开启 auto_eject_hosts 时，宕机的服务器仍占着它的键，相应的请求会失败。".into(),
        Finding::NoCacheSection => "没有找到缓存配置段，即每项形如“- Host:”的列表。".into(),
        Finding::OutsideCaches => "Host 列表之外的所有内容。".into(),
        Finding::NoHost => "这一项缺少 Host。".into(),
        Finding::Libmemcached(finding) => modes::libmemcached(finding),
        Finding::NodetoolStatus => "这是 nodetool status 的输出，其中没有 token。请粘贴 nodetool ring 的输出。".into(),
        Finding::RandomPartitioner => "这个 token 超出了 64 位有符号整数的范围，说明集群使用 RandomPartitioner。这里只支持 Murmur3Partitioner。".into(),
        Finding::BadToken => "这一行的末尾不是 Murmur3Partitioner 的 token，可能被截断或折行了。".into(),
        Finding::BadRow => "这不是 nodetool ring 输出的完整一行，可能被截断或折行了。".into(),
        Finding::JoinedColumns => "数据中心和机架的名称连在了一起，请在中间加一个空格。".into(),
        Finding::RingCutOff => "这个 token 应出现在本段的最后一行，却没有哪一行含有它，输出被截断了。".into(),
        Finding::LoadColumn => "Load 列。占比由 token 算出。".into(),
        Finding::OwnsUnknown => "按每个键一份副本处理，因为 Owns 列没有数字，看不出副本数。请粘贴 nodetool ring KEYSPACE 的输出，或在设置中填写副本数。".into(),
        Finding::OwnsUnexplained => "按每个键一份副本处理，因为在两种策略下都没有找到能算出这一 Owns 列的副本数，所以这里的占比会与该列不同。请检查是否缺行，或在设置中填写副本数。".into(),
        Finding::SimpleCopies(1) => "根据 Owns 列推断：每个键一份副本。这样算出的占比与该列一致。".into(),
        Finding::SimpleCopies(copies) => format!("根据 Owns 列推断：SimpleStrategy，每个键 {copies} 份副本。这样算出的占比与该列一致。"),
        Finding::DatacenterCopies(copies) => format!("根据 Owns 列推断：NetworkTopologyStrategy，每个键在各数据中心的副本数为 {}。这样算出的占比与该列一致。", copies.iter().map(u32::to_string).collect::<Vec<_>>().join(" + ")),
        Finding::EitherStrategy => "策略是猜测的，因为 SimpleStrategy 和 NetworkTopologyStrategy 都能算出这一 Owns 列。可以在设置中修改。".into(),
    }
}
