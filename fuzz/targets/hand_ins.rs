//! A teacher's paste. The bytes are also sealed as a code, since the fuzzer would never guess a checksum.

#![no_main]

use ringside_core::hash::CRC32;
use ringside_core::pace::finish;
use ringside_teach::homework::{Assignment, Gradebook, Source};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let checksum = ((CRC32.function)(bytes) as u32).to_be_bytes();
    let sealed = data_encoding::BASE32_NOPAD.encode(&[bytes, &checksum].concat());
    let pasted = format!("{}\nRS1{sealed}", String::from_utf8_lossy(bytes));
    let (sources, assignment) =
        ([Source { file: None, text: Some(pasted.into()) }], Assignment::read(&format!("RA1{sealed}")).ok());
    let book = finish(async |pace| Gradebook::mark(&sources, assignment, pace).await);
    assert!(book.remarks.iter().all(|remark| !remark.message().is_empty()));
    assert!(book.mistakes().iter().all(|mistake| mistake.example.0 < book.students.len()));
    assert_eq!(book.csv().finish().lines().count(), book.students.len() + 1);
});
