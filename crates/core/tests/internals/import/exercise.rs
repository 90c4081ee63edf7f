//! Exercises as people type them.

use std::sync::Arc;

use ringside_core::analysis::Cause;
use ringside_core::formats::exercise::{Exercise, ExercisePart, Mistake, SCHEMES, read_ring_size};
use ringside_core::placement::SchemeId::{self, Chord, Modulo, Range, Ring};
use ringside_core::scenario::{Command, Fault, Scenario};
use ringside_test_support::{Sandbox, build, for_seeds};

pub fn exercise(scheme: SchemeId, ring_size: &str, servers: &str, keys: &str) -> Exercise {
    Exercise {
        scheme,
        ring_size: ring_size.into(),
        servers: servers.into(),
        keys: keys.into(),
        replicas: "1".into(),
    }
}

pub fn load(sandbox: &mut Sandbox, exercise: &Exercise) -> ringside_core::analysis::Change {
    let scenario = exercise.read(sandbox.scenario()).unwrap();
    sandbox.edit(Command::Load(Arc::new(scenario)))
}

fn read(exercise: &Exercise) -> Scenario {
    exercise.read(&Scenario::opening()).unwrap_or_else(|why| panic!("{exercise:?}: {why:?}"))
}

fn servers(scheme: SchemeId, size: &str, text: &str) -> String {
    let scenario = read(&exercise(scheme, size, text, ""));
    let described =
        scenario.servers.iter().map(|one| format!("{}{:?}", one.name, Vec::from_iter(one.pins.values())));
    described.collect::<Vec<_>>().join(" ")
}

fn keys(scheme: SchemeId, size: &str, text: &str) -> Vec<(String, Option<u64>, Option<u64>)> {
    let scenario = read(&exercise(scheme, size, "", text));
    scenario.keys.iter().map(|key| (key.name.to_string(), key.hash, key.pin)).collect()
}

#[test]
fn three_servers_are_read_however_they_are_written() {
    for text in [
        "100, 300, 500",
        "100,300,500",
        "100 300 500",
        "\u{feff}100\r\n300\r\n\r\n500\r\n",
        "100;300\t500;",
        "[100, 300, 500]",
        "Servers at 100, 300 and 500.",
        "Servers: 100,300,500",
        "１００，３００、５００。",
        "服务器：100，300 和 500",
        "0x64, 0X12c, 0b111110100",
        "100°, 300°, 500°",
        "A=100,B=300,C=500",
        "A: 100\nB : 300\nC:500",
        "A＝100；B：300；C → 500",
        "A 100 B 300 C 500",
        "A at 100, B at 300, and C at 500",
        "A (100), B (300), C (500)",
        "hash(A) = 100, h(B) = 300, hash(C) = 500",
        r#"{"A": 100, 'B': 300, “C”: 500}"#,
        "server,position\nA,100\nB,300\nC,500",
        "\"Server\";\"Position\"\n\"A\";\"100\"\n\"B\";\"300\"\n\"C\";\"500\"",
        "| Node | Hash |\n|---|---|\n| A | 100 |\n| B | 300 |\n| C | 500 |",
        "Server\tA\tB\tC\nPosition\t100\t300\t500",
        "- A: 100\n- B: 300\n- C: 500",
        "```csv\n100,A\n300,B\n500\n```",
    ] {
        assert_eq!(servers(Ring, "1,000", text), "A[100] B[300] C[500]", "{text}");
    }
}

#[test]
fn names_repeat_for_virtual_nodes_and_are_hashed_when_bare() {
    assert_eq!(servers(Ring, "360", "A=30, B=90, A=200, 5"), "A[30, 200] B[90] C[5]");
    assert_eq!(
        servers(Ring, "360", "10.0.0.1:11211, cache-b, Server 1 = 7"),
        "10.0.0.1:11211[] cache-b[] Server 1[7]"
    );
    assert_eq!(servers(Chord, "2^6", "8, N14, far=20, N3=21"), "N8[8] N14[14] far[20] N3[21]");
    assert_eq!(servers(Modulo, "", "3"), "A[] B[] C[]");
    let model = build(&read(&exercise(Ring, "360", "B=30, x, B=200", "")));
    assert_eq!(model.ring().unwrap().points.len(), 3);
    assert_eq!(model.scenario.servers[0].tag.to_string(), "B");
}

