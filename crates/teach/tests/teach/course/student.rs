//! A student on one step, who can use only the controls that it shows.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::{attempts, lesson};
use ringside_core::analysis::Model;
use ringside_core::pace::finish;
use ringside_core::placement::schemes;
use ringside_core::scenario::Command;
use ringside_teach::lessons::{Control, Figure, Goal, Readings, Scene, Step};
use ringside_teach::scene::handling::{Held, Target, TrayItem};
use ringside_test_support::Sandbox;

pub struct Student {
    pub step: Step,
    pub sandbox: Sandbox,
    /// The lesson and the step, for a failure's message.
    pub place: String,
    start: Arc<Model>,
    looked_up: Vec<String>,
}

/// Steps are counted from 1, as in the address.
pub fn on(id: &str, number: usize) -> Student {
    let lesson = lesson(id);
    let mut sandbox = Sandbox::empty();
    sandbox.model = Arc::new(finish(async |pace| lesson.start(number - 1, None, pace).await).unwrap());
    let (step, start) = (lesson.steps[number - 1].clone(), sandbox.model.clone());
    Student { step, sandbox, place: format!("{id}, step {number}"), start, looked_up: Vec::new() }
}

pub fn after_answering(id: &str, number: usize) -> Student {
    on(id, number).does(&attempts(id, "answers")[number - 1])
}

impl Student {
    /// Acts are parted by commas. `place` takes degrees on a full-sized ring, and `placeAt` a position.
    pub fn does(mut self, acts: &str) -> Self {
        self.place += &format!(", after “{acts}”");
        for act in acts.split(", ").filter(|act| !act.is_empty()) {
            let control = self.act(&act.split(' ').collect::<Vec<_>>());
            assert!(self.step.controls.has(control), "{}: {control:?} is hidden", self.place);
        }
        self
    }

    /// Returns the control that it took.
    fn act(&mut self, words: &[&str]) -> Control {
        let model = self.sandbox.model.clone();
        let tag = |name| self.sandbox.tag_of(name);
        let (control, command) = match *words {
            ["server", times] => return self.press(TrayItem::Server, times, Control::Server),
            ["key", times] => return self.press(TrayItem::Key, times, Control::Key),
            ["lookUp", key] => {
                self.looked_up.push(key.into());
                return Control::Lookup;
            }
            [verb @ ("place" | "placeAt"), number] => {
                let number: u64 = number.parse().unwrap();
                let target = Target::Ring(if verb == "place" { number * (1 << 32) / 360 } else { number });
                (
                    Control::Server,
                    Held::NewServer(model.scenario.next_server()).command(&model, target).unwrap(),
                )
            }
            ["power", name] => {
                let is_down =
                    model.scenario.servers.iter().any(|server| &*server.name == name && server.down);
                (Control::Fail, Command::SetDown(tag(name), !is_down))
            }
            ["weight", name, weight] => {
                (Control::Weight, Command::SetWeight(tag(name), weight.parse().unwrap()))
            }
            ["keys", count] => (Control::Keys, Command::SetKeyCount(count.parse().unwrap())),
            ["vnodes", count] => (Control::Vnodes, Command::SetVnodes(count.parse().unwrap())),
            ["replicas", count] => (Control::Replicas, Command::SetReplicas(count.parse().unwrap())),
            ["label", label] => (Control::Label, Command::SetLabel(label.into())),
            ["hash", name] => {
                let hash = model.scheme.hashes.iter().find(|hash| hash.name == name).unwrap();
                (Control::Hash, Command::SetHash(hash.name))
            }
            ["scheme", id] => {
                let scheme = schemes::ALL.iter().find(|scheme| scheme.id.as_str() == id).unwrap();
                (Control::Scheme, scheme.switch(&model.scenario))
            }
            _ => panic!("{}: no such act", self.place),
        };
        self.sandbox.edit(command);
        control
    }

    fn press(&mut self, item: TrayItem, times: &str, control: Control) -> Control {
        for _ in 0..times.parse().unwrap() {
            let model = self.sandbox.model.clone();
            let held = Held::from_tray(item, &model, None).unwrap();
            self.sandbox.edit(held.command(&model, Target::Middle).unwrap());
        }
        control
    }

    pub fn read(&self, figures: &[Figure]) -> Readings {
        let (start, now) = (self.start.clone(), self.sandbox.model.clone());
        let scene = Scene { start, now, looked_up: self.looked_up.clone() };
        finish(async |pace| scene.read(figures, pace).await)
    }

    pub fn goal(&self) -> &Goal {
        self.step.goal.as_ref().expect("a goal")
    }

    pub fn has_met_goal(&self) -> bool {
        self.goal().is_met(&self.read(&self.step.figures()))
    }

    /// Returns which of the challenge's explanations the page would give.
    pub fn mistake(&self) -> Option<usize> {
        let made = self.goal().mistake(&self.read(&self.step.figures()))?;
        self.goal().mistakes.iter().position(|mistake| mistake == made)
    }

    pub fn figure(&self, name: &str) -> f64 {
        let figures = [Figure::parse(name).unwrap()];
        self.read(&figures).number(&figures[0]).unwrap_or_else(|| panic!("{}: no {name}", self.place))
    }

    #[track_caller]
    pub fn sees_within(&self, name: &str, range: RangeInclusive<f64>) -> &Self {
        let found = self.figure(name);
        assert!(range.contains(&found), "{}: {name} is {found}, outside {range:?}", self.place);
        self
    }

    #[track_caller]
    pub fn sees(&self, name: &str, expected: impl Into<f64>) -> &Self {
        let expected = expected.into();
        self.sees_within(name, expected..=expected)
    }

    /// Returns the servers of the next points clockwise from a key, by their tags.
    pub fn points_after(&self, key: &str) -> String {
        let model = &self.sandbox.model;
        let points = model.ring().unwrap().clockwise_from(model.locate(key).position);
        points.map(|point| model.scenario.server(point.server).unwrap().tag.to_string()).collect()
    }

    /// Returns the angle clockwise from 0.
    pub fn degrees_of(&self, text: &str) -> u64 {
        (self.sandbox.model.locate(text).position * 360) >> 32
    }
}
