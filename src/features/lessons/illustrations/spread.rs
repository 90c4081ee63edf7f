use yew::prelude::*;

use crate::panels::Center;

#[component]
pub fn Spread() -> Html {
    html! { <Center /> }
}
