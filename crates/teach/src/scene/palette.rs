use std::fmt;

use ringside_core::scenario::{Scenario, ServerIndex, Tag};

const LUMINANCE_ERROR: f64 = 0.002;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Color {
    pub rgb: [u8; 3],
    pub alpha: f32,
}

impl Color {
    pub const fn hex(rgb: u32) -> Self {
        Self { rgb: [(rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8], alpha: 1.0 }
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { alpha: self.alpha * opacity.clamp(0.0, 1.0) as f32, ..self }
    }

    pub fn toward(self, other: Self, fraction: f64) -> Self {
        let mix = |channel: usize| {
            let (from, to) = (f64::from(self.rgb[channel]), f64::from(other.rgb[channel]));
            (from + (to - from) * fraction).round() as u8
        };
        Self { rgb: [mix(0), mix(1), mix(2)], ..self }
    }

    /// Returns black or white, whichever reads better on this.
    pub fn lettering(self) -> Self {
        Self { alpha: self.alpha, ..Self::hex(if self.luminance() > 0.179 { 0 } else { 0xffffff }) }
    }

    /// Returns WCAG's luminance, to within `LUMINANCE_ERROR`: a cubic stands in for the power, since every
    /// mark asks.
    fn luminance(self) -> f64 {
        let linear = |channel: usize| {
            let level = f64::from(self.rgb[channel]) / 255.0;
            level * (0.0125 + level * (0.6822 + level * 0.3053))
        };
        0.2126 * linear(0) + 0.7152 * linear(1) + 0.0722 * linear(2)
    }
}

/// A colour displays as CSS.
impl fmt::Display for Color {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.rgb;
        write!(
            formatter,
            "#{:08x}",
            u32::from_be_bytes([red, green, blue, (self.alpha * 255.0).round() as u8])
        )
    }
}

/// static/style.css has the same colours for the page around the canvas.
#[derive(Debug, PartialEq)]
pub struct Palette {
    pub paper: Color,
    pub ink: Color,
    pub muted: Color,
    pub rule: Color,
    pub accent: Color,
    pub warning: Color,
    /// If this is set, arcs and keys are grey whoever owns them.
    hides_owners: bool,
}

pub static LIGHT: Palette = Palette {
    paper: Color::hex(0xffffff),
    ink: Color::hex(0x1a1f2b),
    muted: Color::hex(0x5a6374),
    rule: Color::hex(0xdde1e8),
    accent: Color::hex(0x4338ca),
    warning: Color::hex(0xb42318),
    hides_owners: false,
};

pub static DARK: Palette = Palette {
    paper: Color::hex(0x14171e),
    ink: Color::hex(0xe9ecf2),
    muted: Color::hex(0xa2abbb),
    rule: Color::hex(0x333a48),
    accent: Color::hex(0xa5b0ff),
    warning: Color::hex(0xff9b8f),
    hides_owners: false,
};

static LIGHT_WITHOUT_OWNERS: Palette = Palette { hides_owners: true, ..LIGHT };
static DARK_WITHOUT_OWNERS: Palette = Palette { hides_owners: true, ..DARK };

impl Palette {
    /// Returns the palette for a question that the owners' colours would answer. Servers keep their own.
    pub fn without_owners(&self) -> &'static Self {
        if self.paper == LIGHT.paper { &LIGHT_WITHOUT_OWNERS } else { &DARK_WITHOUT_OWNERS }
    }

    /// Returns the colour for a line or the edge of a mark. It is made stronger if it has under 3:1 against
    /// the paper.
    pub fn legible(&self, color: Color) -> Color {
        let (own, paper) = (color.luminance() + 0.05, self.paper.luminance() + 0.05);
        let least_ratio = (own.max(paper) - LUMINANCE_ERROR) / (own.min(paper) + LUMINANCE_ERROR);
        if least_ratio < 3.0 { color.toward(self.ink, 0.35) } else { color }
    }

    /// Returns a server's colour, or grey for nobody.
    pub fn owner(&self, scenario: &Scenario, server: ServerIndex) -> Color {
        scenario
            .server(server)
            .filter(|_| !self.hides_owners)
            .map_or(self.rule.toward(self.muted, 0.35), |server| server_color(server.tag))
    }
}

/// Okabe and Ito's colours come first, with the yellow darkened and violet for black so that both themes show
/// them. The next eight fill the gaps between those.
pub fn server_color(tag: Tag) -> Color {
    const FIRST: [u32; 16] = [
        0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0xbfb000, 0x8560c9, 0x8c5a3c, 0x6cc644,
        0xb5179e, 0x2fd0c8, 0xc81d4a, 0x55701c, 0xf4a582, 0xb9aef5,
    ];
    if let Some(&rgb) = FIRST.get(tag.0 as usize) {
        return Color::hex(rgb);
    }
    // Steps of the golden ratio keep neighbouring tags far apart in hue.
    let hue = f64::from(tag.0) * 0.618_033_988_75;
    let level = [140.0, 116.0, 158.0][tag.0 as usize % 3];
    let channel = |phase: f64| (level + 68.0 * ((hue - phase) * std::f64::consts::TAU).cos()) as u8;
    Color { rgb: [channel(0.0), channel(1.0 / 3.0), channel(2.0 / 3.0)], alpha: 1.0 }
}
