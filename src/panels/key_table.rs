use yew::prelude::*;

#[component]
pub fn KeyTable() -> Html {
    Html::default()
}
