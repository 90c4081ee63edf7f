use yew::prelude::*;

#[component]
pub fn Hood() -> Html {
    Html::default()
}
