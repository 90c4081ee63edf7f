//! The figures of the sandbox as it stands, against the step's scene, and the dialog that offers them.

use std::sync::Arc;

use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlInputElement};
use yew::prelude::*;

use ringside_core::analysis::Model;
use ringside_teach::lessons::draft::is_same;
use ringside_teach::lessons::{DEFINITIONS, Figure, Kind, Readings, Scene, Subject};
use ringside_teach::text::{controls, editor as text, names};
use crate::web::app::{Dialog, Slot, app};
use crate::web::authoring::{self, Draft};
use crate::web::study::study;
use crate::web::views::component::{State, component};
use crate::web::views::dialogs::modal;
use crate::web::views::widgets::{block, checkbox, choice, on_click, when, words};
use crate::web::{browser, playback};

const MOST_LISTED_SERVERS: usize = 200;

/// Is given the chosen figure and its present value.
type Taker = Arc<dyn Fn(Figure, Option<f64>)>;

thread_local! {
    /// Whether only numbers will do, and who is asking.
    static ASKED: Slot<Option<(bool, Taker)>> = const { Slot::new(None) };
}

#[derive(Clone, Default)]
struct Subjects {
    server: usize,
    key: Option<String>,
    at_start: bool,
}

pub fn of_step(draft: &Draft) -> Arc<Readings> {
    read("step's figures", draft, draft.current().figures(), true)
}

pub fn is_met_at_start(draft: &Draft) -> bool {
    let step = draft.current();
    step.goal.as_ref().is_some_and(|goal| goal.is_met(&read("opening figures", draft, step.figures(), false)))
}

/// Of the sandbox if `is_live`, and otherwise as the step opens.
fn read(name: &'static str, draft: &Draft, figures: Vec<Figure>, is_live: bool) -> Arc<Readings> {
    let scenario = draft.current().scenario.clone().unwrap_or_else(|| app().model.get().scenario.clone());
    let looked_up: Vec<String> = playback::sought_key().iter().map(|key| key.name.to_string()).collect();
    let named: Vec<String> = figures.iter().map(Figure::to_string).collect();
    let settings = format!("{} {} {}", Arc::as_ptr(&scenario).addr(), looked_up.concat(), named.join(" "));
    let readings = study(name, &settings, async move |now, pace| {
        let start = if is_same(&scenario, &now.scenario) {
            now.clone()
        } else {
            Arc::new(Model::build(scenario, Some(&now), &pace.part(0.0, 0.5)).await?)
        };
        let scene = if is_live { Scene { start, now, looked_up } } else { Scene::at(start) };
        Ok(scene.read(&figures, &pace.part(0.5, 1.0)).await)
    });
    readings.latest.unwrap_or_default()
}

pub fn ask(is_for_condition: bool, take: Taker) {
    ASKED.with(|asked| asked.set(Some((is_for_condition, take))));
    app().open_dialog(Some(Dialog::Figures));
}

pub fn dialog() -> Html {
    let Some((is_for_condition, take)) = ASKED.with(Slot::get) else { return Html::default() };
    let title = if is_for_condition { text::choose_condition() } else { text::choose_figure() };
    modal(title, component(move |part| offer(part.state(), is_for_condition, &take)))
}

