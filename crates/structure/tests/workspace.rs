//! Holds this workspace to every rule.

use std::path::Path;

#[track_caller]
fn assert_obeys(rule: fn(&Path) -> Vec<String>) {
    let faults = rule(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."));
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    assert_obeys(ringside_structure::circles);
}

#[test]
fn each_layer_of_the_page_uses_only_those_below_it() {
    assert_obeys(ringside_structure::layer_faults);
}

#[test]
fn no_feature_imports_another() {
    assert_obeys(ringside_structure::imports_between_features);
}

#[test]
fn widgets_know_nothing_of_the_state() {
    assert_obeys(ringside_structure::state_in_widgets);
}

#[test]
fn the_crates_under_the_page_know_nothing_of_the_browser() {
    assert_obeys(ringside_structure::browser_dependencies);
}

#[test]
fn the_page_has_few_statics() {
    assert_obeys(ringside_structure::excess_statics);
}
