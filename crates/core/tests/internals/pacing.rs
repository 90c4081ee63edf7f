//! Work that pauses gives the same result, and work that is dropped leaves no trace.

use ringside_core::analysis::{Change, Model};
use ringside_core::pace::{LIGHT_CHUNK, finish};
use ringside_core::scenario::{Command, Scenario, Tag};
use ringside_test_support::{
    Sandbox, build, finish_restlessly, for_seeds, generate, restless_pace, run_until,
};
use std::future::{Future, poll_fn};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Context, Wake};

#[test]
fn pausing_at_every_tick_changes_no_result() {
    for_seeds(200, |random| {
        let mut sandbox = generate::sandbox(random);
        let command = generate::command(random, &sandbox.model);
        let paused =
            finish_restlessly(async |pace| Change::by_command(&sandbox.model, command.clone(), pace).await);
        let figures = |Change { after, movement, .. }: Change| {
            (after.load.clone(), movement.slots, movement.arcs, movement.flows)
        };
        assert_eq!(paused.map(figures), sandbox.try_edit(command).map(figures));
    });
}

#[test]
fn a_ring_of_several_chunks_of_colliding_points_pauses_and_stays_exact() {
    // Without the name in the label all three servers share every position, and a chunk ends inside a tie.
    let points = LIGHT_CHUNK as u32 + 5;
    let scenario = Scenario { label: "{i}".into(), ..Scenario::uniform(3, points, points) };
    let before = Arc::new(build(&scenario));
    assert_eq!(before.load.positions, [1 << 32, 0, 0]);
    let change = finish_restlessly(async |pace| {
        Change::by_command(&before, Command::RemoveServer(Tag(0)), pace).await
    });
    let change = change.unwrap();
    assert_eq!((change.movement.share, change.moved_keys()), (1.0, points as usize));
    assert_eq!(change.after.load.keys, [points, 0]);
    assert_eq!(change.after.arcs(), build(&change.after.scenario).arcs());
}

#[test]
fn dropping_a_paused_edit_leaves_the_earlier_model_intact() {
    let model = Sandbox::showing(Scenario::uniform(3, 20, 2500)).model;
    let state = |model: &Model| {
        let points = model.ring().map(|ring| ring.points.clone());
        ((*model.scenario).clone(), model.keys.sorted.clone(), points, model.load.clone())
    };
    let before = state(&model);
    for command in [Command::SetHash("md5"), Command::SetKeyCount(5000), Command::RemoveServer(Tag(1))] {
        let expected = finish(async |pace| Change::by_command(&model, command.clone(), pace).await).unwrap();
        for most in 0.. {
            let (result, _) = run_until(Change::by_command(&model, command.clone(), &restless_pace()), most);
            assert!(state(&model) == before);
            if let Some(change) = result {
                assert!(most > 2, "{command:?} hardly paused");
                assert!(state(&change.unwrap().after) == state(&expected.after));
                break;
            }
        }
    }
    assert_eq!(Arc::strong_count(&model), 1);
}

#[test]
fn progress_rises_to_the_end() {
    let (pace, mut seen) = (restless_pace(), Vec::new());
    let mut work = Box::pin(Model::build(Arc::new(Scenario::uniform(5, 100, 150_000)), None, &pace));
    let watched = poll_fn(|context| {
        seen.push(pace.progress());
        work.as_mut().poll(context)
    });
    assert!(run_until(watched, usize::MAX).0.unwrap().is_ok());
    assert!(seen.windows(2).all(|pair| (0.0..0.2).contains(&(pair[1] - pair[0]))), "{seen:?}");
    assert!((pace.progress() - 1.0).abs() < 1e-9);
}

#[test]
fn a_tick_that_pauses_wakes_its_waker() {
    struct Flag(AtomicBool);
    impl Wake for Flag {
        fn wake(self: Arc<Self>) {
            self.0.store(true, Ordering::Relaxed);
        }
    }
    let flag = Arc::new(Flag(AtomicBool::new(false)));
    let mut tick = std::pin::pin!(restless_pace().tick(0, 1));
    assert!(tick.as_mut().poll(&mut Context::from_waker(&flag.clone().into())).is_pending());
    assert!(flag.0.load(Ordering::Relaxed));
}
