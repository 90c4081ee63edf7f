//! Puts the files that `nginx -T` prints in the place of their `include` directives.

use super::part::{Line, Part};

/// These bound files that include themselves, or each other many times over.
const MOST_DEPTH: usize = 8;
const MOST_INCLUDES: usize = 2_000;
const MOST_BYTES: usize = 8 << 20;

struct File<'a> {
    path: &'a str,
    lines: Vec<Line<'a>>,
}

/// Returns `None` if the text is not the output of `nginx -T`, or grows past the limits. Its includes then stay, and
/// the reader refuses those that matter.
pub fn with_includes(dump: &Part) -> Option<Part> {
    let mut files: Vec<File> = Vec::new();
    for (number, line) in dump.lines() {
        let path = line.trim().strip_prefix("# configuration file ").and_then(|rest| rest.strip_suffix(':'));
        match (path, files.last_mut()) {
            (Some(path), _) => files.push(File { path, lines: Vec::new() }),
            (None, Some(file)) => file.lines.push((number, line)),
            (None, None) if line.starts_with("nginx: ") || line.trim().is_empty() => {}
            // The paste may start in the middle of a file.
            (None, None) => files.push(File { path: "", lines: vec![(number, line)] }),
        }
    }
    files.iter().find(|file| !file.path.is_empty())?;
    let (used, joined) = (vec![false; files.len()], Part::within(dump.holder));
    let mut joiner = Joiner { files: &files, used, joined, includes: 0 };
    for index in 0..files.len() {
        if !joiner.used[index] {
            joiner.add_file(index, 0)?;
        }
    }
    Some(joiner.joined)
}

struct Joiner<'a> {
    files: &'a [File<'a>],
    used: Vec<bool>,
    joined: Part,
    includes: usize,
}

impl Joiner<'_> {
    fn add_file(&mut self, index: usize, depth: usize) -> Option<()> {
        if depth > MOST_DEPTH || self.joined.text.len() > MOST_BYTES {
            return None;
        }
        self.used[index] = true;
        let files = self.files;
        for &(number, mut line) in &files[index].lines {
            while let Some((before, pattern, after)) = first_include(line) {
                self.includes = Some(self.includes + 1).filter(|&includes| includes <= MOST_INCLUDES)?;
                let mut named =
                    (0..files.len()).filter(|&other| names(pattern, files[other].path)).peekable();
                if named.peek().is_none() {
                    break;
                }
                self.joined.push((number, before));
                named.try_for_each(|other| self.add_file(other, depth + 1))?;
                line = after;
            }
            self.joined.push((number, line));
        }
        Some(())
    }
}

/// Returns what stands before the directive, its path, and what stands after it.
fn first_include(line: &str) -> Option<(&str, &str, &str)> {
    let (before, rest) = line.split_once("include")?;
    let (pattern, after) = rest.strip_prefix([' ', '\t'])?.split_once(';')?;
    let starts_directive = before.trim().is_empty() || before.trim_end().ends_with([';', '{', '}']);
    (starts_directive && !before.contains('#'))
        .then(|| (before, pattern.trim().trim_matches(['"', '\'']), after))
}

/// A relative pattern is matched against the end of the path, since the dump may lack the folder that it starts from.
fn names(pattern: &str, path: &str) -> bool {
    let mut folders = path.rsplit('/');
    pattern
        .trim_start_matches("./")
        .rsplit('/')
        .all(|wanted| folders.next().is_some_and(|name| fits(wanted, name)))
}

fn fits(pattern: &str, name: &str) -> bool {
    let mut pieces = pattern.split('*');
    let (first, last) = (pieces.next().unwrap_or_default(), pieces.next_back());
    let Some(last) = last else { return pattern == name };
    let middle = name.strip_prefix(first).and_then(|rest| rest.strip_suffix(last));
    middle.and_then(|middle| pieces.try_fold(middle, |rest, piece| Some(rest.split_once(piece)?.1))).is_some()
}
