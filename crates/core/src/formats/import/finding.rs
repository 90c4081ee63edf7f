/// What a reader finds in another system's configuration. `text::configs` words it.
///
/// A password can stand wherever a mistake does, so a finding quotes only words that the reader
/// knows, and addresses that have passed their check.
#[derive(Clone, Debug, PartialEq)]
pub enum Finding {
    // In any configuration.
    Setting(&'static str),
    UnknownSetting,
    Password,
    OtherText,
    NoServers,
    Credentials,
    Placeholder,
    /// With the form that was expected.
    Malformed(&'static str),
    BadWeight,
    Unsupported(&'static str),
    TooManySections(usize),
    TooManyServers(usize),

    // YAML.
    NotYaml {
        column: usize,
    },
    YamlTooLong {
        megabytes: usize,
    },
    TooDeep(usize),
    TooManyValues(usize),
    Repeated(&'static str),

    // nginx.
    NoUpstream,
    OutsideUpstreams,
    RoundRobin,
    NotConsistent,
    ConsistentHash,
    MethodReplaced,
    Include,
    Unclosed,
    UnknownParameter,
    Backup(String),
    ListedAgain(String),
    NoPort(String),

    // twemproxy.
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

    // go-zero.
    NoCacheSection,
    OutsideCaches,
    NoHost,
    Weightless(String),

    // libmemcached.
    WeightedKetama,

    // Cassandra.
    NodetoolStatus,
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
    Replication,
    LoadAndOwnership,
}
