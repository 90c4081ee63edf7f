use super::*;

const WHOLE_FILE: &str = r#"root@web-1:/etc/nginx# cat nginx.conf
upstream app { least_conn; server 10.0.0.9; }
http {
    # upstream old { server 10.9.9.9; }
    log_format main '$remote_addr "upstream x {" ${status}';
    init_by_lua_block { print("it's ") }
    upstream "caches"
    {
        server 10.0.0.5:8080 backup;
        server "10.0.0.1:8080" weight=3 max_fails=2;
        server cache-b
               down;
        server [::1]:81;server unix:/run/c.sock;
        hash $scheme${request_uri} consistent; # by address
        keepalive 16;
    }
}
root@web-1:/etc/nginx# "#;

#[test]
fn a_whole_file_gives_a_section_for_each_upstream() {
    let preview = read(Kind::Nginx, WHOLE_FILE).unwrap();
    let [app, caches] = preview.sections.as_slice() else { panic!("{preview:?}") };
    assert_eq!((&*app.name, app.line, &*caches.name, caches.line), ("app", 2, "caches", 7));
    assert_eq!(app.scenario, Err(Refusal::at(2, Finding::Unsupported("least_conn"))));
    assert_eq!(
        listed(caches.scenario.as_ref().unwrap()),
        ["10.0.0.1:8080 x3", "cache-b down", "[::1]:81", "unix:/run/c.sock"]
    );
    assert_eq!(
        findings(&caches.remarks, Bearing::Ignored),
        [
            (9, Finding::Backup("10.0.0.5:8080".into())),
            (10, Finding::Setting("max_fails")),
            (15, Finding::Setting("keepalive"))
        ]
    );
}

#[test]
fn a_repeated_server_keeps_its_larger_weight_and_the_last_method_wins() {
    let text = "upstream a { ip_hash; hash $uri consistent; server a:1 weight=4 down; server a:1 weight=2; }";
    assert_eq!(servers(Kind::Nginx, text), ["a:1 x4"]);
}

#[test]
fn an_upstream_that_is_not_surely_a_ring_is_refused_at_its_line() {
    for (body, line, cause) in [
        ("server a;", 1, Finding::RoundRobin),
        ("hash $uri consistent;\nrandom two;\nserver a;", 3, Finding::Unsupported("random")),
        ("server a backup;\nhash $uri consistent;", 1, Finding::NoServers),
        ("include servers/*.conf;", 2, Finding::Include),
        ("server a;\nbalancer_by_lua_block { x() }", 3, Finding::Unsupported("balancer_by_lua_block")),
        ("keepalive 8\nserver a;", 2, Finding::Unclosed),
        ("server 'a;", 2, Finding::Unclosed),
        ("server a", 2, Finding::Unclosed),
        ("hash $uri consistent;\nserver a;\n...\nserver z;", 4, Finding::LinesLeftOut),
        ("hash $uri consistent;\nserver a;\n…\nkeepalive 8;", 4, Finding::LinesLeftOut),
        ("server a wieght=2;", 2, Finding::UnknownParameter),
        ("server a weight=0;", 2, Finding::BadWeight),
        ("server a weight=1.5;", 2, Finding::BadWeight),
        ("server ${BACKEND}:80;", 2, Finding::Placeholder),
    ] {
        assert_refused(Kind::Nginx, &format!("upstream u {{\n{body}\n}}"), line, cause);
    }
    assert_refused(Kind::Nginx, "\nupstream u { hash $uri consistent; server a;", 2, Finding::Unclosed);
    assert_refused(Kind::Nginx, "server { listen 80; }", 0, Finding::NoUpstream);
}
