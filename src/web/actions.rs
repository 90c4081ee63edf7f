//! One table feeds the buttons, the shortcuts and their help.

use super::app::{Dialog, app};
use super::views::icons;
use super::{
    editing, extras, focus, importing, lesson, opening, playback, preferences, presenting, sharing, zoom,
};
use ringside_core::scenario::Scenario;
use ringside_teach::text::{self, embedding, page, plan};

pub struct Action {
    pub label: fn() -> &'static str,
    pub icon: &'static str,
    /// As `keyboard` spells them. Ctrl stands for Command too.
    pub keys: &'static [&'static str],
    pub is_enabled: fn() -> bool,
    pub run: fn(),
}

impl Action {
    const fn new(
        label: fn() -> &'static str,
        icon: &'static str,
        keys: &'static [&'static str],
        run: fn(),
    ) -> Self {
        Self { label, icon, keys, is_enabled: || true, run }
    }

    const fn when(self, is_enabled: fn() -> bool) -> Self {
        Self { is_enabled, ..self }
    }
}

/// A lesson's menu leaves out what would replace its scene, or touch the student's own work.
pub fn is_offered(action: &Action) -> bool {
    let needs_own_work = [&IMPORT, &PLAN, &EARLIER_WORK, &START_OVER, &LARGE_SCENE];
    !lesson::is_open() || !needs_own_work.into_iter().any(|other| std::ptr::eq(other, action))
}

fn is_whole_page() -> bool {
    !super::embed::is_on()
}

fn has_show() -> bool {
    app().playback.get().is_some()
}

pub static UNDO: Action = Action::new(page::undo, icons::UNDO, &["Ctrl+Z"], editing::undo)
    .when(|| app().history.borrow().previous().is_some());
pub static REDO: Action = Action::new(page::redo, icons::REDO, &["Ctrl+Shift+Z", "Ctrl+Y"], editing::redo)
    .when(|| app().history.borrow().next().is_some());
pub static SHARE: Action = Action::new(page::share, icons::LINK, &[], sharing::copy_link);
pub static SAVE: Action =
    Action::new(page::save, icons::DOWNLOAD, &["Ctrl+S"], sharing::save_file).when(is_whole_page);
pub static OPEN: Action =
    Action::new(page::open, icons::UPLOAD, &["Ctrl+O"], opening::pick_file).when(is_whole_page);
pub static PLAN: Action =
    Action::new(plan::begin, icons::FLAG, &[], || extras::then(|extras| (extras.plan.begin)()));
pub static EXPORT: Action = Action::new(plan::export, icons::TABLE, &[], || {
    extras::then(|_| app().open_dialog(Some(Dialog::Export)))
});
pub static PICTURES: Action = Action::new(embedding::pictures, icons::PICTURE, &[], || {
    extras::then(|_| app().open_dialog(Some(Dialog::Pictures)))
});
pub static EMBED: Action =
    Action::new(embedding::embed, icons::CODE, &[], || extras::then(|extras| (extras.begin_embedding)()));
pub static IMPORT: Action = Action::new(page::import, icons::PASTE, &[], || importing::begin_with(""));
pub static EARLIER_WORK: Action =
    Action::new(page::earlier_work, icons::CLOCK, &[], || app().open_dialog(Some(Dialog::EarlierWork)));
pub static START_OVER: Action =
    Action::new(page::start_over, icons::REPLAY, &[], || opening::begin_afresh(Scenario::opening()));
pub static SWITCH_THEME: Action =
    Action::new(page::switch_theme, icons::THEME, &[], preferences::switch_theme);
pub static SHORTCUTS: Action =
    Action::new(page::shortcuts, icons::KEYBOARD, &["?"], || app().open_dialog(Some(Dialog::Shortcuts)))
        .when(is_whole_page);
pub static GO_TO_LOOKUP: Action =
    Action::new(page::go_to_lookup, icons::SEARCH, &["/"], || focus::show("lookup"));
pub static PLAY: Action =
    Action::new(page::play_or_pause, icons::PLAY, &["Space"], playback::play_or_pause).when(has_show);
pub static STEP_BACK: Action =
    Action::new(page::step_back, icons::STEP_BACK, &[","], playback::step_back).when(has_show);
pub static STEP_FORWARD: Action =
    Action::new(page::step_forward, icons::STEP_FORWARD, &["."], playback::step_forward).when(has_show);
pub static REPLAY: Action = Action::new(page::replay, icons::REPLAY, &["<"], playback::replay).when(has_show);
pub static SKIP: Action = Action::new(page::skip, icons::SKIP, &[">"], playback::skip).when(has_show);

pub static ZOOM_IN: Action =
    Action::new(page::zoom_in, icons::PLUS, &["+", "="], zoom::zoom_in).when(zoom::is_possible);
pub static ZOOM_OUT: Action =
    Action::new(page::zoom_out, icons::MINUS, &["-"], zoom::zoom_out).when(zoom::is_zoomed);
pub static WHOLE_RING: Action =
    Action::new(page::whole_ring, icons::RING, &["0"], zoom::show_whole).when(zoom::is_zoomed);
pub static PAN_BACK: Action =
    Action::new(page::pan_back, icons::LEFT, &["["], zoom::pan_back).when(zoom::is_zoomed);
pub static PAN_ON: Action =
    Action::new(page::pan_on, icons::RIGHT, &["]"], zoom::pan_clockwise).when(zoom::is_zoomed);
pub static LARGE_SCENE: Action = Action::new(page::large_scene, icons::RING, &[], || {
    opening::begin_afresh(Scenario::uniform(100, 1_000, 1_000_000))
});
/// `presenting` takes its keys before any field does.
pub static PRESENT: Action = Action::new(
    || if presenting::is_on() { text::presenting::end_presenting() } else { text::presenting::present() },
    icons::SCREEN,
    &[],
    presenting::begin_or_end,
);

pub static ANYWHERE: &[&Action] = &[&UNDO, &REDO, &SAVE, &OPEN, &GO_TO_LOOKUP, &SHORTCUTS];
pub static ANIMATION: &[&Action] = &[&PLAY, &STEP_BACK, &STEP_FORWARD, &REPLAY, &SKIP];
pub static ZOOM: &[&Action] = &[&ZOOM_IN, &ZOOM_OUT, &WHOLE_RING, &PAN_BACK, &PAN_ON];

pub fn with_shortcuts() -> impl Iterator<Item = &'static Action> {
    [ANYWHERE, ANIMATION, ZOOM].into_iter().flatten().copied()
}

/// In groups: showing it, bringing work in, taking it out, and beginning something.
pub static MENU: &[&[&Action]] = &[
    &[&PRESENT, &ZOOM_IN, &SWITCH_THEME, &SHORTCUTS],
    &[&OPEN, &IMPORT, &EARLIER_WORK],
    &[&SAVE, &PICTURES, &EXPORT, &EMBED],
    &[&PLAN, &LARGE_SCENE, &START_OVER],
];
