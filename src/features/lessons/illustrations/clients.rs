use yew::prelude::*;

use crate::panels::Center;

#[component]
pub fn Clients() -> Html {
    html! { <Center /> }
}
