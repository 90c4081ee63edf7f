//! The examples. Each file in gallery/ is a scenario with a title, a sentence and something to try.

use ringside_core::formats::read_scenario;
use ringside_core::pace::Pace;
use ringside_core::placement::Scheme;
use ringside_core::scenario::{Problem, Scenario};
use serde::Deserialize;

use crate::text::{Language, gallery as text, language};

macro_rules! files {
    ($($id:literal),+ $(,)?) => { &[$(($id, include_str!(concat!("../../../gallery/", $id, ".json")))),+] }
}

/// Examples that are shown under one heading.
pub struct Group {
    pub title: fn() -> &'static str,
    /// Each example's id and JSON.
    files: &'static [(&'static str, &'static str)],
}

pub static GROUPS: [Group; 3] = [
    Group {
        title: text::from_class,
        files: files!["four-servers", "degrees", "modulo", "chord-paper", "racks", "million"],
    },
    Group { title: text::copied_programs, files: files!["tom-white", "java-fnv", "go-crc32"] },
    Group {
        title: crate::text::systems::real_systems,
        files: files![
            "nginx",
            "haproxy",
            "twemproxy",
            "libmemcached",
            "groupcache",
            "go-zero",
            "discord",
            "envoy-ring",
            "cassandra",
            "redis-cluster",
        ],
    },
];

#[derive(Deserialize, PartialEq)]
pub struct Example {
    #[serde(skip)]
    pub id: &'static str,
    #[serde(skip)]
    json: &'static str,
    pub title: Words,
    pub about: Words,
    #[serde(rename = "try")]
    pub to_try: Words,
    /// A real system declares its own example, which the file then only names.
    #[serde(rename = "exampleOf")]
    system: Option<String>,
}

#[derive(Deserialize, PartialEq)]
pub struct Words {
    en: String,
    zh: String,
}

impl Group {
    pub fn examples(&self) -> impl Iterator<Item = Example> {
        self.files.iter().map(Example::read)
    }
}

impl Example {
    pub fn find(id: &str) -> Option<Self> {
        GROUPS.iter().flat_map(|group| group.files).find(|(known, _)| *known == id).map(Self::read)
    }

    fn read(&(id, json): &(&'static str, &'static str)) -> Self {
        Self { id, json, ..serde_json::from_str(json).expect("a test reads every example") }
    }

    pub async fn scenario(&self, pace: &Pace) -> Result<Scenario, Problem> {
        let Some(system) = &self.system else {
            let mut scenario = read_scenario(self.json, pace).await?.scenario;
            scenario.assign_tags(&Scenario::default());
            return Ok(scenario);
        };
        let empty = Scenario { scheme: system.as_str().into(), ..Scenario::default() };
        Ok(Scheme::of(&empty)?.example.map_or(empty, |example| example()))
    }
}

impl Words {
    /// Returns the words in the current language.
    pub fn get(&self) -> &str {
        match language() {
            Language::English => &self.en,
            Language::Chinese => &self.zh,
        }
    }
}
