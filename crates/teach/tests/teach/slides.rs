//! Pictures as SVG files, and text within markup.

use ringside_teach::markup;
use ringside_teach::scene::chart::{Axis, Chart, Mark};
use ringside_teach::scene::slide::svg::Svg;
use ringside_teach::scene::slide::{Drawing, LegendEntry, Slide, Swatch, prose};
use ringside_teach::scene::{Color, LIGHT, Rect, Shape, Xy};
use ringside_test_support::for_seeds;

const RED: Color = Color::hex(0xff0000);

/// Returns a shape's element, without the file around it.
fn written(shape: Shape) -> String {
    let mut svg = Svg::new(Xy::default());
    svg.draw(&shape);
    svg.finish("", "en", 1.0, 1.0, RED).lines().skip(5).take_while(|line| *line != "</g>").collect()
}

fn arc(from: f64, to: f64) -> String {
    written(Shape::Arc { center: Xy::new(100.0, 100.0), radius: 50.0, from, to, width: 2.5, color: RED })
}

fn length(text: &str) -> f64 {
    text.chars().count() as f64
}

#[test]
fn an_arc_runs_clockwise_from_the_top_in_quarters_and_a_whole_turn_is_a_circle() {
    let stroke = r##" stroke="#ff0000" stroke-width="2.5"/>"##;
    assert_eq!(arc(0.0, 0.25), format!(r#"<path d="M100,50A50,50 0 0 1 150,100"{stroke}"#));
    assert_eq!(
        arc(0.75, 1.25),
        format!(r#"<path d="M50,100A50,50 0 0 1 100,50A50,50 0 0 1 150,100"{stroke}"#)
    );
    assert_eq!(arc(0.5, 1.5), format!(r#"<circle cx="100" cy="100" r="50"{stroke}"#));
    assert_eq!(arc(0.5, 0.5), "");
}

#[test]
fn opacity_is_an_attribute_of_its_own_and_the_invisible_is_left_out() {
    let disc = |color| written(Shape::Disc { center: Xy::new(-0.5, 1000.004), radius: 0.05, color });
    assert_eq!(
        disc(RED.faded(0.5)),
        r##"<circle cx="-0.5" cy="1000" r="0.05" fill="#ff0000" fill-opacity="0.5"/>"##
    );
    assert_eq!(disc(RED.faded(0.0)), "");
}

#[test]
fn a_box_has_no_negative_size_and_no_more_rounding_than_fits() {
    let rect = Rect { left: 30.0, top: 10.0, width: -20.0, height: 4.0 };
    assert_eq!(
        written(Shape::Box { rect, rounding: 50.0, outline: None, color: RED }),
        r##"<rect x="10" y="10" width="20" height="4" rx="2" fill="#ff0000"/>"##
    );
}

#[test]
fn escaped_text_has_no_markup_and_only_characters_that_xml_allows() {
    assert_eq!(markup::escaped("<b>&amp;\"😀\0\u{1b}\n"), "&lt;b&gt;&amp;amp;&quot;😀␀␛ ");
    // This is the production `Char` of XML 1.0.
    let is_allowed =
        |code| matches!(code, 0x9 | 0xa | 0xd | 0x20..=0xd7ff | 0xe000..=0xfffd | 0x10000..=0x10ffff);
    let everything: String = ('\0'..=char::MAX).collect();
    assert!(
        markup::escaped(&everything).chars().all(|kept| is_allowed(kept as u32) && !"<>\"".contains(kept))
    );
}

#[test]
fn a_snippet_keeps_its_title_and_address_within_their_quotes() {
    let snippet = markup::iframe("https://example.org/?embed=1&lang=en", "\"><script>", 560);
    assert!(snippet.starts_with(r#"<iframe title="&quot;&gt;&lt;script&gt;" "#), "{snippet}");
    assert!(snippet.ends_with(r#" src="https://example.org/?embed=1&amp;lang=en"></iframe>"#), "{snippet}");
}

#[test]
fn lines_break_between_words_or_chinese_characters_but_not_before_a_full_stop() {
    assert_eq!(prose::wrapped("one two three four", 14.0, &length), ["one two three", "four"]);
    assert_eq!(prose::balanced("one two three four", 14.0, &length), ["one two", "three four"]);
    assert_eq!(prose::wrapped("键会迁移。好", 4.0, &length), ["键会迁", "移。好"]);
    assert_eq!(prose::wrapped("abcdefg", 3.0, &length), ["abc", "def", "g"]);
}

#[test]
fn any_text_is_wrapped_within_the_width_and_loses_only_spaces() {
    for_seeds(200, |random| {
        let alphabet = ['a', 'b', ' ', '环', '。', '“', '😀'];
        let text: String = (0..random.below(60)).map(|_| alphabet[random.below(7)]).collect();
        let width = 1.0 + random.below(20) as f64;
        let lines = prose::balanced(&text, width, &length);
        assert!(lines.iter().all(|line| length(line) <= width), "{lines:?}");
        assert_eq!(lines.concat().replace(' ', ""), text.replace(' ', ""));
    });
}

#[test]
fn a_chart_is_placed_by_its_axes_and_its_legend_takes_the_rows_that_it_needs() {
    let marks = vec![
        Mark::Bar { corners: [Xy::new(0.0, 0.0), Xy::new(5.0, 1.0)], color: RED },
        Mark::Line {
            through: vec![Xy::new(0.0, 4.0), Xy::new(10.0, 2.0)],
            width: 1.0,
            dashed: true,
            color: RED,
        },
    ];
    let chart =
        Chart { x: Axis::plain(0.0, 10.0), y: Axis::plain(0.0, 4.0), margins: [20.0, 0.0, 0.0, 0.0], marks };
    let entry =
        |label: &str| LegendEntry { swatch: Swatch::Dashes { width: 20.0, color: RED }, label: label.into() };
    let slide = Slide {
        name: "a<b".into(),
        title: String::new(),
        drawing: Drawing::Chart(chart),
        width: 120.0,
        height: 80.0,
        legend: vec![entry("ab"), entry("cd"), entry("efgh")],
        note: String::new(),
        palette: &LIGHT,
    };
    let sheet = slide.sheet(&|text, _, _| 10.0 * length(text));
    assert!(sheet.svg.contains("<title>a&lt;b</title>"));
    assert!(sheet.svg.contains(r#"<rect x="36" y="76" width="50" height="20""#), "{}", sheet.svg);
    assert!(sheet.svg.contains(r#"<polyline points="36,16 136,56" stroke-dasharray="5 4""#), "{}", sheet.svg);
    assert_eq!((sheet.width, sheet.height), (16.0 + 120.0 + 16.0, 16.0 + 80.0 + 6.0 + 2.0 * 22.0 + 16.0));
}
