//! Says why input was refused. The English is that of the errors in ringside-core.

use super::{Language, figures, language, names};
use ringside_core::formats::VERSION;
use ringside_core::scenario::limits::Limit;
use ringside_core::scenario::{Expected, Fault, Problem};
use ringside_core::wording;

phrases! {
    placed(place, cause) => "{place}: {cause}", "{place}：{cause}";
    newer_version(found, known) =>
        "This was saved by a newer Ringside (format version {found}; this page reads up to {known}). Reload the page to update it.",
        "它由更新版本的 Ringside 保存（格式版本 {found}，本页最高支持 {known}）。请刷新页面以更新。";
    no_ring => "This scheme has no ring, so a position has no place in its picture.", "这个方案没有环，图中也就没有与位置对应的地方。";
    out_of_sight => "The picture does not show that position.", "图中没有显示这个位置。";
    not_downloaded => "This part of Ringside could not be downloaded. Check your connection, or reload the page.",
        "Ringside 的这一部分未能下载。请检查网络，或刷新页面。";
    cancelled => "Cancelled. Nothing changed.", "已取消，没有任何改动。";
}

/// Returns the place and the cause.
pub fn message(problem: &Problem) -> String {
    if problem.place.is_empty() {
        cause(&problem.fault)
    } else {
        placed(&problem.place, &cause(&problem.fault))
    }
}

/// Returns the cause alone, for where the place is plain to see, as under a field.
pub fn cause(fault: &Fault) -> String {
    match (fault, language()) {
        // The page can say more about these than the library does.
        (Fault::NewerVersion(found), _) => newer_version(found, &VERSION),
        (Fault::Cancelled, _) => cancelled().into(),
        (_, Language::English) => fault.to_string(),
        (_, Language::Chinese) => cause_in_chinese(fault),
    }
}

pub fn past_limit_with(most: &str, found: &str) -> String {
    match language() {
        Language::English => wording::past_limit(most, found),
        Language::Chinese => format!("上限是 {most}，而这里有 {found}。"),
    }
}

fn cause_in_chinese(fault: &Fault) -> String {
    match fault {
        Fault::PastLimit { limit, found: None } => {
            format!("上限是 {most}。", most = limit_in_chinese(*limit))
        }
        Fault::PastLimit { limit, found: Some(found) } => {
            past_limit_with(&limit_in_chinese(*limit), &figures::grouped((*found).into()))
        }
        Fault::EmptyName => "名称不能为空。".into(),
        Fault::DuplicateId(id) => format!("已经有一台服务器的 id 是 {id}。"),
        Fault::DuplicateServer(name) => format!("已经有一台名为 {name} 的服务器。", name = names::key(name)),
        Fault::DuplicateKey(name) => format!("已经有一个名为 {name} 的键。", name = names::key(name)),
        Fault::SharedId { names: [first, second], id } => format!(
            "{first} 和 {second} 的标识符都是 {id}。在 Chord 中，每台服务器的标识符必须不同。",
            first = names::key(first),
            second = names::key(second),
            id = figures::grouped((*id).into())
        ),
        Fault::SharedStart { names: [first, second], start } => format!(
            "{first} 和 {second} 的范围都从 {start} 开始。每段范围的起点必须不同。",
            first = names::key(first),
            second = names::key(second),
            start = names::key(start)
        ),
        Fault::BadWeight(found) => {
            format!("权重必须是大于 0 的数（1e-12 到 1e15），不能是 {found}。", found = names::key(found))
        }
        Fault::LacksCounter(found) => {
            format!("{found} 中必须包含 {{i}}，否则生成的文本全都一样。", found = names::key(found))
        }
        Fault::NotThere(name) => {
            format!("历史进行到这里时，并没有可移除的 {name}。", name = names::key(name))
        }
        Fault::NotOneMaster { slot } => format!("槽 {slot} 必须恰好有一个主节点。"),
        Fault::MisplacedSlots => "只有第一个事件可以有 slots，且每台加入的服务器各占一项。".into(),
        Fault::OutOfOrder => "每个数都必须大于前一个。".into(),
        Fault::Missing => "缺少这个必填字段。".into(),
        Fault::Unexpected { expected, found } => {
            let shown = names::key(found.trim_matches('"'));
            // Otherwise `"true"` would be refused for not being true.
            let is_misquoted =
                found.starts_with('"') && matches!(expected, Expected::Boolean | Expected::Number);
            format!(
                "应为{expected}，实际是 {found}。",
                expected = expected_in_chinese(expected),
                found = if is_misquoted { format!("文本{shown}") } else { shown }
            )
        }
        Fault::Unknown { found, known } => format!(
            "无法识别 {found}，可选的有：{known}。",
            found = names::key(found),
            known = known.join(", ")
        ),
        Fault::NotJson { line, cut_off: true, .. } => format!("JSON 在第 {line} 行被截断了。"),
        Fault::NotJson { line, column, .. } => {
            format!("这不是有效的 JSON：请检查第 {line} 行第 {column} 列。")
        }
        Fault::NotText { byte } => {
            format!("这不是已知编码的文本文件：问题在第 {byte} 字节。", byte = figures::count(*byte))
        }
        Fault::NewerVersion(found) => newer_version(found, &VERSION),
        Fault::BrokenLink => "链接不完整或已损坏，请重新获取完整的链接。".into(),
        Fault::Gone => "它已经不在环上了。".into(),
        Fault::Worded(message) => message.clone(),
        Fault::Cancelled => cancelled().into(),
    }
}

fn limit_in_chinese(limit: Limit) -> String {
    let most = limit.most() as usize;
    match limit {
        Limit::Servers => figures::servers(most),
        Limit::Points => figures::points(most),
        Limit::GeneratedKeys => format!("{count} 个生成的键", count = figures::count(most)),
        Limit::ListedKeys => format!("{count} 个列出的键", count = figures::count(most)),
        Limit::NameBytes => format!("每个名称 {count} 字节", count = figures::count(most)),
        Limit::History => {
            format!("{count} 条历史记录（改选其他方案可将其清空）", count = figures::count(most))
        }
        Limit::FileBytes => format!("每个文件或链接 64 MB（{count} 字节）", count = figures::count(most)),
    }
}

fn expected_in_chinese(expected: &Expected) -> String {
    match expected {
        Expected::Object => "对象".into(),
        Expected::List => "列表".into(),
        Expected::Text => "文本".into(),
        Expected::Boolean => " true 或 false".into(),
        Expected::Number => "数字".into(),
        Expected::WholeNumber { least, most } => {
            format!(
                " {least} 到 {most} 之间的整数",
                least = figures::grouped(*least),
                most = figures::grouped(*most)
            )
        }
        Expected::NumberWithin { least, most } => format!(" {least} 到 {most} 之间的数"),
        Expected::Prime { below, above } => format!("质数（如 {below} 或 {above}）"),
        Expected::PowerOfTwo { below, above } => format!(" 2 的幂（Chord 的要求，如 {below} 或 {above}）"),
        Expected::Tag => "一到四个大写字母".into(),
        Expected::SlotRanges => "0 到 16383 之间的槽（如 0-819 4096）".into(),
        Expected::HashTag => "两个 ASCII 字符（一个表示开始，一个表示结束）".into(),
    }
}
