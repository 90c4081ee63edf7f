//! Configurations inside other texts, templates, and systems that are refused by name.

use ringside_core::Cluster;
use ringside_core::formats::import::{Choices, Finding, Kind, Note, Refusal};
use ringside_test_support::for_seeds;
use ringside_test_support::generate::pick;
use ringside_test_support::import::{assert_refused, entries, names, read, read_with};

const UPSTREAM: &str = "upstream pool {\n    hash $uri consistent; # don't \"reorder\"\n    server 10.0.0.1:80;\n    server 10.0.0.2:80;\n}\n";
const POOL: &str = "pool:\n  listen: 0.0.0.0:22121\n  hash_tag: \"{}\"\n  servers:\n   - 10.0.0.1:80:1\n   - 10.0.0.2:80:1\n";
const SERVERS: [&str; 2] = ["10.0.0.1:80", "10.0.0.2:80"];

fn sample(name: &str) -> String {
    std::fs::read_to_string(format!("{}/../../tests/imports/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn refusal(text: &str) -> Refusal {
    read(text).scenario().expect_err(text).clone()
}

fn indented(text: &str, margin: &str) -> String {
    text.lines().map(|line| format!("{margin}{line}\n")).collect()
}

fn in_a_config_map(text: &str) -> String {
    format!(
        "apiVersion: v1\nkind: ConfigMap\ndata:\n  a: b\n  file: |-\n{}---\nkind: Service\n",
        indented(text, "    ")
    )
}

fn in_json(text: &str) -> String {
    format!(
        "{{\n  \"kind\": \"ConfigMap\",\n  \"data\": {{\"file\": {}}}\n}}\n",
        serde_json::to_string(text).unwrap()
    )
}

/// kubectl folds a long string at its spaces, and escapes a space that would start a line.
fn in_folded_yaml(text: &str) -> String {
    let string = serde_json::to_string(text).unwrap().replace("\\n  ", "\\n\n    \\ ");
    format!("data:\n  file: {string}\nkind: ConfigMap\n")
}

fn in_a_here_document(text: &str) -> String {
    format!("#!/bin/sh\nset -e\ncat > /etc/file <<EOF\n{}EOF\necho \"it's done\"\n", text.replace('$', "\\$"))
}

fn typed_at_a_prompt(text: &str) -> String {
    format!("$ cat > file <<'END'\n{}> END\n$ ls\nfile\n", indented(text, "> "))
}

fn echoed_line_by_line(text: &str) -> String {
    let echo =
        |line: &str| format!("echo \"{}\" >> /etc/file\n", line.replace('"', "\\\"").replace('$', "\\$"));
    text.lines().map(echo).collect()
}

fn in_a_program(text: &str) -> String {
    format!("import os\n\nCONFIG = '''\n{text}'''\n")
}

fn in_an_article(text: &str) -> String {
    format!(
        "First install it:\n```sh\napt install it\n```\nThen write this, and don't forget it:\n```\n{text}```\nThat's all.\n"
    )
}

fn among_outputs(text: &str) -> String {
    format!("ops@box:~$ uptime\n 09:00 up 3 days\nops@box:~$ cat file\n{text}ops@box:~$ date\nThu Dec 24\n")
}

const WRAPPERS: [fn(&str) -> String; 9] = [
    in_a_config_map,
    in_json,
    in_folded_yaml,
    in_a_here_document,
    typed_at_a_prompt,
    echoed_line_by_line,
    in_a_program,
    in_an_article,
    among_outputs,
];

#[test]
fn a_wrapped_configuration_is_read_and_its_mistake_is_on_its_true_line() {
    for wrap in WRAPPERS {
        for inner in [UPSTREAM, POOL] {
            for text in [wrap(inner), in_an_article(&wrap(inner))] {
                assert_eq!(names(&read(&text)), SERVERS, "{text}");
                let broken = text.replace("10.0.0.2:80", "10.0.0.2:eighty");
                let line = 1 + broken.lines().position(|line| line.contains("eighty")).unwrap();
                assert_eq!(refusal(&broken).line, line, "{broken}");
            }
        }
    }
}

#[test]
fn a_damaged_wrapper_never_panics_or_blames_a_line_that_is_not_there() {
    for_seeds(400, |random| {
        let text = pick(random, &WRAPPERS)(&pick(random, &WRAPPERS)(pick(random, &[UPSTREAM, POOL])));
        let mut letters: Vec<char> = text.chars().collect();
        for _ in 0..3 {
            letters
                .insert(random.below(letters.len()), pick(random, &['"', '\'', '\\', '\n', '键', '|', '{']));
            letters.remove(random.below(letters.len()));
        }
        let text: String = letters.into_iter().collect();
        let line = read(&text).scenario().err().map_or(0, |refusal| refusal.line);
        assert!(line <= text.lines().count() + 1, "{text}");
    });
}

#[test]
fn the_wrapped_samples_are_read() {
    let of = |name| entries(&read(&sample(name)));
    assert_eq!(
        of("nginx-T-include.txt"),
        [("10.0.0.1:8080".into(), None), ("10.0.0.2:8080".into(), Some(2.0))]
    );
    assert_eq!(names(&read(&sample("nginx-echo.sh.txt"))), ["10.0.0.1:8080", "10.0.0.2:8080"]);
    assert_eq!(names(&read(&sample("ring-after-status.txt"))), ["10.0.1.1", "10.0.1.2"]);
    let values = read(&sample("nutcracker-helm-values.yaml"));
    let pool = values.scenario().unwrap();
    assert_eq!((&*pool.scheme, pool.hash.as_deref(), pool.servers.len()), ("twemproxy", Some("md5"), 2));
}

#[test]
fn includes_follow_patterns_and_stop_at_circles() {
    let dump = "# configuration file /etc/nginx/nginx.conf:\nhttp { include conf.d/*.conf; }\n\
        # configuration file /etc/nginx/conf.d/a.conf:\nupstream a { hash $uri consistent; include pool/*; server c:1; }\n\
        # configuration file /etc/nginx/pool/1:\nserver a:1;\n# configuration file /etc/nginx/pool/2:\nserver b:1;\n";
    assert_eq!(names(&read(dump)), ["a:1", "b:1", "c:1"]);
    assert_eq!(refusal(&dump.replace("b:1;", "b:1 weight=x;")), Refusal::at(8, Finding::BadWeight));
    assert_eq!(refusal(&dump.replace("pool/*", "missing")).line, 4);
    assert_eq!(refusal(&dump.replace("server b:1;", "include pool/*;")).line, 4);
}

#[test]
fn of_two_systems_the_usable_one_is_read_and_the_other_can_be_chosen() {
    let text =
        in_a_config_map(&UPSTREAM.replace("hash $uri consistent", "least_conn")) + &in_a_config_map(POOL);
    assert_eq!(read(&text).settled.kind, Some(Kind::Nutcracker));
    let as_nginx = read_with(&Choices { kind: Some(Kind::Nginx), ..Choices::default() }, &text);
    assert_eq!(as_nginx.scenario().unwrap_err().line, 7);
}

#[test]
fn kubectls_older_copy_is_not_read() {
    let older = in_json(&POOL.replace("10.0.0.1", "10.9.9.9")).replace('\n', "");
    let text = format!(
        "metadata:\n  annotations:\n    kubectl.kubernetes.io/last-applied-configuration: |\n      {older}\n"
    );
    assert_eq!(names(&read(&(text + &in_a_config_map(POOL)))), SERVERS);
}

#[test]
fn a_template_is_called_a_template() {
    assert_refused(&sample("nginx-jinja-loop.conf"), 3, Finding::Template);
    assert_refused(&sample("nutcracker-helm.yaml"), 9, Finding::Template);
    assert_refused(&UPSTREAM.replace("    hash", "<% if x %> hash"), 2, Finding::Template);
    assert_refused(&UPSTREAM.replace("2:80", "2:80 weight=${WEIGHT}"), 4, Finding::Template);
    assert_refused(&UPSTREAM.replace("upstream pool", "upstream {{ name }}"), 1, Finding::Template);
    assert_refused(&POOL.replace("10.0.0.2", "{{ host }}"), 6, Finding::Template);
    assert_refused("a\n{% for host in hosts %}\nb\n", 2, Finding::Template);
}

#[test]
fn a_template_that_cannot_change_the_servers_is_read() {
    let after = format!(
        "# {{{{ managed }}}}\n{UPSTREAM}server {{\n{{% if tls %}}\n  listen 443;\n{{% endif %}}\n}}\n"
    );
    assert_eq!(names(&read(&after)), SERVERS);
    let conditional =
        format!("{{{{- if .Values.on }}}}\ndata:\n  a: |\n{}{{{{- end }}}}\n", indented(POOL, "    "));
    assert_eq!(names(&read(&conditional)), SERVERS);
    assert_eq!(names(&read("{{user}}\n{{cart}}\n")), ["{{user}}", "{{cart}}"]);
}

#[test]
fn other_systems_are_refused_by_name() {
    for (text, words) in [
        (sample("k8s-ingress.yaml"), "Ingress, which has no server addresses"),
        (sample("istio-destinationrule.yaml"), "Istio, which has no endpoints. Paste Envoy’s cluster"),
        (sample("dynomite.yml"), "Dynomite"),
        (in_a_config_map(&sample("dynomite.yml")), "Dynomite"),
        (
            r#"{"pools": {"A": {"servers": ["a:11211", "b:11211"]}}, "route": "PoolRoute|A"}"#.into(),
            "mcrouter",
        ),
        ("vcl 4.1;\nbackend a {\n  .host = \"a\";\n}\n".into(), "Varnish"),
        ("shop.test {\n  reverse_proxy a:80 b:80\n}\n".into(), "Caddy"),
        ("services:\n  cache:\n    image: memcached\n".into(), "Docker Compose"),
        ("cluster_name: shop\nnum_tokens: 16\n".into(), "nodetool ring"),
    ] {
        let Note::Config(finding @ Finding::Foreign(_)) = refusal(&text).cause else { panic!("{text}") };
        assert!(finding.to_string().contains(words), "{finding}");
    }
}

#[test]
fn two_lists_in_one_transcript_are_not_run_together() {
    assert_refused("$ cat a\nuser:1\n$ cat b\nuser:2\n$\n", 3, Finding::SeveralOutputs);
    assert_eq!(names(&read("$ cd data\n$ cat a\nuser:1\n$\n")), ["user:1"]);
}

#[test]
fn commas_alone_do_not_make_a_list_libmemcacheds() {
    for (text, is_libmemcached) in [
        (sample("endpoints-comma-list.txt"), false),
        (sample("libmemcached-space-weights.txt"), true),
        (sample("php-session.ini"), true),
        ("MEMCACHED_SERVERS=a.test:1,b.test:2".into(), true),
        ("BOOTSTRAP_SERVERS=a.test:9092,b.test:9092".into(), false),
    ] {
        assert_eq!(read(&text).settled.kind == Some(Kind::Libmemcached), is_libmemcached, "{text}");
    }
}

#[test]
fn every_recorded_configuration_is_recognised_bare_and_wrapped() {
    let pastes = std::fs::read_dir(format!("{}/../../tests/pastes", env!("CARGO_MANIFEST_DIR"))).unwrap();
    for path in pastes.map(|entry| entry.unwrap().path()) {
        let paste: serde_json::Value =
            serde_json::from_str(&std::fs::read_to_string(&path).unwrap()).unwrap();
        let bare = format!("{}\n", paste["text"].as_str().unwrap().trim_end());
        for text in WRAPPERS.iter().map(|wrap| wrap(&bare)).chain([bare.clone()]) {
            let cluster =
                Cluster::from_configuration(&text).unwrap_or_else(|error| panic!("{error}\n{text}"));
            for (key, owner) in paste["owners"].as_object().unwrap().iter().take(60) {
                assert_eq!(cluster.owner(key), owner.as_str(), "{key} in {text}");
            }
        }
    }
}

#[test]
fn haproxys_defaults_hold_in_a_later_file() {
    let defaults = "defaults\n  mode http\n  balance uri\n  hash-type consistent\n";
    let backend = "backend a\n  server x 10.0.0.1:80\n";
    let apart = read(&format!("$ cat defaults.cfg\n{defaults}$ cat a.cfg\n{backend}"));
    assert_eq!(apart.scenario().unwrap(), read(&format!("{defaults}{backend}")).scenario().unwrap());
    assert_refused(
        &format!("{defaults}{backend}{{% if big %}}\n  server y 10.0.0.2:80\n{{% endif %}}\n"),
        7,
        Finding::Template,
    );
}
