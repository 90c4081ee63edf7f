//! The dialog that saves each picture and chart of the present view, for slides.

mod captions;
mod file;

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use ringside_state::{PlaybackAction, PreferenceAction, State, Theme};
use ringside_teach::scene::slide::Slide;
use ringside_teach::text::{embedding as text, page};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use self::file::PictureFile;
use crate::app::{App, use_app};
use crate::platform::dom;
use crate::stage::{ExportedCanvas, Stage, use_stage};
use crate::widgets::{Icon, Same, Toggle, icons, use_language};

/// While the view is still working out its results, the pictures are taken again this often.
const RETAKE_MILLISECONDS: u32 = 600;

#[derive(Clone)]
struct Taken {
    files: Vec<Same<Rc<PictureFile>>>,
    is_view_working: bool,
}

#[component]
pub fn Gallery() -> Html {
    use_language();
    let (theme, has_failed) = (use_state(|| Theme::Light), use_state(|| false));
    let taken = use_pictures(*theme);
    let theme_toggle = |label: &'static str, other: Theme| {
        let setter = theme.setter();
        html! { <Toggle {label} is_pressed={*theme == other} onclick={move |_| setter.set(other)} /> }
    };
    html! {
        <div class="gallery stack">
            <div class="heading">
                <p class="muted">{ text::pictures_explained() }</p>
                <div class="segments">
                    { theme_toggle(text::light(), Theme::Light) }{ theme_toggle(text::dark(), Theme::Dark) }
                </div>
            </div>
            if *has_failed { <p class="refusal" role="alert">{ text::no_png() }</p> }
            if let Some(taken) = taken.as_ref().filter(|taken| !taken.files.is_empty()) {
                <ul>
                    for file in &taken.files {
                        <Card file={file.clone()} onfailure={Callback::from(has_failed.setter())} />
                    }
                </ul>
            } else if taken.is_some_and(|taken| !taken.is_view_working) {
                <p class="placeholder">{ text::no_pictures() }</p>
            } else {
                <p class="placeholder">{ page::working() }</p>
            }
        </div>
    }
}

/// Legends and some charts take their colours as they render. So the page renders once in the pictures'
/// theme, the pictures are taken, and it returns to its own before the browser paints.
#[hook]
fn use_pictures(theme: Theme) -> Option<Taken> {
    let ((app, state), stage) = (use_app(), use_stage());
    let (taken, retakes) = (use_state(|| None::<Taken>), use_state(|| 0_u32));

    let asking = app.clone();
    use_effect_with((theme, *retakes), move |&(theme, _)| {
        asking.dispatch(PlaybackAction::Pause);
        asking.dispatch(PreferenceAction::SetExportTheme(Some(theme)));
        move || asking.dispatch(PreferenceAction::SetExportTheme(None))
    });

    let setter = taken.setter();
    use_effect_with(state.export_theme, move |export_theme| {
        if export_theme.is_some() {
            setter.set(Some(take(&app, &stage)));
            app.dispatch(PreferenceAction::SetExportTheme(None));
        }
    });

    let is_due_again =
        state.export_theme.is_none() && taken.as_ref().is_some_and(|taken| taken.is_view_working);
    use_effect_with(is_due_again, move |&is_due_again| {
        let timer =
            is_due_again.then(|| Timeout::new(RETAKE_MILLISECONDS, move || retakes.set(*retakes + 1)));
        move || drop(timer)
    });
    (*taken).clone()
}

/// The pictures come in the page's order.
fn take(app: &App, stage: &Stage) -> Taken {
    let state = app.state();
    let mut exported = stage.export(state.clone());
    let slides = dom::elements("canvas").into_iter().filter_map(|canvas| {
        let index = exported.iter().position(|exported| exported.element == canvas)?;
        Some(slide_of(exported.swap_remove(index), &state))
    });
    let files = slides.filter_map(|slide| PictureFile::of(&slide)).map(|file| Same(Rc::new(file))).collect();
    Taken { files, is_view_working: dom::exists("main [aria-busy=true]") }
}

fn slide_of(ExportedCanvas { element, size, content }: ExportedCanvas, state: &State) -> Slide {
    let mut legend = content.tagged.map(|scenario| captions::servers(&scenario)).unwrap_or_default();
    legend.extend(captions::legend(&element));
    let (title, note) = (captions::title(&element), captions::note(&element));
    let untitled = || {
        content.name.map(str::to_owned).or_else(|| element.get_attribute("aria-label")).unwrap_or_default()
    };
    let name = if title.is_empty() { untitled() } else { title.clone() };
    Slide {
        name,
        title,
        drawing: content.drawing,
        width: size.width,
        height: size.height,
        legend,
        note,
        palette: state.palette(),
    }
}

#[derive(PartialEq, Properties)]
struct CardProps {
    file: Same<Rc<PictureFile>>,
    /// It hears whether the browser failed to make a PNG.
    onfailure: Callback<bool>,
}

#[component]
fn Card(CardProps { file, onfailure }: &CardProps) -> Html {
    let (as_png, as_svg, onfailure) = (file.clone(), file.clone(), onfailure.clone());
    let save_png = Callback::from(move |_: MouseEvent| {
        let (file, onfailure) = (as_png.clone(), onfailure.clone());
        spawn_local(async move { onfailure.emit(file.save_png().await.is_none()) });
    });
    html! {
        <li>
            <img src={&file.address} alt="" />
            <div class="heading">
                <h3>{ &file.name }</h3>
                for (format, onclick) in [("PNG", save_png), ("SVG", Callback::from(move |_| as_svg.save_svg()))] {
                    <button type="button" aria-label={text::save_as(&file.name, &format)} {onclick}>
                        <Icon path={icons::DOWNLOAD} />{ format }
                    </button>
                }
            </div>
        </li>
    }
}
