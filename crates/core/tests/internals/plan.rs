//! A plan, set against looking every key up in both states.

use ringside_core::analysis::plan::{Baseline, Matrix, Party, Plan};
use ringside_core::analysis::{Located, Measure, Model};
use ringside_core::formats::baseline;
use ringside_core::pace::finish;
use ringside_core::placement::schemes;
use ringside_core::random::Random;
use ringside_core::scenario::{Command, Fault, Key, NOBODY, Scenario, Server, ServerIndex};
use ringside_test_support::naive::tally;
use ringside_test_support::{Sandbox, build, data_file, finish_restlessly, for_seeds, generate};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

pub struct Planner {
    pub sandbox: Sandbox,
    baseline: Baseline,
}

impl Planner {
    pub fn holding(sandbox: Sandbox) -> Self {
        Self { baseline: Baseline::new(sandbox.model.clone(), Vec::new()), sandbox }
    }

    /// Makes an edit, and tells whether it was accepted.
    pub fn edit(&mut self, command: Command) -> bool {
        self.sandbox.try_edit(command).map(|change| self.baseline.follow(&change)).is_ok()
    }

    pub fn plan(&self) -> Plan {
        finish_restlessly(async |pace| Plan::new(&self.baseline, self.sandbox.model.clone(), pace).await)
    }

    fn undo(&mut self) {
        self.baseline.follow(&self.sandbox.undo().unwrap());
    }

    fn reload(&mut self) {
        let stored = finish(async |pace| baseline::write(&self.baseline, pace).await);
        self.baseline =
            finish(async |pace| baseline::read(&stored, &self.sandbox.model, pace).await).unwrap();
    }
}

/// Picks any edit but a load. Every new name is new for good, so the part before `~` tells which machine it
/// is.
fn edit(random: &mut Random, model: &Model, step: usize) -> Command {
    match generate::command(random, model) {
        Command::Load(_) => {
            let scheme = generate::pick(random, schemes::ALL);
            Command::SetScheme(scheme.id.as_str(), None)
        }
        Command::AddServer(server) => {
            Command::AddServer(Server { name: format!("new{step}").into(), ..server })
        }
        Command::RenameServer(tag, _) => {
            let index = model.scenario.index_of(tag).unwrap_or(NOBODY);
            Command::RenameServer(tag, format!("{}~{step}", machine(model, index)))
        }
        Command::AddKeys(_) => Command::AddKeys(vec![Key::new(&format!("added{step}"))]),
        command => command,
    }
}

fn machine(model: &Model, server: ServerIndex) -> String {
    model.scenario.server(server).and_then(|server| server.name.split('~').next()).unwrap_or("").into()
}

fn every_key(model: &Model) -> BTreeMap<String, Located> {
    model.scenario.key_ids().map(|id| model.locate_id(id)).map(|key| (key.name.clone(), key)).collect()
}

fn assert_equals_looking_up_every_key(plan: &Plan) {
    let (before, after) = (build(&plan.change.before.scenario), build(&plan.change.after.scenario));
    let (old, new) = (every_key(&before), every_key(&after));
    let (mut moved, mut kept, mut copies) = (BTreeMap::new(), 0, 0);
    for (old, new) in new.iter().filter_map(|(name, key)| Some((old.get(name)?, key))) {
        let pair = (machine(&before, old.owner()), machine(&after, new.owner()));
        if pair.0 != pair.1 {
            moved.insert(new.name.clone(), pair);
        }
        let had: BTreeSet<String> = old.owners.iter().map(|&owner| machine(&before, owner)).collect();
        copies += new.owners.iter().filter(|&&owner| !had.contains(&machine(&after, owner))).count() as u64;
        kept += 1;
        assert!(new.owners.len() <= after.most_copies());
    }
    let pair = |from, to| (machine(&before, from), machine(&after, to));
    let listed = plan
        .change
        .sample(usize::MAX)
        .into_iter()
        .map(|key| (after.scenario.key_name(key.id), pair(key.from, key.to)));
    assert_eq!(listed.collect::<BTreeMap<_, _>>(), moved);
    assert_eq!(plan.change.moved_keys(), moved.len());
    assert_eq!(
        (plan.kept_keys, plan.added_keys(), plan.removed_keys()),
        (kept, new.len() - kept, old.len() - kept)
    );
    assert!(plan.new_copies.is_none_or(|counted| counted == copies));
    let flows = plan.change.movement.flows.iter().map(|flow| (pair(flow.from, flow.to), flow.keys.into()));
    assert_eq!(tally(flows), tally(moved.into_values().map(|pair| (pair, 1))));

    let members = plan.members().into_iter().map(|member| pair(member.before, member.after));
    let members: Vec<String> =
        members.map(|(old, new)| if old.is_empty() || old == new { new } else { old + &new }).collect();
    let machines = [&before, &after]
        .map(|model| (0..model.scenario.servers.len() as ServerIndex).map(|server| machine(model, server)));
    let machines: BTreeSet<String> = machines.into_iter().flatten().collect();
    assert_eq!(
        tally(members.into_iter().map(|name| (name, 1))),
        tally(machines.into_iter().map(|name| (name, 1)))
    );

    // Owners change only at the ends of arcs, so those positions decide the ranges.
    let Some((old, new)) = before.arcs().zip(after.arcs()).filter(|_| plan.has_ranges()) else { return };
    let ranges = &plan.change.movement.arcs;
    for position in old.lasts.iter().chain(&new.lasts).flat_map(|&last| [last, after.space().step(last, 1)]) {
        let owners = pair(old.owner_at(position), new.owner_at(position));
        let range = ranges
            .get(ranges.partition_point(|range| range.last < position))
            .filter(|range| range.first <= position);
        assert_eq!(
            range.map(|range| pair(range.from, range.to)),
            Some(owners).filter(|(from, to)| from != to)
        );
    }
}

