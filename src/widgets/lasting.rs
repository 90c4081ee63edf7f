use gloo_timers::callback::Timeout;
use yew::prelude::*;

/// Most waits end sooner than this, and would only flicker.
const NOTICEABLE_MILLISECONDS: u32 = 300;

/// Whether something has been true for long enough to be worth showing.
#[hook]
pub fn use_lasting(is_true: bool) -> bool {
    let has_lasted = use_state_eq(|| false);
    let setter = has_lasted.setter();
    use_effect_with(is_true, move |&is_true| {
        setter.set(false);
        let timer = is_true.then(|| Timeout::new(NOTICEABLE_MILLISECONDS, move || setter.set(true)));
        move || drop(timer)
    });
    is_true && *has_lasted
}
