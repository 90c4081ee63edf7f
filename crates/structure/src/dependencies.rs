//! Follows each path that a crate mentions, through imports and re-exports, to its definition.

use std::collections::BTreeMap;

use crate::contents::Segments;
use crate::modules::{File, Modules};

pub struct Dependency<'a> {
    pub user: &'a File,
    /// The path as the user writes it.
    pub path: String,
    pub is_reexport: bool,
    pub target: Target<'a>,
    /// The file of the module that the path names last, which may only re-export the target.
    pub named_file: Option<&'a File>,
}

#[derive(Clone)]
pub enum Target<'a> {
    Module(&'a Segments),
    Item(&'a File),
    /// The first segment of a path that the crate does not define, such as another crate's name.
    External(String),
}

pub fn dependencies(modules: &Modules) -> Vec<Dependency<'_>> {
    let mut resolver = Resolver { modules, lookups: BTreeMap::new() };
    let mut found = Vec::new();
    for (scope, module) in modules {
        let imports = module.contents.imports.iter().map(|import| (&import.path, Some(import)));
        for (path, import) in imports.chain(module.contents.paths.iter().map(|path| (path, None))) {
            resolver.lookups.clear();
            let is_glob = import.is_some_and(|import| import.name.is_none());
            let target = match resolver.resolve(scope, path, is_glob) {
                // A glob may bring in a trait that is used without being named.
                Target::Module(source) if is_glob => Target::Item(&modules[source].file),
                // Outside an import, a lone name that matches a module or a crate is a local variable.
                Target::Module(_) | Target::External(_) if import.is_none() && path.len() == 1 => continue,
                target => target,
            };
            let named_file = (1..path.len()).rev().find_map(|length| {
                match resolver.resolve(scope, &path[..length], true) {
                    Target::Module(named) => Some(&modules[named].file),
                    _ => None,
                }
            });
            let is_reexport = import.is_some_and(|import| import.is_reexport);
            found.push(Dependency {
                user: &module.file,
                path: path.join("::"),
                is_reexport,
                target,
                named_file,
            });
        }
    }
    found
}

struct Resolver<'a> {
    modules: &'a Modules,
    /// The lookups made for the current path. One that is under way counts as failed, so globs cannot loop.
    lookups: BTreeMap<(&'a Segments, String, bool), Option<Target<'a>>>,
}

impl<'a> Resolver<'a> {
    /// A module and a function can share a name. `wants_module` says which the last segment means.
    fn resolve(&mut self, scope: &'a Segments, path: &[String], wants_module: bool) -> Target<'a> {
        let mut current = scope;
        for (index, name) in path.iter().enumerate() {
            let found = match name.as_str() {
                "crate" => self.module(&[]),
                "self" => self.module(current),
                "super" => current.split_last().and_then(|(_, parent)| self.module(parent)),
                _ => self.look_up(current, name, wants_module || index + 1 < path.len()),
            };
            match found {
                Some(Target::Module(module)) => current = module,
                Some(target) => return target,
                None if index == 0 => return Target::External(name.clone()),
                // The syntax does not show what a macro defines, so the module is taken to define it.
                None => return Target::Item(&self.modules[current].file),
            }
        }
        Target::Module(current)
    }

    fn module(&self, path: &[String]) -> Option<Target<'a>> {
        self.modules.get_key_value(path).map(|(path, _)| Target::Module(path))
    }

    fn look_up(&mut self, scope: &'a Segments, name: &str, wants_module: bool) -> Option<Target<'a>> {
        let lookup = (scope, name.to_owned(), wants_module);
        if let Some(known) = self.lookups.get(&lookup) {
            return known.clone();
        }
        self.lookups.insert(lookup.clone(), None);
        let child = self.module(&[scope.as_slice(), &[name.to_owned()]].concat());
        let found = if wants_module && child.is_some() {
            child
        } else {
            self.look_up_named(scope, name, wants_module)
                .or(child)
                .or_else(|| self.look_up_in_globs(scope, name, wants_module))
        };
        self.lookups.insert(lookup, found.clone());
        found
    }

    fn look_up_named(&mut self, scope: &'a Segments, name: &str, wants_module: bool) -> Option<Target<'a>> {
        let module = &self.modules[scope];
        let is_defined = module.contents.definitions.iter().any(|defined| defined == name);
        let import = module.contents.imports.iter().find(|import| import.name.as_deref() == Some(name));
        match import {
            Some(import) if !is_defined || (wants_module && import.path.len() > 1) => {
                Some(self.resolve(scope, &import.path, wants_module))
            }
            _ => is_defined.then_some(Target::Item(&module.file)),
        }
    }

    fn look_up_in_globs(
        &mut self,
        scope: &'a Segments,
        name: &str,
        wants_module: bool,
    ) -> Option<Target<'a>> {
        let mut globs = self.modules[scope].contents.imports.iter().filter(|import| import.name.is_none());
        globs.find_map(|glob| match self.resolve(scope, &glob.path, true) {
            Target::Module(source) => self.look_up(source, name, wants_module),
            _ => None,
        })
    }
}
