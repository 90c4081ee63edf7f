//! Whatever an experiment finds can be told and drawn.

use ringside_core::analysis::experiments::{Experiment, ExperimentQuestion};
use ringside_teach::scene::LIGHT;
use ringside_teach::scene::chart::Mark;
use ringside_teach::scene::experiments::panels;
use ringside_teach::text;
use ringside_test_support::experiments::{experiment, run};
use ringside_test_support::{for_seeds, generate};

#[test]
fn any_scenario_gives_findings_and_charts_that_can_be_drawn() {
    for_seeds(30, |random| {
        let sandbox = generate::sandbox(random);
        for question in ExperimentQuestion::ALL {
            let trials = usize::from(question != ExperimentQuestion::Hashes);
            let experiment =
                Experiment { schemes: vec![sandbox.model.scheme], ..experiment(question, 3, 100, trials) };
            if experiment.lack(sandbox.scenario()).is_some() {
                continue;
            }
            let results = run(&experiment, sandbox.scenario());
            assert_eq!(results.refusals, []);
            let finding = text::experiments::finding(&results);
            assert!(!finding.contains('–'), "{finding}");
            for mark in panels(&results, &LIGHT).into_iter().flat_map(|panel| panel.chart.marks) {
                let spots = match mark {
                    Mark::Bar { corners, .. } => corners.to_vec(),
                    Mark::Dot { at, .. } | Mark::Label { at, .. } => vec![at],
                    Mark::Area { outline: spots, .. } | Mark::Line { through: spots, .. } => spots,
                };
                assert!(
                    spots.iter().all(|spot| spot.x.is_finite() && spot.y.is_finite()),
                    "{}",
                    question.id()
                );
            }
        }
    });
}
