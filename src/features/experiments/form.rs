//! Each experiment's settings. One description reads a setting from the link and makes its control.

use ringside_core::analysis::experiments::hashes::Texts;
use ringside_core::analysis::experiments::{Experiment, ExperimentQuestion};
use ringside_core::placement::{Scheme, SchemeId, schemes};
use ringside_state::{NavigationAction, State};
use ringside_teach::text::{self, experiments as words, failures, figures, losses, names};
use yew::prelude::*;

use crate::app::App;
use crate::panels::OptionSelect;
use crate::widgets::{Button, Disclosure, Toggle};

const TEXTS_OPTION: &str = "hashes-texts";
const SCHEMES_OPTION: &str = "growth-schemes";
const FIRST_SCHEMES: &str = "ring.modulo.jump.rendezvous";
/// A longer list would be no help in choosing.
const MOST_FAILING: usize = 100;
/// This was long Cassandra's default.
const MOST_LOSS_VNODES: usize = 256;

pub struct Form<'a> {
    app: &'a App,
    state: &'a State,
    pub experiment: Experiment,
    pub controls: Vec<Html>,
    /// The chosen values, which tell one experiment from another.
    pub signature: String,
    /// This button gives the experiment something to measure.
    pub remedy: Html,
    /// It explains settings that cannot be followed to the letter.
    pub caveat: Option<String>,
}

impl<'a> Form<'a> {
    pub fn new(app: &'a App, state: &'a State, question: ExperimentQuestion) -> Self {
        let experiment = Experiment { question, ..Experiment::default() };
        let mut form = Self {
            app,
            state,
            experiment,
            controls: Vec::new(),
            signature: String::new(),
            remedy: Html::default(),
            caveat: None,
        };
        match question {
            ExperimentQuestion::Spread => form.spread(),
            ExperimentQuestion::Needed => form.needed(),
            ExperimentQuestion::Growth => form.growth(),
            ExperimentQuestion::Hashes => form.hashes(),
            ExperimentQuestion::Heirs => form.heirs(),
            ExperimentQuestion::Hops => form.hops(),
            ExperimentQuestion::Losses => form.losses(),
        }
        form
    }

    fn spread(&mut self) {
        self.cluster("spread-servers");
        self.experiment.vnodes =
            self.count(words::most_vnodes(), "spread-vnodes", &[1_000, 2_000, 10_000], 2_000);
        self.trials("spread-trials", self.trials_for_size());
    }

    fn needed(&mut self) {
        self.experiment.bounds_busiest =
            self.term(words::bounded(), "needed-measure", &["spread", "busiest"]) == 1;
        let label = |percent| words::round_percent(percent as f64 / 100.0);
        let percent = self.number(words::bound(), "needed-bound", &[2, 5, 10, 20, 50], 10, &label);
        self.experiment.bound = percent as f64 / 100.0;
        self.experiment.servers =
            self.count(words::most_servers(), "needed-servers", &[10, 50, 100, 1_000], 50);
        self.trials("needed-trials", 100);
    }

    fn growth(&mut self) {
        self.experiment.servers = self.count(words::most_servers(), "growth-servers", &[10, 20, 50, 100], 20);
        self.trials("growth-trials", 20);
        self.schemes();
    }

    fn hashes(&mut self) {
        self.experiment.texts = Texts::ALL[self.term(words::texts(), TEXTS_OPTION, &Texts::IDS)];
        self.trials("hashes-trials", 10);
        let is_pressed = self.experiment.texts == Texts::Addresses;
        let onclick = self.setting(TEXTS_OPTION, if is_pressed { "" } else { "addresses" });
        self.controls.push(html! { <Toggle label={words::try_addresses()} {is_pressed} {onclick} /> });
    }

    fn heirs(&mut self) {
        self.cluster("heirs-servers");
        let scenario = &self.state.model().scenario;
        let live = scenario.live_servers().into_iter().take(self.experiment.servers.min(MOST_FAILING));
        let entries: Vec<_> = live
            .map(|index| {
                (scenario.servers[usize::from(index)].tag.to_string(), names::server(scenario, index))
            })
            .collect();
        if !entries.is_empty() {
            self.experiment.failing = self.choose(words::failing(), "heirs-failing", entries, 0);
        }
        self.experiment.vnodes = self.count(words::most_vnodes(), "heirs-vnodes", &[10, 100, 1_000], 100);
        self.trials("heirs-trials", self.trials_for_size());
    }

    fn hops(&mut self) {
        self.experiment.servers =
            self.count(words::most_servers(), "hops-servers", &[100, 1_000, 10_000], 10_000);
        self.trials("hops-trials", 10);
    }

