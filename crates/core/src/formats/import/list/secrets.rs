//! Passwords in a list, which would otherwise become part of a name.

const NAMES: [&str; 8] = ["password", "passwd", "pwd", "pass", "secret", "auth", "密码", "口令"];

/// Recognises `password=x`, `redis_auth: x`, `"Pass":"x"` and `requirepass x`, but not `password:reset:7`,
/// which is a key.
pub fn sets_a_password(text: &str) -> bool {
    let bytes = text.as_bytes();
    if !bytes.iter().any(|byte| matches!(byte, b'=' | b' ' | b'\t' | b'"' | 0xef)) {
        return false;
    }
    // Every name starts with one of these pairs of bytes, in either case.
    let may_start = |pair: &[u8]| {
        matches!(
            [pair[0] | 0x20, pair[1] | 0x20],
            [b'p', b'a' | b'w'] | [b's', b'e'] | [b'a', b'u'] | [0xe5, _]
        )
    };
    let mut starts = bytes.windows(2).enumerate().filter(|(_, pair)| may_start(pair));
    starts.any(|(start, _)| NAMES.iter().any(|name| is_set_at(text, start, name)))
}

fn is_set_at(text: &str, start: usize, name: &str) -> bool {
    let has = |start: usize, word: &str| {
        text.get(start..start + word.len()).is_some_and(|found| found.eq_ignore_ascii_case(word))
    };
    if !has(start, name) {
        return false;
    }
    let (before, after) = (&text[..start], &text[start + name.len()..]);
    let is_directive =
        ["require", "master"].iter().any(|word| start >= word.len() && has(start - word.len(), word));
    // This rules out `bypass=1` and `oauth=2`.
    let is_word =
        name.len() > 4 || is_directive || !before.ends_with(|last: char| last.is_ascii_alphabetic());
    let value = after.trim_start_matches(['"', '\'', ' ', '\t']);
    let is_assigned = ["=", ": ", ":\t", ":\"", "："].iter().any(|sign| value.starts_with(sign));
    is_word && (is_assigned || (is_directive && after.starts_with([' ', '\t'])))
}

/// Returns `redis://user:password@host` or `user:password@host` without the part that logs in, if it has one.
pub fn without_login(address: &str) -> Option<String> {
    let (before, host) = address.rsplit_once('@')?;
    let (protocol, login) = before.split_at(before.find("://").map_or(0, |end| end + 3));
    // After a protocol, a password may stand alone.
    (login.contains(':') || !protocol.is_empty()).then(|| [protocol, host].concat())
}

/// This is stricter than [`without_login`], since `user:ann@example.com` is a key.
pub fn is_url_with_login(key: &str) -> bool {
    let authority = || key.split_once("://")?.1.split(['/', '?']).next();
    key.bytes().any(|byte| byte == b'@') && authority().is_some_and(|authority| authority.contains('@'))
}
