//! A typed exercise. The first byte picks the scheme, and `#` parts the size, servers, keys and copies.

#![no_main]

use std::sync::Arc;

use ringside_core::analysis::Model;
use ringside_core::formats::exercise::{Exercise, SCHEMES};
use ringside_core::pace::finish;
use ringside_core::scenario::Scenario;
use ringside_teach::text::exercise::{mistake, preview};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&scheme, text)) = bytes.split_first() else { return };
    let text = String::from_utf8_lossy(text);
    let mut parts = text.splitn(4, '#');
    let [ring_size, servers, keys] = [(); 3].map(|()| parts.next().unwrap_or_default().to_owned());
    let (scheme, replicas) = (SCHEMES[usize::from(scheme) % SCHEMES.len()], parts.next().unwrap_or("1"));
    let typed = Exercise { scheme, ring_size, servers, keys, replicas: replicas.into() };
    match typed.read(&Scenario::opening()) {
        Err(rejections) => assert!(rejections.iter().all(|one| !mistake(&one.mistake).is_empty())),
        Ok(scenario) => {
            assert!(preview(&scenario).iter().all(|line| !line.is_empty()));
            if let Some(written) = Exercise::of(&scenario) {
                assert_eq!(written.read(&scenario).as_ref(), Ok(&scenario));
            }
            let built = finish(async |pace| Model::build(Arc::new(scenario), None, pace).await);
            built.expect("an exercise that is accepted can be shown");
        }
    }
});
