//! The rule that no files import each other in a circle.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fs;
use std::path::Path;

use crate::dependencies::{Target, dependencies};
use crate::modules::{File, Modules, read_crates};

/// For each file, the files that it uses, each with one of the paths that lead there.
type Graph<'a> = BTreeMap<&'a File, BTreeMap<&'a File, String>>;

/// Finds the circles in the page and in each crate under `crates/`.
pub fn circles(workspace: &Path) -> Vec<String> {
    let mut folders = vec!["src".to_owned()];
    for entry in fs::read_dir(workspace.join("crates")).into_iter().flatten().flatten() {
        if entry.path().is_dir() {
            folders.push(format!("crates/{}/src", entry.file_name().display()));
        }
    }
    let mut faults = Vec::new();
    for modules in folders.iter().flat_map(|sources| read_crates(workspace, sources)) {
        let graph = graph_of(&modules);
        let mut circles: Vec<_> = graph.keys().filter_map(|file| shortest_circle(&graph, file)).collect();
        circles.sort_by_key(Vec::len);
        // One wrong import can close many circles, so each import appears only in the shortest.
        let mut reported = BTreeSet::new();
        for circle in circles {
            if imports_of(&circle).all(|import| !reported.contains(&import)) {
                reported.extend(imports_of(&circle));
                faults.push(describe(&graph, &circle));
            }
        }
    }
    faults
}

/// A file's use of its own ancestors is left out, which lets a parent and its descendants use each other.
/// A parent's use of its descendants stays, so a circle that leaves the family is still found.
fn graph_of(modules: &Modules) -> Graph<'_> {
    let mut graph = Graph::new();
    for dependency in dependencies(modules) {
        let (user, Target::Item(used)) = (dependency.user, dependency.target) else { continue };
        let only_passes_on = dependency.is_reexport && user.is_ancestor_of(used);
        if user != used && !used.is_ancestor_of(user) && !only_passes_on {
            graph.entry(user).or_default().entry(used).or_insert(dependency.path);
        }
    }
    graph
}

fn shortest_circle<'a>(graph: &Graph<'a>, start: &'a File) -> Option<Vec<&'a File>> {
    let mut seen = BTreeSet::new();
    let mut routes = VecDeque::from([vec![start]]);
    while let Some(route) = routes.pop_front() {
        for &next in graph.get(route[route.len() - 1]).into_iter().flat_map(BTreeMap::keys) {
            if next == start {
                return Some(route);
            }
            if seen.insert(next) {
                routes.push_back([route.as_slice(), &[next]].concat());
            }
        }
    }
    None
}

fn imports_of<'a>(circle: &[&'a File]) -> impl Iterator<Item = (&'a File, &'a File)> {
    circle.iter().copied().zip(circle.iter().copied().cycle().skip(1))
}

fn describe(graph: &Graph, circle: &[&File]) -> String {
    let mut text = "These files import each other in a circle:".to_owned();
    for (user, used) in imports_of(circle) {
        text += &format!("\n  {} uses `{}` from {}", user.name, graph[user][used], used.name);
    }
    text
}
