//! The sandbox's canvas.

use std::rc::Rc;

use ringside_teach::scene::ModelDrawing;
use ringside_teach::text::{bins, controls, ranges};
use web_sys::Element;
use yew::prelude::*;

use super::context::use_stage;
use super::overlay::{self, Decoration, Sandbox};
use super::picture::{Caption, use_picture_on};
use super::{RING_ID, keys, pointing};
use crate::app::use_app;
use crate::widgets::Same;

#[derive(PartialEq, Properties)]
pub struct DecorationProps {
    #[prop_or_default]
    pub decoration: Option<Same<Rc<dyn Decoration>>>,
}

#[component]
pub fn RingCanvas(DecorationProps { decoration }: &DecorationProps) -> Html {
    let subject = Sandbox { decoration: decoration.clone().map(|Same(decoration)| decoration) };
    let ((app, state), stage) = (use_app(), use_stage());
    let narration = use_picture_on(&stage.ring, stage.ring_easel.clone(), Box::new(subject));
    use_effect_with((app.clone(), stage.clone()), |(app, stage)| {
        let listeners = stage.ring.cast::<Element>().map(|canvas| pointing::attach(app, stage, &canvas));
        move || drop(listeners)
    });
    let label = if state.model().is_ring() {
        controls::picture()
    } else if state.model().ranges().is_some() {
        ranges::picture()
    } else {
        bins::picture()
    };
    html! {
        <div class="stage">
            <canvas ref={stage.ring} id={RING_ID} data-testid="ring" tabindex="0" role="application"
                aria-label={label} aria-description={overlay::keyboard_hint(&state)}
                onkeydown={app.handler(|app, event| keys::on_picture_key(app, &event))}
                onfocus={app.handler(|app, _| keys::on_picture_focus(app))} />
            <Caption id="narration" {narration} />
        </div>
    }
}
