//! The stable interface, as a project elsewhere would use it.

use ringside_core::analysis::Model;
use ringside_core::placement::Placement;
use ringside_core::scenario::Scenario;
use ringside_core::{Cluster, Error};
use ringside_test_support::{data_file, data_path, document};
use serde_json::Value;

const PAGES: &str = "upstream pages {\n hash $uri consistent;\n server 10.0.0.1:80;\n}\n";
const APP: &str = "upstream app {\n server 10.0.1.1:80;\n}\n";

fn vector(file: &str) -> Value {
    serde_json::from_str(&data_file(&format!("vectors/{file}"))).unwrap()
}

#[track_caller]
fn assert_owners(cluster: &Cluster, vector: &Value) {
    for (key, expected) in vector["owners"].as_object().unwrap() {
        let mut owners = cluster.owners(key);
        assert_eq!(cluster.owner(key), owners.first().copied());
        // Cassandra's driver gives a set, which the files list by name.
        if vector["scenario"]["scheme"] == "cassandra" {
            owners.sort();
        }
        assert_eq!(&Value::from(owners), expected, "{key}");
    }
}

fn cluster(scheme: &str, names: &[&str]) -> Cluster {
    let servers: Value = names.iter().map(|name| serde_json::json!({ "name": name })).collect();
    let fields = format!(r#""scheme": "{scheme}", "servers": {servers}, "generatedKeys": {{"count": 500}}"#);
    Cluster::from_scenario(&document(&fields)).unwrap()
}

fn refusal(result: Result<Cluster, Error>) -> String {
    result.unwrap_err().to_string()
}

#[test]
fn clusters_models_and_errors_can_cross_threads() {
    fn can_cross<T: Send + Sync + ?Sized>() {}
    can_cross::<(Cluster, Error, Model, Scenario)>();
    can_cross::<dyn Placement>();
}

#[test]
fn every_vector_gives_its_owners_through_the_library() {
    for entry in std::fs::read_dir(data_path("vectors")).unwrap() {
        let vector = vector(entry.unwrap().file_name().to_str().unwrap());
        assert_owners(&Cluster::from_scenario(&vector["scenario"].to_string()).unwrap(), &vector);
    }
}

#[test]
fn the_examples_configuration_gives_every_answer_that_nginx_gave() {
    let cluster = Cluster::from_configuration(include_str!("../../examples/nginx.conf")).unwrap();
    assert_owners(&cluster, &vector("nginx-weighted.json"));
}

#[test]
fn a_section_is_chosen_unasked_only_if_no_other_could_be_meant() {
    assert_eq!(Cluster::from_configuration(&[APP, PAGES].concat()).unwrap().owner("k"), Some("10.0.0.1:80"));
    let mistaken =
        [PAGES, "upstream images {\n hash $uri consistent;\n server 10.0.0.2:80 wieght=2;\n}\n"].concat();
    assert_eq!(
        refusal(Cluster::from_configuration(&mistaken)),
        "This has several sections, so choose one of: “pages”, “images”."
    );
    assert_eq!(Cluster::from_configuration_section(&mistaken, "images").unwrap_err().line(), Some(7));
    assert_eq!(
        refusal(Cluster::from_configuration_section(PAGES, "app")),
        "There is no section called “app”. Choose one of: “pages”."
    );
    assert!(refusal(Cluster::from_configuration(APP)).starts_with("Line 1: This upstream has no"));
}

#[test]
fn an_error_names_its_place_and_cause() {
    let scenario = |fields| refusal(Cluster::from_scenario(&document(fields)));
    assert_eq!(
        scenario(r#""servers": [{"name": "a"}, {"name": "a"}]"#),
        "servers[1].name: There is already a server called “a”."
    );
    assert_eq!(scenario(r#""servers": [{"name": "a", "wieght": 2}]"#), "A scenario has no field “wieght”.");
    assert_eq!(refusal(Cluster::from_scenario("{\n\"version\"")), "The JSON is cut off at line 2.");
    for text in ["", "apple\npear", "\0", "password = hunter2", &document(r#""servers": []"#)] {
        assert!(
            refusal(Cluster::from_configuration(text)).starts_with("This is not a configuration"),
            "{text}"
        );
    }
}

#[test]
fn a_cluster_without_servers_owns_nothing() {
    let (empty, one) = (cluster("ring", &[]), cluster("ring", &["a"]));
    assert_eq!((empty.owner("k"), empty.owners("k").len(), empty.shares().len()), (None, 0, 0));
    let transfer = empty.migration_to(&one).transfers[0];
    assert_eq!(
        (transfer.from, transfer.to, transfer.share, transfer.keys),
        (None, Some("a"), Some(1.0), 500)
    );
}

#[test]
fn a_migration_equals_looking_every_key_up_in_both_clusters() {
    for (scheme, is_exact) in
        [("ring", true), ("nginx", true), ("maglev", true), ("modulo", true), ("jump", false)]
    {
        // The last server is replaced, which must not pass for a renaming.
        let (before, after) = (cluster(scheme, &["a", "b", "c"]), cluster(scheme, &["a", "b", "d"]));
        let owners: Vec<_> = (0..500)
            .map(|nth| format!("user:{nth}"))
            .map(|key| (before.owner(&key), after.owner(&key)))
            .collect();
        let migration = before.migration_to(&after);
        assert_eq!(migration.keys, owners.iter().filter(|(from, to)| from != to).count(), "{scheme}");
        for transfer in &migration.transfers {
            assert_eq!(
                transfer.keys,
                owners.iter().filter(|&&pair| pair == (transfer.from, transfer.to)).count()
            );
        }
        assert_eq!(
            (migration.share.is_some(), before.shares()[0].is_exact),
            (is_exact, is_exact),
            "{scheme}"
        );
        assert!(migration.share.is_none_or(|share| share >= before.shares()[2].fraction), "{scheme}");
    }
}
