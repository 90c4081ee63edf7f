//! The experiment on what virtual nodes cost when several servers fail.

use ringside_core::analysis::experiments::{Experiment, Results, losses};

use super::figures::{self, count, percent};

phrases! {
    topic => "What if several fail?", "多台宕机会怎样？";
    question => "What is the price of virtual nodes when servers fail?", "服务器宕机时，虚拟节点的代价是什么？";
    method => "Some servers, picked at random, fail at the same moment. Data is lost if they include every holder of some arc.",
        "随机选出的几台服务器同时宕机。只要某段弧的持有者全在其中，就会丢失数据。";
    copies => "Copies of each key", "每个键的副本数";
    failures => "Servers that fail together", "同时宕机的台数";
    racks => "Racks", "机架数";
    repair_title => "The gain: servers that share a repair", "好处：分担修复的服务器数";
    loss_title(failures) => "The price: chance of losing some key if {failures} fail", "代价：{failures} 台同时宕机时丢失数据的概率";
    without_racks => "Without racks", "不考虑机架";
    with_racks => "With racks, by Cassandra’s rule", "按 Cassandra 的规则分散到各机架";
    repair_found(most, one, many) =>
        "Going from 1 virtual node to {most} spreads a failed server’s repair from {one} servers to {many}.",
        "虚拟节点从 1 个增加到 {most} 个，分担一台服务器修复工作的服务器从 {one} 台变为 {many} 台。";
    loss_found(failures, one, many, racked) =>
        "The chance that {failures} failures lose some key goes from {one} to {many}, or to {racked} with racks.",
        "{failures} 台同时宕机时丢失数据的概率从 {one} 变为 {many}；考虑机架时为 {racked}。";
    no_loss(copies) => "No key can be lost until {copies} servers fail together.", "至少要 {copies} 台同时宕机，才可能丢失数据。";
    exact(trials) => "Averaged over {trials}. Each ring’s figures are exact, and take every arc to hold a key.",
        "取 {trials}的平均值。每个环的数据都是精确值，并假定每段弧上都有键。";
    sampled(trials, outages) => "Averaged over {trials}. On each ring the repair is exact, and the chance is sampled from {outages} random failures. Every arc is taken to hold a key.",
        "取 {trials}的平均值。每个环上分担修复的台数是精确值，概率抽样自 {outages} 次随机宕机。假定每段弧上都有键。";
    too_few_for_copies => "There are more copies than servers, and a server holds only one copy of a key. Choose fewer copies or more servers.",
        "副本数多于服务器数，而一台服务器只存一个键的一份副本。请减少副本或增加服务器。";
    too_few_to_fail => "More servers would fail than there are. Choose fewer failures or more servers.",
        "宕机的台数多于服务器总数。请减少宕机的台数或增加服务器。";
    too_few_for_racks => "There are more racks than servers to put in them. Choose fewer racks or more servers.",
        "机架数多于服务器数，有的机架会空着。请减少机架或增加服务器。";
}

pub fn finding(results: &Results) -> String {
    let (Experiment { copies, failures, .. }, table) = (&results.experiment, &results.tables[0]);
    let most = table.last_count();
    let partners = |vnodes| figures::rounded((table.at(vnodes, "partners") * 10.0).round() / 10.0);
    let chance = |vnodes, id| percent(table.at(vnodes, id));
    let loss = if failures < copies {
        no_loss(copies)
    } else {
        loss_found(failures, &chance(1, "loss"), &chance(most, "loss"), &chance(most, "loss_with_racks"))
    };
    super::sentences(&[&repair_found(&count(most), &partners(1), &partners(most)), &loss])
}

pub fn basis(experiment: &Experiment, trials: &str) -> String {
    if losses::is_exact(experiment) { exact(&trials) } else { sampled(&trials, &count(losses::OUTAGES)) }
}
