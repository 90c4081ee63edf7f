//! Drop-down lists that several views have.

use ringside_core::placement::{Scheme, schemes};
use ringside_state::NavigationAction;
use ringside_teach::text::{self, systems};
use yew::prelude::*;

use crate::app::use_dispatch;
use crate::widgets::{Same, Select};

#[derive(PartialEq, Properties)]
pub struct OptionSelectProps {
    pub label: &'static str,
    /// The option's name in a link.
    pub name: &'static str,
    /// Each entry is a value and its label.
    pub entries: Vec<(String, String)>,
    pub chosen: AttrValue,
}

/// A list whose value is an option of the link.
#[component]
pub fn OptionSelect(OptionSelectProps { label, name, entries, chosen }: &OptionSelectProps) -> Html {
    let chosen = entries.iter().position(|(value, _)| value == chosen.as_str()).unwrap_or(0);
    let (name, (values, options)): (_, (Vec<String>, Vec<String>)) = (*name, entries.iter().cloned().unzip());
    let onchange =
        use_dispatch().callback(move |index: usize| NavigationAction::SetOption(name, values[index].clone()));
    html! { <Select label={*label} {options} {chosen} {onchange} /> }
}

#[derive(PartialEq, Properties)]
pub struct SchemeSelectProps {
    pub label: &'static str,
    pub chosen: Same<&'static Scheme>,
    pub onchange: Callback<&'static Scheme>,
}

#[component]
pub fn SchemeSelect(SchemeSelectProps { label, chosen, onchange }: &SchemeSelectProps) -> Html {
    let names = |is_real: bool| {
        let members = schemes::ALL.iter().filter(|scheme| scheme.is_real_system() == is_real);
        members.map(|scheme| text::schemes::name(scheme.id).to_owned()).collect()
    };
    let groups = vec![(systems::textbook(), names(false)), (systems::real_systems(), names(true))];
    let chosen = schemes::ALL.iter().position(|scheme| scheme.id == chosen.id).unwrap_or(0);
    html! {
        <Select label={*label} {groups} {chosen}
            onchange={onchange.reform(|index: usize| schemes::ALL[index])} />
    }
}
