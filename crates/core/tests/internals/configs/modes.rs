//! The modes that a configuration of libmemcached, nginx or twemproxy chooses.

use super::*;
use ringside_core::Cluster;
use ringside_core::formats::import::{LibmemcachedFinding, NginxFinding};
use ringside_core::placement::schemes::libmemcached::Distribution;
use ringside_core::placement::schemes::twemproxy::Ejection;
use ringside_test_support::data_file;

/// Reads a text without being told its kind.
#[track_caller]
fn detected(text: &str) -> Scenario {
    read_with(&Choices::default(), text).scenario().expect(text).clone()
}

#[test]
fn recorded_texts_give_the_owners_that_the_real_programs_gave() {
    for name in [
        "libmemcached-default",
        "libmemcached-consistent",
        "libmemcached-consistent-md5",
        "libmemcached-weighted",
        "nginx-binary-address",
        "nginx-plain-hash",
        "twemproxy-modula",
    ] {
        let record: serde_json::Value =
            serde_json::from_str(&data_file(&format!("pastes/{name}.json"))).unwrap();
        let cluster = Cluster::from_configuration(record["text"].as_str().unwrap()).expect(name);
        let owners = record["owners"].as_object().unwrap();
        assert!(owners.len() >= 100, "{name}");
        for (key, owner) in owners {
            assert_eq!(cluster.owner(key), owner.as_str(), "{key} in {name}");
        }
    }
}

#[test]
fn settings_choose_the_distribution_and_hash_in_their_order() {
    use Distribution::{Ketama, Modula, WeightedKetama};
    let session = "session.save_path = \"a:11211:3,b:11211\"\nmemcached.sess_locking = On\n";
    let (php, add) =
        ("<?php\n$m = new Memcached();\n", "$m->addServer('a', 11211, 3);\n$m->addServer(\"b\", 11211);\n");
    let consistent = "$m->setOption(Memcached::OPT_DISTRIBUTION, Memcached::DISTRIBUTION_CONSISTENT);\n";
    let rows = "$pool = [\n  ['a', 11211, 3],\n  array('b', 11211),\n];\n";
    let python =
        |behaviours| format!("mc = pylibmc.Client([\"a:11211:3\",\n 'b:11211'], behaviors={{{behaviours}}})");
    for (text, distribution, hash) in [
        ("--SERVER=a:11211/?3 --SERVER=b:11211".to_owned(), Modula, None),
        ("--SERVER=a:11211/?3 --SERVER=b:11211 --HASH=CRC".into(), Modula, Some("crc32")),
        ("--SERVER=a:11211/?3 --SERVER=b:11211 --DISTRIBUTION=consistent".into(), Ketama, None),
        (
            "--DISTRIBUTION=consistent --SERVER=a:11211/?3 --SERVER=b:11211".into(),
            WeightedKetama,
            Some("one_at_a_time"),
        ),
        ("--SERVER=b:11211 --SERVER=a:11211/?3 --SORT-HOSTS".into(), Modula, None),
        (session.into(), Ketama, None),
        (format!("{session}memcached.sess_consistent_hash = Off ; for now"), Modula, None),
        (
            format!("memcached.sess_consistent_hash_type = \"ketama_weighted\"\n{session}"),
            WeightedKetama,
            None,
        ),
        (format!("{php}{add}"), Modula, None),
        (format!("{php}{add}{consistent}"), Ketama, None),
        (format!("{php}{consistent}{add}"), WeightedKetama, Some("one_at_a_time")),
        (format!("{php}{rows}{consistent}$m->addServers($pool);"), WeightedKetama, Some("one_at_a_time")),
        (
            format!("{php}{add}$m->setOptions([\n Memcached::OPT_LIBKETAMA_COMPATIBLE => true]);"),
            WeightedKetama,
            None,
        ),
        (format!("{php}{add}// {consistent}"), Modula, None),
        (python("'tcp_nodelay': True"), Modula, None),
        (python("\"ketama\": True, 'hash': 'md5'"), Ketama, Some("md5")),
        (python("'ketama_weighted': True, 'ketama': True"), WeightedKetama, None),
    ] {
        let scenario = detected(&text);
        assert_eq!(listed(&scenario), ["a:11211 x3", "b:11211"], "{text}");
        assert_eq!((Distribution::of(&scenario), scenario.hash.as_deref()), (distribution, hash), "{text}");
    }
}

