//! An old value beside a new one.

use ringside_teach::scene::insets::TwoValues;
use yew::prelude::*;

use super::inset::{Inset, Setting, use_inset};

#[component]
pub fn Values() -> Html {
    use_inset(Inset {
        draw: |setting, ring, sketch| values(setting).map(|values| values.draw(ring, sketch)),
        spoken: |setting| Some(values(setting)?.spoken()),
    })
}

fn values<'a>(Setting { state, open, options }: &'a Setting) -> Option<TwoValues<'a>> {
    let values = [options.get("old").unwrap_or("v1"), options.get("new").unwrap_or("v2")];
    TwoValues::new(&open.start, state.shown_model(), options.get("key")?, values)
}
