//! The experiments' questions, methods, findings and headings.

use super::figures::{self, count, percent, points, servers};
use super::{losses, names, pick, schemes, sentences, series};
use ringside_core::analysis::experiments::spread::Verdict;
use ringside_core::analysis::experiments::{ExperimentQuestion, Heading, Lack, Results, Unit, hashes};
use ringside_core::placement::SchemeId;

/// With fewer texts, the χ² test misses most faults.
const FEW_TEXTS: usize = 1_000;

phrases! {
    charted(title) => "Chart: {title}. The tables below have its figures.", "图表：{title}。下方的表格给出其数据。";
    tab => "Experiments", "实验";
    questions => "Questions", "问题";
    trials => "Trials", "试验次数";
    cluster => "Servers", "服务器数";
    own_cluster(number) => "Yours ({number})", "当前场景（{number}）";
    most_servers => "Servers, up to", "服务器数上限";
    most_vnodes => "Virtual nodes, up to", "虚拟节点数上限";
    bounded => "What to limit", "限制的指标";
    bound => "Limit", "上限";
    failing => "Server that fails", "宕机的服务器";
    texts => "Texts to hash", "要哈希的文本";
    lines => "Schemes to measure", "要测量的方案";
    all_lines => "All", "全选";
    try_addresses => "Try sequential addresses", "试试连续的地址";
    try_ten => "Try ten servers", "试试十台服务器";
    table_by(rows) => "Figures by {rows}", "数据表：{rows}";
    stopped => "Stopped early.", "已提前停止。";
    refused(scheme, cause) => "{scheme} could not be measured. {cause}", "无法测量 {scheme}。{cause}";

    band => "Range of 90 % of the trials", "90% 的试验所在的范围";
    memory_title => "Memory used", "占用的内存";
    spread_title => "Spread of the load (standard deviation ÷ mean)", "负载的离散度（标准差 ÷ 平均值）";
    needed_title => "Virtual nodes needed per server", "每台服务器所需的虚拟节点数";
    growth_title => "Keys moved when server N joins", "第 N 台服务器加入时迁移的键";
    totals_title => "Total keys moved ÷ the ideal total", "迁移总量 ÷ 理想迁移量";
    landing_title => "Where texts land, and χ² (about 1 if even)",
        "文本的落点及 χ² 值（均匀时约为 1）";
    whole_space => "Position on the ring", "环上的位置";
    speed_title => "Nanoseconds per hash, in this browser", "每次哈希的纳秒数（本浏览器）";
    within_chance => "As even as random positions", "与随机位置一样均匀";
    clumped => "Bunched together", "分布不均";
    heirs_title(points) => "Who takes over, with {points} each", "每台 {points}时由谁接手";
    largest_title => "Most that any one server takes over", "单台服务器最多接手的比例";
    hops_title => "Hops in one lookup", "一次查找的跳数";
    walking_title => "With and without finger tables (log scale)", "有无指针表的对比（对数坐标）";
    rule_holds(quoted, vnodes, measured) => "The rule of thumb “a spread of {quoted} with {vnodes} virtual nodes” holds: it is {measured} here.",
        "经验法则“{vnodes} 个虚拟节点时离散度为 {quoted}”成立：实测 {measured}。";
    rule_fails(quoted, vnodes, measured) => "The rule of thumb “a spread of {quoted} with {vnodes} virtual nodes” does not hold: it is {measured} here.",
        "经验法则“{vnodes} 个虚拟节点时离散度为 {quoted}”不成立：实测 {measured}。";

    spread_found(servers, one, hundred, most, last, bytes) => "On {servers} the spread is {one} with one virtual node each, {hundred} with 100 each, and {last} with {most} each. That last ring takes {bytes} of memory.",
        "有 {servers}时，每台 1 个虚拟节点，离散度为 {one}；每台 100 个，为 {hundred}；每台 {most} 个，为 {last}，此时占用 {bytes} 内存。";
    spread_goal(bound) => "the spread within {bound}", "离散度不超过 {bound}";
    busiest_goal(bound) => "the busiest server within {bound} of the mean", "最忙的服务器高出均值不超过 {bound}";
    needed_found(goal, two, servers, last, safe) => "To keep {goal} on average, 2 servers need {two} virtual nodes each, and {servers} need {last} each. To succeed in 9 trials out of 10, they need {safe} each.",
        "要让{goal}，平均而言 2 台服务器每台需要 {two} 个虚拟节点，{servers}每台需要 {last} 个；要让 90% 的试验达标，则每台需要 {safe} 个。";
    needed_missed(goal, servers) => "With {servers}, none of the numbers of virtual nodes that were tried keeps {goal} in 9 trials out of 10. Either the hash bunches these labels together, or the ring cannot hold enough virtual nodes.",
        "有 {servers}时，试过的虚拟节点数都无法在 90% 的试验中让{goal}。可能是哈希函数让这些标签挤在了一起，也可能是环上放不下更多的虚拟节点。";
    growth_found(size, fair, moved) => "When server {size} joins, ideally only its fair share of the keys moves, which is {fair}. What really moves: {moved}.",
        "第 {size} 台服务器加入时，理想情况下只需迁移它的平均份额，即 {fair} 的键。实际迁移：{moved}。";
    no_lines => "Pick a scheme to measure.", "请选择要测量的方案。";
    none_clump(texts) => "Every hash scatters these {texts} texts as evenly as random positions would be.",
        "每个哈希函数都把这 {texts} 个文本分散得和随机位置一样均匀。";
    some_clump(texts, names) => "These hashes bunch the {texts} texts together more than chance would: {names}.",
        "这些哈希函数让 {texts} 个文本挤在一起，程度超出了随机波动：{names}。";
    collisions_found(collisions) => "Collisions, added up over all ten hashes: {collisions}.",
        "十个哈希函数合计碰撞 {collisions} 次。";
    nothing_to_inherit => "This server has no load to take over, because each of its virtual nodes collides with another server’s.",
        "这台服务器没有负载可供接手：它的每个位置都与其他服务器的虚拟节点重合。";
    heirs_found(points, heirs, survivors, largest) => "With one virtual node each, one neighbour takes over the whole load. With {points} each, an average of {heirs} of the {survivors} remaining servers share it, and the one that takes most gets {largest}.",
        "每台只有 1 个虚拟节点时，一台相邻的服务器接手全部负载。每台 {points} 个时，剩下的 {survivors} 台中平均有 {heirs} 台来分担，接手最多的一台分到 {largest}。";

    hops_found(servers, hops, theory, walking) => "Among {servers}, a lookup takes {hops} hops on average. Theory predicts ½ log₂ N, which is {theory}. Without finger tables, going from each server to the next takes {walking} hops.",
        "在 {servers}中，一次查找平均需要 {hops} 跳，理论值 ½ log₂ N 为 {theory}。如果没有指针表，沿后继逐台查找需要 {walking} 跳。";

    lookups_sampled(trials, lookups) => "Averaged from {trials}, with {lookups} lookups on each ring. The last step, to the key’s owner, is not counted.",
        "取 {trials}的平均，每个环查找 {lookups} 次。到达键所属服务器的最后一步不计在内。";
    rings_sampled(trials) => "Averaged from {trials}. Each trial measures the servers’ exact shares of the ring, so the number of keys does not matter.",
        "取 {trials}的平均。每次试验测量的是各服务器在环上的精确份额，与键的多少无关。";
    keys_sampled(trials, keys) => "Averaged from {trials} with {keys} each. Your own keys come first, and any more are made from your key pattern.",
        "取 {trials}的平均，每次 {keys}。先用你自己的键，不够的依照键的模式生成。";
    speed_sampled(trials) => "Positions and collisions are exact for these texts. Speed is the median of {trials}, and varies from run to run.",
        "落点和碰撞对这些文本是精确值。速度是 {trials}的中位数，每次运行会有出入。";
    too_few_texts => "So few texts can reveal only a very bad hash.", "文本太少，只有极差的哈希函数才会暴露问题。";
    heirs_sampled(trials) => "The bars show exact shares for your own servers. The curve and the averages come from {trials} with other server names.",
        "条形图是你自己的服务器的精确份额。曲线和平均值来自更换服务器名称的 {trials}。";
}