#[test]
fn what_code_leaves_unsaid_and_other_clients_are_refused() {
    let other = || Finding::Libmemcached(LibmemcachedFinding::OtherClient);
    for (second, cause) in [
        ("$m->addServer($host, 11211);", Finding::Placeholder),
        ("$m->addServers([[$host, 11211]]);", Finding::Placeholder),
        (
            "$m->setOption(Memcached::OPT_LIBKETAMA_COMPATIBLE, $on);",
            Finding::Libmemcached(LibmemcachedFinding::ComputedSetting),
        ),
        ("$m->setOption(Memcached::OPT_HASH, Memcached::HASH_HSIEH);", Finding::Unsupported("HASH")),
        ("$old = new Memcache;", other()),
    ] {
        assert_refused(Kind::Libmemcached, &format!("$m->addServer('a', 11211);\n{second}"), 2, cause);
    }
    assert_refused(Kind::Libmemcached, "session.save_path = \"tcp://a:11211\"", 1, other());
}

#[test]
fn a_bare_list_is_offered_under_each_distribution_and_means_the_first() {
    let text = data_file("imports/libmemcached-space-weights.txt");
    let sections = read_with(&Choices::default(), &text).preview.unwrap().sections;
    let offered: Vec<_> =
        sections.iter().map(|section| Distribution::of(section.scenario.as_ref().unwrap())).collect();
    assert_eq!(offered, Distribution::ALL);
    let scenario = detected(&text);
    assert_eq!(listed(&scenario), ["10.0.0.1:11211 x200", "10.0.0.2:11211 x100", "10.0.0.3:11211 x50"]);
    assert_eq!(Distribution::MODE.stated(&scenario), None);
    assert!(Cluster::from_configuration(&text).is_ok());
}

#[test]
fn the_sample_texts_of_these_systems_are_read_as_their_table_says() {
    let session = detected(&data_file("imports/php-session.ini"));
    assert_eq!(listed(&session), ["10.0.0.1:11211", "10.0.0.2:11211"]);
    assert_eq!(Distribution::MODE.stated(&session), Some(Distribution::WeightedKetama as usize));
    assert_eq!(
        servers(Kind::Libmemcached, &data_file("imports/libketama-servers.txt")),
        ["10.0.0.1:11211 x512", "10.0.0.2:11211 x1024", "10.0.0.3:11211 x256"]
    );
    assert_eq!(Ejection::of(&detected(&data_file("imports/nutcracker-eject.yml"))), Ejection::Ejected);
    assert_refused(
        Kind::Nginx,
        &data_file("imports/nginx-heavy-weight.conf"),
        3,
        NginxFinding::TooManyPoints,
    );
    assert_refused(Kind::Nginx, &data_file("imports/nginx-srv.conf"), 4, NginxFinding::Service);
    let resolved = read(Kind::Nginx, &data_file("imports/nginx-resolve.conf")).unwrap().sections.remove(0);
    let name = "cache.example.internal:8080";
    assert_eq!(listed(&resolved.scenario.unwrap()), [name]);
    assert_eq!(
        findings(&resolved.remarks, Bearing::Assumed),
        [(5, Finding::Nginx(NginxFinding::NameOnRing(name.into())))]
    );
}

#[test]
fn nginx_drains_repeats_and_refuses_as_its_method_requires() {
    let upstream = |body| format!("upstream u {{\n{body}\n}}");
    let plain =
        upstream("hash $uri;\nserver a:1 drain;\nserver b:1;\nserver a:1 weight=2;\ncheck interval=3000;");
    assert_eq!(servers(Kind::Nginx, &plain), ["a:1 down", "b:1", "a:1 (3) x2"]);
    for (body, line, cause) in [
        ("hash $uri consistent;\nserver a;\nserver b backup;", 4, NginxFinding::BackupAfterHash),
        ("hash $uri;\nserver b backup;", 3, NginxFinding::BackupAfterHash),
        ("server a;\nhash $binary_remote_addr$remote_port;", 3, NginxFinding::PartlyBinary),
        ("hash $uri;\nserver a weight=1500000;\nserver b weight=600000;", 4, NginxFinding::TooManySlots),
    ] {
        assert_refused(Kind::Nginx, &upstream(body), line, cause);
    }
}
