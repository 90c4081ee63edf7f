//! The servers and settings that PHP, Python or C code gives a libmemcached client, where they are written out.

use super::libmemcached_client::Client;
use super::{Finding, LibmemcachedFinding, Refusal};

/// pylibmc applies its behaviours in this order, however they are written.
const BEHAVIOURS: [&str; 4] = ["hash", "ketama", "ketama_weighted", "distribution"];

#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    /// A name, a number or a variable.
    Word(&'a str),
    Quoted(&'a str),
    Open,
    Close,
}

/// Cuts one line into tokens. Other marks are dropped.
fn tokens(mut rest: &str) -> impl Iterator<Item = Token<'_>> {
    let is_word = |letter: char| letter.is_alphanumeric() || "_$".contains(letter);
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(|letter| !is_word(letter) && !"\"'()[]".contains(letter));
        let (token, after) = match rest.chars().next()? {
            '(' | '[' => (Token::Open, &rest[1..]),
            ')' | ']' => (Token::Close, &rest[1..]),
            quote @ ('"' | '\'') => {
                let (text, after) = rest[1..].split_once(quote).unwrap_or((&rest[1..], ""));
                (Token::Quoted(text), after)
            }
            _ => {
                let (word, after) = rest.split_at(rest.find(|letter| !is_word(letter)).unwrap_or(rest.len()));
                (Token::Word(word), after)
            }
        };
        rest = after;
        Some(token)
    })
}

/// Tells whether a text gives its servers in code, and not as a list.
pub fn lists_servers(text: &str) -> bool {
    ["->addServer", "pylibmc.Client", "PyLibMCCache"].iter().any(|mark| text.contains(mark))
}

/// Tells whether a line of a list is code that may set the client up.
pub fn has_setting(line: &str) -> bool {
    // php.ini may put `ketama` in quotes too.
    !line.contains("memcached.sess_")
        && ["Memcached::", "MEMCACHED_BEHAVIOR_", "behaviors", "\"ketama", "'ketama"]
            .iter()
            .any(|mark| line.contains(mark))
}

/// Lines of code, with the line of each token.
#[derive(Default)]
pub struct Code<'a> {
    tokens: Vec<Token<'a>>,
    lines: Vec<usize>,
}

impl<'a> Code<'a> {
    /// Code that sets a client up is short. The limit keeps a huge text from taking much memory.
    const MOST_TOKENS: usize = 200_000;

    pub fn push_line(&mut self, line: usize, content: &'a str) -> Result<(), Refusal> {
        self.tokens.extend(tokens(content).take(Self::MOST_TOKENS + 1));
        self.lines.resize(self.tokens.len(), line);
        if self.tokens.len() > Self::MOST_TOKENS {
            return Err(Refusal::at(line, Finding::Malformed("host[:port[:weight]]")));
        }
        Ok(())
    }

    fn is_php(&self) -> bool {
        self.tokens.iter().any(|token| matches!(token, Token::Word("addServer" | "addServers")))
    }

    /// Returns each server's line, and its entry as a list would have it.
    pub fn servers(&self) -> Result<Vec<(usize, String)>, Refusal> {
        use Token::{Close, Open, Quoted, Word};
        let is_number = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
        let is_php = self.is_php();
        let mut servers = Vec::new();
        for (start, &line) in self.lines.iter().enumerate() {
            let computed = || Err(Refusal::at(line, Finding::Placeholder));
            match self.tokens[start..] {
                [Word("new"), Word("Memcache"), ..] => {
                    return Err(Refusal::at(line, LibmemcachedFinding::OtherClient));
                }
                [Word("addServer"), Open, Word(_), ..] => return computed(),
                [Word("addServer"), Open, Quoted(_), Word(port), ..] if !is_number(port) => {
                    return computed();
                }
                // Only a call of `addServer`, or a row of an array, gives a server.
                [Word(call), Open, ..]
                    if is_php && !call.starts_with('$') && !["addServer", "array"].contains(&call) => {}
                [_, Open, host, Word(port), ref rest @ ..] if is_php && is_number(port) => match (host, rest)
                {
                    (Quoted(host), [Close, ..]) => {
                        servers.push((self.lines[start + 2], php_entry(host, port, "0")))
                    }
                    (Quoted(host), [Word(weight), Close, ..]) => {
                        servers.push((self.lines[start + 2], php_entry(host, port, weight)))
                    }
                    _ => return computed(),
                },
                [Quoted("LOCATION"), Quoted(list), ..] => {
                    servers.extend(list.split([',', ';']).map(|entry| (line, entry.into())))
                }
                [Word("Client"), Open, Open, ..] => servers.extend(self.strings_from(start + 3)?),
                [Quoted("LOCATION") | Word("servers" | "SERVERS"), Open, ..] if !is_php => {
                    servers.extend(self.strings_from(start + 2)?);
                }
                _ => {}
            }
        }
        Ok(servers)
    }

