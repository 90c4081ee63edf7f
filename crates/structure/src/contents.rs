//! What one module defines and mentions, as far as its syntax tells.

use std::collections::BTreeSet;

use proc_macro2::{Spacing, TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{Attribute, Ident, Item, StaticMutability, UseTree, Visibility};

/// The segments of a path as it is written, such as `["super", "ring", "Ring"]`.
pub type Segments = Vec<String>;

/// A static that holds one of these types, or an atomic, can change although it is not `mut`.
const MUTABLE_TYPES: [&str; 7] = ["Cell", "RefCell", "UnsafeCell", "OnceCell", "OnceLock", "Mutex", "RwLock"];

pub struct Import {
    /// The name that the import brings into scope. A glob has none.
    pub name: Option<String>,
    pub path: Segments,
    pub is_reexport: bool,
}

#[derive(Default)]
pub struct Contents {
    pub definitions: Vec<String>,
    /// An import inside a function counts as one of the whole module.
    pub imports: Vec<Import>,
    /// Every path outside the imports, including those in macros.
    pub paths: BTreeSet<Segments>,
    /// The names of the statics that are thread-local or mutable.
    pub mutable_statics: Vec<String>,
}

impl Contents {
    pub fn add(&mut self, item: &Item) {
        self.definitions.extend(name_of(item).map(Ident::to_string));
        self.visit_item(item);
    }

    fn add_imports(&mut self, tree: &UseTree, prefix: &[String], is_reexport: bool) {
        let extended = |last: &Ident| {
            if last == "self" && !prefix.is_empty() {
                prefix.to_vec()
            } else {
                [prefix, &[last.to_string()]].concat()
            }
        };
        let (name, path) = match tree {
            UseTree::Path(path) => return self.add_imports(&path.tree, &extended(&path.ident), is_reexport),
            UseTree::Group(group) => {
                for tree in &group.items {
                    self.add_imports(tree, prefix, is_reexport);
                }
                return;
            }
            UseTree::Name(name) => (extended(&name.ident).pop(), extended(&name.ident)),
            UseTree::Rename(rename) => (Some(rename.rename.to_string()), extended(&rename.ident)),
            UseTree::Glob(_) => (None, prefix.to_vec()),
        };
        self.imports.push(Import { name, path, is_reexport });
    }

    /// A macro's input has no fixed grammar, so any run of `a::b::c` in it is taken for a path.
    fn add_macro_input(&mut self, input: TokenStream, is_thread_local: bool) {
        let tokens: Vec<TokenTree> = input.into_iter().collect();
        for (index, token) in tokens.iter().enumerate() {
            let before = &tokens[..index];
            match token {
                TokenTree::Group(group) => {
                    let opens_thread_local =
                        matches!(before, [.., TokenTree::Ident(name), _] if name == "thread_local");
                    self.add_macro_input(group.stream(), opens_thread_local);
                }
                TokenTree::Ident(name) if is_thread_local && ends_with_static_keyword(before) => {
                    self.mutable_statics.push(name.to_string());
                }
                TokenTree::Ident(name) if !continues_path_or_value(before) => {
                    self.paths.insert(path_from(name, &tokens[index + 1..]));
                }
                _ => {}
            }
        }
    }
}

impl<'ast> Visit<'ast> for Contents {
    fn visit_item(&mut self, item: &'ast Item) {
        if !is_for_tests(item) {
            visit::visit_item(self, item);
        }
    }

    fn visit_item_use(&mut self, item: &'ast syn::ItemUse) {
        self.add_imports(&item.tree, &[], !matches!(item.vis, Visibility::Inherited));
    }

    fn visit_item_static(&mut self, item: &'ast syn::ItemStatic) {
        let mut type_contents = Contents::default();
        type_contents.visit_type(&item.ty);
        let mut type_names = type_contents.paths.iter().flatten();
        if matches!(item.mutability, StaticMutability::Mut(_))
            || type_names.any(|name| name.starts_with("Atomic") || MUTABLE_TYPES.contains(&name.as_str()))
        {
            self.mutable_statics.push(item.ident.to_string());
        }
        visit::visit_item_static(self, item);
    }

    fn visit_path(&mut self, path: &'ast syn::Path) {
        self.paths.insert(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &'ast syn::Macro) {
        let is_thread_local = call.path.segments.last().is_some_and(|last| last.ident == "thread_local");
        self.add_macro_input(call.tokens.clone(), is_thread_local);
        visit::visit_macro(self, call);
    }

    // The paths in attributes and in `pub(in path)` import nothing.
    fn visit_attribute(&mut self, _: &'ast Attribute) {}

    fn visit_visibility(&mut self, _: &'ast Visibility) {}
}

/// Tests may reach anywhere, so the rules leave out whatever is marked `#[cfg(test)]`.
pub fn is_for_tests(item: &Item) -> bool {
    let attributes = match item {
        Item::Const(item) => &item.attrs,
        Item::Fn(item) => &item.attrs,
        Item::Impl(item) => &item.attrs,
        Item::Macro(item) => &item.attrs,
        Item::Mod(item) => &item.attrs,
        Item::Static(item) => &item.attrs,
        Item::Struct(item) => &item.attrs,
        Item::Use(item) => &item.attrs,
        _ => return false,
    };
    attributes.iter().any(|attribute| {
        attribute.path().is_ident("cfg") && attribute.parse_args::<Ident>().is_ok_and(|name| name == "test")
    })
}

fn name_of(item: &Item) -> Option<&Ident> {
    match item {
        Item::Const(item) => Some(&item.ident),
        Item::Enum(item) => Some(&item.ident),
        Item::Fn(item) => Some(&item.sig.ident),
        Item::Macro(item) => item.ident.as_ref(),
        Item::Static(item) => Some(&item.ident),
        Item::Struct(item) => Some(&item.ident),
        Item::Trait(item) => Some(&item.ident),
        Item::Type(item) => Some(&item.ident),
        Item::Union(item) => Some(&item.ident),
        _ => None,
    }
}

fn is_punctuation(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punctuation) if punctuation.as_char() == character)
}

fn is_path_separator(first: &TokenTree, second: &TokenTree) -> bool {
    matches!(first, TokenTree::Punct(colon) if colon.as_char() == ':' && colon.spacing() == Spacing::Joint)
        && is_punctuation(second, ':')
}

fn ends_with_static_keyword(tokens: &[TokenTree]) -> bool {
    match tokens {
        [.., quote, _] if is_punctuation(quote, '\'') => false,
        [.., TokenTree::Ident(keyword)] => keyword == "static",
        _ => false,
    }
}

/// Tells whether a name after these tokens is a later segment of a path, a field or a method.
fn continues_path_or_value(tokens: &[TokenTree]) -> bool {
    match tokens {
        [.., TokenTree::Ident(_), first, second] if is_path_separator(first, second) => true,
        [.., other, last] => is_punctuation(last, '.') && !is_punctuation(other, '.'),
        _ => false,
    }
}

fn path_from(start: &Ident, mut following: &[TokenTree]) -> Segments {
    let mut path = vec![start.to_string()];
    while let [first, second, TokenTree::Ident(name), rest @ ..] = following
        && is_path_separator(first, second)
    {
        path.push(name.to_string());
        following = rest;
    }
    path
}
