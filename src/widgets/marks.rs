//! Icons, badges and names.

use ringside_core::scenario::Tag;
use ringside_teach::scene::server_color;
use yew::prelude::*;

/// A longer word may have to break somewhere.
const LONGEST_UNBROKEN: usize = 22;

#[derive(PartialEq, Properties)]
pub struct IconProps {
    /// One of [`icons`](super::icons).
    pub path: &'static str,
}

#[component]
pub fn Icon(&IconProps { path }: &IconProps) -> Html {
    html! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={path} /></svg> }
}

#[derive(PartialEq, Properties)]
pub struct BadgeProps {
    pub tag: Tag,
}

/// A server's tag in its colour.
#[component]
pub fn Badge(&BadgeProps { tag }: &BadgeProps) -> Html {
    let color = server_color(tag);
    let style = format!("--color:{color};--lettering:{}", color.lettering());
    html! { <span class="badge" {style}>{ tag.to_string() }</span> }
}

#[derive(PartialEq, Properties)]
pub struct UnbrokenProps {
    pub text: AttrValue,
}

/// Text in which a line does not break at the hyphen of a name like `cache-a`.
#[component]
pub fn Unbroken(UnbrokenProps { text }: &UnbrokenProps) -> Html {
    let is_gap = |character: char| !character.is_ascii_graphic();
    let (mut parts, mut plain) = (Vec::new(), String::new());
    for piece in text.split_inclusive(is_gap) {
        let word = piece.trim_end_matches(is_gap);
        if word.contains('-') && word.len() <= LONGEST_UNBROKEN {
            parts.push(Html::from(std::mem::take(&mut plain)));
            parts.push(html! { <span class="whole">{ word }</span> });
            plain.push_str(&piece[word.len()..]);
        } else {
            plain.push_str(piece);
        }
    }
    parts.into_iter().chain([plain.into()]).collect()
}
