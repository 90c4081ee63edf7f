use super::*;

#[test]
fn each_encoding_is_recognised_with_or_without_a_mark() {
    let chinese = "服务器,权重\n北京-1,2\n";
    for encoding in [Encoding::Utf8, Encoding::Utf16Le, Encoding::Utf16Be, Encoding::Gb18030] {
        for text in [chinese.to_owned(), format!("\u{feff}{chinese}")] {
            assert_eq!(decode(&encode(&text, encoding), None), Ok(text), "{encoding:?}");
        }
    }
    assert_eq!(decode(b"\xb1\xb1\xbe\xa9,2\n", None).unwrap(), "北京,2\n");
    assert_eq!(decode(b"Z\xfcrich;\x80 2\nGr\xf6\xdfe", None).unwrap(), "Zürich;€ 2\nGröße");
}

#[test]
fn a_chosen_encoding_overrides_the_guess() {
    assert_eq!(decode(b"\xb1\xb1\xbe\xa9", Some(Encoding::Windows1252)).unwrap(), "±±¾©");
}

#[test]
fn a_long_file_is_not_cut_within_a_character() {
    for encoding in [Encoding::Utf8, Encoding::Utf16Le, Encoding::Utf16Be, Encoding::Gb18030] {
        for shift in 0..4 {
            let text = "x".repeat(shift) + &"键😀😀\n".repeat(30_000);
            assert!(decode(&encode(&text, encoding), None) == Ok(text), "{encoding:?}, shifted by {shift}");
        }
    }
}

#[test]
fn the_first_name_outside_ascii_may_come_late() {
    let text = "user:1\n".repeat(50_000) + "用户:2\n";
    assert!(decode(&encode(&text, Encoding::Gb18030), None) == Ok(text));
}

#[test]
fn damaged_bytes_are_refused_with_their_line() {
    let damaged = |line, encoding| Err(Refusal::at(line, Note::NotEncoded(encoding)));
    assert_eq!(decode(&["北京\r\n上海\r".as_bytes(), b"\xff\n"].concat(), None), damaged(3, Encoding::Utf8));
    assert_eq!(decode(b"\xff\xfea\0\n\0\0\xd8b\0", None), damaged(2, Encoding::Utf16Le));
    assert_eq!(decode(b"a\n\xb1\n", Some(Encoding::Gb18030)), damaged(2, Encoding::Gb18030));
}

#[test]
fn workbooks_and_pictures_are_told_from_text() {
    assert_eq!(decode(b"PK\x03\x04\x14\0", None), Err(Refusal::at(0, Note::Workbook)));
    assert_eq!(decode(b"\x89PNG\r\n", None), Err(Refusal::at(0, Note::NotText)));
    assert_refused("a\nb\0c\n", 2, Note::ZeroByte);
}
