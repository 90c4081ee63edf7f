//! Checks what a program printed against a scene, and names the classic mistake that explains the differences.

mod lines;
mod searches;
mod suspects;

use ringside_core::analysis::Model;
use ringside_core::pace::{HEAVY_CHUNK, Pace};
use ringside_core::scenario::ServerIndex;

pub use self::lines::Line;
use self::lines::Reader;
pub use self::suspects::Diagnosis;
use crate::text::names;

const MOST_LISTED: usize = 100;

#[derive(Default)]
pub struct Report {
    pub checked: usize,
    pub differing: usize,
    /// The first lines that disagree, each with the scene's own servers.
    pub listed: Vec<(Line, Vec<ServerIndex>)>,
    pub unread: usize,
    /// The number and the text of the first line that could not be read.
    pub first_unread: Option<(usize, String)>,
    /// Each of these gives every line, those that agree included.
    pub diagnoses: Vec<Diagnosis>,
}

pub async fn check(model: &Model, output: &str, pace: &Pace) -> Report {
    let (reader, mut report, mut lines) = (Reader::new(model), Report::default(), Vec::new());
    let texts: Vec<&str> = output.trim_start_matches('\u{feff}').lines().collect();
    let mut check_line = |index: usize| match reader.read(index + 1, texts[index]) {
        Some(line) => {
            let owners = model.locate(&line.key).owners;
            if !line.agrees_with(&owners) {
                report.differing += 1;
                report.listed.extend((report.listed.len() < MOST_LISTED).then(|| (line.clone(), owners)));
            }
            lines.push(line);
        }
        None if texts[index].trim().is_empty() => {}
        None => {
            report.unread += 1;
            report.first_unread.get_or_insert_with(|| (index + 1, names::shortened(texts[index].trim(), 48)));
        }
    };
    pace.part(0.0, 0.5).chunks(texts.len(), HEAVY_CHUNK, &mut |chunk| chunk.for_each(&mut check_line)).await;
    report.checked = lines.len();
    if let Some((first, _)) = report.listed.first() {
        report.diagnoses = suspects::diagnose(model, first, &lines, &pace.part(0.5, 1.0)).await;
    }
    report
}