/// Returns a few words for the list, the question itself, and the method.
pub fn describe(question: ExperimentQuestion) -> [&'static str; 3] {
    match question {
        ExperimentQuestion::Spread => [
            pick("How even?", "有多均匀？"),
            pick("How even do virtual nodes make the load?", "虚拟节点能让负载多均匀？"),
            pick(
                "Each trial gives your servers new names and equal weights, puts them on a ring with your hash function, and measures how much of the ring each one owns.",
                "每次试验给服务器换一组名称，权重相同，用你的哈希函数把它们放到环上，再测量每台占环的比例。",
            ),
        ],
        ExperimentQuestion::Needed => [
            pick("How many virtual nodes?", "要多少虚拟节点？"),
            pick("How many virtual nodes does a cluster need?", "一个集群需要多少虚拟节点？"),
            pick(
                "Each trial builds a ring of equal servers with your hash function, and adds virtual nodes until the load is as even as you ask.",
                "每次试验用你的哈希函数建一个环，各服务器权重相同，然后不断增加虚拟节点，直到负载达到你要求的均匀程度。",
            ),
        ],
        ExperimentQuestion::Growth => [
            pick("How many keys move?", "迁移多少键？"),
            pick("How many keys move as a cluster grows?", "集群扩容时有多少键要迁移？"),
            pick(
                "Equal servers join one at a time. For the load to stay even, server number N must take 1/N of the keys. No other key has to move.",
                "等权重的服务器逐台加入。要保持均匀，第 N 台须接手 1/N 的键，其余的键无需迁移。",
            ),
        ],
        ExperimentQuestion::Hashes => [
            pick("Which hash?", "选哪个哈希？"),
            pick("Does the hash function matter?", "哈希函数的选择重要吗？"),
            pick(
                "Ten hash functions place the same texts on the ring. A χ² test tells whether they land as evenly as random positions would.",
                "十个哈希函数处理同一批文本，再用 χ² 检验把落点与随机分布作比较。",
            ),
        ],
        ExperimentQuestion::Heirs => [
            pick("Who takes over?", "谁来接手？"),
            pick("Who takes over a failed server’s load?", "服务器宕机后，谁接手它的负载？"),
            pick(
                "All servers have equal weights, and one of them fails. Each of its arcs goes to the next server clockwise that is still up.",
                "各服务器权重相同，其中一台宕机。它的每段弧都交给顺时针方向下一台在线的服务器。",
            ),
        ],
        ExperimentQuestion::Hops => [
            pick("How many hops?", "要跳几次？"),
            pick("How many hops does a Chord lookup take?", "Chord 的一次查找要跳几次？"),
            pick(
                "Each trial builds Chord rings of 2³² positions with SHA-1, with every finger table up to date, and looks up random keys from random servers.",
                "每次试验用 SHA-1 建立有 2³² 个位置的 Chord 环，所有指针表都是最新的，再从随机的服务器出发查找随机的键。",
            ),
        ],
        ExperimentQuestion::Losses => [losses::topic(), losses::question(), losses::method()],
    }
}

