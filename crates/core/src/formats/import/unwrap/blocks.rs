//! Texts that are held as whole lines: here-documents and YAML's block strings.

use super::part::{Found, Holder, Line, Part};
use crate::formats::import::tidy::{indentation, is_template_statement};

/// Reads what follows `cat > file <<EOF`, as shells, Dockerfiles and Terraform write it.
pub fn here_document(lines: &[Line]) -> Option<Found> {
    let [(_, opening), rest @ ..] = lines else { return None };
    let marker = opening.split_once("<<")?.1.trim_start_matches(['-', '~', ' ', '"', '\'', '\\']);
    let marker = marker.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_').next()?;
    if !marker.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
        || opening.trim_start().starts_with('#')
    {
        return None;
    }
    let (mut part, mut length) = (Part::within(Some(Holder::Command)), 1);
    for &(number, line) in rest {
        length += 1;
        // A terminal puts this before each further line of a command.
        let line = line.strip_prefix("> ").unwrap_or(if line == ">" { "" } else { line });
        if line.trim().trim_end_matches(['"', '\'']) == marker {
            break;
        }
        part.push((number, &line.replace("\\$", "$")));
    }
    Some((part, length))
}

/// Reads what follows `name: |`. It goes by indentation alone, because a template is not valid YAML.
pub fn yaml_block(lines: &[Line]) -> Option<Found> {
    let [(_, opening), rest @ ..] = lines else { return None };
    let (before, indicator) = opening.split(" #").next()?.trim_end().rsplit_once(' ')?;
    let is_indicator =
        |rest: &str| rest.len() <= 2 && rest.bytes().all(|byte| b"+-123456789".contains(&byte));
    if !indicator.strip_prefix(['|', '>']).is_some_and(is_indicator)
        || !before.trim_end().ends_with([':', '-'])
        || before.trim_start().starts_with('#')
    {
        return None;
    }
    let key = opening.trim_start_matches([' ', '-']);
    let depth = if before.ends_with('-') { indentation(opening) } else { opening.len() - key.len() };
    let is_inside = |line: &str| indentation(line) > depth && !line.trim().is_empty();
    let continues = |line: &str| is_inside(line) || line.trim().is_empty() || is_template_statement(line);
    let length = rest.iter().take_while(|(_, line)| continues(line)).count();
    let mut body = &rest[..length];
    // A statement that only ends a condition round the whole object is no part of the file.
    while let [earlier @ .., (_, last)] = body
        && (last.trim().is_empty() || !is_inside(last) && last.contains("end"))
    {
        body = earlier;
    }
    let margin = body.iter().find(|(_, line)| is_inside(line)).map_or(0, |(_, line)| indentation(line));
    let dedented = body.iter().map(|&(number, line)| (number, &line[indentation(line).min(margin)..]));
    Some((Part::of_lines(Holder::YamlBlock, dedented), 1 + length))
}
