use super::*;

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
