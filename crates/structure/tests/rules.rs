//! Shows on small workspaces that each rule fails when it should, and only then.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, process};

use ringside_structure::{
    browser_dependencies, circles, excess_statics, imports_between_features, layer_faults, state_in_widgets,
};

/// Applies a rule to a workspace that consists of these files.
fn faults(rule: fn(&Path) -> Vec<String>, files: &[(&str, &str)]) -> Vec<String> {
    static WORKSPACES: AtomicUsize = AtomicUsize::new(0);
    let name = format!("structure-{}-{}", process::id(), WORKSPACES.fetch_add(1, Ordering::Relaxed));
    let workspace = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    for (name, text) in files {
        let path = workspace.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    let faults = rule(&workspace);
    fs::remove_dir_all(workspace).unwrap();
    faults
}

/// `b.rs` uses `a.rs`, so any use of `b.rs` in this text of `a.rs` closes a circle.
fn circles_with(a: &str) -> Vec<String> {
    let b = "use crate::a::A; pub struct B; pub fn b() {}";
    let root = "mod a; mod b; pub use b::B as Renamed;";
    faults(circles, &[("src/lib.rs", root), ("src/a.rs", &format!("pub struct A; {a}")), ("src/b.rs", b)])
}

#[test]
fn a_circle_is_reported_once_with_its_files_and_paths() {
    let report = "These files import each other in a circle:\n  \
        src/a.rs uses `crate::b::B` from src/b.rs\n  \
        src/b.rs uses `crate::a::A` from src/a.rs";
    assert_eq!(circles_with("use crate::b::B;"), [report]);
}

#[test]
fn a_circle_is_found_however_the_path_is_written() {
    for text in [
        "use super::{b::{B as Other}};",
        "use crate::b::*;",
        "use crate::Renamed;",
        "use crate::b::{self as other}; fn f() { other::b() }",
        "use super::*; fn f() { b::b() }",
        "use super::*; fn f(_: Renamed) {}",
        "fn f() { use crate::b::B; }",
        "fn f() -> Vec<super::b::B> {}",
        "fn f() { html! { <div><crate::b::B /></div> } }",
        "fn f() { html! { <p title={super::b::b()} /> } }",
        "fn f() { vec![0..crate::b::b()] }",
        "fn f() { crate::b::defined_by_a_macro() }",
        "macro_rules! call { () => { $crate::b::b() } }",
        "mod inner { use super::super::b::B; }",
    ] {
        assert_eq!(circles_with(text).len(), 1, "{text}");
    }
}

#[test]
fn comments_strings_tests_and_local_names_import_nothing() {
    for text in [
        "/// See [`crate::b::B`].\nconst TEXT: &str = \"crate::b::B\";",
        "#[cfg(test)] mod tests { use crate::b::B; }",
        "use super::*; fn f(b: u8) { format!(\"{}\", b.b); }",
        "use other_crate::b::B;",
    ] {
        assert_eq!(circles_with(text), [""; 0], "{text}");
    }
}

#[test]
fn a_long_circle_in_a_crate_is_followed_through_reexports() {
    let found = faults(
        circles,
        &[
            ("src/main.rs", ""),
            ("crates/core/src/lib.rs", "mod a; mod b; mod c;"),
            ("crates/core/src/a.rs", "use crate::b::run; pub struct A;"),
            ("crates/core/src/b/mod.rs", "mod run; pub use run::run;"),
            ("crates/core/src/b/run.rs", "use crate::c::C; pub fn run() {}"),
            ("crates/core/src/c.rs", "use crate::a::A; pub struct C;"),
        ],
    );
    assert_eq!(found.len(), 1);
    assert!(found[0].contains("crates/core/src/a.rs uses `crate::b::run` from crates/core/src/b/run.rs"));
    assert!(found[0].contains("crates/core/src/c.rs uses"));
}

#[test]
fn a_parent_and_its_descendants_may_use_each_other_but_not_through_a_stranger() {
    let with_child = |child| {
        let files = [
            ("src/lib.rs", "mod parent; mod stranger;"),
            ("src/parent.rs", "mod child; use child::*; pub struct Parent(Child);"),
            ("src/parent/child.rs", child),
            ("src/stranger.rs", "pub struct Stranger(crate::parent::Parent);"),
        ];
        faults(circles, &files).len()
    };
    assert_eq!(with_child("use super::*; pub struct Child(Parent);"), 0);
    assert_eq!(with_child("pub struct Child(crate::stranger::Stranger);"), 1);
}

#[test]
fn a_layer_may_use_only_lower_ones() {
    let with_widgets = |widgets| {
        let files = [
            ("src/lib.rs", "mod app; mod widgets; mod platform; use app::App;"),
            ("src/app.rs", "pub struct App; pub use crate::platform::Clock;"),
            ("src/widgets/mod.rs", widgets),
            ("src/platform.rs", "pub struct Clock;"),
        ];
        faults(layer_faults, &files)
    };
    assert_eq!(with_widgets("use crate::platform::Clock;"), [""; 0]);
    assert_eq!(
        with_widgets("use crate::App;"),
        ["src/widgets/mod.rs uses `crate::App` from src/app.rs, which is in a higher layer"]
    );
    assert_eq!(with_widgets("use crate::app::Clock;").len(), 1);
}

#[test]
fn a_file_outside_the_layers_is_reported() {
    let found = faults(layer_faults, &[("src/lib.rs", "mod helpers;"), ("src/helpers.rs", "")]);
    assert!(found[0].starts_with("src/helpers.rs is in none of the layers"));
}

#[test]
fn a_feature_may_use_itself_but_no_other() {
    let files = [
        ("src/lib.rs", "mod features;"),
        ("src/features/mod.rs", "mod compare; mod plan; pub use plan::Plan;"),
        ("src/features/compare/mod.rs", "mod table; pub struct Compare;"),
        ("src/features/compare/table.rs", "use super::Compare; use crate::features::Plan;"),
        ("src/features/plan/mod.rs", "pub struct Plan;"),
    ];
    let report = "src/features/compare/table.rs uses `crate::features::Plan` from src/features/plan/mod.rs, \
        which is in another feature";
    assert_eq!(faults(imports_between_features, &files), [report]);
}

#[test]
fn only_widgets_are_kept_from_the_state() {
    let with_widgets = |widgets| {
        let files = [
            ("src/lib.rs", "mod app; mod widgets;"),
            ("src/app.rs", "pub use ringside_state::State;"),
            ("src/widgets.rs", widgets),
        ];
        faults(state_in_widgets, &files)
    };
    assert_eq!(with_widgets("use yew::prelude::*;"), [""; 0]);
    assert_eq!(
        with_widgets("use crate::app::State;"),
        ["src/widgets.rs uses `crate::app::State` from ringside_state"]
    );
    for text in ["use ringside_state::*;", "use ringside_state as s;", "m! { ringside_state::Action::Undo }"]
    {
        assert_eq!(with_widgets(text).len(), 1, "{text}");
    }
}

#[test]
fn a_sixth_static_is_one_too_many() {
    let five = "
        thread_local! { static A: Cell<&'static str> = Cell::new(\"\"); pub static B: u8 = const { 0 }; }
        static mut C: u8 = 0;
        static D: LazyLock<Mutex<u8>> = LazyLock::new(Mutex::default);
        fn f() { static E: AtomicU8 = AtomicU8::new(0); }
        static CONSTANT: &str = \"\";";
    let with_app =
        |app| faults(excess_statics, &[("src/lib.rs", &format!("mod app; {five}")), ("src/app.rs", app)]);
    assert_eq!(with_app(""), [""; 0]);
    for sixth in [
        "fn f() { std::thread_local!(static F: u8 = 0); }",
        "macro_rules! declare { () => { thread_local! { static F: u8 = 0; } } }",
    ] {
        let found = with_app(sixth);
        assert!(found[0].contains("but has 6:\n  A in src/lib.rs") && found[0].ends_with("F in src/app.rs"));
    }
}

#[test]
fn a_browser_package_is_found_behind_a_target_a_new_name_or_another_crate() {
    let manifest = |name: &str, rest: &str| format!("[package]\nname = '{name}'\nedition = '2024'\n{rest}");
    let renamed = "[target.'cfg(target_arch = \"wasm32\")'.dependencies]\n\
        dom = { package = 'web-sys', path = '../web-sys' }";
    let files = [
        ("Cargo.toml", "[workspace]\nmembers = ['crates/*']\nresolver = '3'"),
        ("crates/core/Cargo.toml", &manifest("ringside-core", "")),
        ("crates/teach/Cargo.toml", &manifest("teach", renamed)),
        ("crates/state/Cargo.toml", &manifest("state", "[dependencies]\nteach.path = '../teach'")),
        ("crates/web-sys/Cargo.toml", &manifest("web-sys", "")),
        ("crates/core/src/lib.rs", ""),
        ("crates/teach/src/lib.rs", ""),
        ("crates/state/src/lib.rs", ""),
        ("crates/web-sys/src/lib.rs", ""),
    ];
    assert_eq!(
        faults(browser_dependencies, &files),
        ["crates/teach/Cargo.toml depends on web-sys", "crates/state/Cargo.toml depends on web-sys"]
    );
}
