//! Reads a crate's modules by following its `mod` declarations.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use syn::Item;

use crate::contents::{Contents, Segments, is_for_tests};

/// The modules of one crate, by their paths from its root. The root's path is empty.
pub type Modules = BTreeMap<Segments, Module>;

pub struct Module {
    pub file: File,
    pub contents: Contents,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct File {
    /// The path from the top of the workspace.
    pub name: String,
    /// The path of the file's outermost module.
    pub module: Segments,
}

impl File {
    pub fn is_ancestor_of(&self, other: &File) -> bool {
        self != other && other.module.starts_with(&self.module)
    }
}

/// Reads the library and the program whose roots are in `sources`, a folder relative to `workspace`.
pub fn read_crates(workspace: &Path, sources: &str) -> Vec<Modules> {
    let mut crates = Vec::new();
    for root in ["lib.rs", "main.rs"] {
        let name = format!("{sources}/{root}");
        if workspace.join(&name).exists() {
            let mut reader = Reader { workspace: workspace.into(), sources, modules: Modules::new() };
            reader.read_file(&File { name, module: Vec::new() });
            crates.push(reader.modules);
        }
    }
    assert!(!crates.is_empty(), "{sources} has neither lib.rs nor main.rs");
    crates
}

struct Reader<'a> {
    workspace: PathBuf,
    sources: &'a str,
    modules: Modules,
}

impl Reader<'_> {
    fn read_file(&mut self, file: &File) {
        let text = fs::read_to_string(self.workspace.join(&file.name))
            .unwrap_or_else(|error| panic!("{} cannot be read: {error}", file.name));
        let syntax =
            syn::parse_file(&text).unwrap_or_else(|error| panic!("{} cannot be parsed: {error}", file.name));
        self.read_items(file, &file.module, &syntax.items);
    }

    /// Modules of one name under different `cfg` conditions are merged, so that every build is checked.
    fn read_items(&mut self, file: &File, path: &Segments, items: &[Item]) {
        let module = self
            .modules
            .entry(path.clone())
            .or_insert_with(|| Module { file: file.clone(), contents: Contents::default() });
        let mut children = Vec::new();
        for item in items.iter().filter(|item| !is_for_tests(item)) {
            match item {
                Item::Mod(child) => children.push(child),
                _ => module.contents.add(item),
            }
        }
        for child in children {
            let child_path = [path.as_slice(), &[child.ident.to_string()]].concat();
            match &child.content {
                Some((_, items)) => self.read_items(file, &child_path, items),
                None => self.read_file(&self.file_of(child_path)),
            }
        }
    }

    fn file_of(&self, module: Segments) -> File {
        let stem = format!("{}/{}", self.sources, module.join("/"));
        let is_folder = self.workspace.join(&stem).join("mod.rs").exists();
        File { name: if is_folder { format!("{stem}/mod.rs") } else { format!("{stem}.rs") }, module }
    }
}
