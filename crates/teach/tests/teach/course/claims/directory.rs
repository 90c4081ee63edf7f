use super::{after_answering, on, passing};

#[test]
fn a_directory_is_even_grows_with_its_keys_and_leaves_a_newcomer_empty() {
    on("directory", 1).sees("mostKeys", 2).sees("fewestKeys", 2);
    after_answering("directory", 1).sees("mostKeys", 3).sees("fewestKeys", 3);
    let grown = after_answering("directory", 2);
    assert!(grown.figure("bytes") >= grown.figure("keys") && grown.figure("start.bytes") < 1000.0);
    on("directory", 3).sees("servers", 3).sees("keySpread", 0);
    after_answering("directory", 3).sees("moved", 0).sees("keysOf:D", 0);
    on("directory", 4).does("keys 100").sees("start.keysOf:D", 0).sees("keysOf:D", 10);
    after_answering("directory", 4).sees("fewestKeys", 60).sees("mostKeys", 80);
}

#[test]
fn a_directorys_newcomer_reaches_a_fifth_when_the_keys_have_grown_fivefold() {
    assert_eq!(passing("directory", "keys", [0, 1, 60, 200, 299, 300, 400, 401]), [300, 400]);
}