#[test]
fn a_comma_groups_digits_unless_it_makes_a_list() {
    assert_eq!(servers(Ring, "5000", "1,000, 2,500"), "A[1000] B[2500]");
    assert_eq!(servers(Ring, "5000", "1,000"), "A[1000]");
    assert_eq!(servers(Ring, "", "100,300"), "A[100] B[300]");
    assert_eq!(servers(Ring, "1000", "100,300,500, 400"), "A[100] B[300] C[500] D[400]");
    assert_eq!(servers(Ring, "", "A=18,358,617,B=1\u{a0}200, 1_000"), "A[18358617] B[1200] C[1000]");
}

#[test]
fn a_key_is_a_position_a_given_hash_or_a_name() {
    let key = |name: &str, hash, pin| (name.to_owned(), hash, pin);
    assert_eq!(
        keys(Ring, "1000", "120, K54, apple=18358617, user:7, \"9\""),
        [
            key("120", Some(120), Some(120)),
            key("K54", Some(54), Some(54)),
            key("apple", Some(18_358_617), None),
            key("user:7", None, None),
            key("9", None, None)
        ]
    );
    assert_eq!(
        keys(Modulo, "16", "2^40 K1"),
        [key("1099511627776", Some(1 << 40), None), key("K1", None, None)]
    );
}

#[test]
fn ranges_start_at_texts_and_their_keys_keep_their_zeros() {
    let mut sandbox = Sandbox::empty();
    let typed = exercise(Range, "2^32", "A, B=050, C=p", "007, 120, kiwi, plum");
    load(&mut sandbox, &typed);
    assert_eq!(["007", "120", "kiwi", "plum"].map(|key| sandbox.look_up(key).concat()), ["A", "B", "B", "C"]);
    assert_eq!(Exercise::of(sandbox.scenario()).as_ref(), Some(&typed));
    let change = load(&mut sandbox, &Exercise { servers: typed.servers.clone() + ", D: k", ..typed });
    assert_eq!((change.cause, change.moved_keys()), (Cause::Joined(3), 1));
}

#[test]
fn sizes_are_read_as_numbers_powers_or_bits() {
    for text in ["512", " 2^9 ", "2 ** 9", "2⁹", "０x２００", "9 bits", "9-bit", "9 位"] {
        assert_eq!(read_ring_size(text), Ok(Some(512)), "{text}");
    }
    for text in ["", "2³²", "4,294,967,296"] {
        assert_eq!(read_ring_size(text), Ok(None));
    }
    for text in ["1", "2^33", "2^9999999999", "1,5", "-16", "big"] {
        assert_eq!(read_ring_size(text), Err(Fault::out_of_range(text, 2, 1_u64 << 32)));
    }
}

