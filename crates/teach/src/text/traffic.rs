//! The Traffic view.

use super::figures::{self, count, decimal, percent};
use super::{pick, schemes, sentences, series};
use ringside_core::analysis::Model;
use ringside_core::analysis::traffic::{
    COPIES, Intervention, LOAD_BOUND, Lane, MANY_POINTS, Routing, Run, Story, TICKS, Tick,
};

/// A level is the mean of this many ticks.
const WINDOW: usize = 10;
const MOST_NAMED: usize = 4;

phrases! {
    tab => "Traffic", "流量";
    open => "Send traffic through caches", "让流量经过缓存";
    stories => "Situations to watch", "演示场景";
    restart => "Restart", "从头播放";
    play => "Play", "播放";
    pause => "Pause", "暂停";
    playing => "Playing", "正在播放";
    tick => "Tick", "时刻";
    tick_of(tick, ticks) => "Tick {tick} of {ticks}", "时刻 {tick} / {ticks}";
    server => "Server", "服务器";
    fail => "Fail", "宕机";
    restore => "Restore", "恢复";
    add => "Add a server", "添加服务器";
    clear_events => "Clear events", "清除事件";
    first_lane => "First cluster", "第一个集群";
    second_lane => "Second cluster", "第二个集群";
    picture(lane) => "Requests flowing to the servers, and misses to the database: {lane}", "请求流向服务器，未命中的流向数据库：{lane}";
    clients => "Clients", "客户端";
    hits(rate) => "Hits {rate}", "命中 {rate}";
    stale(reads) => "Stale {reads}", "旧值 {reads}";
    database(load) => "Database {load}", "数据库 {load}";
    capacity_line => "capacity", "容量上限";
    hot_key => "hot key", "热点键";
    hit => "Cache hit, in its server’s colour", "缓存命中（颜色同其服务器）";
    miss => "Cache miss", "缓存未命中";
    stale_answer => "Stale answer (an old value)", "读到旧值";
    hit_rate => "Hit rate", "命中率";
    database_load => "Database requests per tick", "每时刻的数据库请求";
    stale_reads => "Stale reads per tick", "每时刻读到旧值的次数";
    busiest_load => "Busiest server’s requests", "最忙服务器的请求数";
    per_server(lane) => "Requests per server · {lane}", "各服务器的请求 · {lane}";
    busiest => "Busiest", "最忙的一台";
    settings => "Traffic settings", "流量设置";
    requests => "Requests", "请求的分布";
    writes => "Writes", "写请求占比";
    cache => "Cache size ÷ fair share", "缓存大小 ÷ 平均份额";
    capacity => "Capacity ÷ mean load", "容量 ÷ 平均负载";
    no_limit => "No limit", "不限";
    seed => "Seed", "随机种子";
    own_keys => "Only the scenario’s own keys", "只用场景自己的键";
    no_keys => "This scenario has no keys to ask for. Add some in the sandbox, or press one of the four buttons above, which bring their own keys.",
        "这个场景没有可请求的键。请在沙盒中添加，或者点上方四个按钮中的一个，它们会自动生成键。";
    no_servers => "No server is up at the start, so every request goes to the database until you add or restore one.",
        "开始时没有在线的服务器，因此在你添加或恢复一台之前，所有请求都会落到数据库。";
    own(scheme) => "Your scenario: {scheme}", "你的场景：{scheme}";
    emptied => "Your scenario, but a server clears its cache before it returns",
        "你的场景，但服务器恢复前先清空缓存";
    ring_of(points) => "Ring, {points} each", "哈希环，每台 {points}";
    replicas(copies) => "Ring, reads spread over {copies} replicas", "哈希环，读请求分摊到 {copies} 个副本";
    bounded(bound) => "Bounded loads (at most {bound} the mean requests)", "有界负载（请求数至多为平均的 {bound}）";
    fails_at(tag, tick) => "{tag} fails at tick {tick}", "{tag} 在时刻 {tick} 宕机";
    returns_at(tag, tick) => "{tag} returns at tick {tick}", "{tag} 在时刻 {tick} 恢复";
    joins_at(tag, tick) => "{tag} joins at tick {tick}", "{tag} 在时刻 {tick} 加入";
    events_are(events) => "Events: {events}.", "事件：{events}。";
    sizes(rate, keys, cache) => "A tick is one step of time. Each tick brings {rate} requests for {keys}. A server’s cache holds up to {cache}.",
        "每个时刻有 {rate} 个请求，分布在 {keys}上。每台服务器最多缓存 {cache}。";
    more_keys(own, pattern) => "Your scenario has {own}, and the rest are made from its key pattern, {pattern}.",
        "你的场景有 {own}，其余的依照模式 {pattern} 生成。";
    fewer_keys(own) => "They are the first of your scenario’s {own}.", "它们是你的场景中 {own}里最前面的那些。";
    unmoved(rate) => "No key changes owner. Over the whole run, the hit rate averages {rate}.",
        "没有键改变归属。全程的平均命中率为 {rate}。";
    stranded(share, tick) => "At tick {tick}, the owner of {share} of the keys goes down, and keeps them.",
        "在时刻 {tick}，{share} 的键所在的服务器宕机，但这些键仍归它所有。";
    moved(share, tick) => "At tick {tick}, {share} of the keys change owner.",
        "在时刻 {tick}，{share} 的键改变了归属。";
    dip(before, lowest, last, peak) => "The hit rate is {before} just before that, {lowest} at its lowest, and {last} at the end. At its peak the database gets {peak} requests a tick.",
        "命中率在此之前为 {before}，最低时为 {lowest}，结束时为 {last}。高峰时数据库每个时刻收到 {peak} 个请求。";
    refill(misses, ticks) => "Their cached values do not move with them, and {misses} reads miss in the next {ticks} ticks.",
        "已缓存的值不会随之迁移，随后 {ticks} 个时刻里有 {misses} 次未命中。";
    stale_total(reads) => "Stale answers in the whole run: {reads}.", "全程读到旧值 {reads} 次。";
    unlimited(peak) => "Servers have no request limit. The busiest peaks at {peak} requests a tick.",
        "服务器没有请求上限。最忙的一台峰值为每时刻 {peak} 个请求。";
    holds(peak, capacity) => "No server fails from overload. The busiest gets up to {peak} requests a tick, and it can handle {capacity}.",
        "没有服务器因过载而宕机。最忙的一台峰值为每时刻 {peak} 个请求，容量为 {capacity}。";
    collapses(capacity, failures, left) => "A server fails when it gets more than {capacity} requests a tick: {failures}. Servers up at the end: {left}.",
        "每个时刻的请求超过 {capacity} 个，服务器就会宕机：{failures}。结束时在线的服务器：{left} 台。";
    and_more(more) => "and {more} more follow", "随后还有 {more} 次";
    hottest(share, times) => "At the end, the busiest server takes {share} of the reads, which is {times} its fair share.",
        "结束时，最忙的服务器承担 {share} 的读请求，是平均份额的 {times}。";
    figures_of(lane, rate, database, stale, busiest) => "{lane}: hit rate {rate}, database {database}, stale {stale}, busiest server {busiest}.",
        "{lane}：命中率 {rate}，数据库 {database}，旧值 {stale}，最忙的服务器 {busiest}。";
    read_by_slider(title) => "{title}. The tick slider reads out the figures.", "{title}。时刻滑块会读出各项数字。";
    outcome_in(lane, outcome) => "{lane}: {outcome}", "{lane}：{outcome}";
    ending_to_come => "The result will appear here at the end of the run.", "播放结束后，这里会给出结果。";
    nobody_left => "At the end no server is up.", "结束时没有在线的服务器。";
}

