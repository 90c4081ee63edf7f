//! The parameters of `server`, `server-template` and `default-server`.

use super::words::{among, is_placeholder};
use crate::formats::import::{HaproxyFinding as Found, Refusal, config};
use crate::placement::schemes::haproxy::{HIGHEST_ID, MOST_WEIGHT};

/// These take no value, and do not affect a key's owner. Most can be negated with `no-`.
const FLAGS: &str = "allow-0rtt check check-send-proxy check-ssl check-via-socks4 check-reuse-pool \
    check-sni-auto force-sslv3 force-tlsv10 force-tlsv11 force-tlsv12 force-tlsv13 non-stick renegotiate send-proxy \
    send-proxy-v2 send-proxy-v2-ssl send-proxy-v2-ssl-cn sni-auto ssl ssl-reuse sslv3 stick strict-maxconn tfo \
    tls-tickets tlsv10 tlsv11 tlsv12 tlsv13";
/// These take one value, which must not be mistaken for a parameter, as in `cookie backup`.
const VALUED: &str = "addr agent-addr agent-inter agent-port agent-send alpn ca-file cc check-alpn \
    check-pool-conn-name check-proto check-sni ciphers ciphersuites client-sigalgs cookie crl-file crt curves downinter \
    error-limit fall fastinter guid idle-ping init-addr init-state inter interface ktls log-bufsize log-proto max-reuse \
    maxconn maxqueue minconn namespace npn observe on-error on-marked-down on-marked-up pool-conn-name pool-low-conn \
    pool-max-conn pool-purge-delay port proto proxy-v2-options redir resolve-net resolve-opts resolve-prefer resolvers \
    rise shard sigalgs slowstart sni socks4 source ssl-max-ver ssl-min-ver tcp-md5sig tcp-ut track usesrc verify \
    verifyhost ws";
const HASH_KEYS: &str = "addr addr-port guid id32";

#[derive(Clone, Default)]
pub struct Parameters {
    pub weight: Option<u32>,
    pub id: Option<u32>,
    pub backup: bool,
    pub disabled: bool,
    /// The line and value of a `hash-key` other than `id`.
    pub hash_key: Option<(usize, &'static str)>,
    /// The line of an `agent-check`, whose agent can set the weight.
    pub agent: Option<usize>,
}

impl Parameters {
    /// Applies the words of a line on top of what was inherited.
    pub fn read(&mut self, line: usize, words: &[&str]) -> Result<(), Refusal> {
        let refuse = |finding| Refusal::at(line, finding);
        let mut words = words.iter().copied();
        while let Some(word) = words.next() {
            let mut value = || match words.next() {
                Some(value) if is_placeholder(value) => Err(refuse(Found::Variable)),
                value => Ok(value.unwrap_or_default()),
            };
            match word {
                "weight" => {
                    let weight = config::whole(value()?).filter(|&weight| weight <= MOST_WEIGHT);
                    self.weight = Some(weight.ok_or(refuse(Found::BadWeight))?);
                }
                "id" => {
                    let id = config::whole(value()?).filter(|id| (1..=HIGHEST_ID).contains(id));
                    self.id = Some(id.ok_or(refuse(Found::BadId))?);
                }
                "hash-key" => {
                    self.hash_key = match value()? {
                        "id" => None,
                        key => Some((line, among(HASH_KEYS, key).ok_or(refuse(Found::UnknownParameter))?)),
                    }
                }
                "backup" | "no-backup" => self.backup = word == "backup",
                "disabled" | "enabled" => self.disabled = word == "disabled",
                "agent-check" | "no-agent-check" => self.agent = (word == "agent-check").then_some(line),
                _ if among(VALUED, word).is_some() || word.starts_with("set-proxy-v2-tlv-fmt(") => {
                    _ = words.next()
                }
                _ if among(FLAGS, word.strip_prefix("no-").unwrap_or(word)).is_some() => {}
                _ if is_placeholder(word) => return Err(refuse(Found::Variable)),
                _ => return Err(refuse(Found::UnknownParameter)),
            }
        }
        Ok(())
    }
}
