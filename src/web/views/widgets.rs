//! Small pieces that every view shares. Each use of `html!` is compiled separately, so sharing them
//! also keeps the download small.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;
use yew::virtual_dom::VTag;

use super::component::component;
use ringside_core::scenario::{Command, Tag};
use ringside_teach::scene::server_color;
use crate::web::actions::Action;
use crate::web::editing;

/// An element that has only a class and children.
pub fn block(tag: &'static str, class: &'static str, children: impl Into<Vec<Html>>) -> Html {
    block_of(tag, class, children.into())
}

fn block_of(tag: &'static str, class: &'static str, children: Vec<Html>) -> Html {
    let mut element = VTag::new(tag);
    if !class.is_empty() {
        element.add_attribute("class", class);
    }
    element.add_children(children);
    element.into()
}

/// An element that has only a class and text.
pub fn words(tag: &'static str, class: &'static str, text: &str) -> Html {
    block_of(tag, class, vec![text.into()])
}

/// Something that may be absent, and keeps its place among its siblings either way.
pub fn when(is_shown: bool, view: impl FnOnce() -> Html) -> Html {
    if is_shown { view() } else { Html::default() }
}

/// An empty element that `live` fills.
pub fn live(tag: &'static str, class: &'static str, name: &str) -> Html {
    html! { <@{tag} {class} data-live={name.to_owned()} /> }
}

/// The lines that an easel fills, placed after its canvas.
pub fn narration(id: Option<&'static str>) -> Html {
    html! { <div {id} class="narration">{ for ["title", "sentence", "note"].map(|class| block("p", class, [])) }</div> }
}

/// For a table wider than a phone. The keyboard can scroll it too.
pub fn scrolling(label: &'static str, content: Html) -> Html {
    html! { <div class="scrolls" role="region" aria-label={label} tabindex="0">{ content }</div> }
}

pub fn icon(path: &'static str) -> Html {
    html! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={path} /></svg> }
}

/// A server's tag in its colour.
pub fn badge(tag: Tag) -> Html {
    let color = server_color(tag);
    html! { <span class="badge" style={format!("--color:{color};--lettering:{}", color.lettering())}>{ tag.to_string() }</span> }
}

pub fn on_click(action: impl Fn() + 'static) -> Callback<MouseEvent> {
    Callback::from(move |_| action())
}

/// A click that makes an edit.
pub fn edits(command: Command) -> Callback<MouseEvent> {
    on_click(move || editing::edit(command.clone()))
}

pub fn button(class: &'static str, label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{ label }</button> }
}

pub fn icon_button(path: &'static str, label: &str, is_enabled: bool, onclick: Callback<MouseEvent>) -> Html {
    let label = AttrValue::from(label.to_owned());
    html! { <button type="button" class="quiet square" aria-label={&label} title={&label} disabled={!is_enabled} {onclick}>{ icon(path) }</button> }
}

pub fn action_button(action: &'static Action) -> Html {
    icon_button(action.icon, (action.label)(), (action.is_enabled)(), on_click(action.run))
}

/// A button that stays pressed.
pub fn toggle(label: &str, is_pressed: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-pressed={is_pressed.to_string()} {onclick}>{ label }</button> }
}

pub fn checkbox(label: &str, checked: bool, changed: Callback<bool>) -> Html {
    let onchange = changed.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().checked());
    html! { <label class="check"><input type="checkbox" {checked} {onchange} />{ label }</label> }
}

/// A drop-down list. The label is hidden by the class `bare`.
pub fn choice(
    class: &'static str,
    label: &str,
    options: Vec<String>,
    chosen: usize,
    changed: Callback<usize>,
) -> Html {
    choice_among(
        class,
        label,
        options.iter().map(|option| words("option", "", option)).collect(),
        chosen,
        changed,
    )
}

/// The same, from elements, which may be groups of options. `chosen` counts through the groups.
pub fn choice_among(
    class: &'static str,
    label: &str,
    options: Html,
    chosen: usize,
    changed: Callback<usize>,
) -> Html {
    let label = AttrValue::from(label.to_owned());
    component(move |part| {
        // Once a user has chosen, the options' attributes no longer decide what shows.
        let node = part.node.clone();
        part.after_render(move |_| {
            node.cast::<HtmlSelectElement>().map_or((), |select| select.set_selected_index(chosen as i32))
        });
        let onchange = changed.reform(|event: Event| {
            event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize
        });
        html! {
            <label class={classes!("field", class)}>
                { words("span", "", &label) }
                <select ref={&part.node} {onchange} aria-label={&label}>{ options.clone() }</select>
            </label>
        }
    })
}

/// A section that starts closed.
pub fn disclosure(summary: &str, children: Vec<Html>) -> Html {
    block("details", "", [words("summary", "", summary), block("div", "stack", children)])
}

/// A term and its value, within a `dl`.
pub fn fact(term: &str, value: Html) -> Html {
    block("div", "", [words("dt", "", term), block("dd", "", [value])])
}

/// Rows of text, each headed by its first cell.
pub fn table(class: &'static str, caption: &str, columns: &[&str], rows: Vec<Vec<String>>) -> Html {
    let heading = |scope: &'static str, text: &str| html! { <th {scope}>{ text }</th> };
    let row = |cells: Vec<String>| {
        let cell = |(column, text): (usize, &String)| {
            if column == 0 { heading("row", text) } else { words("td", "", text) }
        };
        block("tr", "", cells.iter().enumerate().map(cell).collect::<Vec<_>>())
    };
    let head = block("tr", "", columns.iter().map(|column| heading("col", column)).collect::<Vec<_>>());
    let body = block("tbody", "", rows.into_iter().map(row).collect::<Vec<_>>());
    block("table", class, [words("caption", "", caption), block("thead", "", [head]), body])
}
