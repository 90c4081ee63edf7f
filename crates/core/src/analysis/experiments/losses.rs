//! The price of virtual nodes: more servers share a repair, and more failures lose something.

use std::iter::once;

use super::trial::{self, Sample, TrialRing};
use super::{Experiment, Lack, Report, Results, Table, Unit};
use crate::pace::Pace;
use crate::placement::{Chooser, CopyRule, Quota, Site};
use crate::random::Random;
use crate::scenario::{Problem, Scenario, ServerIndex};

/// A set of servers, with one bit for each.
type Servers = u128;

pub const MOST_SERVERS: usize = Servers::BITS as usize;
/// Where the servers can fail in more ways than this, each ring gets this many at random.
pub const OUTAGES: usize = 1_000;

pub(super) fn lack(experiment: &Experiment) -> Option<Lack> {
    let Experiment { servers, copies, failures, racks, .. } = *experiment;
    let asked =
        [(copies, Lack::ServersForCopies), (failures, Lack::ServersToFail), (racks, Lack::ServersForRacks)];
    asked.into_iter().find(|&(count, _)| count > servers).map(|(_, lack)| lack)
}

/// Tells whether each ring's chance of a loss is exact, and not sampled.
pub fn is_exact(experiment: &Experiment) -> bool {
    experiment.failures <= experiment.copies || can_list_outages(experiment)
}

pub(super) async fn run(
    experiment: &Experiment,
    scenario: &Scenario,
    report: Report<'_>,
    pace: &Pace,
) -> Result<Results, Problem> {
    let Experiment { servers, copies, racks, vnodes: most, .. } = *experiment;
    assert!(servers <= MOST_SERVERS, "a set of servers has {MOST_SERVERS} bits");
    let counts: Vec<usize> = (0..=most.ilog2()).map(|power| 1 << power).collect();
    let sites: Vec<_> =
        (0..servers).map(|server| Some(Site { datacenter: 0, rack: server % racks })).collect();
    let quotas = [Quota { copies: copies as u32, repeats: copies.saturating_sub(racks) as u32 }];
    let rules = [CopyRule::Distinct(copies), CopyRule::Sites { sites: &sites, quotas: &quotas }];

    let mut measured = vec![<[Measured; 2]>::default(); counts.len()];
    let mut random = Random::new(scenario.seed.into());
    for trial in 0..experiment.trials {
        let pace = trial::step(pace, trial, experiment.trials);
        let ring = TrialRing::build(scenario, servers, most, trial, &pace.part(0.0, 0.5)).await?;
        let (outages, pace) = (outages(experiment, &mut random), pace.part(0.5, 0.5));
        for (row, &vnodes) in counts.iter().enumerate() {
            let mut arcs = Vec::new();
            ring.arcs(vnodes, &mut |server, share| arcs.push((server as ServerIndex, share)), &pace).await;
            for (rule, measured) in rules.into_iter().zip(&mut measured[row]) {
                let sets = CopySets::of(&arcs, rule, servers);
                measured.loss.add(sets.chance_of_loss(experiment, &outages));
                measured.partners.add(sets.mean_partners());
                pace.tick(row, counts.len()).await;
            }
        }
        report(&|| results(experiment, trial + 1, &counts, &measured));
    }
    Ok(results(experiment, experiment.trials, &counts, &measured))
}

/// What the trials found for one number of points and one rule.
#[derive(Clone, Default)]
struct Measured {
    loss: Sample,
    partners: Sample,
}

/// The distinct sets of servers that hold some arc, listed under their lowest server.
struct CopySets(Vec<Vec<Servers>>);

impl CopySets {
    /// Goes anticlockwise, since an arc's holders are its own server and some of the next arc's holders.
    fn of(arcs: &[(ServerIndex, f64)], rule: CopyRule, servers: usize) -> Self {
        let (mut chooser, mut later) = (Chooser::new(rule, servers), Vec::new());
        let mut sets = vec![Vec::new(); servers];
        chooser.choose(arcs.iter().map(|&(server, _)| server));
        for &(server, share) in arcs.iter().rev() {
            later.clone_from(&chooser.chosen);
            chooser.choose(once(server).chain(later.iter().copied()));
            if share > 0.0 {
                let set = chooser.chosen.iter().fold(0, |set: Servers, holder| set | 1 << holder);
                sets[set.trailing_zeros() as usize].push(set);
            }
        }
        for listed in &mut sets {
            listed.sort_unstable();
            listed.dedup();
        }
        Self(sets)
    }

    fn chance_of_loss(&self, experiment: &Experiment, outages: &[Servers]) -> f64 {
        let Experiment { servers, copies, failures, .. } = *experiment;
        if failures < copies {
            0.0
        } else if failures == copies {
            self.0.iter().map(Vec::len).sum::<usize>() as f64 / ways_to_choose(servers, copies)
        } else {
            let is_fatal = |&&down: &&Servers| {
                members(down).any(|lowest| self.0[lowest].iter().any(|set| set & !down == 0))
            };
            outages.iter().filter(is_fatal).count() as f64 / outages.len() as f64
        }
    }

    /// Returns how many other servers hold some of a server's data, on average.
    fn mean_partners(&self) -> f64 {
        let mut partners: Vec<Servers> = vec![0; self.0.len()];
        for &set in self.0.iter().flatten() {
            members(set).for_each(|server| partners[server] |= set & !(1 << server));
        }
        f64::from(partners.iter().map(|others| others.count_ones()).sum::<u32>()) / partners.len() as f64
    }
}

/// Returns the sets of servers whose failure is tried. There are none where counting the copy sets is enough.
fn outages(experiment: &Experiment, random: &mut Random) -> Vec<Servers> {
    let Experiment { servers, copies, failures, .. } = *experiment;
    if failures <= copies {
        return Vec::new();
    }
    if can_list_outages(experiment) {
        return subsets(servers, failures);
    }
    let draw = |_| {
        let mut down: Servers = 0;
        while (down.count_ones() as usize) < failures {
            down |= 1 << random.below(servers);
        }
        down
    };
    (0..OUTAGES).map(draw).collect()
}

fn can_list_outages(experiment: &Experiment) -> bool {
    ways_to_choose(experiment.servers, experiment.failures).round() <= OUTAGES as f64
}

/// Returns every set of so many of the servers.
fn subsets(servers: usize, size: usize) -> Vec<Servers> {
    let Some(rest) = size.checked_sub(1) else { return vec![0] };
    let ending_in = |highest: usize| subsets(highest, rest).into_iter().map(move |set| set | 1 << highest);
    (rest..servers).flat_map(ending_in).collect()
}

fn ways_to_choose(among: usize, chosen: usize) -> f64 {
    (0..chosen).fold(1.0, |ways, nth| ways * (among - nth) as f64 / (nth + 1) as f64)
}

fn members(mut set: Servers) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = set.trailing_zeros() as usize;
        set &= set.checked_sub(1)?;
        Some(lowest)
    })
}

fn results(experiment: &Experiment, trials: usize, counts: &[usize], measured: &[[Measured; 2]]) -> Results {
    let table = Table::by_count("vnodes", counts)
        .with("loss", Unit::Fraction, &|row| measured[row][0].loss.mean())
        .with("loss_with_racks", Unit::Fraction, &|row| measured[row][1].loss.mean())
        .with("partners", Unit::Decimal, &|row| measured[row][0].partners.mean())
        .with("partners_with_racks", Unit::Decimal, &|row| measured[row][1].partners.mean());
    Results::new(experiment, trials, [table, Table::default()])
}
