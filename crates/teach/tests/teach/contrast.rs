//! What the canvases draw can be made out, by WCAG's measure.

use ringside_core::scenario::Tag;
use ringside_teach::scene::traffic::{STALE_COLOR, lane_color};
use ringside_teach::scene::{Color, DARK, LIGHT, Shape, Sketch, Xy, server_color};

fn contrast(one: Color, other: Color) -> f64 {
    let luminance = |color: Color| {
        let [red, green, blue] = color.rgb.map(|channel| match f64::from(channel) / 255.0 {
            level if level <= 0.04045 => level / 12.92,
            level => ((level + 0.055) / 1.055).powf(2.4),
        });
        0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
    };
    let ratio = luminance(one) / luminance(other);
    ratio.max(1.0 / ratio)
}

fn server_colors() -> impl Iterator<Item = Color> {
    (0..10_000).map(|tag| server_color(Tag(tag)))
}

#[test]
fn text_has_four_and_a_half_to_one() {
    for palette in [&LIGHT, &DARK] {
        for color in [palette.ink, palette.muted, palette.accent, palette.warning] {
            assert!(contrast(color, palette.paper) >= 4.5, "{color}");
        }
    }
    for color in server_colors() {
        assert!(contrast(color, color.lettering()) >= 4.5, "{color}");
    }
}

#[test]
fn every_servers_keys_and_arcs_or_their_edges_have_three_to_one() {
    for palette in [&LIGHT, &DARK] {
        let is_clear = |shape: &Shape| matches!(*shape, Shape::Arc { color, .. } | Shape::Disc { color, .. } if contrast(color, palette.paper) >= 3.0);
        for color in server_colors().chain([STALE_COLOR, lane_color(1, palette)]) {
            let (mut key, mut arc) = (Sketch::new(palette), Sketch::new(palette));
            key.key(Xy::default(), 5.0, color);
            arc.edged_arc(Xy::default(), 200.0, (0.0, 0.5), 18.0, color);
            assert!(key.shapes.iter().any(is_clear) && arc.shapes.iter().any(is_clear), "{color}");
        }
    }
}
