//! Carries out the effects that need the browser.

use std::rc::Rc;

use ringside_state::{Effect, HistoryEntry};

use super::services::Services;
use super::{preferences, saving};
use crate::app::{App, lesson_address};
use crate::platform::{address, full_screen};

pub fn perform(app: &App, services: &Rc<Services>, effect: Effect) {
    // The editor is among the extras, so its effects come only once those are here.
    let extras = services.downloads.extras.part();
    match effect {
        Effect::Announce(message) => services.announcer.say(&message),
        Effect::AnnounceOnceSettled(message) => services.announcer.say_once_settled(message),
        // The address goes on naming a lesson that is on its way, and is written when that arrives.
        Effect::ShowAddress(HistoryEntry::Current) if app.state().awaits_lesson() => {}
        Effect::ShowAddress(HistoryEntry::Current) => {
            address::replace(&lesson_address::of_page(&app.state()))
        }
        Effect::ShowAddress(HistoryEntry::New) => address::push(&lesson_address::of_page(&app.state())),
        Effect::SetFullScreen(is_wanted) => {
            full_screen::set(is_wanted);
            // A presenter should not have to wait for a view in front of the class.
            services.downloads.course.begin();
            services.downloads.extras.begin();
        }
        Effect::FocusEditorField(field) => {
            extras.into_iter().for_each(|extras| (extras.focus_editor_field)(field))
        }
        Effect::SaveDraft(ticket) => {
            extras
                .into_iter()
                .for_each(|extras| app.start((extras.save_draft)(services.shelf.documents.clone(), ticket)));
        }
        Effect::SaveDraftKey(key) => saving::save_draft_key(key.as_deref()),
        Effect::SaveWork(scenario, ticket) => {
            app.start(saving::save_work(services.clone(), scenario, ticket))
        }
        Effect::KeepAsEarlierWork(scenario) => {
            app.start(saving::keep_as_earlier_work(services.clone(), scenario))
        }
        Effect::SaveBaseline(baseline, ticket) => {
            app.start(saving::save_baseline(services.clone(), baseline, ticket))
        }
        Effect::ReleaseBaseline(kept) => app.start(saving::release_baseline(services.clone(), kept)),
        Effect::SaveProgress { lesson, step, is_done } => saving::save_progress(&lesson, step, is_done),
        Effect::SavePreference(preference) => {
            preferences::save(preference);
            preferences::show(&app.state().preferences);
        }
        // The store and the app have dealt with these.
        Effect::Start(_) | Effect::Stop(_) | Effect::Cancel | Effect::Render | Effect::Paint => {}
    }
}