pub fn lack(lack: Lack) -> &'static str {
    match lack {
        Lack::Servers => {
            pick("No server is up, so there is no load to share.", "没有在线的服务器，也就没有负载可分。")
        }
        Lack::SecondServer => pick(
            "One server owns everything. This experiment needs at least two.",
            "一台服务器独占全部负载。这个实验至少需要两台。",
        ),
        Lack::ServersForCopies => losses::too_few_for_copies(),
        Lack::ServersToFail => losses::too_few_to_fail(),
        Lack::ServersForRacks => losses::too_few_for_racks(),
        Lack::Texts => pick(
            "The scenario has no such texts to hash. Choose other texts above.",
            "场景中没有这类文本。请在上方另选一种。",
        ),
    }
}

/// Returns the name of a column, a row or a choice. A hash goes by its id.
pub fn term(id: &'static str) -> &'static str {
    const TERMS: &[[&str; 3]] = &[
        ["vnodes", "Virtual nodes per server", "每台服务器的虚拟节点数"],
        ["servers", "Servers", "服务器数"],
        ["server", "Server", "服务器"],
        ["scheme", "Scheme", "方案"],
        ["hash", "Hash", "哈希函数"],
        ["slice", "Slice of the ring", "环的分段"],
        ["spread", "Spread", "离散度"],
        ["standard_error", "Standard error", "标准误差"],
        ["formula", "Formula", "公式"],
        ["percentile_5", "5th percentile", "第 5 百分位"],
        ["percentile_95", "95th percentile", "第 95 百分位"],
        ["own_names", "With your servers’ names", "用你的服务器名称"],
        ["busiest", "Busiest ÷ mean", "最忙 ÷ 平均"],
        ["bytes", "Memory", "内存"],
        ["on_average", "On average", "平均而言"],
        ["nine_in_ten", "In 9 trials out of 10", "90% 的试验达标"],
        ["one_over_n", "1/N", "1/N"],
        ["moves_per_key", "Moves per key", "每个键的迁移次数"],
        ["over_one_over_n", "Total ÷ ideal", "总量 ÷ 理想值"],
        ["chi_square_per_degree", "χ² per degree of freedom", "χ² 除以自由度"],
        ["chance_limit", "Most that chance explains", "随机范围上限"],
        ["collisions", "Collisions", "碰撞"],
        ["expected_collisions", "Expected collisions", "预期碰撞"],
        ["nanoseconds", "Nanoseconds", "纳秒"],
        ["largest_part", "Most taken by one server", "单台最多接手"],
        ["equal_part", "If shared equally", "平均分担时"],
        ["heirs", "Servers that take over", "接手的服务器数"],
        ["with_one", "With one virtual node", "1 个虚拟节点时"],
        ["with_many", "With many virtual nodes", "多个虚拟节点时"],
        ["hops", "Mean hops with finger tables", "用指针表的平均跳数"],
        ["half_log", "½ log₂ N", "½ log₂ N"],
        ["most_hops", "Longest lookup", "最长的一次查找"],
        ["walking", "Without finger tables", "沿后继逐台查找"],
        ["loss", "Chance of losing data", "丢失数据的概率"],
        ["loss_with_racks", "Chance with racks", "考虑机架时的概率"],
        ["partners", "Servers that share a repair", "分担修复的台数"],
        ["partners_with_racks", "Servers with racks", "考虑机架时的台数"],
        ["others", "All others", "其余合计"],
        ["enough", "Your labels and 10,000 keys or more", "你的标签和至少 10,000 个键"],
        ["own", "Only your labels and keys", "只用你的标签和键"],
        ["keys", "Your keys", "你的键"],
        ["labels", "Your virtual nodes’ labels", "你的虚拟节点标签"],
        ["addresses", "10.0.0.1, 10.0.0.2, …", "10.0.0.1、10.0.0.2……"],
    ];
    let own = TERMS.iter().find(|term| term[0] == id).map(|term| pick(term[1], term[2]));
    own.or_else(|| SchemeId::parse(id).map(schemes::name)).unwrap_or(id)
}

pub fn heading(heading: &Heading) -> String {
    match heading {
        Heading::Count(number) => count(*number),
        Heading::Server(_, name) => names::shortened(name, 14),
        Heading::Id(id) => term(id).into(),
    }
}

pub fn figure(value: f64, unit: Unit) -> String {
    match unit {
        Unit::Fraction if value.is_finite() => percent(value),
        Unit::Times if value.is_finite() => figures::times(value),
        Unit::Bytes => figures::bytes(value as usize),
        Unit::Decimal => figures::decimal(value, 2),
        _ => figures::decimal(value, 0),
    }
}

/// Writes a percentage without needless places, for a figure that was chosen rather than measured.
pub fn round_percent(fraction: f64) -> String {
    figures::with_percent_sign(&figures::rounded(fraction * 100.0))
}

pub fn verdict(verdict: &Verdict) -> String {
    let phrase = if verdict.holds { rule_holds } else { rule_fails };
    phrase(&round_percent(verdict.quoted), &count(verdict.vnodes), &percent(verdict.measured))
}

pub fn finding(results: &Results) -> String {
    let (experiment, [table, second]) = (&results.experiment, &results.tables);
    let (last, cluster) = (table.last_count(), servers(experiment.servers));
    match experiment.question {
        ExperimentQuestion::Spread => {
            let spread = |vnodes| figure(table.at(vnodes, "spread"), Unit::Fraction);
            let bytes = figure(table.at(last, "bytes"), Unit::Bytes);
            spread_found(&cluster, &spread(1), &spread(100), &count(last), &spread(last), &bytes)
        }
        ExperimentQuestion::Needed => {
            let goal = if experiment.bounds_busiest { busiest_goal } else { spread_goal }(&round_percent(
                experiment.bound,
            ));
            let needed = |size, id| figure(table.at(size, id), Unit::Count);
            let is_missed =
                |&size: &usize| (table.at(size, "on_average") + table.at(size, "nine_in_ten")).is_nan();
            if let Some(size) = [last, 2].into_iter().find(is_missed) {
                return needed_missed(&goal, &servers(size));
            }
            needed_found(
                &goal,
                &needed(2, "on_average"),
                &cluster,
                &needed(last, "on_average"),
                &needed(last, "nine_in_ten"),
            )
        }
        ExperimentQuestion::Growth if second.rows.is_empty() => no_lines().into(),
        ExperimentQuestion::Growth => {
            let moved = table.columns[1..]
                .iter()
                .map(|column| format!("{} {}", term(column.id), percent(table.at(last, column.id))));
            growth_found(&last, &percent(table.at(last, "one_over_n")), &series(&moved.collect::<Vec<_>>()))
        }
        ExperimentQuestion::Hashes => {
            let clumping = (0..table.rows.len()).filter(|&row| hashes::clumps(table, row));
            let (names, texts) = (
                series(&clumping.map(|row| heading(&table.rows[row])).collect::<Vec<_>>()),
                count(results.texts),
            );
            let evenness = if names.is_empty() { none_clump(&texts) } else { some_clump(&texts, &names) };
            sentences(&[
                &evenness,
                &collisions_found(&figure(table.column("collisions").iter().sum(), Unit::Count)),
            ])
        }
        ExperimentQuestion::Losses => losses::finding(results),
        ExperimentQuestion::Hops => {
            let mean = |id, places| figures::decimal(table.at(last, id), places);
            hops_found(&cluster, &mean("hops", 1), &mean("half_log", 1), &mean("walking", 0))
        }
        ExperimentQuestion::Heirs if second.at(second.last_count(), "heirs") == 0.0 => {
            nothing_to_inherit().into()
        }
        ExperimentQuestion::Heirs => {
            let most = second.last_count();
            let heirs = figures::rounded((second.at(most, "heirs") * 10.0).round() / 10.0);
            heirs_found(
                &count(most),
                &heirs,
                &count(experiment.servers - 1),
                &figure(second.at(most, "largest_part"), Unit::Fraction),
            )
        }
    }
}

/// Says which figures are exact, and from how many trials the others come.
pub fn basis(results: &Results) -> String {
    let trials = figures::counted(results.trials, "trial", "trials", "次试验");
    match results.experiment.question {
        ExperimentQuestion::Spread | ExperimentQuestion::Needed => rings_sampled(&trials),
        ExperimentQuestion::Growth => keys_sampled(&trials, &figures::keys(results.texts)),
        ExperimentQuestion::Hashes if results.texts < FEW_TEXTS => {
            sentences(&[too_few_texts(), &speed_sampled(&trials)])
        }
        ExperimentQuestion::Hashes => speed_sampled(&trials),
        ExperimentQuestion::Heirs => heirs_sampled(&trials),
        ExperimentQuestion::Losses => losses::basis(&results.experiment, &trials),
        ExperimentQuestion::Hops => lookups_sampled(&trials, &count(results.texts)),
    }
}

pub fn heirs_with(vnodes: usize) -> String {
    heirs_title(&points(vnodes))
}
