use super::*;
use ringside_core::Cluster;
use ringside_core::analysis::{Datacenter, Measure};
use ringside_core::scenario::Command;
use ringside_test_support::Sandbox;

const TWO_DATACENTERS: &str = "$ nodetool ring shop

Datacenter: dc1
==========
Address    Rack        Status State   Load            Owns                Token
                                                                          3074457345618258602
127.0.0.1  rack1       Up     Normal  46,57 KiB       66,67%              -9223372036854775808
127.0.0.2  europe-west1-bDown   Normal  ?               ?                   5
127.0.0.3  rack1       Up     Joining 1.2 MiB         ?                   6
127.0.0.1  rack1       Up     Normal  46,57 KiB       66,67%              3074457345618258602

Datacenter: dc2
==========
Address    Rack        Status State   Load            Owns                Token
                                                                          9223372036854775807
[::1]:7000  backUp      ?      Leaving ?               ?                   -7
db-4.example.com  us-east-1a-longUp     Moving  10 bytes        1.00%               9223372036854775807

  Warning: \"nodetool ring\" is used to output all the tokens of a node.
  Note: Non-system keyspaces don't have the same replication settings
";

#[test]
fn every_oddity_of_the_table_is_read() {
    assert_eq!(
        servers(Kind::Nodetool, TWO_DATACENTERS),
        [
            "127.0.0.1 dc1 rack1 [-9223372036854775808, 3074457345618258602]",
            "127.0.0.2 dc1 europe-west1-b [5] down",
            "[::1]:7000 dc2 backUp [-7]",
            "db-4.example.com dc2 us-east-1a-long [9223372036854775807]",
        ]
    );
    let remarks = read(Kind::Nodetool, TWO_DATACENTERS).unwrap().sections.remove(0).remarks;
    let lines = |bearing| findings(&remarks, bearing).iter().map(|(line, _)| *line).collect::<Vec<_>>();
    assert_eq!(lines(Bearing::Ignored), [5, 9, 19, 20]);
    assert_eq!(lines(Bearing::Assumed), [0, 16, 16, 17]);
}

#[test]
fn version_1_has_the_datacenter_in_a_column() {
    let text = "Address DC Rack Status State Load Owns Token\n9\n10.0.0.1 east r1 Up Normal 1 GB 50.00% 9";
    assert_eq!(servers(Kind::Nodetool, text), ["10.0.0.1 east r1 [9]"]);
    assert_refused(Kind::Nodetool, &text.replace("east r1", "datacenter-12r1"), 3, Finding::JoinedColumns);
}

#[test]
fn damaged_output_and_other_partitioners_are_refused_at_their_line() {
    for (old, new, line, cause) in [
        ("  5\n", "  85070591730234615865843651857942052864\n", 8, Finding::RandomPartitioner),
        ("  5\n", "  Token(bytes[6a])\n", 8, Finding::BadToken),
        ("  5\n", "  5\n123\n", 9, Finding::BadRow),
        ("Joining", "Join", 9, Finding::BadRow),
        ("  -7\n", "  5\n", 16, Finding::TokenRepeated { first_line: 8 }),
        ("127.0.0.2", "127.0.0.1", 8, Finding::Inconsistent("127.0.0.1".into())),
        ("%              3074457345618258602", "%              30744", 6, Finding::RingCutOff),
    ] {
        assert_refused(Kind::Nodetool, &TWO_DATACENTERS.replace(old, new), line, cause);
    }
    let status = "Datacenter: dc1\n===\nStatus=Up/Down\n|/ State=Normal/Leaving/Joining/Moving\n";
    assert_refused(Kind::Nodetool, status, 3, Finding::NodetoolStatus);
}

/// Seven nodes in two datacenters. Each case's Owns column was worked out by a separate Python script, which walks
/// the ring from every token. Tokens are in units of 10¹⁷.
const NODES: [(&str, &str, &str, [i64; 2]); 7] = [
    ("east", "10.1.0.1", "r1", [-32, -15]),
    ("east", "10.1.0.2", "r1", [-66, 9]),
    ("east", "10.1.0.3", "r2", [-53, 30]),
    ("east", "10.1.0.4", "r3", [-75, -69]),
    ("west", "10.2.0.5", "r1", [-87, 10]),
    ("west", "10.2.0.6", "r1", [-18, 48]),
    ("west", "10.2.0.7", "r1", [-77, -36]),
];
const BY_DATACENTER: &str = "27.65% 72.35% 100.00% 100.00% 72.35% 73.18% 54.46%";
const SIMPLE: &str = "27.65% 35.78% 37.40% 36.57% 62.60% 40.12% 59.88%";
const ONE_COPY: &str = "3.79% 14.64% 17.89% 4.34% 27.36% 17.35% 14.64%";

fn ring_with(owns: &str) -> String {
    let mut text = String::new();
    for ((datacenter, address, rack, tokens), owns) in NODES.iter().zip(owns.split(' ')) {
        text += &format!("Datacenter: {datacenter}\n");
        for token in tokens {
            text += &format!("{address} {rack} Up Normal 1 GiB {owns} {}\n", token * 10_i64.pow(17));
        }
    }
    text
}