    /// Reads a Python list, which must hold nothing but strings.
    fn strings_from(&self, start: usize) -> Result<Vec<(usize, String)>, Refusal> {
        let items = self.tokens[start..].iter().zip(&self.lines[start..]);
        let read = |(token, &line): (&Token, &usize)| match token {
            Token::Quoted(entry) => Ok((line, entry.trim_start_matches("tcp:").to_owned())),
            _ => Err(Refusal::at(line, Finding::Placeholder)),
        };
        items.take_while(|(token, _)| **token != Token::Close).map(read).collect()
    }

    /// Makes the calls of PHP and C in their order, and then sets pylibmc's behaviours.
    pub fn configure(&self, client: &mut Client, has_heavy_server: bool) -> Result<(), Refusal> {
        for (start, &line) in self.lines.iter().enumerate() {
            match self.tokens[start..] {
                [Token::Word("addServer" | "addServers"), ..] if has_heavy_server => {
                    client.add_heavy_server()
                }
                [Token::Word(option), Token::Word("Memcached"), Token::Word(value), ..]
                | [Token::Word(option), Token::Word(value), ..] => set_option(client, line, option, value)?,
                _ => {}
            }
        }
        if self.is_php() {
            return Ok(());
        }
        for behaviour in BEHAVIOURS {
            let Some(start) = self.tokens.windows(2).rposition(|pair| pair[0] == Token::Quoted(behaviour))
            else {
                continue;
            };
            let mut values = self.tokens[start + 1..].iter().filter(|token| **token != Token::Close);
            let (line, value) = (self.lines[start], values.next());
            match (behaviour, value) {
                ("hash", Some(Token::Quoted(name))) => client.set_hash(line, name, "hash")?,
                ("distribution", Some(Token::Quoted(name))) => {
                    client.set_named_distribution(line, name, "distribution")?
                }
                ("ketama", Some(Token::Word(value))) => client.set_ketama(line, is_on(line, value)?),
                ("ketama_weighted", Some(Token::Word(value))) => {
                    client.set_weighted_ketama(line, is_on(line, value)?)
                }
                _ => return Err(Refusal::at(line, LibmemcachedFinding::ComputedSetting)),
            }
        }
        Ok(())
    }
}

/// A socket has the port 0.
fn php_entry(host: &str, port: &str, weight: &str) -> String {
    if host.starts_with('/') { format!("{host}/?{weight}") } else { format!("{host}:{port}/?{weight}") }
}

fn is_on(line: usize, value: &str) -> Result<bool, Refusal> {
    match &*value.to_ascii_lowercase() {
        "true" | "1" => Ok(true),
        "false" | "0" => Ok(false),
        _ => Err(Refusal::at(line, LibmemcachedFinding::ComputedSetting)),
    }
}

/// Follows one of PHP's options or C's behaviours. Any other word is passed over.
fn set_option(client: &mut Client, line: usize, option: &str, value: &str) -> Result<(), Refusal> {
    let Some(name) = option.strip_prefix("OPT_").or_else(|| option.strip_prefix("MEMCACHED_BEHAVIOR_"))
    else {
        return Ok(());
    };
    let constant = |prefix| {
        let name = value.trim_start_matches("MEMCACHED_").strip_prefix(prefix);
        name.ok_or(Refusal::at(line, LibmemcachedFinding::ComputedSetting))
    };
    match name {
        "DISTRIBUTION" => client.set_named_distribution(line, constant("DISTRIBUTION_")?, "DISTRIBUTION")?,
        "HASH" => client.set_hash(line, constant("HASH_")?, "HASH")?,
        "KETAMA" => client.set_ketama(line, is_on(line, value)?),
        "KETAMA_WEIGHTED" => client.set_weighted_ketama(line, is_on(line, value)?),
        "LIBKETAMA_COMPATIBLE" if is_on(line, value)? => client.set_weighted_ketama(line, true),
        "LIBKETAMA_COMPATIBLE" => {
            client.set_ketama(line, false);
            client.set_hash(line, "default", "HASH")?;
        }
        "SORT_HOSTS" => client.sorts_hosts = is_on(line, value)?,
        "HASH_WITH_PREFIX_KEY" if is_on(line, value)? => {
            return Err(Refusal::at(line, Finding::Unsupported("HASH_WITH_PREFIX_KEY")));
        }
        _ => {}
    }
    Ok(())
}
