//! The experiments' questions, methods, findings and headings.

use super::figures::{self, count, percent, points, servers};
use super::{losses, names, pick, schemes, sentences, series};
use ringside_core::analysis::experiments::spread::Verdict;
use ringside_core::analysis::experiments::{ExperimentQuestion, Heading, Lack, Results, Unit, hashes};
use ringside_core::placement::SchemeId;

phrases! {
    charted(title) => "Chart: {title}. The tables below have its figures.", "图表：{title}。下方的表格给出其数据。";
    tab => "Experiments", "实验";
    questions => "Questions", "问题";
    trials => "Trials", "试验次数";
    cluster => "Servers", "服务器数";
    own_cluster(number) => "Yours ({number})", "当前场景（{number}）";
    most_servers => "Servers, up to", "服务器数上限";
    most_vnodes => "Virtual nodes, up to", "虚拟节点数上限";
    bounded => "Bound on", "约束对象";
    bound => "Bound", "约束";
    failing => "Server that fails", "宕机的服务器";
    texts => "Texts to hash", "要哈希的文本";
    lines => "Schemes to measure", "要测量的方案";
    all_lines => "All", "全部";
    try_addresses => "Try sequential addresses", "试试连续的地址";
    try_ten => "Try ten servers", "试试十台服务器";
    table_by(rows) => "Figures by {rows}", "数据表：{rows}";
    stopped => "Stopped early.", "已提前停止。";
    refused(scheme, cause) => "{scheme} is left out. {cause}", "未包含 {scheme}。{cause}";

    band => "9 trials in 10", "九成试验的范围";
    memory_title => "What they cost in memory", "内存开销";
    spread_title => "Spread of shares: standard deviation over mean", "份额的离散度：标准差除以均值";
    needed_title => "Virtual nodes needed per server", "每台服务器所需的虚拟节点数";
    growth_title => "Keys moved when server N joins", "第 N 台服务器加入时迁移的键";
    totals_title => "All joins together, against 1/N", "全部迁移量与 1/N 之比";
    landing_title => "Where they land, and χ² (about 1 if random)", "落点分布与 χ²（随机时约为 1）";
    whole_space => "Position on the ring", "环上的位置";
    speed_title => "Nanoseconds per hash, in this browser", "每次哈希的纳秒数（本浏览器）";
    within_chance => "As even as chance", "与随机分布相当";
    clumped => "Clumps", "扎堆";
    heirs_title(points) => "Heirs with {points} each", "每台 {points}时的接手者";
    largest_title => "The largest heir’s part", "最大接手者分到的比例";
    hops_title => "Hops in one lookup", "一次查找的跳数";
    walking_title => "With fingers and without, on a log scale", "有无指针表的对比（对数坐标）";
    rule_holds(quoted, vnodes, measured) => "The rule “{quoted} at {vnodes}” holds: {measured} here.",
        "经验法则“{vnodes} 个即 {quoted}”成立：实测 {measured}。";
    rule_fails(quoted, vnodes, measured) => "The rule “{quoted} at {vnodes}” does not hold: {measured} here.",
        "经验法则“{vnodes} 个即 {quoted}”不成立：实测 {measured}。";

    spread_found(servers, one, hundred, most, last, bytes) =>
        "On {servers} the spread is {one} with one virtual node each, {hundred} with 100, and {last} with {most}, which take {bytes}.",
        "{servers}时，每台 1 个虚拟节点的离散度为 {one}，100 个为 {hundred}，{most} 个为 {last}（占用 {bytes}）。";
    spread_goal(bound) => "the spread within {bound}", "离散度不超过 {bound}";
    busiest_goal(bound) => "the busiest server within {bound} of the mean", "最忙的服务器高出均值不超过 {bound}";
    needed_found(goal, two, servers, last, safe) =>
        "To keep {goal} on average, 2 servers need {two} virtual nodes each, and {servers} need {last}. To keep it in 9 clusters of 10, they need {safe}.",
        "要让{goal}，平均而言 2 台服务器每台需要 {two} 个虚拟节点，{servers}需要 {last} 个；要让九成集群达标，则需要 {safe} 个。";
    needed_missed(goal, servers) => "No number of virtual nodes that was tried keeps {goal} in 9 of 10 clusters of {servers}. The hash may clump these labels, or the ring reached its limit.",
        "对于 {servers}，试过的虚拟节点数都无法在九成集群中让{goal}。可能是哈希函数让这些标签扎堆，或者环已达到上限。";
    growth_found(size, fair, moved) => "When server {size} joins, its fair share is {fair} of the keys. Moved: {moved}.",
        "第 {size} 台服务器加入时，它应分到 {fair} 的键。实际迁移：{moved}。";
    no_lines => "Pick a scheme to measure.", "请选择要测量的方案。";
    none_clump(texts) => "Every hash scatters these {texts} texts as evenly as chance would.",
        "每个哈希函数都把这 {texts} 个文本散得和随机分布一样均匀。";
    some_clump(texts, names) => "These hashes bunch the {texts} texts together more than chance would: {names}.",
        "这些哈希函数让 {texts} 个文本扎堆，程度超出了随机波动：{names}。";
    collisions_found(collisions) => "Collisions under all ten together: {collisions}.", "十个哈希函数合计碰撞 {collisions} 次。";
    nothing_to_inherit => "This server owns nothing to inherit: other servers’ virtual nodes share all its positions.",
        "这台服务器没有负载可供接手：它的每个位置都与其他服务器的虚拟节点重合。";
    heirs_found(points, heirs, survivors, largest) => "With one virtual node each, one neighbour inherits everything. With {points} each, the load goes to {heirs} servers on average, out of the {survivors} that are still up, and the one that inherits most gets {largest} of it.",
        "每台只有 1 个虚拟节点时，一个邻居接手全部负载。每台 {points} 个时，剩下的 {survivors} 台中平均有 {heirs} 台分担，最大的一份是 {largest}。";

    hops_found(servers, hops, theory, walking) =>
        "Among {servers}, a lookup takes {hops} hops on average, and ½ log₂ N is {theory}. Walking from successor to successor takes {walking}.",
        "在 {servers}中，一次查找平均需要 {hops} 跳，½ log₂ N 为 {theory}。沿后继逐台查找则需要 {walking} 跳。";

    lookups_sampled(trials, lookups) => "Sampled from {trials}, with {lookups} lookups on each ring. The last step, to the key’s owner, is not counted.",
        "抽样自 {trials}，每个环查找 {lookups} 次。到达键所属服务器的最后一步不计在内。";
    rings_sampled(trials) => "Sampled from {trials}. Each ring’s shares are exact, whatever the keys.",
        "抽样自 {trials}。每个环的份额都是精确值，与键无关。";
    keys_sampled(trials, keys) => "Sampled from {trials} of {keys}: yours, cut or topped up from your key pattern to that number.",
        "抽样自 {trials}，每次 {keys}：取自你的键，多则截取，少则按键的模式补足。";
    speed_sampled(trials) => "Positions and collisions are exact for these texts. Speed is the median of {trials}, and varies from run to run.",
        "落点和碰撞对这些文本是精确值。速度是 {trials}的中位数，每次运行会有出入。";
    heirs_sampled(trials) => "The bars are exact for your names. The curve and the averages are sampled from {trials}.",
        "条形图是按你的名称算出的精确值。曲线和平均值抽样自 {trials}。";
}

