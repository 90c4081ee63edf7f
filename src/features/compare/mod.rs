//! The same servers and keys under two schemes, with one change playing in both.

mod card;
mod change;
mod table;

use std::rc::Rc;
use std::sync::Arc;

use ringside_core::analysis::comparison;
use ringside_core::placement::{Scheme, SchemeId};
use ringside_state::{PlaybackAction, State};
use ringside_teach::scene::{Pair, Reassignment, Show};
use ringside_teach::text::compare as text;
use yew::prelude::*;

use self::card::{Card, SCHEME_OPTIONS};
use self::change::{ChangeSelects, ChosenChange};
use self::table::AllSchemes;
use crate::app::{StudyRun, use_app, use_study};
use crate::panels::{Findings, Transport};
use crate::widgets::Same;

#[component]
pub fn Compare() -> Html {
    let (_, state) = use_app();
    let (change, schemes) = (ChosenChange::of(&state), [0, 1].map(|side| chosen_scheme(&state, side)));
    let study = use_study((change, schemes.map(|scheme| scheme.id)), async move |run: StudyRun<Pair>| {
        let (model, mut sides) = (&run.model, Vec::new());
        for (scheme, from) in schemes.into_iter().zip([0.0, 0.5]) {
            let pace = run.pace.part(from, from + 0.5);
            let played = comparison::under(scheme, model, model, change.command(model), &pace).await?;
            sides.push(Reassignment::new(Arc::new(played)));
        }
        Ok(Pair { sides })
    });
    let pair = study.shown().cloned().map(Same);
    use_playing(pair.clone());
    html! {
        <div class="page compare">
            <div class="toolbar"><h2>{ text::title() }</h2><ChangeSelects {change} /><Transport /></div>
            <div class="cards">
                for (side, scheme) in schemes.into_iter().enumerate() {
                    <Card {side} scheme={Same(scheme)} pair={pair.clone()} />
                }
            </div>
            if pair.is_none() { <Findings study={&study} /> }
            <AllSchemes {change} />
        </div>
    }
}

/// By default the scenario's own scheme is set against hash mod N.
fn chosen_scheme(state: &State, side: usize) -> &'static Scheme {
    let own = Some(state.model().scheme.id).filter(|&id| id != SchemeId::Modulo).unwrap_or(SchemeId::Ring);
    let chosen = state.options.get(SCHEME_OPTIONS[side]).and_then(SchemeId::parse);
    chosen.unwrap_or([own, SchemeId::Modulo][side]).scheme()
}

/// Keeps the pair on show. A new one plays, and one that Esc or an edit has displaced comes back at its end.
#[hook]
fn use_playing(pair: Option<Same<Rc<Pair>>>) {
    let ((app, _), played) = (use_app(), use_mut_ref(|| None));
    use_effect(move || {
        let Some(pair) = pair else { return };
        let show = app.state().playback.as_ref().map(|playback| playback.show.clone());
        if !matches!(show.as_deref(), Some(Show::Pair(shown)) if Rc::ptr_eq(shown, &pair.0)) {
            let plays = played.replace(Some(pair.clone())).as_ref() != Some(&pair);
            app.dispatch(PlaybackAction::ShowPair { pair: pair.0, plays });
        }
    });
}
