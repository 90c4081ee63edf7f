//! Random clusters, written out as each system would have them.

use super::*;
use ringside_core::random::Random;
use ringside_core::scenario::Fault;
use ringside_core::scenario::limits::Limit;
use ringside_test_support::{for_seeds, restless_pace, run_until};

#[test]
fn untidy_text_gives_the_servers_that_were_written_and_no_password() {
    for_seeds(200, |random| {
        for kind in KINDS {
            let (text, expected) = written(kind, 1 + random.below(12), random);
            let text = text.replace('\n', ["\n", "\r\n", "\r"][random.below(3)]);
            assert_eq!(servers(kind, &text), expected, "{text}");
            // Amid other lines, a list of addresses has nothing that marks it as libmemcached's.
            let detected = read_with(&Choices::default(), &text);
            assert!(kind == Kind::Libmemcached || detected.settled.kind == Some(kind), "{text}");
            assert!(!format!("{:?}", detected.preview).contains(SECRET), "{text}");
            assert!(!format!("{:?}", read(kind, &text)).contains(SECRET), "{text}");
        }
    });
}

#[test]
fn credentials_in_an_address_are_refused_without_being_repeated() {
    for_seeds(20, |random| {
        for kind in KINDS {
            let (text, expected) = written(kind, 3, random);
            let address = expected[random.below(3)].split(' ').next().unwrap();
            for form in
                ["me:SECRET@ADDRESS", "redis://:SECRET@ADDRESS", "ADDRESS?password=SECRET", "ADDRESS:SECRET@"]
            {
                let text = text.replace(address, &form.replace("SECRET", SECRET).replace("ADDRESS", address));
                assert!(first_scenario(kind, &text).is_err(), "{text}");
                assert!(!format!("{:?}", read(kind, &text)).contains(SECRET), "{text}");
            }
        }
    });
}

#[test]
fn a_long_list_pauses_and_stops_at_the_limit() {
    let most = Limit::Servers.most() as usize;
    for kind in KINDS {
        let (text, _) = written(kind, most, &mut Random::new(0));
        let (choices, current, pace) = (choosing(kind), Scenario::default(), restless_pace());
        let (reading, pauses) = run_until(import::read(&text, &choices, &current, &pace), usize::MAX);
        assert_eq!(reading.unwrap().scenario().unwrap().servers.len(), most);
        assert!(pauses >= 10, "{kind:?} paused {pauses} times");
        let refusal = first_scenario(kind, &written(kind, most + 1, &mut Random::new(0)).0).unwrap_err();
        assert_eq!(refusal.cause, Fault::PastLimit { limit: Limit::Servers, found: None }.into());
    }
    assert_refused(Kind::Nginx, &"upstream a {}\n".repeat(2_000), 1_001, Finding::TooManySections(1_000));
}
