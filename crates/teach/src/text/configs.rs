//! What import says about other systems' configurations.

use super::{figures, names};
use ringside_core::formats::import::Finding;

phrases! {
    setting(name) => "{name} does not affect the ring.", "{name} 不影响环。";
    unknown_setting => "Ringside does not use this setting. Check its spelling if it should affect the ring.",
        "Ringside 不使用这项设置。如果它本应影响环，请检查拼写。";
    password => "A password, which is not kept.", "这是密码，不会保留。";
    other_text => "A title, a prompt or other text that names no server.", "标题、命令提示符或其他不含服务器的文字。";
    no_servers => "No server here would get any keys.", "这里没有能分到键的服务器。";
    credentials => "This address has a user name or password in it. Remove everything up to the @.",
        "这个地址里带有用户名或密码，请删去 @ 及其之前的部分。";
    placeholder => "This address is a variable or a template. The real address is what gets hashed, so fill it in.",
        "这个地址是变量或模板。参与哈希的是真实地址，请先填上。";
    malformed(form) => "Expected the form {form}", "应写成这样的形式：{form}";
    bad_weight => "The weight must be a plain whole number from 1 to 4,294,967,295.",
        "权重必须是 1 到 4,294,967,295 之间的普通整数。";
    unsupported(name) => "With {name}, keys are not placed by the ring that Ringside models for this system.",
        "使用 {name} 时，键不是按 Ringside 为该系统建模的环来分配的。";
    too_many_sections(most) => "The limit is {most} upstreams, pools or sections. Paste only the one you need.",
        "upstream、池或配置段最多 {most} 个，请只粘贴需要的那一个。";
    too_many_servers(most) => "The limit is {most} in all sections together. Paste only the one you need.",
        "所有配置段合计最多 {most}，请只粘贴需要的那一段。";

    not_yaml(column) => "This is not valid YAML at column {column}. Check the indentation (spaces, not tabs), quotes and colons.",
        "第 {column} 列不是有效的 YAML。请检查缩进（要用空格，不能用制表符）、引号和冒号。";
    yaml_too_long(megabytes) => "The limit for YAML is {megabytes} MB. Paste only the section you need.",
        "YAML 的上限是 {megabytes} MB，请只粘贴需要的那一段。";
    too_deep(most) => "The YAML is nested too deeply. The limit is {most} levels.", "YAML 嵌套过深，上限是 {most} 层。";
    too_many_values(most) => "The limit for YAML is {most} values, with every alias expanded.",
        "YAML 在展开所有别名后最多只能有 {most} 个值。";
    repeated(name) => "{name} is set a second time here. Keep only one.", "{name} 在这里重复设置了，请只保留一个。";

    no_upstream => "There is no upstream block. If it is in an included file, paste the output of nginx -T.",
        "没有找到 upstream 块。如果它在 include 的文件里，请粘贴 nginx -T 的输出。";
    outside_upstreams => "Everything outside the upstream blocks.", "upstream 块之外的所有内容。";
    round_robin => "This upstream has no “hash KEY consistent”, so it uses round robin and has no ring.",
        "这个 upstream 没有“hash KEY consistent”，因此使用轮询，没有环。";
    not_consistent => "Without “consistent”, hash takes a remainder and has no ring.",
        "hash 后面没有“consistent”时只是取余，没有环。";
    consistent_hash => "Consistent hashing. A key here is the value that this line’s expression has for a request.",
        "一致性哈希。这里的键就是这一行的表达式在某个请求上的取值。";
    method_replaced => "A later line replaces this balancing method.", "这种负载均衡方式被后面的一行取代了。";
    include => "This include may add servers that are not shown. Put the file’s contents in its place.",
        "这条 include 可能引入这里看不到的服务器，请用该文件的内容替换它。";
    unclosed => "A semicolon, closing quote or closing brace is missing for what starts here.",
        "从这里开始的内容缺少分号、右引号或右花括号。";
    unknown_parameter => "This server has a parameter that Ringside does not know, or lacks its semicolon.",
        "这台服务器带有 Ringside 不认识的参数，或者缺少分号。";
    backup(name) => "{name} is a backup, which has no place on the ring.", "{name} 是备用服务器，不在环上。";
    listed_again(name) => "{name} is listed again. Its points coincide, so only the larger weight counts.",
        "{name} 重复出现。它们的虚拟节点互相重合，所以只有较大的权重起作用。";
    no_port(name) => "{name} is hashed without a port. Adding :80 would give another ring.",
        "{name} 按不带端口的写法参与哈希，加上 :80 会得到另一个环。";

    no_pool => "There is no pool with a list of servers.", "没有找到带 servers 列表的池。";
    chosen(setting, value) => "{setting} is {value}.", "{setting} 为 {value}。";
    by_default(setting, value) => "{setting} is not set, so it is the default, {value}.", "未设置 {setting}，使用默认值 {value}。";
    ejects => "twemproxy ejects a dead server. To see that here, remove the server: one marked down keeps its keys.",
        "twemproxy 会把宕机的服务器移出环。想在这里看到这种效果，请移除该服务器；只标记为宕机的话，它仍占着自己的键。";
    never_ejects => "Every server stays on the ring. Without auto_eject_hosts, a dead one keeps its keys and their requests fail.",
        "所有服务器都留在环上。未开启 auto_eject_hosts 时，宕机的服务器仍占着它的键，相应的请求会失败。";
    shared_address(name) => "This address has another alias too, so this entry is called {name}.",
        "这个地址还有别的别名，因此这一项命名为 {name}。";

    no_cache_section => "There is no cache section: a list whose entries each start with “- Host:”.",
        "没有找到缓存配置段，即每项形如“- Host:”的列表。";
    outside_caches => "Everything outside the lists of hosts.", "Host 列表之外的所有内容。";
    no_host => "This entry has no Host.", "这一项缺少 Host。";
    weightless(name) => "{name} has no weight above 0, so go-zero gives it no keys.", "{name} 的权重不大于 0，go-zero 不会给它分配键。";

    weighted_ketama => "The client uses weighted ketama (MEMCACHED_BEHAVIOR_KETAMA_WEIGHTED), which a list cannot show.",
        "客户端使用加权 ketama（MEMCACHED_BEHAVIOR_KETAMA_WEIGHTED），这一点从列表里看不出来。";

    nodetool_status => "This is nodetool status, which has no tokens. Paste the output of nodetool ring.",
        "这是 nodetool status 的输出，其中没有 token。请粘贴 nodetool ring 的输出。";
    random_partitioner => "This token does not fit 64 signed bits, so the cluster uses RandomPartitioner. Only Murmur3Partitioner is modelled.",
        "这个 token 超出了 64 位有符号整数的范围，说明集群使用 RandomPartitioner。这里只支持 Murmur3Partitioner。";
    bad_token => "This row does not end in a Murmur3Partitioner token. It may be cut off or wrapped.",
        "这一行的末尾不是 Murmur3Partitioner 的 token，可能被截断或折行了。";
    bad_row => "This is not a whole row of nodetool ring. It may be cut off or wrapped.",
        "这不是 nodetool ring 输出的完整一行，可能被截断或折行了。";
    joined_columns => "The datacenter runs into the rack. Put a space between them.", "数据中心和机架的名称连在了一起，请在中间加一个空格。";
    ring_cut_off => "This token should be in the last row of its block, but no row has it. The output is cut off.",
        "这个 token 应出现在本段的最后一行，却没有哪一行含有它，输出被截断了。";
    token_repeated(line) => "This token is already on line {line}.", "这个 token 已在第 {line} 行出现过。";
    inconsistent(name) => "{name} has another datacenter, rack or status on an earlier line.",
        "{name} 的数据中心、机架或状态与前面的行不一致。";
    joining(name) => "{name} is still joining, and owns nothing yet.", "{name} 仍在加入集群，还不拥有任何范围。";
    still_owns(name) => "{name} is leaving or moving, and owns its ranges until it has finished.",
        "{name} 正在离开或移动，完成之前仍拥有原来的范围。";
    status_unknown(name) => "{name} has no known status, and is taken to be up.", "{name} 的状态未知，按在线处理。";
    replication => "SimpleStrategy with one copy, since nodetool ring prints neither. You can change both in the settings.",
        "按 SimpleStrategy、一个副本处理，因为 nodetool ring 不输出这两项。可以在设置中修改。";
    load_and_ownership => "The Load and Owns columns. Shares are worked out from the tokens.", "Load 和 Owns 两列。份额由 token 算出。";
}

