//! The programming languages, and how each writes text.

use ringside_core::placement::SchemeId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeLanguage {
    Python,
    Java,
    Go,
    Rust,
}

/// A piece of a pattern such as `{name}#{i}`.
enum Piece<'a> {
    Text(&'a str),
    Server,
    Number,
}

/// Joins the parts that Python's listings share around one scheme's own.
macro_rules! python {
    ($scheme:literal) => {
        concat!(
            include_str!("listings/python_head.txt"),
            include_str!($scheme),
            include_str!("listings/python_main.txt")
        )
    };
}

impl CodeLanguage {
    pub const ALL: [Self; 4] = [Self::Python, Self::Java, Self::Go, Self::Rust];

    /// Returns the languages in which a scheme has a listing.
    pub fn offered_for(scheme: SchemeId) -> Vec<Self> {
        Self::ALL.into_iter().filter(|language| language.template(scheme).is_some()).collect()
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Python => "Python",
            Self::Java => "Java",
            Self::Go => "Go",
            Self::Rust => "Rust",
        }
    }

    /// Returns its name in a link.
    pub fn id(self) -> String {
        self.name().to_ascii_lowercase()
    }

    pub fn file_name(self, scheme: SchemeId) -> String {
        match self {
            Self::Python => format!("{scheme}.py"),
            Self::Java => "Ring.java".into(),
            Self::Go => format!("{scheme}.go"),
            Self::Rust => format!("{scheme}.rs"),
        }
    }

    pub(super) fn template(self, scheme: SchemeId) -> Option<&'static str> {
        match (scheme, self) {
            (SchemeId::Ring, Self::Python) => Some(python!("listings/python_ring.txt")),
            (SchemeId::Ring, Self::Java) => Some(include_str!("listings/java.txt")),
            (SchemeId::Ring, Self::Go) => Some(include_str!("listings/go.txt")),
            (SchemeId::Ring, Self::Rust) => Some(include_str!("listings/rust.txt")),
            (SchemeId::Modulo, Self::Python) => Some(python!("listings/python_modulo.txt")),
            (SchemeId::Chord, Self::Python) => Some(python!("listings/python_chord.txt")),
            _ => None,
        }
    }

    /// Tells whether a hash is in the standard library, or takes only a few lines.
    pub(super) fn has_hash(self, hash: &str) -> bool {
        match hash {
            "crc32" | "fnv1a" | "fnv32-mixed" | "java-hashcode" => true,
            "md5" | "sha1" | "md5-whole" | "sha1-whole" | "sha256-whole" => self != Self::Rust,
            _ => false,
        }
    }

    /// Returns a hash that the language has, and that spreads similar names well.
    pub(super) fn suggested_hash(self) -> &'static str {
        if self == Self::Rust { "fnv32-mixed" } else { "md5" }
    }

    /// Writes a string literal.
    pub(super) fn quote(self, text: &str) -> String {
        let escape = |character: char| match (character, self) {
            ('"' | '\\', _) => format!("\\{character}"),
            (' '..='~', _) => character.into(),
            // Java reads a \u escape before anything else, so a line break written that way would end the line.
            ('\0'..' ', Self::Java) => format!("\\{:03o}", u32::from(character)),
            // Before version 18, Java reads its source in the system's encoding.
            (_, Self::Java) => {
                character.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04x}")).collect()
            }
            _ if character.is_alphanumeric() => character.into(),
            (_, Self::Rust) => character.escape_unicode().to_string(),
            _ => format!("\\U{:08x}", u32::from(character)),
        };
        format!("\"{}\"", text.chars().map(escape).collect::<String>())
    }

    /// Writes the expression that fills a pattern in from the variables `i` and, in a label, `server`.
    pub(super) fn interpolate(self, pattern: &str, is_label: bool) -> String {
        let pieces = pieces(pattern, is_label);
        let spell = |text: &dyn Fn(&str) -> String, server: &str, number: &str| -> Vec<String> {
            let word = |piece: &Piece| match piece {
                Piece::Text(literal) => text(literal),
                Piece::Server => server.into(),
                Piece::Number => number.into(),
            };
            pieces.iter().map(word).filter(|word| !word.is_empty()).collect()
        };
        // Braces are doubled before quoting, since Rust's escapes have braces of their own.
        let braced = || {
            let doubled = |text: &str| text.replace('{', "{{").replace('}', "}}");
            self.quote(&spell(&doubled, "{server}", "{i}").concat())
        };
        match self {
            Self::Python => format!("f{}", braced()),
            Self::Rust => format!("format!({})", braced()),
            Self::Java => {
                let sum = spell(&|text| self.quote(text), "server", "i").join(" + ");
                if matches!(pieces.first(), Some(Piece::Number)) { format!("\"\" + {sum}") } else { sum }
            }
            Self::Go => {
                let format = self.quote(&spell(&|text| text.replace('%', "%%"), "%s", "%d").concat());
                format!("fmt.Sprintf({format}{})", spell(&|_| String::new(), ", server", ", i").concat())
            }
        }
    }
}

fn pieces(pattern: &str, is_label: bool) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    for (nth, part) in pattern.split("{i}").enumerate() {
        pieces.extend((nth > 0).then_some(Piece::Number));
        let texts = if is_label { part.split("{name}").collect() } else { vec![part] };
        for (nth, text) in texts.into_iter().enumerate() {
            pieces.extend((nth > 0).then_some(Piece::Server));
            pieces.extend((!text.is_empty()).then_some(Piece::Text(text)));
        }
    }
    pieces
}
