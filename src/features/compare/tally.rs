//! The bars under a picture, which count each server's part of a workload as it plays.

use std::cmp::Reverse;
use std::rc::Rc;

use ringside_state::Playback;
use ringside_teach::scene::{Requests, Show, server_color};
use ringside_teach::text::{figures, workload as text};
use yew::prelude::*;

use crate::app::use_live;
use crate::widgets::{Badge, Same, use_language};

const MOST_BARS: usize = 8;

#[derive(PartialEq, Properties)]
pub struct TallyProps {
    pub side: usize,
    pub requests: Same<Rc<Requests>>,
}

#[component]
pub fn Tally(TallyProps { side, requests }: &TallyProps) -> Html {
    use_language();
    let moment = use_live(|state| {
        let playback = state.playback.as_ref().filter(|playback| matches!(*playback.show, Show::Script(_)));
        playback.map(Playback::moment)
    });
    let (side, moment) = (*side, moment.unwrap_or(requests.end()));
    let (served, counts) = (&requests.outcome.sides[side], requests.counts(side, moment));
    let mut servers = served.model.scenario.live_servers();
    let caption = if requests.is_scan() { text::read_by_server() } else { text::new_keys_by_server() };
    let caption =
        if servers.len() > MOST_BARS { text::busiest_only(&caption, &MOST_BARS) } else { caption.into() };
    servers.sort_unstable_by_key(|&server| (Reverse(served.keys[usize::from(server)]), server));
    servers.truncate(MOST_BARS);
    servers.sort_unstable();
    let bars = servers.into_iter().map(|index| {
        let (server, keys) = (&served.model.scenario.servers[usize::from(index)], counts[usize::from(index)]);
        let share = f64::from(keys) / requests.outcome.key_count.max(1) as f64;
        let is_spared = requests.is_scan() && !served.asked.contains(&index);
        html! {
            <li style={format!("--share:{share:.3};--color:{}", server_color(server.tag))}>
                <span class="bar" />
                <span class="count">
                    <Badge tag={server.tag} />
                    if is_spared {
                        <span class="muted" role="img" aria-label={text::not_asked()} title={text::not_asked()}>{ "–" }</span>
                    } else {
                        <span>{ figures::count(keys as usize) }</span>
                    }
                </span>
            </li>
        }
    });
    html! {
        <div class="tally">
            <ul aria-label={caption.clone()}>{ for bars }</ul>
            <p class="muted" aria-hidden="true">{ caption }</p>
        </div>
    }
}
