//! Other systems' configurations and plain lists, read into a preview of a scenario.
//!
//! `decode` makes text of a file, and [`read`] does the rest: `unwrap` finds the texts within it, `detect` says whose
//! each is, and what is nobody's goes to `list`. Each configuration has a reader,
//! `async fn read(text: &str, pace: &Pace) -> Result<Preview, Refusal>`.
//! Its text is decoded, has no byte-order mark, and ends its lines with `\n` alone.

mod choices;
mod config;
mod configuration;
mod decode;
mod detect;
mod encoding_guess;
pub mod envoy;
mod envoy_finding;
mod finding;
mod foreign;
pub mod go_zero;
mod go_zero_evidence;
pub mod haproxy;
mod haproxy_finding;
pub mod libmemcached;
mod libmemcached_client;
mod libmemcached_code;
mod libmemcached_finding;
mod libmemcached_ini;
mod list;
mod meant;
mod memcached_list;
pub mod nginx;
mod nginx_finding;
mod nginx_servers;
mod nginx_words;
pub mod nodetool;
mod note;
pub mod nutcracker;
mod outcome;
mod owns;
mod preview;
mod reading;
pub mod redis;
mod redis_finding;
mod sample;
mod template;
mod tidy;
mod unwrap;
pub mod yaml;

pub use choices::{Choices, DecimalMark, Delimiter, Encoding, Kind, Mode, Role};
pub use decode::decode;
pub use envoy_finding::EnvoyFinding;
pub use finding::Finding;
pub use foreign::{Foreign, Reason};
pub use haproxy_finding::{HaproxyFinding, HaproxyKey};
pub use libmemcached_finding::LibmemcachedFinding;
pub use nginx_finding::NginxFinding;

pub use note::{Bearing, Irregularity, Note};
pub use outcome::Reading;
pub use preview::{Preview, Refusal, Remark, Remarks, Section};
pub use reading::read;
pub use redis_finding::RedisFinding;
pub use sample::head;
pub use unwrap::Holder;
