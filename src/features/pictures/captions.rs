//! The title, legend and figures that stand around a canvas, read from the page.
//!
//! They are those in the canvas's `section`. A `data-legend` on the canvas selects a legend elsewhere.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlSelectElement};

use crate::platform::dom;
use ringside_core::scenario::Scenario;
use ringside_teach::scene::Color;
use ringside_teach::scene::slide::{LegendEntry, Swatch};
use ringside_teach::text::names;

const TITLE_PARTS: &str = "h2, h3, select, .heading [aria-pressed=true], .verdict";
const NOTE_PARTS: &str = ".figures > div, .outcome, .slide-note";
/// More names than this would crowd out the picture.
const MOST_NAMED_SERVERS: usize = 12;

pub fn title(canvas: &Element) -> String {
    beside(canvas, TITLE_PARTS).iter().map(words_of).collect::<Vec<_>>().join(" · ")
}

pub fn note(canvas: &Element) -> String {
    beside(canvas, NOTE_PARTS).iter().map(words_of).collect::<Vec<_>>().join(" · ")
}

pub fn legend(canvas: &Element) -> Vec<LegendEntry> {
    let entries = canvas
        .get_attribute("data-legend")
        .map_or_else(|| beside(canvas, ".legend li"), |legend| dom::elements(&format!("{legend} li")));
    entries
        .iter()
        .filter_map(|entry| Some(LegendEntry { swatch: swatch(entry)?, label: words_of(entry) }))
        .collect()
}

/// On the page, the list of servers says what the tags stand for.
pub fn servers(scenario: &Scenario) -> Vec<LegendEntry> {
    let named = scenario.servers.iter().filter(|_| scenario.servers.len() <= MOST_NAMED_SERVERS);
    named
        .map(|server| LegendEntry {
            swatch: Swatch::Server(server.tag),
            label: names::shortened(&server.name, 24),
        })
        .collect()
}

fn beside(canvas: &Element, selector: &str) -> Vec<Element> {
    let section = canvas.closest("section").ok().flatten();
    let mut found = dom::elements(selector);
    found.retain(|element| section.as_ref().is_some_and(|section| section.contains(Some(element))));
    found
}

fn words_of(element: &Element) -> String {
    let parts = match element.dyn_ref::<HtmlSelectElement>() {
        Some(select) => vec![select.item(select.selected_index() as u32)],
        None if element.matches("dl > div") == Ok(true) => {
            vec![element.first_element_child(), element.last_element_child()]
        }
        None => vec![Some(element.clone())],
    };
    parts.iter().flatten().filter_map(|part| part.text_content()).collect::<Vec<_>>().join(" ")
}

/// Reads the shape that the style sheet gives it.
fn swatch(entry: &Element) -> Option<Swatch> {
    let style = dom::window().get_computed_style_with_pseudo_elt(entry, "::before").ok()??;
    let value = |name| style.get_property_value(name).unwrap_or_default();
    let length = |name| {
        ringside_core::formats::parse_decimal(value(name).trim_end_matches(['p', 'x', '%'])).unwrap_or(0.0)
    };
    let rgba = u32::from_str_radix(value("--color").trim().strip_prefix('#')?, 16).ok()?;
    let (color, width) = (Color::hex(rgba >> 8).faded(f64::from(rgba as u8) / 255.0), length("width"));
    if value("border-top-style") == "dashed" {
        return Some(Swatch::Dashes { width, color });
    }
    let outline = Some(length("border-top-width")).filter(|&line| line > 0.0);
    Some(Swatch::Box {
        width,
        height: length("height"),
        rounding: length("border-top-left-radius"),
        outline,
        color,
    })
}
