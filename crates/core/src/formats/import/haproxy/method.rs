//! `balance`, which says what the key is, and `hash-type`, which says how it is placed.

use super::words::{among, is_placeholder};
use crate::formats::import::{Finding, HaproxyFinding as Found, HaproxyKey as Key, Refusal};
use crate::placement::schemes::haproxy::HashType;

const WITHOUT_KEYS: &str = "roundrobin static-rr leastconn first random sticky";
/// `balance hash` hashes the bytes of a sample, which are those of a typed key only if the sample is text.
const TEXT_FETCHES: &str = "base baseq cook hdr path pathq query req.body req.body_param req.cook req.fhdr req.hdr \
    req.rdp_cookie req.ssl_sni req_ssl_sni ssl_fc_sni str url url_param urlp capture.req.uri capture.req.hdr \
    http_auth_user http_auth_bearer";
const TEXT_CONVERTERS: &str =
    "base64 concat field hex host_only json_query lower ltrim regsub rtrim upper url_dec word";
const HASH_TYPE_FORM: &str = "hash-type consistent|map-based [sdbm|djb2|wt6|crc32 [avalanche]]";

/// Returns what the key is, or the reason why keys are not placed by a hash that is modelled.
pub fn key(words: &[&str]) -> Result<Key, Found> {
    let Some((&method, options)) = words.split_first() else { return Err(Found::NoHashing("roundrobin")) };
    let has = |option| options.contains(&option);
    match name(method) {
        _ if is_placeholder(method) => Err(Found::Variable),
        "source" => Ok(Key::Source),
        "uri" => Ok(Key::Uri { has_query: has("whole"), is_cut: has("len") || has("depth") }),
        "url_param" => Ok(Key::Parameter),
        "hdr" if has("use_domain_only") => Ok(Key::Domain),
        "hdr" => Ok(Key::Header),
        "rdp-cookie" => Ok(Key::Cookie),
        "hash" => sample(options.first().unwrap_or(&"")),
        "log-hash" => Err(Found::NotModelled("balance log-hash")),
        other => Err(among(WITHOUT_KEYS, other).map_or(Found::UnknownBalance, Found::NoHashing)),
    }
}

/// Returns a word without its arguments.
fn name(word: &str) -> &str {
    word.split('(').next().unwrap_or(word)
}

/// The last fetch or converter of an expression decides its type.
fn sample(expression: &str) -> Result<Key, Found> {
    let mut depth = 0_usize;
    let is_joint = |letter| {
        depth = if letter == '(' { depth + 1 } else { depth.saturating_sub(usize::from(letter == ')')) };
        letter == ',' && depth == 0
    };
    match expression.split(is_joint).last().map_or("", name) {
        "var" => Ok(Key::Variable),
        last if among(TEXT_FETCHES, last).or(among(TEXT_CONVERTERS, last)).is_some() => Ok(Key::Sample),
        _ => Err(Found::SampleIsNotText),
    }
}

#[derive(Clone, Copy)]
pub struct Hashing {
    pub hash_type: HashType,
    function: &'static str,
    avalanche: bool,
}

impl Hashing {
    pub const DEFAULT: Self = Self { hash_type: HashType::MapBased, function: "sdbm", avalanche: false };

    pub fn read(line: usize, words: &[&str]) -> Result<Self, Refusal> {
        if words.iter().any(|word| is_placeholder(word)) {
            return Err(Refusal::at(line, Found::Variable));
        }
        let malformed = || Refusal::at(line, Finding::Malformed(HASH_TYPE_FORM));
        let (first, rest) = words.split_first().ok_or_else(malformed)?;
        let hash_type = *HashType::ALL.iter().find(|known| known.as_str() == *first).ok_or_else(malformed)?;
        let (function, avalanche) = match *rest {
            // Once a function is named, only the word turns avalanche on.
            [] => ("sdbm", hash_type == HashType::Consistent),
            [function] => (function, false),
            [function, "avalanche"] => (function, true),
            _ => return Err(malformed()),
        };
        let function = among("sdbm djb2 wt6 crc32 none", function).ok_or_else(malformed)?;
        Ok(Self { hash_type, function, avalanche })
    }

    /// Returns the name of the scenario's hash.
    pub fn hash(self, key: Key) -> Result<String, Found> {
        let function = match self.function {
            _ if key == Key::Source => "source",
            "none" => return Err(Found::NotModelled("hash-type … none")),
            function => function,
        };
        Ok(format!("{function}{}", if self.avalanche { "-avalanche" } else { "" }))
    }
}
