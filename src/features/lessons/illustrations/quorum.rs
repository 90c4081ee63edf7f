use yew::prelude::*;

use crate::panels::Center;

#[component]
pub fn Quorum() -> Html {
    html! { <Center /> }
}
