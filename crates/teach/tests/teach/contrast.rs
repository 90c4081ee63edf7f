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

/// Returns a colour in CIE 1976 L*a*b*, where a distance of 2 or so can just be seen.
fn lab(color: Color) -> [f64; 3] {
    let [red, green, blue] = color.rgb.map(|channel| (f64::from(channel) / 255.0).powf(2.2));
    let [x, y, z] = [[0.4339, 0.3762, 0.1899], [0.2126, 0.7152, 0.0722], [0.0177, 0.1095, 0.8728]]
        .map(|row| (row[0] * red + row[1] * green + row[2] * blue).cbrt());
    [116.0 * y - 16.0, 500.0 * (x - y), 200.0 * (y - z)]
}

#[test]
fn no_two_of_the_first_sixteen_servers_look_alike() {
    let colors: Vec<_> = server_colors().take(16).map(lab).collect();
    for (tag, one) in colors.iter().enumerate() {
        for (earlier, other) in colors[..tag].iter().enumerate() {
            let distance =
                one.iter().zip(other).map(|(one, other)| (one - other).powi(2)).sum::<f64>().sqrt();
            assert!(distance > 20.0, "{earlier} and {tag} are {distance} apart");
        }
    }
}
