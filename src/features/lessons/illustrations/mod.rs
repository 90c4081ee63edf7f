//! A step's picture: the sandbox's own, or one of the illustrations, which most often add to it.

mod clients;
mod fingers;
mod inset;
mod number_line;
mod quorum;
mod requests;
mod spread;
mod values;

use ringside_teach::lessons::Illustration;
use yew::prelude::*;

use crate::panels::Center;

#[derive(PartialEq, Properties)]
pub struct StepPictureProps {
    pub illustration: Option<Illustration>,
}

#[component]
pub fn StepPicture(StepPictureProps { illustration }: &StepPictureProps) -> Html {
    match illustration {
        None => html! { <Center /> },
        Some(Illustration::Clients) => html! { <clients::Clients /> },
        Some(Illustration::NumberLine) => html! { <number_line::NumberLine /> },
        Some(Illustration::Requests) => html! { <requests::Requests /> },
        Some(Illustration::Values) => html! { <values::Values /> },
        Some(Illustration::Spread) => html! { <spread::Spread /> },
        Some(Illustration::Quorum) => html! { <quorum::Quorum /> },
        Some(Illustration::Fingers) => html! { <fingers::Fingers /> },
    }
}
