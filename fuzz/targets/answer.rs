//! A typed answer. The first two bytes pick the question.

#![no_main]

use ringside_teach::practice::{Kind, Question, QuestionId};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&[kind, seed], typed)) = bytes.split_first_chunk() else { return };
    let question =
        Question::new(QuestionId { kind: Kind::ALL[usize::from(kind) % Kind::ALL.len()], seed: seed.into() });
    let typed = String::from_utf8_lossy(typed);
    question.with_pick(&typed, 0);
    match question.read(&typed) {
        Ok(given) => {
            question.mark(&given);
            assert_eq!(question.read(&question.written(&given)), Ok(given));
        }
        Err(unclear) => assert!(!unclear.message().is_empty()),
    }
});
