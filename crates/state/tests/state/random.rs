//! Whatever a user does, in whatever order and however slow the machine, the state stays whole.

use std::rc::Rc;

use ringside_core::random::Random;
use ringside_core::scenario::Command;
use ringside_state::*;
use ringside_teach::lessons::{BUILT_IN, draft};
use ringside_teach::scene::handling::{self, Target, TrayItem};

use crate::user::User;

fn act(user: &User, random: &mut Random) {
    let state = user.state();
    let item = state.selection.or_else(|| handling::neighbour(state.model(), None, true));
    match random.below(26) {
        0 => user.takes_from_tray([TrayItem::Server, TrayItem::Point, TrayItem::Key][random.below(3)]),
        1 => item.into_iter().for_each(|item| user.takes_hold_of(item)),
        2 | 3 => user.drags_to(Target::Ring(random.bits() & state.model().space().last())),
        4 => user.drags_to(Target::Outside),
        5 | 6 => user.drops(),
        7 => user.undoes(),
        8 => user.does(DocumentAction::Redo),
        9 => user.does(SelectionAction::SelectNeighbour { is_forward: random.below(2) == 0 }),
        10 => item.into_iter().for_each(|item| user.does(GestureAction::Remove(item))),
        11 => user.does(Command::SetKeyCount(random.below(200) as u32)),
        12 => user.does(PlaybackAction::LookUp(format!("user:{}", random.below(80)))),
        13 => user.does(PlaybackAction::Advance(random.fraction() * 3.0)),
        14 => user.opens_lesson(BUILT_IN[random.below(3)].0, random.below(4)),
        15 => user.does(LessonAction::Go(StepChoice::Next)),
        16 | 17 => user.leaves_lesson(),
        18 => user.does([PlanAction::Begin, PlanAction::GoBack, PlanAction::Drop][random.below(3)].clone()),
        19 => user.does(NavigationAction::OpenView(View::ALL[random.below(View::ALL.len())])),
        20 => user.does(ZoomAction::In),
        21 => user.does(Action::Cancel),
        22 if !state.is_in_lesson() => {
            let blank = OpenedDraft { key: "draft".into(), lesson: Rc::new(draft::blank()), stored: None };
            let actions = [
                EditorAction::Open(blank),
                EditorAction::Capture,
                EditorAction::DeleteStep,
                EditorAction::Undo,
            ];
            user.does(actions[random.below(actions.len())].clone());
        }
        23 => user.has_a_slow_machine(),
        24 => user.waits_a_moment(),
        _ => user.waits(),
    }
}

#[test]
fn the_selection_is_in_the_scenario_and_storage_ends_up_with_the_users_own_work() {
    for seed in 0..30 {
        let (user, mut random) = (User::new(), Random::new(seed));
        user.adds_a_server();
        for _ in 0..300 {
            act(&user, &mut random);
            let state = user.state();
            assert!(state.selection.is_none_or(|item| item.describe(state.model()).is_some()), "seed {seed}");
            assert!(
                state
                    .preview
                    .as_ref()
                    .is_none_or(|preview| std::sync::Arc::ptr_eq(&preview.change.before, state.model())),
                "seed {seed}"
            );
            assert_eq!(state.is_in_lesson(), state.lessons.own_work.is_some(), "seed {seed}");
        }
        user.waits();
        let state = user.state();
        assert_eq!(
            user.stored_work.take().as_ref(),
            Some(&state.own_document().model.scenario),
            "seed {seed}"
        );
        assert_eq!(state.saving.status(), SaveStatus::Saved, "seed {seed}");
    }
}
