//! Text within HTML and XML, and the snippet that embeds the page.

/// Makes a text safe between tags and within double quotes. XML has no way to write most control characters,
/// so they become Unicode's pictures of them.
pub fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\t' | '\n' | '\r' => escaped.push(' '),
            '\0'..' ' => escaped.extend(char::from_u32(0x2400 + u32::from(character))),
            '\u{7f}'..='\u{9f}' | '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}

/// Returns a frame that is as wide as its container. The address comes last, since it is long.
pub fn iframe(address: &str, title: &str, height: u32) -> String {
    format!(
        "<iframe title=\"{}\" width=\"100%\" height=\"{height}\" style=\"border:1px solid #8884;border-radius:8px;box-sizing:border-box\" loading=\"lazy\" src=\"{}\"></iframe>",
        escaped(title),
        escaped(address)
    )
}
