//! The import dialog. `import_notes` has what it says about a text.

use super::{figures, pick, schemes};
use ringside_core::formats::import::{Bearing, DecimalMark, Delimiter, Kind, Mode};
use ringside_core::placement::SchemeId;
use ringside_core::scenario::Scenario;

phrases! {
    text_label => "Text to import", "要导入的文本";
    placeholder => "Paste here, or drop a file", "在此粘贴，或拖入文件";
    choose_file => "Choose a file…", "选择文件…";
    clear => "Clear", "清空";
    pasted => "Pasted text", "粘贴的文本";
    only_the_start => "Only the start is shown.", "这里只显示开头部分。";
    privacy => "Nothing leaves this browser, and passwords are not kept.", "内容不会离开这个浏览器，密码也不会被保留。";
    accepted => "What can be imported", "可以导入的内容";
    try_one => "Choose one to see an example.", "点选一项即可查看示例。";
    preview => "Preview", "预览";
    kind_label => "Read as", "内容类型";
    unknown_kind => "Choose…", "请选择…";
    encoding_label => "Encoding", "编码";
    delimiter_label => "Separator", "分隔符";
    header_label => "Header row", "表头";
    with_header => "Yes", "有";
    without_header => "No", "没有";
    column_label => "Names are in", "名称所在列";
    no_column => "No column", "没有这一列";
    mark_label => "Decimal mark", "小数点";
    trim_label => "Spaces around keys", "键两端的空格";
    keep_spaces => "Keep", "保留";
    remove_spaces => "Remove", "去掉";
    upstream_label => "Upstream", "upstream";
    pool_label => "Pool", "服务器池";
    section_label => "Section", "配置段";
    unusable(name) => "{name} (cannot be imported)", "{name}（无法导入）";
    numbered_column(number) => "Column {number}", "第 {number} 列";
    server => "Server", "服务器";
    weight => "Weight", "权重";
    details => "Details", "详情";
    key => "Key", "键";
    requests => "Requests", "请求数";
    by_default => "default", "默认";
    show_line => "Show the line", "定位到这一行";
    down => "down", "已宕机";
    and_more(count) => "and {count} more", "另有 {count} 项";
    accept => "Import", "导入";
    refused => "This cannot be imported", "无法导入";
    replaces(new, old) => "{new}, in place of the {old} on the page", "{new}，替换页面上的 {old}";
    adds(new, old) => "{new}, added to the {old} on the page", "{new}，加入页面上已有的 {old}";
    system(servers, scheme) => "{servers} under the {scheme} scheme", "{servers}，采用 {scheme} 方案";
    whole_scenario(servers, keys, scheme) => "{servers} and {keys}. Scheme: {scheme}", "{servers}、{keys}，方案：{scheme}";
    keeps_keys => "The keys on the page stay. Undo brings everything back.", "页面上的键保持不变。撤销即可恢复原状。";
    keeps_scheme(scheme) => "The scheme stays: {scheme}. Undo brings everything back.", "方案保持不变：{scheme}。撤销即可恢复原状。";
    replaces_all => "It replaces everything on the page. Undo brings that back.", "它会替换页面上的全部内容。撤销即可恢复原状。";
}

pub fn kind(kind: Kind) -> &'static str {
    match kind {
        Kind::Servers => pick("List of servers", "服务器列表"),
        Kind::Keys => pick("List of keys", "键列表"),
        Kind::Nginx => "nginx.conf",
        Kind::Haproxy => "haproxy.cfg",
        Kind::Nutcracker => "nutcracker.yml",
        Kind::Nodetool => "nodetool ring",
        Kind::RedisNodes => "Redis CLUSTER NODES",
        Kind::Envoy => pick("Envoy cluster", "Envoy 集群"),
        Kind::Libmemcached => "libmemcached",
        Kind::GoZero => pick("go-zero cache", "go-zero 缓存配置"),
        Kind::Scenario => pick("Scenario", "场景"),
    }
}

