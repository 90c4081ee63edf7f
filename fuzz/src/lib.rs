//! What the targets share. scripts/fuzz runs them.
//!
//! A target is a file in targets/, its entry in Cargo.toml, and sample input in seeds/ under its name.

use ringside_core::formats::import::{self, Choices, Kind, Refusal};
use ringside_core::formats::{read_scenario, write_scenario};
use ringside_core::pace::finish;
use ringside_core::scenario::Scenario;
use ringside_teach::text::import_notes::note;

pub fn import_as(kind: Kind, text: &str) {
    import(text, &Choices { kind: Some(kind), ..Choices::default() });
}

/// Everything that the preview says can be worded, and whatever it offers can be saved and opened again.
pub fn import(text: &str, choices: &Choices) {
    let current = Scenario::opening();
    let reading = finish(async |pace| import::read(text, choices, &current, pace).await);
    let mut remarks = vec![&reading.remarks];
    match &reading.preview {
        Err(refusal) => check_refusal(refusal),
        Ok(preview) => {
            assert!(!preview.sections.is_empty());
            remarks.push(&preview.remarks);
            for section in &preview.sections {
                remarks.push(&section.remarks);
                section.scenario.as_ref().map_or_else(check_refusal, check_saving);
            }
        }
    }
    for remark in remarks.iter().flat_map(|remarks| &remarks.listed) {
        assert!(!note(&remark.note).is_empty());
    }
}

pub fn check_refusal(refusal: &Refusal) {
    assert!(!note(&refusal.cause).is_empty());
}

fn check_saving(scenario: &Scenario) {
    let mut scenario = scenario.clone();
    scenario.assign_tags(&Scenario::default());
    let saved = finish(async |pace| write_scenario(&scenario, pace).await);
    let opened = finish(async |pace| read_scenario(&saved, pace).await).expect("a saved scenario opens");
    assert_eq!((opened.scenario.servers, opened.scenario.keys), (scenario.servers, scenario.keys));
}
