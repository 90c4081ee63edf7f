//! Runs the copied programs with the real compilers. `scripts/test` installs any that is missing.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use ringside_core::analysis::Model;
use ringside_core::scenario::Scenario;
use ringside_teach::hood::{CodeLanguage, Listing, Obstacle, Program, Routine};
use ringside_test_support::{build, read};
use serde_json::{Value, json};

/// Each language would misread some of this, if it were not escaped.
const AWKWARD: &str = "q\"\\u0022 %d {x} «0» @key */ é用🙂\u{202e}";

fn model(mut scene: Value) -> Model {
    scene["version"] = 1.into();
    build(&read(&scene.to_string()).unwrap())
}

/// Between them, the scenes have every hash that a language has, and every setting both on and off.
fn scenes() -> Vec<Model> {
    let plain = json!({"vnodes": 20, "generatedKeys": {"count": 200},
        "servers": [{"name": "a"}, {"name": "b", "weight": 2.5}, {"name": "c", "down": true}, {"name": "d", "vnodes": 3}]});
    let crowded = json!({"ringSize": 16, "vnodes": 6, "replicas": 3, "label": "{i}{i}-{name}", "generatedKeys": {"count": 100},
        "servers": [{"name": "z"}, {"name": "🙂"}, {"name": "\u{ff21}"}, {"name": "a", "down": true}, {"name": "m"}]});
    let by_hand = json!({"ringSize": 1000, "vnodes": 3, "serverPoint": true, "label": format!("{{name}}{AWKWARD}{{i}}"),
        "servers": [{"name": AWKWARD, "pins": {"0": "100", "9": "5"}}, {"name": "b", "addedPoints": [6], "removedPoints": [1]},
            {"name": "{i}", "pins": {"2": "999"}}],
        "keys": [{"name": AWKWARD}, {"name": "pinned", "pin": "100", "hash": "7"}, {"name": "given", "hash": "18446744073709551615"}],
        "generatedKeys": {"pattern": "{name}%{i}", "count": 300, "start": 4_294_967_200_u32, "removed": [0, 7, 8], "pins": {"3": "999"}}});
    let too_few = json!({"replicas": 5, "servers": [{"name": "a"}, {"name": "b"}], "keys": [{"name": "x"}, {"name": "y"}]});
    let chord = json!({"scheme": "chord", "ringSize": 512, "generatedKeys": {"count": 200}, "keys": [{"name": "k", "hash": "812"}],
        "servers": [{"name": "a", "pins": {"0": "300"}}, {"name": "b"}, {"name": "c", "down": true}, {"name": "d"}, {"name": "e"}]});
    let with = |scene: &Value, field: &str, value: Value| {
        let mut scene = scene.clone();
        scene[field] = value;
        scene
    };
    let scenes = [
        (plain.clone(), "md5"),
        (plain.clone(), "fnv32-mixed"),
        (plain.clone(), "sha256-whole"),
        (by_hand.clone(), "crc32"),
        (by_hand.clone(), "md5-whole"),
        (with(&by_hand, "replicas", 2.into()), "java-hashcode"),
        (crowded.clone(), "fnv1a"),
        (crowded, "sha1"),
        (too_few, "sha1-whole"),
        (with(&plain, "scheme", "modulo".into()), "md5-whole"),
        (with(&by_hand, "scheme", "modulo".into()), "crc32"),
        (with(&chord, "replicas", 2.into()), "md5"),
        (chord, "sha1-whole"),
    ];
    scenes.into_iter().map(|(scene, hash)| model(with(&scene, "hash", hash.into()))).collect()
}

fn owners_in(model: &Model) -> String {
    let line = |id| {
        let key = model.locate_id(id);
        let owners = key.owners.iter().map(|&owner| &*model.scenario.servers[usize::from(owner)].name);
        format!("{}\t{}\n", key.name, owners.collect::<Vec<_>>().join("\t"))
    };
    model.scenario.key_ids().map(line).collect()
}

