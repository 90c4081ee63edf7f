//! Quirks are told in both languages.

use ringside_core::placement::Quirk;
use ringside_teach::text::{self, Language, set_language};
use ringside_test_support::quirks::FOUR;
use ringside_test_support::{build, systems::cluster};

#[test]
fn a_quirk_is_told_with_its_figures_in_both_languages() {
    let model = build(&cluster("twemproxy", &FOUR));
    let told = || text::systems::quirk(&model, Quirk::DeadKeepsKeys { server: 1, servers: 3, keys: 1_200 });
    assert!(told().ends_with("1,200 keys on b and 2 more."), "{}", told());
    set_language(Language::Chinese);
    assert!(told().contains("1,200 个键归 b 及另外 2 台"), "{}", told());
}
