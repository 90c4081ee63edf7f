//! One side of the comparison.

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::placement::Scheme;
use ringside_state::{NavigationAction, State};
use ringside_teach::scene::{Narration, Pair, Picture, Show, Sketch, Viewport};
use ringside_teach::text::{change, compare as text, figures, schemes};
use yew::prelude::*;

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
    pub pair: Option<Same<Rc<Pair>>>,
}

#[component]
pub fn Card(CardProps { side, scheme, pair }: &CardProps) -> Html {
    use_language();
    let side = *side;
    let onchange = use_dispatch().callback(move |scheme: &'static Scheme| {
        NavigationAction::SetOption(SCHEME_OPTIONS[side], scheme.id.to_string())
    });
    let verdict = pair.as_ref().map(|pair| {
        let edit = &pair.sides[side].change;
        text::moved(&figures::percent(edit.moved_keys() as f64 / edit.after.key_count().max(1) as f64))
    });
    html! {
        <section class="card">
            <div class="heading">
                <SchemeSelect label={[text::first_scheme(), text::second_scheme()][side]}
                    chosen={scheme.clone()} {onchange} />
                if let Some(verdict) = verdict { <p class="verdict">{ verdict }</p> }
            </div>
            if let Some(pair) = pair {
                <SidePicture {side} pair={pair.clone()} />
                <p class="muted">{ schemes::summary(scheme.id) }</p>
            }
        </section>
    }
}

#[derive(Clone, PartialEq, Properties)]
struct Side {
    side: usize,
    pair: Same<Rc<Pair>>,
}

impl Subject for Side {
    fn model<'a>(&'a self, _: &'a State) -> (&'a Arc<Model>, Viewport) {
        (&self.pair.sides[self.side].change.after, Viewport::WHOLE)
    }

    fn overlay(&self, state: &State, picture: &dyn Picture, sketch: &mut Sketch) -> Narration {
        let shown = &self.pair.sides[self.side];
        let is_this_pair = |show: &Show| matches!(show, Show::Pair(pair) if Rc::ptr_eq(pair, &self.pair.0));
        let playback = state.playback.as_ref().filter(|playback| is_this_pair(&playback.show));
        let moment = playback
            .map_or_else(|| shown.end(), |playback| self.pair.moment_of(self.side, playback.moment()));
        picture.reassignment(shown, moment, sketch);
        shown.narrate_at(moment)
    }
}

#[component]
fn SidePicture(side: &Side) -> Html {
    use_language();
    let canvas = use_node_ref();
    let narration = use_picture(&canvas, Box::new(side.clone()));
    let edit = &side.pair.sides[side.side].change;
    let label = text::picture(&schemes::name(edit.after.scheme.id), &change::headline(edit));
    html! {
        <div class="stage">
            <canvas ref={canvas} id={SCHEME_OPTIONS[side.side]} role="img" aria-label={label} />
            <Caption {narration} />
        </div>
    }
}