pub fn popularities() -> [&'static str; 4] {
    [
        pick("Uniform", "均匀"),
        "Zipf",
        pick("One very popular key", "一个热点键"),
        pick("The keys’ own weights", "使用各个键的权重"),
    ]
}

/// Returns a story's name, and the general point that it makes.
pub fn story(story: Story) -> (&'static str, &'static str) {
    match story {
        Story::Storm => (
            pick("The cache avalanche", "缓存雪崩"),
            pick(
                "When a key changes owner, its new server has not cached it, so the database must answer. If a server fails, a ring moves only that server’s keys, but hash mod N moves most keys.",
                "键改变归属后，新的服务器还没有缓存它，只能由数据库来回答。一台服务器宕机时，哈希环只迁移这台的键，哈希取模却要迁移大多数键。",
            ),
        ),
        Story::Cascade => (
            pick("Falling like dominoes", "连锁宕机"),
            pick(
                "With one virtual node each, a failed server’s whole load lands on one neighbour, which may fail in turn. Many virtual nodes share it out.",
                "每台只有一个虚拟节点时，宕机服务器的负载全压在一个邻居身上，它可能跟着宕机。虚拟节点多了，负载就由大家分担。",
            ),
        ),
        Story::Stale => (
            pick("Back with old data", "带着旧数据恢复"),
            pick(
                "A server that is cut off misses the writes made in the meantime. If it comes back with its cache as it was, it answers with old values.",
                "服务器失联期间收不到新的写入。如果它恢复时还留着原来的缓存，就会返回旧值。",
            ),
        ),
        Story::HotKey => (
            pick("One hot key", "一个热点键"),
            pick(
                "A key has one owner, however many virtual nodes there are. Replicas share its reads, but the extra copies take up room in the caches. Also try “Bounded loads” in the second cluster.",
                "无论有多少虚拟节点，一个键都只归一台服务器。副本能分摊它的读请求，但会多占缓存空间。也可以在第二个集群里试试“有界负载”。",
            ),
        ),
    }
}

