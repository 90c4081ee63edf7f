use super::*;
use ringside_core::formats::import::{DecimalMark, Mode};
use ringside_core::scenario::limits::Limit;
use ringside_test_support::{restless_pace, run_until};

fn odd(irregularity: Irregularity) -> Note {
    Note::Odd { irregularity, more: 0 }
}

#[test]
fn a_table_of_servers_reads_the_same_however_it_was_saved() {
    for text in [
        "server,weight\ncache-a,1.5\ncache-b,2",
        "\u{feff}SERVER;Weight\r\ncache-a;1,5\r\n;\r\ncache-b;2\r\n",
        "sep=;\rname;weight\rcache-a;1,5\rcache-b;2\r",
        "权重\t服务器\n1.5\tcache-a\n2\tcache-b\n",
        "名称，权重\ncache-a，１．５\ncache-b，2\n",
        "Our servers, as of May\n\n\"Server\",\"Weight\"\n\"cache-a\",\"1,5\"\n\"cache-b\",\"2\"\nTotal,3.5\n",
        "ops@box:~$ cat servers\n# east\ncache-a 1.5 # new\n\ncache-b   2\nops@box:~$ ",
        "| server | weight |\n| --- | --- |\n| cache-a | 1.5 |\n| cache-b | 2 |\n",
        "id,host,rack,weight\n1, cache-a ,r1, 1.5\n2,cache-b,r2,2,,\n",
        "cache-a;1,5\ncache-b;2\n",
    ] {
        assert_eq!(entries(&read(text)), weighted(&[("cache-a", 1.5), ("cache-b", 2.0)]), "{text}");
    }
}

#[test]
fn a_port_column_joins_the_host() {
    assert_eq!(names(&read("host,port\n10.0.0.1,6379\n::1,6380")), ["10.0.0.1:6379", "[::1]:6380"]);
}

#[test]
fn keys_are_not_trimmed_retyped_or_case_folded() {
    let keys = ["007", "7", "1e3", "1.50", "User", "user", " user", "user ", "=1+1", "#tag", "a # b", "ｕ"];
    let reading = read(&format!("key\n{}", keys.join("\n")));
    assert_eq!(names(&reading), keys);
    assert!(
        remarks(&reading, Bearing::Assumed)
            .contains(&(8, Note::Odd { irregularity: Irregularity::Padded, more: 1 }))
    );
}

#[test]
fn spaces_around_keys_go_only_when_asked_and_that_is_said() {
    let reading = read_with(&Choices { trim: Some(true), ..Choices::default() }, "key,requests\na ,2\n");
    assert_eq!(names(&reading), ["a"]);
    assert_eq!(remarks(&reading, Bearing::Assumed), [(2, odd(Irregularity::Trimmed))]);
}

#[test]
fn exact_lines_take_quotes_prompts_and_comments_for_keys() {
    let keys = ["$ ls", "key", "# one", "\"two", "a,1", " "];
    let choices =
        Choices { kind: Some(Kind::Keys), delimiter: Some(Delimiter::WholeLines), ..Choices::default() };
    assert_eq!(names(&read_with(&choices, &keys.join("\n"))), keys);
}

#[test]
fn a_repeated_key_adds_up_its_requests() {
    assert_eq!(entries(&read("key,requests\na,2\nb,1\na,5\n")), weighted(&[("a", 7.0), ("b", 1.0)]));
}

#[test]
fn a_number_that_could_be_read_two_ways_waits_for_a_choice() {
    let text = "key;requests\na;1.234\n";
    assert_refused(text, 2, Note::EitherMark("1.234".into()));
    for (mark, value) in [(DecimalMark::Point, 1.234), (DecimalMark::Comma, 1234.0)] {
        let choices = Choices { decimal_mark: Some(mark), ..Choices::default() };
        assert_eq!(entries(&read_with(&choices, text)), weighted(&[("a", value)]));
    }
    assert_eq!(entries(&read("key;requests\na;1.234\nb;0,5\n")), weighted(&[("a", 1234.0), ("b", 0.5)]));
}

