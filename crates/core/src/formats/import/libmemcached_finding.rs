use std::fmt;

use crate::placement::schemes::libmemcached::Distribution;

/// What is found about the way in which a libmemcached client spreads keys.
#[derive(Clone, Debug, PartialEq)]
pub enum LibmemcachedFinding {
    /// A bare list is read under this distribution.
    Unstated(Distribution),
    /// The settings lead to this distribution, and to this hash of keys.
    Chosen(Distribution, &'static str),
    /// Options or code set no distribution.
    LibraryDefault,
    /// php.ini leaves out `memcached.sess_consistent_hash`.
    SessionDefault,
    WeightsIgnored,
    Sorted,
    /// The text is for PHP's memcache extension, or another session handler.
    OtherClient,
    /// Code gives a setting a value that is not written out.
    ComputedSetting,
    /// Code makes more than one client.
    SecondClient,
}

impl LibmemcachedFinding {
    /// Returns a distribution's name in PHP, and in pylibmc.
    pub fn client_names(distribution: Distribution) -> [&'static str; 2] {
        match distribution {
            Distribution::WeightedKetama => ["OPT_LIBKETAMA_COMPATIBLE", "ketama_weighted"],
            Distribution::Ketama => ["DISTRIBUTION_CONSISTENT", "ketama"],
            Distribution::Modula => ["DISTRIBUTION_MODULA", "modula"],
        }
    }
}

fn name(distribution: Distribution) -> &'static str {
    match distribution {
        Distribution::WeightedKetama => "weighted ketama",
        Distribution::Ketama => "unweighted ketama",
        Distribution::Modula => "modula",
    }
}

impl fmt::Display for LibmemcachedFinding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text: String = match *self {
            Self::Unstated(distribution) => {
                let ([php, python], name) = (Self::client_names(distribution), name(distribution));
                format!("The client uses {name} (PHP’s {php}, pylibmc’s {python}), which a list cannot show. A client that sets nothing uses modula, and the wrong choice misplaces most keys.")
            }
            Self::Chosen(distribution, hash) => format!("These settings give {name}, and hash keys with {hash}.", name = name(distribution)),
            Self::LibraryDefault => "No distribution is set here, so it is the library’s default, modula.".into(),
            Self::SessionDefault => "memcached.sess_consistent_hash is not set. It is on by default since php-memcached 3, and was off before.".into(),
            Self::WeightsIgnored => "The weights. Only weighted ketama uses them, and unweighted ketama turns into it only if a server of weight above 1 is added afterwards.".into(),
            Self::SecondClient => "A second client starts here, with servers and settings of its own. Paste only the one you need.".into(),
            Self::Sorted => "The servers are sorted by host and port.".into(),
            Self::OtherClient => "This is for another client, such as PHP’s memcache extension (without the d). It does not use libmemcached, and places keys in its own way.".into(),
            Self::ComputedSetting => "This setting decides where keys go, but its value is not written out. Put the value in its place.".into(),
        };
        formatter.write_str(&text)
    }
}
