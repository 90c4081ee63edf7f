//! The sizes of ring that courses use, one click each.

use ringside_core::hash::{LARGEST_RING, Space};
use ringside_core::placement::SchemeId;
use ringside_teach::text::{exercise as text, figures};
use yew::prelude::*;

use crate::widgets::{Toggle, use_language};

const ROUND_SIZES: [u64; 6] = [16, 64, 100, 360, 1_000, LARGEST_RING];
const CHORD_SIZES: [u64; 6] = [8, 16, 64, 512, 1_024, LARGEST_RING];

#[derive(PartialEq, Properties)]
pub struct RingSizesProps {
    pub scheme: SchemeId,
    pub chosen: Option<u64>,
    pub onchoose: Callback<u64>,
}

#[component]
pub fn RingSizes(RingSizesProps { scheme, chosen, onchoose }: &RingSizesProps) -> Html {
    use_language();
    let sizes = if *scheme == SchemeId::Chord { CHORD_SIZES } else { ROUND_SIZES };
    html! {
        <div class="ring-sizes" role="group" aria-label={text::usual_sizes()}>
            for size in sizes {
                <Toggle label={figures::ring_size(Space::of_size(size))} is_pressed={*chosen == Some(size)}
                    onclick={onchoose.reform(move |_| size)} />
            }
        </div>
    }
}
