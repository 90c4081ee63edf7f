use yew::prelude::*;

use crate::panels::Center;

#[component]
pub fn Requests() -> Html {
    html! { <Center /> }
}
