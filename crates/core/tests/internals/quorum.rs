//! Following one key. The expected verdicts come from the client's own record of what it was told.

use std::collections::HashMap;
use std::sync::Arc;

use ringside_core::analysis::quorum::Event::{Fail, Read, Restore, Write};
use ringside_core::analysis::quorum::Verdict::{Acknowledged, Fresh, Refused, Stale};
use ringside_core::analysis::quorum::{Example, Happening, Quorum, Refusal, Run, Story, Verdict, simulate};
use ringside_core::placement::{Setting, schemes};
use ringside_core::random::Random;
use ringside_core::scenario::Scenario;
use ringside_test_support::{build, for_seeds};

fn random_story(random: &mut Random, is_sloppy: bool) -> Story {
    let copies = 1 + random.below(5);
    let quorum =
        Quorum { copies, reads: 1 + random.below(copies), writes: 1 + random.below(copies), is_sloppy };
    let servers = copies + if is_sloppy { 2 } else { 0 };
    let event = |_| match random.below(9) {
        0 | 1 => Write,
        2..=4 => Read((0..random.below(6)).map(|_| random.below(servers)).collect()),
        5 | 6 => Fail(random.below(servers)),
        _ => Restore(random.below(servers)),
    };
    Story { quorum, events: (0..50).map(event).collect() }
}

fn verdicts(story: &Story, servers: usize) -> Vec<Verdict> {
    let verdict = |happening| match happening {
        Happening::Wrote { verdict, .. } | Happening::Read { verdict, .. } => Some(verdict),
        _ => None,
    };
    simulate(story, servers).unwrap().into_iter().filter_map(|turn| verdict(turn.happening)).collect()
}

fn linked(options: &[(&str, &str)]) -> Result<Story, Refusal> {
    let options: HashMap<&str, &str> =
        options.iter().copied().filter(|(_, value)| !value.is_empty()).collect();
    Story::from_options(|name| options.get(name).copied(), 3)
}

#[test]
fn a_strict_quorum_reads_stale_data_only_if_r_and_w_need_not_overlap() {
    let (mut stale_reads, mut refused_writes_read) = (0, 0);
    for_seeds(600, |random| {
        let story = random_story(random, false);
        let Quorum { copies, reads, writes, .. } = story.quorum;
        let mut told = verdicts(&story, copies).into_iter();
        let (mut is_up, mut sent, mut acknowledged) = (vec![true; copies], 1, 1);
        for event in &story.events {
            let up = is_up.iter().filter(|&&is_up| is_up).count();
            match *event {
                Fail(rank) => is_up[rank] = false,
                Restore(rank) => is_up[rank] = true,
                Write => {
                    sent += 1;
                    acknowledged = if up >= writes { sent } else { acknowledged };
                    assert_eq!(told.next(), Some(if up >= writes { Acknowledged(sent) } else { Refused }));
                }
                Read(_) => match told.next().unwrap() {
                    Fresh(version) => {
                        assert!(up >= reads && (acknowledged..=sent).contains(&version), "{story:?}");
                        refused_writes_read += usize::from(version > acknowledged);
                    }
                    Stale(version) => {
                        assert!(version < acknowledged && reads + writes <= copies, "{story:?}");
                        stale_reads += 1;
                    }
                    other => assert!(other == Refused && up < reads, "{story:?}"),
                },
            }
        }
    });
    assert!(stale_reads > 0 && refused_writes_read > 0);
}

#[test]
fn the_examples_end_as_their_titles_say() {
    assert_eq!(verdicts(&Example::HolderDown.story(), 4), [Acknowledged(2), Refused]);
    assert_eq!(verdicts(&Example::StaleRead.story(), 4), [Acknowledged(2), Stale(1)]);
    assert_eq!(verdicts(&Example::Overlap.story(), 4), [Acknowledged(2), Fresh(2)]);
    assert_eq!(verdicts(&Example::Hint.story(), 4), [Acknowledged(2), Fresh(2)]);
}

