//! Why input was refused.

use super::{figures, names};
use ringside_core::formats::VERSION;
use ringside_core::scenario::limits::Limit;
use ringside_core::scenario::{Expected, Fault, Problem};

phrases! {
    placed(place, cause) => "{place}: {cause}", "{place}：{cause}";
    past_limit(most) => "The limit is {most}.", "上限是 {most}。";
    past_limit_with(most, found) => "The limit is {most}, and this has {found}.", "上限是 {most}，而这里有 {found}。";
    generated_keys(count) => "{count} generated keys", "{count} 个生成的键";
    listed_keys(count) => "{count} listed keys", "{count} 个列出的键";
    name_bytes(count) => "{count} bytes a name", "每个名称 {count} 字节";
    file_bytes(count) => "64 MB ({count} bytes) a file or link", "每个文件或链接 64 MB（{count} 字节）";
    history_entries(count) => "{count} entries of history (choosing another scheme clears it)", "{count} 条历史记录（改选其他方案可将其清空）";
    not_there(name) => "At that point in the history there is no {name} to remove.", "历史进行到这里时，并没有可移除的 {name}。";
    out_of_order => "Each number must be larger than the one before.", "每个数都必须大于前一个。";
    empty_name => "A name cannot be empty.", "名称不能为空。";
    duplicate_server(name) => "There is already a server called {name}.", "已经有一台名为 {name} 的服务器。";
    duplicate_key(name) => "There is already a key called {name}.", "已经有一个名为 {name} 的键。";
    bad_weight(found) => "A weight must be a number above 0 (from 1e-12 to 1e15), not {found}.",
        "权重必须是大于 0 的数（1e-12 到 1e15），不能是 {found}。";
    lacks_counter(found) => "{found} needs {{i}} in it, or every text made from it would be the same.",
        "{found} 中必须包含 {{i}}，否则生成的文本全都一样。";
    missing => "This field is required.", "缺少这个必填字段。";
    unexpected(expected, found) => "Expected {expected}, but found {found}.", "应为{expected}，实际是 {found}。";
    the_text(text) => "the text {text}", "文本{text}";
    an_object => "an object", "对象";
    a_list => "a list", "列表";
    a_text => "a text", "文本";
    a_boolean => "true or false", " true 或 false";
    a_number => "a number", "数字";
    a_whole_number(least, most) => "a whole number from {least} to {most}", " {least} 到 {most} 之间的整数";
    a_number_within(least, most) => "a number from {least} to {most}", " {least} 到 {most} 之间的数";
    a_prime(below, above) => "a prime, such as {below} or {above}", "质数（如 {below} 或 {above}）";
    a_tag => "one to four capital letters", "一到四个大写字母";
    a_hash_tag => "two ASCII characters, an opening and a closing one", "两个 ASCII 字符（一个表示开始，一个表示结束）";
    unknown(found, known) => "{found} is not one of: {known}.", "无法识别 {found}，可选的有：{known}。";
    not_json(line, column) => "This is not valid JSON: see line {line}, column {column}.",
        "这不是有效的 JSON：请检查第 {line} 行第 {column} 列。";
    json_cut_off(line) => "The JSON is cut off at line {line}.", "JSON 在第 {line} 行被截断了。";
    not_text(byte) => "This is not a text file in a known encoding: see byte {byte}.",
        "这不是已知编码的文本文件：问题在第 {byte} 字节。";
    newer_version(found, known) =>
        "This was saved by a newer Ringside (format version {found}; this page reads up to {known}). Reload the page to update it.",
        "它由更新版本的 Ringside 保存（格式版本 {found}，本页最高支持 {known}）。请刷新页面以更新。";
    broken_link => "This link is cut off or damaged. Ask for the whole link again.", "链接不完整或已损坏，请重新获取完整的链接。";
    gone => "That is no longer on the ring.", "它已经不在环上了。";
    no_ring => "This scheme has no ring, so a position has no place in its picture.", "这个方案没有环，图中也就没有与位置对应的地方。";
    out_of_sight => "The picture does not show that position.", "图中没有显示这个位置。";
    not_downloaded => "This part of Ringside could not be downloaded. Check your connection, or reload the page.",
        "Ringside 的这一部分未能下载。请检查网络，或刷新页面。";
    cancelled => "Cancelled. Nothing changed.", "已取消，没有任何改动。";
}

/// The place and the cause.
pub fn message(problem: &Problem) -> String {
    if problem.place.is_empty() {
        cause(&problem.fault)
    } else {
        placed(&problem.place, &cause(&problem.fault))
    }
}

/// For where the place is plain to see, as under a field.
pub fn cause(fault: &Fault) -> String {
    match fault {
        Fault::PastLimit { limit, found: None } => past_limit(&most(*limit)),
        Fault::PastLimit { limit, found: Some(found) } => {
            past_limit_with(&most(*limit), &figures::grouped((*found).into()))
        }
        Fault::EmptyName => empty_name().into(),
        Fault::DuplicateServer(name) => duplicate_server(&names::key(name)),
        Fault::DuplicateKey(name) => duplicate_key(&names::key(name)),
        Fault::BadWeight(found) => bad_weight(&names::key(found)),
        Fault::LacksCounter(found) => lacks_counter(&names::key(found)),
        Fault::NotThere(name) => not_there(&names::key(name)),
        Fault::OutOfOrder => out_of_order().into(),
        Fault::Missing => missing().into(),
        Fault::Unexpected { expected, found } => {
            let shown = names::key(found.trim_matches('"'));
            // Otherwise `"true"` would be refused for not being true.
            let is_misquoted =
                found.starts_with('"') && matches!(expected, Expected::Boolean | Expected::Number);
            unexpected(&kind(expected), &if is_misquoted { the_text(&shown) } else { shown })
        }
        Fault::Unknown { found, known } => unknown(&names::key(found), &known.join(", ")),
        Fault::NotJson { line, cut_off: true, .. } => json_cut_off(line),
        Fault::NotJson { line, column, .. } => not_json(line, column),
        Fault::NotText { byte } => not_text(&figures::count(*byte)),
        Fault::NewerVersion(found) => newer_version(found, &VERSION),
        Fault::BrokenLink => broken_link().into(),
        Fault::Gone => gone().into(),
        Fault::Worded(message) => message.clone(),
        Fault::Cancelled => cancelled().into(),
    }
}

fn most(limit: Limit) -> String {
    let most = limit.most() as usize;
    match limit {
        Limit::Servers => figures::servers(most),
        Limit::Points => figures::points(most),
        Limit::GeneratedKeys => generated_keys(&figures::count(most)),
        Limit::ListedKeys => listed_keys(&figures::count(most)),
        Limit::NameBytes => name_bytes(&figures::count(most)),
        Limit::History => history_entries(&figures::count(most)),
        Limit::FileBytes => file_bytes(&figures::count(most)),
    }
}

fn kind(expected: &Expected) -> String {
    match expected {
        Expected::Object => an_object().into(),
        Expected::List => a_list().into(),
        Expected::Text => a_text().into(),
        Expected::Boolean => a_boolean().into(),
        Expected::Number => a_number().into(),
        Expected::WholeNumber { least, most } => {
            a_whole_number(&figures::grouped(*least), &figures::grouped(*most))
        }
        Expected::NumberWithin { least, most } => a_number_within(least, most),
        Expected::Prime { below, above } => a_prime(below, above),
        Expected::Tag => a_tag().into(),
        Expected::HashTag => a_hash_tag().into(),
    }
}
