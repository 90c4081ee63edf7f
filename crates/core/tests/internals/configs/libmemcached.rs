use super::*;
use ringside_core::scenario::Fault;

#[test]
fn a_list_reads_the_same_wherever_it_was_copied_from() {
    for text in [
        "a,10.0.0.2:11212,[::1]:11211:3",
        "a, 10.0.0.2:11212:0, [::1]:11211 3,\n",
        "Memcached\n=========\n# two more soon\na\n\n10.0.0.2:11212 # old\n[::1]:11211:3",
        "我们的缓存服务器：\n\"a\", \"10.0.0.2:11212\",\n'[::1]:11211:3'",
        "me@box:~$ cat .env\nPASSWORD=hunter2\nexport MEMCACHED_SERVERS=\"a,10.0.0.2:11212,[::1]:11211:3\"\nme@box:~$",
        "memcstat --servers=a,10.0.0.2:11212,[::1]:11211:3 --password hunter2",
        "memcached(\"--SERVER=a --SERVER=10.0.0.2:11212 --SERVER=[::1]:11211/?3\", length);",
        "servers: a,10.0.0.2:11212,[::1]:11211:3",
        "--SERVER=a --SERVER=10.0.0.2:11212 \\\n--BINARY-PROTOCOL --SERVER=[::1]:11211/?3",
    ] {
        assert_eq!(servers(Kind::Libmemcached, text), ["a", "10.0.0.2:11212", "[::1]:11211 x3"], "{text}");
    }
    assert_eq!(servers(Kind::Libmemcached, "/run/m.sock,/run/n.sock:0:5"), ["/run/m.sock", "/run/n.sock x5"]);
}

#[test]
fn a_doubtful_entry_is_refused_at_its_line() {
    let malformed = || Finding::Malformed("host[:port[:weight]]");
    for (entry, cause) in [
        ("b:port", malformed()),
        ("b:011211", malformed()),
        ("fe80::1", malformed()),
        ("b c", malformed()),
        ("b:1:2:3", Finding::BadWeight),
        ("me:hunter2@b:1", Finding::Credentials),
        ("--DISTRIBUTION=random", Finding::Unsupported("--DISTRIBUTION")),
    ] {
        assert_refused(Kind::Libmemcached, &format!("a:1,\n{entry}"), 2, cause);
    }
    assert_refused(Kind::Libmemcached, "a:1\na:1:5", 2, Fault::DuplicateServer("a:1".into()));
    assert_refused(Kind::Libmemcached, "# nothing", 0, Finding::NoServers);
}
