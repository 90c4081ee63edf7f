//! Each experiment's settings: read from the link into a plan, and shown as controls.

use yew::prelude::*;

use ringside_core::analysis::experiments::hashes::Texts;
use ringside_core::analysis::experiments::{Plan, Question};
use ringside_core::placement::{Scheme, schemes};
use ringside_core::scenario::Scenario;
use ringside_teach::text::{experiments as text, figures, names};
use crate::web::options;
use crate::web::views::figure::option_choice;
use crate::web::views::widgets::{block, button, on_click, toggle};

const TEXTS: &str = "hashes-texts";
const SCHEMES: &str = "growth-schemes";
const FIRST_SCHEMES: &str = "ring.modulo.jump.rendezvous";
/// A longer list would be no help in choosing.
const MOST_FAILING: usize = 100;

#[derive(Default)]
pub struct Settings {
    pub plan: Plan,
    pub controls: Vec<Html>,
    /// The chosen values, which tell one plan from another.
    pub signature: String,
    /// One click that gives the experiment something to measure.
    pub remedy: Html,
}

impl Settings {
    pub fn of(question: Question, scenario: &Scenario) -> Self {
        let mut form = Self::default();
        form.plan.question = question;
        match question {
            Question::Spread => {
                form.cluster("spread-servers", scenario);
                form.plan.vnodes =
                    form.count(text::most_vnodes(), "spread-vnodes", &[1_000, 2_000, 10_000], 2_000);
                form.trials("spread-trials", form.trials_for_size());
            }
            Question::Needed => {
                form.plan.bounds_busiest =
                    form.word(text::bounded(), "needed-measure", &["spread", "busiest"]) == 1;
                let label = |bound| text::round_percent(bound as f64 / 100.0);
                form.plan.bound = form.number(text::bound(), "needed-bound", &[2, 5, 10, 20, 50], 10, &label)
                    as f64
                    / 100.0;
                form.plan.servers =
                    form.count(text::most_servers(), "needed-servers", &[10, 50, 100, 1_000], 50);
                form.trials("needed-trials", 100);
            }
            Question::Growth => {
                form.plan.servers =
                    form.count(text::most_servers(), "growth-servers", &[10, 20, 50, 100], 20);
                form.trials("growth-trials", 20);
                form.schemes(scenario);
            }
            Question::Hashes => {
                form.plan.texts = Texts::ALL[form.word(text::texts(), TEXTS, &Texts::IDS)];
                form.trials("hashes-trials", 10);
                let is_on = form.plan.texts == Texts::Addresses;
                let switch = on_click(move || options::set(TEXTS, if is_on { "" } else { "addresses" }));
                form.controls.push(toggle(text::try_addresses(), is_on, switch));
            }
            Question::Heirs => {
                form.cluster("heirs-servers", scenario);
                form.failing(scenario);
                form.plan.vnodes = form.count(text::most_vnodes(), "heirs-vnodes", &[10, 100, 1_000], 100);
                form.trials("heirs-trials", form.trials_for_size());
            }
        }
        form
    }

    /// The index of the entry that the link names, or else `default`.
    fn choose(
        &mut self,
        label: &str,
        name: &'static str,
        entries: Vec<(String, String)>,
        default: usize,
    ) -> usize {
        let named = options::get(name).unwrap_or_default();
        let chosen = entries.iter().position(|(value, _)| *value == named).unwrap_or(default);
        let value = entries[chosen].0.clone();
        self.controls.push(option_choice(label, name, entries, &value));
        self.signature += &(value + " ");
        chosen
    }

    fn word(&mut self, label: &str, name: &'static str, ids: &[&'static str]) -> usize {
        self.choose(label, name, ids.iter().map(|&id| (id.into(), text::term(id).into())).collect(), 0)
    }

    fn number(
        &mut self,
        label: &str,
        name: &'static str,
        values: &[usize],
        default: usize,
        word: &dyn Fn(usize) -> String,
    ) -> usize {
        let entries = values.iter().map(|&value| (value.to_string(), word(value))).collect();
        values[self.choose(
            label,
            name,
            entries,
            values.iter().position(|&value| value == default).unwrap_or(0),
        )]
    }

    fn count(&mut self, label: &str, name: &'static str, values: &[usize], default: usize) -> usize {
        self.number(label, name, values, default, &figures::count)
    }

    fn trials(&mut self, name: &'static str, default: usize) {
        self.plan.trials = self.count(text::trials(), name, &[10, 20, 100, 200, 1_000, 5_000], default);
    }

    /// A trial of a large cluster takes longer, and tells more.
    fn trials_for_size(&self) -> usize {
        match self.plan.servers {
            ..50 => 200,
            50..1_000 => 20,
            _ => 10,
        }
    }

    /// 0 stands for the scenario's own live servers.
    fn cluster(&mut self, name: &'static str, scenario: &Scenario) {
        let own = scenario.live_servers().len();
        let word =
            |size| if size == 0 { text::own_cluster(&figures::count(own)) } else { figures::count(size) };
        let size = self.number(text::cluster(), name, &[0, 2, 10, 100], 0, &word);
        self.plan.servers = if size == 0 { own } else { size };
        self.remedy = button("", text::try_ten(), on_click(move || options::set(name, "10")));
    }

    fn failing(&mut self, scenario: &Scenario) {
        let entry =
            |index| (scenario.servers[usize::from(index)].tag.to_string(), names::server(scenario, index));
        let live = scenario.live_servers().into_iter().take(self.plan.servers.min(MOST_FAILING));
        let entries: Vec<(String, String)> = live.map(entry).collect();
        if !entries.is_empty() {
            self.plan.failing = self.choose(text::failing(), "heirs-failing", entries, 0);
        }
    }

    fn schemes(&mut self, scenario: &Scenario) {
        let listed = options::get(SCHEMES).unwrap_or_else(|| format!("{FIRST_SCHEMES}.{}", scenario.scheme));
        let is_on = |scheme: &Scheme| listed.split('.').any(|id| id == scheme.id);
        let choosing = |wanted: &dyn Fn(&Scheme) -> bool| {
            let ids = schemes::ALL.iter().filter(|scheme| wanted(scheme));
            let value = ids.fold(String::new(), |value, scheme| value + scheme.id + ".");
            on_click(move || {
                options::set(SCHEMES, if value.is_empty() { "none" } else { value.trim_end_matches('.') })
            })
        };
        self.plan.schemes = schemes::ALL.iter().copied().filter(|scheme| is_on(scheme)).collect();
        let has_all = self.plan.schemes.len() == schemes::ALL.len();
        let mut chips = vec![toggle(text::all_lines(), has_all, choosing(&|_| !has_all))];
        for scheme in schemes::ALL {
            let flip = choosing(&|other| is_on(other) != (other.id == scheme.id));
            chips.push(toggle(text::term(scheme.id), is_on(scheme), flip));
        }
        self.controls.push(super::group(text::lines(), block("div", "chips", chips)));
        self.signature += &listed;
    }
}