fn offer(state: State<Subjects>, is_for_condition: bool, take: &Taker) -> Html {
    let Some(draft) = authoring::draft() else { return Html::default() };
    let (model, subjects) = (app().model.get(), state.get());
    let servers = &model.scenario.servers;
    let server = servers.get(subjects.server).map_or("", |server| &server.name);
    let sought = || playback::sought_key().map(|key| key.name.to_string());
    let key = subjects.key.clone().or_else(sought).unwrap_or_else(|| "user:7".into());
    let figures = all(&model, server, &key, subjects.at_start, is_for_condition);
    let readings = read("offered figures", &draft, figures.clone(), true);
    let entry = |figure: &Figure| {
        let (take, chosen, now) = (take.clone(), figure.clone(), readings.number(figure));
        let choose = move || {
            // Closed first, so that the focus can go on from where it was.
            browser::elements("dialog")
                .iter()
                .for_each(|open| open.unchecked_ref::<HtmlDialogElement>().close());
            take(chosen.clone(), now);
        };
        html! {
            <li><button type="button" class="quiet" onclick={on_click(choose)}>
                { words("span", "", &figure.label(&model.scenario)) }{ words("span", "figure", &readings.written(figure)) }
            </button></li>
        }
    };
    let group = |title: &str, chooser: Html, wanted: &dyn Fn(&Figure) -> bool| {
        let entries: Vec<Html> = figures.iter().filter(|figure| wanted(figure)).map(entry).collect();
        block(
            "section",
            "",
            [block("div", "heading", [words("h3", "", title), chooser]), block("ul", "", entries)],
        )
    };
    let listed =
        servers.iter().take(MOST_LISTED_SERVERS).map(|server| names::shortened(&server.name, 28)).collect();
    let server_chosen = sets(&state, |subjects, server| subjects.server = server);
    let time_chosen = sets(&state, |subjects, at_start| subjects.at_start = at_start);
    let oninput = sets(&state, |subjects, event: InputEvent| {
        subjects.key = Some(event.target_unchecked_into::<HtmlInputElement>().value())
    });
    let key_field = html! { <input type="text" aria-label={controls::key()} value={key} {oninput} autocomplete="off" autocapitalize="off" spellcheck="false" /> };
    let about = |figure: &Figure| figure.definition().subject;
    let place_of = |name| DEFINITIONS.iter().position(|definition| definition.name == name).unwrap_or(0);
    let (balance, movement) = (place_of("spread"), place_of("moved"));
    let place = |figure: &Figure| place_of(figure.definition().name);
    let parts = [
        words("p", "muted", if is_for_condition { text::condition_help() } else { text::figure_help() }),
        when(!is_for_condition, || checkbox(text::as_it_opens(), subjects.at_start, time_chosen)),
        group(text::whole_scene(), Html::default(), &|figure| {
            place(figure) < balance || matches!(about(figure), Subject::Scheme | Subject::Hash)
        }),
        group(controls::load(), Html::default(), &|figure| (balance..movement).contains(&place(figure))),
        group(text::since_the_start(), Html::default(), &|figure| {
            place(figure) >= movement && about(figure) == Subject::Nothing
        }),
        when(!servers.is_empty(), || {
            let chooser = choice("bare", controls::server(), listed, subjects.server, server_chosen);
            group(text::one_server(), chooser, &|figure| about(figure) == Subject::Server)
        }),
        group(text::one_key(), key_field, &|figure| {
            matches!(about(figure), Subject::Key | Subject::ServerAndKey)
        }),
    ];
    block("div", "offered stack", parts)
}

fn sets<T: 'static>(state: &State<Subjects>, change: fn(&mut Subjects, T)) -> Callback<T> {
    let state = state.clone();
    Callback::from(move |given| {
        let mut subjects = state.get();
        change(&mut subjects, given);
        state.set(subjects);
    })
}

/// The scheme and the hash that can be named are the sandbox's own.
fn all(model: &Model, server: &str, key: &str, at_start: bool, is_for_condition: bool) -> Vec<Figure> {
    let mut figures = Vec::new();
    for definition in
        DEFINITIONS.iter().filter(|definition| !is_for_condition || definition.kind != Kind::Names)
    {
        let subject = match definition.subject {
            Subject::Nothing => String::new(),
            Subject::Server => format!(":{server}"),
            Subject::Key => format!(":{key}"),
            Subject::ServerAndKey => format!(":{server}:{key}"),
            Subject::Scheme => format!(":{}", model.scheme.id),
            Subject::Hash => format!(":{}", model.keys.hasher.hash.name),
        };
        // In a text, a brace would end the figure's name.
        if is_for_condition || !subject.contains('}') {
            let start = if at_start { "start." } else { "" };
            figures.extend(Figure::parse(&format!("{start}{}{subject}", definition.name)));
        }
    }
    figures
}