pub fn routing(routing: Routing, model: &Model) -> String {
    match routing {
        Routing::Own => own(&schemes::name(model.scheme.id)),
        Routing::Emptied => emptied().into(),
        Routing::OnePoint => ring_of(&figures::points(1)),
        Routing::ManyPoints => ring_of(&figures::points(MANY_POINTS as usize)),
        Routing::Replicas => replicas(&COPIES),
        Routing::Bounded => bounded(&figures::times(LOAD_BOUND)),
        Routing::Scheme(scheme) => schemes::name(scheme.id).into(),
    }
}

/// Says what the run consists of.
pub fn setting(run: &Run, model: &Model) -> String {
    let own = figures::keys(model.key_count());
    let keys = match run.keys.cmp(&model.key_count()) {
        std::cmp::Ordering::Greater => more_keys(&own, &model.scenario.generated.pattern),
        std::cmp::Ordering::Less => fewer_keys(&own),
        std::cmp::Ordering::Equal => String::new(),
    };
    sentences(&[&sizes(&count(run.rate), &figures::keys(run.keys), &figures::keys(run.cache_size)), &keys])
}

/// Returns the charts' figures at one tick, for a screen reader.
pub fn moment(run: &Run, now: usize) -> String {
    let mut told = tick_of(&now, &TICKS);
    for (lane, name) in run.lanes.iter().zip([first_lane(), second_lane()]) {
        let tick = lane.at(now);
        told.push('\n');
        told += &figures_of(
            &name,
            &percent(tick.hit_rate()),
            &(tick.misses + tick.writes),
            &tick.stale,
            &tick.busiest,
        );
    }
    told
}

/// Tells a screen reader the events after one tick and up to another, or at the end the outcome.
pub fn news(run: &Run, before: usize, now: usize) -> String {
    if before >= now || now < TICKS {
        return events_within(run, before + 1..now + 1);
    }
    let [first, second] = [(first_lane(), 0), (second_lane(), 1)]
        .map(|(name, lane)| outcome_in(&name, &outcome(run, &run.lanes[lane])));
    sentences(&[&first, &second])
}

pub fn events(run: &Run) -> String {
    events_within(run, 0..usize::MAX)
}

fn events_within(run: &Run, ticks: std::ops::Range<usize>) -> String {
    let mut told = Vec::new();
    for (event, tag) in run.events.iter().filter(|(event, _)| ticks.contains(&event.tick)) {
        told.push(match event.intervention {
            Intervention::Fail(_) => fails_at(tag, &event.tick),
            Intervention::Restore(_) => returns_at(tag, &event.tick),
            Intervention::Add => joins_at(tag, &event.tick),
        });
    }
    if told.is_empty() { String::new() } else { events_are(&series(&told)) }
}

