//! The rules for the page's own sources, in `src/`.

use std::collections::BTreeSet;
use std::path::Path;

use crate::dependencies::{Target, dependencies};
use crate::modules::{File, Modules, read_crates};

/// Each of these folders may use only those after it.
const LAYERS: [&str; 7] = ["shell", "features", "panels", "stage", "app", "widgets", "platform"];
const MOST_MUTABLE_STATICS: usize = 5;

/// Finds the files that use a higher layer, and those that are in no layer.
pub fn layer_faults(workspace: &Path) -> Vec<String> {
    let mut faults = forbidden_uses(workspace, "which is in a higher layer", |user, used| {
        layer_of(user).zip(layer_of(used)).is_some_and(|(user, used)| used < user)
    });
    for module in read_page(workspace).iter().flat_map(Modules::values) {
        if !module.file.module.is_empty() && layer_of(&module.file).is_none() {
            faults.push(format!("{} is in none of the layers: {}", module.file.name, LAYERS.join(", ")));
        }
    }
    faults.dedup();
    faults
}

/// Finds the files of one feature that use another feature.
pub fn imports_between_features(workspace: &Path) -> Vec<String> {
    forbidden_uses(workspace, "which is in another feature", |user, used| {
        feature_of(user).zip(feature_of(used)).is_some_and(|(user, used)| user != used)
    })
}

/// Finds the widgets that use the crate `ringside_state`.
pub fn state_in_widgets(workspace: &Path) -> Vec<String> {
    let mut faults = BTreeSet::new();
    for dependency in read_page(workspace).iter().flat_map(dependencies) {
        let is_widget = dependency.user.module.first().is_some_and(|folder| folder == "widgets");
        if is_widget && matches!(&dependency.target, Target::External(name) if name == "ringside_state") {
            faults.insert(format!("{} uses `{}` from ringside_state", dependency.user.name, dependency.path));
        }
    }
    faults.into_iter().collect()
}

/// Lists every thread-local or mutable static if there are too many, and otherwise none.
pub fn excess_statics(workspace: &Path) -> Vec<String> {
    let mut statics = Vec::new();
    for module in read_page(workspace).iter().flat_map(Modules::values) {
        let names = module.contents.mutable_statics.iter();
        statics.extend(names.map(|name| format!("\n  {name} in {}", module.file.name)));
    }
    if statics.len() <= MOST_MUTABLE_STATICS {
        return Vec::new();
    }
    vec![format!(
        "The page may have {MOST_MUTABLE_STATICS} thread-local or mutable statics, but has {}:{}",
        statics.len(),
        statics.concat()
    )]
}

fn read_page(workspace: &Path) -> Vec<Modules> {
    read_crates(workspace, "src")
}

fn layer_of(file: &File) -> Option<usize> {
    let folder = file.module.first()?;
    LAYERS.iter().position(|layer| layer == folder)
}

fn feature_of(file: &File) -> Option<&str> {
    match file.module.as_slice() {
        [layer, feature, ..] if layer == "features" => Some(feature),
        _ => None,
    }
}

/// A path counts against both the file that defines its target and the file that re-exports it.
fn forbidden_uses(workspace: &Path, reason: &str, is_forbidden: fn(&File, &File) -> bool) -> Vec<String> {
    let mut faults = BTreeSet::new();
    for modules in read_page(workspace) {
        for dependency in dependencies(&modules) {
            let defining_file = match dependency.target {
                Target::Module(module) => Some(&modules[module].file),
                Target::Item(file) => Some(file),
                Target::External(_) => None,
            };
            let (user, path) = (dependency.user, dependency.path);
            let mut used_files = defining_file.into_iter().chain(dependency.named_file);
            if let Some(used) = used_files.find(|used| is_forbidden(user, used)) {
                faults.insert(format!("{} uses `{path}` from {}, {reason}", user.name, used.name));
            }
        }
    }
    faults.into_iter().collect()
}
