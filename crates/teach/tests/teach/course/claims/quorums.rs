use super::{on, passing};
use ringside_core::analysis::quorum::{Happening, Run, Story, Verdict};

/// Returns how each write and read of a step's story ends.
fn endings(step: usize, acts: &str) -> Vec<&'static str> {
    let student = on("quorums", step).does(acts);
    let (options, model) = (&student.step.illustration_options, &student.sandbox.model);
    let get = |name: &str| options.split('&').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='));
    let story = Story::from_options(get, model.copies_per_key()).unwrap();
    let run = Run::new(model.clone(), "cart", story).unwrap();
    let verdicts = run.turns.iter().filter_map(|turn| match turn.happening {
        Happening::Wrote { verdict, .. } | Happening::Read { verdict, .. } => Some(verdict),
        _ => None,
    });
    let word = |verdict| match verdict {
        Verdict::Refused => "refused",
        Verdict::Stale(_) => "stale",
        _ => "good",
    };
    verdicts.map(word).collect()
}

#[test]
fn each_story_ends_as_its_correct_choice_says() {
    let told: Vec<String> = (1..=5).map(|step| endings(step, "").join(" ")).collect();
    assert_eq!(told, ["good", "good stale", "good good", "refused", "good"]);
}

#[test]
fn a_majority_outlives_two_failures_only_from_five_copies() {
    assert_eq!(passing("quorums", "replicas", 1..=6), [5]);
    assert_eq!(endings(6, "replicas 4"), ["refused", "refused"]);
    assert_eq!(endings(6, "replicas 5"), ["good", "good"]);
}