    fn losses(&mut self) {
        let servers = self.count(words::cluster(), "losses-servers", &[4, 6, 12, 24, 48, 96], 24);
        let copies = self.count(losses::copies(), "losses-copies", &[2, 3, 4, 5], 3);
        self.experiment.failures =
            self.count(losses::failures(), "losses-failures", &[1, 2, 3, 4, 5, 6, 10], 3);
        let racks = self.count(losses::racks(), "losses-racks", &[2, 3, 4, 6, 12], 3);
        self.experiment =
            Experiment { servers, copies, racks, vnodes: MOST_LOSS_VNODES, ..self.experiment.clone() };
        self.trials("losses-trials", 20);
        self.caveat = failures::rack_shortage(copies, racks);
    }

    /// A size of 0 stands for the scenario's own live servers.
    fn cluster(&mut self, name: &'static str) {
        let own = self.state.model().scenario.live_servers().len();
        let label =
            |size| if size == 0 { words::own_cluster(&figures::count(own)) } else { figures::count(size) };
        let size = self.number(words::cluster(), name, &[0, 2, 10, 100], 0, &label);
        self.experiment.servers = if size == 0 { own } else { size };
        self.remedy = html! { <Button label={words::try_ten()} onclick={self.setting(name, "10")} /> };
    }

    fn trials(&mut self, name: &'static str, default: usize) {
        self.experiment.trials =
            self.count(words::trials(), name, &[10, 20, 100, 200, 1_000, 5_000], default);
    }

    /// A trial of a large cluster takes longer, and tells more.
    fn trials_for_size(&self) -> usize {
        match self.experiment.servers {
            ..50 => 200,
            50..1_000 => 20,
            _ => 10,
        }
    }

    fn schemes(&mut self) {
        let default = format!("{FIRST_SCHEMES}.{}", self.state.model().scheme.id);
        let listed = self.state.options.get(SCHEMES_OPTION).unwrap_or(&default);
        let is_on = |scheme: &Scheme| listed.split('.').any(|id| id == scheme.id.as_str());
        self.experiment.schemes = schemes::ALL.iter().copied().filter(|scheme| is_on(scheme)).collect();
        let has_all = self.experiment.schemes.len() == schemes::ALL.len();
        let draws_tokens = self.experiment.schemes.iter().any(|scheme| scheme.id == SchemeId::Cassandra);
        let choosing = |is_wanted: &dyn Fn(&Scheme) -> bool| {
            let ids: Vec<&str> = schemes::ALL
                .iter()
                .filter(|scheme| is_wanted(scheme))
                .map(|scheme| scheme.id.as_str())
                .collect();
            self.setting(SCHEMES_OPTION, &if ids.is_empty() { "none".into() } else { ids.join(".") })
        };
        let chip = |scheme: &&Scheme| {
            html! {
                <Toggle label={text::schemes::name(scheme.id)} is_pressed={is_on(scheme)}
                    onclick={choosing(&|other| is_on(other) != (other.id == scheme.id))} />
            }
        };
        let chips_of = |is_real: bool| {
            schemes::ALL.iter().filter(move |scheme| scheme.is_real_system() == is_real).map(&chip)
        };
        let chips = html! {
            <div role="group" aria-label={words::lines()}>
                <div class="chips">
                    <Toggle label={words::all_lines()} is_pressed={has_all}
                        onclick={choosing(&|_| !has_all)} />
                    { for chips_of(false) }
                </div>
                <Disclosure label={text::systems::real_systems()}>
                    <div class="chips">{ for chips_of(true) }</div>
                </Disclosure>
                if draws_tokens { <p class="muted">{ text::systems::tokens_are_drawn() }</p> }
            </div>
        };
        self.controls.push(chips);
        self.signature += listed;
    }

    fn term(&mut self, label: &'static str, name: &'static str, ids: &[&'static str]) -> usize {
        self.choose(label, name, ids.iter().map(|&id| (id.into(), words::term(id).into())).collect(), 0)
    }

    fn count(&mut self, label: &'static str, name: &'static str, values: &[usize], default: usize) -> usize {
        self.number(label, name, values, default, &figures::count)
    }

    fn number(
        &mut self,
        label: &'static str,
        name: &'static str,
        values: &[usize],
        default: usize,
        write: &dyn Fn(usize) -> String,
    ) -> usize {
        let entries = values.iter().map(|&value| (value.to_string(), write(value))).collect();
        let default = values.iter().position(|&value| value == default).unwrap_or(0);
        values[self.choose(label, name, entries, default)]
    }

    /// Adds a drop-down list, and returns the index of the entry that the link names, or else `default`.
    fn choose(
        &mut self,
        label: &'static str,
        name: &'static str,
        entries: Vec<(String, String)>,
        default: usize,
    ) -> usize {
        let named = self.state.options.get(name);
        let index = entries.iter().position(|(value, _)| Some(value.as_str()) == named).unwrap_or(default);
        let chosen = entries[index].0.clone();
        self.signature += &format!("{chosen} ");
        self.controls.push(html! { <OptionSelect {label} {name} {entries} {chosen} /> });
        index
    }

    fn setting(&self, name: &'static str, value: &str) -> Callback<MouseEvent> {
        self.app.on_click(NavigationAction::SetOption(name, value.into()))
    }
}
