//! Keys that arrive in order, and scans, in the Compare view.

use ringside_core::analysis::comparison::workload::{Outcome, Served, Workload};

use super::{figures, names};

phrases! {
    question => "What to compare", "对比什么";
    servers_change => "Servers change", "服务器变动";
    arrivals => "Keys arrive in order", "键按顺序写入";
    scan => "Scan a range", "范围扫描";
    arrivals_heading => "Which scheme gets a hot spot?", "哪种方案会出现热点？";
    scan_heading => "Which scheme can read a range of keys cheaply?", "哪种方案适合范围扫描？";
    sequence => "New keys", "新的键";
    order_numbers => "Order numbers", "订单号";
    time_stamps => "Timestamps", "时间戳";
    from => "From", "从";
    to => "To", "到";
    new_keys_by_server => "New keys on each server", "各服务器收到的新键";
    read_by_server => "Keys read from each server", "从各服务器读到的键";
    busiest_only(caption, count) => "{caption} (the busiest {count})", "{caption}（最忙的 {count} 台）";
    not_asked => "not asked", "未被查询";
    busiest_gets(share) => "Busiest gets {share}", "最忙的占 {share}";
    asks(asked, servers) => "Asks {asked} of {servers}", "查询 {servers}中的 {asked} 台";

    arrivals_title(keys) => "{keys} arrive in order", "{keys}按顺序写入";
    arrivals_are(first, last) => "They run from {first} to {last}.", "从 {first} 一直到 {last}。";
    scan_title => "A scan reads keys in order", "扫描按顺序读取键";
    scan_is(first, last) => "It asks for every key from {first} to {last}.",
        "它要读取从 {first} 到 {last} 的所有键。";
    sorted_title => "Neighbours stay together", "相邻的键挨在一起";
    sorted_arrivals => "Each new key sorts right after the one before it.", "每个新键都紧挨着排在前一个之后。";
    sorted_scan => "The keys lie side by side, and the range boundaries tell which servers have them.",
        "这些键紧挨在一起，查看范围的边界就知道它们在哪些服务器上。";
    scattered_title => "Neighbours are scattered", "相邻的键被打散";
    scattered_arrivals => "The hash sends each key to a server, whatever its place in the order.",
        "键去哪台服务器由哈希值决定，与先后顺序无关。";
    scattered_scan => "Any server might hold one of the keys.", "任何一台服务器都可能存着其中的键。";
    hot_spot(server) => "A hot spot on {server}", "{server} 成了热点";
    takes_all(keys) => "It gets all {keys}, and the other servers get none.",
        "{keys}全部落到它身上，其他服务器一个也没有。";
    spread_over(servers) => "Spread over {servers}", "分散到 {servers}";
    takes_most(server, most, keys) => "The busiest server, {server}, gets {most} of the {keys}.",
        "最忙的 {server} 收到 {keys}中的 {most} 个。";
    only_server => "There is only one server to take them", "只有一台服务器可以接收";
    nobody_up => "No server is up", "没有在线的服务器";
    only_asked(servers) => "The scan touches only {servers}", "扫描只涉及 {servers}";
    all_asked => "The scan touches every server", "扫描涉及所有服务器";
    found(keys) => "It finds {keys} without asking the other servers.", "共读到 {keys}，不必查询其他服务器。";
    found_everywhere(keys) => "It has to ask them all to find {keys}.", "必须查询所有服务器，才能读到这 {keys}。";
    backwards_title => "Nothing to scan", "没有可扫描的键";
    backwards(first, last) => "{first} sorts after {last}. Keys are compared byte by byte.", "{first} 排在 {last} 之后。键是按字节逐个比较的。";
}

type Words = (String, String);

fn is_scan(outcome: &Outcome) -> bool {
    matches!(outcome.workload, Workload::Scan { .. })
}

fn live_servers(served: &Served) -> usize {
    served.model.scenario.live_servers().len()
}

pub fn introduction(outcome: &Outcome, _: &Served) -> Words {
    let [first, last] = outcome.ends.each_ref().map(|end| names::key(end));
    if is_scan(outcome) {
        (scan_title().into(), scan_is(&first, &last))
    } else {
        (arrivals_title(&figures::keys(outcome.key_count)), arrivals_are(&first, &last))
    }
}

pub fn journey(outcome: &Outcome, served: &Served) -> Words {
    let (title, sentence) = match (served.model.ranges().is_some(), is_scan(outcome)) {
        (true, false) => (sorted_title(), sorted_arrivals()),
        (true, true) => (sorted_title(), sorted_scan()),
        (false, false) => (scattered_title(), scattered_arrivals()),
        (false, true) => (scattered_title(), scattered_scan()),
    };
    (title.into(), sentence.into())
}

pub fn result(outcome: &Outcome, served: &Served) -> Words {
    let (keys, live, [first, last]) = (figures::keys(outcome.key_count), live_servers(served), &outcome.ends);
    if is_scan(outcome) && first > last {
        return (backwards_title().into(), backwards(&names::key(first), &names::key(last)));
    }
    if is_scan(outcome) && live > 0 {
        return match served.asked[..] {
            _ if served.asked.len() == live => (all_asked().into(), found_everywhere(&keys)),
            [server] => (only_asked(&names::server(&served.model.scenario, server)), found(&keys)),
            _ => (only_asked(&figures::servers(served.asked.len())), found(&keys)),
        };
    }
    let Some((busiest, most)) = served.busiest() else { return (nobody_up().into(), String::new()) };
    let server = names::server(&served.model.scenario, busiest);
    match served.asked.len() {
        1 if live == 1 => (only_server().into(), String::new()),
        1 => (hot_spot(&server), takes_all(&keys)),
        asked => (spread_over(&figures::servers(asked)), takes_most(&server, &most, &keys)),
    }
}

/// Returns the figure by which the two sides are compared.
pub fn verdict(outcome: &Outcome, served: &Served) -> String {
    if is_scan(outcome) {
        return asks(&figures::count(served.asked.len()), &figures::servers(live_servers(served)));
    }
    let most = served.busiest().map_or(0, |(_, keys)| keys);
    busiest_gets(&figures::percent(f64::from(most) / outcome.key_count as f64))
}
