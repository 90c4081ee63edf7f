//! The dialog that offers every figure, with its value for the sandbox as it stands.

use std::rc::Rc;

use ringside_core::analysis::Model;
use ringside_state::{Editor, FigureUse};
use ringside_teach::lessons::draft::Field;
use ringside_teach::lessons::{Answer, DEFINITIONS, Figure, FigureKind, Goal, Subject};
use ringside_teach::text::{controls, editor as text, names};
use yew::prelude::*;

use super::conditions::{change_conditions, suggested};
use super::fields::{focus_soon, insert_figure};
use super::form::{ReadFrom, edit_step, use_readings};
use crate::app::{App, use_app};
use crate::platform::dom;
use crate::widgets::{Checkbox, Same, Select, input_value};

const MOST_LISTED_SERVERS: usize = 200;
const SAMPLE_KEY: &str = "user:7";

#[derive(Clone, Copy, PartialEq)]
enum Group {
    Scene,
    Load,
    Movement,
    Server,
    Key,
}

#[derive(PartialEq, Properties)]
pub struct FigureChoicesProps {
    pub purpose: FigureUse,
    pub editor: Same<Rc<Editor>>,
}

#[component]
pub fn FigureChoices(FigureChoicesProps { purpose, editor }: &FigureChoicesProps) -> Html {
    let ((app, state), purpose) = (use_app(), *purpose);
    let (server, at_start) = (use_state(|| 0), use_state(|| false));
    let key = use_state(|| state.sought_key().map_or(SAMPLE_KEY, |key| &key.name).to_owned());
    let (model, is_for_text) = (state.model(), matches!(purpose, FigureUse::InText(_) | FigureUse::Answer));
    let servers = &model.scenario.servers;
    let mut figures =
        offered(model, servers.get(*server).map_or("", |server| &server.name), &key, *at_start, is_for_text);
    figures.retain(|figure| purpose != FigureUse::Answer || figure.kind() != FigureKind::Truth);
    let help = match purpose {
        FigureUse::InText(_) => text::figure_help(),
        FigureUse::Answer => text::answer_help(),
        _ => text::condition_help(),
    };
    let readings = use_readings(editor, figures.clone(), ReadFrom::Sandbox);

    let entry = |figure: &Figure| {
        let (chosen, now) = (figure.clone(), readings.number(figure));
        html! {
            <li>
                <button type="button" class="quiet"
                    onclick={app.handler(move |app, _| take(app, purpose, chosen.clone(), now))}>
                    <span>
                        { figure.label(&model.scenario) }</span>
                        <span class="figure">{ readings.written(figure) }
                    </span>
                </button>
            </li>
        }
    };
    let section = |title: &str, group: Group, chooser: Html| {
        html! {
            <section>
                <div class="heading"><h3>{ title }</h3>{ chooser }</div>
                <ul>{ for figures.iter().filter(|figure| group_of(figure) == group).map(entry) }</ul>
            </section>
        }
    };
    let options: Vec<String> =
        servers.iter().take(MOST_LISTED_SERVERS).map(|server| names::shortened(&server.name, 28)).collect();
    let server_chooser = html! {
        <Select is_bare=true label={controls::server()} {options} chosen={*server}
            onchange={Callback::from(server.setter())} />
    };
    let key_chooser = html! {
        <input type="text" aria-label={controls::key()} value={key.to_string()}
            oninput={move |event: InputEvent| key.set(input_value(&event))}
            autocomplete="off" autocapitalize="off" spellcheck="false" />
    };
    html! {
        <div class="offered stack">
            <p class="muted">{ help }</p>
            if is_for_text {
                <Checkbox label={text::as_it_opens()} checked={*at_start}
                    onchange={Callback::from(at_start.setter())} />
            }
            { section(text::whole_scene(), Group::Scene, Html::default()) }
            { section(controls::load(), Group::Load, Html::default()) }
            { section(text::since_the_start(), Group::Movement, Html::default()) }
            if !servers.is_empty() { { section(text::one_server(), Group::Server, server_chooser) } }
            { section(text::one_key(), Group::Key, key_chooser) }
        </div>
    }
}

fn take(app: &App, purpose: FigureUse, figure: Figure, now: Option<f64>) {
    // The dialog closes first, so that the focus can go on from where it was.
    dom::close_dialog();
    let state = app.state();
    let is_own_scene = state.editor.open().is_some_and(|editor| state.has_scene_of(editor.draft.current()));
    match purpose {
        FigureUse::InText(field) => insert_figure(app, field, &figure),
        FigureUse::NewCondition(list) => {
            edit_step(app, |step| {
                change_conditions(step, list, |all| all.push(suggested(figure, now, is_own_scene)))
            });
        }
        FigureUse::Answer => edit_step(app, |step| {
            if let Some(question) = &mut step.question {
                (question.choices, question.answer) = (Vec::new(), Some(Answer::new(figure)));
            }
        }),
        FigureUse::NewGoal => {
            let goal = Goal { conditions: vec![suggested(figure, now, is_own_scene)], ..Goal::default() };
            edit_step(app, |step| step.goal = Some(goal));
            focus_soon(Field::Goal);
        }
    }
}

/// Figures that have no subject are defined in the order of their groups.
fn group_of(figure: &Figure) -> Group {
    let place_of = |name| DEFINITIONS.iter().position(|definition| definition.name == name);
    let place = place_of(figure.definition().name);
    match figure.definition().subject {
        Subject::Server => Group::Server,
        Subject::Key | Subject::ServerAndKey => Group::Key,
        Subject::Nothing if place >= place_of("moved") => Group::Movement,
        Subject::Nothing if place >= place_of("spread") => Group::Load,
        Subject::Nothing | Subject::Scheme | Subject::Hash => Group::Scene,
    }
}

/// The scheme and the hash that can be named are the sandbox's own.
fn offered(model: &Model, server: &str, key: &str, at_start: bool, is_for_text: bool) -> Vec<Figure> {
    let start = if at_start { "start." } else { "" };
    let definitions =
        DEFINITIONS.iter().filter(|definition| is_for_text || definition.kind != FigureKind::Names);
    let names = definitions.map(|definition| {
        let subject = match definition.subject {
            Subject::Nothing => String::new(),
            Subject::Server => format!(":{server}"),
            Subject::Key => format!(":{key}"),
            Subject::ServerAndKey => format!(":{server}:{key}"),
            Subject::Scheme => format!(":{}", model.scheme.id),
            Subject::Hash => format!(":{}", model.keys.hasher.hash.name),
        };
        format!("{start}{}{subject}", definition.name)
    });
    // In a text, a brace would end the figure's name.
    names
        .filter(|name| !is_for_text || !name.contains('}'))
        .filter_map(|name| Figure::parse(&name).ok())
        .collect()
}
