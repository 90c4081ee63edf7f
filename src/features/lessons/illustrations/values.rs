use yew::prelude::*;

use crate::panels::Center;

#[component]
pub fn Values() -> Html {
    html! { <Center /> }
}