#[test]
fn a_refusal_names_the_item_and_the_cause() {
    let refusals = |exercise: Exercise| -> Vec<_> {
        exercise
            .read(&Scenario::opening())
            .unwrap_err()
            .into_iter()
            .map(|one| (one.field, one.mistake))
            .collect()
    };
    let outside =
        |name: Option<&str>, position| Mistake::Outside { name: name.map(Into::into), position, size: 64 };
    assert_eq!(
        refusals(exercise(Ring, "64", "A=64", "3, 70")),
        [(ExercisePart::Servers, outside(Some("A"), 64)), (ExercisePart::Keys, outside(None, 70))]
    );
    for (scheme, text, mistake) in [
        (Ring, "1, -5", Mistake::NotWhole("-5".into())),
        (Ring, "1.5", Mistake::NotWhole("1.5".into())),
        (Ring, "A=x", Mistake::NotWhole("x".into())),
        (Ring, "99999999999999999999", Mistake::NotWhole("99999999999999999999".into())),
        (Ring, "1 000", Mistake::SplitNumber),
        (Ring, "Week 3 quiz\nA\t1\nB\t2", Mistake::NoRow("Week 3 quiz".into())),
        (Ring, "A\t1\t9\nB\t2\t9", Mistake::NoRow("A 1 9".into())),
        (Ring, "A=", Mistake::NoNumber("A".into())),
        (Ring, "1, =5", Mistake::NoName("5".into())),
        (Ring, "x, x", Mistake::Other(Fault::DuplicateServer("x".into()))),
        (Ring, &"1 ".repeat(1_001), Mistake::TooMany),
        (Chord, "8, N8", Mistake::SecondId("N8".into())),
        (Chord, "x=8, 8", Mistake::Other(Fault::SharedId { names: ["x".into(), "N8".into()], id: 8 })),
    ] {
        assert_eq!(refusals(exercise(scheme, "64", text, "")), [(ExercisePart::Servers, mistake)], "{text}");
    }
    assert_eq!(refusals(exercise(Chord, "100", "8", ""))[0].0, ExercisePart::RingSize);
    for replicas in ["", "0", "2.5", "three", "99999999999"] {
        let typed = Exercise { replicas: replicas.into(), ..exercise(Chord, "64", "8", "") };
        assert_eq!(refusals(typed)[0].0, ExercisePart::Replicas, "{replicas}");
    }
}

#[test]
fn editing_the_written_scene_is_a_join_or_a_leave() {
    let mut sandbox = Sandbox::showing(Scenario::opening());
    assert_eq!(Exercise::of(sandbox.scenario()), None);
    load(&mut sandbox, &exercise(Ring, "1000", "100, 300, 500", "120, 350, 480"));
    sandbox.edit(Command::SetReplicas(2));
    let mut written = Exercise::of(sandbox.scenario()).unwrap();
    let lists = exercise(Ring, "1000", "A=100, B=300, C=500", "120, 350, 480");
    assert_eq!(written, Exercise { replicas: "2".into(), ..lists });

    written.servers += ", 400";
    let change = load(&mut sandbox, &written);
    assert_eq!((change.cause, change.moved_keys()), (Cause::Joined(3), 1));
    assert_eq!(sandbox.look_up("350"), ["D", "C"]);
    written.servers = "100, 400, 500".into();
    assert_eq!(load(&mut sandbox, &written).cause, Cause::Left(1));
    assert_eq!(sandbox.look_up("120"), ["D", "C"]);
}

#[test]
fn any_text_is_refused_or_builds_and_is_written_back_as_it_was_read() {
    let pieces: Vec<&str> = "A¦B¦N8¦K5¦key¦hash(¦)¦0¦7¦12¦100¦000¦0x¦^¦²¦=¦=¦:¦,¦,¦, ¦, ¦ ¦ ¦\n¦\t¦\"¦'¦“¦.¦-¦>¦，¦５¦键¦\u{a0}¦🙂"
        .split('¦')
        .collect();
    let mut accepted = 0;
    for_seeds(3_000, |random| {
        let mut text =
            || (0..random.below(9)).map(|_| pieces[random.below(pieces.len())]).collect::<String>();
        let (servers, keys) = (text(), text());
        let typed =
            exercise(SCHEMES[random.below(SCHEMES.len())], ["128", ""][random.below(2)], &servers, &keys);
        let Ok(scenario) = typed.read(&Scenario::opening()) else { return };
        build(&scenario);
        let Some(written) = Exercise::of(&scenario) else { return };
        assert_eq!(written.read(&scenario).as_ref(), Ok(&scenario), "{typed:?} {written:?}");
        assert_eq!(Exercise::of(&read(&written)).as_ref(), Some(&written), "{typed:?}");
        accepted += 1;
    });
    assert!(accepted > 500, "{accepted}");
}
