//! The form in which an exercise is typed as it is set.

mod field;

use std::sync::Arc;

use ringside_core::formats::exercise::{Exercise, ExercisePart, SCHEMES, read_ring_size};
use ringside_core::hash::LARGEST_RING;
use ringside_core::placement::{SchemeId, Setting};
use ringside_core::scenario::{Command, Scenario};
use ringside_state::{NavigationAction, View};
use ringside_teach::text::{exercise as text, failures, schemes};
use yew::prelude::*;

use self::field::ListField;
use crate::app::use_app;
use crate::panels::RingSizes;
use crate::platform::dom;
use crate::widgets::{Button, Toggle, input_value};

#[component]
pub fn ExerciseForm() -> Html {
    let (app, state) = use_app();
    let scene = &state.model().scenario;
    let typed = use_state(|| Exercise::of(scene).unwrap_or_else(|| blank(scene)));
    let edit = |change: fn(&mut Exercise, String)| {
        let typed = typed.clone();
        Callback::from(move |value: String| {
            let mut exercise = (*typed).clone();
            change(&mut exercise, value);
            typed.set(exercise);
        })
    };
    let replace = |exercise: Exercise| {
        let typed = typed.setter();
        Callback::from(move |_: MouseEvent| typed.set(exercise.clone()))
    };

    let read = typed.read(scene).map(Arc::new);
    let mistake = |field: ExercisePart| {
        let refusals = read.as_ref().err()?;
        refusals.iter().find(|refusal| refusal.field == field).map(|refusal| refusal.mistake.clone())
    };
    let ready =
        read.clone().ok().filter(|scenario| !scenario.servers.is_empty() || !scenario.keys.is_empty());
    let loaded = ready.clone();
    let apply = app.handler(move |app, ()| {
        let Some(scenario) = loaded.clone() else { return };
        dom::close_dialog();
        if app.state().view() != View::Sandbox {
            app.dispatch(NavigationAction::OpenView(View::Sandbox));
        }
        app.dispatch(Command::Load(scenario));
        // On a phone the form's button is far below the picture.
        if !app.state().is_embedded {
            dom::window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
    let onsubmit = apply.reform(|event: SubmitEvent| event.prevent_default());
    // Enter alone begins a new line of a list.
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && (event.ctrl_key() || event.meta_key()) {
            apply.emit(());
        }
    };

    let (scheme, set_size) = (typed.scheme, edit(|exercise, size| exercise.ring_size = size));
    let (size_mistake, replicas_mistake) = (mistake(ExercisePart::RingSize), mistake(ExercisePart::Replicas));
    let shortage = ready.as_ref().and_then(|scenario| {
        failures::server_shortage(scenario.replicas as usize, scenario.live_servers().len())
    });
    let set_replicas = edit(|exercise, replicas| exercise.replicas = replicas);
    html! {
        <form class="exercise stack" {onsubmit} {onkeydown}>
            <div class="segments" role="group" aria-label={text::scheme()}>
                for other in SCHEMES {
                    <Toggle label={schemes::name(other)} is_pressed={other == scheme}
                        onclick={replace(under(other, &typed))} />
                }
            </div>
            if scheme.scheme().has(Setting::RingSize) {
                <div class="size">
                    <label class="field">
                        <span>{ text::ring_size() }</span>
                        <input type="text" value={typed.ring_size.clone()} autocomplete="off"
                            aria-invalid={size_mistake.is_some().to_string()}
                            oninput={set_size.reform(|event: InputEvent| input_value(&event))} />
                    </label>
                    <RingSizes {scheme} onchoose={set_size.reform(size_text)}
                        chosen={read_ring_size(&typed.ring_size).ok().map(|size| size.unwrap_or(LARGEST_RING))} />
                    if let Some(mistake) = &size_mistake {
                        <p class="refusal" role="alert">{ text::mistake(mistake) }</p>
                    }
                </div>
            }
            <ListField id="servers-help" label={text::servers()} help={text::servers_help(scheme)}
                value={typed.servers.clone()} mistake={mistake(ExercisePart::Servers)} takes_focus=true
                oninput={edit(|exercise, servers| exercise.servers = servers)} />
            <ListField id="keys-help" label={text::keys()} help={text::keys_help(scheme)}
                value={typed.keys.clone()} mistake={mistake(ExercisePart::Keys)}
                oninput={edit(|exercise, keys| exercise.keys = keys)} />
            if scheme.scheme().has(Setting::Replicas) {
                <div class="copies">
                    <label class="field">
                        <span>{ text::replicas() }</span>
                        <input type="text" inputmode="numeric" value={typed.replicas.clone()} autocomplete="off"
                            aria-invalid={replicas_mistake.is_some().to_string()}
                            oninput={set_replicas.reform(|event: InputEvent| input_value(&event))} />
                    </label>
                    if let Some(mistake) = &replicas_mistake {
                        <p class="refusal" role="alert">{ text::mistake(mistake) }</p>
                    } else if let Some(shortage) = shortage {
                        <p class="muted" role="status">{ shortage }</p>
                    }
                </div>
            }
            <div class="buttons examples" role="group" aria-label={text::examples()}>
                <span class="muted">{ text::examples() }</span>
                for (label, example) in text::worked_examples() {
                    <Button class="quiet" {label} onclick={replace(example)} />
                }
            </div>
            <div class="as-read" role="status">
                if let Some(scenario) = &ready {
                    for line in text::preview(scenario) { <p>{ line }</p> }
                } else {
                    <p class="muted">{ if read.is_ok() { text::nothing_yet() } else { text::correct_it() } }</p>
                }
            </div>
            <footer>
                <p class="muted">{ text::undoable() }</p>
                <button type="submit" class="accept" disabled={ready.is_none()}>{ text::apply() }</button>
            </footer>
        </form>
    }
}

/// Returns empty lists, with the scene's scheme and size where an exercise can have them.
fn blank(scene: &Scenario) -> Exercise {
    let ring_size = size_text(scene.ring_size.unwrap_or(1_000));
    let empty = Exercise {
        scheme: SchemeId::Ring,
        ring_size,
        servers: String::new(),
        keys: String::new(),
        replicas: "1".into(),
    };
    under(
        SchemeId::parse(&scene.scheme).filter(|scheme| SCHEMES.contains(scheme)).unwrap_or(empty.scheme),
        &empty,
    )
}

/// Changes the scheme. Chord gets the next power of two, on which every typed position still fits.
fn under(scheme: SchemeId, exercise: &Exercise) -> Exercise {
    let ring_size = match read_ring_size(&exercise.ring_size) {
        Ok(Some(size)) if scheme == SchemeId::Chord => size_text(size.next_power_of_two()),
        _ => exercise.ring_size.clone(),
    };
    Exercise { scheme, ring_size, ..exercise.clone() }
}

fn size_text(size: u64) -> String {
    if size == LARGEST_RING { "2^32".into() } else { size.to_string() }
}