fn is_upheaval(tick: &Tick) -> bool {
    tick.moved > 0 || tick.stranded > 0
}

/// Says what happened to the keys just before a tick.
fn upheaval(run: &Run, tick: &Tick, at: usize) -> String {
    let share = |keys: u32| percent(f64::from(keys) / run.keys as f64);
    if tick.moved > 0 { moved(&share(tick.moved), &at) } else { stranded(&share(tick.stranded), &at) }
}

/// Says what has happened in one lane by a tick. The outcome waits for the end.
pub fn commentary(run: &Run, lane: &Lane, now: usize) -> String {
    if now >= TICKS {
        return outcome(run, lane);
    }
    let latest = lane.ticks[..=now].iter().enumerate().rfind(|(_, tick)| is_upheaval(tick));
    let news = latest.map(|(at, tick)| upheaval(run, tick, at));
    sentences(&[&news.unwrap_or_default(), ending_to_come()])
}

/// Says what the whole run shows in one lane, on the story's subject. It states figures and presumes no
/// effect.
pub fn outcome(run: &Run, lane: &Lane) -> String {
    let ticks = &lane.ticks[..];
    let hit_rate = |ticks: &[Tick]| percent(sum(ticks, &Tick::hit_rate) / ticks.len() as f64);
    let change = ticks.iter().position(is_upheaval);
    let opening = change.map_or_else(|| unmoved(&hit_rate(ticks)), |at| upheaval(run, &ticks[at], at));
    let up = ticks[TICKS - 1].down.iter().filter(|down| !**down).count();
    match run.simulation.story {
        Story::Storm => {
            let effect = change.filter(|&at| at > 0).map(|at| {
                let lowest = 1.0 - peak(&ticks[at..], &|tick| 1.0 - tick.hit_rate());
                let before = hit_rate(&ticks[at.saturating_sub(WINDOW)..at]);
                let last = percent(ticks[TICKS - 1].hit_rate());
                dip(&before, &percent(lowest), &last, &decimal(peak(&ticks[at..], &Tick::database), 0))
            });
            sentences(&[&opening, &effect.unwrap_or_default()])
        }
        Story::Stale => {
            let effect = change.map(|at| {
                let after = &ticks[at..TICKS.min(at + WINDOW)];
                refill(&decimal(sum(after, &|tick| tick.misses.into()), 0), &after.len())
            });
            let stale = stale_total(&decimal(sum(ticks, &|tick| tick.stale.into()), 0));
            sentences(&[&opening, &effect.unwrap_or_default(), &stale])
        }
        Story::Cascade => overloads(run, ticks, up),
        Story::HotKey if up == 0 => nobody_left().into(),
        Story::HotKey => {
            let last = &ticks[TICKS - WINDOW..];
            let share =
                sum(last, &|tick| tick.busiest.into()) / sum(last, &|tick| (tick.hits + tick.misses).into());
            hottest(&percent(share), &figures::times(share * up as f64))
        }
    }
}

fn overloads(run: &Run, ticks: &[Tick], up: usize) -> String {
    let (mut failures, mut total) = (Vec::new(), 0);
    for (at, tick) in ticks.iter().enumerate() {
        total += tick.overloaded.len();
        for tag in tick.overloaded.iter().take(MOST_NAMED - failures.len()) {
            failures.push(fails_at(tag, &at));
        }
    }
    if total > MOST_NAMED {
        failures.push(and_more(&count(total - MOST_NAMED)));
    }
    let (busiest, capacity) =
        (decimal(peak(ticks, &|tick| tick.busiest.into()), 0), count(run.capacity as usize));
    match (run.capacity, total) {
        (0, _) => unlimited(&busiest),
        (_, 0) => holds(&busiest, &capacity),
        _ => collapses(&capacity, &series(&failures), &count(up)),
    }
}

fn sum(ticks: &[Tick], figure: &dyn Fn(&Tick) -> f64) -> f64 {
    ticks.iter().map(figure).sum()
}

fn peak(ticks: &[Tick], figure: &dyn Fn(&Tick) -> f64) -> f64 {
    ticks.iter().map(figure).fold(0.0, f64::max)
}
