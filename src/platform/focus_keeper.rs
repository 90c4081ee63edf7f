//! Keeps the focus in its place when the control that has it is removed, hidden or disabled.
//!
//! It goes to what surrounded the control. A neighbouring button would be set off by a second Enter.

use std::iter::successors;

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement};

use super::dom;

/// This marks an element that can take the focus only until it loses it.
const TEMPORARY: &str = "data-has-focus";

/// Each trail is the element that last had the focus, followed by its ancestors.
#[derive(Clone, Default)]
pub struct FocusTrails {
    in_page: Vec<Element>,
    /// This one is in a dialog, a menu or a notice.
    over_page: Vec<Element>,
}

impl FocusTrails {
    /// Hears of each `focusin`.
    pub fn note(&mut self, event: &Event) {
        let Some(focused) = event.target().and_then(|target| target.dyn_into::<Element>().ok()) else {
            return;
        };
        for element in dom::elements(&format!("[{TEMPORARY}]")).iter().filter(|&element| *element != focused)
        {
            dom::set_attribute(element, TEMPORARY, None);
            dom::set_attribute(element, "tabindex", None);
        }
        let is_over_page = is(&focused, "dialog, dialog *, #menu *, .floating *, #blank");
        let is_boundary = |element: &Element| {
            is(element, "body, #menu, #notice, .floating") || (is_over_page && is(element, "#app"))
        };
        let ancestors = successors(Some(focused), |element| element.parent_element());
        let trail = ancestors.take_while(|element| !is_boundary(element)).collect();
        if is_over_page {
            self.over_page = trail;
        } else {
            *self = Self { in_page: trail, over_page: Vec::new() };
        }
    }

    /// Moves the focus if it has been lost. That causes a `focusin`, so this takes a copy of the trails.
    pub fn restore(self) {
        let Some(last) = self.over_page.first().or(self.in_page.first()) else { return };
        let document = dom::document();
        let is_elsewhere =
            document.active_element().is_some_and(|active| active != *last && !is(&active, "body"));
        // An embedded page must not take the focus from its host.
        if is_elsewhere || document.has_focus() != Ok(true) {
            return;
        }
        if !is(last, ":disabled") && last.get_bounding_client_rect().width() > 0.0 {
            return;
        }
        // When another view has taken the place of this one, the focus goes to that view and not to the
        // whole page.
        let (within, views) =
            (self.in_page.iter().filter(|element| !is(element, "#app")), dom::elements("main"));
        _ = self.over_page.iter().chain(within).chain(&views).any(try_to_focus);
    }
}

fn try_to_focus(element: &Element) -> bool {
    let Some(focusable) = element.dyn_ref::<HtmlElement>().filter(|_| !is(element, ":disabled, label"))
    else {
        return false;
    };
    if focusable.tab_index() < 0 && !element.has_attribute("tabindex") {
        dom::set_attribute(element, TEMPORARY, Some(""));
        dom::set_attribute(element, "tabindex", Some("-1"));
    }
    dom::focus_without_scrolling(focusable);
    dom::document().active_element().as_ref() == Some(element)
}

fn is(element: &Element, selector: &str) -> bool {
    element.matches(selector).unwrap_or(false)
}
