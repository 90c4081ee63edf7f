//! One side of the comparison.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::placement::Scheme;
use ringside_core::placement::schemes::cassandra;
use ringside_state::{NavigationAction, State};
use ringside_teach::scene::{Narration, Picture, Sketch, Viewport};
use ringside_teach::text::{compare as text, schemes, systems};
use yew::prelude::*;

use super::played::Played;
use super::tally::Tally;
use crate::app::use_dispatch;
use crate::panels::SchemeSelect;
use crate::stage::{Caption, Subject, use_picture};
use crate::widgets::{Same, use_language};

/// Each side's scheme has this name in a link, and its canvas has this id.
pub const SCHEME_OPTIONS: [&str; 2] = ["first", "second"];

#[derive(PartialEq, Properties)]
pub struct CardProps {
    pub side: usize,
    pub scheme: Same<&'static Scheme>,
    pub played: Option<Same<Rc<Played>>>,
}

#[component]
pub fn Card(CardProps { side, scheme, played }: &CardProps) -> Html {
    use_language();
    let side = *side;
    let onchange = use_dispatch().callback(move |scheme: &'static Scheme| {
        NavigationAction::SetOption(SCHEME_OPTIONS[side], scheme.id.to_string())
    });
    let verdict = played.as_ref().map(|played| played.verdict(side));
    html! {
        <section class="card">
            <div class="heading">
                <SchemeSelect label={[text::first_scheme(), text::second_scheme()][side]}
                    chosen={scheme.clone()} {onchange} />
                if let Some(verdict) = verdict { <p class="verdict">{ verdict }</p> }
            </div>
            if let Some(played) = played {
                if let Some(copying) = played.copying(side) { <p class="outcome">{ copying }</p> }
                <SidePicture {side} played={played.clone()} />
                if let Played::Requests(requests) = &*played.0 { <Tally {side} requests={Same(requests.clone())} /> }
                <p class="muted" data-scheme={schemes::name(scheme.id)}>{ ringside_teach::text::modes::summary(played.model(side)) }</p>
                if cassandra::draws_tokens(&played.model(side).scenario) { <p class="muted">{ systems::tokens_are_drawn() }</p> }
            }
        </section>
    }
}

#[derive(Clone, PartialEq, Properties)]
struct Side {
    side: usize,
    played: Same<Rc<Played>>,
}

impl Subject for Side {
    fn model<'a>(&'a self, _: &'a State) -> (&'a Arc<Model>, Viewport) {
        (self.played.model(self.side), Viewport::WHOLE)
    }

    fn overlay(&self, state: &State, picture: &dyn Picture, sketch: &mut Sketch) -> Narration {
        self.played.draw(self.side, state, picture, sketch)
    }
}

#[component]
fn SidePicture(side: &Side) -> Html {
    use_language();
    let canvas = use_node_ref();
    let narration = use_picture(&canvas, Box::new(side.clone()));
    let scheme = schemes::name(side.played.model(side.side).scheme.id);
    let label = text::picture(&scheme, &side.played.headline(side.side));
    html! {
        <div class="stage">
            <canvas ref={canvas} id={SCHEME_OPTIONS[side.side]} role="img" aria-label={label} />
            <Caption {narration} />
        </div>
    }
}
