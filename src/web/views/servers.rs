//! The list of servers.

use std::sync::Arc;

use yew::prelude::*;

use super::component::component;
use super::icons;
use super::list::{list, search_field};
use super::widgets::{badge, block, edits, icon_button, live, on_click, when, words};
use ringside_core::analysis::search;
use ringside_teach::lessons::Control;
use ringside_core::scenario::{Command, Server};
use ringside_teach::scene::Item;
use ringside_teach::text::{controls, figures, inspector};
use crate::web::app::app;
use crate::web::{keyboard, lesson};

const MOST_ROWS: usize = 6;

pub fn view() -> Html {
    component(|part| {
        let (state, model) = (part.state::<String>(), app().model.get());
        let (scenario, scheme, is_weighted) = (&model.scenario, model.scheme, model.load.is_weighted());
        let (sought, count) = (state.get(), scenario.servers.len());
        let is_sought = |server: &&Arc<Server>| {
            search::contains(&server.name, &sought) || server.tag.to_string().eq_ignore_ascii_case(&sought)
        };
        let shown: Vec<Arc<Server>> = scenario.servers.iter().filter(is_sought).cloned().collect();
        let field = || {
            search_field(controls::find_server(), sought.clone(), Callback::from(move |text| state.set(text)))
        };
        let parts = [
            words("h2", "", controls::servers()),
            when(count > MOST_ROWS + 2 || !sought.is_empty(), field),
            when(!sought.is_empty(), || {
                words("p", "muted", &controls::matches(&figures::servers(shown.len())))
            }),
            when(count == 0, || words("p", "muted", controls::no_servers())),
            list(
                controls::servers(),
                shown.len(),
                MOST_ROWS,
                Callback::from(move |nth: usize| {
                    row(&shown[nth], is_weighted.then(|| scheme.weight(&shown[nth])))
                }),
            ),
        ];
        block("section", "servers", parts)
    })
}

fn row(server: &Server, weight: Option<f64>) -> Html {
    let (tag, item) = (server.tag, Item::Server(server.tag));
    let is_selected = app().selection.get().and_then(Item::tag) == Some(tag);
    let power = if server.down { controls::restore_named } else { controls::fail_named };
    let switch = when(lesson::shows(Control::Fail), || {
        icon_button(icons::POWER, &power(&server.name), true, edits(Command::SetDown(tag, !server.down)))
    });
    let weight = weight.map(|weight| {
        html! { <span class="weight" title={inspector::weight()}>{ figures::weight(weight) }</span> }
    });
    // A finger that has touched a row is not still over it.
    let onpointerenter = Callback::from(move |event: PointerEvent| {
        app().point_at((event.pointer_type() != "touch").then_some(item))
    });
    html! {
        <div class={classes!("row", server.down.then_some("down"))} data-server={tag.to_string()}
            {onpointerenter} onpointerleave={Callback::from(|_| app().point_at(None))}>
            <button type="button" class="quiet grow" aria-pressed={is_selected.to_string()} title={server.name.clone()}
                onclick={on_click(move || app().select((!is_selected).then_some(item)))}
                onkeydown={Callback::from(move |event| keyboard::on_item(item, &event))}>
                { badge(tag) }{ words("span", "name", &server.name) }{ weight }{ live("span", "figure", &tag.to_string()) }
            </button>
            { switch }
        </div>
    }
}