pub fn finding(finding: &Finding) -> String {
    match finding {
        Finding::Setting(name) => setting(name),
        Finding::Malformed(form) => malformed(form),
        Finding::Unsupported(name) => unsupported(&names::quoted(name)),
        Finding::TooManySections(most) => too_many_sections(&figures::count(*most)),
        Finding::TooManyServers(most) => too_many_servers(&figures::servers(*most)),
        Finding::NotYaml { column } => not_yaml(column),
        Finding::YamlTooLong { megabytes } => yaml_too_long(megabytes),
        Finding::TooDeep(most) => too_deep(most),
        Finding::TooManyValues(most) => too_many_values(&figures::count(*most)),
        Finding::Repeated(name) => repeated(name),
        Finding::Chosen { setting, value } => chosen(setting, &names::key(value)),
        Finding::Default { setting, value } => by_default(setting, value),
        Finding::TokenRepeated { first_line } => token_repeated(first_line),
        Finding::Backup(name) => backup(&names::key(name)),
        Finding::ListedAgain(name) => listed_again(&names::key(name)),
        Finding::NoPort(name) => no_port(&names::key(name)),
        Finding::SharedAddress(name) => shared_address(&names::key(name)),
        Finding::Weightless(name) => weightless(&names::key(name)),
        Finding::Inconsistent(name) => inconsistent(&names::key(name)),
        Finding::Joining(name) => joining(&names::key(name)),
        Finding::StillOwns(name) => still_owns(&names::key(name)),
        Finding::StatusUnknown(name) => status_unknown(&names::key(name)),
        Finding::UnknownSetting => unknown_setting().into(),
        Finding::Password => password().into(),
        Finding::OtherText => other_text().into(),
        Finding::NoServers => no_servers().into(),
        Finding::Credentials => credentials().into(),
        Finding::Placeholder => placeholder().into(),
        Finding::BadWeight => bad_weight().into(),
        Finding::NoUpstream => no_upstream().into(),
        Finding::OutsideUpstreams => outside_upstreams().into(),
        Finding::RoundRobin => round_robin().into(),
        Finding::NotConsistent => not_consistent().into(),
        Finding::ConsistentHash => consistent_hash().into(),
        Finding::MethodReplaced => method_replaced().into(),
        Finding::Include => include().into(),
        Finding::Unclosed => unclosed().into(),
        Finding::UnknownParameter => unknown_parameter().into(),
        Finding::NoPool => no_pool().into(),
        Finding::Ejects => ejects().into(),
        Finding::NeverEjects => never_ejects().into(),
        Finding::NoCacheSection => no_cache_section().into(),
        Finding::OutsideCaches => outside_caches().into(),
        Finding::NoHost => no_host().into(),
        Finding::WeightedKetama => weighted_ketama().into(),
        Finding::NodetoolStatus => nodetool_status().into(),
        Finding::RandomPartitioner => random_partitioner().into(),
        Finding::BadToken => bad_token().into(),
        Finding::BadRow => bad_row().into(),
        Finding::JoinedColumns => joined_columns().into(),
        Finding::RingCutOff => ring_cut_off().into(),
        Finding::Replication => replication().into(),
        Finding::LoadAndOwnership => load_and_ownership().into(),
    }
}
