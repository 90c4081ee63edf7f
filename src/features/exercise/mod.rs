use yew::prelude::*;

#[component]
pub fn ExerciseForm() -> Html {
    Html::default()
}
