//! Finds the texts within a text: what a command printed, a file in a ConfigMap, a string in a script.

mod blocks;
mod includes;
mod part;
mod strings;

pub use includes::with_includes;
pub use part::{Holder, Part};

use self::part::Line;
use super::tidy::is_frame;

/// Returns the texts that a text holds directly, in order.
pub fn parts_of(outer: &Part) -> Vec<Part> {
    let lines: Vec<Line> = outer.lines().collect();
    if lines.iter().any(|(_, line)| is_frame(line)) {
        return outputs(&lines);
    }
    let (mut parts, mut rest, mut unclosed) = (Vec::new(), &lines[..], strings::Unclosed::default());
    while let [(_, first), ..] = rest {
        let found = blocks::here_document(rest)
            .or_else(|| blocks::yaml_block(rest))
            .or_else(|| strings::echoed_lines(rest))
            .or_else(|| strings::quoted(rest, &mut unclosed));
        rest = &rest[found.as_ref().map_or(1, |(_, length)| *length)..];
        // kubectl keeps an older copy of the whole object under this name.
        parts.extend(found.map(|(part, _)| part).filter(|_| !first.contains("last-applied-configuration")));
    }
    parts
}

/// Returns the line of a prompt or a fence that stands between two outputs, in a text that starts with one.
pub fn second_output(text: &Part) -> Option<usize> {
    let mut filled = text.lines().filter(|(_, line)| !line.trim().is_empty());
    filled.next().filter(|(_, first)| is_frame(first))?;
    let mut rest = filled.skip_while(|(_, line)| is_frame(line));
    let (number, _) = rest.find(|(_, line)| is_frame(line))?;
    rest.any(|(_, line)| !is_frame(line)).then_some(number)
}

/// Cuts at prompts and code fences. A command may hold a text itself, in place of an output.
fn outputs(lines: &[Line]) -> Vec<Part> {
    let (mut parts, mut rest) = (Vec::new(), lines);
    while let [(_, first), after @ ..] = rest {
        let section = &rest[..1 + after.iter().take_while(|(_, line)| !is_frame(line)).count()];
        let held = || {
            let quoted = || Some((strings::quoted(section, &mut Default::default())?.0, section.len()));
            blocks::here_document(rest).or_else(quoted)
        };
        let output = || {
            let printed = section.iter().copied().skip(is_frame(first).into());
            (Part::of_lines(Holder::Output, printed), section.len())
        };
        let (part, length) = is_frame(first).then(held).flatten().unwrap_or_else(output);
        parts.push(part);
        rest = &rest[length..];
    }
    parts
}
