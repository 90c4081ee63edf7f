//! Values that other programs computed.

use ringside_core::hash::TEXTBOOK;
use ringside_core::placement::schemes;
use ringside_core::scenario::{Command, Preset, Scenario};
use ringside_test_support::{Sandbox, data_file, data_path};
use serde_json::Value;

fn json(name: &str) -> Value {
    serde_json::from_str(&data_file(name)).unwrap()
}

fn assert_owners(sandbox: &Sandbox, vector: &Value, file: &str) {
    let owners = vector["owners"].as_object().unwrap();
    assert!(!owners.is_empty(), "{file} has no keys");
    for (key, expected) in owners {
        let mut found = sandbox.look_up(key);
        // Cassandra's driver gives a set, which the files list by name.
        if sandbox.model.scheme.id.as_str() == "cassandra" {
            found.sort();
        }
        assert_eq!(&Value::from(found), expected, "{file}: {key}");
    }
}

#[test]
fn all_ten_hashes_give_their_known_values() {
    let known = json("hashes.json");
    assert_eq!(known.as_object().unwrap().len(), TEXTBOOK.len());
    for hash in TEXTBOOK {
        for (text, value) in known[hash.name].as_object().unwrap() {
            assert_eq!(Some(hash.of(text)), value.as_u64(), "{} of {text:?}", hash.name);
        }
    }
}

#[test]
fn every_scheme_places_keys_as_its_vectors_do() {
    let mut run = Vec::new();
    for entry in std::fs::read_dir(data_path("vectors")).unwrap() {
        let file = entry.unwrap().file_name().into_string().unwrap();
        let vector = json(&format!("vectors/{file}"));
        let sandbox = Sandbox::opening(&vector["scenario"].to_string());
        assert_owners(&sandbox, &vector, &file);
        run.push(sandbox.model.scheme.id.as_str());
    }
    let real = schemes::ALL.iter().filter(|scheme| scheme.is_real_system()).map(|scheme| scheme.id.as_str());
    for id in real.chain(["ring", "modulo", "jump", "rendezvous", "maglev"]) {
        assert!(run.contains(&id), "{id} has no vectors");
    }
}

#[test]
fn a_preset_sets_its_label_and_hash_and_nothing_else() {
    let start = Scenario { hash: Some("md5".into()), server_point: true, ..Scenario::opening() };
    for (preset, label, server_point, hash) in [
        (Preset::TomWhite, "{name}{i}", false, "md5"),
        (Preset::JavaFnv, "{name}&&VN{i}", true, "fnv32-mixed"),
        (Preset::GoCrc32, "{name}_{i}", false, "crc32"),
    ] {
        let mut sandbox = Sandbox::showing(start.clone());
        sandbox.edit(Command::UsePreset(preset));
        let expected =
            Scenario { label: label.into(), server_point, hash: Some(hash.into()), ..start.clone() };
        assert_eq!(*sandbox.scenario(), expected);
    }
}

#[test]
fn a_preset_places_keys_as_the_program_it_is_named_for() {
    for (preset, file, supplied) in [
        (Preset::TomWhite, "ring-java-hashcode", &["label"][..]),
        (Preset::JavaFnv, "ring-java-fnv", &["label", "serverPoint", "hash"]),
        (Preset::GoCrc32, "ring-go-crc32", &["label", "hash"]),
    ] {
        let mut vector = json(&format!("vectors/{file}.json"));
        vector["scenario"].as_object_mut().unwrap().retain(|field, _| !supplied.contains(&field.as_str()));
        let mut sandbox = Sandbox::opening(&vector["scenario"].to_string());
        sandbox.edit(Command::UsePreset(preset));
        assert_owners(&sandbox, &vector, file);
    }
}
