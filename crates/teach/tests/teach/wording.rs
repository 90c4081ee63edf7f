use ringside_core::hash::Space;
use ringside_core::pace::finish;
use ringside_core::scenario::Command;
use ringside_teach::text::{Language, change, figures, names, set_language};
use ringside_test_support::Sandbox;

#[test]
fn numbers_are_grouped_and_rounded_as_people_write_them() {
    assert_eq!([0, 999, 1_000, -1_234_567].map(figures::grouped), ["0", "999", "1,000", "-1,234,567"]);
    assert_eq!(
        [1234.5, 0.05, 9.999].map(|number| figures::decimal(number, 2)),
        ["1,234.50", "0.05", "10.00"]
    );
    assert_eq!([0.0, 100.0, 0.25].map(figures::rounded), ["0", "100", "0.25"]);
    let percents = [0.0, 1e-9, 0.000_123, 0.012_34, 0.314_15, 1.0]
        .map(|fraction| figures::percent(fraction).replace("\u{a0}%", ""));
    assert_eq!(percents, ["0", "<0.001", "0.012", "1.23", "31.4", "100"]);
    assert_eq!(figures::hexadecimal(Space::of_bits(32), 0xbeef), "0x0000BEEF");
}

#[test]
fn a_long_name_keeps_both_its_ends() {
    assert_eq!(names::shortened("用户🙂abcdefgh7", 7), "用户🙂…gh7");
    assert_eq!(names::shortened("cache-a", 7), "cache-a");
}

#[test]
fn a_failure_is_told_with_its_counts_in_both_languages() {
    let mut sandbox = Sandbox::opening(
        r#"{"version": 1, "servers": [{"name": "a", "pins": {"0": "1073741823"}}, {"name": "b", "pins": {"0": "4294967295"}}],
            "keys": [{"name": "x", "pin": "5"}, {"name": "y", "pin": "6"}, {"name": "z", "pin": "3000000000"}]}"#,
    );
    let mut failure = sandbox.edit(Command::SetDown(sandbox.tag_of("a"), true));
    finish(async |pace| failure.compare_with_modulo(pace).await);
    assert_eq!(
        change::headline(&failure),
        "a failed. 2 of 3 keys changed owner, as did 25.0\u{a0}% of the hash space. Lost: 2 keys, with no other copy. \
         Their new owners start empty."
    );
    assert_eq!(change::flows(&failure), "");

    set_language(Language::Chinese);
    assert_eq!(
        change::headline(&failure),
        "a 宕机了。3 个键中有 2 个换了归属，占哈希空间的 25.0%。丢失了 2 个键，它们没有别的副本。接手的服务器上还没有这些数据。"
    );
}
