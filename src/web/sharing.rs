//! Taking a scenario away: as a link, or as a file.

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::app::{Dialog, app, report};
use super::{browser, jobs, options};
use ringside_core::formats::{link, write_scenario};
use ringside_core::pace::Pace;
use ringside_core::scenario::Problem;
use ringside_core::scenario::limits::Limit;
use ringside_teach::text::{figures, page};

/// Chat programs and mail clients start cutting links at about this length.
pub const LONG_LINK: usize = 8_000;

pub async fn link(pace: &Pace) -> Result<String, Problem> {
    let document = write_scenario(&app().model.get().scenario, &pace.part(0.0, 0.3)).await;
    let packed = link::pack(&document, &pace.part(0.3, 1.0)).await?;
    // The reader's own language should apply, so the query is left out.
    let page = browser::address(&|url| {
        url.set_search("");
        url.set_hash("");
    });
    // The scenario comes last, so that its checksum catches a link that is cut off.
    let options = options::encoded();
    Ok(format!(
        "{page}#{options}{}{}={packed}",
        if options.is_empty() { "" } else { "&" },
        link::SCENARIO_PARAMETER
    ))
}

pub fn copy_link() {
    let work = async |pace: Pace| {
        copy_address(link(&pace).await?, page::link_copied());
        Ok(())
    };
    jobs::in_order(work, report);
}

/// Says `news`, unless the link is long enough to need a warning.
pub fn copy_address(link: String, news: &str) {
    let size = figures::bytes(link.len());
    let news = if link.len() > LONG_LINK { page::long_link_copied(&size) } else { news.into() };
    copy(link, news);
}

/// Puts text on the clipboard and says `news`, or shows it where the browser refuses.
pub fn copy(text: String, news: String) {
    let writing = write_to_clipboard(&text);
    spawn_local(async move {
        if writing.await {
            app().tell(&news)
        } else {
            app().open_dialog(Some(Dialog::CopyByHand(text.into())))
        }
    });
}

/// Starts at once, while the click still counts, and tells whether the browser allowed it.
pub fn write_to_clipboard(text: &str) -> impl Future<Output = bool> + use<> {
    // Pages that are not served over HTTPS have no clipboard.
    let clipboard = browser::window().navigator().clipboard();
    let writing =
        clipboard.is_instance_of::<js_sys::Object>().then(|| JsFuture::from(clipboard.write_text(text)));
    async move {
        match writing {
            Some(writing) => writing.await.is_ok(),
            None => false,
        }
    }
}

pub fn save_file() {
    let work = async |pace: Pace| {
        let document = write_scenario(&app().model.get().scenario, &pace).await + "\n";
        // A file past the limit could not be opened again.
        Limit::FileBytes.check(document.len() as u64)?;
        download_scenario(&document);
        Ok(())
    };
    jobs::in_order(work, report);
}

pub fn download_scenario(document: &str) {
    browser::download("ringside.json", "application/json", document);
}