fn run(folder: &Path, program: impl AsRef<Path>, arguments: &[&str]) -> String {
    let program = program.as_ref();
    let output = Command::new(program).args(arguments).current_dir(folder).output();
    let output = output
        .unwrap_or_else(|error| panic!("{program:?} did not start: {error}. scripts/test installs it."));
    assert!(
        output.status.success(),
        "{program:?} in {folder:?}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap().replace("\r\n", "\n")
}

/// One language's programs, each in a folder `scene0`, `scene1` and so on.
struct Programs {
    folder: PathBuf,
    scenes: Vec<(String, Model, Program)>,
}

impl Programs {
    fn write(language: CodeLanguage, expected: usize) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("programs").join(language.id());
        _ = fs::remove_dir_all(&folder);
        let mut written = Vec::new();
        for (number, model) in scenes().into_iter().enumerate() {
            let Ok(program) = Program::of(&model, language) else { continue };
            let name = format!("scene{number}");
            // Java compiles classes of one name together only if their packages differ.
            let package =
                if language == CodeLanguage::Java { format!("package {name};") } else { String::new() };
            fs::create_dir_all(folder.join(&name)).unwrap();
            fs::write(folder.join(&name).join(&program.file_name), package + &program.source).unwrap();
            written.push((name, model, program));
        }
        assert_eq!(written.len(), expected);
        Self { folder, scenes: written }
    }

    fn files(&self) -> Vec<String> {
        self.scenes.iter().map(|(name, _, program)| format!("{name}/{}", program.file_name)).collect()
    }

    /// `output` is given a scene's name and its file.
    fn check(&self, output: impl Fn(&str, &str) -> String) {
        for ((name, model, _), file) in self.scenes.iter().zip(self.files()) {
            assert_eq!(output(name, &file), owners_in(model), "{:?}", self.folder.join(&file));
        }
    }
}

#[test]
fn python_prints_the_owners_that_the_page_shows() {
    let programs = Programs::write(CodeLanguage::Python, 13);
    programs.check(|_, file| run(&programs.folder, "python3", &["-W", "error", file]));
}

#[test]
fn java_prints_the_owners_that_the_page_shows() {
    let programs = Programs::write(CodeLanguage::Java, 9);
    let files = programs.files();
    run(&programs.folder, "javac", &files.iter().map(String::as_str).collect::<Vec<_>>());
    programs.check(|name, _| run(&programs.folder, "java", &["-cp", ".", &format!("{name}.Ring")]));
}

#[test]
fn go_prints_the_owners_that_the_page_shows() {
    let programs = Programs::write(CodeLanguage::Go, 9);
    fs::write(programs.folder.join("go.mod"), "module scenes\n\ngo 1.18\n").unwrap();
    run(&programs.folder, "go", &["build", "-buildvcs=false", "-o", "bin/", "./..."]);
    programs.check(|name, _| run(&programs.folder, programs.folder.join("bin").join(name), &[]));
}

#[test]
fn rust_prints_the_owners_that_the_page_shows() {
    let programs = Programs::write(CodeLanguage::Rust, 4);
    programs.check(|name, file| {
        run(&programs.folder, "rustc", &["--edition", "2021", "-Dwarnings", "--out-dir", name, file]);
        run(&programs.folder, programs.folder.join(name).join("ring"), &[])
    });
}

#[test]
fn every_line_on_the_page_is_in_the_program() {
    for (model, language) in
        scenes().iter().flat_map(|model| CodeLanguage::ALL.map(|language| (model, language)))
    {
        let Ok(program) = Program::of(model, language) else { continue };
        for routine in Routine::ALL {
            let shown = Listing::of(model, language).unwrap().routine(routine);
            assert!(shown[0].code.contains(routine.name()));
            let mut copied = program.source.lines();
            assert!(shown.iter().all(|line| copied.any(|copied| copied.trim() == line.code.trim())));
        }
    }
}

#[test]
fn a_hash_that_a_language_lacks_is_named_with_one_that_works() {
    for language in CodeLanguage::ALL {
        let refusal = Program::of(&build(&Scenario::opening()), language).err();
        let Some(Obstacle::Hash { lacking: "xxh3", instead }) = refusal else { panic!("{refusal:?}") };
        let mended = Scenario { hash: Some(instead.into()), ..Scenario::opening() };
        assert!(Program::of(&build(&mended), language).is_ok());
    }
}

#[test]
fn a_scene_that_no_program_can_hold_is_refused() {
    let refusal = |scenario, language| Program::of(&build(&scenario), language).err();
    let large = Scenario { hash: Some("md5".into()), ..Scenario::uniform(1_501, 1, 0) };
    assert_eq!(refusal(large.clone(), CodeLanguage::Java), Some(Obstacle::TooLong { most: 1_500 }));
    assert_eq!(refusal(large, CodeLanguage::Go), None);
    assert_eq!(refusal(Scenario::default(), CodeLanguage::Go), Some(Obstacle::NoServer));
    let jump = Scenario { scheme: "jump".into(), ..Scenario::uniform(2, 1, 0) };
    assert_eq!(refusal(jump, CodeLanguage::Python), Some(Obstacle::NoListing));
}
