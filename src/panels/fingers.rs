use yew::prelude::*;

#[component]
pub fn FingerTable() -> Html {
    Html::default()
}