#[test]
fn any_edits_under_any_scheme_add_up_to_what_looking_up_every_key_finds() {
    let mut moved = 0;
    for scheme in schemes::ALL {
        for_seeds(8, |random| {
            let servers = random.below(6);
            let start =
                Scenario { scheme: scheme.id.into(), vnodes: None, ..Scenario::uniform(servers, 1, 60) };
            let mut planner = Planner::holding(Sandbox::showing(start));
            // Otherwise every scheme would get the same edits.
            (0..scheme.id.as_str().bytes().map(usize::from).sum()).for_each(|_: usize| _ = random.bits());
            for step in 0..12 {
                if planner.edit(edit(random, &planner.sandbox.model, step)) && generate::one_in(random, 6) {
                    planner.undo();
                }
                if step == 6 {
                    planner.reload();
                }
                if step % 4 == 3 {
                    let plan = planner.plan();
                    assert_equals_looking_up_every_key(&plan);
                    moved += plan.change.moved_keys();
                }
            }
            let back = planner.baseline.return_from(&planner.sandbox.model.scenario);
            assert!(planner.edit(back));
            assert_eq!(planner.plan().change.movement.flows, []);
        });
    }
    assert!(moved > 1000);
}

#[test]
fn a_renamed_server_keeps_its_keys_and_a_replacement_does_not() {
    let alone = || Planner::holding(Sandbox::showing(Scenario::uniform(1, 1, 10)));
    let mut renamed = alone();
    let tag = renamed.sandbox.tag_of("cache-a");
    renamed.edit(Command::RenameServer(tag, "x".into()));
    assert_eq!(renamed.plan().change.moved_keys(), 0);

    let mut replaced = alone();
    replaced.edit(Command::RemoveServer(tag));
    replaced.edit(Command::AddServer(Server::new("x", tag)));
    assert_eq!(replaced.plan().change.moved_keys(), 10);
    let back = replaced.baseline.return_from(&replaced.sandbox.model.scenario);
    replaced.edit(back);
    replaced.undo();
    assert_eq!(replaced.plan().change.moved_keys(), 10);
}

#[test]
fn a_matrix_of_hundreds_of_servers_names_the_largest_and_loses_no_key() {
    let mut planner = Planner::holding(Sandbox::showing(Scenario::uniform(300, 2, 5_000)));
    planner.edit(Command::SetVnodes(3));
    let plan = planner.plan();
    let matrix = Matrix::new(&plan.change.movement.flows, Measure::Keys, 8);
    let given = tally(plan.change.sample(usize::MAX).iter().map(|key| (key.from, 1)));
    let mut largest: Vec<u64> = given.values().copied().collect();
    largest.sort_by(|a, b| b.cmp(a));
    let rest = largest.drain(7..).sum();
    largest.push(rest);
    assert_eq!(matrix.amounts.iter().map(|row| row.iter().sum::<u128>() as u64).collect::<Vec<_>>(), largest);
    assert_eq!((matrix.givers[7], matrix.takers.len()), (Party::Others(given.len() - 7), 8));
}

#[test]
fn a_version_1_baseline_opens_with_its_renamings_and_a_later_one_is_refused() {
    let sandbox = Sandbox::opening(
        r#"{"version": 1, "servers": [{"name": "east", "tag": "A", "pins": {"0": "2147483647"}}, {"name": "west", "pins": {"0": "4294967295"}}],
            "keys": [{"name": "low", "pin": "5"}, {"name": "middle", "pin": "2000000000"}]}"#,
    );
    let model = Arc::clone(&sandbox.model);
    let read = |stored: &str| finish(async |pace| baseline::read(stored, &model, pace).await);
    let stored = data_file("fixtures/v1/baseline.json");
    let plan = Planner { baseline: read(&stored).unwrap(), sandbox }.plan();
    assert_eq!((plan.change.moved_keys(), plan.change.movement.share, plan.removed_keys()), (1, 0.25, 1));
    let refusal = read(&stored.replacen("\"version\": 1", "\"version\": 2", 1)).err();
    assert_eq!(refusal, Some(Fault::NewerVersion(2).into()));
}
