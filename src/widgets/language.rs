use ringside_teach::text::Language;
use yew::prelude::*;

/// Renders the component again when the language changes. One that has words of its own needs this,
/// unless it reads the state, since its props may stay the same.
#[hook]
pub fn use_language() {
    use_context::<Language>();
}
