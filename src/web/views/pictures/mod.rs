//! The dialog that saves each picture and chart of the present view, for slides.

mod captions;
mod file;
mod gather;

use std::sync::Arc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use self::file::PictureFile;
use super::component::{Part, State, component};
use super::dialogs::modal;
use super::icons;
use super::widgets::{block, icon, on_click, toggle, when, words};
use ringside_teach::scene::{DARK, LIGHT, Palette};
use ringside_teach::text::{embedding as text, page};
use crate::web::app::app;
use crate::web::{browser, capture, playback};

/// How often the pictures are taken again while the view is still working out its results.
const RETAKE_MILLISECONDS: i32 = 600;

#[derive(Clone, Default)]
struct Gallery {
    is_dark: bool,
    /// `None` until they are first taken.
    files: Option<Vec<Arc<PictureFile>>>,
    is_working: bool,
    has_failed: bool,
    /// The page's own palette, while it renders in the pictures'.
    lent_by: Option<&'static Palette>,
}

pub fn dialog() -> Html {
    modal(text::pictures_title(), component(gallery))
}

fn gallery(part: &Part) -> Html {
    let state = part.state::<Gallery>();
    let shown = state.get();
    let (rendered, is_taking) = (state.clone(), shown.lent_by.is_some());
    part.after_render(move |is_first| {
        if is_first {
            if app().playback.get().is_some_and(|playback| playback.is_playing()) {
                playback::play_or_pause();
            }
            retake(&rendered);
        } else if is_taking {
            // By then the other components have drawn their charts too.
            spawn_local(async move { collect(&rendered) });
        }
    });
    let theme = |label, is_dark| {
        let state = state.clone();
        let choose = move || {
            state.set(Gallery { is_dark, ..state.get() });
            retake(&state);
        };
        toggle(label, shown.is_dark == is_dark, on_click(choose))
    };
    let themes = block("div", "segments", [theme(text::light(), false), theme(text::dark(), true)]);
    let files = match shown.files.as_deref() {
        Some([]) if !shown.is_working => words("p", "placeholder", text::no_pictures()),
        Some([]) | None => words("p", "placeholder", page::working()),
        Some(files) => block("ul", "", files.iter().map(|file| card(file, &state)).collect::<Vec<_>>()),
    };
    let parts = [
        block("div", "heading", [words("p", "muted", text::pictures_explained()), themes]),
        when(shown.has_failed, || html! { <p class="refusal" role="alert">{ text::no_png() }</p> }),
        files,
    ];
    block("div", "gallery stack", parts)
}

fn retake(state: &State<Gallery>) {
    if !capture::is_on() && !browser::elements(".gallery").is_empty() {
        let gallery = state.get();
        let own = gather::begin(if gallery.is_dark { &DARK } else { &LIGHT });
        state.set(Gallery { lent_by: Some(own), ..gallery });
        // Should the dialog close before it renders, the page still gets its palette back.
        let state = state.clone();
        browser::after(RETAKE_MILLISECONDS, move || {
            collect(&state);
            if state.get().is_working {
                retake(&state);
            }
        });
    }
}

fn collect(state: &State<Gallery>) {
    let Some(own) = state.get().lent_by else { return };
    let files = gather::finish(own).iter().filter_map(PictureFile::of).map(Arc::new).collect();
    let is_working = !browser::elements("main [aria-busy=true]").is_empty();
    state.set(Gallery { files: Some(files), is_working, lent_by: None, ..state.get() });
}

fn card(file: &Arc<PictureFile>, state: &State<Gallery>) -> Html {
    let save = |format: &'static str, onclick: Callback<MouseEvent>| {
        html! { <button type="button" aria-label={text::save_as(&file.name, &format)} {onclick}>{ icon(icons::DOWNLOAD) }{ format }</button> }
    };
    let (as_png, as_svg, state) = (file.clone(), file.clone(), state.clone());
    let save_png = move || {
        let (file, state) = (as_png.clone(), state.clone());
        spawn_local(async move {
            let has_failed = file.save_png().await.is_none();
            state.set(Gallery { has_failed, ..state.get() });
        });
    };
    let row = [
        words("h3", "", &file.name),
        save("PNG", on_click(save_png)),
        save("SVG", on_click(move || as_svg.save_svg())),
    ];
    block("li", "", [html! { <img src={&file.address} alt="" /> }, block("div", "heading", row)])
}
