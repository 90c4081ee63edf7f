//! Reads the files in `listings/`. docs/under-the-hood.md describes their few directives.

/// What a template is filled in with.
#[derive(Default)]
pub struct Filling {
    /// The words that `%if` finds true.
    pub conditions: Vec<&'static str>,
    /// The text for each `«name»`.
    pub values: Vec<(&'static str, String)>,
    /// The rows that `%each` repeats a line for. `«0»` is a row's first field.
    pub lists: Vec<(&'static str, Vec<Vec<String>>)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub code: String,
    /// The routine that the page shows it in, or nothing.
    pub(super) routine: &'static str,
    /// The name by which a trace lights it, or nothing.
    pub(super) mark: &'static str,
    /// The variables to show beside it, between spaces. One that begins with a colon is shown without its name.
    pub(super) variables: &'static str,
}

impl Filling {
    pub fn expand(&self, template: &'static str) -> Vec<Line> {
        let (mut lines, mut branches, mut routine) = (Vec::new(), Vec::new(), "");
        let mut source = template.lines().peekable();
        while let Some(line) = source.next() {
            let is_included = !branches.contains(&false);
            match line.split_once(' ').unwrap_or((line, "")) {
                ("%if", words) => branches.push(words.split(' ').any(|word| self.conditions.contains(&word))),
                ("%else", _) => {
                    let was_taken = branches.pop();
                    branches.push(was_taken == Some(false));
                }
                ("%end", _) => _ = branches.pop(),
                ("%show", name) => routine = name,
                ("%hide", _) => routine = "",
                ("%each", name) => {
                    let mut body = Vec::from_iter(source.next());
                    while source.next_if_eq(&"%more").is_some() {
                        body.extend(source.next());
                    }
                    let list = self.lists.iter().find(|(list, _)| *list == name && is_included);
                    for row in list.into_iter().flat_map(|(_, rows)| rows) {
                        lines.extend(body.iter().map(|line| self.fill(line, routine, row)));
                    }
                }
                _ if is_included => lines.push(self.fill(line, routine, &[])),
                _ => {}
            }
        }
        lines
    }

    /// Only the template's own text is searched for names, so a server's name can hold anything.
    fn fill(&self, line: &'static str, routine: &'static str, row: &[String]) -> Line {
        let (code, annotation) = line.split_once(" @").unwrap_or((line, ""));
        let (mark, variables) = annotation.split_once(' ').unwrap_or((annotation, ""));
        let value = |name: &str| match name.parse::<usize>() {
            Ok(field) => row.get(field),
            Err(_) => self.values.iter().find(|(known, _)| *known == name).map(|(_, value)| value),
        };
        let pieces = code.split(['«', '»']).enumerate();
        let code =
            pieces.map(|(nth, piece)| value(piece).filter(|_| nth % 2 == 1).map_or(piece, |value| value));
        Line { code: code.collect(), routine, mark, variables }
    }
}