/// Returns a few words for the list, the question itself, and the method.
pub fn describe(question: ExperimentQuestion) -> [&'static str; 3] {
    match question {
        ExperimentQuestion::Spread => [
            pick("How even?", "有多均匀？"),
            pick("How even do virtual nodes make the load?", "虚拟节点能让负载多均匀？"),
            pick(
                "Each trial renames your servers, gives them equal weights on a ring with your hash and label, and measures their shares.",
                "每次试验给服务器换一组名称，用你的哈希函数和标签等权重地建环，再测量各自的份额。",
            ),
        ],
        ExperimentQuestion::Needed => [
            pick("How many virtual nodes?", "要多少虚拟节点？"),
            pick("How many virtual nodes does a cluster need?", "一个集群需要多少虚拟节点？"),
            pick(
                "Rings of equal servers, with your names, hash and label, get more virtual nodes until they keep the bound.",
                "用你的名称、哈希函数和标签建立等权重的环，不断增加虚拟节点，直到满足约束。",
            ),
        ],
        ExperimentQuestion::Growth => [
            pick("How many keys move?", "迁移多少键？"),
            pick("How many keys move as a cluster grows?", "集群扩容时有多少键要迁移？"),
            pick(
                "Equal servers join one at a time. To stay even, the Nth must take 1/N of the keys, and no other key need move.",
                "等权重的服务器逐台加入。要保持均匀，第 N 台须接手 1/N 的键，其余的键无需迁移。",
            ),
        ],
        ExperimentQuestion::Hashes => [
            pick("Which hash?", "选哪个哈希？"),
            pick("Does the hash function matter?", "哈希函数的选择重要吗？"),
            pick(
                "Ten hashes place the same texts. A χ² test compares where they land with what chance would give.",
                "十个哈希函数处理同一批文本，再用 χ² 检验把落点与随机分布作比较。",
            ),
        ],
        ExperimentQuestion::Heirs => [
            pick("Who inherits?", "谁来接手？"),
            pick("Who inherits a failed server’s load?", "服务器宕机后，谁接手它的负载？"),
            pick(
                "One of your servers fails on a ring of equals, and each of its arcs passes to the next survivor clockwise.",
                "在等权重的环上让一台服务器宕机，它的每段弧都交给顺时针方向的下一台存活服务器。",
            ),
        ],
        ExperimentQuestion::Hops => [
            pick("How many hops?", "要跳几次？"),
            pick("How many hops does a Chord lookup take?", "Chord 的一次查找要跳几次？"),
            pick(
                "Each trial builds settled Chord rings of 2³² positions with SHA-1, and looks up random keys from random servers.",
                "每次试验用 SHA-1 建立有 2³² 个位置、已稳定的 Chord 环，再从随机的服务器出发查找随机的键。",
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
            "One server owns everything. This takes at least two.",
            "一台服务器独占全部负载。这个实验至少需要两台。",
        ),
        Lack::ServersForCopies => losses::too_few_for_copies(),
        Lack::ServersToFail => losses::too_few_to_fail(),
        Lack::ServersForRacks => losses::too_few_for_racks(),
        Lack::Texts => pick("The scenario has no such texts to hash.", "场景中没有这类可哈希的文本。"),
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
        ["own_names", "Your own names", "你的名称"],
        ["busiest", "Busiest over mean", "最忙与均值之比"],
        ["bytes", "Memory", "内存"],
        ["on_average", "On average", "平均而言"],
        ["nine_in_ten", "In 9 clusters of 10", "九成集群达标"],
        ["one_over_n", "1/N", "1/N"],
        ["moves_per_key", "Moves per key", "每个键的迁移次数"],
        ["over_one_over_n", "Against 1/N", "与 1/N 之比"],
        ["chi_square_per_degree", "χ² per degree of freedom", "χ² 除以自由度"],
        ["chance_limit", "Limit of chance", "随机范围上限"],
        ["collisions", "Collisions", "碰撞"],
        ["expected_collisions", "Expected collisions", "预期碰撞"],
        ["nanoseconds", "Nanoseconds", "纳秒"],
        ["largest_part", "Largest part", "最大的一份"],
        ["equal_part", "An equal part", "均分"],
        ["heirs", "Heirs", "接手者数"],
        ["with_one", "With one virtual node", "1 个虚拟节点时"],
        ["with_many", "With many", "多个虚拟节点时"],
        ["hops", "Mean hops with fingers", "用指针表的平均跳数"],
        ["half_log", "½ log₂ N", "½ log₂ N"],
        ["most_hops", "Longest lookup", "最长的一次查找"],
        ["walking", "Successor by successor", "沿后继逐台查找"],
        ["loss", "Chance of a loss", "丢失数据的概率"],
        ["loss_with_racks", "Chance with racks", "考虑机架时的概率"],
        ["partners", "Servers in a repair", "分担修复的台数"],
        ["partners_with_racks", "Servers with racks", "考虑机架时的台数"],
        ["others", "All others", "其余合计"],
        ["own", "Your labels and keys", "你的标签和键"],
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
        ExperimentQuestion::Hashes => speed_sampled(&trials),
        ExperimentQuestion::Heirs => heirs_sampled(&trials),
        ExperimentQuestion::Losses => losses::basis(&results.experiment, &trials),
        ExperimentQuestion::Hops => lookups_sampled(&trials, &count(results.texts)),
    }
}

pub fn heirs_with(vnodes: usize) -> String {
    heirs_title(&points(vnodes))
}