/// Shows what such a text looks like.
pub fn sample(kind: Kind) -> &'static str {
    match kind {
        Kind::Servers => pick("name, weight", "名称, 权重"),
        Kind::Keys => pick("key, requests", "键, 请求数"),
        Kind::Nginx => "upstream cache { … }",
        Kind::Haproxy => "hash-type consistent",
        Kind::Nutcracker => "distribution: ketama",
        Kind::Nodetool => "Address Rack … Token",
        Kind::Libmemcached => "host:port:weight, …",
        Kind::GoZero => "- Host: 10.0.0.1:6379",
        Kind::RedisNodes => "… connected 0-5460",
        Kind::Envoy => "lb_policy: RING_HASH",
        Kind::Scenario => "{\"version\": 1, …}",
    }
}

pub fn delimiter(delimiter: Delimiter) -> &'static str {
    match delimiter {
        Delimiter::Tab => pick("Tab", "制表符"),
        Delimiter::Semicolon => pick("Semicolon", "分号"),
        Delimiter::Comma => pick("Comma", "逗号"),
        Delimiter::WideComma => pick("Full-width comma", "全角逗号"),
        Delimiter::Bar => pick("Vertical bar", "竖线"),
        Delimiter::Spaces => pick("Spaces", "空格"),
        Delimiter::Aligned => pick("Aligned columns", "对齐的列"),
        Delimiter::Drawn => pick("Drawn table", "带框线的表格"),
        Delimiter::Items => pick("Array or items", "数组或并列项"),
        Delimiter::Counted => "uniq -c",
        Delimiter::Reply => pick("redis-cli reply", "redis-cli 的回复"),
        Delimiter::AccessLog => pick("Access log", "访问日志"),
        Delimiter::OneColumn => pick("One column", "只有一列"),
        Delimiter::WholeLines => pick("Exact lines", "整行原样"),
    }
}

pub fn decimal_mark(mark: DecimalMark) -> &'static str {
    match mark {
        DecimalMark::Point => pick("Point: 1,234.5", "句点：1,234.5"),
        DecimalMark::Comma => pick("Comma: 1.234,5", "逗号：1.234,5"),
    }
}

pub fn mode_label(kind: Kind) -> &'static str {
    if kind == Kind::Keys {
        pick("Keys on the page", "页面上的键")
    } else {
        pick("Servers on the page", "页面上的服务器")
    }
}

pub fn amount_label(kind: Kind) -> &'static str {
    if kind == Kind::Keys {
        pick("Requests are in", "请求数所在列")
    } else {
        pick("Weights are in", "权重所在列")
    }
}

pub fn mode(mode: Mode) -> &'static str {
    match mode {
        Mode::Replace => pick("Replace them", "替换"),
        Mode::Add => pick("Add to them", "保留并追加"),
    }
}

pub fn bearing(bearing: Bearing) -> &'static str {
    match bearing {
        Bearing::Understood => pick("Understood", "已识别"),
        Bearing::Assumed => pick("Assumed", "假定"),
        Bearing::Ignored => pick("Ignored", "已忽略"),
    }
}

pub fn tokens(count: usize) -> String {
    figures::counted(count, "token", "tokens", "个令牌")
}

/// Says what an import brings, and what it leaves alone.
pub fn outcome(kind: Kind, mode: Mode, before: &Scenario, after: &Scenario) -> (String, String) {
    let scheme = SchemeId::parse(&after.scheme).map_or("", schemes::name);
    let servers = figures::servers(after.servers.len());
    let list = |counted: fn(usize) -> String, old: usize, new: usize| match mode {
        _ if old == 0 => counted(new),
        Mode::Replace => replaces(&counted(new), &counted(old)),
        Mode::Add => adds(&counted(new.saturating_sub(old)), &counted(old)),
    };
    match kind {
        Kind::Servers => {
            (list(figures::servers, before.servers.len(), after.servers.len()), keeps_scheme(&scheme))
        }
        Kind::Keys => (list(figures::keys, before.key_count(), after.key_count()), keeps_scheme(&scheme)),
        Kind::Scenario => {
            (whole_scenario(&servers, &figures::keys(after.key_count()), &scheme), replaces_all().into())
        }
        _ => (system(&servers, &scheme), keeps_keys().into()),
    }
}
