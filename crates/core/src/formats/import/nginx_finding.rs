use std::fmt;

use crate::scenario::limits::Limit;
use crate::wording::{grouped, quoted};

/// What is found about the way in which an nginx upstream hashes.
#[derive(Clone, Debug, PartialEq)]
pub enum NginxFinding {
    PlainHash,
    AddressKeys,
    /// `$binary_remote_addr` is only a part of the key.
    PartlyBinary,
    BackupAfterHash,
    Drains(String),
    Service,
    /// A server of a consistent upstream is a host name. It holds the first.
    NameOnRing(String),
    /// A server of an upstream without `consistent` is a host name. It holds the first.
    NameInTable(String),
    /// It holds the name that a repeated server is given.
    MoreSlots(String),
    TooManyPoints,
    TooManySlots,
}

impl fmt::Display for NginxFinding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let most = grouped(Limit::Points.most().into());
        let text: String = match self {
            Self::PlainHash => "Without “consistent” there is no ring: the hash’s remainder picks a slot. A key here is the value that this line’s expression has for a request.".into(),
            Self::AddressKeys => "A key is a client’s IP address. Type it as usual, and it is hashed as its bytes, as $binary_remote_addr is.".into(),
            Self::PartlyBinary => "This key joins the raw bytes of $binary_remote_addr to other text, so no typed key would hash as it does.".into(),
            Self::BackupAfterHash => "nginx will not start with a “backup” server after the hash line. Remove it, or move the hash line below the servers.".into(),
            Self::Drains(name) => format!("{name} is draining, which for hashing is the same as down.", name = quoted(name)),
            Self::Service => "With “service=”, the servers and their weights come from DNS, and the text does not show them. List them instead.".into(),
            Self::NameOnRing(name) => format!("Each host name, such as {name}, is one server. If it resolves to several addresses, they get its keys by round robin, with no affinity.", name = quoted(name)),
            Self::NameInTable(name) => format!("Each host name, such as {name}, has one address. With several, each takes slots of its own and most keys go elsewhere, so list the addresses.", name = quoted(name)),
            Self::MoreSlots(name) => format!("This server is listed again, and takes further slots. The entry is called {name}.", name = quoted(name)),
            Self::TooManyPoints => format!("Each unit of weight makes 160 points, and with this weight the ring passes the limit of {most} points."),
            Self::TooManySlots => format!("Each unit of weight makes one slot, and with this weight the table passes the limit of {most} slots."),
        };
        formatter.write_str(&text)
    }
}
