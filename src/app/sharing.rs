//! Links to what the page shows, and copying them.

use ringside_core::formats::{link, write_scenario};
use ringside_core::pace::Pace;
use ringside_core::scenario::Problem;
use ringside_state::{Dialog, NoticeAction, State};
use ringside_teach::text::{figures, page};
use wasm_bindgen_futures::spawn_local;

use super::handle::App;
use super::lesson_address;
use crate::platform::{address, clipboard};

/// Chat programs and mail clients start cutting links at about this length.
pub const LONG_LINK: usize = 8_000;

/// A link that restores the scenario on the page, in the same view.
pub async fn scenario_link(state: &State, pace: &Pace) -> Result<String, Problem> {
    let json = write_scenario(&state.model().scenario, &pace.part(0.0, 0.3)).await;
    let packed = link::pack(&json, &pace.part(0.3, 1.0)).await?;
    // The scenario comes last, so that its checksum catches a link that is cut off.
    let (page, options) = (address::for_sharing("").href(), &state.options);
    let separator = if options.is_empty() { "" } else { "&" };
    Ok(format!("{page}#{options}{separator}{}={packed}", link::SCENARIO_PARAMETER))
}

/// A link to the open lesson's step, or else to the scenario.
pub async fn page_link(state: &State, pace: &Pace) -> Result<String, Problem> {
    match state.step() {
        Some(open) => Ok(lesson_address::link(&open.source, open.index, &state.options)),
        None => scenario_link(state, pace).await,
    }
}

/// Says `news`, unless the link needs a warning. Where the browser refuses, it shows the link.
pub fn copy_link(app: &App, link: String, news: &str) {
    let news = if link.starts_with("file:") {
        page::disk_link_copied().into()
    } else if link.len() > LONG_LINK {
        page::long_link_copied(&figures::bytes(link.len()))
    } else {
        news.into()
    };
    let (app, writing) = (app.clone(), clipboard::write(&link));
    spawn_local(async move {
        if writing.await {
            app.dispatch(NoticeAction::Tell(news));
        } else {
            app.dispatch(Dialog::CopyByHand(link.into()));
        }
    });
}
