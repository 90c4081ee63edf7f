//! Plays one key's story: the picture, its words, the player and the list of events.

use std::rc::Rc;

use ringside_core::analysis::quorum::{Happening, Run, Verdict};
use ringside_state::{NoticeAction, PlaybackAction, State};
use ringside_teach::scene::quorum::QuorumShow;
use ringside_teach::scene::slide::Drawing;
use ringside_teach::scene::{Moment, Narration, Rect, Script, Show, Sketch};
use ringside_teach::text::quorum as text;
use yew::prelude::*;

use super::player::Transport;
use crate::app::{App, use_app, use_live};
use crate::platform::canvas::{Canvas, Size};
use crate::stage::{ExportedDrawing, Painter, use_canvas};
use crate::widgets::Same;

#[derive(PartialEq, Properties)]
pub struct QuorumPlayerProps {
    /// A new run plays from where its story differs from the one before.
    pub run: Same<Rc<Run>>,
    /// A lesson has these buttons already.
    #[prop_or(true)]
    pub has_transport: bool,
}

#[derive(Clone, PartialEq, Properties)]
struct ShowProps {
    show: Same<Rc<QuorumShow>>,
}

#[component]
pub fn QuorumPlayer(QuorumPlayerProps { run, has_transport }: &QuorumPlayerProps) -> Html {
    let (app, state) = use_app();
    let show = Same(use_memo(run.clone(), |run| QuorumShow::new(run.0.clone())));
    let (earlier, view) = (use_mut_ref(|| None::<Rc<Run>>), *use_memo((), |()| state.view()));
    // Escape empties the player, and the story then stands at its end.
    use_effect_with((show.clone(), state.playback.is_none()), move |(Same(show), _)| {
        let (earlier, state) = (earlier.replace(Some(show.run.clone())), app.state());
        let is_new = earlier.as_ref().is_none_or(|earlier| !Rc::ptr_eq(earlier, &show.run));
        if is_new || (state.playback.is_none() && state.view() == view) {
            begin(&app, show, earlier.as_deref());
        }
    });
    html! {
        <section class="quorum-player">
            <h2 class="unseen">{ text::tab() }</h2>
            <Scene show={show.clone()} />
            if *has_transport { <Transport /> }
            <Events {show} />
        </section>
    }
}

/// Added events play on from the old ending, and other settings show at once how the same events end.
fn begin(app: &App, show: &Rc<QuorumShow>, earlier: Option<&Run>) {
    let events = &show.run.story.events;
    let is_shortened = earlier.is_some_and(|earlier| earlier.story.events.starts_with(events));
    let extended = earlier.filter(|earlier| {
        earlier.story.quorum == show.run.story.quorum && events.starts_with(&earlier.story.events)
    });
    let plays = !is_shortened && !events.is_empty();
    app.dispatch(PlaybackAction::Begin { show: Rc::new(Show::Script(show.clone())), plays });
    if !plays {
        app.dispatch(NoticeAction::AnnounceOnceSettled(show.spoken(show.end())));
    } else if let Some(earlier) = extended.filter(|earlier| earlier.story.events.len() + 1 == events.len()) {
        app.dispatch(PlaybackAction::Scrub(show.fraction_after(earlier.turns.len() - 1)));
        app.dispatch(PlaybackAction::PlayOrPause);
    }
}

impl ShowProps {
    /// While the player has something else, the story stands at its end.
    fn moment(&self, state: &State) -> Moment {
        let is_ours = |shown: &Show| match shown {
            Show::Script(script) => std::ptr::addr_eq(Rc::as_ptr(script), Rc::as_ptr(&self.show.0)),
            _ => false,
        };
        let playback = state.playback.as_ref().filter(|playback| is_ours(&playback.show));
        playback.map_or(self.show.end(), |playback| playback.moment())
    }

    fn sketch(&self, state: &State, size: Size) -> Sketch {
        let mut sketch = Sketch::new(state.palette());
        let area = Rect { width: size.width, height: size.height, ..Rect::default() };
        self.show.draw(self.moment(state), area, &mut sketch);
        sketch
    }
}

impl Painter for ShowProps {
    fn paint(&self, state: &State, canvas: &Canvas, size: Size) {
        canvas.clear(size, state.palette().paper);
        canvas.paint(&self.sketch(state, size).shapes);
    }

    fn export(&self, state: &State, size: Size) -> ExportedDrawing {
        let drawing = Drawing::Shapes(self.sketch(state, size).shapes, Narration::default(), Rect::default());
        ExportedDrawing { drawing, name: None, tagged: None }
    }
}

/// The step on show. The component renders again when that changes.
#[hook]
fn use_step(props: &ShowProps) -> usize {
    let (app, _) = use_app();
    use_live(|state| state.playback.as_ref().map(|playback| playback.moment().step));
    props.moment(&app.state()).step
}

#[component]
fn Scene(props: &ShowProps) -> Html {
    let (canvas, step, show) = (use_node_ref(), use_step(props), &props.show);
    use_canvas(&canvas, Rc::new(props.clone()));
    let Narration { title, sentence, .. } = show.narrate(step);
    let label = text::holdings(&show.run, &show.run.turns[show.steps[step].turn].after);
    html! {
        <>
            <canvas ref={canvas} id="quorum" role="img" aria-label={label} />
            <div class="told"><h3>{ title }</h3><p class="slide-note">{ sentence }</p></div>
        </>
    }
}

/// A request shows its verdict only once the player has reached it.
#[component]
fn Events(props: &ShowProps) -> Html {
    let ((app, _), step, show) = (use_app(), use_step(props), &props.show);
    let now = show.steps[step];
    let entry = |turn: usize| {
        let (label, verdict) = text::entry(&show.run, turn);
        let verdict = verdict.filter(|_| turn < now.turn + usize::from(now.ends_turn));
        let is_bad = matches!(
            show.run.turns[turn].happening,
            Happening::Wrote { verdict: Verdict::Refused, .. }
                | Happening::Read { verdict: Verdict::Refused | Verdict::Stale(_), .. }
        );
        html! {
            <li>
                <button type="button" aria-current={(turn == now.turn).then_some("step")}
                    onclick={app.on_click(PlaybackAction::Scrub(show.fraction_after(turn)))}>
                    { label }
                    if let Some(verdict) = verdict { { " " }<b class={is_bad.then_some("bad")}>{ verdict }</b> }
                </button>
            </li>
        }
    };
    html! { <ol class="turns" aria-label={text::story()}>{ for (0..show.run.turns.len()).map(entry) }</ol> }
}
