//! The sliders, and the settings that are one click away.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::component::{Part, component};
use super::field::{field, parse_count, without_grouping};
use super::slider::{Scale, slider};
use super::widgets::{
    block, button, checkbox, choice, choice_among, disclosure, edits, live, on_click, toggle, when, words,
};
use super::{holdings, notices};
use ringside_core::analysis::Model;
use ringside_core::placement::{Parameter, Scheme, Setting, schemes};
use ringside_core::scenario::limits::Limit;
use ringside_core::scenario::{Command, Fault, Key, Preset, Scenario};
use ringside_teach::text::{self, controls, figures, names, systems};
use crate::web::app::app;
use crate::web::{browser, editing, opening};

static VNODES: Scale = Scale {
    stops: &[1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 30, 50, 75, 100, 150, 200, 300, 500, 1_000],
    limit: Limit::Points,
    command: Command::SetVnodes,
};

static KEYS: Scale = Scale {
    stops: &[
        0, 1, 5, 10, 20, 30, 40, 60, 80, 100, 150, 200, 300, 500, 1_000, 2_000, 5_000, 10_000, 20_000,
        50_000, 100_000, 200_000, 500_000, 1_000_000,
    ],
    limit: Limit::GeneratedKeys,
    command: Command::SetKeyCount,
};

pub fn view(model: &std::sync::Arc<Model>) -> Html {
    let scenario = &model.scenario;
    let parts = [
        vnodes_slider(model),
        live("p", "muted", "points"),
        keys_slider(scenario),
        when(!scenario.keys.is_empty(), || {
            words("p", "muted", &controls::plus_listed(&figures::keys(scenario.keys.len())))
        }),
        disclosure(controls::more_keys(), key_settings(model)),
        disclosure(controls::more_settings(), ring_settings(model)),
        holdings::collisions(model),
    ];
    block("section", "settings", parts)
}

pub fn vnodes_slider(model: &Model) -> Html {
    let scheme = model.scheme;
    when(scheme.has(Setting::Vnodes), || {
        slider(controls::virtual_nodes(), scheme.vnodes(&model.scenario), &VNODES)
    })
}

pub fn keys_slider(scenario: &Scenario) -> Html {
    slider(controls::keys(), scenario.generated.present() as u32, &KEYS)
}

fn key_settings(model: &std::sync::Arc<Model>) -> Vec<Html> {
    let shuffle = on_click(|| editing::edit(Command::Shuffle(browser::random_seed())));
    vec![
        component(key_entry),
        field(
            "",
            controls::key_pattern(),
            model.scenario.generated.pattern.to_string(),
            Callback::from(|text| Ok(Command::SetKeyPattern(text))),
        ),
        block(
            "div",
            "buttons",
            [
                button("", controls::shuffle(), shuffle),
                button("", controls::clear_keys(), edits(Command::ClearKeys)),
            ],
        ),
        super::key_list::view("all keys", model, None),
    ]
}

pub fn scheme_choice(label: &str, chosen: &Scheme, changed: Callback<&'static Scheme>) -> Html {
    let group = |(label, is_real): (&'static str, bool)| {
        let members = schemes::ALL.iter().filter(|scheme| scheme.is_real_system() == is_real);
        let options: Html =
            members.map(|scheme| words("option", "", text::schemes::name(scheme.id))).collect();
        html! { <optgroup {label}>{ options }</optgroup> }
    };
    let groups = Html::from_iter([(systems::textbook(), false), (systems::real_systems(), true)].map(group));
    let chosen = schemes::ALL.iter().position(|scheme| scheme.id == chosen.id).unwrap_or(0);
    choice_among("", label, groups, chosen, changed.reform(|index: usize| schemes::ALL[index]))
}

