//! Markup, goals, and what each control allows.

use super::{BY_HAND, EIGHTH, join_at, readings, scene};
use ringside_core::scenario::{Command, Key, KeyId, Tag};
use ringside_teach::lessons::{Condition, Control, Controls, Figure, Goal, Mistake, Piece, Style, Text};
use ringside_teach::text::{Language, set_language};

/// Returns each span in brackets, after a letter for its style.
fn marked(source: &str) -> String {
    let paragraphs = Text::from(source).paragraphs().into_iter().map(|spans| {
        let marked = spans.into_iter().map(|span| {
            let style = ["", "b", "c"]
                [[Style::Plain, Style::Bold, Style::Code].iter().position(|&it| it == span.style).unwrap()];
            match span.piece {
                Piece::Words(words) => format!("{style}[{words}]"),
                Piece::Figure(figure) => format!("{style}<{figure}>"),
            }
        });
        marked.collect::<String>()
    });
    paragraphs.collect::<Vec<_>>().join(" ¶ ")
}

#[test]
fn text_has_bold_code_figures_and_paragraphs() {
    assert_eq!(marked("**{moved} keys** of `user:7`\r\n \n\n二"), "b<moved>b[ keys][ of ]c[user:7] ¶ [二]");
    assert_eq!(marked("`{name}#{i} ** {keys}`"), "c[{name}#{i} ** ]c<keys>");
    assert_eq!(marked("{{keys}} 2**3 ` <b> {"), "[{keys} 2**3 ` <b> {]");
    assert_eq!(Text::check("{{i}} and `{i}`"), Ok(()));
    assert!(Text::check("{i}").is_err());
}

#[test]
fn a_missing_language_is_stood_in_for() {
    let texts =
        [("one", "一"), ("one", ""), ("", "一")].map(|(en, zh)| Text { en: en.into(), zh: zh.into() });
    assert_eq!(texts.each_ref().map(Text::source), ["one", "one", "一"]);
    set_language(Language::Chinese);
    assert_eq!(texts.each_ref().map(Text::source), ["一", "one", "一"]);
}

fn condition(figure: &str, at_least: Option<f64>, at_most: Option<f64>) -> Condition {
    Condition { figure: Figure::parse(figure).unwrap(), at_least, at_most }
}

#[test]
fn a_goal_gives_its_first_unmet_condition_and_its_first_matching_mistake() {
    let mistake = |conditions, text: &str| Mistake { conditions, text: text.into() };
    let goal = Goal {
        conditions: vec![
            condition("added", Some(1.0), Some(1.0)),
            condition("largestShare", None, Some(0.375)),
        ],
        mistakes: vec![
            mistake(vec![condition("share:d", None, Some(0.125))], "small"),
            mistake(vec![], "other"),
        ],
        ..Goal::default()
    };
    let judged = |edits: &[Command]| {
        let scene = scene(BY_HAND, edits);
        let readings =
            readings(&scene, &["added", "largestShare", "share:d"].map(|name| Figure::parse(name).unwrap()));
        let shortfall =
            goal.unmet(&readings)?.shortfall(&readings, &scene.now.scenario).replace('\u{a0}', " ");
        Some(format!("{} / {shortfall}", goal.mistake(&readings)?.text.en))
    };
    assert_eq!(judged(&[]).unwrap(), "other / Servers added: 0, but it should be 1.");
    assert_eq!(
        judged(&[join_at(2)]).unwrap(),
        "small / Largest share: 50.0 %, but it should be at most 37.5 %."
    );
    assert_eq!(judged(&[join_at(5)]), None);
    let near_miss = [join_at(5), Command::PinPoint(Tag(3), 0, Some(5 * EIGHTH - 1 - (1 << 20)))];
    assert_eq!(
        judged(&near_miss).unwrap(),
        "small / Largest share: 37.524414 %, but it should be at most 37.5 %."
    );
}

#[test]
fn a_shortfall_names_the_server_and_the_key() {
    let (scene, owns) = (scene(BY_HAND, &[]), condition("owns:c:1:k0", Some(1.0), None));
    let readings = readings(&scene, std::slice::from_ref(&owns.figure));
    assert_eq!(owns.shortfall(&readings, &scene.now.scenario), "c:1 owns “k0”: no, but it should be yes.");
}

#[test]
fn each_edit_is_allowed_by_its_own_controls_and_no_others() {
    let (start, old, new) = (scene(BY_HAND, &[]).start, Tag(0), Tag(3));
    let allowing = |command: &Command| {
        let allows = |control| Controls::default().with(control, true).allow(command, &start);
        Control::ALL
            .iter()
            .filter(|(control, _)| allows(*control))
            .map(|(_, name)| *name)
            .collect::<Vec<_>>()
            .join(" ")
    };
    let cases = [
        (join_at(1), "server"),
        (Command::AddPoint(old, 1, None), "vnode"),
        (Command::AddKeys(vec![Key::new("x")]), "key"),
        (Command::PinPoint(old, 0, None), "move"),
        (Command::PinPoint(old, 1, None), "vnode move"),
        (Command::PinPoint(new, 0, None), "server move"),
        (Command::PinKey(KeyId::listed(5), None), "move"),
        (Command::PinKey(KeyId::listed(6), None), "key move"),
        (Command::RemoveServer(old), "remove"),
        (Command::RemoveServer(new), "server remove"),
        (Command::RemovePoint(old, 0), "remove"),
        (Command::RemoveKey(KeyId::generated(9)), "remove"),
        (Command::SetDown(new, true), "fail"),
        (Command::SetWeight(old, 2.0), "weight"),
        (Command::SetVnodes(2), "vnodes"),
        (Command::SetKeyCount(2), "keys"),
        (Command::SetScheme("jump", None), "scheme"),
        (Command::SetHash("crc32"), "hash"),
        (Command::SetLabel("{i}".into()), "label"),
        (Command::SetReplicas(2), "replicas"),
        (Command::RenameServer(old, "x".into()), ""),
        (Command::ClearKeys, ""),
    ];
    for (command, expected) in cases {
        assert_eq!(allowing(&command), expected, "{command:?}");
    }
}
