use std::fmt;

use super::HaproxyFinding;
use super::{EnvoyFinding, Foreign, Holder, RedisFinding};
use super::{LibmemcachedFinding, NginxFinding};
use crate::wording::{grouped, quoted};

/// What a reader finds in another system's configuration.
///
/// A password can stand wherever a mistake does, so a finding quotes only words that the reader
/// knows, and addresses that have passed their check.
#[derive(Clone, Debug, PartialEq)]
pub enum Finding {
    // These are found in any configuration.
    Setting(&'static str),
    UnknownSetting,
    Password,
    OtherText,
    NoServers,
    Credentials,
    Placeholder,
    /// It holds the form that was expected.
    Malformed(&'static str),
    BadWeight,
    Unsupported(&'static str),
    TooManySections(usize),
    TooManyServers(usize),
    Template,
    /// An ellipsis stands where a directive should.
    LinesLeftOut,
    Foreign(&'static Foreign),
    Unwrapped(Holder),
    SeveralOutputs,

    // These are found in YAML.
    NotYaml {
        column: usize,
    },
    YamlTooLong {
        megabytes: usize,
    },
    TooDeep(usize),
    TooManyValues(usize),
    Repeated(&'static str),

    // These are found in nginx's configuration.
    NoUpstream,
    OutsideUpstreams,
    RoundRobin,
    ConsistentHash,
    MethodReplaced,
    Include,
    Unclosed,
    UnknownParameter,
    Backup(String),
    ListedAgain(String),
    NoPort(String),
    Nginx(NginxFinding),

    Haproxy(HaproxyFinding),

    // These are found in twemproxy's configuration.
    NoPool,
    Chosen {
        setting: &'static str,
        value: String,
    },
    Default {
        setting: &'static str,
        value: &'static str,
    },
    Ejects,
    NeverEjects,
    SharedAddress(String),

    // These are found in go-zero's configuration.
    NoCacheSection,
    OutsideCaches,
    NoHost,
    Weightless(String),

    // This is found in what sets up libmemcached.
    Libmemcached(LibmemcachedFinding),

    // These are found in the output of Cassandra's nodetool.
    NodetoolStatus,
    StatusBesideRing,
    RandomPartitioner,
    BadToken,
    BadRow,
    JoinedColumns,
    RingCutOff,
    TokenRepeated {
        first_line: usize,
    },
    Inconsistent(String),
    Joining(String),
    StillOwns(String),
    StatusUnknown(String),
    LoadColumn,
    OwnsUnknown,
    OwnsUnexplained,
    SimpleCopies(u32),
    /// The copies in each datacenter, in the order of the text.
    DatacenterCopies(Vec<u32>),
    EitherStrategy,

    Redis(RedisFinding),
    Envoy(EnvoyFinding),
}

impl From<HaproxyFinding> for Finding {
    fn from(finding: HaproxyFinding) -> Self {
        Self::Haproxy(finding)
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text: String = match self {
            Self::Haproxy(finding) => finding.to_string(),
            Self::Setting(name) => format!("{name} does not affect the ring."),
            Self::Malformed(form) => format!("Expected the form {form}"),
            Self::Unsupported(name) => format!("With {name}, keys are not placed by the ring that Ringside models for this system.", name = quoted(name)),
            Self::TooManySections(most) => format!("The limit is {most} upstreams, pools or sections. Paste only the one you need.", most = grouped(*most as i128)),
            Self::TooManyServers(most) => format!("The limit is {most} servers in all sections together. Paste only the one you need.", most = grouped(*most as i128)),
            Self::NotYaml { column } => format!("This is not valid YAML at column {column}. Check the indentation (spaces, not tabs), quotes and colons."),
            Self::YamlTooLong { megabytes } => format!("The limit for YAML is {megabytes} MB. Paste only the section you need."),
            Self::TooDeep(most) => format!("The YAML is nested too deeply. The limit is {most} levels."),
            Self::TooManyValues(most) => format!("The limit for YAML is {most} values, with every alias expanded.", most = grouped(*most as i128)),
            Self::Repeated(name) => format!("{name} is set a second time here. Keep only one."),
            Self::Chosen { setting, value } => format!("{setting} is {value}.", value = quoted(value)),
            Self::Default { setting, value } => format!("{setting} is not set, so it is the default, {value}."),
            Self::TokenRepeated { first_line } => format!("This token is already on line {first_line}."),
            Self::Backup(name) => format!("{name} is a backup, which has no place on the ring.", name = quoted(name)),
            Self::ListedAgain(name) => format!("{name} is listed again. Its points coincide, so only the larger weight counts.", name = quoted(name)),
            Self::NoPort(name) => format!("{name} is hashed without a port. Adding :80 would give another ring.", name = quoted(name)),
            Self::SharedAddress(name) => format!("This address has another alias too, so this entry is called {name}.", name = quoted(name)),
            Self::Weightless(name) => format!("{name} has no weight above 0, so go-zero gives it no keys.", name = quoted(name)),
            Self::Inconsistent(name) => format!("{name} has another datacenter, rack or status on an earlier line.", name = quoted(name)),
            Self::Joining(name) => format!("{name} is still joining, and owns nothing yet.", name = quoted(name)),
            Self::StillOwns(name) => format!("{name} is leaving or moving, and owns its ranges until it has finished.", name = quoted(name)),
            Self::StatusUnknown(name) => format!("{name} has no known status, and is taken to be up.", name = quoted(name)),
            Self::Foreign(foreign) => foreign.to_string(),
            Self::Template => "This is a template, which is filled in before the real program sees it. Paste the file that it produces.".into(),
            Self::LinesLeftOut => "These dots stand for lines that were left out, which may list servers. Paste the whole section, or delete the dots.".into(),
            Self::SeveralOutputs => "Another command’s output starts here. Paste only the list that you need.".into(),
            Self::Unwrapped(Holder::Output) => "The text that starts here, up to the next prompt or code fence.".into(),
            Self::Unwrapped(Holder::Command) => "The file that a command writes, from here on. The rest of the script is ignored.".into(),
            Self::Unwrapped(Holder::YamlBlock) => "The file that the YAML holds, from here on. The YAML round it is ignored.".into(),
            Self::Unwrapped(Holder::QuotedString) => "The text in quotes that starts here. What is round it is ignored.".into(),
            Self::UnknownSetting => "Ringside does not use this setting. Check its spelling if it should affect the ring.".into(),
            Self::Password => "A password, which is not kept.".into(),
            Self::OtherText => "A title, a prompt or other text that names no server.".into(),
            Self::NoServers => "No server here would get any keys.".into(),
            Self::Credentials => "This address has a user name or password in it. Remove everything up to the @.".into(),
            Self::Placeholder => "This address is a variable or a template. The real address is what gets hashed, so fill it in.".into(),
            Self::BadWeight => "The weight must be a plain whole number from 1 to 4,294,967,295.".into(),
            Self::NoUpstream => "There is no upstream block. If it is in an included file, paste the output of nginx -T.".into(),
            Self::OutsideUpstreams => "Everything outside the upstream blocks.".into(),
            Self::RoundRobin => "This upstream has no “hash KEY” line, so it uses round robin and has no ring.".into(),
            Self::Nginx(finding) => finding.to_string(),
            Self::ConsistentHash => "Consistent hashing. A key here is the value that this line’s expression has for a request.".into(),
            Self::MethodReplaced => "A later line replaces this balancing method.".into(),
            Self::Include => "This include may add servers that are not shown. Put the file’s contents in its place.".into(),
            Self::Unclosed => "A semicolon, closing quote or closing brace is missing for what starts here.".into(),
            Self::UnknownParameter => "This server has a parameter that Ringside does not know, or lacks its semicolon.".into(),
            Self::NoPool => "There is no pool with a list of servers.".into(),
            Self::Ejects => "twemproxy ejects a dead server, so the keys of one that is marked down go to the others.".into(),
            Self::NeverEjects => "Every server keeps its place. Without auto_eject_hosts, a dead one keeps its keys and their requests fail.".into(),
            Self::NoCacheSection => "There is no cache section: a list such as CacheRedis, whose entries each have “Host: host:port”.".into(),
            Self::OutsideCaches => "Everything outside the lists of hosts.".into(),
            Self::NoHost => "This entry has no Host.".into(),
            Self::Libmemcached(finding) => finding.to_string(),
            Self::Redis(finding) => finding.to_string(),
            Self::Envoy(finding) => finding.to_string(),
            Self::StatusBesideRing => "The output of nodetool status, which has no tokens.".into(),
            Self::NodetoolStatus => "This is nodetool status, which has no tokens. Paste the output of nodetool ring.".into(),
            Self::RandomPartitioner => "This token does not fit 64 signed bits, so the cluster uses RandomPartitioner. Only Murmur3Partitioner is modelled.".into(),
            Self::BadToken => "This row does not end in a Murmur3Partitioner token. It may be cut off or wrapped.".into(),
            Self::BadRow => "This is not a whole row of nodetool ring. It may be cut off or wrapped.".into(),
            Self::JoinedColumns => "The datacenter runs into the rack. Put a space between them.".into(),
            Self::RingCutOff => "This token should be in the last row of its block, but no row has it. The output is cut off.".into(),
            Self::LoadColumn => "The Load column. Shares are worked out from the tokens.".into(),
            Self::OwnsUnknown => "One copy of each key, because the Owns column has no figures to tell how many there are. Paste the output of nodetool ring KEYSPACE, or set the replicas in the settings.".into(),
            Self::OwnsUnexplained => "One copy of each key, because Ringside found no number of copies that gives this Owns column under either strategy. Its shares will differ from that column. Check that no rows are missing, or set the replicas in the settings.".into(),
            Self::SimpleCopies(1) => "One copy of each key, inferred from the Owns column. That gives the same figures as the column.".into(),
            Self::SimpleCopies(copies) => format!("{copies} copies of each key under SimpleStrategy, inferred from the Owns column. That gives the same figures as the column."),
            Self::DatacenterCopies(copies) => format!("NetworkTopologyStrategy, inferred from the Owns column. Copies of each key, by datacenter: {}. That gives the same figures as the column.", copies.iter().map(u32::to_string).collect::<Vec<_>>().join(" + ")),
            Self::EitherStrategy => "The strategy is a guess, because SimpleStrategy and NetworkTopologyStrategy both give this Owns column. You can change it in the settings.".into(),
        };
        formatter.write_str(&text)
    }
}
