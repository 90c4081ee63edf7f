//! PHP and Python that set up libmemcached. No server may be lost or made up, and no setting passed over.

use ringside_core::formats::import::{Finding, LibmemcachedFinding};
use ringside_core::placement::schemes::libmemcached::Distribution::{self, Ketama, Modula};
use ringside_test_support::configs::listed;
use ringside_test_support::import::{assert_refused, read};

#[test]
fn only_what_the_client_is_given_becomes_a_server() {
    let django = "CACHES = {\n 'files': {'BACKEND': 'x.FileBasedCache', 'LOCATION': '/tmp/c'},\n 'default': {\n  \
        'OPTIONS': {'behaviors': {'ketama': True}},\n  'BACKEND': 'x.PyLibMCCache',\n  'LOCATION': 'a:1;b:2'},\n}";
    for (text, distribution) in [
        ("$m->addServers([['host' => 'a', 'port' => 1], 'second' => array('b', '2')]);", Modula),
        ("$m->addServer('a', '1'); /* not\n$m->addServer('c', 3); # yet */ $m->addServer('b', 2);", Modula),
        (
            "$ages = [['ann', 30]];\n$pool = [];\n$pool[] = ['a', 1];\n$pool[] = ['b', 2];\n$m->addServers($pool);",
            Modula,
        ),
        ("private $pool = [['a', 1], ['b', 2]];\n$this->m->addServers($this->pool);", Modula),
        (
            "hosts = ['a:1', 'b:2']\nservers = ['c:3']\npylibmc.Client(hosts, behaviors=dict(ketama=True))",
            Ketama,
        ),
        (
            "servers = ['a:1', 'b:2']\nhow = {'ketama': True}\npylibmc.Client(servers=servers, behaviors=how)",
            Ketama,
        ),
        (django, Ketama),
        ("function setOptions($all) {}\n$m->addServers([['a', 1], ['b', 2]]);", Modula),
    ] {
        let reading = read(text);
        let scenario = reading.scenario().expect(text);
        assert_eq!(listed(scenario), ["a:1", "b:2"], "{text}");
        assert_eq!(Distribution::of(scenario), distribution, "{text}");
    }
}

#[test]
fn a_light_server_does_not_turn_weights_on_for_an_earlier_heavy_one() {
    let reading = read(
        "$m->addServer('a', 1, 5);\n$m->setOption(Memcached::OPT_DISTRIBUTION, Memcached::DISTRIBUTION_CONSISTENT);\n\
        $m->addServer('b', 2);",
    );
    assert_eq!(Distribution::of(reading.scenario().unwrap()), Ketama);
}

#[test]
fn servers_in_another_form_are_told_the_right_one() {
    assert_refused("$m->addServers(['a', 1]);", 1, Finding::Malformed("addServers([[host, port], …])"));
    assert_refused("{'BACKEND': 'x.PyLibMCCache'}", 1, Finding::Malformed("'LOCATION': 'host:port'"));
}

#[test]
fn code_that_is_cut_off_anywhere_is_read_or_refused() {
    for text in [
        "$p = [['a', 1]]; $p[] = array('k' => 'b', 2, 3); /* c */ $m->addServers($p); $m->addServer('d', 4);",
        "pylibmc.Client(servers=servers, behaviors=dict(ketama=True))",
        "s = ['a:1']; {'BACKEND': 'PyLibMCCache', 'LOCATION': s, 'OPTIONS': {'hash': 'md5'}}",
    ] {
        for end in 1..text.len() {
            let reading = read(&text[..end]);
            assert!(reading.scenario().err().is_none_or(|refusal| refusal.line <= 1), "{}", &text[..end]);
        }
    }
}

#[test]
fn what_comes_from_elsewhere_is_refused_on_its_line() {
    use LibmemcachedFinding::{ComputedSetting, OtherClient, SecondClient};
    for text in [
        "$m->addServers([['a', 1],\n['b', $port]]);",
        "$m->addServers([['a', 1],\n['b' . $n, 2]]);",
        "$m->addServer('a', 1);\n$m->addServers(discover());",
        "$pool = [['a', 1]];\narray_push($pool, $spare);\n$m->addServers($pool);",
        "hosts = ['a']; hosts.append(spare)\npylibmc.Client(hosts)",
        "import pylibmc\npylibmc.Client(settings.HOSTS)",
    ] {
        assert_refused(text, 2, Finding::Placeholder);
    }
    for (text, cause) in [
        ("$m->addServer('a', 1);\n$m->setOptions($options);", ComputedSetting),
        ("$m->addServer('a', 1);\n$m->setOption($name, $value);", ComputedSetting),
        ("pylibmc.Client(['a'],\nbehaviors=settings.BEHAVIORS)", ComputedSetting),
        ("pylibmc.Client(['a'])\npylibmc.Client(['b'])", SecondClient),
        (
            "$a = new Memcached; $a->addServer('a', 1);\n$b = new Memcached; $b->addServer('b', 1);",
            SecondClient,
        ),
        ("$m->addServer($host, 1);\n$m = new memcache;", OtherClient),
        ("<?php\n$jobs = new GearmanClient();\n$jobs->addServer('a', 4730);", OtherClient),
    ] {
        assert_refused(text, 2, cause);
    }
}