/// Returns the copies of each key, and what the import says of them.
fn inferred(text: &str) -> (usize, Vec<Finding>) {
    let section = read(Kind::Nodetool, text).unwrap().sections.remove(0);
    let said = [Bearing::Understood, Bearing::Assumed].map(|bearing| findings(&section.remarks, bearing));
    let cluster = Cluster::from_configuration(text).unwrap();
    (cluster.owners("key").len(), said.concat().into_iter().map(|(_, finding)| finding).collect())
}

#[test]
fn the_owns_column_gives_the_strategy_and_the_copies() {
    let by_datacenter = (5, vec![Finding::DatacenterCopies(vec![3, 2])]);
    assert_eq!(inferred(&ring_with(BY_DATACENTER)), by_datacenter);
    assert_eq!(inferred(&ring_with(&BY_DATACENTER.replace('.', ","))), by_datacenter);
    let (_, others) = BY_DATACENTER.split_once(' ').unwrap();
    assert_eq!(inferred(&ring_with(&format!("? {others}"))), by_datacenter);
    assert_eq!(inferred(&ring_with(SIMPLE)), (3, vec![Finding::SimpleCopies(3)]));
    assert_eq!(inferred(&ring_with(ONE_COPY)), (1, vec![Finding::SimpleCopies(1)]));
}

#[test]
fn the_shares_of_copies_equal_the_owns_column() {
    for owns in [BY_DATACENTER, SIMPLE, ONE_COPY] {
        let cluster = Cluster::from_configuration(&ring_with(owns)).unwrap();
        let shares: Vec<_> =
            cluster.shares().iter().map(|share| format!("{:.2}%", 100.0 * share.copy_fraction)).collect();
        assert_eq!(shares.join(" "), owns);
    }
}

#[test]
fn a_column_that_does_not_settle_the_replication_is_pointed_out() {
    assert_eq!(inferred(&ring_with(&"? ".repeat(7))), (1, vec![Finding::OwnsUnknown]));
    for cell in ["42.86% ", "NaN% ", "-5% ", "1e30% "] {
        assert_eq!(inferred(&ring_with(&cell.repeat(7))), (1, vec![Finding::OwnsUnexplained]), "{cell}");
    }
    let either = vec![Finding::DatacenterCopies(vec![4, 3]), Finding::EitherStrategy];
    assert_eq!(inferred(&ring_with(&"100.00% ".repeat(7))), (7, either));
}

#[test]
fn each_datacenter_has_a_spread_of_its_own() {
    let mut sandbox = Sandbox::empty();
    sandbox.edit(Command::Load(first_scenario(Kind::Nodetool, &ring_with(BY_DATACENTER)).unwrap().into()));
    let owns: Vec<f64> =
        BY_DATACENTER.split(' ').map(|cell| cell.trim_end_matches('%').parse().unwrap()).collect();
    let groups = Datacenter::groups(&sandbox.model);
    assert_eq!(groups.iter().map(|group| group.name).collect::<Vec<_>>(), ["east", "west"]);
    for (group, (owns, fair)) in groups.iter().zip([(&owns[..4], 300.0 / 4.0), (&owns[4..], 200.0 / 3.0)]) {
        let variance = owns.iter().map(|owns| (owns / fair - 1.0).powi(2)).sum::<f64>() / owns.len() as f64;
        assert!(
            (group.balance(&sandbox.model, Measure::Share).unwrap().spread - variance.sqrt()).abs() < 1e-4
        );
    }
}

#[test]
fn a_status_above_or_below_the_ring_is_passed_over() {
    let text = ringside_test_support::data_file("imports/ring-after-status.txt");
    let (status, ring) = text.split_at(text.find("$ nodetool ring").unwrap());
    let below = format!("{ring}\n{}", status.replace("UN  10.0.1.2", "DL  10.0.1.2"));
    for text in
        [&text, &below, &below.replace("$ ", "10.0.1.1> ./"), &text.replace("$ nodetool ring shop\n", "")]
    {
        assert!(import::nodetool::recognises(&recorded::sample(text)));
        assert_eq!(
            servers(Kind::Nodetool, text),
            ["10.0.1.1 east r1 [-9223372036854775808]", "10.0.1.2 east r1 [0]"],
            "{text}"
        );
    }
    assert_refused(Kind::Nodetool, status, 4, Finding::NodetoolStatus);
}

#[test]
fn the_sample_rings_have_the_copies_that_their_owns_columns_imply() {
    let imported = |name: &str| {
        first_scenario(Kind::Nodetool, &ringside_test_support::data_file(&format!("imports/{name}"))).unwrap()
    };
    assert_eq!(imported("ring-owns-rf2.txt").replicas, 2);
    let copies: Vec<u32> =
        imported("ring-two-datacenters.txt").datacenter_replicas.iter().map(|(_, copies)| *copies).collect();
    assert_eq!(copies, [2, 2]);
}
