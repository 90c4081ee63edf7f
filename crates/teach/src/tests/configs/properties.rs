//! Random clusters, written out as each system would have them.

use super::*;
use ringside_core::random::Random;
use ringside_core::scenario::Fault;
use ringside_core::scenario::limits::Limit;
use crate::tests::support::{for_seeds, restless_pace, run_until};
use crate::text::{Language, set_language};

const KINDS: [Kind; 5] = [Kind::Nginx, Kind::Nutcracker, Kind::GoZero, Kind::Libmemcached, Kind::Nodetool];
const SECRET: &str = "hunter2";

/// A configuration with untidy spacing, quotes and comments, and its servers as [`listed`] gives them.
fn written(kind: Kind, count: usize, random: &mut Random) -> (String, Vec<String>) {
    let mut pick = |choices: &[&'static str]| choices[random.below(choices.len())];
    let mut text =
        pick(&["", "Our cache servers\n\n", "ops@box:~$ cat servers\n", "# 缓存\n", "```\n"]).to_owned();
    text += match kind {
        Kind::Nginx => "upstream u {\nhash $uri consistent;\n",
        Kind::Nutcracker => "pool:\n  redis_auth: hunter2\n  servers:\n",
        Kind::GoZero => "Name: shop\nCache:\n",
        Kind::Nodetool => "Datacenter: dc\n==========\nAddress Rack Status State Load Owns Token\n",
        _ => "SASL_PASSWORD=hunter2\n",
    };
    let mut expected = Vec::new();
    for index in 0..count {
        let address =
            format!("{}{index}:{}", pick(&["10.0.0.", "cache-", "db.zone_"]), pick(&["80", "11211"]));
        let (weight, gap, quote) = (
            pick(if count > 99 { &["1"] } else { &["1", "7", "250"] }),
            pick(&[" ", "    "]),
            pick(&["", "\"", "'"]),
        );
        text += &match kind {
            Kind::Nginx => format!("{gap}server{gap}{quote}{address}{quote}{gap}weight={weight};"),
            Kind::Nutcracker => format!("  -{gap}{quote}{address}:{weight}{quote}"),
            Kind::GoZero => {
                format!("- Host:{gap}{quote}{address}{quote}\n  Pass: {SECRET}\n  Weight: {weight}")
            }
            Kind::Nodetool => {
                format!("{address}{gap}rack{}Up{gap}Normal {weight},5 KiB ? {index}", pick(&["", " "]))
            }
            _ => format!("{gap}{quote}{address}:{weight}{quote}{}", pick(&["", ","])),
        };
        text += pick(&["\n", " \n\n", " # server 10.9.9.9:1; \"\n"]);
        expected.push(match kind {
            Kind::Nodetool => format!("{address} dc rack [{index}]"),
            _ => format!("{address} x{weight}"),
        });
    }
    text += if kind == Kind::Nginx { "}\n" } else { "" };
    (text + pick(&["", "ops@box:~$ ", "```"]), expected)
}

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
fn damaged_text_is_read_or_refused_at_a_line_that_it_has() {
    let marks: Vec<char> = "{}[]:;,#\"'\\\n\t -&*|@$0é键".chars().collect();
    for_seeds(600, |random| {
        set_language([Language::English, Language::Chinese][random.below(2)]);
        let mut letters: Vec<char> = written(KINDS[random.below(5)], 3, random).0.chars().collect();
        for _ in 0..=random.below(4) {
            let start = random.below(letters.len());
            let end = letters.len().min(start + random.below(6));
            letters.splice(start..end, [marks[random.below(marks.len())]]);
        }
        let text: String = letters.into_iter().collect();
        for refusal in KINDS.into_iter().filter_map(|kind| first_scenario(kind, &text).err()) {
            assert!(refusal.line <= text.lines().count() + 1, "{refusal:?} in {text}");
            assert!(!crate::text::import_notes::note(&refusal.cause).contains(SECRET), "{text}");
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