#[test]
fn a_sloppy_quorum_can_be_stale_despite_the_overlap() {
    let events = vec![Fail(0), Fail(1), Write, Fail(3), Restore(0), Restore(1), Read(vec![0, 1])];
    let story = Story { quorum: Quorum { is_sloppy: true, ..Quorum::majority(3) }, events };
    assert_eq!(verdicts(&story, 4), [Acknowledged(2), Stale(1)]);
}

#[test]
fn once_all_are_back_no_hint_is_left_and_w_holders_have_the_last_write() {
    for_seeds(200, |random| {
        let mut story = random_story(random, true);
        let servers = story.quorum.copies + 2;
        story.events.extend((0..servers).map(Restore));
        let end = simulate(&story, servers).unwrap().pop().unwrap().after;
        assert!(end.hints.is_empty());
        assert!(
            end.stored.iter().filter(|&&version| version >= end.acknowledged).count() >= story.quorum.writes
        );
    });
}

#[test]
fn the_preference_list_is_what_the_scheme_gives_with_more_replicas() {
    for scheme in schemes::ALL.iter() {
        let model = |replicas| {
            let uniform = Scenario::uniform(7, 4, 20);
            build(&Scenario { scheme: scheme.id.as_str().into(), replicas, ..uniform })
        };
        if !scheme.has(Setting::Replicas) {
            continue;
        }
        let (one, six) = (Arc::new(model(1)), model(6));
        for key in (0..40).map(|index| format!("key:{index}")) {
            let run = Run::new(one.clone(), &key, Example::Hint.story()).unwrap();
            let listed: Vec<_> = run.members.iter().map(|member| member.server).collect();
            assert_eq!(listed, six.locate(&key).owners, "{key} under {}", scheme.id.as_str());
        }
    }
}

#[test]
fn impossible_settings_are_refused() {
    let refusal = |scenario: Scenario, quorum, events| {
        Run::new(Arc::new(build(&scenario)), "k", Story { quorum, events }).err()
    };
    let (ring, usual) = (Scenario::opening, Quorum::majority(3));
    let (reads, writes) = (Quorum { reads: 4, ..usual }, Quorum { writes: 4, ..usual });
    assert_eq!(refusal(ring(), reads, vec![]), Some(Refusal::ReadsAboveCopies(reads)));
    assert_eq!(refusal(ring(), writes, vec![]), Some(Refusal::WritesAboveCopies(writes)));
    assert_eq!(
        refusal(ring(), Quorum::majority(5), vec![]),
        Some(Refusal::TooFewServers { copies: 5, servers: 4 })
    );
    assert_eq!(
        refusal(ring(), usual, vec![Write, Fail(4)]),
        Some(Refusal::NoSuchServer { event: 1, rank: 4 })
    );
    assert_eq!(
        refusal(Scenario { scheme: "modulo".into(), ..ring() }, usual, vec![]),
        Some(Refusal::NoReplicas)
    );
}

#[test]
fn a_link_holds_the_story_and_a_damaged_one_is_refused_by_name() {
    let bad_event = Refusal::BadEvent { option: "quorum-story", event: 1, found: "fail-0".into() };
    assert_eq!(linked(&[("quorum-story", "write.fail-0")]), Err(bad_event));
    assert_eq!(
        linked(&[("quorum-r", "0")]),
        Err(Refusal::BadNumber { option: "quorum-r", found: "0".into() })
    );
    assert_eq!(
        linked(&[("quorum-story", &"write.".repeat(61))]),
        Err(Refusal::TooManyEvents { option: "quorum-story" })
    );
    for_seeds(500, |random| {
        let is_sloppy = random.below(2) == 1;
        let story = random_story(random, is_sloppy);
        let mut options = story.options();
        assert_eq!(linked(&options.each_ref().map(|(name, value)| (*name, value.as_str()))), Ok(story));

        let (damaged, value) = &mut options[random.below(5)];
        let (damaged, at) = (*damaged, random.below(value.len() + 1));
        value.insert_str(at, ["-", ".", "9", "0", "环", "99999999999999999999", "-8"][random.below(7)]);
        match linked(&options.each_ref().map(|(name, value)| (*name, value.as_str()))) {
            Ok(story) => _ = simulate(&story, random.below(9)),
            Err(refusal) => assert!(format!("{refusal:?}").contains(damaged), "{refusal:?}"),
        }
    });
}