#[test]
fn a_doubtful_row_is_refused_with_its_line() {
    assert_refused("server,weight\na,1\nb,heavy\n", 3, Note::NotANumber("heavy".into()));
    assert_refused("server,weight\na,1\n\nb,-1\n", 4, Fault::BadWeight("-1".into()));
    assert_refused("server,weight\na,1,5\n", 2, Note::MoreCells(2));
    assert_refused("server\na\nb\na\n", 4, Fault::DuplicateServer("a".into()));
    assert_refused("10.0.0.1,6379\n", 1, Note::PortOrWeight("6379".into()));
    assert_refused("key,requests\n\"a,1\nb,2\n", 2, Note::OpenQuote);
    assert_refused("key,requests\n\"a\"b,1\n", 2, Note::StrayQuote);
    assert_refused("key,requests\n,1\n", 2, Fault::EmptyName);
    assert_refused("key,requests\n", 1, Note::NoRows);
    assert_refused(" \n", 0, Note::NoRows);
}

#[test]
fn the_column_of_names_and_the_header_can_be_corrected() {
    let second = Choices { column: Some(1), ..Choices::default() };
    assert_eq!(names(&read_with(&second, "name,address\neast,10.0.0.1\n")), ["10.0.0.1"]);
    let headless = Choices { header: Some(false), ..Choices::default() };
    assert_eq!(names(&read_with(&headless, "key\nlock\n")), ["key", "lock"]);
}

#[test]
fn a_list_can_be_added_to_what_is_there() {
    let current = Sandbox::opening(r#"{"version": 1, "servers": [{"name": "s"}], "keys": [{"name": "a"}]}"#);
    let adding =
        |text| read_into(current.scenario(), &Choices { mode: Mode::Add, ..Choices::default() }, text);
    assert_eq!(names(&adding("server\nt")), ["s", "t", "a"]);
    assert_eq!(names(&adding("key\nb\na")), ["s", "a", "b"]);
    assert_eq!(remarks(&adding("key\nb\na"), Bearing::Ignored), [(3, odd(Irregularity::AlreadyThere))]);
}

#[test]
fn a_password_reaches_neither_the_scenario_nor_a_message() {
    for text in [
        "host,port,password\n10.0.0.1,6379,hunter2\n",
        "redis://ann:hunter2@10.0.0.1:6379\nredis://:hunter2@10.0.0.2:6379\n",
        "10.0.0.1:6379\n10.0.0.2:6379\nrequirepass hunter2\n",
        "10.0.0.1:6379,password=hunter2\n",
        "10.0.0.1,6379,hunter2\n",
        "10.0.0.1:6379 hunter2\n10.0.0.2:6379 hunter2\n",
        "10.0.0.1:6379,hunter2\n10.0.0.2:6379,hunter2\n",
        "10.0.0.1:6379:hunter2\n",
        "10.0.0.1:6379,hunter2\n",
        "user:1\nhttps://ann:hunter2@example.com/\nuser:2\nREDIS_PASSWORD=hunter2\n",
    ] {
        let Reading { preview, remarks, .. } = read(text);
        assert!(!format!("{preview:?}{remarks:?}").contains("hunter2"), "{text}");
    }
    assert_eq!(names(&read("password:reset:7\nuser:ann@example.com")).len(), 2);
}

#[test]
fn a_list_past_a_limit_is_refused_at_the_line_that_passes_it() {
    let servers: String = (0..10_001).map(|index| format!("cache-{index}\n")).collect();
    assert_refused(&servers, 10_001, Fault::PastLimit { limit: Limit::Servers, found: None });
    let long = Fault::PastLimit { limit: Limit::NameBytes, found: Some(1_025) };
    assert_refused(&format!("key\n{}", "k".repeat(1_025)), 2, long);
}

#[test]
fn a_long_list_pauses_all_the_way_through() {
    let text: String = (0..100_000).map(|index| format!("user:{index},3\n")).collect();
    let (choices, current, pace) = (Choices::default(), Scenario::default(), restless_pace());
    let (reading, pauses) = run_until(import::read(&text, &choices, &current, &pace), usize::MAX);
    assert_eq!(entries(&reading.unwrap())[99_999], ("user:99999".into(), Some(3.0)));
    assert!(pauses > 100, "{pauses} pauses");
}
