//! The gallery of examples, and the note that stays beside one that is open.

mod preview;

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::pace::Pace;
use ringside_core::scenario::Fault;
use ringside_state::{Action, Job, JobResult, NavigationAction, Options, State, View, work};
use ringside_teach::gallery::{Example, GROUPS};
use ringside_teach::text::{gallery as text, names};
use yew::prelude::*;

use self::preview::Preview;
use crate::app::{use_app, use_dispatch};
use crate::platform::address;
use crate::widgets::{IconButton, icons, use_language};

#[component]
pub fn Gallery() -> Html {
    use_language();
    html! {
        <div class="examples">
            <p class="muted">{ text::work_is_kept() }</p>
            for group in &GROUPS {
                <h3>{ (group.title)() }</h3>
                <ul>for example in group.examples() { <li><Card example={Rc::new(example)} /></li> }</ul>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct CardProps {
    example: Rc<Example>,
}

/// It is a link, so that its address can be copied or opened in another tab.
#[component]
fn Card(CardProps { example }: &CardProps) -> Html {
    let id = example.id;
    let onclick = use_dispatch().handler(move |app, event: MouseEvent| {
        if event.ctrl_key() || event.meta_key() || event.shift_key() {
            return;
        }
        event.prevent_default();
        app.dispatch(Action::CloseDialog);
        app.start(Job::in_order(async move |state, pace| {
            let mut actions = open(&state, id, &pace).await?;
            actions.push(NavigationAction::OpenView(View::Sandbox).into());
            actions.push(NavigationAction::SetOption(Options::EXAMPLE_NOTE, id.into()).into());
            Ok(actions)
        }));
    });
    let link = address::for_sharing(&format!("{}={id}", Options::EXAMPLE_PARAMETER));
    html! {
        <a href={link.href()} {onclick}>
            <Preview example={example.clone()} />
            <span><strong>{ example.title.get() }</strong>{ " " }{ example.about.get() }</span>
        </a>
    }
}

/// Says what the open example shows, and what to try on it.
#[component]
pub fn ExampleNote() -> Html {
    let (app, state) = use_app();
    let id = state.options.get(Options::EXAMPLE_NOTE).unwrap_or_default().to_owned();
    let found = use_memo(id, |id| Example::find(id));
    let Some(example) = &*found else { return Html::default() };
    html! {
        <section class="example-note">
            <div class="heading">
                <h2>{ example.title.get() }</h2>
                <IconButton icon={icons::CLOSE} label={text::close_note()}
                    onclick={app.on_click(NavigationAction::SetOption(Options::EXAMPLE_NOTE, String::new()))} />
            </div>
            <p>{ example.about.get() }</p>
            <p class="to-try"><strong>{ text::try_this() }</strong>{ " " }{ example.to_try.get() }</p>
        </section>
    }
}

pub async fn open(state: &State, id: &str, pace: &Pace) -> JobResult {
    let example = Example::find(id).ok_or_else(|| Fault::Worded(text::no_such_example(&names::key(id))))?;
    let scenario = example.scenario(&pace.part(0.0, 0.1)).await?;
    work::open(state, Arc::new(scenario), &pace.part(0.1, 1.0)).await
}
