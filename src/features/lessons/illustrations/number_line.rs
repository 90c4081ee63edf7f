use yew::prelude::*;

use crate::panels::Center;

#[component]
pub fn NumberLine() -> Html {
    html! { <Center /> }
}
