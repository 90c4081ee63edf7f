//! Reads a file as the page's import does, but stops where the page would let a user choose.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;
use ringside_core::analysis::Model;
use ringside_core::formats::import::{
    self, Bearing, Choices, Encoding, Kind, Note, Reading, Refusal, Section,
};
use ringside_core::pace::finish;
use ringside_core::placement::Scheme;
use ringside_core::scenario::Scenario;
use ringside_core::scenario::limits::Limit;
use ringside_core::wording::quoted;
use ringside_teach::text::import_notes;

use crate::failure::{Failure, placed, tell};
use crate::progress;

#[derive(Args)]
pub struct ReadingFlags {
    /// The upstream, pool, backend or cluster to read, by its name or its line
    #[arg(long, value_name = "NAME")]
    section: Option<String>,
    /// Read the file as a list of servers, whatever it looks like
    #[arg(long)]
    servers: bool,
    /// The scenario whose scheme a list of servers gets [default: the page's opening scene]
    #[arg(long, value_name = "FILE")]
    base: Option<PathBuf>,
    /// Do not say what was assumed about a file
    #[arg(long, short)]
    quiet: bool,
}

impl ReadingFlags {
    /// Returns the scenario in a file. One that has no keys of its own gets those of the base.
    pub fn scenario(&self, path: &Path, default_base: Scenario) -> Result<Scenario, Failure> {
        let base = match &self.base {
            Some(base) => self.accept(base, &read(base, None, &default_base)?, None)?,
            None => default_base,
        };
        let reading = read(path, self.servers.then_some(Kind::Servers), &base)?;
        if reading.settled.kind == Some(Kind::Keys) {
            let cause = "This looks like a list of keys. If it lists servers, add --servers.";
            return Err(Failure::at(path.display(), 0, cause));
        }
        let scenario = self.accept(path, &reading, self.section.as_deref())?;
        Scheme::begin(scenario, &Scenario::default())
            .map_err(|problem| Failure::at(path.display(), 0, problem))
    }

    /// Returns the scenario in a file, with the keys of another in place of its own.
    pub fn with_keys(&self, path: &Path, keys: Option<&Scenario>) -> Result<Scenario, Failure> {
        let scenario = self.scenario(path, Scenario { generated: Arc::default(), ..Scenario::opening() })?;
        Ok(keys.map_or(scenario.clone(), |keys| replace_keys(&scenario, keys)))
    }

    /// Returns a scenario that has only the keys of a list.
    pub fn keys(&self, path: &Path) -> Result<Scenario, Failure> {
        self.accept(path, &read(path, Some(Kind::Keys), &Scenario::default())?, None)
    }

    fn accept(&self, path: &Path, reading: &Reading, wanted: Option<&str>) -> Result<Scenario, Failure> {
        let preview = reading.preview.as_ref().map_err(|refusal| refused(path, refusal))?;
        let chosen = match wanted {
            Some(name) => {
                let is_named = |section: &&Section| section.name == name || section.line.to_string() == name;
                preview.sections.iter().filter(is_named).collect()
            }
            None => preview.likely_sections(),
        };
        let section = match chosen[..] {
            [only] => only,
            _ => {
                let names: Vec<String> = preview
                    .sections
                    .iter()
                    .map(|section| format!("{} on line {}", quoted(&section.name), section.line))
                    .collect();
                let cause = format!("Choose one section with --section. This has {}.", names.join(", "));
                return Err(Failure::at(path.display(), 0, cause));
            }
        };
        let scenario = section.scenario.clone().map_err(|refusal| refused(path, &refusal))?;
        for remark in
            [&reading.remarks, &preview.remarks, &section.remarks].into_iter().flat_map(|all| &all.listed)
        {
            let note = import_notes::note(&remark.note);
            // Nobody sees a preview here, and ignoring a scenario's field could give wrong owners.
            if matches!(remark.note, Note::UnknownField(_)) {
                return Err(Failure::at(path.display(), remark.line, note));
            }
            if remark.bearing == Bearing::Assumed && !self.quiet {
                tell(placed(path.display(), remark.line, format!("assumed: {note}")));
            }
        }
        Ok(scenario)
    }
}

pub fn replace_keys(scenario: &Scenario, keys: &Scenario) -> Scenario {
    let mut replaced =
        Scenario { keys: keys.keys.clone(), generated: keys.generated.clone(), ..scenario.clone() };
    if let Ok(scheme) = Scheme::of(scenario) {
        replaced.record(Some(scenario), scheme.remembers);
    }
    replaced
}

pub fn model(path: &Path, scenario: Scenario) -> Result<Arc<Model>, Failure> {
    let built = progress::shown("Placing", async |pace| Model::build(Arc::new(scenario), None, pace).await);
    built.map(Arc::new).map_err(|problem| Failure::at(path.display(), 0, problem))
}

/// `-` is standard input. Reading stops just past the limit, so that an endless file is refused too.
pub fn text(path: &Path) -> Result<String, Failure> {
    let failed = |error| Failure::at(path.display(), 0, error);
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(std::io::stdin())
    } else {
        Box::new(File::open(path).map_err(failed)?)
    };
    let mut bytes = Vec::new();
    source.take(Limit::FileBytes.most() + 1).read_to_end(&mut bytes).map_err(failed)?;
    let decoded = finish(async |pace| import::decode(&bytes, None, &decode_code_page, pace).await);
    decoded.text.map_err(|refusal| refused(path, &refusal))
}

fn decode_code_page(encoding: Encoding, bytes: &[u8]) -> Option<String> {
    let standard = encoding_rs::Encoding::for_label(encoding.name().as_bytes())?;
    standard.decode_without_bom_handling_and_without_replacement(bytes).map(String::from)
}

fn read(path: &Path, kind: Option<Kind>, base: &Scenario) -> Result<Reading, Failure> {
    let (text, choices) = (text(path)?, Choices { kind, ..Choices::default() });
    Ok(progress::shown("Reading", async |pace| import::read(&text, &choices, base, pace).await))
}

fn refused(path: &Path, refusal: &Refusal) -> Failure {
    match refusal.cause {
        // The page's words ask for a choice in its dialog.
        Note::UnknownFormat => {
            let cause =
                "Ringside does not know this kind of text. If it is a list of servers, add --servers.";
            Failure::at(path.display(), refusal.line, cause)
        }
        _ => Failure::at(path.display(), refusal.line, import_notes::note(&refusal.cause)),
    }
}
