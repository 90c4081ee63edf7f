use std::fmt;

use crate::wording::quoted;

/// What the reader of haproxy.cfg finds.
#[derive(Clone, Debug, PartialEq)]
pub enum HaproxyFinding {
    NoBackend,
    OutsideBackends,
    UnknownDefaults,
    Conditional,
    Template,
    Variable,
    UnclosedQuote,
    NoBalance,
    NoHashing(&'static str),
    UnknownBalance,
    SampleIsNotText,
    NotModelled(&'static str),
    HashKey(&'static str),
    UnknownParameter,
    BadWeight,
    BadId,
    SharedId,
    Key(HaproxyKey),
    Consistent,
    Version,
    MapBased,
    NoHashType,
    Override(&'static str),
    SlotsAreFilled,
    Weightless(String),
}

/// What a `balance` line hashes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HaproxyKey {
    Source,
    Uri { has_query: bool, is_cut: bool },
    Parameter,
    Header,
    Domain,
    Cookie,
    Sample,
    Variable,
}

impl fmt::Display for HaproxyFinding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text: String = match self {
            Self::NoHashing(method) => format!("With “balance {method}”, HAProxy hashes no key, so a key has no fixed server."),
            Self::NotModelled(name) => format!("Ringside does not model {name}.", name = quoted(name)),
            Self::HashKey(value) => format!("Ringside does not model “hash-key {value}”, only virtual nodes that come from a server’s id."),
            Self::Override(name) => format!("{name} can send a request to another server while HAProxy runs. Ringside shows what the hash and the listed weights choose."),
            Self::Weightless(name) => format!("{name} has weight 0. It keeps its number and gets no keys, so it is shown as down.", name = quoted(name)),
            Self::Key(key) => key.to_string(),
            Self::NoBackend => "There is no backend or listen section with servers.".into(),
            Self::OutsideBackends => "Everything outside the defaults, backend and listen sections.".into(),
            Self::UnknownDefaults => "The defaults section named after “from” is not above this line. Paste it too.".into(),
            Self::Conditional => "This .if block decides servers or their balancing, and Ringside cannot test its condition. Keep only the branch that applies.".into(),
            Self::Template => "This line is a template or stands for others, and may add servers. Paste the file that HAProxy reads.".into(),
            Self::Variable => "A variable or a template stands where a server or its balancing is decided. Fill in its value.".into(),
            Self::UnclosedQuote => "A quote on this line is not closed.".into(),
            Self::NoBalance => "Neither this section nor its defaults has a balance line, so HAProxy hashes no key.".into(),
            Self::UnknownBalance => "Ringside does not know this balance method.".into(),
            Self::SampleIsNotText => "Ringside models “balance hash” only for text, such as req.hdr(…) or path. An address or a number is hashed as its bytes.".into(),
            Self::UnknownParameter => "This line has a server parameter that Ringside does not know.".into(),
            Self::BadWeight => "A weight must be a whole number from 0 to 256.".into(),
            Self::BadId => "An id must be a whole number from 1 to 2,147,483,647.".into(),
            Self::SharedId => "An id belongs to one server, so it can only be on a server line.".into(),
            Self::Consistent => "Consistent hashing. Virtual nodes come from each server’s id, or its place in the list, and not from its name or address.".into(),
            Self::Version => "HAProxy before 3.0, or from 3.3. Versions 3.0 to 3.2 build another ring, which you can choose in the settings.".into(),
            Self::MapBased => "Map-based hashing: a remainder picks a slot in a table of the servers.".into(),
            Self::NoHashType => "There is no hash-type here or in the defaults, so hashing is map-based, and most keys move when a server comes or goes.".into(),
            Self::SlotsAreFilled => "Every server of this server-template is up, with the weight written here. Mark as down those that DNS leaves empty, and set any weights that SRV records give.".into(),
        };
        formatter.write_str(&text)
    }
}

impl fmt::Display for HaproxyKey {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Source => "A key here is a client’s IP address, such as 192.0.2.7.",
            Self::Uri { is_cut: true, .. } => "A key here is the part of the URI that len and depth leave. Ringside hashes keys whole, so cut them first.",
            Self::Uri { has_query: true, .. } => "A key here is the URI with its query, such as /a.png?v=2.",
            Self::Uri { .. } => "A key here is the URI up to the “?”, such as /a.png. Ringside hashes keys whole, so leave queries out.",
            Self::Parameter => "A key here is the value of this URL parameter. Requests without it take turns.",
            Self::Header => "A key here is the value of this header, up to any comma. Requests without it take turns.",
            Self::Domain => "A key here is the part of the header that use_domain_only leaves. Ringside hashes keys whole, so cut them first.",
            Self::Cookie => "A key here is the value of the RDP cookie. Connections without it take turns.",
            Self::Sample => "A key here is the value that this line’s expression has for a request.",
            Self::Variable => "This variable holds text, which is the key. An address or a number would be hashed as its bytes, and go elsewhere.",
        })
    }
}