fn ring_settings(model: &Model) -> Vec<Html> {
    let (scenario, scheme) = (&model.scenario, model.scheme);
    let by_datacenter = scheme.has(Setting::Tokens) && !scenario.datacenter_replicas.is_empty();
    let has_replicas = scheme.has(Setting::Replicas) && !by_datacenter;
    // Cassandra's servers are replicas even while they are down.
    let up = if scheme.has(Setting::Tokens) { scenario.servers.len() } else { scenario.live_servers().len() };
    let preset = |preset: Preset| {
        let applied = preset.applied_to(scenario);
        let is_used = (&applied.label, applied.server_point, &applied.hash)
            == (&scenario.label, scenario.server_point, &scenario.hash);
        toggle(names::preset(preset), is_used, edits(Command::UsePreset(preset)))
    };
    vec![
        scheme_switch(scheme),
        words("p", "muted", text::schemes::summary(scheme.id)),
        scheme.example.map(example_button).unwrap_or_default(),
        parameter_fields(model),
        hash_choice(model),
        when(scheme.has(Setting::HashTag), || {
            let set = |text: String| Ok(Command::SetHashTag((!text.is_empty()).then(|| text.into())));
            field(
                "",
                systems::hash_tag(),
                scenario.hash_tag.as_deref().unwrap_or("").into(),
                Callback::from(set),
            )
        }),
        text::bins::tip(scheme.id).map(|tip| words("p", "muted", tip)).unwrap_or_default(),
        when(has_replicas, || replicas_field(scenario)),
        when(scheme.has(Setting::Tokens), || super::sites::datacenter_replicas(scenario)),
        when(has_replicas && scenario.replicas as usize > up.max(1), || {
            words("p", "muted", &controls::too_many_replicas(&figures::servers(up)))
        }),
        when(scheme.has(Setting::Label), || {
            let parts = [
                label_field(scenario),
                checkbox(
                    controls::server_point(),
                    scenario.server_point,
                    Callback::from(|on| editing::edit(Command::SetServerPoint(on))),
                ),
                words("p", "muted", controls::presets()),
                block("div", "buttons", Preset::ALL.map(preset)),
            ];
            block("div", "stack", parts)
        }),
        words("p", "muted", &controls::memory_explained(&figures::bytes(model.placement.bytes()))),
        when(scenario.has_pins(), || button("", controls::unpin_all(), edits(Command::UnpinAll))),
    ]
}

pub fn scheme_switch(scheme: &Scheme) -> Html {
    scheme_choice(
        controls::scheme(),
        scheme,
        Callback::from(|scheme: &Scheme| editing::edit(scheme.switch(&app().model.get().scenario))),
    )
}

pub fn parameter_fields(model: &Model) -> Html {
    let (scenario, scheme) = (&model.scenario, model.scheme);
    let parameter = |&parameter: &&'static Parameter| {
        let parse = move |text: String| {
            ringside_core::formats::parse_decimal(&without_grouping(&text))
                .map(|value| Command::SetParameter(parameter.field, value))
                .ok_or_else(|| parameter.refuse(text))
        };
        field(
            "inline",
            text::schemes::parameter(parameter.field),
            figures::rounded(parameter.value(scenario)),
            Callback::from(parse),
        )
    };
    block("div", "stack", scheme.parameters.iter().map(parameter).collect::<Vec<_>>())
}

pub fn hash_choice(model: &Model) -> Html {
    let hashes = model.scheme.hashes;
    let hash = hashes.iter().position(|hash| *hash == model.keys.hasher.hash).unwrap_or(0);
    let set_hash = Callback::from(move |index: usize| editing::edit(Command::SetHash(hashes[index].name)));
    when(hashes.len() > 1, || {
        choice("", controls::hash(), hashes.iter().map(|hash| hash.name.into()).collect(), hash, set_hash)
    })
}

pub fn replicas_field(scenario: &Scenario) -> Html {
    let set_replicas =
        Callback::from(|text: String| parse_count(&text, 1, Limit::Servers).map(Command::SetReplicas));
    field("inline", controls::replicas(), scenario.replicas.to_string(), set_replicas)
}

pub fn label_field(scenario: &Scenario) -> Html {
    field(
        "",
        controls::label(),
        scenario.label.to_string(),
        Callback::from(|text| Ok(Command::SetLabel(text))),
    )
}

fn example_button(example: fn() -> Scenario) -> Html {
    button("", systems::show_example(), on_click(move || opening::begin_afresh(example())))
}

fn key_entry(part: &Part) -> Html {
    let (node, refusal) = (part.node.clone(), part.state::<Option<Fault>>());
    let add = {
        let (node, refusal) = (node.clone(), refusal.clone());
        on_click(move || {
            let (Some(area), refusal) = (node.cast::<HtmlTextAreaElement>(), refusal.clone()) else { return };
            // Spaces are part of a key, since they change its hash.
            let keys: Vec<Key> = area.value().lines().filter(|line| !line.is_empty()).map(Key::new).collect();
            if keys.is_empty() {
                return refusal.set(Some(Fault::EmptyName));
            }
            editing::edit_then(Command::AddKeys(keys), move |outcome| {
                if outcome.is_ok() {
                    area.set_value("");
                }
                refusal.set(outcome.err().map(|problem| problem.fault));
            });
        })
    };
    html! {
        <div class="field">
            <label>{ words("span", "", controls::type_keys()) }<textarea ref={node} rows="3" autocapitalize="off" spellcheck="false" /></label>
            { notices::refusal(refusal.get().as_ref()) }
            { button("", controls::add_keys(), add) }
        </div>
    }
}
