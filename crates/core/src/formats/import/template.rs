//! Tells a template, of Helm, Jinja, ERB or Terraform, from the file that it would become.

use super::tidy::{indentation, is_template_statement};
use super::{Finding, Note, Preview, Refusal};

fn is_marked(line: &str) -> bool {
    let code = line.split('#').next().unwrap_or_default();
    is_template_statement(code) || ["{{", "{%", "<%"].iter().any(|opening| code.contains(opening))
}

/// A value that is filled in matters only where the reader needs it, but this could stand for anything.
fn starts_with_a_mark(line: &str) -> bool {
    is_marked(line) && line.trim_start().starts_with(['{', '<', '%'])
}

/// Blames the template for what a reader refused because of it, and refuses sections whose servers it could change.
pub fn blame(text: &str, read: Result<Preview, Refusal>) -> Result<Preview, Refusal> {
    let lines: Vec<&str> = text.lines().collect();
    let refusal_among = |first: usize, end: usize, test: fn(&str) -> bool| {
        let found = (first.max(1)..end.min(lines.len() + 1)).find(|&line| test(lines[line - 1]));
        found.map(|line| Refusal::at(line, Finding::Template))
    };
    let mut preview = read.map_err(|refusal| refusal_among(1, usize::MAX, is_marked).unwrap_or(refusal))?;
    let mut starts: Vec<usize> = preview.sections.iter().map(|section| section.line).collect();
    starts.sort_unstable();
    for section in &mut preview.sections {
        let next = starts.get(starts.partition_point(|&start| start <= section.line));
        let end = end_of_section(&lines, section.line, next.map_or(lines.len() + 1, |&next| next));
        let at_fault = section.scenario.as_ref().err().and_then(|refusal| {
            let test = match refusal.cause {
                Note::Config(Finding::BadWeight | Finding::Malformed(_)) => {
                    |line: &str| is_marked(line) || line.contains("${")
                }
                _ => is_marked,
            };
            refusal_among(refusal.line, refusal.line + 1, test)
        });
        if let Some(refusal) = refusal_among(section.line + 1, end, starts_with_a_mark).or(at_fault) {
            section.scenario = Err(refusal);
        }
    }
    Ok(preview)
}

/// Returns the first line after a section. One whose lines are not indented runs on to the next section.
fn end_of_section(lines: &[&str], heading: usize, next: usize) -> usize {
    let Some(depth) = heading.checked_sub(1).and_then(|index| lines.get(index)).map(|line| indentation(line))
    else {
        return next;
    };
    let is_content = |line: &str| {
        !matches!(line.trim().as_bytes(), [] | [b'#', ..] | b"{") && !is_template_statement(line)
    };
    let mut content = (heading + 1..next.min(lines.len() + 1)).filter(|&line| is_content(lines[line - 1]));
    let is_indented = |line: &usize| indentation(lines[line - 1]) > depth;
    content.next().filter(is_indented).and_then(|_| content.find(|line| !is_indented(line))).unwrap_or(next)
}
