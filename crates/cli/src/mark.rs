//! `ringside mark` turns hand-ins into a gradebook.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use ringside_teach::homework::{Assignment, Gradebook, MarkedStudent, Source};
use ringside_teach::practice::Mark;
use ringside_teach::text::{figures, homework as text};
use serde_json::{Value, json};

use crate::failure::{Failure, tell};
use crate::output::{self, Format, FormatFlags};
use crate::{input, progress};

#[derive(Args)]
pub struct Arguments {
    /// Files or folders with the codes in them [default: standard input]
    hand_ins: Vec<PathBuf>,
    /// The homework's link or code [default: the homework that most hand-ins are for]
    #[arg(long, value_name = "LINK", value_parser = assignment)]
    homework: Option<Assignment>,
    #[command(flatten)]
    format: FormatFlags,
}

fn assignment(link: &str) -> Result<Assignment, &'static str> {
    let code = link.rsplit("homework=").next().and_then(|rest| rest.split('&').next()).unwrap_or_default();
    Assignment::read(code)
        .map_err(|_| "This is not a whole link or code of homework that this version knows.")
}

pub fn run(Arguments { hand_ins, homework, format }: &Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    let mut sources = Vec::new();
    if hand_ins.is_empty() {
        sources.push(Source { file: None, text: Some(input::text(Path::new("-"))?.into()) });
    }
    for path in hand_ins {
        add_sources(path, &mut sources).map_err(|error| Failure::at(path.display(), 0, error))?;
    }
    let book =
        progress::shown("Marking", async |pace| Gradebook::mark(&sources, homework.clone(), pace).await);
    book.remarks.iter().for_each(|remark| tell(remark.message()));
    if book.students.is_empty() {
        return Err(Failure::Input("There is no hand-in that can be marked.".into()));
    }
    Ok(match format.chosen() {
        Format::Text => write_table(out, &book),
        Format::Json => output::json(out, &as_json(&book)),
        Format::Csv => output::csv(out, &book.csv().finish()),
    }?)
}

/// Courses deliver a folder for each student. A file that is not text is named, and the rest are still marked.
fn add_sources(path: &Path, sources: &mut Vec<Source>) -> io::Result<()> {
    if path != Path::new("-") && path.metadata()?.is_dir() {
        let mut entries = path.read_dir()?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
        // Of a student's hand-ins the last counts, so the order must not be the file system's.
        entries.sort();
        return entries
            .iter()
            .filter(|entry| !entry.is_symlink())
            .try_for_each(|entry| add_sources(entry, sources));
    }
    sources.push(Source {
        file: Some(path.display().to_string()),
        text: input::text(path).ok().map(Into::into),
    });
    Ok(())
}

/// A question that was left blank is `None`.
fn rights(student: &MarkedStudent) -> impl Iterator<Item = Option<bool>> {
    student.marks.iter().map(|mark| mark.map(|mark| mark == Mark::Right))
}

fn write_table(out: &mut dyn Write, book: &Gradebook) -> io::Result<()> {
    let numbers = (1..=book.question_count()).map(|number| number.to_string());
    let mut rows =
        vec![[text::student(), text::score()].map(String::from).into_iter().chain(numbers).collect()];
    for student in &book.students {
        let signs =
            rights(student).map(|right| right.map_or("-", |right| if right { "1" } else { "0" }).into());
        let first = [student.hand_in.student.as_str().into(), student.score().to_string()];
        rows.push(first.into_iter().chain(signs).collect());
    }
    output::table(out, 1, &rows)?;
    let (students, average) = (figures::count(book.students.len()), figures::decimal(book.average(), 1));
    writeln!(out, "\n{}", text::summary(&students, &average, &book.question_count()))
}

fn as_json(book: &Gradebook) -> Value {
    let students = book.students.iter().map(|student| {
        let rights: Vec<_> = rights(student).collect();
        json!({ "id": student.hand_in.student.as_str(), "score": student.score(), "right": rights })
    });
    json!({ "outOf": book.question_count(), "students": students.collect::<Value>() })
}
